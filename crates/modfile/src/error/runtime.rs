//! Errors that arise while a file's assignments and commands are run.

/// Why a value cannot be computed. It may depend on the parameters that the caller sets.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum RuntimeError {
    /// [`crate::ModFile::calibrate_with_solver`] would have found the steady state.
    #[error("this needs a steady state that has not been found")]
    NeedsSteadyState,
    #[error("`{0}` is used before it has a value")]
    UsedBeforeAssignment(String),
    #[error("`{0}` is never given a value")]
    NeverAssigned(String),
    #[error("this MATLAB code is not run")]
    SkippedMatlabValue,
    #[error("this chose which lines are run, and it now has another value; change it in the file")]
    ConditionChanged,
    #[error("this does not come to a number")]
    NotFinite,
    #[error("this comes to {length} numbers, not one")]
    NotScalar { length: usize },
    #[error("this cannot be computed as a number, a row or a column")]
    NotVector,
    #[error("this has {values} values, for {periods} periods")]
    ShockValueCount { values: usize, periods: usize },
    #[error("this cannot be negative")]
    NegativeVariance,
    #[error("a correlation lies between -1 and 1")]
    CorrelationOutOfRange,
    #[error("no shocks can have these variances and covariances")]
    InvalidCovarianceMatrix,
    #[error("the file has no perfect-foresight run")]
    NoPerfectForesightRun,
    #[error("`perfect_foresight_setup` must come before this")]
    SolverBeforeSetup,
    #[error("a perfect-foresight run is not supported together with `{0}`")]
    PerfectForesightWithPlanner(String),
    #[error("`planner_discount` must be above 0 and at most 1, and this comes to {0}")]
    DiscountOutOfRange(f64),
    #[error("`{0}` must come before the file's first `steady` or result")]
    PlannerTooLate(String),
    #[error("no number lies between these bounds")]
    EmptyBounds,
    #[error("a file's assignments can take at most {limit} operations")]
    TooManyOperations { limit: usize },
    #[error("a file can give at most {limit} values by period")]
    TooManyShockValues { limit: usize },
}
