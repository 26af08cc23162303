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
    /// An id, and the card's label for it.
    Name(String, String),
    Names(Vec<(String, String)>),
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

    /// A model, or a part of one. [`crate::Words`] says the card's `label`, as the screens do. When
    /// the phrase is displayed, as it is by the command, it has the `id` that a user would type.
    #[must_use]
    pub fn name(self, name: &str, id: &str, label: &str) -> Self {
        self.with(name, Argument::Name(id.to_owned(), label.to_owned()))
    }

    /// A list of ids with their labels, each said as by [`Self::name`] and between backquotes.
    #[must_use]
    pub fn names(self, name: &str, ids_and_labels: &[(String, String)]) -> Self {
        self.with(name, Argument::Names(ids_and_labels.to_vec()))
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

    /// The phrase with each name's id in place of its label.
    pub(crate) fn with_ids(mut self) -> Self {
        for (_, argument) in &mut self.arguments {
            match argument {
                Argument::Name(id, label) => label.clone_from(id),
                Argument::Names(all) => all.iter_mut().for_each(|(id, label)| label.clone_from(id)),
                Argument::Phrase(inner) => *inner = inner.clone().with_ids(),
                Argument::Text(_) | Argument::Card(_) | Argument::Digits(_) => {}
            }
        }
        self
    }

    /// Whether `said`, which is this phrase in some language, opens with the text of an argument.
    pub(crate) fn opens_with_argument(&self, said: &str) -> bool {
        self.arguments.iter().any(|(_, argument)| match argument {
            Argument::Text(text) | Argument::Card(text) | Argument::Name(_, text) => {
                let rest = said.strip_prefix(text.as_str());
                rest.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
            }
            Argument::Phrase(inner) => inner.opens_with_argument(said),
            Argument::Digits(_) | Argument::Names(_) => false,
        })
    }

    fn with(mut self, name: &str, argument: Argument) -> Self {
        self.arguments.push((name.to_owned(), argument));
        self
    }
}
