//! Computes the values that a file assigns, searching for a steady state where the file needs one.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, ModFile, Variable};
use midlun_solve::{Model, SteadyStateWarning};

use super::file_error::FileError;

/// The file's values, with `overrides`, which are by parameter, in place of its own.
pub(crate) fn calibrate(
    file: &ModFile,
    overrides: &BTreeMap<usize, f64>,
) -> Result<Calibration, FileError> {
    // Few files compute a value from a steady state that has to be searched for, so the first try
    // is without a solver.
    match file.calibrate(overrides) {
        Err(error) if error.needs_steady_state() => {
            file.calibrate_with_solver(overrides, &|values| Ok(find_steady_state(file, values)?.0))
        }
        calibration => Ok(calibration?),
    }
}

/// Does the work of the command `steady`, and returns the level of each endogenous variable.
pub(crate) fn find_steady_state(
    file: &ModFile,
    calibration: &Calibration,
) -> Result<(Vec<f64>, Option<SteadyStateWarning>), FileError> {
    let model = Model::lenient(file, calibration)
        .map_err(|error| FileError::unsolved(file, error, calibration))?;
    let levels = (0..file.endogenous.len()).map(|it| model.baseline(Variable::Endogenous(it)));
    Ok((levels.collect(), model.steady_state_warning()))
}

/// `warning` as a note in English that opens with its place.
pub(crate) fn steady_state_note(file: &ModFile, warning: SteadyStateWarning) -> String {
    let place = |equation: usize| file.place(&file.equations[equation].span);
    match warning {
        SteadyStateWarning::Inexact { equation, residual } => format!(
            "{}: `steady_state_model` misses this equation by {residual:.2e}, and is taken as it is",
            place(equation)
        ),
        SteadyStateWarning::OutsideBound { equation } => format!(
            "{}: the steady state breaks this `mcp` tag's bound, which Dynare 5.3 ignores there; Dynare 6 and 7 can respect it",
            place(equation)
        ),
        SteadyStateWarning::Restarted => format!(
            "{}: the file's guesses led to no steady state, so this one was found from others",
            place(0)
        ),
        SteadyStateWarning::NotUnique => format!(
            "{}: these equations have many steady states; this one is near the guesses, and Dynare may find another",
            place(0)
        ),
    }
}
