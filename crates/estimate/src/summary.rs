//! One parameter's draws in a few numbers, with the two that say how far to trust them.
//!
//! Each chain is cut in half, so that one that drifts disagrees with itself. With W the variance
//! within halves and V that of them all, R-hat is √(V/W). The effective sample size divides the count
//! of draws by 1 + 2 Σ ρ(k). The autocorrelations ρ are summed in pairs while those stay positive
//! and fall (Gelman and others, *Bayesian Data Analysis*, 3rd edition, 11.4 and 11.5).

use serde::{Deserialize, Serialize};

use crate::filter::dot;

/// The part of the draws between `low` and `high`.
pub const MASS: f64 = 0.9;
/// The R-hat of chains that never moved.
const STUCK: f64 = 99.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub mean: f64,
    pub sd: f64,
    /// The shortest interval that holds [`MASS`].
    pub low: f64,
    pub high: f64,
    pub rhat: f64,
    pub ess: f64,
}

impl Summary {
    /// The chains are equally long, with at least four draws.
    pub fn of(chains: &[Vec<f64>]) -> Self {
        let mut all = chains.concat();
        all.sort_by(f64::total_cmp);
        let (mean, variance) = moments(&all);
        let held = all
            .windows((MASS * all.len() as f64).ceil() as usize)
            .map(|it| (it[0], it[it.len() - 1]));
        let (low, high) = held
            .min_by(|one, other| (one.1 - one.0).total_cmp(&(other.1 - other.0)))
            .unwrap_or_default();

        let length = chains[0].len() / 2;
        let halves: Vec<&[f64]> = chains.iter().flat_map(|it| it.chunks_exact(length)).collect();
        let (means, variances): (Vec<f64>, Vec<f64>) = halves.iter().map(|it| moments(it)).unzip();
        let (within, count) = (moments(&variances).0, (halves.len() * length) as f64);
        let pooled = within * (1.0 - 1.0 / length as f64) + moments(&means).1;
        let centre = |(half, mean): (&&[f64], &f64)| half.iter().map(|it| it - mean).collect();
        let centred: Vec<Vec<f64>> = halves.iter().zip(&means).map(centre).collect();
        let correlation = |lag: usize| {
            let covariance = centred.iter().map(|it| dot(it, &it[lag..])).sum::<f64>() / count;
            if lag == 0 { 1.0 } else { 1.0 - (within - covariance) / pooled }
        };
        let pairs = (0..length / 2).map(|at| correlation(2 * at) + correlation(2 * at + 1));
        let falling = pairs.take_while(|pair| *pair > 0.0).scan(2.0, |least: &mut f64, pair| {
            *least = least.min(pair);
            Some(*least)
        });
        let time = (2.0 * falling.sum::<f64>() - 1.0).max(1.0);
        let (rhat, ess) = if low < high {
            ((pooled / within).sqrt().min(STUCK), count / time)
        } else {
            (STUCK, 1.0)
        };
        Self { mean, sd: variance.sqrt(), low, high, rhat, ess }
    }
}

/// The mean, and the unbiased variance.
fn moments(values: &[f64]) -> (f64, f64) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let squares: f64 = values.iter().map(|it| (it - mean) * (it - mean)).sum();
    (mean, squares / (values.len() - 1) as f64)
}
