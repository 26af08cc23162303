//! Errors in the form of a file, which the lexer and the parser find.

/// Why a text does not follow the grammar.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SyntaxError {
    #[error("expected {expected}, but found {found}")]
    Expected { expected: Expected, found: Found },
    #[error("a `;` is missing at the end of this line")]
    MissingSemicolon,
    #[error("this comment has no closing `*/`")]
    UnclosedComment,
    #[error("this block has no `end;`")]
    UnclosedBlock,
    #[error("this MATLAB block has no `end`")]
    UnclosedMatlabBlock,
    #[error("this bracket is never closed")]
    UnclosedBracket,
    #[error("this `end` closes nothing")]
    UnmatchedEnd,
    #[error("this cannot be read as a number")]
    BadNumber,
    #[error("a power of a power can be read in two ways")]
    ChainedPower,
    #[error("the statement `{0}` is not supported")]
    UnknownStatement(String),
    #[error("an `mcp` tag compares a variable with a number")]
    MalformedMcpTag,
    #[error("{quantity} can be at most {limit}")]
    TooLarge { quantity: Quantity, limit: usize },
    #[error("a file can hold at most {limit} names, numbers and signs")]
    TooManyTokens { limit: usize },
    #[error("a name can have at most {limit} characters")]
    NameTooLong { limit: usize },
    #[error("brackets can be nested at most {limit} deep")]
    BracketsTooDeep { limit: usize },
}

/// What the grammar allows at the point of an error.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Expected {
    #[error("`{0}`")]
    Punct(char),
    #[error("a statement")]
    Statement,
    #[error("a number, a name or `(`")]
    Operand,
    #[error("the end of the expression")]
    EndOfExpression,
    #[error("{0}, as a whole number")]
    WholeNumber(Quantity),
    #[error("a name")]
    Name,
    #[error("a name or `;`")]
    NameOrSemicolon,
    #[error("an option")]
    Option,
    #[error("an option or `)`")]
    OptionOrClosingBracket,
    #[error("the name of a tag")]
    TagName,
    #[error("text in quotes")]
    QuotedText,
    #[error("a parameter's name in quotes")]
    QuotedParameterName,
    #[error("the name of a local variable")]
    LocalVariableName,
    #[error("a parameter, or `stderr`")]
    ParameterOrStderr,
    #[error("`var`, `corr` or `end`")]
    ShockEntry,
    #[error("the name of a shock")]
    ShockName,
    #[error("`stderr` or `periods`")]
    StderrOrPeriods,
    #[error("`values`")]
    Values,
    #[error("a value for each of the periods")]
    ValueForEachPeriod,
}

/// What stands at the point of an error.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Found {
    #[error("`{0}`")]
    Token(String),
    #[error("the character U+{:04X}", u32::from(*.0))]
    ControlCharacter(char),
    #[error("the end of the text")]
    EndOfText,
}

/// What a whole number in a file stands for.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Quantity {
    #[error("a lead or lag")]
    LeadOrLag,
    #[error("a period")]
    Period,
    #[error("the number of periods")]
    PeriodCount,
    #[error("a variable's place")]
    VariableIndex,
}
