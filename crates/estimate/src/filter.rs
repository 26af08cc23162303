//! The Kalman filter and smoother, with missing values, from the model's stationary distribution.
//!
//! The model is z(t) = [x(t), m(t)] = M x(t−1) + N e(t). If x(t−1) has mean a and variance P, then
//! z(t) has mean M a and variance S = M P Mᵀ + N Nᵀ. Each measure that was observed is then taken in
//! turn (Koopman and Durbin, 2000). With s its column of what is left of S, f its variance and v its
//! surprise, let w = s/√f and u = v/√f. The mean gains u w, S loses w wᵀ, and the log likelihood
//! loses (log 2πf + u²)/2. A missing value is passed over.
//!
//! The same elimination then goes on through the states, the least known first, until nothing is left
//! of S. Those w are the rows of a root L of the next P. The data soon pin most of the state down, so
//! L has few rows, and S = (L Mᵀ)ᵀ (L Mᵀ) + N Nᵀ is cheap.
//!
//! The smoother runs back with a vector r, from zero. Each observation adds (u − w·r)/√f to its own
//! entry. Then e(t) is Nᵀ r, the period before starts from Mᵀ r, and x(0) is P r.

use std::f64::consts::TAU;

use midlun_solve::{Dense, StateSpace, add_scaled};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};
use serde::{Deserialize, Serialize};

/// Each squares the transition, so they cover a thousand million periods.
const MAX_DOUBLINGS: usize = 30;
const VANISHED: f64 = 1e-8;
/// A measure with less than this part of its variance left is given by the others.
const SINGULAR: f64 = 1e-11;
/// A state with less than this part of its unconditional variance left is known.
const KNOWN: f64 = 1e-14;
/// The periods that a simulation runs before it starts, to forget the baseline.
const RUN_IN: usize = 400;

/// By period, then by measure.
pub type Observations = [Vec<Option<f64>>];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Normal {
    pub mean: f64,
    pub sd: f64,
}

pub struct Smoothed {
    /// The state before the first period.
    pub start: Vec<f64>,
    /// By period, then by shock, in standard deviations.
    pub shocks: Vec<Vec<f64>>,
}

pub struct Filter<'a> {
    model: &'a StateSpace,
    /// The unconditional P, and one over each entry of its diagonal.
    first: Dense,
    scales: Vec<f64>,
    /// N Nᵀ.
    noise: Dense,
    /// The mean of z, which begins with a. Then L, L Mᵀ and S.
    mean: Vec<f64>,
    root: Dense,
    spread: Dense,
    joint: Dense,
    /// For each measure that was observed: a row with its w, and its place, u and 1/√f.
    gains: Dense,
    surprises: Vec<(usize, f64, f64)>,
    scratch: Vec<f64>,
}

impl<'a> Filter<'a> {
    /// `None` if the state has no stationary distribution.
    pub fn new(model: &'a StateSpace) -> Option<Self> {
        let (states, all) = (model.states(), model.carried.columns());
        let noise = model.impacts.transposed_times(&model.impacts);
        // P = Σ Tᵏ N Nᵀ Tᵏᵀ, where T is the part of M that gives x. Each step doubles its terms.
        let (mut variance, mut power) =
            (Dense::zeros(states, states), Dense::zeros(states, states));
        variance.copy_corner(&noise);
        (0..states)
            .for_each(|at| power.row_mut(at).copy_from_slice(&model.carried.row(at)[..states]));
        (0..MAX_DOUBLINGS).find(|_| {
            let spread = variance.transposed_times(&power);
            variance.add_symmetric(1.0, &power, &spread);
            power = power.times(&power);
            power.largest() < VANISHED
        })?;
        let mut filter = Self {
            model,
            scales: (0..states)
                .map(|at| variance[(at, at)].max(f64::MIN_POSITIVE).recip())
                .collect(),
            joint: variance.clone(),
            first: variance,
            noise,
            mean: vec![0.0; all],
            root: Dense::zeros(0, states),
            spread: Dense::zeros(0, all),
            gains: Dense::zeros(0, all),
            surprises: Vec::new(),
            scratch: vec![0.0; all],
        };
        filter.take_root();
        filter.joint = filter.noise.clone();
        Some(filter)
    }

    /// The log likelihood of `data`. `None` if the model makes one series a combination of others.
    pub fn run(&mut self, data: &Observations) -> Option<f64> {
        data.iter().map(|period| self.step(period)).sum::<Option<f64>>().filter(|it| it.is_finite())
    }

    /// By period after the data that have been run, then by measure.
    pub fn forecast(mut self, periods: usize) -> Vec<Vec<Normal>> {
        let ahead = |_| {
            self.step(&[]);
            let normal = |at: usize| Normal {
                mean: self.mean[at],
                sd: self.joint[(at, at)].max(0.0).sqrt(),
            };
            (self.model.states()..self.mean.len()).map(normal).collect()
        };
        (0..periods).map(ahead).collect()
    }

    /// What is to be expected of the start and the shocks, given all of `data`.
    pub fn smooth(mut self, data: &Observations) -> Option<Smoothed> {
        let model = self.model;
        let mut record = |period: &Vec<Option<f64>>| {
            self.step(period).map(|_| (self.gains.clone(), self.surprises.clone()))
        };
        let periods: Vec<_> = data.iter().map(&mut record).collect::<Option<_>>()?;
        let (mut weights, mut shocks) = (Vec::new(), Vec::new());
        for (gains, surprises) in periods.iter().rev() {
            weights.resize(model.carried.columns(), 0.0);
            for (row, &(at, surprise, precision)) in surprises.iter().enumerate().rev() {
                weights[at] += (surprise - dot(gains.row(row), &weights)) * precision;
            }
            shocks.push(times(&model.impacts, &weights));
            weights = times(&model.carried, &weights);
        }
        shocks.reverse();
        Some(Smoothed { start: times(&self.first, &weights), shocks })
    }

    fn step(&mut self, observed: &[Option<f64>]) -> Option<f64> {
        let (states, carried) = (self.model.states(), &self.model.carried);
        std::mem::swap(&mut self.mean, &mut self.scratch);
        self.mean.fill(0.0);
        carried.add_rows_to(&mut self.mean, &self.scratch);
        self.spread.reset(self.root.rows());
        self.spread.add_product(1.0, &self.root.transposed(), carried);
        self.joint.copy_corner(&self.noise);
        self.joint.add_symmetric(1.0, &self.spread, &self.spread);

        self.gains.reset(0);
        self.surprises.clear();
        let (mut misfit, column) = (0.0, &mut self.scratch);
        for (at, value) in (states..).zip(observed).filter_map(|(at, it)| Some((at, (*it)?))) {
            column.copy_from_slice(self.joint.row(at));
            self.gains.take_out_of(column, at);
            let left = Some(column[at]).filter(|left| *left > SINGULAR * self.joint[(at, at)])?;
            let precision = left.sqrt().recip();
            let surprise = (value - self.mean[at]) * precision;
            add_scaled(self.gains.push_row(), precision, column);
            add_scaled(&mut self.mean, surprise * precision, column);
            self.surprises.push((at, surprise, precision));
            misfit += surprise * surprise + libm::log(TAU * left);
        }
        self.take_root();
        Some(-0.5 * misfit)
    }

    /// Finds L, from S and the gains.
    fn take_root(&mut self) {
        let states = self.scales.len();
        let take = |left: &mut [f64], row: &[f64]| {
            left.iter_mut().zip(row).for_each(|(left, it)| *left -= it * it)
        };
        let mut left: Vec<f64> = (0..states).map(|at| self.joint[(at, at)]).collect();
        (0..self.gains.rows()).for_each(|row| take(&mut left, self.gains.row(row)));
        self.root.reset(0);
        for _ in 0..states {
            let parts = left.iter().zip(&self.scales).map(|(left, scale)| left * scale).enumerate();
            let (at, part) =
                parts.fold((0, 0.0), |most, next| if next.1 > most.1 { next } else { most });
            if part < KNOWN {
                break;
            }
            let column = &mut self.scratch[..states];
            column.copy_from_slice(&self.joint.row(at)[..states]);
            self.gains.take_out_of(column, at);
            self.root.take_out_of(column, at);
            let row = self.root.push_row();
            add_scaled(row, left[at].sqrt().recip(), column);
            take(&mut left, row);
            left[at] = 0.0;
        }
    }
}

impl Smoothed {
    /// The measures, by period, with only the shocks that `keeps`, and with the start or without.
    pub fn replay(
        &self,
        model: &StateSpace,
        has_start: bool,
        keeps: impl Fn(usize) -> bool,
    ) -> Vec<Vec<f64>> {
        let mut state: Vec<f64> =
            self.start.iter().map(|it| if has_start { *it } else { 0.0 }).collect();
        let period = |shocks: &Vec<f64>| {
            let kept: Vec<f64> =
                (0..).zip(shocks).map(|(at, it)| if keeps(at) { *it } else { 0.0 }).collect();
            let mut next = vec![0.0; model.carried.columns()];
            model.carried.add_rows_to(&mut next, &state);
            model.impacts.add_rows_to(&mut next, &kept);
            let measures = next.split_off(model.states());
            state = next;
            measures
        };
        self.shocks.iter().map(period).collect()
    }
}

/// The measures, by period, under random shocks.
pub fn simulate(model: &StateSpace, seed: u64, periods: usize) -> Vec<Vec<f64>> {
    let mut draws = normals(seed);
    let shocks = (0..RUN_IN + periods).map(|_| draws.by_ref().take(model.impacts.rows()).collect());
    let drawn = Smoothed { start: vec![0.0; model.states()], shocks: shocks.collect() };
    drawn.replay(model, false, |_| true).split_off(RUN_IN)
}

/// Draws from the standard normal distribution, the same on every machine.
pub fn normals(seed: u64) -> impl Iterator<Item = f64> {
    StandardNormal.sample_iter(Xoshiro256PlusPlus::seed_from_u64(seed))
}

pub(crate) fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}

fn times(matrix: &Dense, vector: &[f64]) -> Vec<f64> {
    (0..matrix.rows()).map(|row| dot(matrix.row(row), vector)).collect()
}
