//! What the Data screen asks of its workers, and what they answer.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::envelope::{Reply, Request};
use super::own_model::OwnModel;
use crate::diagnostic::{Diagnostic, Result};
use crate::estimation::{
    ChainDraws, ColumnMatch, Estimates, EstimationPlan, FittedCoefficient, Forecast,
    ForecastConditions, ForecastEvaluation, ModeSearch, PosteriorMode, PriorChanges, Sample,
    SampleOptions, SamplerSettings, SeriesForm, ShockDecomposition,
};
use crate::series::{DecimalMark, Quarter};

pub type EstimationRequest = Request<EstimationQuery>;
pub type EstimationReply = Reply<EstimationOutput>;

/// A worker keeps the last table that it read or simulated, so `BuildSamples` must go to that worker.
/// Every other query holds all that it needs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum EstimationQuery {
    ListModels,
    /// Reads a model of the user's own, to see how it is estimated.
    ReadModel(Rc<OwnModel>),
    /// Reads the file whose bytes the worker was last given.
    ReadTable {
        file_name: String,
        decimal: Option<DecimalMark>,
        /// Whether a file with no dates is read too, as a model's own `estimation` would read it.
        allows_undated: bool,
    },
    SimulateTable {
        model: ModelSource,
    },
    BuildSamples {
        model: ModelSource,
        options: SampleOptions,
    },
    /// Without estimates, a decomposition or a forecast uses the model's own parameters.
    DecomposeShocks(EstimationInput, Option<Rc<Estimates>>),
    Forecast(EstimationInput, Option<Rc<Estimates>>, ForecastConditions),
    FitLeastSquares(EstimationInput),
    /// Searches for the posterior mode from each of these numbered starting points.
    SearchForMode(EstimationInput, Vec<u32>),
    /// Chooses the best of the searches, which are in the order of their starting points.
    ChooseMode(EstimationInput, Vec<Option<ModeSearch>>),
    /// Runs the chains with these numbers by turns, and sends their draws in partial replies.
    RunChains(EstimationInput, PosteriorMode, SamplerSettings, Vec<u32>),
    SummariseChains(EstimationInput, PosteriorMode, SamplerSettings, Vec<ChainDraws>),
    /// Compares the model's forecasts with its rivals', and reports progress at each origin.
    EvaluateForecasts(EstimationInput),
}

/// One of the site's models, or a model of the user's `own`, which comes with every query about it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModelSource {
    pub id: String,
    pub own: Option<Rc<OwnModel>>,
}

/// A model, its data and its priors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EstimationInput {
    pub model: ModelSource,
    pub sample: Rc<Sample>,
    pub priors: PriorChanges,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum EstimationOutput {
    Models(Vec<EstimableModel>),
    Model(EstimableModel),
    Table(TableSummary),
    Samples(Box<Samples>),
    ShockDecomposition(ShockDecomposition),
    Forecast(Forecast),
    Coefficients(Vec<FittedCoefficient>),
    /// The number of each starting point, and its search unless that failed.
    ModeSearches(Vec<(u32, Option<ModeSearch>)>),
    PosteriorMode(PosteriorMode),
    /// A chain has taken `steps` more steps, and has kept `draws` of them.
    Draws {
        chain: u32,
        steps: usize,
        draws: ChainDraws,
    },
    ChainsFinished,
    Estimates(Rc<Estimates>),
    Evaluation(ForecastEvaluation),
}

/// A model whose card or file says how to estimate it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EstimableModel {
    pub plan: Rc<EstimationPlan>,
    /// The estimates that come with the model.
    pub shipped: Option<Rc<Estimates>>,
}

/// What was found in a table. The numbers themselves stay in the worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableSummary {
    /// `None` for a simulated table.
    pub file_name: Option<String>,
    /// Where the numbers come from, if the table is Iceland's record.
    pub credit: Option<Diagnostic>,
    pub span: [Quarter; 2],
    pub columns: Vec<ColumnSummary>,
    pub notes: Vec<Diagnostic>,
    /// The first few cells that have text in place of a number, and how many there are in all.
    pub bad_cells: Vec<Diagnostic>,
    pub bad_cell_count: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnSummary {
    pub name: String,
    /// The first and the last quarter that have a number.
    pub span: Option<[Quarter; 2]>,
    /// How many quarters have a number.
    pub count: usize,
}

/// The samples that a table gives a model, under the user's options.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Samples {
    pub form: SeriesForm,
    pub matches: Vec<ColumnMatch>,
    /// The first and the last quarter that a sample may include.
    pub available: Option<[Quarter; 2]>,
    /// The sample to estimate on.
    pub estimation: Result<Rc<Sample>>,
    /// The same sample, extended for as long as the table's data can be used.
    pub extended: Result<Rc<Sample>>,
}
