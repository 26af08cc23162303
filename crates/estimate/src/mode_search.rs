//! The search for a posterior's mode, by the BFGS method with gradients from finite differences.
//!
//! H is an estimate of the inverse of minus the Hessian, and g is the gradient. Each step goes along
//! H g, and is halved until the log posterior rises enough (Armijo's rule). Halving also backs the
//! search out of any region with no stable solution, where the usual line searches fail.
//!
//! On a smooth posterior the method converges to a local mode, so callers search from several starts.
//! Every length here is in unconstrained coordinates.

use std::f64::consts::TAU;

use midlun_api::estimation::{ModeSearch, PosteriorMode, Prior};
use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use crate::normal::standard_normal_draws;
use crate::posterior::Posterior;

const MAX_ITERATIONS: usize = 600;
const MAX_HALVINGS: usize = 30;
const MAX_INITIAL_TRIES: usize = 200;
/// A search ends when so many steps in a row each add less than the tolerance to the log posterior.
const STALLED_STEPS: usize = 3;
const GAIN_TOLERANCE: f64 = 1e-5;
/// A step must gain this share of what the gradient promises.
const SUFFICIENT_GAIN: f64 = 1e-4;
/// No coordinate moves further than this in one step.
const MAX_STEP: f64 = 1.0;
/// The standard deviation of a starting point around the priors' means.
const INITIAL_DISPERSION: f64 = 0.5;
/// The steps of the finite differences.
const GRADIENT_STEP: f64 = 1e-6;
const HESSIAN_STEP: f64 = 1e-3;
/// A mode that is within this share of its prior's spread from a bound is taken to lie on it.
const NEAR_BOUND: f64 = 1e-4;

type Objective<'a> = dyn FnMut(&[f64]) -> f64 + 'a;

/// Searches from the starting point with this number. Number 0 is the priors' own starts, which are
/// usually their means, and each other is drawn around them. Returns `None` if the posterior is zero at every point that was tried.
pub fn search_for_mode(posterior: &mut Posterior, start: u64) -> Option<ModeSearch> {
    let mut draws = standard_normal_draws(start);
    for tries in 0..MAX_INITIAL_TRIES {
        let dispersion = if start == 0 && tries == 0 { 0.0 } else { INITIAL_DISPERSION };
        let coordinate =
            |(prior, draw): (&Prior, f64)| prior.unconstrain(prior.start()) + dispersion * draw;
        let unconstrained: Vec<f64> =
            posterior.priors.iter().zip(draws.by_ref()).map(coordinate).collect();
        let log_posterior = posterior.log_density_of_unconstrained(&unconstrained);
        if log_posterior.is_finite() {
            let size = unconstrained.len();
            let inverse_hessian = (DMatrix::<f64>::identity(size, size) / 100.0).data.into();
            let first = ModeSearch { log_posterior, unconstrained, inverse_hessian };
            return resume_search(&first, posterior);
        }
    }
    None
}

/// Searches on from where `search` ended, which is quick if its posterior was much like this one.
pub fn resume_search(search: &ModeSearch, posterior: &mut Posterior) -> Option<ModeSearch> {
    maximise(search, &mut |point| posterior.log_density_of_unconstrained(point))
}

/// Fits a normal distribution to the posterior where `search` ended, and finds the parameters' mode.
///
/// With d parameters, and C for minus the Hessian, the covariance is C⁻¹. Laplace's approximation to
/// the log marginal likelihood is the log posterior + (d log 2π − log det C)/2. If C is not positive
/// definite, there is no such approximation, and the search's own H serves as the covariance.
pub fn posterior_mode(search: &ModeSearch, posterior: &mut Posterior) -> PosteriorMode {
    let objective: &mut Objective = &mut |point| posterior.log_density_of_unconstrained(point);
    let factors = curvature_factors(&search.unconstrained, search.log_posterior, objective);
    let laplace = factors.as_ref().map(|factors| laplace(search.log_posterior, factors));
    let covariance: Vec<f64> = match factors {
        Some(factors) => factors.inverse().data.into(),
        None => search.inverse_hessian.clone(),
    };
    // The Jacobian shifts the mode, so the parameters' own mode takes a second search without it.
    let start = ModeSearch { inverse_hessian: covariance.clone(), ..search.clone() };
    let mode = maximise(&start, &mut |point| posterior.log_density_of_parameters_at(point));
    PosteriorMode {
        mode: mode.unwrap_or(start).values(posterior.priors),
        laplace,
        unconstrained: search.unconstrained.clone(),
        covariance,
    }
}

/// Laplace's approximation around the parameters' own `mode`, which is where Dynare takes it.
///
/// The gradient is zero there, so the Hessian in the parameters is that in the coordinates, divided on
/// each side by the slopes of the change of variables.
pub fn laplace_at_mode(mode: &[f64], posterior: &mut Posterior) -> Option<f64> {
    let priors = posterior.priors;
    let point =
        Vec::from_iter(priors.iter().zip(mode).map(|(prior, value)| prior.unconstrain(*value)));
    let log_jacobian: f64 =
        priors.iter().zip(&point).map(|(prior, it)| prior.constrain(*it).1).sum();
    // At a bound, the gradient in the parameters is not zero, and the approximation does not hold.
    let is_inside = |(prior, value): (&Prior, &f64)| {
        prior.support().iter().all(|end| (value - end).abs() > NEAR_BOUND * prior.spread)
    };
    let objective: &mut Objective = &mut |point| posterior.log_density_of_parameters_at(point);
    let top = objective(&point);
    let factors = curvature_factors(&point, top, objective)
        .filter(|_| priors.iter().zip(mode).all(is_inside))?;
    Some(laplace(top + log_jacobian, &factors))
}

/// The Cholesky factors of minus the Hessian at `point`, where the objective is `top`.
fn curvature_factors(
    point: &[f64],
    top: f64,
    objective: &mut Objective,
) -> Option<Cholesky<f64, Dyn>> {
    let curvature = negative_hessian(point, top, objective);
    if curvature.sum().is_finite() { curvature.cholesky() } else { None }
}

fn laplace(top: f64, factors: &Cholesky<f64, Dyn>) -> f64 {
    let diagonal = factors.l().diagonal();
    let half_log_determinant: f64 = diagonal.iter().map(|it| libm::log(*it)).sum();
    top + 0.5 * diagonal.len() as f64 * libm::log(TAU) - half_log_determinant
}

/// Minus the Hessian, by central differences. Only the entries on and below the diagonal are right,
/// since Cholesky's method reads no others.
fn negative_hessian(centre: &[f64], top: f64, objective: &mut Objective) -> DMatrix<f64> {
    let size = centre.len();
    // The second derivative along the direction in which each of these coordinates moves by one.
    let mut second_difference = |coordinates: &[usize]| {
        let mut change = |sign: f64| {
            let mut point = centre.to_vec();
            coordinates.iter().for_each(|&at| point[at] += sign * HESSIAN_STEP);
            objective(&point) - top
        };
        (change(1.0) + change(-1.0)) / (HESSIAN_STEP * HESSIAN_STEP)
    };
    let diagonal: Vec<f64> = (0..size).map(|at| second_difference(&[at])).collect();
    DMatrix::from_fn(size, size, |row, column| {
        if row > column {
            0.5 * (diagonal[row] + diagonal[column] - second_difference(&[row, column]))
        } else {
            -diagonal[column]
        }
    })
}

/// Runs the BFGS method from `start`. Returns `None` if the objective is not finite there.
fn maximise(start: &ModeSearch, objective: &mut Objective) -> Option<ModeSearch> {
    let size = start.unconstrained.len();
    let mut point = DVector::from_column_slice(&start.unconstrained);
    let mut inverse_hessian = DMatrix::from_column_slice(size, size, &start.inverse_hessian);
    let mut value = objective(&start.unconstrained);
    if !value.is_finite() {
        return None;
    }
    let mut gradient = numerical_gradient(objective, &point, value);
    let mut stalled_steps = 0;
    for _ in 0..MAX_ITERATIONS {
        let mut step = &inverse_hessian * &gradient;
        step *= (MAX_STEP / step.amax()).min(1.0);
        let Some(next_value) = backtrack(objective, &point, value, &gradient, &mut step) else {
            break;
        };
        point += &step;
        let next_gradient = numerical_gradient(objective, &point, next_value);
        update_inverse_hessian(&mut inverse_hessian, &step, &(&gradient - &next_gradient));
        stalled_steps = if next_value - value < GAIN_TOLERANCE { stalled_steps + 1 } else { 0 };
        (value, gradient) = (next_value, next_gradient);
        if stalled_steps == STALLED_STEPS {
            break;
        }
    }
    Some(ModeSearch {
        log_posterior: value,
        unconstrained: point.data.into(),
        inverse_hessian: inverse_hessian.data.into(),
    })
}

/// Halves `step` until it gains enough on `value`, and returns the objective at its end.
fn backtrack(
    objective: &mut Objective,
    point: &DVector<f64>,
    value: f64,
    gradient: &DVector<f64>,
    step: &mut DVector<f64>,
) -> Option<f64> {
    for _ in 0..MAX_HALVINGS {
        let reached = objective((point + &*step).as_slice());
        if reached > value + SUFFICIENT_GAIN * gradient.dot(&*step) {
            return Some(reached);
        }
        *step *= 0.5;
    }
    None
}

/// The BFGS update. With s the step and y the fall in the gradient over it, H gains
/// ((1 + y·Hy / s·y) s sᵀ − s (Hy)ᵀ − Hy sᵀ) / s·y.
fn update_inverse_hessian(h: &mut DMatrix<f64>, s: &DVector<f64>, y: &DVector<f64>) {
    let (sy, hy) = (s.dot(y), &*h * y);
    // Where the objective curves upward, the update would make H g point downhill.
    if sy > 1e-8 * s.norm() * y.norm() {
        h.ger((1.0 + y.dot(&hy) / sy) / sy, s, s, 1.0);
        h.ger(-1.0 / sy, s, &hy, 1.0);
        h.ger(-1.0 / sy, &hy, s, 1.0);
    }
}

/// Takes forward differences, or backward ones where a forward step leaves what is possible.
fn numerical_gradient(objective: &mut Objective, point: &DVector<f64>, value: f64) -> DVector<f64> {
    DVector::from_fn(point.len(), |at, _| {
        for step in [GRADIENT_STEP, -GRADIENT_STEP] {
            let mut moved = point.clone();
            moved[at] += step;
            let slope = (objective(moved.as_slice()) - value) / step;
            if slope.is_finite() {
                return slope;
            }
        }
        0.0
    })
}
