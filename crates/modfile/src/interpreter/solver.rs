//! The steady-state solver that a caller lends to the interpreter, and how its errors come back.

use super::calibration::Calibration;
use crate::error::SpannedError;

/// Finds or checks the steady state for some values, as the command `steady` does. It returns the
/// value of each endogenous variable, or an error of the caller's own type.
pub type SteadyStateSolver<'a, E> = &'a dyn Fn(&Calibration) -> Result<Vec<f64>, E>;

/// Why a script stopped. `E` is the error of the [`SteadyStateSolver`].
pub(crate) enum Failure<E> {
    Script(SpannedError),
    Solver(E),
}

pub(super) type RunResult<T, E> = Result<T, Failure<E>>;

impl<E> From<SpannedError> for Failure<E> {
    fn from(error: SpannedError) -> Self {
        Self::Script(error)
    }
}
