//! The series that the bank's loss counts, the loss itself, and a budget's multiplier.

use midlun_api::{
    DISCOUNT, EXCHANGE_RATE, FLAT, Loss, LossTerm, ModelInfo, Multiplier, Policy, RATE_CHANGE,
    Regime, Unit,
};
use midlun_solve::Paths;

use super::problem::rule_shock;
use crate::model::{CalibratedModel, Delivery, ModelKind};
use crate::simulate::SolvedScenario;

/// A multiplier adds up two years from the shock's start, or the whole shock if that is longer.
const MULTIPLIER_QUARTERS: usize = 8;
/// A peg is a commitment with this many times the loss's largest weight on the currency.
const PEG_WEIGHT: f64 = 1e6;

/// A variable, or its change from the quarter before, and its weight in the loss.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct WeightedSeries {
    /// An index into `model_info.variables`.
    pub(super) variable: usize,
    pub(super) is_change: bool,
    pub(super) weight: f64,
}

impl WeightedSeries {
    /// The policy rate with no weight, and then each term of the loss. Under a peg the currency comes
    /// last, and is no part of the loss that is reported. `None` if there is no rule.
    pub(super) fn all(model_info: &ModelInfo, policy: &Policy) -> Option<Vec<Self>> {
        let rate = &*model_info.policy_rule.as_ref()?.rate;
        let series = |(name, weight): (&str, f64)| {
            let is_change = name == RATE_CHANGE;
            let variable = model_info.variable_index(if is_change { rate } else { name }).ok()?;
            Some(Self { variable, is_change, weight })
        };
        let mut terms = model_info.loss_weights(policy);
        if policy.regime == Regime::Peg {
            let largest = terms.iter().map(|(_, weight)| *weight).fold(0.0, f64::max);
            terms.push((EXCHANGE_RATE, PEG_WEIGHT * largest));
        }
        [(rate, 0.0)].into_iter().chain(terms).map(series).collect()
    }

    pub(super) fn read(&self, calibrated: &CalibratedModel, paths: &Paths, period: usize) -> f64 {
        let level = |period: usize| calibrated.measures[self.variable].read(paths, period);
        if self.is_change && period > 0 { level(period) - level(period - 1) } else { level(period) }
    }
}

/// How much each of the `periods` that are solved counts in the loss. In a linear model a shock can
/// move a level for good, so the last period also stands for all later ones. A nonlinear path is made
/// to end at the baseline.
pub(super) fn discounts(calibrated: &CalibratedModel, periods: usize) -> Vec<f64> {
    let mut discounts = Vec::from_iter((0..periods).map(|period| DISCOUNT.powi(period as i32)));
    if calibrated.definition.kind != ModelKind::Nonlinear {
        discounts[periods - 1] /= 1.0 - DISCOUNT;
    }
    discounts
}

/// The sum of the squares of `values`, each times its discount, for as many as have one.
pub(super) fn discounted_squares(values: impl Iterator<Item = f64>, discounts: &[f64]) -> f64 {
    discounts.iter().zip(values).map(|(discount, value)| discount * value.powi(2)).sum()
}

/// The loss over all the quarters that were solved. `None` if there is no rule, or if it overflows.
pub(crate) fn loss(solved: &SolvedScenario) -> Option<Loss> {
    let (model_info, policy) = (&solved.calibrated.definition.model_info, &solved.scenario.policy);
    let series = WeightedSeries::all(model_info, policy)?;
    let discounts = discounts(&solved.calibrated, solved.solve_horizon);
    let term = |(index, (name, weight)): (usize, (&str, f64))| {
        let value = |period: usize| match &solved.planned_series {
            Some(planned) => planned[index][period],
            None => series[index].read(&solved.calibrated, &solved.paths, period),
        };
        let squares = discounted_squares((0..).map(value), &discounts);
        LossTerm { name: name.to_owned(), weight, squares }
    };
    let loss = Loss { terms: (1..).zip(model_info.loss_weights(policy)).map(term).collect() };
    if loss.total().is_finite() { Some(loss) } else { None }
}

/// `None` unless every shock but the policy rate's is to one item of the budget, in per cent of GDP.
pub(crate) fn multiplier(solved: &SolvedScenario) -> Option<Multiplier> {
    let (calibrated, definition) = (&solved.calibrated, &solved.calibrated.definition);
    let rate = rule_shock(definition);
    let shocks = Vec::from_iter(solved.shocks.iter().filter(|it| Some(it.shock) != rate));
    let (first, budget) = (shocks.first()?, calibrated.target(shocks.first()?.shock));
    let output = &calibrated.measures[definition.model_info.variable_index("output").ok()?];
    if first.delivery == Delivery::Given
        || (budget.unit, output.unit) != (Unit::PercentOfGdp, Unit::Percent)
        || shocks.iter().any(|other| other.shock != first.shock)
    {
        return None;
    }
    let start = shocks.iter().map(|shock| shock.start).min()? - 1;
    let end = shocks.iter().map(|shock| shock.last).fold(start + MULTIPLIER_QUARTERS, usize::max);
    if end > solved.scenario.horizon {
        return None;
    }
    let [gained, spent] = [output, budget]
        .map(|measure| (start..end).map(|period| measure.read(&solved.paths, period)).sum::<f64>());
    let multiplier = Multiplier { quarters: end - start, value: gained / spent };
    if spent.abs() > FLAT && multiplier.value.is_finite() { Some(multiplier) } else { None }
}
