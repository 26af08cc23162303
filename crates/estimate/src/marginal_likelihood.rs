//! The marginal likelihood from posterior draws, by Geweke's (1999) modified harmonic mean.
//!
//! For any density q, the mean of q/(likelihood × prior) over the draws is one over the marginal
//! likelihood. Here q is a normal distribution fitted to the draws. It is truncated to the ellipsoid
//! that holds about half of it, so that the ratio is bounded. Each chain's q is fitted to the other
//! chains, because a q that has seen the same draws fits them too well and biases the result.

use std::f64::consts::TAU;

use libm::{exp, lgamma, log};
use midlun_api::estimation::ChainDraws;
use nalgebra::{DMatrix, DVector};

const SERIES_TERMS: usize = 1000;

/// The log marginal likelihood, or `None` if the draws are too few to give it.
pub fn modified_harmonic_mean(chains: &[ChainDraws]) -> Option<f64> {
    let size = chains.first()?.stored.first()?.0.len();
    let mut log_ratios = Vec::new();
    for (number, chain) in chains.iter().enumerate() {
        let other_draws = || {
            let others = chains[..number].iter().chain(&chains[number + 1..]);
            others.flat_map(|it| &it.stored).map(|(draw, _)| DVector::from_column_slice(draw))
        };
        let count = other_draws().count() as f64;
        let mean = other_draws().fold(DVector::zeros(size), |sum, draw| sum + draw) / count;
        let mut covariance = DMatrix::zeros(size, size);
        for draw in other_draws() {
            let deviation = draw - &mean;
            covariance.ger(1.0 / count, &deviation, &deviation, 1.0);
        }
        let factor = covariance.cholesky()?.l();
        let log_scale =
            factor.diagonal().iter().map(|it| log(*it)).sum::<f64>() + 0.5 * size as f64 * log(TAU);
        let log_constant = -log_scale - log(chi_squared_share_below_mean(size));
        for (draw, log_posterior) in &chain.stored {
            let deviation = DVector::from_column_slice(draw) - &mean;
            let squared_distance = factor.solve_lower_triangular(&deviation)?.norm_squared();
            log_ratios.push(if squared_distance <= size as f64 {
                log_constant - 0.5 * squared_distance - log_posterior
            } else {
                f64::NEG_INFINITY
            });
        }
    }
    // The ratios are divided by the largest, so that their exponentials cannot overflow.
    let largest = log_ratios.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let mean = log_ratios.iter().map(|it| exp(it - largest)).sum::<f64>() / log_ratios.len() as f64;
    let log_marginal_likelihood = -largest - log(mean);
    if log_marginal_likelihood.is_finite() { Some(log_marginal_likelihood) } else { None }
}

/// The probability that a chi-squared variable is below its mean.
///
/// With h for half the degrees of freedom, that is hʰ e⁻ʰ/Γ(h + 1) × Σₖ hᵏ/((h + 1) ⋯ (h + k)), the
/// series of the incomplete gamma function. Its terms fall ever faster, so it always converges.
fn chi_squared_share_below_mean(degrees_of_freedom: usize) -> f64 {
    let half = 0.5 * degrees_of_freedom as f64;
    let terms = (1..SERIES_TERMS).scan(1.0, |term, at| {
        *term *= half / (half + at as f64);
        Some(*term)
    });
    (1.0 + terms.sum::<f64>()) * exp(half * log(half) - half - lgamma(half + 1.0))
}
