//! A parameter's prior and its posterior, as two curves on one scale.

use midlun_scenario::estimation::{Density, Estimate, Unknown};

/// The points along a curve.
const POINTS: usize = 64;
/// A posterior gets at least this part of the width, even if the prior then runs off the edges.
const LEAST_PART: f64 = 0.2;

#[derive(Clone, Debug, PartialEq)]
pub struct Belief {
    pub unknown: Unknown,
    /// Once the chains have finished.
    pub estimate: Option<Estimate>,
    /// The values at the two edges, and the decimals that those have.
    pub range: [f64; 2],
    pub decimals: usize,
    /// Heights from 0 to 1, evenly spaced from edge to edge. With no draws yet, the posterior has none.
    pub prior: Vec<f64>,
    pub posterior: Vec<f64>,
}

impl Belief {
    pub(crate) fn new(
        unknown: &Unknown,
        estimate: Option<&Estimate>,
        density: Option<&Density>,
    ) -> Self {
        let (prior, density) =
            (unknown.prior, density.filter(|it| (it.to - it.from).is_normal() && it.from < it.to));
        let (mut low, mut high) =
            (prior.mean - 3.0 * prior.spread, prior.mean + 3.0 * prior.spread);
        if let Some(Density { from, to, .. }) = density {
            let room = 0.5 * (to - from) * (1.0 / LEAST_PART - 1.0);
            (low, high) = (low.clamp(from - room, *from), high.clamp(*to, to + room));
        }
        let power = ((high - low) / 4.0).log10().floor();
        let ([least, most], step) = (prior.support(), 10_f64.powf(power));
        let range =
            [((low / step).floor() * step).max(least), ((high / step).ceil() * step).min(most)];

        // Each point is the middle of its step, since a prior may be infinite at its bound.
        let values = || {
            (0..POINTS)
                .map(|at| range[0] + (range[1] - range[0]) * (at as f64 + 0.5) / POINTS as f64)
        };
        let prior: Vec<f64> = values().map(|value| prior.log_density(value).exp()).collect();
        let posterior: Vec<f64> =
            density.iter().flat_map(|it| values().map(|value| smoothed(it, value))).collect();
        let top = |heights: &[f64]| heights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let top = if posterior.is_empty() {
            top(&prior)
        } else {
            top(&posterior).max(top(&prior).min(2.0 * top(&posterior)))
        };
        let [prior, posterior] =
            [prior, posterior].map(|all| all.iter().map(|it| (it / top).min(1.0)).collect());
        Self {
            unknown: unknown.clone(),
            estimate: estimate.cloned(),
            range,
            decimals: -power.clamp(-12.0, 0.0) as usize,
            prior,
            posterior,
        }
    }

    /// How far `value` is from the left edge to the right, if it is between them.
    pub fn place(&self, value: f64) -> Option<f64> {
        Some((value - self.range[0]) / (self.range[1] - self.range[0]))
            .filter(|it| (0.0..=1.0).contains(it))
    }
}

/// The histogram's density at `value`, with each step's count spread over its neighbours.
fn smoothed(density: &Density, value: f64) -> f64 {
    const SPREAD: f64 = 1.5;
    let width = (density.to - density.from) / density.counts.len() as f64;
    let weigh = |(at, count): (usize, &u32)| {
        let gap = ((value - density.from) / width - at as f64 - 0.5) / SPREAD;
        f64::from(*count) * (-0.5 * gap * gap).exp()
    };
    let total: f64 = density.counts.iter().copied().map(f64::from).sum();
    density.counts.iter().enumerate().map(weigh).sum::<f64>()
        / (total.max(1.0) * width * SPREAD * std::f64::consts::TAU.sqrt())
}
