//! The steady state: the y that solves f(y, …, y) = 0, with every lead and lag equal.
//!
//! A file's closed form is only checked. A guess is improved by Levenberg-Marquardt steps
//! d = −(JᵀJ + λD)⁻¹ Jᵀf, where J is the Jacobian of f and D the diagonal of JᵀJ. With λ near
//! zero that is Newton's method; raising λ shortens the step until the residuals fall. It
//! converges from near any steady state, even where a unit root makes J singular.

use midlun_modfile::{Formula, Variable};
use nalgebra::{DMatrix, DVector};

use crate::error::ModelError;
use crate::model::Model;

const MAX_STEPS: usize = 300;
/// The search stops here, at the edge of what rounding allows.
const SETTLED: f64 = 1e-14;
/// The largest residual that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-9;

/// Moves `model` to its steady state, unless it has a `closed_form`, and sets its scales.
pub(crate) fn settle(model: &mut Model, closed_form: bool) -> Result<(), ModelError> {
    let mut residuals = residuals(model);
    if let Some(equation) = residuals.iter().position(|residual| !residual.is_finite()) {
        return Err(ModelError::Undefined { equation });
    }
    if !closed_form {
        search(model, &mut residuals);
    }
    model.scales = model.equations.iter().map(|equation| scale(equation, model)).collect();

    let misses = residuals.component_div(&DVector::from_column_slice(&model.scales));
    let equation = misses.iamax();
    match residuals[equation] {
        _ if misses[equation].abs() <= TOLERANCE => Ok(()),
        residual if closed_form => Err(ModelError::WrongSteadyState { equation, residual }),
        residual => Err(ModelError::NoSteadyState { equation, residual }),
    }
}

fn search(model: &mut Model, best: &mut DVector<f64>) {
    let mut damping = 1e-6;
    for _ in 0..MAX_STEPS {
        if best.amax() < SETTLED || damping > 1e12 {
            return;
        }
        let slopes = jacobian(model);
        let mut normal = slopes.tr_mul(&slopes);
        normal.set_diagonal(&normal.diagonal().map(|entry| entry + damping * entry.max(1e-12)));
        let start = model.endogenous.clone();
        if let Some(step) = normal.lu().solve(&slopes.tr_mul(best)) {
            model.endogenous.iter_mut().zip(&step).for_each(|(value, step)| *value -= step);
        }
        let reached = residuals(model);
        if reached.norm() < best.norm() {
            (*best, damping) = (reached, (damping / 10.0).max(1e-15));
        } else {
            (model.endogenous, damping) = (start, damping * 10.0);
        }
    }
}

fn residuals(model: &Model) -> DVector<f64> {
    DVector::from_fn(model.equations.len(), |at, _| model.at_baseline(&model.equations[at]))
}

fn jacobian(model: &Model) -> DMatrix<f64> {
    let mut slopes = DMatrix::zeros(model.equations.len(), model.endogenous.len());
    for (row, equation) in model.equations.iter().enumerate() {
        for (input, slope) in equation.gradient(|input| model.baseline(input.variable)) {
            if let Variable::Endogenous(column) = input.variable {
                slopes[(row, column)] += slope;
            }
        }
    }
    slopes
}

/// The largest term of the linearised equation, and at least 1. Rounding grows with it.
fn scale(equation: &Formula, model: &Model) -> f64 {
    let slopes = equation.gradient(|input| model.baseline(input.variable));
    let terms = slopes.iter().map(|(input, slope)| (slope * model.baseline(input.variable)).abs());
    terms.filter(|term| term.is_finite()).fold(1.0, f64::max)
}
