//! The `midlun` command. docs/command-line.md is the contract.

mod args;
mod commands;
mod input;
mod output;
mod site;

use std::collections::BTreeMap;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use midlun_api::{DEFAULT_HORIZON, Scenario};

use crate::args::data::ReadOptions;
use crate::args::{Arguments, Command};
use crate::commands::{
    compare, completions, data, describe, estimate, forecast, play, scenario, simulate, statistics,
    what_if,
};
use crate::input::{dataset, files};
use crate::output::streams::{print, say};
use crate::site::pack;

fn main() -> ExitCode {
    let Arguments { command, from_guesses } = Arguments::parse();
    files::solve_from_guesses(from_guesses);
    match answer(command).and_then(|text| print(&text)) {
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
            describe::model_info(&files::engine_of_any_size(&model)?)?.render(format)
        }
        Command::Check { model, set, format } => {
            let set: BTreeMap<String, f64> = set.into_iter().collect();
            let (table, fault) = describe::check(&mut files::engine(&model)?, &set)?;
            let text = table.render(format)?;
            // The roots are most wanted when the verdict is bad.
            fault.map_or(Ok(()), |fault| print(&text).and(Err(fault.into()))).map(|()| text)
        }
        Command::Run { scenario, vars, format } => scenario::run(scenario, &vars, format),
        Command::Curves { scenario, diagram, format } => {
            scenario::curves(scenario, diagram.as_deref())?.render(format)
        }
        Command::Channels { scenario, var, format } => scenario::channels(scenario, var, format),
        Command::Compare { models, shocks, policy, horizon, vars, format } => {
            let mut scenario =
                Scenario::new("", shocks.shocks()).with_horizon(horizon.unwrap_or(DEFAULT_HORIZON));
            policy.apply(&mut scenario);
            compare::peaks(&models, &scenario, &vars)?.render(format)
        }
        Command::WhatIf(arguments) => what_if::what_if(arguments),
        Command::Play(arguments) => play::play(arguments),
        Command::Record { workbook } => what_if::record(&workbook),
        Command::Simulate(arguments) => simulate::simulate(arguments),
        Command::Moments { study } => statistics::moments(&study),
        Command::Variance { study, horizon, average } => {
            statistics::variance(&study, horizon, average)
        }
        Command::Sample { study, quarters, seed, fan } => {
            statistics::sample(&study, seed, quarters, fan)
        }
        Command::Data(arguments) => data::data(&arguments),
        Command::Estimate(arguments) => estimate::estimate(&arguments),
        Command::History(arguments) => forecast::history(&arguments),
        Command::Forecast(arguments) => forecast::forecast(&arguments),
        Command::Evaluate(arguments) => forecast::evaluate(&arguments),
        Command::Fit { model, data, format } => {
            let (engine, table) =
                (files::engine(&model)?, dataset::read(&data, &ReadOptions::default())?);
            describe::fit(&midlun_engine::estimation::fit_equations(
                engine.definition(),
                &table,
                &files::name(&data),
            )?)
            .render(format)
        }
        Command::Proof { files, models, words, data, seed } => {
            pack::proof(&files, models.as_deref(), words.as_deref(), data.as_slice(), seed)
        }
        Command::Pack { site, models, alone, data } => {
            pack::pack(&site, models.as_deref(), alone, &data)
        }
        Command::Export { scenario } => scenario::export(scenario),
        Command::Completions { shell } => completions::script(shell),
    }
}
