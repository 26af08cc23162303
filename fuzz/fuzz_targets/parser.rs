//! Any text is read as far as its formulas and its typesetting, or refused with a message.

#![no_main]

use std::collections::BTreeMap;
use std::hint::black_box;

use midlun_api::syntax::highlight;
use midlun_modfile::{Error, Formula, ModFile, SolutionMethod};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = read(text) {
        black_box(error.to_string());
    }
});

fn read(text: &str) -> Result<(), Error> {
    highlight(text).for_each(drop);
    let mut file = ModFile::parse(text, &BTreeMap::new())?;
    file.follow_commands();
    for note in [SolutionMethod::FirstOrder, SolutionMethod::PerfectForesight]
        .into_iter()
        .flat_map(|it| file.notes(it))
    {
        black_box(note.to_string());
    }
    let _ = file.perfect_foresight_setup(&BTreeMap::new(), &|values| {
        Ok::<_, Error>(values.endogenous.clone())
    });
    let _ = (file.first_equations(), file.derived_parameters(), file.stocks_with_leads());
    for equation in 0..file.equations.len() {
        file.mathml(equation);
        file.print(equation);
    }
    let values = file.calibrate(&BTreeMap::new())?;
    for equation in &file.equations {
        Formula::residual(equation, &file, &values)?.bind_steady_state(|_| 1.0).gradient(|_| 1.0);
    }
    Ok(())
}
