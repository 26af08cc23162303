//! A whole answer to any path, from the answer to one surprise.

use midlun_api::protocol::Answer;
use midlun_api::what_if::POLICY_RATE;
use midlun_api::{Outcome, Scenario, convolve};

/// The linear answer to `gaps` over the horizon of `scenario`. `unit` is the answer to one surprise.
pub(super) fn superpose(unit: &Answer, gaps: &[f64], scenario: &Scenario) -> Answer {
    let (mut answer, horizon) = (unit.clone(), scenario.horizon);
    let own = surprises(&unit.outcome, gaps);
    answer.splits.iter_mut().for_each(|split| *split = split.convolved(&own, horizon));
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
    unit.find(POLICY_RATE).map_or_else(Vec::new, |rate| midlun_api::surprises(&rate.values, gaps))
}
