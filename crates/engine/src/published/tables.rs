//! The moments, variance shares and estimates that a model's authors published, beside Midlun's.

use midlun_api::{
    CheckedCell, CheckedRow, CheckedTable, EstimatesSource, MomentRow, Result, Scenario, Statistic,
};

use crate::decompose::{average_variance_shares, variance_shares};
use crate::model::{PublishedTable, table_row_name};
use crate::simulate::{Simulator, moments};

/// Computes every published table in the card, at the model's own parameter values.
pub(crate) fn compare_tables(simulator: &Simulator) -> Result<Vec<CheckedTable>> {
    simulator
        .definition
        .card
        .tables
        .iter()
        .flatten()
        .map(|table| compare_table(simulator, table))
        .collect()
}

fn compare_table(simulator: &Simulator, table: &PublishedTable) -> Result<CheckedTable> {
    let definition = &simulator.definition;
    let without =
        table.without.as_ref().map(|it| definition.group_index(it.get_ref())).transpose()?;
    // Each share, as a share of what remains when the group `without` is left out.
    let rebased = |figures: &[f64], index: usize| match without.filter(|&omitted| omitted != index)
    {
        Some(omitted) => figures
            .get(omitted)
            .filter(|it| **it < 100.0)
            .map_or(0.0, |omitted| figures[index] * 100.0 / (100.0 - omitted)),
        None => figures[index],
    };
    let names =
        table.rows.iter().map(|(typed, _)| table_row_name(definition, table, typed.get_ref()));
    let names: Vec<String> = names.collect::<Result<_>>()?;
    let computed = computed_figures(simulator, table, &names)?;
    let row = |variable: String, figures: &[f64], computed: Option<Vec<f64>>| {
        // The tolerance is in units of the printed standard deviation, where the row has one.
        let (horizon, printed, unit) = match table.read {
            Statistic::Share => (Some(figures[0] as usize), &figures[1..], 1.0),
            Statistic::Means => (None, &figures[..1], figures[1]),
            Statistic::Sd => (None, figures, figures[0]),
            _ => (None, figures, 1.0),
        };
        let cell = |index: usize| {
            let (printed, value) = (
                rebased(printed, index),
                computed.as_ref().map(|computed| rebased(computed, index)),
            );
            let agrees = value.is_some_and(|it| (it - printed).abs() <= table.within * unit);
            CheckedCell { printed, value, agrees }
        };
        CheckedRow { cells: (0..printed.len()).map(cell).collect(), variable, horizon }
    };
    Ok(CheckedTable {
        title: table.title.get_ref().clone(),
        note: table.note.clone(),
        statistic: table.read,
        within: table.within,
        without,
        rows: names
            .into_iter()
            .zip(&table.rows)
            .zip(computed)
            .map(|((name, printed), computed)| row(name, &printed.1, computed))
            .collect(),
    })
}

/// Midlun's figures for each row of `table`. `names` are the rows' canonical names.
fn computed_figures(
    simulator: &Simulator,
    table: &PublishedTable,
    names: &[String],
) -> Result<Vec<Option<Vec<f64>>>> {
    let scenario = Scenario::new(&simulator.definition.model_info.id, Vec::new());
    let by_name = |found: Vec<(String, Option<Vec<f64>>)>| {
        names.iter().map(|name| found.iter().find(|it| it.0 == *name)?.1.clone()).collect()
    };
    Ok(match table.read {
        Statistic::Shares => {
            let variance = match table.average {
                Some(quarters) => average_variance_shares(simulator, &scenario, names, quarters)?,
                None => variance_shares(simulator, &scenario, names, &[None])?,
            };
            by_name(
                variance.rows.into_iter().map(|mut row| (row.name, row.shares.remove(0))).collect(),
            )
        }
        Statistic::Share => {
            let groups = table.of.iter().map(|it| simulator.definition.group_index(it.get_ref()));
            let groups: Vec<usize> = groups.collect::<Result<_>>()?;
            let horizons: Vec<_> = table.rows.iter().map(|(_, it)| Some(it[0] as usize)).collect();
            let rows = variance_shares(simulator, &scenario, names, &horizons)?.rows;
            let share = |(index, name): (usize, &String)| {
                let shares = rows.iter().find(|it| it.name == *name)?.shares[index].as_ref()?;
                Some(vec![groups.iter().map(|&group| shares[group]).sum()])
            };
            names.iter().enumerate().map(share).collect()
        }
        Statistic::Means => {
            let estimates = simulator.estimates.get(EstimatesSource::Shipped)?.parameters.iter();
            by_name(estimates.map(|it| (it.name.clone(), Some(vec![it.posterior.mean]))).collect())
        }
        Statistic::Sd | Statistic::Autocorrelation => {
            let figure = |it: &MomentRow| {
                if table.read == Statistic::Sd { Some(it.sd) } else { it.autocorrelation }
            };
            let rows = moments(simulator, &scenario, names)?.rows;
            by_name(
                rows.iter().map(|it| (it.name.clone(), figure(it).map(|it| vec![it]))).collect(),
            )
        }
    })
}
