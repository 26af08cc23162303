//! Theoretical variances and autocovariances, from the solution and not from a simulation.
//!
//! A measure's variance is the sum of its squared responses to each shock. The early responses are
//! added up one by one. After them, the lags follow x(t+1) = A x(t) and the measure is c x(t), so
//! the remaining responses add c X cᵀ. Here X solves the Lyapunov equation X = A X Aᵀ + Z Zᵀ, and Z
//! has a column for the x that each shock has led to. Doubling finds X: starting from Z Zᵀ, repeat
//! X ← X + A X Aᵀ and A ← A² until A vanishes.
//!
//! Doubling converges only if every root of A is inside the unit circle. So the projector Π onto the
//! unit roots first takes them out of A and Z. If some c Aᵏ Π Z is not zero, the measure never
//! returns to its baseline, and has no variance.

use faer::linalg::solvers::Solve;
use faer::{Mat, Scale};
use midlun_modfile::{Input, Variable};

use super::eigenvalues::UNIT_ROOT_TOLERANCE;
use super::laguerre_sums::LaguerreSums;
use super::solution::FirstOrderSolution;
use crate::error::SolveError;
use crate::linalg::spectral_projector;

/// Each doubling squares A, so these cover a million million periods.
const MAX_DOUBLINGS: usize = 40;
/// A power of A has vanished once its entries are this small.
const NEGLIGIBLE: f64 = 1e-9;
/// With fewer states than this, a Lyapunov equation for each group of shocks is quick enough.
const MANY_STATES: usize = 100;
/// A permanent response this small, relative to the terms that it is made of, is rounding error.
const ROUNDING: f64 = 1e-8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moments {
    pub variance: f64,
    /// The covariance of the measure with its own value one period before.
    pub autocovariance: f64,
}

/// The responses of the measures to each shock, as their early periods and a rule for the rest.
pub(super) struct ImpulseResponses {
    /// The early responses by shock, then by measure, and then by period. The last of these
    /// periods is also the first that the rule gives.
    early: Vec<Vec<Vec<f64>>>,
    /// The powers A, A², A⁴ and so on, without the unit roots.
    powers: Vec<Mat<f64>>,
    /// The matrix Z, without the unit roots.
    states: Mat<f64>,
    /// A row with each measure's c.
    observation: Mat<f64>,
    is_stationary: Vec<bool>,
}

impl ImpulseResponses {
    /// The `measures` have no leads, and no lag longer than `span`. `states` is Z.
    pub(super) fn new(
        solution: &FirstOrderSolution,
        measures: &[Vec<(Input, f64)>],
        span: usize,
        early: Vec<Vec<Vec<f64>>>,
        mut states: Mat<f64>,
    ) -> Result<Self, SolveError> {
        let (lags, rule) = (&solution.layout.lags, &solution.decision_rule);
        let size = lags.len();
        let mut transition = Mat::from_fn(size, size, |row, column| match lags[row] {
            (variable, -1) => rule[(variable, column)],
            _ => f64::from(column + 1 == row),
        });
        let observation = observation_matrix(measures, span, rule, &transition);

        let mut is_stationary = vec![true; measures.len()];
        let roots = solution.finite_roots()?;
        let unit_roots = roots.iter().filter(|root| root.is_unit()).count();
        if unit_roots > 0 {
            let moduli = roots.iter().map(|root| root.modulus());
            let slowest =
                moduli.filter(|modulus| *modulus < 1.0 - UNIT_ROOT_TOLERANCE).fold(0.5, f64::max);
            let projector = projector_outside(&transition, slowest.sqrt())?;
            let mut permanent = &projector * &states;
            // Shocks can differ in size by any factor, so each has its own threshold.
            let threshold = |shock: usize| {
                ROUNDING * permanent.col(shock).norm_max().max(states.col(shock).norm_max())
            };
            let thresholds: Vec<f64> = (0..states.ncols()).map(threshold).collect();
            states -= &permanent;
            for _ in 0..unit_roots {
                let observed = &observation * &permanent;
                for (measure, is_stationary) in is_stationary.iter_mut().enumerate() {
                    let terms: f64 = measures[measure].iter().map(|(_, term)| term.abs()).sum();
                    let weight = observation.row(measure).norm_l1().max(ROUNDING * terms);
                    *is_stationary &= thresholds.iter().enumerate().all(|(shock, threshold)| {
                        observed[(measure, shock)].abs() <= threshold * weight
                    });
                }
                permanent = &transition * permanent;
            }
            transition = &transition - &transition * projector;
        }
        let powers = repeated_squares(transition)?;
        Ok(Self { early, powers, states, observation, is_stationary })
    }

    /// Returns the variance that each group of shocks gives each measure, by group. This uses up Z, so
    /// no moments can be asked for afterwards.
    pub(super) fn variances(&mut self, groups: &[Vec<usize>]) -> Vec<Vec<f64>> {
        let mut summed = Mat::zeros(self.observation.nrows(), self.states.ncols());
        if self.states.nrows() >= MANY_STATES && groups.len() > 1 {
            let LaguerreSums { sums, remainder } =
                LaguerreSums::new(&self.powers[0], &self.observation, &self.states, NEGLIGIBLE);
            (summed, self.states) = (sums, remainder);
        }
        let of_group = |shocks: &Vec<usize>| {
            let total = |(measure, rest): (usize, Moments)| {
                rest.variance + shocks.iter().map(|&shock| summed[(measure, shock)]).sum::<f64>()
            };
            self.moments(shocks).into_iter().enumerate().map(total).collect()
        };
        groups.iter().map(of_group).collect()
    }

    /// Returns the moments that these `shocks` alone give each measure.
    pub(super) fn moments(&self, shocks: &[usize]) -> Vec<Moments> {
        let states = Mat::from_fn(self.states.nrows(), shocks.len(), |row, column| {
            self.states[(row, shocks[column])]
        });
        let (weighted, next_observation) = if states.norm_max() == 0.0 {
            let zeros = Mat::zeros(self.observation.nrows(), self.observation.ncols());
            (zeros.clone(), zeros)
        } else {
            let mut covariance = &states * states.transpose();
            for power in &self.powers {
                covariance += power * &covariance * power.transpose();
            }
            (&self.observation * covariance, &self.observation * &self.powers[0])
        };
        let moments = |measure: usize| {
            let pairs = || shocks.iter().flat_map(|&shock| self.early[shock][measure].windows(2));
            let rest = |with: &Mat<f64>| weighted.row(measure) * with.row(measure).transpose();
            let squares: f64 = pairs().map(|pair| pair[0] * pair[0]).sum();
            let products: f64 = pairs().map(|pair| pair[0] * pair[1]).sum();
            Moments {
                variance: (squares + rest(&self.observation)).abs(),
                autocovariance: products + rest(&next_observation),
            }
        };
        (0..self.observation.nrows()).map(moments).collect()
    }

    /// Returns `result` for each stationary measure, and `None` for each of the others.
    pub(super) fn for_stationary_measures<T>(&self, result: impl Fn(usize) -> T) -> Vec<Option<T>> {
        let measures = self.is_stationary.iter().enumerate();
        measures.map(|(measure, &is)| if is { Some(result(measure)) } else { None }).collect()
    }
}

/// Returns each measure's c, by Horner's rule from the measure's latest terms to its earliest.
fn observation_matrix(
    measures: &[Vec<(Input, f64)>],
    span: usize,
    decision_rule: &Mat<f64>,
    transition: &Mat<f64>,
) -> Mat<f64> {
    let mut observation = Mat::<f64>::zeros(measures.len(), transition.nrows());
    for lag in 0..=span as i32 {
        observation = observation * transition;
        for (row, terms) in measures.iter().enumerate() {
            for &(input, coefficient) in terms.iter().filter(|(input, _)| input.shift == -lag) {
                let Variable::Endogenous(variable) = input.variable else { continue };
                for column in 0..transition.nrows() {
                    observation[(row, column)] += coefficient * decision_rule[(variable, column)];
                }
            }
        }
    }
    observation
}

/// Returns the projector onto the eigenvalues λ of A that lie outside a circle of radius r. They
/// are the ones for which (λ − r)/(λ + r) has a positive real part.
fn projector_outside(transition: &Mat<f64>, radius: f64) -> Result<Mat<f64>, SolveError> {
    let circle = Scale(radius) * Mat::<f64>::identity(transition.nrows(), transition.nrows());
    spectral_projector((transition + &circle).partial_piv_lu().solve(transition - &circle))
        .ok_or(SolveError::IllConditioned)
}

/// Returns A, A², A⁴ and so on, up to the first power that has vanished.
fn repeated_squares(transition: Mat<f64>) -> Result<Vec<Mat<f64>>, SolveError> {
    let mut powers = vec![transition];
    while let Some(last) = powers.last()
        && last.norm_max() >= NEGLIGIBLE
    {
        if powers.len() == MAX_DOUBLINGS || !last.is_all_finite() {
            return Err(SolveError::IllConditioned);
        }
        powers.push(last * last);
    }
    Ok(powers)
}
