//! The drafts that were solved last. A draft is linear, so the page can scale it to another size,
//! or draw a line through two of them, without waiting for the worker.

use midlun_api::protocol::{Answer, SolverQuery, Task};
use midlun_api::{DEFAULT_HORIZON, Scenario, Shock, Timing};

/// How many drafts are kept.
pub const KEPT_DRAFTS: usize = 16;
/// A draft is scaled by no more than this, because its rounding error is scaled with it.
const MAX_FACTOR: f64 = 100.0;
/// Two factors count as equal if they differ by less than this share.
const FACTOR_TOLERANCE: f64 = 1e-12;
/// A size counts as on the line through two others if it is this close to it.
const LINE_TOLERANCE: f64 = 1e-9;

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
        if query.task == Task::Frontier {
            return None;
        }
        let scaled = self.0.iter().rev().find_map(|draft| draft.scaled_for(query));
        let mut answer = scaled.or_else(|| self.extrapolated_for(query))?;
        answer.outcome.scenario.clone_from(&query.scenario);
        Some(answer)
    }

    /// The answer to `query`, if its sizes lie on the line through those of the two newest drafts.
    /// That is so while one size of several is dragged, such as one point of a path.
    fn extrapolated_for(&self, query: &SolverQuery) -> Option<Answer> {
        let [.., older, newer] = &self.0[..] else { return None };
        if !older.asks_same_but_for_scenario(query) || !newer.asks_same_but_for_scenario(query) {
            return None;
        }
        let share = share_of_way(&newer.query.scenario, &older.query.scenario, &query.scenario)?;
        let shape =
            |answer: &Answer| (answer.splits.len(), answer.rivals.len(), answer.rule.is_some());
        // A band's ends come from other draws at other sizes, so they are not linear.
        let has_bands = newer.answer.outcomes().any(|outcome| !outcome.bands.is_empty());
        if has_bands || shape(&older.answer) != shape(&newer.answer) {
            return None;
        }
        let mut answer = Answer::clone(&newer.answer);
        answer.move_towards(Answer::clone(&older.answer), share);
        Some(answer)
    }
}

impl Draft {
    /// The answer to `query`, if that asks for the same with all sizes in one proportion.
    fn scaled_for(&self, query: &SolverQuery) -> Option<Answer> {
        let factor = proportion(&self.query.scenario, &query.scenario)?;
        if !self.asks_same_but_for_scenario(query) {
            return None;
        }
        let mut answer = Answer::clone(&self.answer);
        answer.scale(factor);
        Some(answer)
    }

    fn asks_same_but_for_scenario(&self, query: &SolverQuery) -> bool {
        query.asks_same_as(&SolverQuery { scenario: query.scenario.clone(), ..self.query.clone() })
    }
}

/// Guesses where a slider of a shock's length or start goes next: one more quarter the way that it went from
/// `before` to `now`. Returns `None` unless that scenario is quick to solve, which it is if it has no
/// surprises and ends within the usual horizon.
pub(crate) fn next_step(before: &Scenario, now: &Scenario) -> Option<Scenario> {
    let mut next = now.clone();
    let mut pairs = before.shocks.iter().zip(&mut next.shocks);
    let time = |shock: &Shock| (shock.start, shock.quarters);
    let (before, shock) = pairs.find(|(before, now)| time(before) != time(now))?;
    let stepped = |before: usize, now: usize| {
        now.checked_add_signed(now.cmp(&before) as isize).filter(|&next| next > 0)
    };
    shock.start = stepped(before.start, shock.start)?;
    let quarters = stepped(before.quarters.unwrap_or_default(), shock.quarters?)?;
    shock.quarters = Some(quarters);
    let is_quick = shock.start + quarters <= DEFAULT_HORIZON
        && next.shocks.iter().all(|shock| shock.timing != Timing::Surprise);
    is_quick.then_some(next)
}

/// The number that turns each size of `from` into that of `to`, if nothing else differs. There is
/// none under a floor, which binds at one size and not at another.
pub(crate) fn proportion(from: &Scenario, to: &Scenario) -> Option<f64> {
    let (mut resized, mut factors) = (from.clone(), Vec::new());
    for (shock, wanted) in resized.shocks.iter_mut().zip(&to.shocks) {
        factors.push(wanted.size? / shock.size?);
        shock.size = wanted.size;
    }
    let factor = *factors.first()?;
    let is_common =
        factors.iter().all(|other| (other - factor).abs() <= FACTOR_TOLERANCE * factor.abs());
    (resized == *to && to.policy.floor.is_none() && is_common && factor.abs() <= MAX_FACTOR)
        .then_some(factor)
}

/// How far the sizes of `wanted` are along the way from those of `from` to those of `to`, if they are
/// on that line and nothing else differs.
fn share_of_way(from: &Scenario, to: &Scenario, wanted: &Scenario) -> Option<f64> {
    // A shock of size zero is dropped, which is not the same as holding its variable at zero.
    let is_linear = |it: &Scenario| {
        it.policy.floor.is_none() && it.shocks.iter().all(|it| it.size != Some(0.0))
    };
    if ![from, to, wanted].into_iter().all(is_linear) {
        return None;
    }
    let [(from, rest), (to, other_rest), (wanted, wanted_rest)] =
        [from, to, wanted].map(take_sizes);
    if rest != other_rest || rest != wanted_rest {
        return None;
    }
    let moved = (0..from.len()).find(|&at| to[at] != from[at])?;
    let share = (wanted[moved] - from[moved]) / (to[moved] - from[moved]);
    let is_on_line =
        |at: usize| (from[at] + share * (to[at] - from[at]) - wanted[at]).abs() <= LINE_TOLERANCE;
    if share.abs() <= MAX_FACTOR && (0..from.len()).all(is_on_line) { Some(share) } else { None }
}

/// Every size in `scenario`, and the scenario with zeros in their places.
fn take_sizes(scenario: &Scenario) -> (Vec<f64>, Scenario) {
    let mut rest = scenario.clone();
    (rest.shocks.iter_mut().flat_map(Shock::sizes_mut).map(std::mem::take).collect(), rest)
}
