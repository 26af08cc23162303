//! The bands around responses at estimated parameters. Their draws are fetched a few at a time while
//! the worker is idle, so that a slider never waits long. They are linear, so they follow a shock's size.

use midlun_scenario::Scenario;
use midlun_scenario::estimation::{Band, Responses};
use midlun_words::Phrase;

use crate::draft::proportion;
use crate::protocol::{Reply, Request, Task};

/// The draws in a request.
pub(crate) const BATCH: usize = 10;
/// With fewer draws than this, a band would lurch as more came.
const ENOUGH: usize = 40;

#[derive(Default)]
pub(crate) struct Bands {
    /// What the draws are of.
    of: Option<Request>,
    draws: Vec<Responses>,
    bands: Vec<Band>,
    is_done: bool,
    is_out: bool,
}

impl Bands {
    pub(crate) fn next_request(
        &mut self,
        scenario: &Scenario,
        variables: &[String],
    ) -> Option<Request> {
        if !self.covers(scenario, variables) {
            let of = Request {
                variables: variables.to_vec(),
                ..Request::new(Task::Draws(0), scenario.clone())
            };
            *self = Self { of: Some(of), ..Self::default() };
        }
        self.is_out = !self.is_done;
        Some(Request {
            task: Task::Draws(self.draws.len()),
            ..self.of.clone().filter(|_| self.is_out)?
        })
    }

    pub(crate) fn forget_request(&mut self) {
        self.is_out = false;
    }

    /// What fails is not asked for again.
    pub(crate) fn receive(&mut self, reply: &Reply) {
        let Some(of) =
            self.of.as_ref().filter(|_| self.is_out && !matches!(reply, Reply::Ready(_)))
        else {
            return;
        };
        let draws = if let Reply::Drawn(draws) = reply { &draws[..] } else { &[] };
        self.draws.extend_from_slice(draws);
        (self.is_out, self.is_done) = (false, draws.len() < BATCH);
        if self.is_done || self.draws.len().is_multiple_of(ENOUGH) {
            self.bands = Band::around(&of.variables, &self.draws);
        }
    }

    pub(crate) fn around(&self, scenario: &Scenario) -> Vec<Band> {
        let scaled = |factor: f64| self.bands.iter().map(|band| band.scaled(factor)).collect();
        self.factor(scenario).map(scaled).unwrap_or_default()
    }

    pub(crate) fn are_whole(&self, scenario: &Scenario, variables: &[String]) -> bool {
        self.is_done && self.covers(scenario, variables)
    }

    pub(crate) fn caveat(&self, scenario: &Scenario) -> Option<Phrase> {
        self.factor(scenario).and_then(|_| Band::caveat(&self.draws))
    }

    fn covers(&self, scenario: &Scenario, variables: &[String]) -> bool {
        let has_all = |of: &Request| variables.iter().all(|name| of.variables.contains(name));
        self.factor(scenario).is_some() && self.of.as_ref().is_some_and(has_all)
    }

    fn factor(&self, scenario: &Scenario) -> Option<f64> {
        let own = &self.of.as_ref()?.scenario;
        if own == scenario { Some(1.0) } else { proportion(own, scenario) }
    }
}
