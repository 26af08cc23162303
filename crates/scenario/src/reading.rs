//! A file's values and steady state, and where Midlun's reading of it may differ from Dynare's.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Error as Fault, ErrorKind, ModFile, Purpose, Variable};
use midlun_solve::{Doubt, Model, ModelError};

use crate::definition::Definition;
use crate::economy::Economy;

/// The file's values, with these parameters in place of its own.
pub(crate) fn calibrate(
    file: &ModFile,
    overrides: &BTreeMap<usize, f64>,
) -> Result<Calibration, Fault> {
    // Few files compute a value from a steady state that has to be searched for.
    file.calibrate(overrides).or_else(|fault| match fault.kind {
        ErrorKind::Unsettled => {
            file.calibrate_by(overrides, &|values| steady_state(file, values).map(|it| it.0))
        }
        ErrorKind::Mistake => Err(fault),
    })
}

/// What the command `steady` makes of these values.
pub(crate) fn steady_state(
    file: &ModFile,
    values: &Calibration,
) -> Result<(Vec<f64>, Option<Doubt>), Fault> {
    let model = Model::lenient(file, values).map_err(|error| placed(file, error, values))?;
    let levels = (0..file.endogenous.len()).map(|at| model.baseline(Variable::Endogenous(at)));
    Ok((levels.collect(), model.doubt()))
}

pub(crate) fn placed(file: &ModFile, error: ModelError, values: &Calibration) -> Fault {
    let (equation, hint) = match error {
        ModelError::File(fault) => return fault,
        ModelError::Undefined { equation } if !values.closed_form => (
            equation,
            "a variable starts at zero unless `initval` gives it a guess; give those in this equation one",
        ),
        ModelError::Undefined { equation } | ModelError::WrongSteadyState { equation, .. } => {
            (equation, "check what that block gives each variable in this equation")
        }
        ModelError::NoSteadyState { equation, .. } => (
            equation,
            "give closer guesses in `initval`; a model that grows has no steady state until it is written relative to its trend",
        ),
        ModelError::NoPath { equation, .. } => (
            equation,
            "try a smaller shock, and check that `initval` and `endval` are followed by `steady;`",
        ),
    };
    Fault::new(file.equations[equation].span.clone(), error.to_string()).hint(hint)
}

impl Definition {
    /// Each note opens with its place, and is in English. A model with a card of the usual kind has
    /// them only for what it skips.
    pub fn notes(&self, purpose: Purpose) -> Vec<String> {
        let notes = self.file.notes(purpose).into_iter().map(|note| self.note(note));
        self.file.expanded.remarks().iter().map(line).chain(notes).collect()
    }

    pub(crate) fn doubt(&self, doubt: Doubt) -> String {
        let (equation, note) = match doubt {
            Doubt::Inexact { equation, residual } => {
                (equation, format!("`steady_state_model` misses this equation by {residual:.2e}, and is taken as it is"))
            }
            Doubt::Restarted => (0, "the file's guesses led to no steady state, so this one was found from others".into()),
            Doubt::NotUnique => (0, "these equations have many steady states; this one is near the guesses, and Dynare may find another".into()),
        };
        self.note(Fault::new(self.file.equations[equation].span.clone(), note))
    }

    fn note(&self, note: Fault) -> String {
        line(&self.file.expanded.place(note))
    }
}

impl Economy {
    /// Why its steady state may not be Dynare's, as a note.
    pub fn doubt(&self) -> Option<String> {
        self.model.doubt().map(|doubt| self.definition.doubt(doubt))
    }
}

fn line(note: &midlun_modfile::Fault) -> String {
    format!("{}: {}", note.place(), note.error.message)
}
