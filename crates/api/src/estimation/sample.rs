//! A model's observables over a span of quarters, and how the user asks for them to be made.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::index_base::IndexSeries;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Result};
use crate::model::DataSpan;
use crate::series::Quarter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The name of the file that the data came from. `None` for a simulation.
    pub source: Option<String>,
    pub from: Quarter,
    /// The data in the model's units, by quarter and then by observable.
    pub values: Vec<Vec<Option<f64>>>,
    /// For each observable, whether its mean is subtracted before the model sees it.
    pub demeaned: Vec<bool>,
    /// A VAR's series that depend on the base of an index. They reach beyond the sample.
    pub indices: Vec<IndexSeries>,
    pub notes: Vec<Diagnostic>,
}

/// The user's choices of columns and quarters.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SampleOptions {
    /// For a series that the card names, the table's column. An empty name leaves the series out.
    pub columns: BTreeMap<String, String>,
    pub from: Option<Quarter>,
    pub to: Option<Quarter>,
    /// By default, the table's names and numbers decide.
    pub form: Option<SeriesForm>,
}

/// What a table's columns hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SeriesForm {
    /// The series as they are published, which the card transforms.
    Raw,
    /// The model's observables, ready made.
    Observables,
}

/// Where a sample ends if the user has not chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SampleEnd {
    /// The sample ends where the paper's did, if the table covers the paper's span.
    Paper,
    Latest,
}

/// A series that the card names, and the table's column for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnMatch {
    pub name: String,
    pub label: String,
    /// `Ok(None)` if the user leaves the series out.
    pub column: Result<Option<String>>,
    /// Whether another series has the same column.
    pub is_shared: bool,
}

impl Sample {
    /// The last quarter.
    pub fn to(&self) -> Quarter {
        self.from + (self.values.len() as i32 - 1)
    }

    pub fn data_span(&self) -> DataSpan {
        DataSpan { file: self.source.clone(), from: self.from, to: self.to() }
    }

    /// The notes that must go with any result from this sample.
    pub fn caveats(&self) -> impl Iterator<Item = &Diagnostic> {
        let notes = self.notes.iter();
        notes.filter(|it| matches!(it.kind, DiagnosticKind::SeriesCaveat | DiagnosticKind::Doubt))
    }

    pub fn series(&self, observable: usize) -> Vec<Option<f64>> {
        self.values.iter().map(|quarter| quarter[observable]).collect()
    }

    /// What is subtracted from each series before the model sees it.
    pub fn means(&self) -> Vec<f64> {
        let mean = |(at, is_demeaned): (usize, &bool)| {
            if *is_demeaned { observed_mean(&self.series(at)) } else { 0.0 }
        };
        self.demeaned.iter().enumerate().map(mean).collect()
    }

    /// The data as the model sees them: [`Self::values`] less [`Self::means`].
    pub fn deviations(&self) -> Vec<Vec<Option<f64>>> {
        let means = self.means();
        let demean = |quarter: &Vec<Option<f64>>| {
            quarter.iter().zip(&means).map(|(value, mean)| Some((*value)? - mean)).collect()
        };
        self.values.iter().map(demean).collect()
    }

    /// The sample as it was known in the quarter `last`.
    #[must_use]
    pub fn until(&self, last: Quarter) -> Self {
        let kept = ((last - self.from + 1).max(1) as usize).min(self.values.len());
        Self { values: self.values[..kept].to_vec(), ..self.clone() }
    }
}

/// The mean of the values that are not missing, or 0 if all are.
pub fn observed_mean(series: &[Option<f64>]) -> f64 {
    series.iter().flatten().sum::<f64>() / series.iter().flatten().count().max(1) as f64
}
