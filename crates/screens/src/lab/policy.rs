//! The Policy panel: what the bank is set to do, and the changes that the panel's controls make.

use midlun_api::{FULL_ATTENTION, ModelInfo, Regime, Scenario, Shock};

use crate::shared::to_step;

/// A new path lasts two years.
const PATH_QUARTERS: usize = 8;
/// A rate that is known to be held for two years makes most models overreact, so a new path starts
/// with this attention.
pub(super) const HALF_ATTENTION: f64 = 0.5;
/// A drawn path moves in steps of this share of a point.
pub const PATH_STEPS_PER_POINT: f64 = 20.0;

/// What the bank does about the shocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PolicyChoice {
    Rule,
    Hold,
    Draw,
    Best,
    Peg,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PolicyEdit {
    /// A path that is drawn starts as these rates, which are those on show.
    Choose(PolicyChoice, Vec<f64>),
    Regime(Regime),
    Weight(String, f64),
    ResetWeights,
    Floor(Option<f64>),
    Attention(f64),
}

impl PolicyChoice {
    /// The choices that a model with a policy rule has.
    pub fn offered(model: &ModelInfo) -> &'static [Self] {
        let all = &[Self::Rule, Self::Hold, Self::Draw, Self::Best, Self::Peg];
        &all[..3 + usize::from(model.can_choose_policy()) + usize::from(model.can_peg())]
    }

    /// The choice that a resolved scenario amounts to.
    pub fn of(model: &ModelInfo, scenario: &Scenario) -> Self {
        match scenario.shocks.iter().find(|shock| model.is_rate_path(shock)) {
            _ if scenario.policy.regime == Regime::Peg => Self::Peg,
            _ if scenario.policy.regime != Regime::Rule => Self::Best,
            None => Self::Rule,
            Some(path) if path.largest_size() == 0.0 => Self::Hold,
            Some(_) => Self::Draw,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Rule => "rule",
            Self::Hold => "hold",
            Self::Draw => "draw",
            Self::Best => "best",
            Self::Peg => "peg",
        }
    }
}

impl PolicyEdit {
    pub(super) fn apply(self, scenario: &mut Scenario, model: &ModelInfo) {
        match self {
            Self::Choose(choice, rates) => choose(scenario, model, choice, &rates),
            Self::Regime(regime) => scenario.policy.regime = regime,
            Self::Weight(name, weight) => drop(scenario.policy.weights.insert(name, weight)),
            Self::ResetWeights => scenario.policy.weights.clear(),
            Self::Floor(floor) => scenario.policy.floor = floor,
            Self::Attention(attention) => scenario.attention = attention,
        }
    }
}

fn choose(scenario: &mut Scenario, model: &ModelInfo, choice: PolicyChoice, rates: &[f64]) {
    let Some(rule) = &model.policy_rule else { return };
    let old_path = scenario.shocks.iter().find(|shock| model.is_rate_path(shock));
    let (had_path, quarters) =
        (old_path.is_some(), old_path.map_or(PATH_QUARTERS, |it| it.path.len()));
    scenario.policy.regime = match choice {
        PolicyChoice::Best => Regime::Commitment,
        PolicyChoice::Peg => Regime::Peg,
        _ => Regime::Rule,
    };
    if !matches!(choice, PolicyChoice::Hold | PolicyChoice::Draw) {
        scenario.shocks.retain(|shock| !model.is_rate_path(shock));
        if had_path {
            scenario.attention = FULL_ATTENTION;
        }
        return;
    }
    let mut path = vec![0.0; quarters];
    if choice == PolicyChoice::Draw {
        let floor = scenario.policy.floor.unwrap_or(f64::MIN);
        path.iter_mut()
            .zip(rates)
            .for_each(|(size, rate)| *size = to_step(*rate, PATH_STEPS_PER_POINT).max(floor));
        // A path of zeros would be a hold again, so a flat one starts a quarter of a point up.
        if path.iter().all(|size| *size == 0.0) {
            path.fill(0.25);
        }
    }
    // A monetary shock would add to the path, and the rate would not be the one that is drawn.
    scenario.shocks.retain(|shock| shock.name != rule.shock);
    scenario.shocks.push(Shock::along(&rule.shock, path));
    if !had_path && model.can_choose_policy() {
        scenario.attention = scenario.attention.min(HALF_ATTENTION);
    }
}
