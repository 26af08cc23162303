//! The perfect-foresight run that a `.mod` file asks for with its own commands.

use std::cell::Cell;
use std::collections::BTreeMap;

use midlun_api::{Diagnostic, DiagnosticKind, Result, Series, Unit, find};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, Variable};
use midlun_solve::{Verdict, solve_perfect_foresight, terminal_stability};

use crate::model::{
    FileError, ModelDefinition, explain_blanchard_kahn, find_steady_state, steady_state_note,
};

/// Every variable's level in each period of a file's own run, from period 1.
pub struct OwnRun {
    pub periods: usize,
    /// The endogenous variables, and then the exogenous ones.
    pub series: Vec<Series>,
    /// A note that says why a steady state may not be the one that Dynare finds.
    pub steady_state_note: Option<String>,
    /// A warning that the model has no unique stable solution where the run ends.
    pub stability_warning: Option<Diagnostic>,
}

impl OwnRun {
    pub(crate) fn new(definition: &ModelDefinition, set: &BTreeMap<String, f64>) -> Result<Self> {
        let (file, set) = (&definition.file, definition.model_info.resolve_parameters(set)?);
        let last_warning = Cell::new(None);
        let steady_state = |calibration: &Calibration| -> Result<_, FileError> {
            let (levels, warning) = find_steady_state(file, calibration)?;
            last_warning.set(warning.or(last_warning.get()));
            Ok(levels)
        };
        let setup = file
            .perfect_foresight_setup(&definition.overrides(&set)?, &steady_state)
            .map_err(|error| error.blaming(&set))?;
        let paths = solve_perfect_foresight(file, &setup)
            .map_err(|error| FileError::unsolved(file, error, &setup.end).blaming(&set))?;
        let endogenous = (0..).map(Variable::Endogenous).zip(&file.endogenous);
        let exogenous = (0..).map(Variable::Exogenous).zip(&file.exogenous);
        let series = endogenous.chain(exogenous).map(|(variable, declared)| Series {
            name: declared.name.clone(),
            label: declared.label().to_owned(),
            unit: Unit::Own,
            values: (0..setup.periods).map(|period| paths.level(variable, period)).collect(),
        });
        let verdict = terminal_stability(file, &setup).filter(|it| it.verdict != Verdict::One);
        let warning = verdict.map(|it| {
            Phrase::new("run-unstable").phrase("verdict", explain_blanchard_kahn(file, it))
        });
        Ok(Self {
            stability_warning: warning.map(|it| Diagnostic::new(DiagnosticKind::Doubt, it)),
            periods: setup.periods,
            series: series.collect(),
            steady_state_note: last_warning.get().map(|warning| steady_state_note(file, warning)),
        })
    }

    /// The series of `variables`, cut to their first `periods`.
    pub fn of(&self, variables: &[String], periods: usize) -> Result<Vec<Series>> {
        let series_of = |typed: &String| {
            let index = find("variable", typed, self.series.iter().map(|it| &*it.name))?;
            let mut series = self.series[index].clone();
            series.values.truncate(periods);
            Ok(series)
        };
        variables.iter().map(series_of).collect()
    }
}
