//! Replaces a card's priors with a user's.

use std::collections::BTreeMap;

use midlun_i18n::Phrase;

use super::plan::EstimationPlan;
use super::prior::PriorShape;
use crate::diagnostic::{Diagnostic, Result, find, quotable};
use crate::text::number;

/// By name, a parameter's prior mean and spread, or one of a VAR's weights.
pub type PriorChanges = BTreeMap<String, Vec<f64>>;

/// The names of the weights of a VAR's priors on its lags, on its impacts and on its long run.
pub const TIGHTNESS: &str = "tightness";
pub const IMPACT_WEIGHT: &str = "impact-weight";
pub const LONG_RUN_WEIGHT: &str = "long-run-weight";

/// Beyond these limits, rounding would swamp the data or the prior.
const LARGEST: f64 = 1e6;
const SMALLEST: f64 = 1e-6;

/// The note to show if the priors are not the card's.
pub fn changed_priors(changes: &PriorChanges) -> Option<Phrase> {
    if changes.is_empty() {
        return None;
    }
    let names: Vec<String> = changes.keys().map(|name| quotable(name)).collect();
    Some(Phrase::new("estimated-on.changed").text("names", names.join(", ")))
}

pub(super) fn apply(original: &EstimationPlan, changes: &PriorChanges) -> Result<EstimationPlan> {
    let mut plan = original.clone();
    let parameters = original.parameters.iter().map(|it| &*it.name);
    let names: Vec<&str> = parameters.chain(original.weights.keys().map(|it| &**it)).collect();
    for (typed, numbers) in changes {
        let at = find("prior", typed, names.iter().copied())?;
        replace(&mut plan, names[at], numbers)
            .map_err(|rule| impossible(names[at], numbers, rule))?;
    }
    Ok(plan)
}

/// Gives these `numbers` to the prior or the weight with exactly this `name`, or says which rule they
/// break.
pub(super) fn replace(
    plan: &mut EstimationPlan,
    name: &str,
    numbers: &[f64],
) -> Result<(), Phrase> {
    let breaks = |rule: &str| Phrase::new(format!("prior-impossible.{rule}"));
    if numbers.iter().any(|it| !(0.0..=LARGEST).contains(&it.abs())) {
        return Err(breaks("large"));
    }
    if numbers.last().is_some_and(|it| 0.0 < *it && *it < SMALLEST) {
        return Err(breaks("small"));
    }
    match (plan.parameters.iter_mut().find(|it| it.name == name), numbers) {
        (Some(parameter), &[centre, spread]) => {
            let shape = parameter.prior.shape;
            let prior = parameter.prior.with_moments(centre, spread);
            parameter.prior = prior.ok_or_else(|| breaks(rule(shape)))?;
        }
        (Some(_), _) => return Err(breaks("two")),
        (None, &[weight]) if weight > 0.0 || (weight == 0.0 && name != TIGHTNESS) => {
            plan.weights.insert(name.to_owned(), weight);
        }
        (None, _) if name == TIGHTNESS => return Err(breaks("tightness")),
        (None, _) => return Err(breaks("weight")),
    }
    plan.changes.insert(name.to_owned(), numbers.to_vec());
    Ok(())
}

fn impossible(name: &str, numbers: &[f64], rule: Phrase) -> Diagnostic {
    let given: Vec<String> = numbers.iter().map(|it| number::exact(*it)).collect();
    Phrase::new("prior-impossible")
        .text("name", name)
        .text("given", given.join(", "))
        .phrase("rule", rule)
        .into()
}

/// The attribute of the message that says which numbers a prior of this shape can have.
fn rule(shape: PriorShape) -> &'static str {
    match shape {
        PriorShape::Normal | PriorShape::T | PriorShape::Uniform => "spread",
        PriorShape::Gamma
        | PriorShape::InverseGamma
        | PriorShape::InverseGammaVariance
        | PriorShape::Weibull
        | PriorShape::PositiveT => "positive",
        PriorShape::NegativeT => "negative",
        PriorShape::Beta => "beta",
    }
}
