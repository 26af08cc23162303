//! The top of a posterior, by the BFGS method with slopes from finite differences.
//!
//! H stands for the inverse of the downward curvature. Each step goes along H times the slope, and is
//! halved until the posterior rises. That also backs it out of any region with no stable solution,
//! where the usual line searches fail. It finds a local top, so several climbs are started.

use std::f64::consts::TAU;

use nalgebra::{DMatrix, DVector};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};
use serde::{Deserialize, Serialize};

use crate::posterior::{Posterior, values};
use crate::prior::Prior;

const MAX_STEPS: usize = 600;
const MAX_HALVINGS: usize = 30;
const MAX_STARTS: usize = 200;
/// A climb ends when a few steps in a row gain less than this, in the log of the posterior.
const LEVEL: (usize, f64) = (3, 1e-5);
/// All these are in free coordinates: the longest step, how far starts are scattered, and the steps
/// for slopes and for curvature.
const LONGEST: f64 = 1.0;
const SCATTER: f64 = 0.5;
const NUDGE: f64 = 1e-6;
const WIDE_NUDGE: f64 = 1e-3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Climb {
    /// The log posterior there, as a density of the free coordinates.
    pub height: f64,
    free: Vec<f64>,
    /// H.
    inverse: Vec<f64>,
}

/// The top, with the normal distribution that fits it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Peak {
    /// Where the density of the parameters themselves is highest.
    pub mode: Vec<f64>,
    /// The log marginal likelihood, by Laplace's method. `None` if the top is not curved every way.
    pub laplace: Option<f64>,
    pub(crate) free: Vec<f64>,
    pub(crate) covariance: Vec<f64>,
}

impl Climb {
    /// Start 0 is the priors' means, and each other is scattered around them. `None` if no start is possible.
    pub fn new(posterior: &mut Posterior, start: u64) -> Option<Self> {
        let mut draws = StandardNormal.sample_iter(Xoshiro256PlusPlus::seed_from_u64(start));
        let free = (0..MAX_STARTS).find_map(|tries| {
            let scatter = if start == 0 && tries == 0 { 0.0 } else { SCATTER };
            let place = |(prior, draw): (&Prior, f64)| prior.free(prior.mean) + scatter * draw;
            let free: Vec<f64> = posterior.priors.iter().zip(draws.by_ref()).map(place).collect();
            posterior.at_free(&free, true).is_finite().then_some(free)
        })?;
        let inverse = (DMatrix::<f64>::identity(free.len(), free.len()) / 100.0).data.into();
        Self { height: 0.0, free, inverse }.resumed(posterior)
    }

    /// On from here, up a posterior that is much like the last.
    pub fn resumed(&self, posterior: &mut Posterior) -> Option<Self> {
        self.ascend(&mut |free| posterior.at_free(free, true))
    }

    pub fn values(&self, priors: &[Prior]) -> Vec<f64> {
        values(priors, &self.free)
    }

    pub fn peak(&self, posterior: &mut Posterior) -> Peak {
        let size = self.free.len();
        let mut rise = |moves: &[usize]| {
            let mut towards = |sign: f64| {
                let mut free = self.free.clone();
                moves.iter().for_each(|&at| free[at] += sign * WIDE_NUDGE);
                posterior.at_free(&free, true) - self.height
            };
            (towards(1.0) + towards(-1.0)) / (WIDE_NUDGE * WIDE_NUDGE)
        };
        let own: Vec<f64> = (0..size).map(|at| rise(&[at])).collect();
        // Cholesky's method reads only what is on and below the diagonal.
        let curvature = DMatrix::from_fn(size, size, |row, at| match row.cmp(&at) {
            std::cmp::Ordering::Greater => 0.5 * (own[row] + own[at] - rise(&[row, at])),
            _ => -own[at],
        });
        let factor = Some(curvature).filter(|it| it.sum().is_finite()).and_then(DMatrix::cholesky);
        let laplace = factor.as_ref().map(|factor| {
            let logs: f64 = factor.l().diagonal().iter().map(|it| libm::log(*it)).sum();
            self.height + 0.5 * size as f64 * libm::log(TAU) - logs
        });
        let covariance = factor.map_or_else(|| self.inverse.clone(), |it| it.inverse().data.into());
        let from = Self { inverse: covariance.clone(), ..self.clone() };
        let mode = from.ascend(&mut |free| posterior.at_free(free, false)).unwrap_or(from);
        Peak { mode: mode.values(posterior.priors), laplace, free: self.free.clone(), covariance }
    }

    fn ascend(&self, height_at: &mut dyn FnMut(&[f64]) -> f64) -> Option<Self> {
        let (mut free, size) = (DVector::from_column_slice(&self.free), self.free.len());
        let mut inverse = DMatrix::from_column_slice(size, size, &self.inverse);
        let mut height = Some(height_at(&self.free)).filter(|it| it.is_finite())?;
        let (mut slope, mut level) = (slopes(height_at, &free, height), 0);
        for _ in 0..MAX_STEPS {
            let mut step = &inverse * &slope;
            step *= (LONGEST / step.amax()).min(1.0);
            let reached = (0..MAX_HALVINGS).find_map(|_| {
                let reached = height_at((&free + &step).as_slice());
                let rises = reached > height + 1e-4 * slope.dot(&step);
                step *= if rises { 1.0 } else { 0.5 };
                rises.then_some(reached)
            });
            let Some(reached) = reached else { break };
            free += &step;
            let next = slopes(height_at, &free, reached);
            let fall = &slope - &next;
            let (bend, turned) = (step.dot(&fall), &inverse * &fall);
            // Where the posterior curves upward, the update would point H downhill.
            if bend > 1e-8 * step.norm() * fall.norm() {
                inverse.ger((1.0 + fall.dot(&turned) / bend) / bend, &step, &step, 1.0);
                inverse.ger(-1.0 / bend, &step, &turned, 1.0);
                inverse.ger(-1.0 / bend, &turned, &step, 1.0);
            }
            level = if reached - height < LEVEL.1 { level + 1 } else { 0 };
            (height, slope) = (reached, next);
            if level == LEVEL.0 {
                break;
            }
        }
        Some(Self { height, free: free.data.into(), inverse: inverse.data.into() })
    }
}

/// Each is taken forward, or backward at the edge of what is possible.
fn slopes(
    height_at: &mut dyn FnMut(&[f64]) -> f64,
    free: &DVector<f64>,
    height: f64,
) -> DVector<f64> {
    DVector::from_fn(free.len(), |at, _| {
        let slope = |nudge: f64| {
            let mut moved = free.clone();
            moved[at] += nudge;
            Some((height_at(moved.as_slice()) - height) / nudge).filter(|it| it.is_finite())
        };
        [NUDGE, -NUDGE].into_iter().find_map(slope).unwrap_or(0.0)
    })
}
