//! The contents of a site's opening.json.

use serde::{Deserialize, Serialize};

use super::solver::{SolverOutput, SolverQuery};
use crate::ModelInfo;

/// What the front page needs in order to draw before its worker has loaded. `midlun pack` writes it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opening {
    /// The models, with only the fields that Explain reads.
    pub model_infos: Vec<ModelInfo>,
    /// Every query that the front page makes when it opens, with its output.
    pub answers: Vec<(SolverQuery, SolverOutput)>,
    /// The name of the publisher's file of data, in [`DATA_FOLDER`].
    pub data: Option<String>,
}

/// The file of a site that holds Iceland's record.
pub const RECORD_FILE: &str = "iceland.csv";
/// The file of a site that holds its [`crate::what_if::Baselines`].
pub const BASELINES_FILE: &str = "baselines.json";
/// The folder of a site that holds the publisher's data.
pub const DATA_FOLDER: &str = "data";
