//! One parameter's draws in a few numbers, with the two diagnostics that say how far to trust them.
//!
//! Each chain is cut in half, so that a chain that drifts disagrees with itself. With W the variance
//! within the halves and V that of them all, R-hat is √(V/W). The effective sample size is the number
//! of draws divided by 1 + 2 Σ ρ(k). The autocorrelations ρ are summed in pairs, for as long as the
//! pairs stay positive, and no pair may exceed the one before (Gelman and others, *Bayesian Data
//! Analysis*, 3rd edition, 11.4 and 11.5).

use midlun_api::estimation::{Estimates, EstimationPlan, PosteriorSummary};
use midlun_api::{CREDIBLE_MASS, Result};

use crate::vector::dot;

/// The largest R-hat, which is also that of chains that never moved.
const MAX_RHAT: f64 = 99.0;

/// Summarises one parameter. The chains must be equally long, with at least four draws each.
pub fn summarise_draws(chains: &[Vec<f64>]) -> PosteriorSummary {
    let mut sorted = chains.concat();
    sorted.sort_by(f64::total_cmp);
    let (mean, variance) = mean_and_variance(&sorted);
    let (low, high) = shortest_interval(&sorted);
    let (rhat, ess) = if low < high { rhat_and_ess(chains) } else { (MAX_RHAT, 1.0) };
    PosteriorSummary { mean, sd: variance.sqrt(), low, high, rhat, ess }
}

/// Which values of the parameters are wanted from saved estimates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PosteriorValues {
    Mean,
    Draws,
}

impl PosteriorValues {
    /// One row for the mean, or one for each draw, in the order of the plan's parameters. A parameter
    /// that `estimates` lack has its value in `defaults`.
    pub fn rows(
        self,
        estimates: &Estimates,
        plan: &EstimationPlan,
        defaults: &[f64],
    ) -> Result<Vec<Vec<f64>>> {
        let indices = estimates.parameter_indices(plan)?;
        let complete = |estimated: &Vec<f64>| {
            let mut row = defaults.to_vec();
            indices.iter().zip(estimated).for_each(|(&index, value)| row[index] = *value);
            row
        };
        Ok(match self {
            Self::Mean => vec![complete(&estimates.means())],
            Self::Draws => estimates.kept_draws.iter().map(complete).collect(),
        })
    }
}

/// The highest posterior density interval: the shortest that holds [`CREDIBLE_MASS`] of the draws.
fn shortest_interval(sorted: &[f64]) -> (f64, f64) {
    let inside = (CREDIBLE_MASS * sorted.len() as f64).ceil() as usize;
    let intervals = sorted.windows(inside).map(|it| (it[0], it[it.len() - 1]));
    intervals
        .min_by(|one, other| (one.1 - one.0).total_cmp(&(other.1 - other.0)))
        .unwrap_or_default()
}

/// The split R-hat, and the effective sample size.
fn rhat_and_ess(chains: &[Vec<f64>]) -> (f64, f64) {
    let length = chains[0].len() / 2;
    let halves: Vec<&[f64]> = chains.iter().flat_map(|it| it.chunks_exact(length)).collect();
    let (means, variances): (Vec<f64>, Vec<f64>) =
        halves.iter().map(|half| mean_and_variance(half)).unzip();
    let (within, count) = (mean_and_variance(&variances).0, (halves.len() * length) as f64);
    let pooled = within * (1.0 - 1.0 / length as f64) + mean_and_variance(&means).1;

    let centre = |(half, mean): (&&[f64], &f64)| half.iter().map(|it| it - mean).collect();
    let centred: Vec<Vec<f64>> = halves.iter().zip(&means).map(centre).collect();
    let autocorrelation = |lag: usize| {
        let covariance = centred.iter().map(|it| dot(it, &it[lag..])).sum::<f64>() / count;
        if lag == 0 { 1.0 } else { 1.0 - (within - covariance) / pooled }
    };
    let pairs = (0..length / 2).map(|at| autocorrelation(2 * at) + autocorrelation(2 * at + 1));
    let falling = pairs.take_while(|pair| *pair > 0.0).scan(2.0, |least: &mut f64, pair| {
        *least = least.min(pair);
        Some(*least)
    });
    let autocorrelation_time = (2.0 * falling.sum::<f64>() - 1.0).max(1.0);
    ((pooled / within).sqrt().min(MAX_RHAT), count / autocorrelation_time)
}

/// The mean, and the unbiased estimate of the variance.
fn mean_and_variance(values: &[f64]) -> (f64, f64) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let squares: f64 = values.iter().map(|it| (it - mean) * (it - mean)).sum();
    (mean, squares / (values.len() - 1) as f64)
}
