//! Results in levels: a dated baseline, plus a model's response to another path for the policy rate.
//! docs/what-if.md is the contract.

mod baseline;
mod levels;
mod warnings;

use midlun_i18n::Phrase;

pub use self::baseline::{
    Baseline, Baselines, LABOUR_FORCE, POLICY_RATE, TARGET, UNEMPLOYMENT, is_rate,
};
pub use self::levels::{LevelSeries, baseline_loss_terms, loss_in_levels};
pub use self::warnings::is_large;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Result};
use crate::model::{ModelInfo, PolicyRule};
use crate::scenario::{FULL_ATTENTION, MAX_QUARTERS, Scenario, Shock, Timing};
use crate::series::Quarter;
use crate::text::number;

/// The lowest and the highest rate of a path, in per cent.
pub const RATE_RANGE: [f64; 2] = [-10.0, 100.0];
/// A changed rate has done most of its work this many quarters after its path ends.
pub const AFTERMATH: usize = 8;

/// The model's rule, if it sets the policy rate. A model without one can answer no what-if.
pub fn rate_rule(model: &ModelInfo) -> Option<&PolicyRule> {
    model.policy_rule.as_ref().filter(|rule| rule.rate == POLICY_RATE)
}

/// The rates that the bank might have set.
#[derive(Clone, Debug, PartialEq)]
pub struct WhatIf {
    pub from: Quarter,
    /// One for each quarter from `from` on, in per cent. After them the model's rule takes over.
    pub rates: Vec<f64>,
}

impl WhatIf {
    /// The path that is so many points above the baseline's in each quarter, for as long as that lasts.
    pub fn above(baseline: &Baseline, from: Quarter, gaps: &[f64]) -> Self {
        let levels = baseline.levels(POLICY_RATE, from, gaps.len()).into_iter().flatten();
        Self {
            from,
            rates: levels.zip(gaps).map(|(level, gap)| number::tidy(level + gap)).collect(),
        }
    }

    /// Fails unless the baseline covers the path, and every rate is within [`RATE_RANGE`].
    pub fn check(&self, baseline: &Baseline) -> Result<()> {
        let (first, last) = (baseline.first, baseline.last());
        let outside = |id: &str, quarter: Quarter| {
            let message = Phrase::new(id).text("quarter", quarter).text("first", first);
            Err(Diagnostic::new(DiagnosticKind::OutOfRange, message.text("last", last)))
        };
        if !(first..=last).contains(&self.from) {
            return outside("what-if-outside", self.from);
        }
        if self.rates.len() > baseline.quarters_from(self.from) {
            return outside("what-if-outside.end", self.from + (self.rates.len() as i32 - 1));
        }
        let [low, high] = RATE_RANGE;
        match self.dated_rates().find(|(_, rate)| !(low..=high).contains(rate)) {
            Some((quarter, rate)) => {
                let message = Phrase::new("what-if-rate-range")
                    .number("low", low)
                    .number("high", high)
                    .number("rate", number::exact(rate));
                Err(Diagnostic::new(DiagnosticKind::OutOfRange, message.text("quarter", quarter)))
            }
            None => Ok(()),
        }
    }

    pub fn dated_rates(&self) -> impl Iterator<Item = (Quarter, f64)> {
        (0..).map(|at| self.from + at).zip(self.rates.iter().copied())
    }

    /// How far each rate is above the baseline's, in points.
    pub fn gaps(&self, baseline: &Baseline) -> Vec<f64> {
        let gap = |(quarter, rate): (Quarter, f64)| {
            number::tidy(rate - baseline.level(POLICY_RATE, quarter).unwrap_or(rate))
        };
        self.dated_rates().map(gap).collect()
    }

    /// `scenario` with the path added as a shock, and with a horizon that ends within the baseline.
    /// An attention of zero makes each quarter's rate a surprise. A floor is a level, and stays one.
    pub fn scenario(
        &self,
        baseline: &Baseline,
        model: &ModelInfo,
        mut scenario: Scenario,
    ) -> Result<Scenario> {
        self.check(baseline)?;
        let rule =
            rate_rule(model).ok_or_else(|| model.named_in(Phrase::new("what-if-no-rule")))?;
        self.require_above(scenario.policy.floor)?;
        scenario.horizon =
            scenario.horizon.min(baseline.quarters_from(self.from)).min(MAX_QUARTERS);
        // A bank that has nothing else to plan needs no planner, which is quicker.
        let mut timing = Timing::Known;
        if scenario.attention == 0.0 && !scenario.policy.overrides_rule() {
            (timing, scenario.attention) = (Timing::Surprise, FULL_ATTENTION);
        }
        if !self.rates.is_empty() {
            let is_rate = |it: &Shock| model.shock(&it.name).is_ok_and(|it| it.name == rule.shock);
            if scenario.shocks.iter().any(is_rate) {
                return Err(Phrase::new("what-if-two-rates").text("shock", &rule.shock).into());
            }
            scenario
                .shocks
                .push(Shock { timing, ..Shock::along(&rule.shock, self.gaps(baseline)) });
        }
        Ok(scenario)
    }

    /// The scenario in which the path is all that changes, and each of its quarters is a surprise.
    pub fn surprises(
        &self,
        baseline: &Baseline,
        model: &ModelInfo,
        horizon: usize,
    ) -> Result<Scenario> {
        let mut scenario = Scenario::new(&model.id, Vec::new()).with_horizon(horizon);
        scenario.attention = 0.0;
        self.scenario(baseline, model, scenario)
    }

    fn require_above(&self, floor: Option<f64>) -> Result<()> {
        let Some(floor) = floor else { return Ok(()) };
        match self.dated_rates().find(|(_, rate)| *rate < floor) {
            Some((quarter, rate)) => Err(Phrase::new("what-if-below-floor")
                .text("quarter", quarter)
                .number("rate", number::exact(rate))
                .number("floor", number::exact(floor))
                .into()),
            None => Ok(()),
        }
    }
}
