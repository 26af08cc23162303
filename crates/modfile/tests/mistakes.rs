//! Deliberate mistakes, and what their authors are told.

use std::collections::BTreeMap;

use midlun_modfile::{Error, Formula, ModFile};

const GOOD: &str = "var output;
varexo e;
parameters rho;
rho = 0.9;
model;
output = rho*output(-1) + e;
end;
shocks; var e; stderr 0.1; end;
";

/// Each replaces one piece of the good file.
const MISTAKES: [(&str, &str); 24] = [
    ("rho = 0.9;", "rho = 0.9"),
    ("rho = 0.9;", "rho = 0,9;"),
    ("rho = 0.9;", "rho = 0.9.1;"),
    ("rho = 0.9;", "rho = \u{2212}0.9;"),
    ("rho = 0.9;", "rho = 1/0;"),
    ("rho = 0.9;", "rho = rho + 1;"),
    ("rho = 0.9;", ""),
    ("rho = 0.9;", "output = 1;"),
    ("rho = 0.9;", "/* rho = 0.9;"),
    ("rho = 0.9;", "@#if 1"),
    ("rho = 0.9;", "@#for i in 1:2"),
    ("var output;", "var output"),
    ("var output;", "var output spare;"),
    ("varexo e;", "varexo e output;"),
    ("parameters", "paramters"),
    ("rho*output", "rho*outptu"),
    ("rho*output(-1)", "rho(output)"),
    ("rho*output(-1)", "tanh(output)"),
    ("rho*output(-1)", "rho^2^3"),
    ("(-1)", "(-1.5)"),
    ("(-1)", "(-99999)"),
    ("+ e;", "+ (e;"),
    ("stderr 0.1;", "stderr -0.1;"),
    ("0.1; end;", "0.1;"),
];

fn read(text: &str) -> Result<(), Error> {
    let file = ModFile::parse(text, &BTreeMap::new())?;
    let values = file.calibrate(&BTreeMap::new())?;
    file.equations.iter().try_for_each(|one| Formula::residual(one, &file, &values).map(drop))
}

#[test]
fn each_mistake_is_placed_and_explained() {
    assert_eq!(read(GOOD), Ok(()));
    let messages = MISTAKES.map(|(right, wrong)| {
        let text = GOOD.replacen(right, wrong, 1);
        read(&text).expect_err(wrong).render("model.mod", &text)
    });
    insta::assert_snapshot!(messages.join("\n\n"));
}

#[test]
fn deep_brackets_are_refused() {
    let text = GOOD.replace("+ e;", &format!("+ {}e;", "(".repeat(100_000)));
    assert_eq!(read(&text).unwrap_err().message, "brackets can be nested at most 100 deep");
}

#[test]
fn any_stray_character_gives_a_model_or_a_placed_error() {
    for at in 0..GOOD.len() {
        for stray in ["", "(", ")", ";", "'", "#", "@#", "\0", "þ", "\n", "1e999"] {
            let text = format!("{}{stray}{}", &GOOD[..at], &GOOD[at + 1..]);
            if let Err(error) = read(&text) {
                assert!(error.span.end <= text.len(), "{text}");
                assert!(error.render("model.mod", &text).starts_with("model.mod:"));
            }
        }
    }
}
