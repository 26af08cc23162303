//! What a file says about optimal policy: a planner's problem, or a simple rule to be optimised.

use midlun_api::Span;

use super::expr::Expr;

/// A planner, who sets the instruments in place of a policy rule. The model is linear, and has one
/// equation fewer than it has variables for each instrument.
#[derive(Clone, Debug)]
pub struct Planner {
    pub regime: Regime,
    /// The first command that asks for the planner, and the span of that word.
    pub command: String,
    pub span: Span,
    /// The endogenous variables under `instruments`. Commitment can do without the list.
    pub instruments: Vec<usize>,
    /// A quadratic in this period's endogenous variables.
    pub(crate) objective: Expr,
    pub objective_span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regime {
    /// The planner keeps its promises, as under `ramsey_model`.
    Commitment,
    /// The planner chooses afresh in each period, as under `discretionary_policy`.
    Discretion,
}

/// The command `osr`, which asks for the optimal coefficients of a simple rule.
#[derive(Clone, Debug)]
pub struct SimpleRule {
    /// The parameters under `osr_params`.
    pub coefficients: Vec<usize>,
    /// The span of the word `osr`.
    pub span: Span,
    /// The command's index in the script.
    pub(crate) statement: usize,
}
