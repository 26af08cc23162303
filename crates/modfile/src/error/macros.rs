//! Errors of the macro processor.

/// Why the macros of a file cannot be expanded.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum MacroError {
    #[error("expected {expected}, found `{found}`")]
    Expected { expected: MacroExpected, found: String },
    #[error("expected {0}, but the macro ends here")]
    UnexpectedEnd(MacroExpected),
    #[error("this string has no closing `\"` on its line")]
    UnclosedString,
    #[error("an exponent in a macro must be written with `e`")]
    BadExponent,
    #[error("this `{0}` could be read in two ways")]
    AmbiguousOperator(&'static str),
    #[error("expected `NAME in ARRAY` before `when`")]
    MalformedFilter,
    #[error("expected a name for the loop's variable")]
    MalformedLoopVariable,
    #[error("expected `@#define NAME = VALUE`")]
    MalformedDefine,
    #[error("`@#{0}` is not supported")]
    UnsupportedDirective(String),
    #[error("`@#else` takes no condition")]
    ElseWithCondition,
    #[error("this condition has no `@#endif`")]
    UnclosedIf,
    #[error("this loop has no `@#endfor`")]
    UnclosedFor,
    #[error("this `@#{directive}` has no `@#{opener}` of its own")]
    UnmatchedDirective { directive: String, opener: &'static str },
    /// The file stops itself with `@#error`, and this is its message.
    #[error("{0}")]
    ErrorDirective(String),
    /// The reason is the one that the [`crate::IncludeLoader`] gave.
    #[error("`{path}` cannot be included: {reason}")]
    CannotInclude { path: String, reason: String },
    #[error("`{0}` includes itself")]
    IncludeCycle(String),
    #[error("the macro variable `{0}` is not defined")]
    UndefinedVariable(String),
    #[error("the macro function `{0}` is not defined")]
    UndefinedFunction(String),
    #[error("this `{0}` has a namesake, which Dynare would take")]
    ShadowedVariable(String),
    #[error("`{0}` is a built-in function")]
    RedefinedBuiltin(String),
    #[error("`{0}` is not supported in a macro")]
    UnsupportedFunction(String),
    #[error("`{0}` takes one name")]
    TakesOneName(String),
    #[error("`{0}` takes 1 or 3 arguments")]
    TakesOneOrThreeArguments(String),
    #[error("`{function}` takes {expected} argument{}", if *.expected == 1 { "" } else { "s" })]
    ArgumentCount { function: String, expected: usize },
    #[error("expected {expected}, found {found}")]
    WrongType { expected: MacroExpected, found: MacroType },
    #[error("`{operator}` does not work on {left} and {right}")]
    OperandTypes { operator: String, left: MacroType, right: MacroType },
    #[error("each item must be a tuple of {0} values")]
    TupleLength(usize),
    /// The argument is the index, as the macro language prints it.
    #[error("there is no item {0}")]
    IndexOutOfRange(String),
    #[error("this cuts a letter in two")]
    IndexSplitsCharacter,
    #[error("the power of an array must be a whole number, 1 or more")]
    BadArrayPower,
    #[error("this string does not hold a number")]
    StringIsNotNumber,
    // The rest are limits. The argument of each is the most that is allowed.
    #[error("the macros take too much work to expand")]
    TooMuchWork,
    #[error("the expanded text is longer than {0} bytes")]
    TextTooLong(usize),
    #[error("directives are nested more than {0} deep")]
    BlocksTooDeep(usize),
    #[error("this expression is nested more than {0} deep")]
    ExpressionTooDeep(usize),
    #[error("calls and expressions are nested more than {0} deep")]
    CallsTooDeep(usize),
    #[error("this value is nested more than {0} deep")]
    ValueTooDeep(usize),
    #[error("this macro has more than {0} tokens")]
    TooManyTokens(usize),
    #[error("this name is longer than {0} bytes")]
    NameTooLong(usize),
    #[error("this holds more than {0} items")]
    TooManyItems(usize),
    #[error("this string is longer than {0} bytes")]
    StringTooLong(usize),
    #[error("includes are nested more than {0} deep")]
    IncludesTooDeep(usize),
    #[error("files are included more than {0} times")]
    TooManyIncludes(usize),
    #[error("there are more than {0} include paths")]
    TooManyIncludePaths(usize),
    #[error("this path is longer than {0} bytes")]
    PathTooLong(usize),
}

/// The token or the type of value that the macro processor needed.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum MacroExpected {
    #[error("`{0}`")]
    Token(&'static str),
    #[error("a name")]
    Name,
    #[error("a value")]
    Value,
    #[error("the end of the line")]
    EndOfLine,
    #[error("{0}")]
    Type(MacroType),
    #[error("a boolean or a number")]
    Condition,
    #[error("an array or a string before `[`")]
    Indexable,
    #[error("an array, a tuple or a string")]
    Sequence,
    #[error("a single item to cast")]
    SingleItem,
}

/// The type of a value in the macro language.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum MacroType {
    #[error("a boolean")]
    Boolean,
    #[error("a number")]
    Real,
    #[error("a string")]
    String,
    #[error("a tuple")]
    Tuple,
    #[error("an array")]
    Array,
}
