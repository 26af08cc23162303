//! What a player or a teacher can do on the Play screen.

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Follows a URL's fragment.
    Open(String),
    /// Tries this rate, or the nearest that may be chosen.
    Try(f64),
    /// Sets the rate that is being tried, and goes on to the next quarter.
    Decide,
    AskAdviser,
    /// Begins the same game again.
    Restart,
    /// Gives the player's name, which goes into the result's link.
    SetName(String),
    /// Shows the decisions of a friend's result, which give away what happens.
    Reveal,
    /// Replaces the text in which the teacher has pasted the class's links.
    Paste(String),
    /// Picks out the path of the player in this row of the ranking.
    Highlight(usize),
    /// Asks again, after the worker has failed.
    Retry,
    DismissNotice,
}
