//! Finds the columns of a table that each of a model's observables is made from.
//!
//! A table has either the raw series that the card names, or the observables themselves, ready made.

use std::ops::RangeInclusive;

use midlun_api::estimation::{ColumnMatch, EstimationPlan, Observable, SampleOptions, SeriesForm};
use midlun_api::series::{Quarter, Transformation, quotable_cell};
use midlun_api::{Diagnostic, DiagnosticKind, Result, find};
use midlun_data::{Column, Factor, Table};
use midlun_i18n::Phrase;

use super::form::{observables_in_data, series_form};

/// Each series that the model needs from `table`, with its column.
pub fn match_columns(
    plan: &EstimationPlan,
    table: &Table,
    options: &SampleOptions,
) -> Vec<ColumnMatch> {
    let needed: Vec<(&String, &String)> = match series_form(plan, table, options) {
        SeriesForm::Observables => {
            observables_in_data(plan).map(|it| (&it.name, &it.label)).collect()
        }
        SeriesForm::Raw => plan.columns.iter().collect(),
    };
    let find_column =
        |&(name, label): &(&String, &String)| match chosen_column(table, options, name) {
            Ok(column) => Ok(column.map(|it| it.name.clone())),
            Err(error) => {
                let lack = Phrase::new("sample-lacks").text("name", name).card("label", label);
                let mut error = error.within(lack);
                error.kind = DiagnosticKind::SeriesMissing;
                Err(error)
            }
        };
    let columns: Vec<Result<Option<String>>> = needed.iter().map(find_column).collect();
    let to_match = |(&(name, label), column): (&(&String, &String), &Result<Option<String>>)| {
        let is_shared =
            matches!(column, Ok(Some(_))) && columns.iter().filter(|it| *it == column).count() > 1;
        ColumnMatch { name: name.clone(), label: label.clone(), column: column.clone(), is_shared }
    };
    needed.iter().zip(&columns).map(to_match).collect()
}

/// A warning for each series that has the same column as an earlier one. That is no error, since one
/// series may have to stand in for another.
pub(super) fn shared_column_warnings(matches: &[ColumnMatch]) -> Vec<Diagnostic> {
    let warning = |(at, later): (usize, &ColumnMatch)| {
        let column = later.column.as_ref().ok()?.as_ref()?;
        let first = matches[..at].iter().find(|it| it.column == later.column)?;
        let message = Phrase::new("sample-shared")
            .text("column", quotable_cell(column))
            .card("first", &first.label)
            .card("second", &later.label);
        Some(Diagnostic::new(DiagnosticKind::Doubt, message))
    };
    matches.iter().enumerate().filter_map(warning).collect()
}

/// How one observable is made from a table.
pub(super) struct Recipe<'a> {
    /// The columns that are multiplied together. There are none if the user leaves one out.
    pub(super) factors: Vec<Factor<'a>>,
    pub(super) steps: &'a [Transformation],
}

impl Recipe<'_> {
    /// The names of the table's columns, for a message.
    pub(super) fn column_names(&self) -> String {
        let names = self.factors.iter().map(|it| format!("`{}`", quotable_cell(&it.column.name)));
        Vec::from_iter(names).join(", ")
    }

    /// The quarters from the first to the last in which every column has begun and none has ended.
    pub(super) fn span(&self) -> Option<RangeInclusive<Quarter>> {
        let spans: Vec<_> =
            self.factors.iter().map(|it| it.column.span()).collect::<Option<_>>()?;
        let first = *spans.iter().map(|span| span.start()).max()?;
        let last = *spans.iter().map(|span| span.end()).min()?;
        Some(first + Transformation::quarters_lost_by(self.steps)..=last)
    }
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
    let is_ready_made = series_form(plan, table, options) == SeriesForm::Observables;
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
