//! Errors and notes, which stay values until the command or the page puts them into words.

mod names;
mod place;

use std::fmt;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

pub use names::{find, find_name, nearest_name, quotable, similar_name};
pub use place::{Place, Span};

/// An error, or a note beside a result. It is displayed in English, and [`Self::phrase`] lets it be
/// said in any language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub kind: DiagnosticKind,
    /// The places in files that the message names, in the order that it names them.
    pub places: Vec<Place>,
    /// The message's id and its arguments.
    message: Phrase,
}

/// What a caller may need to know about a [`Diagnostic`], so that it never has to read the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DiagnosticKind {
    /// No caller treats this one differently from any other.
    General,
    /// A model, a card, a guide or a scenario file has a mistake for its author to mend.
    FileMistake,
    /// A model has its steady state in a MATLAB file, and could be solved from its guesses instead.
    MatlabSteadyState,
    /// A file could not be read at all.
    FileMissing,
    UnknownName,
    NotANumber,
    OutOfRange,
    /// No path of the economy fits so large a shock.
    ShockTooLarge,
    /// No path fits, and a policy rate that is known to be held may be the reason.
    HeldRateTooLong,
    /// The model has many stable solutions.
    Indeterminate,
    /// The model has no stable solution.
    Explosive,
    /// The pinned scenario cannot be solved, so no change to the current one would help.
    PinnedUnsolved,
    /// None of the card's splits serves the variable.
    NoSplit,
    /// A link to Explain asks for more than Explain can show, so it is one for the Lab.
    LinkNeedsLab,
    /// A table's numbers can be read with either decimal mark.
    DecimalMarkUnknown,
    /// A table has no column for a series that the model needs.
    SeriesMissing,
    /// A series has too few values in the sample.
    SeriesSparse,
    /// A note that a series has gaps or an outlier, or was left out.
    SeriesCaveat,
    SampleTooShort,
    /// A note that an estimation's chains have not converged.
    NotConverged,
    /// A note that results may be wrong or out of date, which must stand out.
    Doubt,
    /// A note that a channel has a link which its model's equations no longer have.
    StaleLink,
    /// The user stopped the request.
    Stopped,
    /// The worker could not start, or has crashed.
    WorkerBroken,
}

pub type Result<T, E = Diagnostic> = std::result::Result<T, E>;

impl Diagnostic {
    pub fn new(kind: DiagnosticKind, message: Phrase) -> Self {
        Self { kind, places: Vec::new(), message }
    }

    /// A mistake in a file. Such messages are for the file's author, and are only in English.
    pub fn file_mistake(mistake: impl fmt::Display) -> Self {
        let message = Phrase::new("fault-in-file").text("fault", mistake.to_string());
        Self::new(DiagnosticKind::FileMistake, message)
    }

    /// `typed` is not the name of any `category` of thing, such as a shock or a variable.
    pub fn unknown_name(category: &str, typed: &str, nearest: Option<&str>) -> Self {
        let unknown =
            Phrase::new("unknown-name").text("kind", category).text("typed", quotable(typed));
        let message = match nearest {
            Some(name) => Phrase::new("nearest-name").phrase("unknown", unknown).text("name", name),
            None => unknown,
        };
        Self::new(DiagnosticKind::UnknownName, message)
    }

    pub fn not_a_number(typed: &str) -> Self {
        let typed = quotable(typed);
        let message = if typed.trim().is_empty() {
            Phrase::new("missing-number")
        } else {
            Phrase::new("not-a-number").text("typed", typed)
        };
        Self::new(DiagnosticKind::NotANumber, message)
    }

    /// `given` is not a whole number from `low` to `high`. The message `what` names the number.
    pub fn out_of_range(what: &str, low: usize, high: usize, given: &str) -> Self {
        let message = Phrase::new("out-of-range")
            .phrase("what", Phrase::new(what))
            .number("low", low)
            .number("high", high)
            .text("given", quotable(given));
        Self::new(DiagnosticKind::OutOfRange, message)
    }

    pub fn phrase(&self) -> &Phrase {
        &self.message
    }

    pub fn into_phrase(self) -> Phrase {
        self.message
    }

    /// Wraps the message in `context`, as its argument `cause`. The kind and the places stay.
    #[must_use]
    pub fn within(self, context: Phrase) -> Self {
        Self { message: context.phrase("cause", self.message), ..self }
    }

    /// Puts `place` before the message, and quotes its line after it.
    #[must_use]
    pub fn at(self, place: Place) -> Self {
        let quotation = place.quotation();
        self.placed(place, quotation)
    }

    /// Puts `place` before the message, and quotes nothing.
    #[must_use]
    pub fn at_unquoted(self, place: Place) -> Self {
        self.placed(place, String::new())
    }

    fn placed(self, place: Place, quotation: String) -> Self {
        let context = Phrase::new("fault-at").text("place", place.to_string());
        let mut placed = self.within(context.text("quote", quotation));
        placed.places.insert(0, place);
        placed
    }
}

impl From<Phrase> for Diagnostic {
    fn from(message: Phrase) -> Self {
        Self::new(DiagnosticKind::General, message)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message.fmt(out)
    }
}

impl std::error::Error for Diagnostic {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrapped_error_keeps_its_kind_and_its_place() {
        let place = Place::new("card.toml", "size = big\n", &(7..10));
        let error = Diagnostic::not_a_number("big").at(place).within(Phrase::new("in-pinned"));
        assert_eq!(error.kind, DiagnosticKind::NotANumber);
        assert_eq!((error.places[0].column, &error.places[0].marked), (8, &(7..10)));
        assert!(error.to_string().contains("card.toml:1:8: `big` is not a number"), "{error}");
    }
}
