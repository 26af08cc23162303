//! The equations of a run of periods as one system, together with the targets to be hit in them.

use midlun_modfile::{Formula, Input, Variable};

use super::stacked_factors::StackedFactors;
use super::target::{Instrument, Target};
use crate::error::SolveError;
use crate::linalg::{SparseEntry, sum_of_squares};
use crate::model::Model;
use crate::paths::Paths;

/// The unknowns are the endogenous variables in `periods` periods from `first` on, and the move of
/// each target's instrument. Earlier and later periods are given.
#[derive(Clone, Copy)]
pub(super) struct StackedSystem<'a> {
    pub(super) model: &'a Model,
    pub(super) first: usize,
    pub(super) periods: usize,
    pub(super) targets: &'a [Target<'a>],
}

pub(super) struct Residuals {
    /// The stacked residuals of the equations.
    pub(super) equations: Vec<f64>,
    pub(super) targets: Vec<f64>,
    /// The largest residual relative to its scale, among equations and targets together.
    pub(super) largest: f64,
    /// The largest residual relative to its scale, among the equations alone.
    pub(super) largest_of_equations: f64,
}

/// A change in every unknown.
pub(super) struct Step {
    pub(super) variables: Vec<f64>,
    pub(super) instruments: Vec<f64>,
}

/// The nonzero entries of a stacked vector, each with its index.
pub(super) type SparseVector = Vec<(usize, f64)>;

impl StackedSystem<'_> {
    /// Returns the number of stacked equations.
    pub(super) fn size(&self) -> usize {
        self.model.equations.len() * self.periods
    }

    /// Returns the stacked index of `input` as read in `period`, or `None` if it is not an unknown.
    pub(super) fn unknown_index(&self, input: Input, period: usize) -> Option<usize> {
        let Variable::Endogenous(variable) = input.variable else { return None };
        let offset = period.checked_add_signed(input.shift as isize)?.checked_sub(self.first)?;
        if offset < self.periods {
            Some(offset * self.model.equations.len() + variable)
        } else {
            None
        }
    }

    /// Returns the stacked residuals of the equations, evaluated in the first `periods` periods and
    /// zero in the rest. Also returns the largest relative residual, which is finite only if all are.
    pub(super) fn equation_residuals(&self, paths: &Paths, periods: usize) -> (Vec<f64>, f64) {
        let Model { equations, residual_scales, .. } = self.model;
        let (mut stacked, mut scratch) = (vec![0.0; self.size()], Vec::new());
        // The bits of absolute values sort as the values do, with NaN last.
        let mut largest_bits = 0;
        for (index, (equation, scale)) in equations.iter().zip(residual_scales).enumerate() {
            let read = |input: Input| paths.slice(input, self.first, periods);
            let residuals = equation.values(periods, read, &mut scratch);
            let mut bits = 0;
            for (period, residual) in stacked.chunks_exact_mut(equations.len()).zip(residuals) {
                period[index] = *residual;
                bits = residual.abs().to_bits().max(bits);
            }
            largest_bits = (f64::from_bits(bits) / scale).abs().to_bits().max(largest_bits);
        }
        (stacked, f64::from_bits(largest_bits))
    }

    /// Returns `None` if an equation or a target is undefined along `paths`. The baseline must be
    /// a steady state.
    pub(super) fn residuals(&self, paths: &Paths) -> Option<Residuals> {
        // Before the first step, few periods have left the baseline, and the rest can be skipped.
        let periods = paths.first_period_at_baseline().saturating_sub(self.first).min(self.periods);
        let (equations, largest_of_equations) = self.equation_residuals(paths, periods);
        let (mut targets, mut largest) =
            (Vec::with_capacity(self.targets.len()), largest_of_equations);
        for target in self.targets {
            let residual = paths.evaluate(target.formula, target.period) - target.value;
            largest = largest.max(residual.abs() / target.value.abs().max(1.0));
            targets.push(residual);
        }
        if !largest_of_equations.is_finite() || targets.iter().any(|value| !value.is_finite()) {
            return None;
        }
        Some(Residuals { equations, targets, largest, largest_of_equations })
    }

    /// Factors the Jacobian of the stacked equations along `paths`.
    pub(super) fn factor(&self, paths: &Paths) -> Result<StackedFactors, SolveError> {
        let count = self.model.equations.len();
        let mut entries = Vec::new();
        for (index, equation) in self.model.equations.iter().enumerate() {
            for (offset, period) in (self.first..self.first + self.periods).enumerate() {
                let row = offset * count + index;
                for (input, derivative) in self.gradient(equation, Some(paths), period) {
                    if derivative != 0.0
                        && let Some(column) = self.unknown_index(input, period)
                    {
                        entries.push(SparseEntry::new(row as u32, column as u32, derivative));
                    }
                }
            }
        }
        StackedFactors::sparse(&entries, count, self.periods)
    }

    /// Returns the derivative of the stacked equations with respect to `instrument`, along `paths`
    /// or else at the baseline.
    pub(super) fn instrument_column(
        &self,
        instrument: &Instrument,
        paths: Option<&Paths>,
    ) -> SparseVector {
        let (count, solved) = (self.model.equations.len(), self.first..self.first + self.periods);
        let is_moved = |input: &Input| instrument.loading(input.variable).is_some();
        let mut column = Vec::new();
        for (index, equation) in self.model.equations.iter().enumerate() {
            for input in equation.inputs().filter(is_moved) {
                let read_in = |moved_in: usize| moved_in.checked_add_signed(-input.shift as isize);
                let periods = instrument.periods.clone().filter_map(read_in);
                for period in periods.filter(|period| solved.contains(period)) {
                    let gradient = self.gradient(equation, paths, period);
                    let entry = gradient.iter().find(|(other, _)| *other == input);
                    let derivative = entry.map_or(0.0, |(_, derivative)| *derivative);
                    let row = (period - self.first) * count + index;
                    column.push((row, derivative * instrument.effect_on(input, period)));
                }
            }
        }
        column
    }

    /// Returns the gradient of `formula` in `period` of `paths`, or else at the baseline.
    pub(super) fn gradient(
        &self,
        formula: &Formula,
        paths: Option<&Paths>,
        period: usize,
    ) -> Vec<(Input, f64)> {
        match paths {
            Some(paths) => formula.gradient(|input| paths.read(input, period)),
            None => self.model.gradient_at_baseline(formula),
        }
    }

    pub(super) fn apply(&self, step: &Step, paths: &mut Paths) {
        paths.add_stacked(0..self.model.equations.len(), self.first, &step.variables);
        for (target, amount) in self.targets.iter().zip(&step.instruments) {
            target.instrument.apply(paths, *amount);
        }
    }
}

impl Residuals {
    /// Subtracts a `share` of `other`. The result is only for finding a step, so the two largest
    /// residuals are not updated.
    pub(super) fn subtract(&mut self, share: f64, other: &Self) {
        let others = other.equations.iter().chain(&other.targets);
        let residuals = self.equations.iter_mut().chain(&mut self.targets);
        residuals.zip(others).for_each(|(residual, other)| *residual -= share * other);
    }
}

impl Step {
    pub(super) fn norm(&self) -> f64 {
        sum_of_squares(self.variables.iter().chain(&self.instruments).copied()).sqrt()
    }
}
