//! The tests of the crate, and the small model that several of them share.

mod language;
mod macros;
mod mathml;
mod mistakes;
mod properties;
mod scripts;

use std::collections::BTreeMap;

use midlun_modfile::{Formula, Input, ModFile, Variable};

const MODEL: &str = "var x y; varexo e; parameters a; a = 2; model; x = e; y = x; end;";

fn parse(text: &str) -> ModFile {
    ModFile::parse(text, &BTreeMap::new()).unwrap_or_else(|e| panic!("{e}"))
}

fn formula(text: &str) -> Formula {
    let file = parse(MODEL);
    Formula::parse(text, &file, &file.calibrate(&BTreeMap::new()).unwrap()).unwrap()
}

/// x is 3, y is 5 and e is 7, and each is a tenth more for every quarter of lead.
fn read(input: Input) -> f64 {
    let now = match input.variable {
        Variable::Endogenous(at) => [3.0, 5.0][at],
        Variable::Exogenous(_) => 7.0,
    };
    now + 0.1 * f64::from(input.shift)
}
