//! The perfect-foresight run that a file asks for itself.

use std::cell::Cell;
use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Variable};
use midlun_solve::foresee;

use crate::definition::Definition;
use crate::error::{Result, find};
use crate::menu::Unit;
use crate::outcome::Series;
use crate::reading::{placed, steady_state};

/// Every variable's level in each period, from 1.
pub struct OwnRun {
    pub periods: usize,
    /// The endogenous variables, and then the exogenous ones.
    pub series: Vec<Series>,
    /// Why a steady state may not be Dynare's, as a note.
    pub doubt: Option<String>,
}

impl Definition {
    /// With these parameters in place of the file's own.
    pub fn own_run(&self, set: &BTreeMap<String, f64>) -> Result<OwnRun> {
        let (file, set) = (&self.file, self.menu.resolve_parameters(set)?);
        let doubt = Cell::new(None);
        let settle = |values: &Calibration| {
            let (levels, own) = steady_state(file, values)?;
            doubt.set(own.or(doubt.get()));
            Ok(levels)
        };
        let run =
            file.foresight(&self.overrides(&set)?, &settle).map_err(|it| self.blame(it, &set))?;
        let paths =
            foresee(file, &run).map_err(|it| self.blame(placed(file, it, &run.end), &set))?;
        let endogenous = (0..).map(Variable::Endogenous).zip(&file.endogenous);
        let all = endogenous.chain((0..).map(Variable::Exogenous).zip(&file.exogenous));
        let series = all.map(|(variable, declared)| Series {
            name: declared.name.clone(),
            label: declared.label().to_owned(),
            unit: Unit::Own,
            values: (0..run.periods).map(|period| paths.level(variable, period)).collect(),
        });
        Ok(OwnRun {
            periods: run.periods,
            series: series.collect(),
            doubt: doubt.get().map(|it| self.doubt(it)),
        })
    }
}

impl OwnRun {
    /// These variables, in the first so many periods.
    pub fn of(&self, variables: &[String], periods: usize) -> Result<Vec<Series>> {
        let series = |typed: &String| {
            let mut own = self.series
                [find("variable", typed, self.series.iter().map(|it| &*it.name))?]
            .clone();
            own.values.truncate(periods);
            Ok(own)
        };
        variables.iter().map(series).collect()
    }
}
