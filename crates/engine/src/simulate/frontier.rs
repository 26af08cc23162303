//! The policy frontier: the least that inflation and output can move together after some shocks.

use midlun_api::{Frontier, INFLATION, Loss, Regime, Result, Scenario, Warning};
use midlun_i18n::Phrase;

use super::simulator::{Scope, Settings, Simulator};
use crate::model::shock_too_large;

/// The weight on output is that on inflation times each power of two from minus this to plus this.
const WIDEST_POWER: i32 = 7;

/// The scenario's floor and attention apply to the best policies, but not its path for the rate.
pub(crate) fn frontier(simulator: &mut Simulator, scenario: &Scenario) -> Result<Frontier> {
    let (mut scenario, calibrated) = simulator.prepare(scenario)?;
    let model_info = &calibrated.definition.model_info;
    if !model_info.can_choose_policy() {
        return Err(model_info.no_policy().into());
    }
    let Some(activity) = model_info.activity().filter(|_| model_info.has_frontier()) else {
        return Err(model_info.named_in(Phrase::new("no-frontier")).into());
    };
    scenario.shocks.retain(|shock| !model_info.is_rate_path(shock));
    let mut loss_under = |regime: Regime, weights: &[(&str, f64)]| -> Result<Loss> {
        let mut scenario = scenario.clone();
        scenario.policy.regime = regime;
        scenario.policy.weights.extend(weights.iter().map(|&(name, it)| (name.to_owned(), it)));
        let how = (Settings::DRAFT, Scope::LossAlone);
        let solved = simulator.solve_prepared(&scenario, &calibrated, how, &mut |_, _| {})?;
        match solved.warnings.iter().find(|it| **it != Warning::ApproximateLoss) {
            Some(doubt) => Err(doubt.phrase().into()),
            None => solved.loss().ok_or_else(|| shock_too_large(false)),
        }
    };
    let commitment = loss_under(Regime::Commitment, &[])?;
    let own = |name: &str| commitment.term(name).map_or(0.0, |term| term.weight);
    let on_inflation = if own(INFLATION) > 0.0 { own(INFLATION) } else { 1.0 };
    let mut weights =
        Vec::from_iter((-WIDEST_POWER..=WIDEST_POWER).map(|it| on_inflation * 2_f64.powi(it)));
    // The curve passes through the scenario's own best policy.
    if own(INFLATION) > 0.0 && !weights.contains(&own(activity)) {
        weights.insert(weights.partition_point(|it| *it < own(activity)), own(activity));
    }
    let at = |weight: f64| {
        loss_under(Regime::Commitment, &[(INFLATION, on_inflation), (activity, weight)]).ok()
    };
    let curve = weights.into_iter().filter_map(at).collect();
    let (rule, discretion) =
        (loss_under(Regime::Rule, &[])?, loss_under(Regime::Discretion, &[]).ok());
    Ok(Frontier {
        variables: [activity, INFLATION].map(str::to_owned),
        curve,
        rule,
        commitment,
        discretion,
    })
}
