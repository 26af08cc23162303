//! The random-walk Metropolis sampler, in unconstrained coordinates.
//!
//! A proposal is the last draw plus c L e, where e is standard normal, c is a scale, and L Lᵀ is at
//! first the covariance at the posterior's mode. It is accepted with probability min(1, ratio of the
//! two posterior densities).
//!
//! During the warm-up, c is steered towards an acceptance rate of 0.234 (Roberts, Gelman and Gilks,
//! 1997), and L Lᵀ is twice blended with the covariance of the draws so far. Then both are frozen. So
//! the draws that are kept come from an ordinary Metropolis chain, which converges to the posterior.

use midlun_api::estimation::{ChainDraws, PosteriorMode, chain_steps};
use nalgebra::{DMatrix, DVector};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;

use crate::posterior::Posterior;

/// A longer chain is thinned to this many evenly spaced draws, since neighbours are nearly the same.
const MAX_STORED: usize = 2500;
const TARGET_ACCEPTANCE: f64 = 0.234;
/// Chains start this many standard deviations from the mode, so that their agreement means something.
const INITIAL_DISPERSION: f64 = 1.5;
/// After this many impossible starting points, a chain starts at the mode.
const MAX_INITIAL_TRIES: usize = 100;

pub struct MetropolisChain {
    generator: Xoshiro256PlusPlus,
    /// The latest draw, and the log posterior density there.
    position: DVector<f64>,
    log_posterior: f64,
    covariance_at_mode: DMatrix<f64>,
    /// L and c.
    proposal_factor: DMatrix<f64>,
    proposal_scale: f64,
    warm_up_moments: RunningMoments,
    warm_up_steps: usize,
    draws: usize,
    steps_taken: usize,
}

/// The moments of some draws, updated one draw at a time by Welford's method.
struct RunningMoments {
    count: f64,
    mean: DVector<f64>,
    /// The sum of the outer products of the draws' deviations from their mean.
    squares: DMatrix<f64>,
}

impl MetropolisChain {
    /// A chain that makes so many `draws` after its warm-up. Its random numbers depend on `seed` and
    /// the chain's `number` alone.
    pub fn new(
        posterior: &mut Posterior,
        mode: &PosteriorMode,
        seed: u32,
        number: u32,
        draws: usize,
    ) -> Self {
        let size = mode.unconstrained.len();
        let covariance = DMatrix::from_column_slice(size, size, &mode.covariance);
        let proposal_factor = match covariance.clone().cholesky() {
            Some(factors) => factors.l(),
            None => DMatrix::identity(size, size) / 10.0,
        };
        let mut chain = Self {
            generator: Xoshiro256PlusPlus::seed_from_u64(u64::from(seed) << 32 | u64::from(number)),
            position: DVector::from_column_slice(&mode.unconstrained),
            log_posterior: posterior.log_density_of_unconstrained(&mode.unconstrained),
            covariance_at_mode: covariance,
            proposal_factor,
            // This scale is the best one for a normal posterior.
            proposal_scale: 2.38 / (size as f64).sqrt(),
            warm_up_moments: RunningMoments {
                count: 0.0,
                mean: DVector::zeros(size),
                squares: DMatrix::zeros(size, size),
            },
            warm_up_steps: chain_steps(draws) - draws,
            draws,
            steps_taken: 0,
        };
        for _ in 0..MAX_INITIAL_TRIES {
            let (start, log_posterior) = chain.propose(posterior, INITIAL_DISPERSION);
            if log_posterior.is_finite() {
                (chain.position, chain.log_posterior) = (start, log_posterior);
                break;
            }
        }
        chain
    }

    pub fn steps_left(&self) -> usize {
        self.warm_up_steps + self.draws - self.steps_taken
    }

    /// Takes up to `steps` more steps. The draws do not depend on how a chain is cut into such calls.
    pub fn advance(&mut self, posterior: &mut Posterior, steps: usize) -> ChainDraws {
        let mut kept = ChainDraws::default();
        for _ in 0..steps.min(self.steps_left()) {
            let (proposal, log_posterior) = self.propose(posterior, self.proposal_scale);
            let acceptance = libm::exp(log_posterior - self.log_posterior).min(1.0);
            let is_accepted =
                log_posterior.is_finite() && self.generator.random::<f64>() < acceptance;
            if is_accepted {
                (self.position, self.log_posterior) = (proposal, log_posterior);
            }
            self.steps_taken += 1;
            if self.steps_taken <= self.warm_up_steps {
                self.adapt_proposal(acceptance);
                continue;
            }
            kept.steps += 1;
            kept.accepted += usize::from(is_accepted);
            let thinning = self.draws.div_ceil(MAX_STORED);
            if (self.steps_taken - self.warm_up_steps).is_multiple_of(thinning) {
                kept.stored.push((self.position.as_slice().to_vec(), self.log_posterior));
            }
        }
        kept
    }

    /// A proposal, and the log posterior density there.
    fn propose(&mut self, posterior: &mut Posterior, scale: f64) -> (DVector<f64>, f64) {
        let step = DVector::from_fn(self.position.len(), |_, _| {
            scale * self.generator.sample::<f64, _>(StandardNormal)
        });
        let proposal = &self.position + &self.proposal_factor * step;
        let log_posterior = posterior.log_density_of_unconstrained(proposal.as_slice());
        (proposal, log_posterior)
    }

    /// `acceptance` is the probability that the latest proposal had of being accepted.
    fn adapt_proposal(&mut self, acceptance: f64) {
        let (step, warm_up) = (self.steps_taken, self.warm_up_steps);
        self.proposal_scale *=
            libm::exp((acceptance - TARGET_ACCEPTANCE) / (step as f64 + 25.0).sqrt());
        // The earliest draws say more about where the chain started than about the posterior.
        if step <= warm_up / 8 {
            return;
        }
        let RunningMoments { count, mean, squares } = &mut self.warm_up_moments;
        let deviation = &self.position - &*mean;
        *count += 1.0;
        mean.axpy(1.0 / *count, &deviation, 1.0);
        squares.ger(1.0 - 1.0 / *count, &deviation, &deviation, 1.0);
        if step == warm_up / 2 || step == 7 * warm_up / 8 {
            // In d dimensions a random walk needs some 3d steps for an independent draw. The
            // covariance at the mode counts as 3d such draws.
            let weight = 9.0 * (deviation.len() * deviation.len()) as f64;
            let blend = (&*squares + weight * &self.covariance_at_mode) / (*count + weight);
            if let Some(factors) = blend.cholesky() {
                self.proposal_factor = factors.l();
            }
        }
    }
}
