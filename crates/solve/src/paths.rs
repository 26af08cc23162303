//! The level of every variable in every period.

use midlun_modfile::{Formula, Input, Variable};

use crate::model::Model;

/// Periods are counted from 0. Before the first and after the last, everything is at baseline.
#[derive(Clone, Debug)]
pub struct Paths {
    /// A row for each endogenous variable, then for each exogenous one.
    values: Vec<f64>,
    endogenous: usize,
    /// A row has baseline values on both sides, so that any lead or lag of it is one slice.
    before: usize,
    width: usize,
}

impl Paths {
    pub fn baseline(model: &Model, periods: usize) -> Self {
        let (lag, lead) = model.reach();
        let before = lag.max(1);
        let width = before + periods + lead.max(1);
        let levels = model.endogenous.iter().chain(&model.exogenous);
        let values = levels.flat_map(|&level| std::iter::repeat_n(level, width)).collect();
        Self { values, endogenous: model.endogenous.len(), before, width }
    }

    pub fn level(&self, variable: Variable, period: usize) -> f64 {
        self.read(Input { variable, shift: 0 }, period)
    }

    /// The value of `formula` in `period`.
    pub fn evaluate(&self, formula: &Formula, period: usize) -> f64 {
        formula.value(|input| self.read(input, period))
    }

    /// Takes the exogenous values of `other`, which is as long, from period `first` on.
    pub fn copy_exogenous(&mut self, other: &Self, first: usize) {
        let rows = self.values.chunks_mut(self.width).zip(other.values.chunks(self.width));
        let from = self.before + first;
        rows.skip(self.endogenous)
            .for_each(|(own, other)| own[from..].copy_from_slice(&other[from..]));
    }

    /// Gives `variable` its level in each period before the first. `level` is told how far back that is, from 0.
    pub(crate) fn set_history(&mut self, variable: Variable, level: impl Fn(usize) -> f64) {
        let row = self.row(variable);
        self.values[row..][..self.before]
            .iter_mut()
            .rev()
            .enumerate()
            .for_each(|(back, it)| *it = level(back));
    }

    pub(crate) fn read(&self, input: Input, period: usize) -> f64 {
        let column = (self.before + period).saturating_add_signed(input.shift as isize);
        self.values[self.row(input.variable) + column.min(self.width - 1)]
    }

    /// The values of an equation's `input` in `count` periods.
    pub(crate) fn slice(&self, input: Input, first: usize, count: usize) -> &[f64] {
        let column = (self.before + first).saturating_add_signed(input.shift as isize);
        &self.values[self.row(input.variable) + column..][..count]
    }

    pub(crate) fn slice_mut(
        &mut self,
        variable: Variable,
        first: usize,
        count: usize,
    ) -> &mut [f64] {
        let start = self.row(variable) + self.before + first;
        &mut self.values[start..][..count]
    }

    /// The first period in which, and after which, no equation reads anything but the baseline.
    pub(crate) fn calm_from(&self) -> usize {
        // A row begins before the first period, so with its baseline.
        // Only what lies beyond the latest move so far need be looked at.
        self.values.chunks(self.width).fold(0, |calm, row| {
            let has_moved = row[calm..].iter().fold(false, |has, level| has | (*level != row[0]));
            let last = has_moved.then(|| row.iter().rposition(|level| *level != row[0]));
            last.flatten().map_or(calm, |at| at + 1)
        })
    }

    /// How many periods have a value, those that only leads can reach included.
    pub(crate) fn length(&self) -> usize {
        self.width - self.before
    }

    fn row(&self, variable: Variable) -> usize {
        self.width
            * match variable {
                Variable::Endogenous(at) => at,
                Variable::Exogenous(at) => self.endogenous + at,
            }
    }
}
