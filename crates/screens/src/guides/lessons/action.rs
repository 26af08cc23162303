//! What a student or a teacher can do on the Lessons screen.

use crate::guides;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Shows what this fragment of a URL asks for.
    Open(String),
    /// Shows the question with this index, or after the last the result.
    GoTo(usize),
    /// Draws on the question's chart, highlights a part of it, or asks again for it.
    Chart(guides::Action),
    /// Keeps what has been typed or chosen, which is not yet an answer.
    Type(String),
    Choose(usize),
    /// Gives that, or the drawn line, as the answer. It cannot be changed afterwards. The text lists
    /// the words for units in the page's language.
    Answer {
        unit_words: String,
    },
    SetName(String),
    /// Starts the lesson again with a new seed.
    Restart,
    /// Holds the whole text of the links that a teacher has pasted.
    Paste(String),
}
