//! `midlun moments`, `variance` and `sample`: a model under its own random shocks.

use anyhow::Result;
use midlun_api::{LeftOut, Scenario, number};
use midlun_engine::Engine;

use super::vars;
use crate::args::{StatisticsArguments, TableFormat};
use crate::input::files;
use crate::output::outcome;
use crate::output::streams::{note, report};
use crate::output::table::{Cell, Table};

pub(crate) fn moments(arguments: &StatisticsArguments) -> Result<String> {
    let (engine, scenario, variables) = prepare(arguments)?;
    let moments = engine.moments(&scenario, &variables)?;
    let mut table = Table::new(&["variable", "mean", "sd", "autocorr1"]);
    let decimals = moments.rows.iter().map(|row| number::decimals_for(row.sd)).fold(4, usize::max);
    for row in &moments.rows {
        let [mean, sd] = [row.mean, row.sd].map(|value| Cell::Number(value, decimals));
        table.rows.push(vec![Cell::text(&row.name), mean, sd, Cell::maybe(row.autocorrelation, 4)]);
    }
    explain(&moments.left_out);
    let units = moments.rows.iter().map(|row| (&*row.name, row.unit));
    render(&table, arguments, &outcome::units("Mean and sd", units))
}

pub(crate) fn variance(
    arguments: &StatisticsArguments,
    horizon: Option<usize>,
    is_average: bool,
) -> Result<String> {
    let (engine, scenario, variables) = prepare(arguments)?;
    let variance = match horizon.filter(|_| is_average) {
        Some(quarters) => engine.average_variance(&scenario, &variables, quarters)?,
        None => engine.variance(&scenario, &variables, &[horizon])?,
    };
    let mut table = Table::new(&["variable"]);
    table.columns.extend(variance.groups.iter().map(|group| group.name.clone()));
    for row in &variance.rows {
        let Some(shares) = &row.shares[0] else { continue };
        let shares = shares.iter().map(|share| Cell::Number(*share, 2));
        table.rows.push([Cell::text(&row.name)].into_iter().chain(shares).collect());
    }
    explain(&variance.left_out);
    table.render(arguments.format)
}

pub(crate) fn sample(
    arguments: &StatisticsArguments,
    seed: u32,
    quarters: usize,
    has_fan: bool,
) -> Result<String> {
    let (engine, scenario, variables) = prepare(arguments)?;
    let outcome = engine.sample(&scenario, &variables, seed, quarters)?;
    let units = outcome::units(
        "Difference from baseline",
        outcome.series.iter().map(|it| (&*it.name, it.unit)),
    );
    let mut table = outcome::by_quarter(&outcome.series, quarters);
    if has_fan {
        outcome::add_bands(
            &mut table,
            &engine.fans(&scenario, &variables, quarters)?,
            &outcome.series,
        );
    }
    render(&table, arguments, &units)
}

/// Only a table that is meant for reading gets the `key` under it.
fn render(table: &Table, arguments: &StatisticsArguments, key: &str) -> Result<String> {
    let text = table.render(arguments.format)?;
    Ok(if arguments.format.unwrap_or_default() == TableFormat::Table {
        format!("{text}\n{key}")
    } else {
        text
    })
}

fn prepare(arguments: &StatisticsArguments) -> Result<(Engine, Scenario, Vec<String>)> {
    let (mut engine, mut scenario) =
        (files::engine(&arguments.model)?, Scenario::new("", Vec::new()));
    scenario.estimates = arguments
        .changes
        .estimates
        .as_ref()
        .map(|file| files::estimates(&mut engine, file))
        .transpose()?;
    let model_info = engine.model_info();
    (scenario.set, scenario.off) =
        (arguments.changes.set.iter().cloned().collect(), arguments.changes.off.clone());
    engine.provenance(&scenario).iter().for_each(report);
    // An error here is reported by the command itself, together with the settings that may have caused it.
    engine
        .calibrate(&scenario.set)
        .ok()
        .and_then(|it| it.steady_state_note())
        .iter()
        .for_each(note);
    let variables = vars::of_statistics(model_info, &arguments.vars)?;
    Ok((engine, scenario, variables))
}

fn explain(left_out: &[LeftOut]) {
    left_out.iter().for_each(|it| note(it.phrase(str::to_owned)));
}
