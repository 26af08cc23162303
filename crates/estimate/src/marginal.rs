//! The marginal likelihood from posterior draws, by Geweke's (1999) modified harmonic mean.
//!
//! For any density q, the mean of q/(likelihood × prior) over the draws is one over the marginal
//! likelihood. Here q is a normal distribution fitted to the draws, cut off where about half of it
//! lies within, so that the ratio is bounded. Each chain is judged by a q fitted to the other chains:
//! a q that has seen the same draws fits them too well, and biases the result.

use std::f64::consts::TAU;

use libm::{exp, lgamma, log};
use nalgebra::{DMatrix, DVector};

use crate::chain::Draws;

const MAX_TERMS: usize = 1000;

/// Its logarithm. `None` if the draws are too few to give it.
pub fn harmonic_mean(chains: &[Draws]) -> Option<f64> {
    let size = chains.first()?.stored.first()?.0.len();
    let mut ratios = Vec::new();
    for (at, chain) in chains.iter().enumerate() {
        let others = || chains[..at].iter().chain(&chains[at + 1..]).flat_map(|it| &it.stored);
        let place = |(free, _): &(Vec<f64>, f64)| DVector::from_column_slice(free);
        let count = others().count() as f64;
        let mean = others().fold(DVector::zeros(size), |sum, it| sum + place(it)) / count;
        let mut covariance = DMatrix::zeros(size, size);
        others()
            .map(|it| place(it) - &mean)
            .for_each(|gap| covariance.ger(1.0 / count, &gap, &gap, 1.0));
        let factor = covariance.cholesky()?.l();
        let scale =
            factor.diagonal().iter().map(|it| log(*it)).sum::<f64>() + 0.5 * size as f64 * log(TAU);
        let constant = -scale - log(within(0.5 * size as f64));
        for draw in &chain.stored {
            let distance = factor.solve_lower_triangular(&(place(draw) - &mean))?.norm_squared();
            ratios.push(if distance <= size as f64 {
                constant - 0.5 * distance - draw.1
            } else {
                f64::NEG_INFINITY
            });
        }
    }
    let largest = ratios.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let mean = ratios.iter().map(|it| exp(it - largest)).sum::<f64>() / ratios.len() as f64;
    Some(-largest - log(mean)).filter(|it| it.is_finite())
}

/// The chance that a chi-squared variable with twice `half` degrees of freedom is below its mean.
fn within(half: f64) -> f64 {
    let terms = (1..MAX_TERMS).scan(1.0, |term, at| {
        *term *= half / (half + at as f64);
        Some(*term)
    });
    (1.0 + terms.sum::<f64>()) * exp(half * log(half) - half - lgamma(half + 1.0))
}
