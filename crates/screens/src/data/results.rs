//! The results that the table's worker has given, so that a step is not computed twice.

use std::mem::discriminant;

use midlun_api::Result;
use midlun_api::protocol::estimation::{EstimationOutput, EstimationQuery, Samples};

/// The latest result for each kind of query.
#[derive(Default)]
pub(super) struct ResultCache(Vec<(EstimationQuery, Result<EstimationOutput>)>);

impl ResultCache {
    pub(super) fn insert(&mut self, query: EstimationQuery, result: Result<EstimationOutput>) {
        self.0.retain(|(kept, _)| discriminant(kept) != discriminant(&query));
        self.0.push((query, result));
    }

    pub(super) fn get(&self, query: &EstimationQuery) -> Option<&Result<EstimationOutput>> {
        self.0.iter().find(|(kept, _)| kept == query).map(|(_, result)| result)
    }

    /// The latest samples for the model with this id, whatever options they were built with.
    pub(super) fn samples(&self, id: &str) -> Option<&Samples> {
        self.0.iter().find_map(|entry| match entry {
            (
                EstimationQuery::BuildSamples { model, .. },
                Ok(EstimationOutput::Samples(samples)),
            ) if model.id == id => Some(&**samples),
            _ => None,
        })
    }
}
