//! Advice that follows an error.

use midlun_api::syntax::UnsupportedFeature;

use super::in_words;

/// What might mend an error.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Hint {
    #[error("did you mean `{0}`?")]
    DidYouMean(String),
    /// Each item reads as "`kappa` for `kapa`".
    #[error("did you mean {}?", in_words(.0, false))]
    DidYouMeanEach(Vec<String>),
    #[error("these are: {}", .0.join(", "))]
    Supported(Vec<&'static str>),
    #[error("{}", workaround(*.0))]
    Workaround(UnsupportedFeature),
    // Macros.
    #[error("a loop is still open: close it with `@#endfor`")]
    CloseLoop,
    #[error("a condition is still open: close it with `@#endif`")]
    CloseCondition,
    #[error("the circle is `{}`", .0.join("`, `"))]
    IncludeCycle(Vec<String>),
    #[error("look for a loop or an array that is far larger than was meant")]
    LookForLargeLoop,
    #[error("set it with `@#define`")]
    DefineVariable,
    #[error("give the function's parameter a name that is used nowhere else")]
    RenameFunctionParameter,
    #[error("this happened within `{0}`")]
    InsideFunction(String),
    #[error("add brackets")]
    AddBrackets,
    #[error("a macro string stands in double quotes")]
    UseDoubleQuotes,
    #[error("a directive ends without a semicolon")]
    DropSemicolon,
    #[error("a comment after a directive starts with `//`")]
    UseSlashComment,
    #[error("to compare two values, write `==`")]
    UseDoubleEquals,
    #[error("within a macro, write a variable without `@{{…}}`")]
    DropSubstitution,
    #[error("items are counted from 1, and there are {0}")]
    ItemCount(usize),
    #[error("a string is indexed by bytes, and a letter outside ASCII takes several")]
    StringsIndexBytes,
    #[error("put a single item in `[…]` to make an array of it")]
    WrapInArray,
    #[error("put `(string)` before a value to make a string of it")]
    CastToString,
    #[error("to join conditions, write `{0}{0}`")]
    UseLogicalOperator(String),
    // Syntax and meaning.
    #[error(
        "outside comments and quotes only plain letters and signs can stand; text from a PDF \
         often has others"
    )]
    AsciiOnly,
    #[error("write decimals with a point")]
    UseDecimalPoint,
    #[error("write `(a^b)^c` or `a^(b^c)`")]
    BracketPowers,
    #[error("write `y(-1)`, `y` and `y(+1)`, with no `t`; or is a `*` missing?")]
    LeadAndLagForm,
    #[error("as in `[mcp='i > 0']`")]
    McpTagForm,
    #[error("write each variable as it is to be solved, relative to its trend")]
    Detrend,
    #[error("`{0}` appears in no equation")]
    UnusedVariable(String),
    /// `alternatives` counts the other variables that could be left over in place of these.
    #[error(
        "no equation {} {}",
        if *.alternatives == 0 { "determines" } else { "is left to determine" },
        in_words(.names, true)
    )]
    UndeterminedVariables { names: Vec<String>, alternatives: usize },
    #[error("equations {} have only {} to determine between them", in_words(.0, false), in_words(.1, true))]
    CompetingEquations(Vec<usize>, Vec<String>),
    #[error("once each variable has an equation, number {} is left over", in_words(.0, false))]
    SpareEquations(Vec<usize>),
    #[error("write the function out in the equations")]
    WriteOutFunction,
    #[error("a variable's starting value belongs in an `initval` block")]
    UseInitval,
    #[error("write its equations out, or give guesses in `initval` and leave this block out")]
    WriteOutSteadyState,
    #[error(
        "give one value for each period or range of periods, with any sum or product in \
         brackets"
    )]
    OneValuePerRange,
    #[error("add `(periods=200)`")]
    AddPeriods,
    #[error(
        "`if` and `for` are followed where plain assignments give their values, and a loop only \
         if it is short"
    )]
    UseKnownCondition,
    #[error("give parameters their values in plain assignments, or turn the line into a comment")]
    UsePlainAssignments,
    // Optimal policy.
    #[error("write it as a sum of squares and products of variables, as in `pi^2 + 0.25*y^2`")]
    QuadraticForm,
    #[error("give it a variable and an equation of its own, as in `dr = r - r(-1);`")]
    DefineObjectiveVariable,
    #[error("write the model in deviations from its steady state, to first order")]
    Linearise,
    #[error("leave the policy rule out: the planner takes its place")]
    DropPolicyRule,
    // Values.
    #[error("a file is read from the top, so give it one on an earlier line")]
    AssignEarlier,
    #[error("assign it before the model is solved, as in `{0} = 0.5;`")]
    AssignParameter(String),
    #[error("the answer needs `{0}`, so give that in a plain assignment")]
    AssignMatlabVariable(String),
    #[error("look for a division by zero, or the log or root of a negative number")]
    LookForUndefinedOperation,
    #[error("matrices are not supported, nor lists of more than {limit}")]
    VectorsOnly { limit: usize },
    #[error(
        "a covariance cannot exceed the product of the standard errors, and at most {limit} \
         shocks can be correlated"
    )]
    CovarianceBounds { limit: usize },
    #[error("ask for one with `perfect_foresight_setup(periods=200); perfect_foresight_solver;`")]
    AddPerfectForesightCommands,
    /// A caller adds this hint, with the names of the parameters that a user has set.
    #[error("check the value that you gave {}", .0.join(", "))]
    CheckOverrides(Vec<String>),
}

/// What to write in place of a feature that is not supported.
fn workaround(feature: UnsupportedFeature) -> &'static str {
    match feature {
        UnsupportedFeature::RamseyConstraints => {
            "write the planner's first-order conditions as equations, with an `mcp` tag for the bound"
        }
        UnsupportedFeature::OccbinConstraints => {
            "write the bound with `max` or `min`, in a perfect-foresight run"
        }
        UnsupportedFeature::OccbinSimulation => "a perfect-foresight run respects `max` and `min`",
        UnsupportedFeature::ValuesFromFile => "write the values in the file itself",
        UnsupportedFeature::Homotopy => {
            "give the last values themselves; the search takes steps of its own"
        }
        UnsupportedFeature::TrendVariables => "write each variable relative to its trend",
        UnsupportedFeature::ModelTransformation => "write out the model that is to be solved",
    }
}
