//! The posterior bands around responses at estimated parameters.
//!
//! The draws are fetched a few at a time while the worker is idle, so that a slider never waits long.
//! Their responses are linear, so the bands follow a change in a shock's size without new draws.

use midlun_api::protocol::{SolverOutput, SolverQuery, Task, draws_per_request};
use midlun_api::{Band, DrawResponses, Result, Scenario};
use midlun_i18n::Phrase;

use crate::shared::proportion;

/// The bands are recomputed after this many draws. With fewer, they would jump about as more came.
const DRAWS_PER_UPDATE: usize = 40;

#[derive(Default)]
pub(super) struct PosteriorBands {
    /// The scenario that the draws respond to.
    scenario: Option<Scenario>,
    variables: Vec<String>,
    draws: Vec<DrawResponses>,
    bands: Vec<Band>,
    has_all_draws: bool,
}

impl PosteriorBands {
    /// The query for the next draws, if any are missing. Starts again if the draws so far are no use
    /// for `scenario` and `variables`.
    pub(super) fn next_query(
        &mut self,
        scenario: &Scenario,
        variables: &[String],
    ) -> Option<SolverQuery> {
        if !self.covers(scenario, variables) {
            let (scenario, variables) = (Some(scenario.clone()), variables.to_vec());
            *self = Self { scenario, variables, ..Self::default() };
        }
        if self.has_all_draws {
            return None;
        }
        let query = SolverQuery::new(Task::Draws(self.draws.len()), self.scenario.clone()?);
        Some(SolverQuery { variables: self.variables.clone(), ..query })
    }

    /// A failure counts as the end of the draws, so that it is not asked for again.
    pub(super) fn receive(&mut self, query: &SolverQuery, output: Result<SolverOutput>) {
        if self.scenario.as_ref() != Some(&query.scenario) {
            return;
        }
        let draws = if let Ok(SolverOutput::Draws(draws)) = &output { &draws[..] } else { &[] };
        self.draws.extend_from_slice(draws);
        self.has_all_draws = draws.len() < draws_per_request(&query.scenario);
        if self.has_all_draws || self.draws.len().is_multiple_of(DRAWS_PER_UPDATE) {
            self.bands = Band::around(&self.variables, &self.draws);
        }
    }

    /// The bands for `scenario`. There are none unless the draws can be scaled to it.
    pub(super) fn around(&self, scenario: &Scenario) -> Vec<Band> {
        let Some(factor) = self.scale_for(scenario) else { return Vec::new() };
        self.bands.iter().map(|band| band.scaled(factor)).collect()
    }

    pub(super) fn are_complete(&self, scenario: &Scenario, variables: &[String]) -> bool {
        self.has_all_draws && self.covers(scenario, variables)
    }

    /// A note on the draws that were left out of the bands for `scenario`, if any were.
    pub(super) fn caveat(&self, scenario: &Scenario) -> Option<Phrase> {
        if self.scale_for(scenario).is_some() { Band::caveat(&self.draws) } else { None }
    }

    fn covers(&self, scenario: &Scenario, variables: &[String]) -> bool {
        self.scale_for(scenario).is_some()
            && variables.iter().all(|name| self.variables.contains(name))
    }

    /// The factor that turns the draws' responses into those of `scenario`, if there is one.
    fn scale_for(&self, scenario: &Scenario) -> Option<f64> {
        let drawn = self.scenario.as_ref()?;
        if drawn == scenario { Some(1.0) } else { proportion(drawn, scenario) }
    }
}
