//! A scenario's responses at draws from the posterior, from which credible bands are made.

use std::ops::Range;
use std::rc::Rc;

use midlun_api::{DrawResponses, Result, Scenario};

use super::simulator::{Settings, Simulator};
use crate::model::ModelKind;

/// The parameters that the scenario sets keep their values in every draw. A draw at which the model
/// cannot be solved has no responses.
pub(crate) fn posterior_responses(
    Simulator { definition, estimates: store, .. }: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    draws: Range<usize>,
) -> Result<Vec<DrawResponses>> {
    let estimates = match scenario.estimates {
        Some(source) if definition.kind != ModelKind::Var => store.get(source)?,
        _ => return Ok(Vec::new()),
    };
    // A simulator of their own keeps the draws from evicting the caches that a slider needs.
    let mut simulator = Simulator::new(Rc::clone(definition));
    let responses_at = |values: &Vec<f64>| {
        let mut drawn = scenario.clone();
        (drawn.estimates, drawn.set) =
            (None, store.parameters_at(estimates, values, scenario).ok()?);
        let solved = simulator.solve(&drawn, Settings::DRAFT).ok()?;
        variables.iter().map(|name| Some(solved.series(name).ok()?.values)).collect()
    };
    Ok(estimates.kept_draws.iter().take(draws.end).skip(draws.start).map(responses_at).collect())
}
