//! The little that the Lab needs to know about a set of estimates.

use std::collections::BTreeMap;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use crate::diagnostic::quotable;
use crate::series::Quarter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EstimatesSummary {
    pub data: DataSpan,
    /// Each parameter's posterior mean, to four digits.
    pub means: BTreeMap<String, f64>,
}

/// The file and the quarters that a model was estimated on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DataSpan {
    /// `None` for a simulated sample.
    pub file: Option<String>,
    pub from: Quarter,
    pub to: Quarter,
}

impl DataSpan {
    pub fn phrase(&self) -> Phrase {
        let phrase = match &self.file {
            Some(file) => Phrase::new("provenance").text("file", quotable(file)),
            None => Phrase::new("provenance.simulated"),
        };
        phrase.text("from", self.from).text("to", self.to)
    }
}
