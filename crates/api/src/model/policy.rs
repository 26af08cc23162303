//! A model's policy rule and its loss, and the checks on the policy that a scenario asks for.

use std::collections::BTreeMap;

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use super::ModelInfo;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Result};
use crate::scenario::{FULL_ATTENTION, Policy, RATE_CHANGE, Regime, Scenario, Shock};
use crate::text::number;

pub const INFLATION: &str = "inflation";
pub const EXCHANGE_RATE: &str = "exchange_rate";
pub const OUTPUT_GAP: &str = "output_gap";
pub(crate) const DEFAULT_RATE_CHANGE_WEIGHT: f64 = 0.5;
/// Beside a larger weight, rounding would swamp the others.
const MAX_WEIGHT: f64 = 1e6;
/// Each weighted variable needs a matrix of responses.
const MAX_WEIGHTS: usize = 20;

/// A card names its policy rule by its first `held-rate` shock, which moves the rule's residual.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PolicyRule {
    pub shock: String,
    /// The variable that the rule sets.
    pub rate: String,
}

impl ModelInfo {
    /// Whether the bank can do its best or meet a floor, which takes a rule and a structural model.
    pub fn can_choose_policy(&self) -> bool {
        self.policy_rule.is_some() && self.var.is_none()
    }

    /// Whether the bank can peg the currency.
    pub fn can_peg(&self) -> bool {
        self.can_choose_policy() && self.has_variable(EXCHANGE_RATE)
    }

    /// Whether the bank can trade inflation against output or its gap.
    pub fn has_frontier(&self) -> bool {
        self.can_choose_policy() && self.has_variable(INFLATION) && self.activity().is_some()
    }

    /// The variable that stands for the real economy in the loss: the output gap, or else output.
    pub fn activity(&self) -> Option<&'static str> {
        [OUTPUT_GAP, "output"].into_iter().find(|name| self.has_variable(name))
    }

    /// Every term of the loss under a resolved `policy`, with its weight. The default terms come first.
    pub fn loss_weights<'a>(&self, policy: &'a Policy) -> Vec<(&'a str, f64)> {
        let mut terms = Vec::new();
        if self.has_variable(INFLATION) {
            terms.push((INFLATION, 1.0));
        }
        terms.extend(self.activity().map(|name| (name, 1.0)));
        terms.push((RATE_CHANGE, DEFAULT_RATE_CHANGE_WEIGHT));
        for (name, &weight) in &policy.weights {
            match terms.iter_mut().find(|(term, _)| term == name) {
                Some((_, default)) => *default = weight,
                None => terms.push((name, weight)),
            }
        }
        terms
    }

    pub fn loss_term_in(&self, term: &str, words: &Words) -> String {
        if term == RATE_CHANGE { words.get("loss-rate-change") } else { self.label_of(term, words) }
    }

    /// Whether a resolved `shock` is a path for the policy rate.
    pub fn is_rate_path(&self, shock: &Shock) -> bool {
        shock.has_path() && self.policy_rule.as_ref().is_some_and(|rule| rule.shock == shock.name)
    }

    /// A resolved scenario as it would be if the bank followed its rule: with no path for the rate,
    /// no other regime and no floor. `None` if that is the same scenario, or one with no shock.
    pub fn under_rule(&self, scenario: &Scenario) -> Option<Scenario> {
        let mut ruled = scenario.clone();
        ruled.shocks.retain(|shock| !self.is_rate_path(shock));
        (ruled.policy.regime, ruled.policy.floor) = (Regime::Rule, None);
        if ruled == *scenario || ruled.shocks.is_empty() { None } else { Some(ruled) }
    }

    /// This model's resolved `policy` as `other` would put it, and the weighted variables that had
    /// to be left out because they do not mean the same there.
    pub fn carry_policy(&self, policy: &Policy, other: &Self) -> (Policy, Vec<String>) {
        let (mut weights, mut unshared) = (BTreeMap::new(), Vec::new());
        for (name, &weight) in &policy.weights {
            let carried = if self.activity() == Some(name) {
                other.activity()
            } else if name == RATE_CHANGE || self.shares_variable(other, name) {
                Some(name.as_str())
            } else {
                None
            };
            match carried {
                Some(name) => *weights.entry(name.to_owned()).or_default() += weight,
                None => unshared.push(name.clone()),
            }
        }
        (Policy { weights, ..*policy }, unshared)
    }

    /// What to tell someone who asks for a policy in a model that cannot choose one.
    pub fn no_policy(&self) -> Phrase {
        let id = if self.policy_rule.is_some() { "no-policy-rule.var" } else { "no-policy-rule" };
        self.named_in(Phrase::new(id))
    }

    fn has_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable.name == name)
    }
}

/// The scenario's policy, with canonical names. Its attention is checked too.
pub(super) fn resolve(model: &ModelInfo, scenario: &Scenario) -> Result<Policy> {
    let (policy, attention) = (&scenario.policy, scenario.attention);
    if !(0.0..=FULL_ATTENTION).contains(&attention) {
        return Err(out_of_range(Phrase::new("attention-range"), attention));
    }
    if let Some(floor) = policy.floor.filter(|floor| *floor > 0.0 || !floor.is_finite()) {
        return Err(out_of_range(Phrase::new("floor-above-zero"), floor));
    }
    let needs_rule = !policy.is_default() || attention != FULL_ATTENTION;
    if needs_rule && model.policy_rule.is_none()
        || policy.overrides_rule() && !model.can_choose_policy()
    {
        return Err(model.no_policy().into());
    }
    if policy.regime == Regime::Peg && !model.can_peg() {
        return Err(model.named_in(Phrase::new("no-peg")).into());
    }
    if policy.weights.len() > MAX_WEIGHTS {
        return Err(Phrase::new("too-many-weights").number("limit", MAX_WEIGHTS).into());
    }
    let mut weights = BTreeMap::new();
    for (typed, &weight) in &policy.weights {
        let name = term(model, typed)?;
        if !(0.0..=MAX_WEIGHT).contains(&weight) {
            let message = Phrase::new("weight-range").text("name", name);
            return Err(out_of_range(message.number("limit", MAX_WEIGHT as usize), weight));
        }
        if weights.insert(name.to_owned(), weight).is_some_and(|earlier| earlier != weight) {
            return Err(Phrase::new("two-values").text("name", name).into());
        }
    }
    let resolved = Policy { weights, ..*policy };
    if model.loss_weights(&resolved).iter().all(|(_, weight)| *weight == 0.0) {
        return Err(Phrase::new("zero-weights").into());
    }
    Ok(resolved)
}

/// The canonical name of a term of the loss. In a model with no gap, `output_gap` means `output`.
fn term<'a>(model: &'a ModelInfo, typed: &str) -> Result<&'a str> {
    let is = |name: &str| typed.trim().replace('-', "_").eq_ignore_ascii_case(name);
    match model.activity() {
        Some(activity) if is(OUTPUT_GAP) => Ok(activity),
        _ if is("rate_change") => Ok(RATE_CHANGE),
        _ => Ok(&model.variable(typed)?.name),
    }
}

fn out_of_range(message: Phrase, given: f64) -> Diagnostic {
    Diagnostic::new(DiagnosticKind::OutOfRange, message.number("given", number::exact(given)))
}
