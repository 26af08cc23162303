//! Errors in the meaning of a file that follows the grammar.

use super::{LoadError, in_words};

/// Why a well-formed statement is wrong, or asks for something that Midlun does not do.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SemanticError {
    // Names.
    #[error("`{0}` has not been declared")]
    Undeclared(String),
    #[error(
        "{} have not been declared{}",
        in_words(.names, true),
        if *.more > 0 { format!(", nor have {} more", .more) } else { String::new() }
    )]
    SeveralUndeclared { names: Vec<String>, more: usize },
    #[error("the name `{0}` is already in use")]
    Redeclared(String),
    /// The keyword is the declaration that the name would need, such as `varexo`.
    #[error("`{name}` is not declared under `{keyword}`")]
    NotDeclaredAs { name: String, keyword: &'static str },
    #[error("`{0}` must be declared under `parameters` first")]
    MatlabVariableInModel(String),
    #[error("`{0}` exists only inside the model block")]
    LocalOutsideModel(String),
    #[error("`{0}` cannot have a lead or lag here; is a `*` missing?")]
    MisplacedLeadOrLag(String),
    // Assignments.
    #[error("outside a block, only a parameter can be given a value, and `{0}` is not one")]
    AssignedOutsideBlock(String),
    #[error("in `{block}`, only a variable can be given a value, and `{name}` is not one")]
    AssignedInValuesBlock { block: String, name: String },
    #[error(
        "in `steady_state_model`, only an endogenous variable or a parameter can be given a \
         value, and `{0}` is not one"
    )]
    AssignedInSteadyStateModel(String),
    #[error("history ends in period 0")]
    HistoryAfterPeriodZero,
    #[error("`{0}` cannot be estimated in this way")]
    CannotBeEstimated(String),
    #[error("this must be another shock")]
    SecondShockNeeded,
    #[error("periods count upwards from 1")]
    BadPeriodRange,
    #[error("`Sigma_e` must be the upper or the lower triangle of a matrix for {shocks} shocks")]
    NotTriangular { shocks: usize },
    #[error("`{path}` cannot be loaded: {cause}")]
    CannotLoad { path: String, cause: LoadError },
    // Functions.
    #[error("the function `{0}` is not supported")]
    UnsupportedFunction(String),
    #[error("`{0}` is a function in a MATLAB file, which is not run")]
    ExternalFunction(String),
    #[error("the function `{0}` cannot stand in an equation")]
    FunctionNotAllowedInModel(&'static str),
    #[error("`{0}` takes one argument")]
    TakesOneArgument(&'static str),
    #[error("`{0}` takes two arguments")]
    TakesTwoArguments(&'static str),
    #[error("`{0}` takes one argument, or three")]
    TakesOneOrThreeArguments(&'static str),
    // The model as a whole.
    #[error("the file has no `model;` block")]
    NoModelBlock,
    #[error(
        "a model needs one equation for each variable (equations: {equations}, endogenous \
         variables: {variables})"
    )]
    EquationCount { equations: usize, variables: usize },
    #[error("each equation tagged `static` needs one tagged `dynamic`")]
    UnpairedStaticEquation,
    #[error("OccBin's tag `{0}` is not supported")]
    OccbinTag(String),
    #[error("this turns `steady_state_model` off; leave that block out instead")]
    SteadyStateModelTurnedOff,
    // Commands.
    #[error("`{0}` is not supported")]
    UnsupportedStatement(String),
    #[error("the option `{0}` is not supported")]
    UnsupportedOption(String),
    #[error("`{option}` must be a whole number from 1 to {limit}")]
    OptionOutOfRange { option: String, limit: usize },
    #[error("`{0}` is not supported together with `{1}`")]
    NotTogether(&'static str, &'static str),
    #[error("the number of periods is missing")]
    MissingPeriods,
    // Optimal policy.
    #[error("`{command}` needs `{needed}`")]
    CommandNeeds { command: String, needed: &'static str },
    #[error("a file can have only one `{0}`")]
    Repeated(String),
    #[error("`{command}` cannot be in the same file as `{other}`")]
    ConflictingPolicies { command: String, other: String },
    #[error("`planner_objective` is supported only if it is quadratic, and this one is not")]
    ObjectiveNotQuadratic,
    #[error(
        "`planner_objective` can have only parameters and this period's endogenous variables, \
         and this is neither"
    )]
    NotAllowedInObjective,
    #[error("`{0}` is supported only in a linear model, and this equation is not linear")]
    PolicyInNonlinearModel(String),
    #[error("{feature} is not supported together with `{command}`")]
    NotWithPlanner { feature: &'static str, command: String },
    #[error(
        "`{command}` needs one equation fewer than there are variables for each instrument \
         (equations: {equations}, endogenous variables: {variables}, instruments: {instruments})"
    )]
    InstrumentCount { command: String, equations: usize, variables: usize, instruments: usize },
    #[error("`{0}` is not listed under `osr_params`")]
    NotRuleCoefficient(String),
    #[error("`steady_state_model` sets `{0}`, so `osr` cannot choose it")]
    ComputedRuleCoefficient(String),
    #[error("`osr` can choose at most {limit} parameters")]
    TooManyRuleCoefficients { limit: usize },
    // MATLAB code.
    #[error("the MATLAB code `{0}` is not run, and skipping it could change the answer")]
    MatlabMayChangeResult(String),
    #[error("the MATLAB code `{0}` is not run, and it would stop the file")]
    MatlabWouldStop(String),
    #[error("`{statement}` stands within MATLAB's `{block}`, which is not run")]
    InsideMatlabBlock { statement: String, block: String },
    #[error("a MATLAB function cannot be called from here")]
    MatlabCallInSteadyStateModel,
    #[error("`{0}` has no value that can be computed")]
    UnknownMatlabValue(String),
    #[error("of Dynare's own results, only `oo_.steady_state(N)` can be read")]
    UnsupportedResultField,
    #[error("variables are counted from 1")]
    ZeroVariableIndex,
    // Limits.
    #[error("a model can have at most {limit} equations, and as many shocks and parameters")]
    TooManyDeclarations { limit: usize },
    #[error("with their local variables written out, the equations can have at most {limit} terms")]
    TooManyTerms { limit: usize },
    #[error("a file can have at most {limit} commands")]
    TooManyCommands { limit: usize },
}
