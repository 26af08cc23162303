//! Any text is read as far as its formulas and its typesetting, or refused with a message.
//!
//! What follows a `~~` is the text of every file that the model loads.

#![no_main]

use std::collections::BTreeMap;
use std::hint::black_box;

use midlun_api::series::{MatVariable, Matrix};
use midlun_api::syntax::highlight;
use midlun_modfile::{Error, Folder, Formula, ModFile, SolutionMethod, SourceFile};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = read(text) {
        black_box(error.to_string());
    }
});

fn read(text: &str) -> Result<(), Error> {
    highlight(text).for_each(drop);
    let (text, loaded) = text.split_once("~~").unwrap_or((text, ""));
    let source = |text: &str| SourceFile { name: String::new(), text: text.to_owned() };
    let variable = |name: &str, rows: usize| MatVariable {
        name: name.to_owned(),
        matrix: Some(Matrix { rows, numbers: vec![0.5; rows] }),
    };
    let folder = Folder {
        text: &|_| Ok(source(loaded)),
        mat_file: &|_| Ok(vec![variable("rho", 1), variable("v", 3)]),
    };
    let mut file = ModFile::read(source(text), &BTreeMap::new(), folder)?;
    let _ = file.at_estimation().estimation_values();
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
