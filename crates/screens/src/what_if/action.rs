//! What the reader can do on the What if screen.

use midlun_api::Result;
use midlun_api::protocol::BaselineOutput;
use midlun_api::series::{DecimalMark, Quarter};

/// A dragged rate moves in quarter points, as a central bank's does.
pub const STEPS_PER_POINT: f64 = 4.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Follows a link, given as a URL's fragment.
    Open(String),
    /// Asks the question with this index among those on offer.
    Ask(usize),
    /// Draws a line on the path between two points, each a quarter's index and a rate.
    Draw([(usize, f64); 2]),
    /// The drag has been still for a moment.
    Pause,
    Release,
    /// Moves the whole path by so many points.
    Shift(f64),
    /// Puts the path back on the baseline's rates.
    Reset,
    SetStart(Quarter),
    /// Sets the path's last quarter.
    SetEnd(Quarter),
    /// Takes the rates as they were typed, in a language with this decimal mark.
    TypeRates(String, DecimalMark),
    SelectModel(String),
    ShowChannels(bool),
    ShowOptions(bool),
    /// The page has begun to read a file of the reader's.
    AwaitFile,
    /// The page has stopped reading that file.
    CancelFile,
    OpenFile(Result<BaselineOutput>),
    DismissNotice,
    Retry,
}
