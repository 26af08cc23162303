//! Errors in loading values from another file.

/// Why a file's values cannot be loaded. It is displayed after the file's name.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum LoadError {
    #[error("{0}")]
    Unreadable(String),
    #[error("its line {line} is not a row of numbers as long as the first")]
    NotRowOfNumbers { line: usize },
    #[error("its line {line} is not a name and a number")]
    NotNameAndValue { line: usize },
    #[error("it would replace Dynare's own `{0}`")]
    DynareVariable(String),
    #[error("an earlier line writes it, and that line is not run")]
    WrittenBySkippedCode,
    #[error("a model can load files at most {limit} times")]
    TooManyLoads { limit: usize },
    #[error("a model can load at most {limit} numbers")]
    TooManyNumbers { limit: usize },
}
