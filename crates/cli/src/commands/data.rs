//! `midlun data`: prints a file's series, or the observables that a model makes of them.

use std::path::Path;

use anyhow::{Result, ensure};
use midlun_api::estimation::SampleEnd;
use midlun_api::number;
use midlun_api::series::Quarter;
use midlun_data::Column;

use crate::args::data::{Data, ReadOptions};
use crate::input::dataset::{Dataset, read};
use crate::input::files;
use crate::output::table::Table;

/// An error lists at most this many cells that hold text in place of a number.
const LISTED: usize = 10;

pub(crate) fn data(arguments: &Data) -> Result<String> {
    let Data { file, vars, reading, .. } = arguments;
    let table = match (&arguments.model, file) {
        (Some(model), _) => {
            observables(&Dataset::new(model, file.as_deref(), arguments.seed, reading)?, vars)?
        }
        (None, file) => {
            ensure!(reading.column.is_empty(), "--column needs --model");
            ensure!(reading.holds.is_none(), "--holds needs --model");
            let file = file.as_deref().unwrap_or(Path::new("-"));
            series(&read(file, reading)?, vars, reading)
                .map_err(|it| it.context(files::name(file)))?
        }
    };
    table.render(arguments.format)
}

fn series(table: &midlun_data::Table, vars: &[String], reading: &ReadOptions) -> Result<Table> {
    let columns: Vec<&Column> = match vars {
        [] => table.columns().iter().collect(),
        _ => vars.iter().map(|name| table.column(name.trim())).collect::<Result<_, _>>()?,
    };
    let (first, last) = table.span().into_inner();
    let span =
        reading.from.map_or(first, |it| it.max(first))..=reading.to.map_or(last, |it| it.min(last));
    ensure!(
        !span.is_empty(),
        "it runs from {first} to {last}, and has none of the quarters that were asked for"
    );
    let (mut printed, mut faults) = (Table::dated(Quarter::all(&span)), Vec::new());
    for column in columns {
        let value = |quarter: Quarter| {
            column.value(quarter).map_err(|it| faults.push(it.to_string())).unwrap_or(None)
        };
        let values: Vec<Option<f64>> = Quarter::all(&span).map(value).collect();
        let largest = values.iter().flatten().fold(0.0, |largest, it| it.abs().max(largest));
        printed.add_with_gaps(&column.name, &values, number::decimals_for(largest) + 2);
    }
    let more = faults.len().checked_sub(LISTED + 1).map(|more| format!("and {} more", more + 1));
    let listed: Vec<String> = faults.into_iter().take(LISTED).chain(more).collect();
    ensure!(
        listed.is_empty(),
        "{}\nMend or empty each such cell, or leave it out with --vars, --from or --to.",
        listed.join("\n")
    );
    Ok(printed)
}

fn observables(dataset: &Dataset, vars: &[String]) -> Result<Table> {
    let (plan, sample) = (dataset.estimator.plan(), dataset.sample(SampleEnd::Paper)?);
    let mut table = Table::dated(Quarter::all(&(sample.from..=sample.to())));
    // The output can be read back as data, so hidden observables are printed too.
    for at in if vars.is_empty() {
        (0..plan.observables.len()).collect()
    } else {
        dataset.indices(vars, false)?
    } {
        let observable = &plan.observables[at];
        let values: Vec<_> =
            sample.series(at).iter().map(|it| Some((*it)? * observable.scale(false))).collect();
        table.add_with_gaps(
            &observable.name,
            &values,
            if observable.is_in_own_units { 6 } else { 3 },
        );
    }
    Ok(table)
}
