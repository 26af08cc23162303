//! Everything that can be wrong with a scenario, a link or a model, in words for its user.

use std::fmt;

use midlun_modfile::{find_name, nearest_name};
use midlun_words::Phrase;

use crate::news::Event;
use crate::scenario::Scenario;

/// The message for a rate that is known to be held, and has left no solution.
pub const TRAPPED: &str = "too-large-held";

/// It is displayed in English. [`Error::phrase`] lets it be said in any language.
#[derive(Clone, Debug, PartialEq)]
pub enum Error {
    Unknown {
        kind: &'static str,
        typed: String,
        nearest: Option<String>,
    },
    NotANumber(String),
    /// `what` is a message, or else the words themselves.
    OutOfRange {
        what: &'static str,
        low: usize,
        high: usize,
        given: String,
    },
    /// A fault in a file, for its author: in English, and laid out with its place.
    File(String),
    /// A request that is well formed, but cannot be met.
    Refused(Phrase),
    TooLarge {
        held_rate: bool,
    },
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn phrase(&self) -> Phrase {
        match self {
            Self::Unknown { kind, typed, nearest } => {
                let unknown = Phrase::new("unknown-name").text("kind", *kind).text("typed", typed);
                match nearest {
                    Some(name) => {
                        Phrase::new("nearest-name").phrase("unknown", unknown).text("name", name)
                    }
                    None => unknown,
                }
            }
            Self::NotANumber(typed) if typed.trim().is_empty() => Phrase::new("missing-number"),
            Self::NotANumber(typed) => Phrase::new("not-a-number").text("typed", typed),
            Self::OutOfRange { what, low, high, given } => Phrase::new("out-of-range")
                .phrase("what", Phrase::new(*what))
                .number("low", low)
                .number("high", high)
                .text("given", given),
            Self::File(fault) => Phrase::new("fault-in-file").text("fault", fault),
            Self::Refused(phrase) => phrase.clone(),
            Self::TooLarge { held_rate } => {
                Phrase::new(if *held_rate { TRAPPED } else { "too-large" })
            }
        }
    }

    pub(crate) fn too_large(events: &[Event]) -> Self {
        Self::TooLarge { held_rate: events.iter().any(Event::suspends_rule) }
    }

    /// Adds the parameters that `scenario` changes, if it does.
    pub(crate) fn blame_parameters(self, scenario: &Scenario) -> Self {
        if scenario.set.is_empty() {
            return self;
        }
        let changes = scenario.changes().collect::<Vec<String>>().join(", ");
        Phrase::new("with-parameters")
            .phrase("cause", self.phrase())
            .text("changes", changes)
            .into()
    }
}

impl From<Phrase> for Error {
    fn from(phrase: Phrase) -> Self {
        Self::Refused(phrase)
    }
}

impl From<midlun_data::Error> for Error {
    fn from(error: midlun_data::Error) -> Self {
        error.0.into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrase().fmt(out)
    }
}

impl std::error::Error for Error {}

/// Where `typed` stands among `names`, in any letter case, or an error with the nearest of them.
pub fn find<'a>(
    kind: &'static str,
    typed: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Result<usize> {
    let names: Vec<&str> = names.into_iter().collect();
    find_name(typed.trim(), &names).ok_or_else(|| Error::Unknown {
        kind,
        typed: quotable(typed),
        nearest: nearest_name(typed, names).map(str::to_owned),
    })
}

/// A user's text, cut short and with no control characters, so that a message can quote it.
pub fn quotable(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
