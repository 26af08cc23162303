//! Targets that a path must hit, and the exogenous instruments that are moved to hit them.

use std::ops::Range;

use midlun_modfile::{Formula, Input, Variable};

use crate::paths::Paths;

/// Asks that `instrument` be moved as far as it takes for `formula` to equal `value` in `period`.
#[derive(Clone, Debug)]
pub struct Target<'a> {
    pub instrument: Instrument,
    pub formula: &'a Formula,
    pub period: usize,
    pub value: f64,
}

/// Exogenous variables that move together over a range of periods.
#[derive(Clone, Debug, PartialEq)]
pub struct Instrument {
    /// Each exogenous variable, and how far it moves when the instrument moves by 1.
    pub loadings: Vec<(usize, f64)>,
    pub periods: Range<usize>,
    /// The share of the first period's move that is made in each later period.
    pub later_share: f64,
}

impl Instrument {
    /// Moves the instrument by `amount` in `paths`.
    pub fn apply(&self, paths: &mut Paths, amount: f64) {
        for &(exogenous, loading) in &self.loadings {
            let variable = Variable::Exogenous(exogenous);
            let levels = paths.slice_mut(variable, self.periods.start, self.periods.len());
            for (level, period) in levels.iter_mut().zip(self.periods.clone()) {
                *level += loading * amount * self.share_in(period);
            }
        }
    }

    /// Returns the loading of `variable`, or `None` if the instrument does not move it.
    pub(super) fn loading(&self, variable: Variable) -> Option<f64> {
        let found = self.loadings.iter().find(|(index, _)| variable == Variable::Exogenous(*index));
        found.map(|(_, loading)| *loading)
    }

    /// Returns how far `input`, as read in `period`, moves when the instrument moves by 1.
    pub(super) fn effect_on(&self, input: Input, period: usize) -> f64 {
        match (self.loading(input.variable), period.checked_add_signed(input.shift as isize)) {
            (Some(loading), Some(shifted)) => loading * self.share_in(shifted),
            _ => 0.0,
        }
    }

    fn share_in(&self, period: usize) -> f64 {
        if !self.periods.contains(&period) {
            0.0
        } else if period == self.periods.start {
            1.0
        } else {
            self.later_share
        }
    }
}
