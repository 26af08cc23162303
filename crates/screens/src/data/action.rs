//! What the user can do on the Data screen.

use midlun_api::estimation::SamplerSettings;
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, SourceFile};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Reads the file with this name, whose bytes the page has just given to the table's worker.
    ReadTable(String),
    /// Reads the same file again, with this decimal mark.
    SetDecimalMark(DecimalMark),
    SimulateTable,
    /// Opens a file of saved estimates.
    OpenEstimates(SourceFile),
    /// Says why the page could not get a file's contents.
    RejectFile(Diagnostic),
    DismissNotice,
    SelectModel(String),
    /// Takes a series from this column of the table. An empty `column` leaves the series out.
    SelectColumn {
        series: String,
        column: String,
    },
    SetSampleStart(Quarter),
    SetSampleEnd(Quarter),
    GoToStep(Step),
    SetSampler(SamplerSettings),
    /// Replaces the number at `index` in the prior with this name.
    EditPrior {
        name: String,
        index: usize,
        typed: String,
    },
    ResetPriors,
    ShowPriors(bool),
    Estimate,
    CancelEstimation,
    EvaluateForecasts,
    CancelEvaluation,
    /// Shows the shock decomposition of the observable with this index.
    SelectObservable(usize),
    SetHistoryPeriod(HistoryPeriod),
    /// Sets the last quarter that the forecast knows.
    SetForecastOrigin(Quarter),
    /// Conditions the forecast on the observable with this name.
    SetCondition(String, Condition),
    /// Chooses between a simulation within the sample and a forecast beyond it.
    SetReplay(bool),
}

/// What a forecast assumes about one observable.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Condition {
    #[default]
    Free,
    /// The observable follows the data.
    Actual,
    /// The observable follows these values, as typed: per cent, one for each quarter. The last value
    /// then holds.
    Path(String),
}

/// One of the screen's five tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Data,
    Estimate,
    History,
    Forecast,
    Evaluation,
}

/// The quarters that a shock decomposition shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HistoryPeriod {
    Sample,
    /// The table's last ten years.
    Latest,
    /// From the start of the sample to the end of the table.
    All,
}

impl Step {
    pub const ALL: [Self; 5] =
        [Self::Data, Self::Estimate, Self::History, Self::Forecast, Self::Evaluation];

    /// The step's name in message ids, CSS classes and the names of saved files.
    pub fn name(self) -> &'static str {
        ["data", "estimate", "history", "forecast", "errors"][self as usize]
    }
}
