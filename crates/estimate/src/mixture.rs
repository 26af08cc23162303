//! A forecast with uncertain parameters is an even mixture of normal distributions, one for each draw.

use std::f64::consts::SQRT_2;

use crate::filter::Normal;

const HALVINGS: usize = 44;
/// In standard deviations.
const REACH: f64 = 8.0;

/// The value that the mixture stays below with this `chance`, by halving an interval.
pub fn quantile(parts: &[Normal], chance: f64) -> f64 {
    let mut low = parts.iter().map(|it| it.mean - REACH * it.sd).fold(f64::MAX, f64::min);
    let mut high = parts.iter().map(|it| it.mean + REACH * it.sd).fold(f64::MIN, f64::max);
    for _ in 0..HALVINGS {
        let middle = 0.5 * (low + high);
        let below = |it: &Normal| {
            0.5 * libm::erfc((it.mean - middle) / (SQRT_2 * it.sd.max(f64::MIN_POSITIVE)))
        };
        let is_short = parts.iter().map(below).sum::<f64>() < chance * parts.len() as f64;
        *(if is_short { &mut low } else { &mut high }) = middle;
    }
    0.5 * (low + high)
}
