//! What the What if screen asks of the worker that reads spreadsheets. It is apart from the Data
//! screen's messages, so that the page need not link those.

use serde::{Deserialize, Serialize};

use crate::Diagnostic;
use crate::series::{DecimalMark, Quarter};
use crate::what_if::Baseline;

/// Reads a baseline from the file whose bytes the worker was last given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaselineQuery {
    pub file_name: String,
    pub decimal: Option<DecimalMark>,
    /// Where the forecast begins, if the file does not say.
    pub today: Quarter,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaselineOutput {
    pub baseline: Baseline,
    /// How the file was read.
    pub notes: Vec<Diagnostic>,
}
