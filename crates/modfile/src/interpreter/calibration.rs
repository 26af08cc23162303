//! The results of running a file's script: the model's values, and its own perfect-foresight run.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_api::Span;

use super::covariance::Impulse;
use crate::ast::{Input, Planner};
use crate::error::{RuntimeError, SpannedError};

/// The values that a file assigns, each list in the order of its declarations.
#[derive(Clone, Debug, Default)]
pub struct Calibration {
    /// A parameter is `None` if the file gives it no value, which matters only if an equation uses
    /// it.
    pub parameters: Vec<Option<f64>>,
    pub exogenous: Vec<f64>,
    /// The steady state if `closed_form`, and otherwise a guess at it.
    pub endogenous: Vec<f64>,
    /// Whether the file has a `steady_state_model` block.
    pub closed_form: bool,
    /// Whether that block is to be tested against the equations, as it is unless the file says `nocheck`.
    pub is_checked: bool,
    /// A standard error is zero if the `shocks` block leaves its exogenous variable out.
    pub standard_errors: Vec<f64>,
    pub deterministic_shocks: Vec<DeterministicShock>,
    /// The planner's discount factor, once a command has asked for a planner.
    pub(super) planner_discount: Option<f64>,
    /// The weight that `optim_weights` gives the covariance of two endogenous variables.
    pub loss_weights: BTreeMap<(usize, usize), f64>,
    /// The least and the greatest value that `osr_params_bounds` allows a parameter. Either may be
    /// infinite.
    pub rule_bounds: BTreeMap<usize, [f64; 2]>,
    /// The Cholesky column of each shock that is correlated with another.
    pub(super) correlated: BTreeMap<usize, Impulse>,
    /// The impulse that each shock last had in an earlier `stoch_simul` of the file.
    pub(super) earlier: BTreeMap<usize, Impulse>,
}

/// The value that the `shocks` block gives an exogenous variable in some periods, counted from 1.
#[derive(Clone, Debug, PartialEq)]
pub struct DeterministicShock {
    pub exogenous: usize,
    pub periods: RangeInclusive<usize>,
    pub value: f64,
    /// Whether `value` multiplies what the variable would otherwise be, as under `mshocks`.
    pub is_factor: bool,
}

/// A file's own perfect-foresight run.
#[derive(Clone, Debug)]
pub struct PerfectForesightSetup {
    /// The values after the last period, and the shocks.
    pub end: Calibration,
    /// The values before the first period, except for those in `history`.
    pub start: Calibration,
    /// The values from `histval`. Each variable's shift is its period, which is 0 or earlier.
    pub history: Vec<(Input, f64)>,
    pub periods: usize,
    pub is_linearised: bool,
    /// Whether equations with a [`crate::Bound`] are to respect it.
    pub has_bounds: bool,
    /// The span of the command that asks for the run.
    pub span: Span,
}

impl Calibration {
    /// How far each exogenous variable moves with one standard deviation of this shock. A
    /// correlated shock also moves the shocks that are declared after it.
    pub fn impulse(&self, shock: usize) -> Vec<(usize, f64)> {
        let own =
            || Vec::from_iter(Some((shock, self.standard_errors[shock])).filter(|it| it.1 > 0.0));
        self.correlated.get(&shock).cloned().unwrap_or_else(own)
    }

    /// The impulse of a shock that has no variance now, but had one in an earlier result of the
    /// file.
    pub fn earlier_impulse(&self, shock: usize) -> Option<&[(usize, f64)]> {
        if self.standard_errors[shock] == 0.0 {
            self.earlier.get(&shock).map(Vec::as_slice)
        } else {
            None
        }
    }

    /// The discount factor of the file's `planner`. Fails if these values were taken before its
    /// command.
    pub fn discount_of(&self, planner: &Planner) -> Result<f64, SpannedError> {
        self.planner_discount.ok_or_else(|| {
            let kind = RuntimeError::PlannerTooLate(planner.command.clone());
            SpannedError::new(planner.span.clone(), kind)
        })
    }

    pub fn has_correlations(&self) -> bool {
        !self.correlated.is_empty()
    }
}
