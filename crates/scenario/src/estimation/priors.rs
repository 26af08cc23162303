//! A user's priors, in place of a card's.

use std::collections::BTreeMap;

use midlun_estimate::{Prior, Shape};
use midlun_words::Phrase;

use super::plan::Plan;
use crate::error::{Result, find};
use crate::number;

/// By name: a parameter's centre and its spread, or one of a VAR's weights.
pub type PriorChanges = BTreeMap<String, Vec<f64>>;

/// A VAR's weights: of the priors on its lags, on its impacts and on its long run.
pub(crate) const TIGHTNESS: &str = "tightness";
pub(crate) const IMPACTS: &str = "impact-weight";
pub(crate) const LONG_RUN: &str = "long-run-weight";
/// Beyond these, rounding would swamp the data or the prior.
const LARGEST: f64 = 1e6;
const SMALLEST: f64 = 1e-6;

impl Plan {
    /// The numbers that [`Self::believing`] takes for the prior with this proper name, as they stand.
    pub fn prior_numbers(&self, name: &str) -> Vec<f64> {
        let own = self
            .unknowns
            .iter()
            .find(|it| it.name == name)
            .map(|it| vec![it.prior.mean, it.prior.spread]);
        let card = || own.or_else(|| Some(vec![*self.weights.get(name)?]));
        self.changes.get(name).cloned().or_else(card).unwrap_or_default()
    }

    /// This plan, with these priors in place of its own.
    pub fn believing(&self, changes: &PriorChanges) -> Result<Self> {
        let mut plan = self.clone();
        let names: Vec<&str> = self
            .unknowns
            .iter()
            .map(|it| &*it.name)
            .chain(self.weights.keys().map(|it| &**it))
            .collect();
        for (typed, numbers) in changes {
            let at = find("prior", typed, names.iter().copied())?;
            let given: Vec<String> = numbers.iter().map(|it| number::exact(*it)).collect();
            let impossible = |rule: &str| {
                let rule = Phrase::new(format!("prior-impossible.{rule}"));
                Phrase::new("prior-impossible")
                    .text("name", names[at])
                    .text("given", given.join(", "))
                    .phrase("rule", rule)
            };
            if numbers.iter().any(|it| !(0.0..=LARGEST).contains(&it.abs())) {
                return Err(impossible("large").into());
            }
            if numbers.last().is_some_and(|it| 0.0 < *it && *it < SMALLEST) {
                return Err(impossible("small").into());
            }
            match (plan.unknowns.get_mut(at), &numbers[..]) {
                (Some(unknown), &[centre, spread]) => {
                    let prior = Prior::new(unknown.prior.shape, centre, spread);
                    unknown.prior = prior.ok_or_else(|| impossible(rule(unknown.prior.shape)))?;
                }
                (Some(_), _) => return Err(impossible("two").into()),
                (None, &[weight]) if weight > 0.0 || (weight == 0.0 && names[at] != TIGHTNESS) => {
                    plan.weights.insert(names[at].to_owned(), weight);
                }
                (None, _) => {
                    return Err(impossible(if names[at] == TIGHTNESS {
                        "tightness"
                    } else {
                        "weight"
                    })
                    .into());
                }
            }
            plan.changes.insert(names[at].to_owned(), numbers.clone());
        }
        Ok(plan)
    }
}

fn rule(shape: Shape) -> &'static str {
    match shape {
        Shape::Normal | Shape::T | Shape::Uniform => "spread",
        Shape::Gamma | Shape::InverseGamma | Shape::PositiveT => "positive",
        Shape::NegativeT => "negative",
        Shape::Beta => "beta",
    }
}
