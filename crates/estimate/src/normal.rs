//! The normal distribution: seeded draws from it, and the quantiles of a mixture.

use std::f64::consts::SQRT_2;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};

const BISECTIONS: usize = 44;
/// Every quantile is taken to lie within this many standard deviations of some component's mean.
const BRACKET: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Normal {
    pub mean: f64,
    pub sd: f64,
}

/// Draws from the standard normal distribution, which are the same on every machine.
pub fn standard_normal_draws(seed: u64) -> impl Iterator<Item = f64> {
    StandardNormal.sample_iter(Xoshiro256PlusPlus::seed_from_u64(seed))
}

/// The value that an even mixture of `components` stays below with this `probability`. A forecast
/// with uncertain parameters is such a mixture, with one component for each posterior draw.
///
/// It solves Σ Φ((x − mean)/sd) = probability × the number of components, by bisection. The sum rises
/// with x, so that always converges.
pub fn mixture_quantile(components: &[Normal], probability: f64) -> f64 {
    let mut low = components.iter().map(|it| it.mean - BRACKET * it.sd).fold(f64::MAX, f64::min);
    let mut high = components.iter().map(|it| it.mean + BRACKET * it.sd).fold(f64::MIN, f64::max);
    for _ in 0..BISECTIONS {
        let middle = 0.5 * (low + high);
        let share_below = |it: &Normal| {
            0.5 * libm::erfc((it.mean - middle) / (SQRT_2 * it.sd.max(f64::MIN_POSITIVE)))
        };
        if components.iter().map(share_below).sum::<f64>() < probability * components.len() as f64 {
            low = middle;
        } else {
            high = middle;
        }
    }
    0.5 * (low + high)
}
