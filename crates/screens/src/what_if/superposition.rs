//! Any path's linear response, from the response to one surprise.
//!
//! Let h be a variable's response to a surprise of one point in the rate for one quarter, and g the
//! rate's own response. A path of gaps x, each a surprise, is a sum of such surprises ε:
//!
//! ```text
//! ε(t) = (x(t) − Σ ε(s) g(t − s)) / g(0), over s < t        y(t) = Σ ε(s) h(t − s), over s ≤ t
//! ```

use midlun_api::protocol::Answer;
use midlun_api::what_if::POLICY_RATE;
use midlun_api::{Outcome, Scenario};

/// The linear answer to `gaps` over the horizon of `scenario`. `unit` is the answer to one surprise.
pub(super) fn superpose(unit: &Answer, gaps: &[f64], scenario: &Scenario) -> Answer {
    let (mut answer, horizon) = (unit.clone(), scenario.horizon);
    let own = surprises(&unit.outcome, gaps);
    for split in &mut answer.splits {
        let parts = split.parts.iter_mut().map(|part| &mut part.values);
        parts.chain([&mut split.total.values]).for_each(|it| *it = convolve(it, &own, horizon));
    }
    for outcome in answer.rivals.iter_mut().chain([&mut answer.outcome]) {
        let surprises = surprises(outcome, gaps);
        outcome
            .series
            .iter_mut()
            .for_each(|it| it.values = convolve(&it.values, &surprises, horizon));
        (outcome.scenario.shocks, outcome.scenario.horizon) = (scenario.shocks.clone(), horizon);
        (outcome.warnings, outcome.loss) = Default::default();
    }
    answer
}

/// Adds to each series of `answer` the same series of `other`, which is about the same variables.
pub(super) fn add(answer: &mut Answer, other: &Answer) {
    for outcome in answer.rivals.iter_mut().chain([&mut answer.outcome]) {
        let same = other.outcomes().find(|it| it.scenario.model == outcome.scenario.model);
        for (series, added) in outcome.series.iter_mut().zip(same.iter().flat_map(|it| &it.series))
        {
            series.values.iter_mut().zip(&added.values).for_each(|(value, more)| *value += more);
        }
    }
}

fn surprises(unit: &Outcome, gaps: &[f64]) -> Vec<f64> {
    let Some(rate) = unit.find(POLICY_RATE) else { return Vec::new() };
    let mut surprises = Vec::new();
    for (now, gap) in gaps.iter().enumerate() {
        surprises.push((gap - sum_at(&rate.values, &surprises, now)) / rate.values[0]);
    }
    surprises
}

fn convolve(response: &[f64], surprises: &[f64], horizon: usize) -> Vec<f64> {
    (0..horizon).map(|now| sum_at(response, surprises, now)).collect()
}

fn sum_at(response: &[f64], surprises: &[f64], now: usize) -> f64 {
    surprises.iter().zip(response[..=now].iter().rev()).map(|(size, effect)| size * effect).sum()
}
