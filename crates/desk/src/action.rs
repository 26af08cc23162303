//! What the user can do on the Data screen.

use midlun_scenario::Source;
use midlun_scenario::estimation::{Decimal, Effort, Quarter};
use midlun_words::Phrase;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The reader has just been given the bytes of the file with this name.
    Read(String),
    /// Reads that file again, with this decimal mark.
    Mark(Decimal),
    Simulate,
    /// A file of saved estimates.
    Reopen(Source),
    /// Why a file was not even looked at.
    Refuse(Phrase),
    DismissNotice,
    Model(String),
    /// The table's column for a series. An empty one goes without it.
    Column(String, String),
    From(Quarter),
    To(Quarter),
    Go(Step),
    Effort(Effort),
    /// The place of one of a prior's numbers, and what was typed for it.
    Prior(String, usize, String),
    ResetPriors,
    ShowPriors(bool),
    Estimate,
    Contest,
    /// Stops whichever of those two belongs to this step.
    Cancel(Step),
    /// The observable whose history is on show, and its years.
    Series(usize),
    Years(Years),
    /// The last quarter that a forecast knows.
    Origin(Quarter),
    /// What a forecast is told of the observable with this name.
    Give(String, Given),
    /// Whether it is a simulation within the sample.
    Replay(bool),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Given {
    #[default]
    Nothing,
    /// It follows the data.
    Outcome,
    /// Per cent in each quarter, as typed. The last value then holds.
    Path(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Data,
    Estimate,
    History,
    Forecast,
    Errors,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Years {
    Sample,
    Latest,
    All,
}

impl Step {
    pub const ALL: [Self; 5] =
        [Self::Data, Self::Estimate, Self::History, Self::Forecast, Self::Errors];

    /// Its messages end in this.
    pub fn name(self) -> &'static str {
        ["data", "estimate", "history", "forecast", "errors"][self as usize]
    }
}
