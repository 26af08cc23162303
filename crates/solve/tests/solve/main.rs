//! The solvers against closed forms, against each other, and against their own equations.

mod backward_looking;
mod first_order;
mod perfect_foresight;
mod steady_state;

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::{Calibration, Formula, ModFile};
use midlun_solve::{Model, ModelError};

/// With log utility and full depreciation, saving is a fixed share of output.
const GROWTH: &str = "var c k; varexo a; parameters alpha beta; alpha = 0.3; beta = 0.96;
    model; c + k = exp(a)*k(-1)^alpha; 1/c = beta*alpha*exp(a(+1))*k^(alpha-1)/c(+1); end;
    initval; c = 1; k = 1; end;";

fn parse(text: &str) -> (ModFile, Calibration) {
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    (file, values)
}

fn model(text: &str) -> Result<Rc<Model>, ModelError> {
    let (file, values) = parse(text);
    Model::new(&file, &values).map(Rc::new)
}

/// Parses `expression` in the names of the model in `text`.
fn formula(text: &str, expression: &str) -> Formula {
    let (file, values) = parse(text);
    Formula::parse(expression, &file, &values).unwrap()
}
