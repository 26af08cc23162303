//! The paths that follow a scenario's shocks, and the series that are read off them.

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_api::{Loss, Multiplier, Result, Scenario, Series, Warning};
use midlun_solve::Paths;

use super::policy::{self, PolicyProblem};
use super::schedule::{ScheduledShock, suspends_rule};
use crate::model::{CalibratedModel, shock_too_large};

pub(crate) struct SolvedScenario {
    pub(crate) calibrated: Rc<CalibratedModel>,
    /// The scenario, with canonical names and every default filled in.
    pub(crate) scenario: Scenario,
    pub(crate) shocks: Vec<ScheduledShock>,
    pub(crate) solve_horizon: usize,
    pub(crate) paths: Paths,
    /// Whether `paths` are those of the linearised model.
    pub(crate) is_linear: bool,
    /// The quarters in which the future was solved again.
    pub(crate) revised_in: BTreeSet<usize>,
    /// Each of those quarters with the paths that were then expected, if they are the linearised model's
    /// and few. Otherwise it is empty.
    pub(crate) revisions: Vec<(usize, Paths)>,
    /// The bank's problem, and the series in its loss as it planned them, if it departs from its rule.
    pub(crate) policy: Option<PolicyProblem>,
    pub(super) planned_series: Option<Vec<Vec<f64>>>,
    pub(crate) warnings: Vec<Warning>,
}

impl SolvedScenario {
    /// A variable's deviation from the baseline in each quarter of the horizon.
    pub(crate) fn series(&self, variable: &str) -> Result<Series> {
        read_series(&self.calibrated, &self.paths, &self.shocks, self.scenario.horizon, variable)
    }

    pub(crate) fn loss(&self) -> Option<Loss> {
        policy::loss(self)
    }

    pub(crate) fn multiplier(&self) -> Option<Multiplier> {
        policy::multiplier(self)
    }

    /// Reads each period of the horizon. A value that is not finite means too large a shock.
    pub(crate) fn finite_values(&self, read: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        require_finite((0..self.scenario.horizon).map(read).collect(), &self.shocks)
    }
}

pub(super) fn read_series(
    calibrated: &CalibratedModel,
    paths: &Paths,
    shocks: &[ScheduledShock],
    horizon: usize,
    variable: &str,
) -> Result<Series> {
    let model_info = &calibrated.definition.model_info;
    let index = model_info.variable_index(variable)?;
    let (info, measure) = (&model_info.variables[index], &calibrated.measures[index]);
    let values = (0..horizon).map(|period| measure.read(paths, period)).collect();
    let values = require_finite(values, shocks)?;
    Ok(Series { name: info.name.clone(), label: info.label.clone(), unit: measure.unit, values })
}

fn require_finite(values: Vec<f64>, shocks: &[ScheduledShock]) -> Result<Vec<f64>> {
    if values.iter().all(|value| value.is_finite()) {
        Ok(values)
    } else {
        Err(shock_too_large(suspends_rule(shocks)))
    }
}
