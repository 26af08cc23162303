//! The benchmarks of `cargo xtask bench`, compiled as the workers are. This module is not part of
//! the site.

use midlun_bench::{best_time, by_name};
use wasm_bindgen::prelude::*;

/// Returns the milliseconds that the named benchmark takes, followed by its answer.
#[wasm_bindgen]
pub fn measure(name: &str) -> Result<Vec<f64>, JsError> {
    let mut benchmark = by_name(name)?;
    let answer = benchmark(true)?;
    Ok([vec![best_time(&mut benchmark, js_sys::Date::now)?], answer].concat())
}

/// The module is built as a program, because the workers are.
fn main() {}
