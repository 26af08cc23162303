//! What the bank wants in one scenario, what limits it, and for how long it can choose.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::{FULL_ATTENTION, Regime, Result, Scenario, number};
use midlun_i18n::Phrase;
use midlun_solve::{Plan, Planner, SolveError};

use super::cache::PlannerInputs;
use super::loss::WeightedSeries;
use crate::model::{ModelDefinition, ModelKind};
use crate::simulate::SolverCache;
use crate::simulate::schedule::{ScheduledShock, last_quarter};

/// The bank is free for at least this many quarters after the last that matters.
const FREE_MARGIN: usize = 20;
/// Otherwise the rule takes over for this many quarters at the end of a solve, or for half of it,
/// so that the loss counts what the bank's last choices do.
const RULED_QUARTERS: usize = 20;
/// A nonlinear path is made to end at the baseline, which the bank must not be able to exploit.
const NONLINEAR_RULED_QUARTERS: usize = 60;

#[derive(Clone)]
pub(crate) struct PolicyProblem {
    pub(super) inputs: PlannerInputs,
    pub(super) planner: Rc<Planner>,
    floor: Option<f64>,
    /// Whether the last of the planner's series is the pegged currency, which is no part of the loss.
    pub(super) is_peg: bool,
    /// Without this, the baseline is where the bank wants to be, and the floor is a difference from it.
    pub(crate) baseline: Option<Rc<BaselineTerms>>,
    /// The last quarter whose paths are solved for. With 0, only the planner's series are found.
    pub(crate) last_quarter: usize,
}

/// A baseline in levels, as the bank sees it. Every vector runs from period 0 to the baseline's end.
#[derive(Clone, PartialEq)]
pub(crate) struct BaselineTerms {
    /// The policy rate. It is taken to stay at its last level after the baseline ends.
    pub(crate) rates: Vec<f64>,
    /// The value of each term of the loss. All are taken to be zero after the baseline ends.
    pub(crate) loss_terms: Vec<Vec<f64>>,
}

impl PolicyProblem {
    /// `None` if the scenario needs no planner. That is so if the bank follows its rule, or if the
    /// rate can be held as any other size is: in a VAR, or with full attention and nothing to resize.
    /// If `expects_news`, more shocks may come than `shocks`.
    pub(crate) fn new(
        cache: &SolverCache,
        scenario: &Scenario,
        shocks: &[ScheduledShock],
        expects_news: bool,
    ) -> Result<Option<Self>, SolveError> {
        let (definition, policy) = (&cache.calibrated.definition, &scenario.policy);
        let series = WeightedSeries::all(&definition.model_info, policy);
        let Some((shock, series)) = rule_shock(definition).zip(series) else { return Ok(None) };
        let held = Vec::from_iter(shocks.iter().filter(|it| it.shock == shock));
        let is_needed = policy.overrides_rule()
            || scenario.attention < FULL_ATTENTION && (expects_news || !held.is_empty())
            || held.len() < shocks.len() && held.iter().any(|it| it.is_of_path);
        if !is_needed || !definition.model_info.can_choose_policy() {
            return Ok(None);
        }
        let (periods, last_quarter) = (cache.solver.periods(), last_quarter(scenario, shocks));
        let is_nonlinear = definition.kind == ModelKind::Nonlinear;
        let ruled = if is_nonlinear { NONLINEAR_RULED_QUARTERS } else { RULED_QUARTERS };
        let free_quarters = match held.iter().map(|it| it.last).max() {
            Some(last_held) if !policy.overrides_rule() && !expects_news => last_held,
            _ => (last_quarter + FREE_MARGIN).clamp(periods - ruled.min(periods / 2), periods),
        };
        let is_peg = policy.regime == Regime::Peg;
        let regime = if is_peg { Regime::Commitment } else { policy.regime };
        let attention = scenario.attention;
        let inputs = PlannerInputs { shock, series, regime, attention, free_quarters };
        Ok(Some(Self {
            planner: inputs.planner(cache)?,
            inputs,
            floor: policy.floor,
            is_peg,
            baseline: None,
            last_quarter,
        }))
    }

    /// Whether `scheduled` holds the rate that this bank sets.
    pub(crate) fn holds_rate(&self, scheduled: &ScheduledShock) -> bool {
        scheduled.shock == self.inputs.shock
    }

    /// Whether people go on noticing what the bank will do, in quarters that bring no other news.
    pub(crate) fn is_noticed_gradually(&self) -> bool {
        self.inputs.attention < FULL_ATTENTION
    }

    /// How far the rate may go from its baseline in `period`, downwards, if there is a floor.
    pub(crate) fn floor_in(&self, period: usize) -> Option<f64> {
        let rates = self.baseline.as_ref().map_or(&[][..], |baseline| &baseline.rates);
        Some(self.floor? - rates.get(period).or(rates.last()).unwrap_or(&0.0))
    }

    /// Each of the planner's series in the baseline, over so many `periods`. The first has no weight.
    pub(super) fn baseline_series(&self, periods: usize) -> Vec<Vec<f64>> {
        let terms = self.baseline.iter().flat_map(|baseline| baseline.loss_terms.iter().cloned());
        let mut series = Vec::from_iter([Vec::new()].into_iter().chain(terms));
        series.resize(self.inputs.series.len(), Vec::new());
        series.iter_mut().for_each(|values| values.resize(periods, 0.0));
        series
    }

    /// Has `planner` revise `plan` for what it would mend in the baseline, within so many `periods`.
    pub(super) fn lean_against_baseline(&self, planner: &Planner, plan: &mut Plan, periods: usize) {
        if self.baseline.is_some() {
            planner.lean_against(plan, 0, &self.baseline_series(periods));
        }
    }

    pub(crate) fn free_quarters(&self) -> usize {
        self.planner.free_periods()
    }
}

/// The index of the shock that moves the residual of the model's policy rule.
pub(crate) fn rule_shock(definition: &ModelDefinition) -> Option<usize> {
    definition.model_info.shock_index(&definition.model_info.policy_rule.as_ref()?.shock).ok()
}

/// Fails if `shocks` hold the policy rate below the scenario's floor.
pub(crate) fn require_above_floor<'a>(
    definition: &ModelDefinition,
    scenario: &Scenario,
    shocks: impl Iterator<Item = &'a ScheduledShock>,
) -> Result<()> {
    let Some(floor) = scenario.policy.floor else { return Ok(()) };
    let (shock, mut rates) = (rule_shock(definition), BTreeMap::<usize, f64>::new());
    for held in shocks.filter(|it| Some(it.shock) == shock) {
        (held.start..=held.last)
            .for_each(|quarter| *rates.entry(quarter).or_default() += held.size);
    }
    match rates.into_iter().find(|(_, rate)| *rate < floor) {
        Some((quarter, rate)) => {
            let message = Phrase::new("path-below-floor").number("quarter", quarter);
            Err(message
                .number("rate", number::exact(rate))
                .number("floor", number::exact(floor))
                .into())
        }
        None => Ok(()),
    }
}
