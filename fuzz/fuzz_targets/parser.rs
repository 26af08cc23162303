//! Any text is read as far as its formulas and its typesetting, or refused with a message.

#![no_main]

use std::collections::BTreeMap;

use midlun_modfile::{Error, Formula, ModFile};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = read(text) {
        error.render("model.mod", text);
    }
});

fn read(text: &str) -> Result<(), Error> {
    let file = ModFile::parse(text, &BTreeMap::new())?;
    for equation in 0..file.equations.len() {
        file.mathml(equation);
    }
    let values = file.calibrate(&BTreeMap::new())?;
    for equation in &file.equations {
        Formula::residual(equation, &file, &values)?;
    }
    Ok(())
}
