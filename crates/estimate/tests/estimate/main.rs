//! Tests each method on a problem whose answer is known.

mod forecasts;
mod kalman_filter;
mod labour_market;
mod priors;
mod sampler;
mod svar;

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use midlun_modfile::{Formula, ModFile};
use midlun_solve::{StateSpace, StateSpaceBuilder};

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found}, not {expected}");
}

/// The model x = 0.8 x(-1) + e, where e has a standard deviation of 2.
fn autoregressive(observables: &[&str]) -> StateSpace {
    let text =
        "var x; varexo e; model(linear); x = 0.8*x(-1) + e; end; shocks; var e; stderr 2; end;";
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    let values = file.calibrate(&BTreeMap::new()).unwrap();
    StateSpaceBuilder::new(Formula::parametric(&file, &values, observables).unwrap(), 1, &values)
        .unwrap()
        .build(&values)
        .unwrap()
}

fn log_normal(value: f64, mean: f64, variance: f64) -> f64 {
    -0.5 * ((TAU * variance).ln() + (value - mean).powi(2) / variance)
}
