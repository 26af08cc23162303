//! Something to say, in no language yet.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::words::Words;

/// A message's id, or `id.attribute`, and its arguments. It is displayed in English.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phrase {
    pub(crate) id: String,
    pub(crate) arguments: Vec<(String, Argument)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Argument {
    Text(String),
    /// Text from a card, which a message may be for.
    Card(String),
    /// A number as it is to be printed: English says "1 point", but "1.0 points".
    Digits(String),
    Phrase(Phrase),
}

impl Phrase {
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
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

    /// Whether this is the message `id`, or has it inside.
    pub fn mentions(&self, id: &str) -> bool {
        let within = |(_, argument): &(String, Argument)| matches!(argument, Argument::Phrase(inner) if inner.mentions(id));
        self.id == id || self.arguments.iter().any(within)
    }

    fn with(mut self, name: &str, argument: Argument) -> Self {
        self.arguments.push((name.to_owned(), argument));
        self
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Words::english().say(self))
    }
}
