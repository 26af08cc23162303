//! What the user can do on the Data screen.

use midlun_api::estimation::{SamplerSettings, SeriesForm};
use midlun_api::number_list::NumberList;
use midlun_api::protocol::OwnModel;
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, SourceFile};

use super::step::Step;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Reads the file with this name, whose bytes the page has just given to the table's worker.
    ReadTable(String),
    /// Reads the same file again, with this decimal mark.
    SetDecimalMark(DecimalMark),
    /// Stops reading a file. That ends the table's worker, so the page must give a new one the bytes of
    /// any file that was open, and then say `RestoreTable`.
    CancelReading,
    RestoreTable,
    SimulateTable,
    /// Adds a model of the user's own to those that can be estimated, and selects it.
    OpenModel(OwnModel),
    /// Opens a file of saved estimates.
    OpenEstimates(SourceFile),
    /// Notes that the page has saved the selected model's own estimates as a file.
    MarkEstimatesSaved,
    DiscardEstimates,
    /// Goes back to the estimates that were last replaced or discarded.
    RestoreEstimates,
    /// Says why the page could not get a file's contents.
    RejectFile(Diagnostic),
    DismissNotice,
    SelectModel(String),
    /// Selects the model with this id, and goes to its estimates.
    ShowEstimates(String),
    /// Says whether the table holds raw series or the selected model's observables.
    SetSeriesForm(SeriesForm),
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
    /// then holds. The decimal mark is that of the language in which they were typed.
    Path(String, DecimalMark),
}

impl Condition {
    /// How a typed path is read. `None` for any other condition.
    pub fn path(&self) -> Option<Result<NumberList, Diagnostic>> {
        if let Self::Path(typed, mark) = self {
            Some(NumberList::parse(typed, *mark))
        } else {
            None
        }
    }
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
