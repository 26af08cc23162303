//! Solves for the Newton step of a stacked system with targets, through a Schur complement.
//!
//! Let y be the stacked variables and u the instruments. Let f be the residuals of the equations,
//! and g those of the targets. The step solves
//!
//! ```text
//! J dy + B du = −f          J = ∂f/∂y    B = ∂f/∂u
//! G dy + H du = −g          G = ∂g/∂y    H = ∂g/∂u
//! ```
//!
//! Eliminating dy leaves S du = G J⁻¹f − g, where the Schur complement S = H − G J⁻¹B is small and
//! dense. J is the same whatever the targets are, so one factorisation serves every scenario.

use std::cell::RefCell;
use std::rc::Rc;

use super::stacked_factors::StackedFactors;
use super::stacked_system::{Residuals, SparseVector, StackedSystem, Step};
use crate::error::SolveError;
use crate::first_order::FirstOrderSolution;
use crate::linalg::{DenseLu, SmallMatrix, add_scaled};
use crate::paths::Paths;

/// How many numbers the cached responses to instruments may hold: 8 MB.
const CACHE_CAPACITY: usize = 1 << 20;
/// A pivot of S this small, relative to its largest entry, means that the targets conflict.
const SMALLEST_PIVOT: f64 = 1e-13;

/// A stacked system that has been linearised at one point, and factored.
pub(super) struct StepSolver {
    inverse: Rc<InverseJacobian>,
    /// The columns of B.
    instrument_columns: Vec<SparseVector>,
    /// The rows of G.
    target_rows: Vec<SparseVector>,
    schur_complement: DenseLu,
}

/// Applies J⁻¹, and caches its products with the latest columns of B.
pub(super) struct InverseJacobian {
    pub(super) method: LinearSolver,
    responses: RefCell<Vec<(SparseVector, Rc<[f64]>)>>,
}

/// The two ways to apply J⁻¹, which differ in their terminal condition.
pub(super) enum LinearSolver {
    /// After the last period, every variable is at its baseline.
    Stacked(StackedFactors),
    /// After the last period, the stable solution carries on for ever.
    FirstOrder(Rc<FirstOrderSolution>),
}

impl StepSolver {
    /// Linearises `system` along `paths`, or else at the baseline. `inverse` must belong to the
    /// same point.
    pub(super) fn new(
        system: &StackedSystem,
        inverse: Rc<InverseJacobian>,
        paths: Option<&Paths>,
    ) -> Result<Self, SolveError> {
        let targets = system.targets;
        let (mut gradients, mut target_rows) = (Vec::new(), Vec::<SparseVector>::new());
        let mut instrument_columns = Vec::new();
        for target in targets {
            let gradient = system.gradient(target.formula, paths, target.period);
            let on_unknown = |&(input, derivative)| {
                Some((system.unknown_index(input, target.period)?, derivative))
            };
            target_rows.push(gradient.iter().filter_map(on_unknown).collect());
            gradients.push(gradient);
            instrument_columns.push(system.instrument_column(&target.instrument, paths));
        }

        let mut schur = SmallMatrix::zeros(targets.len(), targets.len());
        for (column, instrument) in targets.iter().map(|target| &target.instrument).enumerate() {
            let response = inverse.response(&instrument_columns[column], system.size());
            for (row, target) in targets.iter().enumerate() {
                let direct_effects = gradients[row].iter().map(|&(input, derivative)| {
                    instrument.effect_on(input, target.period) * derivative
                });
                schur[(row, column)] =
                    direct_effects.sum::<f64>() - sparse_dot(&target_rows[row], &response);
            }
        }
        let smallest = SMALLEST_PIVOT * schur.max_abs().max(1.0);
        let schur_complement = DenseLu::new(&schur);
        if !schur_complement.pivots().all(|pivot| pivot.abs() > smallest) {
            return Err(SolveError::Uncontrollable);
        }
        Ok(Self { inverse, instrument_columns, target_rows, schur_complement })
    }

    pub(super) fn step(&self, residuals: &Residuals) -> Step {
        let mut variables = Vec::from_iter(residuals.equations.iter().map(|residual| -residual));
        if variables.iter().any(|value| *value != 0.0) {
            self.inverse.solve(&mut variables);
        }
        if self.instrument_columns.is_empty() {
            return Step { variables, instruments: Vec::new() };
        }
        let gaps = residuals.targets.iter().zip(&self.target_rows);
        let mut instruments =
            Vec::from_iter(gaps.map(|(residual, row)| -residual - sparse_dot(row, &variables)));
        // This solve cannot fail, because `new` has checked the pivots.
        self.schur_complement.solve_vector(&mut instruments);

        // While the responses all fit in the cache, adding them up costs less than a second solve.
        let moves = self.instrument_columns.iter().zip(&instruments);
        if instruments.len() * variables.len() <= CACHE_CAPACITY / 2 {
            for (column, amount) in moves {
                let response = self.inverse.response(column, variables.len());
                add_scaled(&mut variables, -amount, &response);
            }
        } else {
            let right_side = variables.iter_mut().zip(&residuals.equations);
            right_side.for_each(|(value, residual)| *value = -residual);
            for (column, amount) in moves {
                column.iter().for_each(|&(row, value)| variables[row] -= amount * value);
            }
            self.inverse.solve(&mut variables);
        }
        Step { variables, instruments }
    }

    /// Moves `paths` by `step`, and brings the periods after the run into line with it.
    pub(super) fn apply(&self, system: &StackedSystem, step: &Step, paths: &mut Paths) {
        system.apply(step, paths);
        if let LinearSolver::FirstOrder(solution) = &self.inverse.method {
            solution.extrapolate(system.model, paths, system.first + system.periods);
        }
    }
}

impl InverseJacobian {
    pub(super) fn new(method: LinearSolver) -> Rc<Self> {
        Rc::new(Self { method, responses: RefCell::default() })
    }

    pub(super) fn solve(&self, right_side: &mut [f64]) {
        match &self.method {
            LinearSolver::Stacked(factors) => factors.solve(right_side),
            LinearSolver::FirstOrder(solution) => solution.solve(right_side),
        }
    }

    /// Returns J⁻¹ times `column`, as a vector of this `size`.
    fn response(&self, column: &SparseVector, size: usize) -> Rc<[f64]> {
        let mut responses = self.responses.borrow_mut();
        if let Some((_, response)) = responses.iter().find(|(cached, _)| cached == column) {
            return Rc::clone(response);
        }
        let mut response = vec![0.0; size];
        column.iter().for_each(|&(row, value)| response[row] += value);
        self.solve(&mut response);
        if !responses.is_empty() && responses.len() * size > CACHE_CAPACITY {
            responses.remove(0);
        }
        let response: Rc<[f64]> = response.into();
        responses.push((column.clone(), Rc::clone(&response)));
        response
    }
}

fn sparse_dot(sparse: &[(usize, f64)], dense: &[f64]) -> f64 {
    sparse.iter().map(|&(index, value)| value * dense[index]).sum()
}
