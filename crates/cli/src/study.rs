//! What `moments`, `variance` and `sample` print.

use anyhow::Result;
use midlun_scenario::{Engine, LeftOut, Scenario, number};

use crate::args::{StudyArguments, TableFormat};
use crate::streams::{note, remark};
use crate::table::{Cell, Table};
use crate::{files, report, vars};

pub(crate) fn moments(arguments: &StudyArguments) -> Result<String> {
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
    render(&table, arguments, &report::units("Mean and sd", units))
}

pub(crate) fn variance(
    arguments: &StudyArguments,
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
    arguments: &StudyArguments,
    seed: u32,
    quarters: usize,
    has_fan: bool,
) -> Result<String> {
    let (engine, scenario, variables) = prepare(arguments)?;
    let outcome = engine.sample(&scenario, &variables, seed, quarters)?;
    let units = report::units(
        "Difference from baseline",
        outcome.series.iter().map(|it| (&*it.name, it.unit)),
    );
    let mut table = report::by_quarter(&outcome.series, quarters);
    if has_fan {
        report::add_bands(
            &mut table,
            &engine.fans(&scenario, &variables, quarters)?,
            &outcome.series,
        );
    }
    render(&table, arguments, &units)
}

/// Only a table that is meant for reading gets the `key` under it.
fn render(table: &Table, arguments: &StudyArguments, key: &str) -> Result<String> {
    let text = table.render(arguments.format)?;
    Ok(if arguments.format.unwrap_or_default() == TableFormat::Table {
        format!("{text}\n{key}")
    } else {
        text
    })
}

fn prepare(arguments: &StudyArguments) -> Result<(Engine, Scenario, Vec<String>)> {
    let (mut engine, mut scenario) =
        (files::engine(&arguments.model)?, Scenario::new("", Vec::new()));
    scenario.estimates = arguments
        .changes
        .estimates
        .as_ref()
        .map(|file| files::estimates(&mut engine, file))
        .transpose()?;
    engine.provenance(&scenario).iter().for_each(note);
    let menu = engine.menu();
    (scenario.set, scenario.off) =
        (arguments.changes.set.iter().cloned().collect(), arguments.changes.off.clone());
    // A fault in the model is told later, with all that may be to blame.
    engine.economy(&scenario.set).ok().and_then(|it| it.doubt()).iter().for_each(remark);
    let variables = vars::of_study(menu, &arguments.vars)?;
    Ok((engine, scenario, variables))
}

fn explain(left_out: &[LeftOut]) {
    left_out.iter().for_each(|it| remark(it.phrase(str::to_owned)));
}
