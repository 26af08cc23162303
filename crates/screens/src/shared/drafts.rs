//! The drafts that were solved last. A draft is linear, so the page can scale it to another size
//! without waiting for the worker.

use midlun_api::protocol::{Answer, SolverQuery};
use midlun_api::{DEFAULT_HORIZON, Scenario, Timing};

/// How many drafts are kept.
pub const KEPT_DRAFTS: usize = 16;
/// A draft is scaled by no more than this, because its rounding error is scaled with it.
const MAX_FACTOR: f64 = 100.0;
/// Two factors count as equal if they differ by less than this share.
const FACTOR_TOLERANCE: f64 = 1e-12;

/// The kept drafts, with the newest last.
#[derive(Default)]
pub(crate) struct Drafts(Vec<Draft>);

struct Draft {
    query: SolverQuery,
    answer: Box<Answer>,
}

impl Drafts {
    pub(crate) fn keep(&mut self, query: SolverQuery, answer: Box<Answer>) {
        self.0.drain(..self.0.len().saturating_sub(KEPT_DRAFTS - 1));
        self.0.push(Draft { query, answer });
    }

    pub(crate) fn scaled_for(&self, query: &SolverQuery) -> Option<Answer> {
        self.0.iter().rev().find_map(|draft| draft.scaled_for(query))
    }
}

impl Draft {
    /// The answer to `query`, if that asks for the same with all sizes in one proportion.
    fn scaled_for(&self, query: &SolverQuery) -> Option<Answer> {
        let own = &self.query;
        let factor = proportion(&own.scenario, &query.scenario)?;
        if !query.asks_same_as(&SolverQuery { scenario: query.scenario.clone(), ..own.clone() }) {
            return None;
        }
        let mut answer = Answer::clone(&self.answer);
        answer.outcome.scenario.clone_from(&query.scenario);
        answer.scale(factor);
        Some(answer)
    }
}

/// Guesses where a slider of a shock's length goes next: one more quarter the way that it went from
/// `before` to `now`. Returns `None` unless that scenario is quick to solve, which it is if it has no
/// surprises and ends within the usual horizon.
pub(crate) fn next_length(before: &Scenario, now: &Scenario) -> Option<Scenario> {
    let mut next = now.clone();
    let mut pairs = before.shocks.iter().zip(&mut next.shocks);
    let (before, shock) = pairs.find(|(before, now)| before.quarters != now.quarters)?;
    let step = if shock.quarters > before.quarters { 1 } else { -1 };
    let quarters = shock.quarters?.checked_add_signed(step).filter(|&quarters| quarters > 0)?;
    shock.quarters = Some(quarters);
    let is_quick = shock.start + quarters <= DEFAULT_HORIZON
        && next.shocks.iter().all(|shock| shock.timing != Timing::Surprise);
    is_quick.then_some(next)
}

/// The number that turns each size of `from` into that of `to`, if nothing else differs.
pub(crate) fn proportion(from: &Scenario, to: &Scenario) -> Option<f64> {
    let (mut resized, mut factors) = (from.clone(), Vec::new());
    for (shock, wanted) in resized.shocks.iter_mut().zip(&to.shocks) {
        factors.push(wanted.size? / shock.size?);
        shock.size = wanted.size;
    }
    let factor = *factors.first()?;
    let is_common =
        factors.iter().all(|other| (other - factor).abs() <= FACTOR_TOLERANCE * factor.abs());
    (resized == *to && is_common && factor.abs() <= MAX_FACTOR).then_some(factor)
}
