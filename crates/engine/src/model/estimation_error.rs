//! The mistakes that a card's `[estimation]` and `[var]` tables can have.

use midlun_api::{Diagnostic, DiagnosticKind, MAX_CHANNELS};
use midlun_i18n::Phrase;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(super) enum EstimationCardError {
    #[error("`from` must come before `to`")]
    SpanBackwards,
    #[error("a card can estimate only a file with `model(linear)`")]
    NonlinearModel,
    #[error("a card cannot estimate a model with `STEADY_STATE`")]
    SteadyStateOperator,
    #[error("a file with a planner, or with `osr`, cannot be estimated")]
    OptimalPolicy,
    #[error("a file with correlated shocks cannot be estimated")]
    CorrelatedShocks,
    #[error("it needs from 1 to {shocks} observables, since the model has {shocks} random shocks")]
    ObservableCount { shocks: usize },
    #[error("this name is taken")]
    DuplicateObservable,
    #[error("no observable has this name")]
    UnknownObservable,
    #[error("this may have no lead")]
    LeadInObservable,
    #[error("write the names of raw series, with * or / between them")]
    MalformedSeries,
    #[error("this needs a `lever` of its own")]
    MissingInstrument,
    #[error("`lever`, `change_of` and `exponential` are only for least squares")]
    OnlyForLeastSquares,
    #[error("it needs at least one prior")]
    NoPriors,
    #[error("this parameter has a prior already")]
    DuplicatePrior,
    #[error("`steady_state_model` sets this parameter")]
    SetBySteadyState,
    #[error(
        "a prior needs a `mean` and an `sd` that its shape can have, or if it is uniform, a rising `range`"
    )]
    ImpossiblePrior,
    #[error("a t prior needs a `mode` on its side of zero, and a `scale` above 0")]
    ImpossibleTPrior,
    #[error("least squares take no priors")]
    PriorsWithLeastSquares,
    #[error("least squares need a model with no leads")]
    LeadWithLeastSquares,
    #[error("write `constant`, `trend`, or a quarter such as 2008Q4")]
    UnknownDeterministicTerm,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub(super) enum VarCardError {
    #[error("a `var` needs an `estimation`")]
    NoEstimation,
    #[error("a VAR has 1 to {max_lags} lags and 1 to {max_equations} equations")]
    Size { max_lags: usize, max_equations: usize },
    #[error("in this VAR, `{key}` must be above 0")]
    NotPositive { key: &'static str },
    #[error("in this VAR, `{key}` must be 0 or more")]
    Negative { key: &'static str },
    #[error("in this VAR, `{key}` must be a number")]
    NotFinite { key: &'static str },
    #[error("a name is made of letters, digits and `_`, and starts with a letter")]
    MalformedName,
    #[error("this parameter is in none of the VAR's equations")]
    UnusedParameter,
    #[error("write this with names, numbers, brackets and + - * / ^")]
    MalformedFormula,
    #[error("the observables are the VAR's series, in the order of its equations")]
    ObservablesOutOfOrder,
    #[error(
        "this is a sum of the VAR's series, each times a coefficient, with no constant, lead or lag"
    )]
    NotALinearCombination,
    #[error("a series cannot depend on itself in the same quarter")]
    DependsOnItself,
    #[error("a foreign series cannot depend on a domestic one")]
    ForeignDependsOnDomestic,
    #[error("each of a VAR's shocks has one lever, and is `held` or `held-rate`")]
    UnsupportedShock,
    #[error("one force has no groups, and takes what the others leave")]
    NoRemainderForce,
    #[error("its colour is from 0 to {MAX_CHANNELS}")]
    ColourOutOfRange,
    #[error("this group belongs to a force already")]
    GroupInTwoForces,
}

/// Puts `subject` and a colon before `error`, for a mistake that lies in a whole file or equation and so
/// has no line to quote. The error keeps its places, and its kind if it has a particular one.
pub(crate) fn prefixed(subject: &str, error: Diagnostic) -> Diagnostic {
    let mut error = error.within(Phrase::new("fault-at").text("place", subject).text("quote", ""));
    if error.kind == DiagnosticKind::General {
        error.kind = DiagnosticKind::FileMistake;
    }
    error
}

impl From<EstimationCardError> for Diagnostic {
    fn from(error: EstimationCardError) -> Self {
        Self::file_mistake(error)
    }
}

impl From<VarCardError> for Diagnostic {
    fn from(error: VarCardError) -> Self {
        Self::file_mistake(error)
    }
}
