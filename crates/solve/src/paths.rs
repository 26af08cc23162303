//! The level of every variable in every period of a simulation.

use midlun_modfile::{Formula, Input, Variable};

use crate::model::Model;

/// Periods are counted from 0. Before the first and after the last, every variable starts out at
/// its baseline.
#[derive(Clone, Debug)]
pub struct Paths {
    /// A row for each endogenous variable, and then a row for each exogenous one.
    values: Vec<f64>,
    endogenous_count: usize,
    /// The number of values in a row before period 0. A row is padded at both ends, so that any
    /// lead or lag of a variable is one slice.
    history_length: usize,
    row_length: usize,
}

impl Paths {
    pub fn baseline(model: &Model, periods: usize) -> Self {
        let (lag, lead) = model.max_lag_and_lead();
        let history_length = lag.max(1);
        let row_length = history_length + periods + lead.max(1);
        let levels = model.endogenous.iter().chain(&model.exogenous);
        let values = levels.flat_map(|&level| std::iter::repeat_n(level, row_length)).collect();
        Self { values, endogenous_count: model.endogenous.len(), history_length, row_length }
    }

    pub fn level(&self, variable: Variable, period: usize) -> f64 {
        self.read(Input { variable, shift: 0 }, period)
    }

    /// Returns the value of `formula` in `period`.
    pub fn evaluate(&self, formula: &Formula, period: usize) -> f64 {
        formula.value(|input| self.read(input, period))
    }

    /// Copies the exogenous values of `other` from period `first` on. Both must have the same length.
    pub fn copy_exogenous(&mut self, other: &Self, first: usize) {
        let rows =
            self.values.chunks_mut(self.row_length).zip(other.values.chunks(self.row_length));
        let start = self.history_length + first;
        for (row, other) in rows.skip(self.endogenous_count) {
            row[start..].copy_from_slice(&other[start..]);
        }
    }

    /// Sets `variable` in the periods before period 0. `level(0)` gives the latest of them.
    pub(crate) fn set_history(&mut self, variable: Variable, level: impl Fn(usize) -> f64) {
        let start = self.row_start(variable);
        let history = &mut self.values[start..][..self.history_length];
        history.iter_mut().rev().enumerate().for_each(|(back, value)| *value = level(back));
    }

    pub(crate) fn read(&self, input: Input, period: usize) -> f64 {
        let column = (self.history_length + period).saturating_add_signed(input.shift as isize);
        self.values[self.row_start(input.variable) + column.min(self.row_length - 1)]
    }

    /// Returns the values that an equation reads for `input` in `periods` periods from `first` on.
    pub(crate) fn slice(&self, input: Input, first: usize, periods: usize) -> &[f64] {
        let column = (self.history_length + first).saturating_add_signed(input.shift as isize);
        &self.values[self.row_start(input.variable) + column..][..periods]
    }

    pub(crate) fn slice_mut(
        &mut self,
        variable: Variable,
        first: usize,
        periods: usize,
    ) -> &mut [f64] {
        let start = self.row_start(variable) + self.history_length + first;
        &mut self.values[start..][..periods]
    }

    /// Adds `changes`, a stacked vector of these endogenous `variables`, from period `first` on.
    pub(crate) fn add_stacked(
        &mut self,
        variables: impl ExactSizeIterator<Item = usize>,
        first: usize,
        changes: &[f64],
    ) {
        let count = variables.len();
        for (position, variable) in variables.enumerate() {
            let levels =
                self.slice_mut(Variable::Endogenous(variable), first, changes.len() / count);
            let changes = changes[position..].iter().step_by(count);
            levels.iter_mut().zip(changes).for_each(|(level, change)| *level += change);
        }
    }

    /// Returns the first period from which every equation reads only baseline values.
    pub(crate) fn first_period_at_baseline(&self) -> usize {
        // A row's first value lies before period 0, so it is the baseline. Each row need only be
        // searched beyond the latest departure from the baseline that earlier rows have shown.
        let mut end = 0;
        for row in self.values.chunks(self.row_length) {
            let departs = row[end..].iter().fold(false, |any, level| any | (*level != row[0]));
            if departs && let Some(last) = row.iter().rposition(|level| *level != row[0]) {
                end = last + 1;
            }
        }
        end
    }

    /// Returns the number of periods from period 0 on, including those that only leads can reach.
    pub(crate) fn stored_periods(&self) -> usize {
        self.row_length - self.history_length
    }

    fn row_start(&self, variable: Variable) -> usize {
        let row = match variable {
            Variable::Endogenous(index) => index,
            Variable::Exogenous(index) => self.endogenous_count + index,
        };
        row * self.row_length
    }
}
