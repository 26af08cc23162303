//! Solves a what-if, and puts its result into levels. docs/what-if.md explains it.

use midlun_api::what_if::{
    Baseline, LevelSeries, POLICY_RATE, WhatIf, baseline_loss_terms, loss_in_levels,
};
use midlun_api::{INFLATION, Loss, Outcome, RATE_CHANGE, Regime, Result, Scenario};
use midlun_i18n::Phrase;

use crate::run::Run;
use crate::simulate::{BaselineTerms, MAX_SOLVE_HORIZON, Scope, Settings, Simulator};

pub struct WhatIfOutcome {
    /// The differences from the baseline, with the what-if's warnings. A floor in its scenario is a level.
    pub outcome: Outcome,
    pub levels: Vec<LevelSeries>,
    /// The loss over the horizon, in the what-if and then in the baseline.
    pub losses: [Loss; 2],
}

pub(crate) fn what_if(
    simulator: &mut Simulator,
    what_if: &WhatIf,
    baseline: &Baseline,
    options: Scenario,
) -> Result<WhatIfOutcome> {
    let (definition, from) = (simulator.definition.clone(), what_if.from);
    let model = definition.model_info();
    let mut scenario = what_if.scenario(baseline, model, options)?;
    // A scenario's own floor is a difference, so the level takes its place once the rest is checked.
    let floor = scenario.policy.floor;
    scenario.policy.floor = floor.map(|_| 0.0);
    let (mut scenario, calibrated) = simulator.prepare(&scenario)?;
    scenario.policy.floor = floor;
    if scenario.policy.regime != Regime::Rule && baseline.level(INFLATION, from).is_none() {
        return Err(Phrase::new("what-if-no-inflation").text("quarter", from).into());
    }

    let quarters = baseline.quarters_from(from).min(MAX_SOLVE_HORIZON);
    let terms = BaselineTerms {
        rates: baseline.levels(POLICY_RATE, from, quarters).into_iter().flatten().collect(),
        loss_terms: baseline_loss_terms(baseline, from, quarters, model, &scenario.policy),
    };
    let how = (Settings::default(), Scope::FromBaseline(&terms));
    let solved = simulator.solve_prepared(&scenario, &calibrated, how, &mut |_, _| {})?;
    let provenance = simulator.estimates.provenance(&scenario);
    let run = Run { solved, provenance, posterior_draws: None };

    let weighted = model.loss_weights(&scenario.policy).into_iter().map(|(name, _)| name);
    let weighted = weighted.map(|name| if name == RATE_CHANGE { POLICY_RATE } else { name });
    let in_loss = run.outcome(&Vec::from_iter(weighted.map(str::to_owned)))?;
    let mut outcome = run.outcome(&baseline.shared_with(model))?;
    outcome.warnings.extend(what_if.warnings(baseline, model, &outcome));
    Ok(WhatIfOutcome {
        levels: LevelSeries::all(&outcome, baseline, from)?,
        losses: loss_in_levels(&in_loss, baseline, from, model),
        outcome,
    })
}
