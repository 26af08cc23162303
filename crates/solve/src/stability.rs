//! Whether a stacked system is stable, told from its response to a knock.
//!
//! If a model has one stable solution, the response to a knock in one period fades or settles on
//! both sides of it. With too many unstable roots it grows in the periods after the knock. With
//! too few, nothing ties down the present, and it grows in the periods before.
//!
//! A root so close to 1 that it does not show within the run is not seen, and does little harm there.

use crate::error::PathError;
use crate::factors::Factors;

/// A response has grown if its far half reaches this many times its near half. A level that
/// settles can reach 1, and one that keeps rising in a straight line reaches 2.
const GROWTH: f64 = 2.5;
/// In a shorter run, a response that builds slowly cannot be told from one that grows.
pub(crate) const SHORTEST: usize = 100;
/// A response this small, next to the largest, is rounding.
const ROUNDING: f64 = 1e-9;

/// Knocks every equation in the middle period.
pub(crate) fn verdict(factors: &Factors, count: usize, periods: usize) -> Result<(), PathError> {
    if periods < SHORTEST {
        return Ok(());
    }
    let (every, middle): (Vec<usize>, usize) = ((0..count).collect(), periods / 2);
    let response = knock(factors, &every, count, middle, periods);
    let mut sizes: Vec<f64> = response.chunks(count).map(|at| largest(at.iter())).collect();
    if grows(&sizes[middle..], 0.0) {
        return Err(PathError::Explosive);
    }
    sizes[..=middle].reverse();
    if grows(&sizes[..=middle], 0.0) { Err(PathError::Indeterminate) } else { Ok(()) }
}

/// For each variable, whether its response to a knock on these equations keeps from growing.
pub(crate) fn steady_variables(
    factors: &Factors,
    equations: &[usize],
    count: usize,
    periods: usize,
) -> Vec<bool> {
    let response = knock(factors, equations, count, 0, periods);
    let rounding = ROUNDING * largest(response.iter().take(count * periods / 2));
    let is_steady = |variable: usize| {
        let path: Vec<f64> = response[variable..].iter().step_by(count).copied().collect();
        periods < SHORTEST || !grows(&path, rounding)
    };
    (0..count).map(is_steady).collect()
}

fn knock(
    factors: &Factors,
    equations: &[usize],
    count: usize,
    period: usize,
    periods: usize,
) -> Vec<f64> {
    let mut response = vec![0.0; count * periods];
    // Knocks of unrelated sizes do not cancel by accident.
    for &equation in equations {
        response[period * count + equation] = 2.0 + (equation as f64).sin();
    }
    factors.solve(&mut response);
    response
}

fn grows(path: &[f64], rounding: f64) -> bool {
    let (near, far) = path.split_at(path.len() / 2);
    largest(far.iter()) > GROWTH * largest(near.iter()) + rounding
}

fn largest<'a>(values: impl Iterator<Item = &'a f64>) -> f64 {
    values.fold(0.0, |top, value| value.abs().max(top))
}
