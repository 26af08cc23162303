//! Any text is expanded or refused, and every fault lies within a file.
//!
//! A `~` parts the input into files, named `0` (the main one), `1` and so on.
//!
//! ```text
//! mkdir -p fuzz/corpus/macros
//! cargo fuzz run -s none macros fuzz/corpus/macros fuzz/seeds -- -dict=fuzz/macros.dict -timeout=2
//! ```

#![no_main]

use std::collections::BTreeMap;

use midlun_modfile::{Error, Expanded, Fault, Text};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let include = |path: &str| {
        let text = path.parse().ok().and_then(|at| input.split('~').nth(at));
        Ok(Text { name: path.into(), text: text.ok_or("there is no such file")?.into() })
    };
    let defined = BTreeMap::from([("outside".into(), 2)]);
    match Expanded::new(include("0").unwrap(), &defined, &include) {
        Ok(expanded) => {
            expanded.remarks().iter().for_each(show);
            let text = &expanded.text;
            let cuts = [0, 1, 2, 3, 4].map(|at| text.floor_char_boundary(text.len() * at / 4));
            for span in cuts.iter().flat_map(|&start| cuts.map(|end| start..end)) {
                show(&expanded.place(Error::new(span, "here")));
            }
        }
        Err(fault) => show(&fault),
    }
});

fn show(fault: &Fault) {
    assert!(fault.file.text.get(fault.error.span.clone()).is_some());
    assert!(fault.to_string().starts_with(&fault.file.name));
}
