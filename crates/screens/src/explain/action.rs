//! What the reader can do on the Explain screen.

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Shows what this fragment of a URL asks for.
    Open(String),
    /// Asks the default question about the shock with this name.
    SelectShock(String),
    /// Puts the question to the model with this id.
    SelectModel(String),
    SetDirection {
        is_down: bool,
    },
    /// Sets the shock's size, without its sign. It comes from a slider that is being dragged.
    SetSize(f64),
    /// Sets how many quarters the shock lasts. It comes from a slider that is being dragged.
    SetDuration(usize),
    /// The slider has been still for a moment, so there is time for the exact answer.
    Pause,
    /// The slider has been let go.
    Release,
    /// Highlights this part of the splits, or ends the highlight if the part has it.
    TogglePart(String),
    /// Shows this quarter in the diagram. Quarter 0 is the time before the shock.
    ShowQuarter(usize),
    /// Shows the whole story in the diagram, in place of one quarter.
    ShowSummary,
    /// Shows or hides the further shocks and the list of models.
    ShowMore(bool),
    /// Asks again for the answer that failed.
    Retry,
    DismissNotice,
}
