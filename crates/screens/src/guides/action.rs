//! What the reader can do on the Guides screen.

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Shows what this fragment of a URL asks for.
    Open(String),
    /// Shows the step with this index.
    GoToStep(usize),
    /// Goes back to the first step, and forgets the guesses and which answers were shown.
    Restart,
    /// Ends the step's guess, and shows its answer.
    Reveal,
    /// The pointer has drawn this value of the guess in this quarter. It either starts a stroke, or
    /// is joined to the stroke's last point.
    DrawGuess { quarter: usize, value: f64, is_joined: bool },
    /// Sets the guess for the end of this year.
    SetGuessForYear { year: usize, value: f64 },
    /// Multiplies every shock by this factor. It comes from a slider that is being dragged.
    SetScale(f64),
    /// The slider has been still for a moment, so there is time for the exact answers.
    Pause,
    /// Highlights this part of the split, or ends the highlight if the part has it.
    TogglePart(String),
    /// Asks again for the answer that failed.
    Retry,
}
