//! The Kalman filter and smoother, with missing values, from the model's stationary distribution.
//!
//! The model is z(t) = [x(t), m(t)] = M x(t−1) + N e(t). If x(t−1) has mean a and variance P, then
//! z(t) has mean M a and variance S = M P Mᵀ + N Nᵀ. Each measure that was observed is then taken in
//! turn (Koopman and Durbin, 2000). With s its column of what is left of S, f its variance and v its
//! surprise, let w = s/√f and u = v/√f. The mean gains u w, S loses w wᵀ, and the log likelihood
//! loses (log 2πf + u²)/2. A missing value is passed over.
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
    /// a, P and N Nᵀ.
    mean: Vec<f64>,
    variance: Dense,
    noise: Dense,
    /// The mean of z, P Mᵀ, S, and a row of w for each measure, which is zero if that is missing.
    expected: Vec<f64>,
    spread: Dense,
    joint: Dense,
    gains: Dense,
    /// For each measure that was observed: its place, u, and 1/√f.
    surprises: Vec<(usize, f64, f64)>,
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
        let (spread, gains) = (Dense::zeros(states, all), Dense::zeros(all - states, all));
        let (mean, expected, joint) = (vec![0.0; states], vec![0.0; all], noise.clone());
        Some(Self {
            model,
            mean,
            variance,
            noise,
            expected,
            spread,
            joint,
            gains,
            surprises: Vec::new(),
        })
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
                mean: self.expected[at],
                sd: self.joint[(at, at)].max(0.0).sqrt(),
            };
            (self.mean.len()..self.expected.len()).map(normal).collect()
        };
        (0..periods).map(ahead).collect()
    }

    /// What is to be expected of the start and the shocks, given all of `data`.
    pub fn smooth(mut self, data: &Observations) -> Option<Smoothed> {
        let (model, first) = (self.model, self.variance.clone());
        let mut record = |period: &Vec<Option<f64>>| {
            self.step(period).map(|_| (self.gains.clone(), self.surprises.clone()))
        };
        let periods: Vec<_> = data.iter().map(&mut record).collect::<Option<_>>()?;
        let (mut weights, mut shocks) = (Vec::new(), Vec::new());
        for (gains, surprises) in periods.iter().rev() {
            weights.resize(model.carried.columns(), 0.0);
            for &(at, surprise, precision) in surprises.iter().rev() {
                weights[model.states() + at] +=
                    (surprise - dot(gains.row(at), &weights)) * precision;
            }
            shocks.push(times(&model.impacts, &weights));
            weights = times(&model.carried, &weights);
        }
        shocks.reverse();
        Some(Smoothed { start: times(&first, &weights), shocks })
    }

    fn step(&mut self, observed: &[Option<f64>]) -> Option<f64> {
        let (states, carried) = (self.mean.len(), &self.model.carried);
        self.expected.fill(0.0);
        carried.add_rows_to(&mut self.expected, &self.mean);
        self.spread.clear();
        self.spread.add_product(1.0, &self.variance, carried);
        self.joint.copy_corner(&self.noise);
        self.joint.add_upper(1.0, carried, &self.spread);

        self.gains.clear();
        self.surprises.clear();
        let (mut squares, mut precisions) = (0.0, 0.0);
        let mut column = vec![0.0; self.expected.len()];
        for (at, value) in observed.iter().enumerate().filter_map(|(at, it)| Some((at, (*it)?))) {
            let own = states + at;
            (0..own).for_each(|row| column[row] = self.joint[(row, own)]);
            column[own..].copy_from_slice(&self.joint.row(own)[own..]);
            for &(earlier, ..) in &self.surprises {
                let gain = self.gains.row(earlier);
                add_scaled(&mut column, -gain[own], gain);
            }
            let left =
                Some(column[own]).filter(|left| *left > SINGULAR * self.joint[(own, own)])?;
            let precision = left.sqrt().recip();
            let surprise = (value - self.expected[own]) * precision;
            add_scaled(self.gains.row_mut(at), precision, &column);
            add_scaled(&mut self.expected, surprise * precision, &column);
            self.surprises.push((at, surprise, precision));
            (squares, precisions) =
                (squares + surprise * surprise, precisions + libm::log(TAU * left));
        }
        self.mean.copy_from_slice(&self.expected[..states]);
        self.variance.copy_corner(&self.joint);
        self.variance.add_symmetric(-1.0, &self.gains, &self.gains);
        Some(-0.5 * (squares + precisions))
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
    let mut draws = StandardNormal.sample_iter(Xoshiro256PlusPlus::seed_from_u64(seed));
    let shocks = (0..RUN_IN + periods).map(|_| draws.by_ref().take(model.impacts.rows()).collect());
    let drawn = Smoothed { start: vec![0.0; model.states()], shocks: shocks.collect() };
    drawn.replay(model, false, |_| true).split_off(RUN_IN)
}

pub(crate) fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}

fn times(matrix: &Dense, vector: &[f64]) -> Vec<f64> {
    (0..matrix.rows()).map(|row| dot(matrix.row(row), vector)).collect()
}
