//! A parameter's prior and its posterior, as two curves on one scale.

use midlun_api::estimation::{Estimate, EstimatedParameter, Histogram};

/// How many points each curve has.
const POINTS: usize = 64;
/// A posterior gets at least this share of the width, even if the prior then runs off the edges.
const MIN_POSTERIOR_SHARE: f64 = 0.2;

#[derive(Clone, Debug, PartialEq)]
pub struct ParameterDensities {
    pub parameter: EstimatedParameter,
    /// `None` until the chains have finished.
    pub estimate: Option<Estimate>,
    /// The parameter's values at the two edges, and how many decimals to print them with.
    pub range: [f64; 2],
    pub decimals: usize,
    /// Heights from 0 to 1, evenly spaced from edge to edge. The posterior is empty until there are
    /// draws.
    pub prior: Vec<f64>,
    pub posterior: Vec<f64>,
}

impl ParameterDensities {
    pub(super) fn new(
        parameter: &EstimatedParameter,
        estimate: Option<&Estimate>,
        density: Option<&Histogram>,
    ) -> Self {
        let (prior, density) = (
            parameter.prior,
            density.filter(|it| (it.to - it.from).is_normal() && it.from < it.to),
        );
        let (mut low, mut high) =
            (prior.mean - 3.0 * prior.spread, prior.mean + 3.0 * prior.spread);
        if let Some(Histogram { from, to, .. }) = density {
            let room = 0.5 * (to - from) * (1.0 / MIN_POSTERIOR_SHARE - 1.0);
            (low, high) = (low.clamp(from - room, *from), high.clamp(*to, to + room));
        }
        let power = ((high - low) / 4.0).log10().floor();
        let ([least, most], step) = (prior.support(), 10_f64.powf(power));
        let range =
            [((low / step).floor() * step).max(least), ((high / step).ceil() * step).min(most)];

        // Each point is at the middle of its interval, since a prior may be infinite at its bound.
        let values = || {
            (0..POINTS)
                .map(|at| range[0] + (range[1] - range[0]) * (at as f64 + 0.5) / POINTS as f64)
        };
        let prior: Vec<f64> = values().map(|value| prior.log_density(value).exp()).collect();
        let posterior: Vec<f64> =
            density.iter().flat_map(|it| values().map(|value| kernel_density(it, value))).collect();
        let top = |heights: &[f64]| heights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        // A prior far taller than the posterior is cut off, so that the posterior stays readable.
        let top = if posterior.is_empty() {
            top(&prior)
        } else {
            top(&posterior).max(top(&prior).min(2.0 * top(&posterior)))
        };
        let [prior, posterior] =
            [prior, posterior].map(|all| all.iter().map(|it| (it / top).min(1.0)).collect());
        Self {
            parameter: parameter.clone(),
            estimate: estimate.cloned(),
            range,
            decimals: -power.clamp(-12.0, 0.0) as usize,
            prior,
            posterior,
        }
    }

    /// The position of `value` from 0 at the left edge to 1 at the right, if it lies between them.
    pub fn position(&self, value: f64) -> Option<f64> {
        Some((value - self.range[0]) / (self.range[1] - self.range[0]))
            .filter(|it| (0.0..=1.0).contains(it))
    }
}

/// The histogram's density at `value`, kernel_density with a Gaussian kernel.
fn kernel_density(density: &Histogram, value: f64) -> f64 {
    /// The kernel's standard deviation, in bins.
    const BANDWIDTH: f64 = 1.5;
    let width = (density.to - density.from) / density.counts.len() as f64;
    let weigh = |(at, count): (usize, &u32)| {
        let gap = ((value - density.from) / width - at as f64 - 0.5) / BANDWIDTH;
        f64::from(*count) * (-0.5 * gap * gap).exp()
    };
    let total: f64 = density.counts.iter().copied().map(f64::from).sum();
    density.counts.iter().enumerate().map(weigh).sum::<f64>()
        / (total.max(1.0) * width * BANDWIDTH * std::f64::consts::TAU.sqrt())
}
