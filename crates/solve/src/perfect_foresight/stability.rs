//! Tests a stacked system for stability by its impulse response, without finding its roots.
//!
//! If a model has a unique stable solution, its response to an impulse fades or settles both before
//! and after the impulse. With too many unstable roots, the response grows in the periods after the
//! impulse. With too few, nothing ties down the present, and it grows in the periods before.
//!
//! The test misses a root that is too close to 1 to show within the run. Such a root does little
//! harm within the run either.

use super::stacked_factors::StackedFactors;
use crate::error::SolveError;

/// A response is growing if its far half reaches this multiple of its near half. A level that
/// settles can reach a multiple of 1, and one that rises in a straight line reaches 2.
const GROWTH: f64 = 2.5;
/// In a shorter run, a response that builds slowly cannot be told from one that grows.
pub(crate) const MIN_PERIODS: usize = 100;
/// A response this small, relative to the largest, is rounding error.
const ROUNDING: f64 = 1e-9;

/// Gives an impulse to each of `count` equations in the middle period, and fails if the response grows.
pub(super) fn check(
    factors: &StackedFactors,
    count: usize,
    periods: usize,
) -> Result<(), SolveError> {
    if periods < MIN_PERIODS {
        return Ok(());
    }
    let (equations, middle) = (Vec::from_iter(0..count), periods / 2);
    let response = impulse_response(factors, &equations, count, middle, periods);
    let mut sizes: Vec<f64> = response.chunks(count).map(max_abs).collect();
    if grows(&sizes[middle..], 0.0) {
        return Err(SolveError::Explosive);
    }
    sizes[..=middle].reverse();
    if grows(&sizes[..=middle], 0.0) { Err(SolveError::Indeterminate) } else { Ok(()) }
}

/// Returns those of the `count` variables whose response to an impulse in `equations` grows.
pub(crate) fn explosive_variables(
    factors: &StackedFactors,
    equations: &[usize],
    count: usize,
    periods: usize,
) -> Vec<usize> {
    if periods < MIN_PERIODS {
        return Vec::new();
    }
    let response = impulse_response(factors, equations, count, 0, periods);
    let rounding = ROUNDING * max_abs(&response[..count * periods / 2]);
    let is_explosive = |&variable: &usize| {
        grows(&Vec::from_iter(response[variable..].iter().step_by(count).copied()), rounding)
    };
    (0..count).filter(is_explosive).collect()
}

fn impulse_response(
    factors: &StackedFactors,
    equations: &[usize],
    count: usize,
    period: usize,
    periods: usize,
) -> Vec<f64> {
    let mut response = vec![0.0; count * periods];
    // Impulses of unrelated sizes do not cancel by accident.
    for &equation in equations {
        response[period * count + equation] = 2.0 + (equation as f64).sin();
    }
    factors.solve(&mut response);
    response
}

fn grows(path: &[f64], rounding: f64) -> bool {
    let (near, far) = path.split_at(path.len() / 2);
    max_abs(far) > GROWTH * max_abs(near) + rounding
}

fn max_abs(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |max, value| value.abs().max(max))
}
