//! Finds the columns of a table that each of a model's observables is made from.
//!
//! A table has either the raw series that the card names, or the observables themselves, ready made.

use midlun_api::estimation::{ColumnMatch, EstimationPlan, Observable, SampleOptions};
use midlun_api::series::Transformation;
use midlun_api::{DiagnosticKind, Result, find};
use midlun_data::{Column, Factor, Table};
use midlun_i18n::Phrase;

/// Each series that the model needs from `table`, with its column.
pub fn match_columns(
    plan: &EstimationPlan,
    table: &Table,
    options: &SampleOptions,
) -> Vec<ColumnMatch> {
    let match_series = |(name, label): (&String, &String)| {
        let column = match chosen_column(table, options, name) {
            Ok(column) => Ok(column.map(|it| it.name.clone())),
            Err(error) => {
                let lack = Phrase::new("sample-lacks").text("name", name).card("label", label);
                let mut error = error.within(lack);
                error.kind = DiagnosticKind::SeriesMissing;
                Err(error)
            }
        };
        ColumnMatch { name: name.clone(), label: label.clone(), column }
    };
    if has_ready_made_observables(plan, table) {
        observables_in_data(plan).map(|it| match_series((&it.name, &it.label))).collect()
    } else {
        plan.columns.iter().map(match_series).collect()
    }
}

/// How one observable is made from a table.
pub(super) struct Recipe<'a> {
    /// The columns that are multiplied together. There are none if the user leaves one out.
    pub(super) factors: Vec<Factor<'a>>,
    pub(super) steps: &'a [Transformation],
}

/// A recipe for each observable. Fails if the table lacks a column that the user has not left out.
pub(super) fn recipes<'a>(
    plan: &'a EstimationPlan,
    table: &'a Table,
    options: &SampleOptions,
) -> Result<Vec<Recipe<'a>>> {
    let matches = match_columns(plan, table, options);
    for typed in options.columns.keys() {
        find("needed series", typed, matches.iter().map(|it| &*it.name))?;
    }
    for found in matches {
        found.column?;
    }
    let is_ready_made = has_ready_made_observables(plan, table);
    let recipe = |observable: &'a Observable| {
        let itself = [(observable.name.clone(), false)];
        let (names, steps) = if is_ready_made && observable.change_of.is_none() {
            (&itself[..], &[][..])
        } else {
            (&*observable.factors, &*observable.steps)
        };
        // A missing column was reported above.
        let factor = |(name, divides): &(String, bool)| {
            Some(Factor { column: chosen_column(table, options, name).ok()??, divides: *divides })
        };
        let factors = names.iter().map(factor).collect::<Option<_>>().unwrap_or_default();
        Recipe { factors, steps }
    };
    Ok(plan.observables.iter().map(recipe).collect())
}

/// Whether `table` has at least half of the observables by name, and more of them than of the raw
/// series, some of which it lacks.
pub(super) fn has_ready_made_observables(plan: &EstimationPlan, table: &Table) -> bool {
    let has = |name: &String| table.column(name).is_ok();
    let raw = plan.columns.keys().filter(|name| has(name)).count();
    let ready_made = observables_in_data(plan).filter(|it| has(&it.name)).count();
    raw < ready_made.min(plan.columns.len()) && 2 * ready_made >= observables_in_data(plan).count()
}

/// The observables that come from the table, and are not another's yearly change.
fn observables_in_data(plan: &EstimationPlan) -> impl Iterator<Item = &Observable> {
    plan.observables.iter().filter(|it| it.change_of.is_none())
}

/// The column for the series with this `name`, or `None` if the user leaves the series out.
fn chosen_column<'a>(
    table: &'a Table,
    options: &SampleOptions,
    name: &str,
) -> Result<Option<&'a Column>> {
    let choice =
        options.columns.iter().find(|(series, _)| series.trim().eq_ignore_ascii_case(name));
    match choice.map_or(name, |(_, column)| column) {
        "" => Ok(None),
        column => Ok(Some(table.column(column)?)),
    }
}
