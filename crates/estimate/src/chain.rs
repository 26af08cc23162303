//! Random-walk Metropolis, in free coordinates.
//!
//! A proposal is the last draw plus a normal step, shaped at first like the posterior's peak. During
//! the warm-up, its length is steered towards an acceptance rate of 0.234 (Roberts, Gelman and Gilks,
//! 1997), and its shape is twice blended with that of the draws so far. Then both are frozen, so the
//! draws that are kept come from an ordinary Metropolis chain.

use nalgebra::{DMatrix, DVector};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use serde::{Deserialize, Serialize};

use crate::climb::Peak;
use crate::posterior::{Posterior, values};
use crate::prior::Prior;

/// Of a longer chain, only this many evenly spaced draws are stored. Their neighbours are nearly the same.
pub const MAX_STORED: usize = 2500;
const ACCEPTANCE: f64 = 0.234;
const SHORTEST_WARM_UP: usize = 500;
/// Chains start this many of the peak's standard deviations apart, so that agreement means something.
const DISPERSION: f64 = 1.5;
const MAX_STARTS: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Draws {
    /// Each draw's free coordinates, and its log posterior as a density of those.
    pub(crate) stored: Vec<(Vec<f64>, f64)>,
    /// Since the warm-up.
    pub(crate) steps: usize,
    pub(crate) accepted: usize,
}

pub struct Chain {
    source: Xoshiro256PlusPlus,
    free: DVector<f64>,
    height: f64,
    /// The peak's covariance, the Cholesky factor of a step's, and a step's length.
    peak: DMatrix<f64>,
    shape: DMatrix<f64>,
    length: f64,
    /// The count, the mean and the sum of squared deviations of the warm-up's draws.
    seen: (f64, DVector<f64>, DMatrix<f64>),
    warm_up: usize,
    draws: usize,
    done: usize,
}

impl Draws {
    /// Each draw's parameters.
    pub fn values(&self, priors: &[Prior]) -> Vec<Vec<f64>> {
        self.stored.iter().map(|(free, _)| values(priors, free)).collect()
    }

    pub fn append(&mut self, later: Self) {
        self.stored.extend(later.stored);
        (self.steps, self.accepted) = (self.steps + later.steps, self.accepted + later.accepted);
    }

    /// The part of the proposals that were accepted.
    pub fn acceptance(&self) -> f64 {
        self.accepted as f64 / self.steps.max(1) as f64
    }
}

impl Chain {
    /// Its draws depend on `seed` and its `number` alone. It keeps `draws` after the warm-up.
    pub fn new(
        posterior: &mut Posterior,
        peak: &Peak,
        seed: u32,
        number: u32,
        draws: usize,
    ) -> Self {
        let size = peak.free.len();
        let covariance = DMatrix::from_column_slice(size, size, &peak.covariance);
        let shape = covariance
            .clone()
            .cholesky()
            .map_or_else(|| DMatrix::identity(size, size) / 10.0, |it| it.l());
        let mut chain = Self {
            source: Xoshiro256PlusPlus::seed_from_u64(u64::from(seed) << 32 | u64::from(number)),
            free: DVector::from_column_slice(&peak.free),
            height: posterior.at_free(&peak.free, true),
            peak: covariance,
            shape,
            length: 2.38 / (size as f64).sqrt(),
            seen: (0.0, DVector::zeros(size), DMatrix::zeros(size, size)),
            warm_up: Self::steps(draws) - draws,
            draws,
            done: 0,
        };
        let start = (0..MAX_STARTS)
            .map(|_| chain.propose(posterior, DISPERSION))
            .find(|it| it.1.is_finite());
        (chain.free, chain.height) = start.unwrap_or_else(|| (chain.free.clone(), chain.height));
        chain
    }

    /// How many steps a chain takes to keep `draws`.
    pub fn steps(draws: usize) -> usize {
        draws + (draws / 2).max(SHORTEST_WARM_UP)
    }

    pub fn left(&self) -> usize {
        self.warm_up + self.draws - self.done
    }

    /// Takes up to `steps` more. How a chain is cut into such runs makes no difference to it.
    pub fn advance(&mut self, posterior: &mut Posterior, steps: usize) -> Draws {
        let mut kept = Draws::default();
        for _ in 0..steps.min(self.left()) {
            let (free, height) = self.propose(posterior, self.length);
            let chance = libm::exp(height - self.height).min(1.0);
            let is_accepted = height.is_finite() && self.source.random::<f64>() < chance;
            if is_accepted {
                (self.free, self.height) = (free, height);
            }
            self.done += 1;
            let Some(count @ 1..) = self.done.checked_sub(self.warm_up) else {
                self.adapt(chance);
                continue;
            };
            (kept.steps, kept.accepted) =
                (kept.steps + 1, kept.accepted + usize::from(is_accepted));
            if count % self.draws.div_ceil(MAX_STORED) == 0 {
                kept.stored.push((self.free.as_slice().to_vec(), self.height));
            }
        }
        kept
    }

    fn propose(&mut self, posterior: &mut Posterior, length: f64) -> (DVector<f64>, f64) {
        let step = DVector::from_fn(self.free.len(), |_, _| {
            length * self.source.sample::<f64, _>(StandardNormal)
        });
        let free = &self.free + &self.shape * step;
        let height = posterior.at_free(free.as_slice(), true);
        (free, height)
    }

    fn adapt(&mut self, chance: f64) {
        self.length *= libm::exp((chance - ACCEPTANCE) / (self.done as f64 + 25.0).sqrt());
        if self.done <= self.warm_up / 8 {
            return;
        }
        let (count, mean, squares) = &mut self.seen;
        let gap = &self.free - &*mean;
        *count += 1.0;
        mean.axpy(1.0 / *count, &gap, 1.0);
        squares.ger(1.0 - 1.0 / *count, &gap, &gap, 1.0);
        if [self.warm_up / 2, 7 * self.warm_up / 8].contains(&self.done) {
            // In d dimensions a walk needs some 3d steps for a fresh draw. The peak counts as 3d of those.
            let weight = 9.0 * (gap.len() * gap.len()) as f64;
            let blend = (&*squares + weight * &self.peak) / (*count + weight);
            self.shape = blend.cholesky().map_or_else(|| self.shape.clone(), |it| it.l());
        }
    }
}
