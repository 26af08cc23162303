//! The commands that solve one scenario: `run`, `curves`, `channels` and `export`.

use anyhow::Result;
use midlun_api::{Band, Outcome, Scenario, ShockInfo, Unit};
use midlun_engine::{Engine, Run, Settings};

use super::vars;
use crate::args::{Format, ModelChanges, ScenarioArguments};
use crate::input::files;
use crate::output::outcome;
use crate::output::progress::Progress;
use crate::output::streams::{note, report, warn};
use crate::output::table::Table;

pub(crate) fn run(
    arguments: ScenarioArguments,
    typed: &[String],
    format: Option<Format>,
) -> Result<String> {
    let (mut engine, scenario, settings) = prepare(arguments)?;
    let variables = vars::of_response(engine.model_info(), typed)?;
    let outcome = solve(&mut engine, &scenario, settings)?.outcome(&variables)?;
    print_notes(&outcome);
    let draws = engine.responses(&scenario, &variables, 0..usize::MAX)?;
    Band::caveat(&draws).iter().for_each(note);
    let bands = [Band::around(&variables, &draws), outcome.bands.clone()].concat();
    let prints_loss = matches!(format.unwrap_or_default(), Format::Table | Format::Json);
    let rule = if prints_loss { engine.rule_outcome(&outcome, &[], settings) } else { None };
    outcome::render(&outcome, rule.as_ref(), &bands, engine.model_info(), format)
}

pub(crate) fn curves(arguments: ScenarioArguments, diagram: Option<&str>) -> Result<Table> {
    let (mut engine, scenario, settings) = prepare(arguments)?;
    let curves = engine.curves(&scenario, diagram)?;
    let variables = engine.model_info().curve_diagrams[curves.diagram].variables.clone();
    let outcome = solve(&mut engine, &scenario, settings)?.outcome(&variables)?;
    print_notes(&outcome);
    Ok(outcome::curves(&outcome, &curves))
}

pub(crate) fn channels(
    arguments: ScenarioArguments,
    var: String,
    format: Option<Format>,
) -> Result<String> {
    let (mut engine, scenario, settings) = prepare(arguments)?;
    engine.definition().require_split(&var)?;
    let (run, variables) = (solve(&mut engine, &scenario, settings)?, [var]);
    let (outcome, split) = (run.outcome(&variables)?, engine.split(&run, &variables)?.remove(0)?);
    print_notes(&outcome);
    outcome::render_split(&outcome, &split, engine.model_info(), format)
}

pub(crate) fn export(arguments: ScenarioArguments) -> Result<String> {
    let (mut engine, scenario, settings) = prepare(arguments)?;
    Ok(solve(&mut engine, &scenario, settings)?.export()?)
}

fn prepare(arguments: ScenarioArguments) -> Result<(Engine, Scenario, Settings)> {
    let mut scenario = match &arguments.scenario {
        Some(file) => files::scenario(file)?,
        None => Scenario::new("", arguments.shocks.shocks()),
    };
    let mut engine = files::engine(arguments.model.as_ref().unwrap_or(&scenario.model))?;
    arguments.policy.apply(&mut scenario);
    scenario = engine.model_info().resolve(&scenario)?;
    scenario.horizon = arguments.horizon.unwrap_or(scenario.horizon);
    apply_changes(arguments.changes, &mut engine, &mut scenario)?;
    Ok((
        engine,
        scenario,
        Settings { solve_horizon: arguments.solve_horizon, ..Settings::default() },
    ))
}

/// Adds the parameters, the switches and the estimates of `changes` to the scenario's own.
pub(super) fn apply_changes(
    changes: ModelChanges,
    engine: &mut Engine,
    scenario: &mut Scenario,
) -> Result<()> {
    scenario
        .set
        .extend(engine.model_info().resolve_parameters(&changes.set.into_iter().collect())?);
    scenario.off.extend(changes.off);
    let named = changes.estimates.map(|file| files::estimates(engine, &file)).transpose()?;
    scenario.estimates = named.or(scenario.estimates);
    Ok(())
}

/// Solves, showing on a terminal how far a long run of surprises has come.
fn solve(engine: &mut Engine, scenario: &Scenario, settings: Settings) -> Result<Run> {
    let progress = Progress::new();
    let run = engine.run_with_progress(scenario, settings, &mut |done, total| {
        if total > 20 {
            progress.show(&format!("Solving for each quarter's news: {done} of {total}"));
        }
    })?;
    run.steady_state_note().iter().for_each(note);
    let shocks =
        scenario.shocks.iter().filter_map(|shock| engine.model_info().shock(&shock.name).ok());
    for ShockInfo { name, .. } in shocks.filter(|shock| shock.unit == Unit::Own) {
        note(format!("`{name}` has no standard error, so its size is in its own units"));
    }
    Ok(run)
}

pub(super) fn print_notes(outcome: &Outcome) {
    outcome.warnings.iter().for_each(warn);
    outcome.provenance.iter().for_each(report);
}
