//! The drafts that were solved last. A draft is linear, so the page can scale it to another size
//! without waiting for the worker.

use midlun_scenario::{DEFAULT_HORIZON, Scenario, Timing};

use crate::protocol::{Answer, Request};

pub const KEPT_DRAFTS: usize = 16;
/// A draft is stretched no further than this, because its rounding is stretched with it.
const STRETCH: f64 = 100.0;
const SAME: f64 = 1e-12;

/// The newest comes last.
#[derive(Default)]
pub(crate) struct Drafts(Vec<Draft>);

struct Draft {
    request: Request,
    answer: Box<Answer>,
}

impl Drafts {
    pub(crate) fn keep(&mut self, request: Request, answer: Box<Answer>) {
        self.0.drain(..self.0.len().saturating_sub(KEPT_DRAFTS - 1));
        self.0.push(Draft { request, answer });
    }

    pub(crate) fn scaled_for(&self, request: &Request) -> Option<Answer> {
        self.0.iter().rev().find_map(|draft| draft.scaled_for(request))
    }
}

impl Draft {
    /// The answer to `request`, if that asks for the same with all sizes in one proportion.
    fn scaled_for(&self, request: &Request) -> Option<Answer> {
        let own = &self.request;
        let factor = proportion(&own.scenario, &request.scenario)?;
        if !request.asks_for(&Request { scenario: request.scenario.clone(), ..own.clone() }) {
            return None;
        }
        let mut answer = Answer::clone(&self.answer);
        answer.outcome.scenario.clone_from(&request.scenario);
        answer.scale(factor);
        Some(answer)
    }
}

/// `now` with its length moved one more quarter the way that it has moved since `before`, if that
/// is quick to solve: it has no surprises, and ends within the usual horizon.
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
    let is_common = factors.iter().all(|other| (other - factor).abs() <= SAME * factor.abs());
    (resized == *to && is_common && factor.abs() <= STRETCH).then_some(factor)
}
