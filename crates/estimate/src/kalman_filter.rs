//! The Kalman filter and smoother, which allow missing values and start from the model's stationary
//! distribution.
//!
//! With states x, observables y and standard normal shocks e, the model is
//!
//! ```text
//! z(t) = [x(t), y(t)] = M x(t−1) + N e(t)
//! ```
//!
//! **Prediction.** If x(t−1) has mean a and variance P, then z(t) has mean M a and variance
//! S = M P Mᵀ + N Nᵀ.
//!
//! **Update.** The observed values are taken one at a time (Koopman and Durbin, 2000), and a missing
//! one is passed over. Let s be the observable's column of what is left of S, f its variance and v its
//! innovation, which is the value less its prediction. Let w = s/√f and u = v/√f. Then the mean gains
//! u w, S loses w wᵀ, and the log likelihood loses (log 2πf + u²)/2.
//!
//! **Square root.** The same elimination goes on through the states, the most uncertain first, until
//! nothing is left of S. Those w are the rows of a matrix L with Lᵀ L the next P. The data soon pin most
//! of the state down, so L has few rows, and S = (L Mᵀ)ᵀ (L Mᵀ) + N Nᵀ is cheap.
//!
//! **Smoothing.** The smoother runs backwards with a vector r, which starts at zero. Each observed
//! value adds (u − w·r)/√f to its own entry of r. Then e(t) is Nᵀ r, the period before starts from
//! Mᵀ r, and x(0) is P r.

use std::f64::consts::TAU;

use midlun_solve::{SmallMatrix, StateSpace, add_scaled};

use crate::normal::Normal;
use crate::simulation::ShockHistory;
use crate::vector::{dot, matrix_times_vector};

/// Each doubling squares the transition, so this many cover a thousand million periods.
const MAX_DOUBLINGS: usize = 30;
/// The doubling has converged when no entry of the transition's power is this large.
const DOUBLING_TOLERANCE: f64 = 1e-8;
/// An observable with less than this share of its variance left is a combination of the others.
const SINGULARITY_TOLERANCE: f64 = 1e-11;
/// A state with less than this share of its unconditional variance left is treated as known.
const KNOWN_STATE_TOLERANCE: f64 = 1e-14;

pub struct KalmanFilter<'a> {
    model: &'a StateSpace,
    /// The unconditional P, and one over each entry of its diagonal.
    stationary_variance: SmallMatrix,
    stationary_precisions: Vec<f64>,
    /// N Nᵀ.
    shock_variance: SmallMatrix,
    /// The mean of z, whose first entries are a.
    mean: Vec<f64>,
    /// L.
    variance_root: SmallMatrix,
    /// L Mᵀ.
    predicted_root: SmallMatrix,
    /// S.
    predicted_variance: SmallMatrix,
    /// A row w for each value that was observed in the latest period.
    gains: SmallMatrix,
    innovations: Vec<Innovation>,
    scratch: Vec<f64>,
}

/// Data by period and then by observable, with `None` where a value is missing.
pub type Observations = [Vec<Option<f64>>];

/// What the smoother needs to know of one observed value.
#[derive(Clone, Copy)]
struct Innovation {
    /// The observable's index in z.
    index: usize,
    /// u.
    standardised: f64,
    /// 1/√f.
    inverse_sd: f64,
}

impl<'a> KalmanFilter<'a> {
    /// Returns `None` if the state has no stationary distribution.
    pub fn new(model: &'a StateSpace) -> Option<Self> {
        let (states, size) = (model.states(), model.transition.columns());
        let shock_variance = model.impact.transposed_times(&model.impact);
        let variance = stationary_variance(model, &shock_variance)?;
        let precision = |state: usize| variance[(state, state)].max(f64::MIN_POSITIVE).recip();
        let mut filter = Self {
            model,
            stationary_precisions: (0..states).map(precision).collect(),
            predicted_variance: variance.clone(),
            stationary_variance: variance,
            shock_variance,
            mean: vec![0.0; size],
            variance_root: SmallMatrix::zeros(0, states),
            predicted_root: SmallMatrix::zeros(0, size),
            gains: SmallMatrix::zeros(0, size),
            innovations: Vec::new(),
            scratch: vec![0.0; size],
        };
        filter.factor_state_variance();
        // S held only the states while P was factored, and needs its full size from here on.
        filter.predicted_variance = filter.shock_variance.clone();
        Some(filter)
    }

    /// Filters `data`, and returns their log likelihood. Returns `None` if the model makes one
    /// observable a combination of others.
    pub fn filter(&mut self, data: &Observations) -> Option<f64> {
        let log_likelihood = data.iter().map(|period| self.step(period)).sum::<Option<f64>>()?;
        if log_likelihood.is_finite() { Some(log_likelihood) } else { None }
    }

    /// Forecasts the periods after the data that have been filtered, by period and then by observable.
    pub fn forecast(mut self, periods: usize) -> Vec<Vec<Normal>> {
        let next_period = |_| {
            self.step(&[]);
            let distribution = |index: usize| Normal {
                mean: self.mean[index],
                sd: self.predicted_variance[(index, index)].max(0.0).sqrt(),
            };
            (self.model.states()..self.mean.len()).map(distribution).collect()
        };
        (0..periods).map(next_period).collect()
    }

    /// The expected initial state and shocks, given all of `data`.
    pub fn smooth(mut self, data: &Observations) -> Option<ShockHistory> {
        let model = self.model;
        let mut updates = Vec::with_capacity(data.len());
        for period in data {
            self.step(period)?;
            updates.push((self.gains.clone(), self.innovations.clone()));
        }
        // The weights are r.
        let (mut weights, mut shocks) = (Vec::new(), Vec::new());
        for (gains, innovations) in updates.iter().rev() {
            weights.resize(model.transition.columns(), 0.0);
            for (row, innovation) in innovations.iter().enumerate().rev() {
                let unexplained = innovation.standardised - dot(gains.row(row), &weights);
                weights[innovation.index] += unexplained * innovation.inverse_sd;
            }
            shocks.push(matrix_times_vector(&model.impact, &weights));
            weights = matrix_times_vector(&model.transition, &weights);
        }
        shocks.reverse();
        let initial_state = matrix_times_vector(&self.stationary_variance, &weights);
        Some(ShockHistory { initial_state, shocks })
    }

    /// Moves on by one period, and returns the log likelihood of what was `observed` in it.
    fn step(&mut self, observed: &[Option<f64>]) -> Option<f64> {
        self.predict();
        let log_likelihood = self.update(observed)?;
        self.factor_state_variance();
        Some(log_likelihood)
    }

    fn predict(&mut self) {
        let transition = &self.model.transition;
        std::mem::swap(&mut self.mean, &mut self.scratch);
        self.mean.fill(0.0);
        transition.add_weighted_rows_to(&mut self.mean, &self.scratch);
        let root = &mut self.predicted_root;
        root.reset(self.variance_root.rows());
        root.add_transposed_product(1.0, &self.variance_root.transposed(), transition);
        self.predicted_variance.copy_top_left(&self.shock_variance);
        self.predicted_variance.add_symmetric_product(1.0, root, root);
    }

    fn update(&mut self, observed: &[Option<f64>]) -> Option<f64> {
        self.gains.reset(0);
        self.innovations.clear();
        let (mut deviance, column) = (0.0, &mut self.scratch);
        for (index, value) in (self.model.states()..).zip(observed) {
            let Some(value) = value else { continue };
            column.copy_from_slice(self.predicted_variance.row(index));
            self.gains.subtract_gram_column(column, index);
            let variance = column[index];
            let is_regular =
                variance > SINGULARITY_TOLERANCE * self.predicted_variance[(index, index)];
            if !is_regular {
                return None;
            }
            let inverse_sd = variance.sqrt().recip();
            let standardised = (value - self.mean[index]) * inverse_sd;
            add_scaled(self.gains.push_row(), inverse_sd, column);
            add_scaled(&mut self.mean, standardised * inverse_sd, column);
            self.innovations.push(Innovation { index, standardised, inverse_sd });
            deviance += standardised * standardised + libm::log(TAU * variance);
        }
        Some(-0.5 * deviance)
    }

    /// Finds L by Cholesky's method with pivoting, from what the gains leave of S.
    fn factor_state_variance(&mut self) {
        let states = self.stationary_precisions.len();
        let subtract_squares = |variances: &mut [f64], row: &[f64]| {
            variances.iter_mut().zip(row).for_each(|(variance, entry)| *variance -= entry * entry)
        };
        let mut variances: Vec<f64> =
            (0..states).map(|state| self.predicted_variance[(state, state)]).collect();
        for row in 0..self.gains.rows() {
            subtract_squares(&mut variances, self.gains.row(row));
        }
        self.variance_root.reset(0);
        for _ in 0..states {
            let shares = variances.iter().zip(&self.stationary_precisions);
            let (pivot, share) = shares
                .map(|(variance, precision)| variance * precision)
                .enumerate()
                .fold((0, 0.0), |largest, next| if next.1 > largest.1 { next } else { largest });
            if share < KNOWN_STATE_TOLERANCE {
                break;
            }
            let column = &mut self.scratch[..states];
            column.copy_from_slice(&self.predicted_variance.row(pivot)[..states]);
            self.gains.subtract_gram_column(column, pivot);
            self.variance_root.subtract_gram_column(column, pivot);
            let row = self.variance_root.push_row();
            add_scaled(row, variances[pivot].sqrt().recip(), column);
            subtract_squares(&mut variances, row);
            variances[pivot] = 0.0;
        }
    }
}

/// Solves the Lyapunov equation P = T P Tᵀ + Q, where T and Q are the states' parts of M and N Nᵀ.
///
/// The solution is Σ Tᵏ Q Tᵏᵀ, and each step doubles the number of terms that have been summed. That
/// converges if every eigenvalue of T is inside the unit circle. Otherwise the result is `None`.
fn stationary_variance(model: &StateSpace, shock_variance: &SmallMatrix) -> Option<SmallMatrix> {
    let states = model.states();
    let mut variance = SmallMatrix::zeros(states, states);
    variance.copy_top_left(shock_variance);
    let mut power = SmallMatrix::from_fn(states, states, |row, at| model.transition[(row, at)]);
    for _ in 0..MAX_DOUBLINGS {
        let product = variance.transposed_times(&power);
        variance.add_symmetric_product(1.0, &power, &product);
        power = power.times(&power);
        if power.max_abs() < DOUBLING_TOLERANCE {
            return Some(variance);
        }
    }
    None
}
