//! The ways in which solving can fail.

use crate::roots::Diagnosis;

/// Why a model has no baseline, or no run of its own. Equations are counted from 0, in the file's order.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ModelError {
    #[error("{}", .0.message)]
    File(midlun_modfile::Error),
    #[error("this equation does not come to a number at the values that the file gives")]
    Undefined { equation: usize },
    #[error("`steady_state_model` does not satisfy this equation: it misses by {residual:.2e}")]
    WrongSteadyState { equation: usize, residual: f64 },
    #[error("no steady state was found: this equation still misses by {residual:.2e}")]
    NoSteadyState { equation: usize, residual: f64 },
    /// Periods are counted from 1.
    #[error("no path was found: this equation {} in period {period}", miss(*.residual))]
    NoPath { equation: usize, period: usize, residual: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum PathError {
    #[error("the equations do not determine a path for every variable")]
    Singular,
    #[error("an equation has an infinite slope at the baseline")]
    Steep { equation: usize },
    #[error("the levers cannot deliver all their targets at once")]
    Uncontrollable,
    #[error("no path satisfies the equations")]
    NoSolution,
    #[error("a disturbance grows without end")]
    Explosive,
    #[error("many paths satisfy the equations")]
    Indeterminate,
    #[error("the roots do not give one stable solution")]
    Roots(Diagnosis),
    #[error("the model has too many leads and lags for its roots to be found")]
    TooManyStates,
    #[error("rounding swamps the model's roots")]
    IllConditioned,
}

fn miss(residual: f64) -> String {
    match residual.is_finite() {
        true => format!("still misses by {residual:.2e}"),
        false => "does not come to a number".to_owned(),
    }
}
