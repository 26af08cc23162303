//! What the stages of the sampler hand to each other, which may be in different workers.
//!
//! The sampler moves in *unconstrained* coordinates, in which no parameter has a bound.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::prior::{Prior, constrained_values};

/// How many chains are run. As many searches for the mode are made, from different starts.
pub const CHAINS: u32 = 4;
pub const DEFAULT_DRAWS: usize = 25_000;
pub const DRAWS: RangeInclusive<usize> = 10..=1_000_000;
const SHORTEST_WARM_UP: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SamplerSettings {
    /// How many draws each chain keeps after its warm-up.
    pub draws: usize,
    pub seed: u32,
}

/// Where one search for the posterior's mode has ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModeSearch {
    /// The log posterior there, as a density of the unconstrained coordinates.
    pub log_posterior: f64,
    pub unconstrained: Vec<f64>,
    /// The search's estimate of the inverse of minus the Hessian, by columns.
    pub inverse_hessian: Vec<f64>,
}

/// The posterior's mode, with the normal distribution that fits the posterior there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PosteriorMode {
    /// The parameters at which their own density is highest.
    pub mode: Vec<f64>,
    /// The log marginal likelihood, by Laplace's method. `None` if the Hessian is not definite.
    pub laplace: Option<f64>,
    /// The mean and the covariance of the normal distribution, in unconstrained coordinates.
    pub unconstrained: Vec<f64>,
    pub covariance: Vec<f64>,
}

/// The draws of one chain, or of a stretch of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ChainDraws {
    /// Each draw's unconstrained coordinates, and its log posterior as a density of those.
    pub stored: Vec<(Vec<f64>, f64)>,
    /// How many proposals were made after the warm-up, and how many of them were accepted.
    pub steps: usize,
    pub accepted: usize,
}

/// How many steps a chain takes, its warm-up included, to keep so many `draws`.
pub fn chain_steps(draws: usize) -> usize {
    draws + (draws / 2).max(SHORTEST_WARM_UP)
}

impl ModeSearch {
    /// The parameters where the search ended.
    pub fn values(&self, priors: &[Prior]) -> Vec<f64> {
        constrained_values(priors, &self.unconstrained)
    }
}

impl ChainDraws {
    /// Each draw's parameters.
    pub fn values(&self, priors: &[Prior]) -> Vec<Vec<f64>> {
        self.stored.iter().map(|(draw, _)| constrained_values(priors, draw)).collect()
    }

    pub fn append(&mut self, later: Self) {
        self.stored.extend(later.stored);
        self.steps += later.steps;
        self.accepted += later.accepted;
    }

    /// The share of the proposals that were accepted.
    pub fn acceptance(&self) -> f64 {
        self.accepted as f64 / self.steps.max(1) as f64
    }
}
