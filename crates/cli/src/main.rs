//! The `midlun` command. docs/command-line.md is the contract.

mod args;
mod compare;
mod data;
mod describe;
mod estimate;
mod files;
mod languages;
mod outlook;
mod pack;
mod progress;
mod report;
mod simulate;
mod single;
mod study;
mod table;

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use midlun_scenario::estimation::Band;
use midlun_scenario::{
    Curves, DEFAULT_HORIZON, Engine, Outcome, Run, Scenario, Settings, ShockInfo, Unit,
};
use midlun_words::Phrase;

use args::data::Reading;
use args::{Arguments, Command, ScenarioArguments};
use progress::Progress;

fn main() -> ExitCode {
    match answer(Arguments::parse().command).and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            say(&format!("error: {error:#}\n"));
            ExitCode::FAILURE
        }
    }
}

/// What `command` prints on standard output.
fn answer(command: Command) -> Result<String> {
    match command {
        Command::List { model: None, format } => describe::models()?.render(format),
        Command::List { model: Some(model), format } => {
            describe::menu(&files::engine(&model)?)?.render(format)
        }
        Command::Check { model, set, format } => {
            let set: BTreeMap<String, f64> = set.into_iter().collect();
            let (table, fault) = describe::check(&mut files::engine(&model)?, &set)?;
            let text = table.render(format)?;
            // The roots are most wanted when the verdict is bad.
            fault.map_or(Ok(()), |fault| print(&text).and(Err(fault.into()))).map(|()| text)
        }
        Command::Run { scenario, vars, format } => {
            let (mut engine, scenario, settings) = prepare(scenario)?;
            let variables = report::variables(engine.menu(), &vars)?;
            let outcome = solve(&mut engine, &scenario, settings)?.outcome(&variables)?;
            warn(&outcome);
            let draws = engine.responses(&scenario, &variables, 0..usize::MAX)?;
            Band::caveat(&draws).iter().for_each(note);
            let bands = [Band::around(&variables, &draws), outcome.bands.clone()].concat();
            report::render(&outcome, &bands, engine.menu(), format)
        }
        Command::Curves { scenario, format } => {
            let (mut engine, scenario, settings) = prepare(scenario)?;
            let curves = engine.curves(&scenario)?;
            let outcome = solve(&mut engine, &scenario, settings)?
                .outcome(&Curves::VARIABLES.map(str::to_owned))?;
            warn(&outcome);
            report::curves(&outcome, &curves).render(format)
        }
        Command::Channels { scenario, var, format } => {
            let (mut engine, scenario, settings) = prepare(scenario)?;
            engine.definition().require_split(&var)?;
            let (run, variables) = (solve(&mut engine, &scenario, settings)?, [var]);
            let (outcome, split) =
                (run.outcome(&variables)?, engine.split(&run, &variables)?.remove(0)?);
            warn(&outcome);
            report::render_split(&outcome, &split, engine.menu(), format)
        }
        Command::Compare { models, shocks, horizon, vars, format } => {
            let scenario =
                Scenario::new("", shocks.shocks()).with_horizon(horizon.unwrap_or(DEFAULT_HORIZON));
            compare::peaks(&models, &scenario, &vars)?.render(format)
        }
        Command::Simulate(arguments) => simulate::simulate(arguments),
        Command::Moments { study } => study::moments(&study),
        Command::Variance { study, horizon, average } => study::variance(&study, horizon, average),
        Command::Sample { study, quarters, seed, fan } => {
            study::sample(&study, seed, quarters, fan)
        }
        Command::Data(arguments) => data::data(&arguments),
        Command::Estimate(arguments) => estimate::estimate(&arguments),
        Command::History(arguments) => outlook::history(&arguments),
        Command::Forecast(arguments) => outlook::forecast(&arguments),
        Command::Evaluate(arguments) => outlook::evaluate(&arguments),
        Command::Fit { model, data, format } => {
            let (engine, table) = (files::engine(&model)?, data::read(&data, &Reading::default())?);
            describe::fit(&engine.definition().fit_to(&table, &files::name(&data))?).render(format)
        }
        Command::Proof { files, models, words } => {
            pack::proof(&files, models.as_deref(), words.as_deref())
        }
        Command::Pack { site, models, alone, data } => {
            pack::pack(&site, models.as_deref(), alone, data.as_deref())
        }
        Command::Export { scenario } => {
            let (mut engine, scenario, settings) = prepare(scenario)?;
            Ok(solve(&mut engine, &scenario, settings)?.export()?)
        }
    }
}

fn prepare(arguments: ScenarioArguments) -> Result<(Engine, Scenario, Settings)> {
    let mut scenario = match &arguments.scenario {
        Some(file) => files::scenario(file)?,
        None => Scenario::new("", arguments.shocks.shocks()),
    };
    let mut engine = files::engine(arguments.model.as_ref().unwrap_or(&scenario.model))?;
    scenario = engine.menu().resolve(&scenario)?;
    scenario.horizon = arguments.horizon.unwrap_or(scenario.horizon);
    scenario.set.extend(engine.menu().resolve_parameters(&arguments.set.into_iter().collect())?);
    scenario.off.extend(arguments.off);
    let named = arguments.estimates.map(|file| files::estimates(&mut engine, &file)).transpose()?;
    scenario.estimates = named.or(scenario.estimates);
    Ok((
        engine,
        scenario,
        Settings { solve_horizon: arguments.solve_horizon, ..Settings::default() },
    ))
}

/// Solves, showing on a terminal how far a long run of surprises has come.
fn solve(engine: &mut Engine, scenario: &Scenario, settings: Settings) -> Result<Run> {
    let progress = Progress::new();
    let run = engine.run_with_progress(scenario, settings, &mut |done, total| {
        if total > 20 {
            progress.show(&format!("Solving for each quarter's news: {done} of {total}"));
        }
    })?;
    run.doubt().iter().for_each(remark);
    let shocks = scenario.shocks.iter().filter_map(|shock| engine.menu().shock(&shock.name).ok());
    for ShockInfo { name, .. } in shocks.filter(|shock| shock.unit == Unit::Own) {
        remark(format!("`{name}` has no standard error, so its size is in its own units"));
    }
    Ok(run)
}

fn warn(outcome: &Outcome) {
    outcome.warnings.iter().for_each(|warning| say(&format!("warning: {warning}\n")));
    outcome.provenance.iter().for_each(note);
}

fn note(note: &Phrase) {
    say(&format!("{}: {note}\n", if note.mentions("not-converged") { "warning" } else { "note" }));
}

fn remark(note: impl Display) {
    say(&format!("note: {note}\n"));
}

fn print(text: &str) -> Result<()> {
    match io::stdout().lock().write_all(text.as_bytes()) {
        // A reader that has seen enough, such as `head`, is no fault.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Writes to standard error. If even that is closed, there is nobody left to tell.
fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
