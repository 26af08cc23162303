//! Any text is read as far as its formulas and its typesetting, or refused with a message.

#![no_main]

use std::collections::BTreeMap;

use midlun_modfile::{Error, Formula, ModFile, Purpose, highlight};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = read(text) {
        error.render("model.mod", text);
    }
});

fn read(text: &str) -> Result<(), Error> {
    highlight(text).for_each(drop);
    let mut file = ModFile::parse(text, &BTreeMap::new())?;
    file.follow_commands();
    for note in [Purpose::FirstOrder, Purpose::Foresight].into_iter().flat_map(|it| file.notes(it))
    {
        file.render(note);
    }
    let _ = file.foresight(&BTreeMap::new(), &|values| Ok(values.endogenous.clone()));
    let _ = (file.first_equations(), file.derived_parameters(), file.stocks_with_leads());
    for equation in 0..file.equations.len() {
        file.mathml(equation);
        file.print(equation);
    }
    let values = file.calibrate(&BTreeMap::new())?;
    for equation in &file.equations {
        Formula::residual(equation, &file, &values)?.anchor(|_| 1.0).gradient(|_| 1.0);
    }
    Ok(())
}
