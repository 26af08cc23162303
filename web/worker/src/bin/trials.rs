//! The work that `cargo xtask bench` times, built as the workers are. It is no part of the site.

use midlun_trials::{raced, time};
use wasm_bindgen::prelude::*;

/// The milliseconds that this trial takes, and then its answer.
#[wasm_bindgen]
pub fn race(name: &str) -> Result<Vec<f64>, JsError> {
    let mut trial = raced(name)?;
    let answer = trial(true)?;
    Ok([vec![time(&mut trial, js_sys::Date::now)?], answer].concat())
}

/// Built as a program, like the workers.
fn main() {}
