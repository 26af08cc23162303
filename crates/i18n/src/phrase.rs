//! A message with its arguments, before it is put into any language.

use serde::{Deserialize, Serialize};

/// A message's id, or `id.attribute`, and its arguments. It is displayed in English.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    pub(crate) id: String,
    pub(crate) arguments: Vec<(String, Argument)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Argument {
    Text(String),
    /// Text from a card, which a language may translate.
    Card(String),
    /// A number as it is to be printed: English says "1 point", but "1.0 points".
    Digits(String),
    Phrase(Phrase),
}

impl Phrase {
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
    }

    /// The message's id. It is for tests: other code tells errors apart by their kind.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Text to print as it is, or a key for the message to select by.
    #[must_use]
    pub fn text(self, name: &str, text: impl Into<String>) -> Self {
        self.with(name, Argument::Text(text.into()))
    }

    /// Text from a model's card or file, which is translated if the language has it.
    #[must_use]
    pub fn card(self, name: &str, text: impl Into<String>) -> Self {
        self.with(name, Argument::Card(text.into()))
    }

    /// A number that is not negative, printed with the decimals that it has here.
    #[must_use]
    pub fn number(self, name: &str, digits: impl ToString) -> Self {
        self.with(name, Argument::Digits(digits.to_string()))
    }

    #[must_use]
    pub fn phrase(self, name: &str, inner: Self) -> Self {
        self.with(name, Argument::Phrase(inner))
    }

    fn with(mut self, name: &str, argument: Argument) -> Self {
        self.arguments.push((name.to_owned(), argument));
        self
    }
}
