//! Prints an outcome as text, CSV, JSON or SVG.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::Result;
use midlun_api::{Band, Curves, ModelInfo, Outcome, Series, Split, Unit, number};
use midlun_i18n::Words;
use serde_json::{Value, json};

use crate::args::{Format, TableFormat};
use crate::output::table::{Cell, Table};

/// `rule` is the outcome under the rule, if the scenario's bank departs from it.
pub(crate) fn render(
    outcome: &Outcome,
    rule: Option<&Outcome>,
    bands: &[Band],
    model_info: &ModelInfo,
    format: Option<Format>,
) -> Result<String> {
    let mut table = by_quarter(&outcome.series, outcome.scenario.horizon);
    add_bands(&mut table, bands, &outcome.series);
    match format.unwrap_or_default() {
        Format::Table => Ok(as_text(&table, outcome, model_info) + &assessment(outcome, rule)),
        Format::Csv => table.render(Some(TableFormat::Csv)),
        Format::Json => {
            let mut fields = as_json(outcome)?;
            for (name, loss) in [("loss", Some(outcome)), ("rule_loss", rule)] {
                if let Some(loss) = loss.and_then(|it| it.loss.as_ref()) {
                    fields[name] = json!({ "total": loss.total(), "terms": loss.terms });
                }
            }
            if let Some(multiplier) = outcome.multiplier {
                fields["multiplier"] = json!(multiplier);
            }
            if !bands.is_empty() {
                fields["bands"] = json!(bands);
            }
            Ok(serde_json::to_string_pretty(&fields)? + "\n")
        }
        Format::Svg => Ok(midlun_charts::svg_with_bands(outcome, bands, model_info)?),
    }
}

/// `outcome` has the one variable that is split.
pub(crate) fn render_split(
    outcome: &Outcome,
    split: &Split,
    model_info: &ModelInfo,
    format: Option<Format>,
) -> Result<String> {
    let (mut table, decimals) = (by_quarter(&[], outcome.scenario.horizon), decimals(&split.total));
    for part in &split.parts {
        table.add_column(&part.name, &part.values, decimals);
    }
    table.add_column("remainder", &split.remainder(), decimals);
    table.add_column("total", &split.total.values, decimals);
    match format.unwrap_or_default() {
        Format::Table => Ok(as_text(&table, outcome, model_info)),
        Format::Csv => table.render(Some(TableFormat::Csv)),
        Format::Json => {
            let mut fields = as_json(outcome)?;
            fields["parts"] = json!(split.parts);
            fields["remainder"] = json!(split.remainder());
            Ok(serde_json::to_string_pretty(&fields)? + "\n")
        }
        Format::Svg => Ok(midlun_charts::svg_of_split(outcome, split, model_info)?),
    }
}

/// `outcome` has the diagram's variables. Each curve is printed as its slope and how far up it has
/// shifted. A vertical curve has neither.
pub(crate) fn curves(outcome: &Outcome, curves: &Curves) -> Table {
    let mut table = by_quarter(&outcome.series, outcome.scenario.horizon);
    for panel in &curves.panels {
        let [Some(across), Some(up)] = panel.variables.each_ref().map(|it| outcome.find(it)) else {
            continue;
        };
        for curve in &panel.curves {
            let (name, points) = (&curve.name, across.values.iter().zip(&up.values));
            let slopes = Vec::from_iter((1..=up.values.len()).map(|it| curve.slope_in(it)));
            let shifts =
                points.zip(&slopes).map(|((across, up), slope)| Some(up - (*slope)? * across));
            let shifts = Vec::from_iter(shifts);
            table.add_with_gaps(&format!("{name}_slope"), &slopes, 3);
            table.add_with_gaps(&format!("{name}_shift"), &shifts, 3);
        }
    }
    table
}

pub(crate) fn add_bands(table: &mut Table, bands: &[Band], series: &[Series]) {
    for Band { name, low, high } in bands {
        let decimals = series.iter().find(|it| it.name == *name).map_or(3, decimals);
        table.add_column(&format!("{name}_low"), low, decimals);
        table.add_column(&format!("{name}_high"), high, decimals);
    }
}

/// A table with the column `quarter`, and a column for each series.
pub(crate) fn by_quarter(series: &[Series], quarters: usize) -> Table {
    let mut table = Table::new(&["quarter"]);
    table.rows = (1..=quarters).map(|quarter| vec![Cell::Count(quarter)]).collect();
    series
        .iter()
        .for_each(|series| table.add_column(&series.name, &series.values, decimals(series)));
    table
}

fn decimals(series: &Series) -> usize {
    number::decimals_for(series.largest().1).max(3)
}

fn as_text(table: &Table, outcome: &Outcome, model_info: &ModelInfo) -> String {
    let mut text = table.fitted_to_terminal();
    let _ = writeln!(text, "\n{}: {}.", model_info.title, model_info.describe(&outcome.scenario));
    let changes = model_info.changes_in(&outcome.scenario, &Words::english());
    text.extend(changes.iter().map(|change| format!("Changed: {change}.\n")));
    text +=
        &units("Difference from baseline", outcome.series.iter().map(|it| (&*it.name, it.unit)));
    outcome.differences.iter().for_each(|note| text.extend([&*note.text, "\n"]));
    text
}

/// The loss and the multiplier, each beside the rule's, if the scenario is about policy.
fn assessment(outcome: &Outcome, rule: Option<&Outcome>) -> String {
    let mut text = String::new();
    if rule.is_none() && outcome.scenario.policy.is_default() {
        return text;
    }
    let print = |value: f64| format!("{value:.*}", number::decimals_for(value) + 1);
    let beside = |value: Option<f64>| {
        value.map_or(String::new(), |it| format!("; under the rule, {}", print(it)))
    };
    if let Some(loss) = &outcome.loss {
        let parts =
            Vec::from_iter(loss.terms.iter().map(|it| format!("{} {}", it.name, print(it.part()))));
        let ruled = beside(rule.and_then(|it| Some(it.loss.as_ref()?.total())));
        let _ = writeln!(text, "Loss: {} ({}){ruled}.", print(loss.total()), parts.join(", "));
    }
    if let Some(multiplier) = outcome.multiplier {
        let (ruled, quarters) =
            (beside(rule.and_then(|it| Some(it.multiplier?.value))), multiplier.quarters);
        let _ = writeln!(
            text,
            "Cumulative multiplier over {quarters} quarters: {}{ruled}.",
            print(multiplier.value)
        );
    }
    text
}

/// A line for each unit, which opens with `what` and lists the variables that are in it.
pub(crate) fn units<'a>(what: &str, variables: impl Iterator<Item = (&'a str, Unit)>) -> String {
    let mut by_unit: BTreeMap<Unit, Vec<&str>> = BTreeMap::new();
    variables.for_each(|(name, unit)| by_unit.entry(unit).or_default().push(name));
    by_unit
        .iter()
        .map(|(unit, names)| format!("{what}, in {}: {}.\n", unit.words(), names.join(", ")))
        .collect()
}

fn as_json(outcome: &Outcome) -> Result<Value> {
    let mut warnings = Vec::new();
    for warning in &outcome.warnings {
        let mut fields = serde_json::to_value(warning)?;
        fields["message"] = warning.to_string().into();
        warnings.push(fields);
    }
    Ok(json!({
        "scenario": outcome.scenario,
        "quarters": (1..=outcome.scenario.horizon).collect::<Vec<usize>>(),
        "series": outcome.series,
        "warnings": warnings,
        "differences": Vec::from_iter(outcome.differences.iter().map(|it| &it.text)),
    }))
}
