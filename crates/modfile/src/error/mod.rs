//! Errors and notes about a `.mod` file, as typed values.
//!
//! Each stage reports a [`SpannedError`], which holds only a range of bytes and so is cheap to make
//! and to drop. It becomes an [`Error`], with a file, a line and a column, when it leaves the crate.

mod hint;
mod load;
mod macros;
mod note;
mod runtime;
mod semantic;
mod syntax;

use std::fmt;

use midlun_api::{Place, Span};

pub use hint::Hint;
pub use load::LoadError;
pub use macros::{MacroError, MacroExpected, MacroType};
pub use note::{IgnoredOption, Note, NoteKind};
pub use runtime::RuntimeError;
pub use semantic::SemanticError;
pub use syntax::{Expected, Found, Quantity, SyntaxError};

/// What is wrong with a file, where, and what might mend it.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    kind: Box<ErrorKind>,
    hint: Option<Hint>,
    place: Box<Place>,
}

/// What is wrong, grouped by the stage that finds it. It is displayed without a place or a hint.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ErrorKind {
    #[error(transparent)]
    Macro(#[from] MacroError),
    #[error(transparent)]
    Syntax(#[from] SyntaxError),
    #[error(transparent)]
    Semantic(#[from] SemanticError),
    #[error(transparent)]
    Runtime(#[from] RuntimeError),
}

/// An error at a range of bytes, in a text that the error does not name.
#[derive(Clone, Debug, PartialEq)]
pub struct SpannedError {
    pub span: Span,
    kind: Box<ErrorKind>,
    hint: Option<Hint>,
}

pub(crate) type Result<T> = std::result::Result<T, SpannedError>;

impl Error {
    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    pub fn hint(&self) -> Option<&Hint> {
        self.hint.as_ref()
    }

    /// Where the author wrote the offending text, which may be in an included file.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// This error, with `hint` in place of any hint that it had.
    #[must_use]
    pub fn with_hint(self, hint: Hint) -> Self {
        Self { hint: Some(hint), ..self }
    }

    /// Whether [`crate::ModFile::calibrate_with_solver`] would get past this error.
    pub fn needs_steady_state(&self) -> bool {
        *self.kind == ErrorKind::Runtime(RuntimeError::NeedsSteadyState)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hint = self.hint.as_ref().map(|hint| hint as &dyn fmt::Display);
        out.write_str(&format_error(&self.place, &self.kind, hint))
    }
}

impl std::error::Error for Error {}

impl SpannedError {
    pub(crate) fn new(span: Span, kind: impl Into<ErrorKind>) -> Self {
        Self { span, kind: Box::new(kind.into()), hint: None }
    }

    pub fn kind(&self) -> &ErrorKind {
        &self.kind
    }

    /// This error with its line and column in `text`, which is the content of `file`.
    pub fn in_file(self, file: &str, text: &str) -> Error {
        let place = Place::new(file, text, &self.span);
        self.at(place)
    }

    pub(crate) fn at(self, place: Place) -> Error {
        Error { kind: self.kind, hint: self.hint, place: Box::new(place) }
    }

    #[must_use]
    pub(crate) fn with_hint(self, hint: Hint) -> Self {
        Self { hint: Some(hint), ..self }
    }

    /// Adds a hint only if the error has none.
    #[must_use]
    pub(crate) fn or_hint(self, hint: impl FnOnce() -> Hint) -> Self {
        Self { hint: self.hint.or_else(|| Some(hint())), ..self }
    }

    /// Replaces the hint with "did you mean" if there is a name to offer.
    #[must_use]
    pub(crate) fn with_suggestion(self, name: Option<&str>) -> Self {
        match name {
            Some(name) => self.with_hint(Hint::DidYouMean(name.to_owned())),
            None => self,
        }
    }
}

/// The layout of every error in a `.mod` file: the place and the message, the quoted line, and the
/// hint. Other crates use it for their own errors about a model.
pub fn format_error(
    place: &Place,
    message: &dyn fmt::Display,
    hint: Option<&dyn fmt::Display>,
) -> String {
    let hint = hint.map(|hint| format!("\n  hint: {hint}")).unwrap_or_default();
    format!("{place}: {message}{}{hint}", place.quotation())
}

/// The items as a list in words. Names stand between backticks.
pub fn in_words(items: &[impl fmt::Display], are_names: bool) -> String {
    let quote = if are_names { "`" } else { "" };
    let mut words = Vec::from_iter(items.iter().map(|item| format!("{quote}{item}{quote}")));
    let last = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} and {last}", words.join(", ")) }
}

/// The start of `text`, short enough for a message to quote.
pub(crate) fn excerpt(text: &str) -> String {
    const MAX_LENGTH: usize = 40;
    let shown = text.chars().take(MAX_LENGTH).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(MAX_LENGTH).map(|_| '…')).collect()
}
