//! The ways in which solving can fail. Equations are counted from 0, in the file's order.

use midlun_api::Span;

use crate::blanchard_kahn::BlanchardKahn;

/// What makes a model singular.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependence {
    /// Equations of which each follows from the others, in rising order. If there is only one, it
    /// depends on no variable at the baseline.
    pub equations: Vec<usize>,
    /// Variables that can move together with no equation noticing, in rising order.
    pub variables: Vec<usize>,
}

/// Why a file has no steady state, or why its own perfect-foresight run has no solution.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ModelError {
    #[error("{}", .0.kind())]
    File(midlun_modfile::Error),
    #[error("this equation does not come to a number at the values that the file gives")]
    Undefined { equation: usize },
    #[error("`steady_state_model` does not satisfy this equation: it misses by {residual:.2e}")]
    WrongSteadyState { equation: usize, residual: f64 },
    #[error("no steady state was found: this equation still misses by {residual:.2e}")]
    NoSteadyState { equation: usize, residual: f64 },
    /// The equations come ever closer to holding as this endogenous variable grows in size.
    #[error("there is no steady state at finite values")]
    Unbounded { equation: usize, variable: usize, is_negative: bool },
    #[error("the equations leave some variable undetermined")]
    Dependent(Dependence),
    /// Periods are counted from 1.
    #[error("no path was found: this equation {} in period {period}", describe_residual(*.residual))]
    NoPath { equation: usize, period: usize, residual: f64 },
    /// `span` is the command that asks for the run.
    #[error("{error}")]
    Run { span: Span, error: RunError },
    /// `span` is the planner's objective or command.
    #[error("{error}")]
    Planner { span: Span, error: PlannerError },
}

/// Why a planner's problem has no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PlannerError {
    #[error("a coefficient of the planner's problem does not come to a number")]
    Undefined,
    #[error("every square in the objective has a weight of zero")]
    NoWeights,
    #[error("the objective has neither a minimum nor a maximum")]
    Indefinite,
    #[error("the planner's policy has no steady state")]
    NoSteadyState,
    #[error("the objective and the equations do not determine every variable")]
    Undetermined,
    #[error("the policy under discretion did not settle")]
    NotConverged { iterations: usize },
    #[error("the model is too large to be solved under discretion")]
    TooLarge { limit: usize },
}

/// A fault in a file's perfect-foresight run that belongs to no single equation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RunError {
    /// `lags` and `leads` add up each variable's longest.
    #[error(
        "a run of {periods} periods is too large for {equations} equations with {lags} lags and {leads} leads; ask for fewer"
    )]
    TooLarge { periods: usize, equations: usize, lags: u64, leads: u64 },
    #[error("`{name}` has a value for period {period}, but the run ends in period {last_period}")]
    ShockAfterEnd { name: String, period: usize, last_period: usize },
    #[error("no path was found: the equations leave some variable undetermined")]
    Singular,
}

/// Why a model with a steady state has no path, no first-order solution or no moments.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("the equations do not determine a path for every variable")]
    Singular,
    #[error("an equation has an infinite slope at the baseline")]
    InfiniteDerivative { equation: usize },
    #[error("the levers cannot deliver all their targets at once")]
    Uncontrollable,
    #[error("no path satisfies the equations")]
    NoSolution,
    #[error("the loss does not determine one best path for the policy rate")]
    NoBestPolicy,
    #[error("no path was found that keeps the policy rate above its floor")]
    NoPathAboveFloor,
    #[error("a disturbance grows without end")]
    Explosive,
    #[error("many paths satisfy the equations")]
    Indeterminate,
    #[error("the roots do not give one stable solution")]
    BlanchardKahn(BlanchardKahn),
    #[error("the model has too many leads and lags for its roots to be found")]
    TooManyStates,
    #[error("rounding swamps the model's roots")]
    IllConditioned,
}

/// Why a model cannot be run forward one period at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BackwardError {
    #[error("an equation has a lead")]
    Lead { equation: usize },
    #[error("the equations do not determine every variable in the current period")]
    Singular,
    #[error("the shocks cannot meet all the conditions at once")]
    Uncontrollable,
}

fn describe_residual(residual: f64) -> String {
    if residual.is_finite() {
        format!("still misses by {residual:.2e}")
    } else {
        "does not come to a number".to_owned()
    }
}
