//! The numbers that a file's script comes to.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::covariance::Impulse;
use crate::error::{Error, Result, Span};
use crate::file::ModFile;
use crate::formula::Input;
use crate::runner::Runner;
use crate::script::{Act, Purpose, Step};

/// The numbers that a file's assignments come to, in the order of its declarations.
#[derive(Clone, Debug, Default)]
pub struct Calibration {
    /// `None` where the file gives no value, which matters only if an equation uses it.
    pub parameters: Vec<Option<f64>>,
    pub exogenous: Vec<f64>,
    /// The steady state if `closed_form`, and otherwise a guess at it.
    pub endogenous: Vec<f64>,
    /// Whether the file has a `steady_state_model` block.
    pub closed_form: bool,
    /// Whether that block is to be tested against the equations, as it is unless the file says `nocheck`.
    pub is_checked: bool,
    /// Zero for an exogenous variable that the `shocks` block leaves out.
    pub standard_errors: Vec<f64>,
    pub settings: Vec<Setting>,
    pub(crate) correlated: BTreeMap<usize, Impulse>,
    /// What each shock last did in an earlier result of the file's.
    pub(crate) earlier: BTreeMap<usize, Impulse>,
}

/// The value that the `shocks` block gives an exogenous variable in some periods, counted from 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    pub exogenous: usize,
    pub periods: RangeInclusive<usize>,
    pub value: f64,
}

/// A file's own perfect-foresight run.
#[derive(Clone, Debug)]
pub struct Foresight {
    /// The values after the last period, and the shocks.
    pub end: Calibration,
    /// The values before the first, but for those that `history` has.
    pub start: Calibration,
    /// Each variable's shift is its period, from 0 back.
    pub history: Vec<(Input, f64)>,
    pub periods: usize,
    pub is_linearised: bool,
    /// Whether equations with a [`crate::Bound`] are to respect it.
    pub has_bounds: bool,
    /// The command that asks for it.
    pub span: Span,
}

/// Finds or checks the steady state, as the command `steady` does.
pub type Settle<'a> = &'a dyn Fn(&Calibration) -> Result<Vec<f64>>;

impl Calibration {
    /// How far each exogenous variable moves with one standard deviation of this shock.
    /// A correlated one moves those that are declared after it too.
    pub fn impulse(&self, shock: usize) -> Vec<(usize, f64)> {
        let own =
            || Vec::from_iter(Some((shock, self.standard_errors[shock])).filter(|it| it.1 > 0.0));
        self.correlated.get(&shock).cloned().unwrap_or_else(own)
    }

    /// The same for a shock that has no variance now, but had in an earlier result of the file's.
    pub fn earlier_impulse(&self, shock: usize) -> Option<&[(usize, f64)]> {
        self.earlier.get(&shock).filter(|_| self.standard_errors[shock] == 0.0).map(Vec::as_slice)
    }

    pub fn has_correlations(&self) -> bool {
        !self.correlated.is_empty()
    }
}

impl ModFile {
    /// Computes every value, with `overrides` (by parameter) in place of what the file assigns.
    /// Whatever is derived from an overridden parameter follows it.
    pub fn calibrate(&self, overrides: &BTreeMap<usize, f64>) -> Result<Calibration> {
        Runner::new(self, overrides, None).calibrate()
    }

    /// The same, for a file that computes values from a steady state that only `settle` can find.
    pub fn calibrate_by(
        &self,
        overrides: &BTreeMap<usize, f64>,
        settle: Settle,
    ) -> Result<Calibration> {
        Runner::new(self, overrides, Some(settle)).calibrate()
    }

    pub fn foresight(&self, overrides: &BTreeMap<usize, f64>, settle: Settle) -> Result<Foresight> {
        let at = self.chosen(Purpose::Foresight);
        let Some((at, Step { act: Act::Compute(request), span })) =
            at.map(|at| (at, &self.script[at]))
        else {
            return Err(Error::new(0..0, "the file has no perfect-foresight run").hint(
                "ask for one with `perfect_foresight_setup(periods=200); perfect_foresight_solver;`",
            ));
        };
        let mut runner = Runner::new(self, overrides, Some(settle));
        runner.run(&self.script[..at])?;
        let parameters = runner.parameters();
        let mut run = runner.set_up.ok_or_else(|| {
            Error::new(span.clone(), "`perfect_foresight_setup` must come before this")
        })??;
        (run.end.parameters, run.span) = (parameters, span.clone());
        Ok(Foresight {
            is_linearised: request.is_linearised,
            has_bounds: request.has_bounds,
            ..run
        })
    }
}
