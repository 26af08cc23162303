//! Any text is expanded or refused, and every error lies within a file.
//!
//! A `~` splits the input into files, named `0` (the main one), `1` and so on.
//!
//! ```text
//! mkdir -p fuzz/corpus/macros
//! cargo fuzz run -s none macros fuzz/corpus/macros fuzz/seeds -- -dict=fuzz/macros.dict -timeout=2
//! ```

#![no_main]

use std::collections::BTreeMap;

use midlun_api::Place;
use midlun_modfile::{Expanded, SourceFile};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let include = |path: &str| {
        let text = path.parse().ok().and_then(|at| input.split('~').nth(at));
        Ok(SourceFile { name: path.into(), text: text.ok_or("there is no such file")?.into() })
    };
    let check = |place: &Place, message: &str| {
        assert!(include(&place.file).unwrap().text.get(place.marked.clone()).is_some());
        assert!(message.starts_with(&place.file));
    };
    let defined = BTreeMap::from([("outside".into(), 2)]);
    match Expanded::new(include("0").unwrap(), &defined, &include) {
        Ok(expanded) => {
            for note in expanded.notes() {
                check(&note.place, &note.to_string());
            }
            let text = &expanded.text;
            let cuts = [0, 1, 2, 3, 4].map(|at| text.floor_char_boundary(text.len() * at / 4));
            for span in cuts.iter().flat_map(|&start| cuts.map(|end| start..end)) {
                let (file, source_span) = expanded.source(&span);
                assert!(file.text.get(source_span).is_some());
                let place = expanded.place(&span);
                check(&place, &place.to_string());
            }
        }
        Err(error) => check(error.place(), &error.to_string()),
    }
});
