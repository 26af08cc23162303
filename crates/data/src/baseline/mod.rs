//! Reads a what-if's baseline from a table. docs/what-if.md says what the table may hold.

mod record;
mod units;

use std::ops::RangeInclusive;

use midlun_api::series::{Quarter, quotable_cell};
use midlun_api::what_if::{Baseline, LevelSeries, POLICY_RATE, TARGET};
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

pub use self::record::{SHIPPED_RECORD, is_record, make_record};
use crate::column::Column;
use crate::quote::{quoted_name, short_list};
use crate::table::Table;

/// The column that is 1 in the quarters that are a forecast.
const FORECAST: &str = "forecast";

/// One series of a baseline, and the column that it came from.
struct Source<'a> {
    name: &'static str,
    column: &'a Column,
    values: Vec<Option<f64>>,
}

/// Whether `table` is meant as a baseline, whether or not it can be read as one.
pub fn is_baseline(table: &Table) -> bool {
    table.columns().iter().any(|column| is_called(column, POLICY_RATE))
}

/// The baseline in `table`, and notes on how it was read. The Bank's workbook gives Iceland's record.
/// Unless the table says where its forecast begins, that is `today`.
pub fn read_baseline(
    table: &Table,
    file: &str,
    today: Quarter,
) -> Result<(Baseline, Vec<Diagnostic>)> {
    if !is_baseline(table)
        && let Ok(record) = make_record(table)
    {
        return read_baseline(&Table::from_csv(&record)?, file, today);
    }
    let span = find(table, POLICY_RATE)?.and_then(Column::span).ok_or_else(|| no_rate(table))?;
    let (mut sources, mut notes) = (Vec::new(), Vec::new());
    for name in Baseline::names() {
        let Some(column) = find(table, name)? else { continue };
        let values: Vec<_> =
            Quarter::all(&span).map(|it| column.value(it)).collect::<Result<_>>()?;
        if values.iter().any(Option::is_some) {
            sources.push(Source { name, column, values });
        }
    }
    notes.extend(units::put_in_per_cent(&mut sources, *span.start())?);
    for source in &mut sources {
        notes.extend(source.check(*span.start())?);
    }
    let is_record = is_record(table);
    if !is_record {
        notes.extend(unused_columns(table));
    }
    let forecast_from = match find(table, FORECAST)? {
        Some(column) => first_marked(column, &span)?,
        None if today <= *span.end() && !is_record => {
            let first = today.max(*span.start());
            notes.push(Phrase::new("baseline-today").text("quarter", first).into());
            Some(first)
        }
        None => None,
    };
    let series = sources.into_iter().map(|it| (it.name.to_owned(), it.values)).collect();
    let (file, first) = (quotable_cell(file), *span.start());
    Ok((Baseline { file, is_record, first, forecast_from, series }, notes))
}

impl Source<'_> {
    /// Fails at a level that cannot be, or at a gap in the policy rate. A target holds until the next
    /// one. A gap in any other series gets a note.
    fn check(&mut self, first: Quarter) -> Result<Option<Diagnostic>> {
        let is_impossible =
            |value: &Option<f64>| value.is_some_and(|it| !LevelSeries::is_possible(self.name, it));
        if let Some(at) = self.values.iter().position(is_impossible) {
            let found = self.values[at].unwrap_or_default().to_string();
            let cause = Phrase::new("baseline-impossible").text("found", found);
            return Err(self.column.at_cell(first + at as i32, None, cause).into());
        }
        if self.name == TARGET {
            (1..self.values.len())
                .for_each(|at| self.values[at] = self.values[at].or(self.values[at - 1]));
        }
        let starts_gap = |at: &usize| {
            let (before, from) = self.values.split_at(*at);
            from[0].is_none() && before[at - 1].is_some() && from.iter().any(Option::is_some)
        };
        let Some(gap) = (1..self.values.len()).find(starts_gap) else { return Ok(None) };
        let quarter = first + gap as i32;
        if self.name == POLICY_RATE {
            let cause = Diagnostic::from(self.column.why_missing(quarter));
            return Err(cause.within(Phrase::new("baseline-rate-gap")));
        }
        let note = Phrase::new("baseline-gap").text("name", self.name).text("quarter", quarter);
        Ok(Some(Diagnostic::new(DiagnosticKind::SeriesCaveat, note)))
    }
}

/// The column for the series with this `name`. It is an error if there are several.
fn find<'a>(table: &'a Table, name: &str) -> Result<Option<&'a Column>> {
    match Vec::from_iter(table.columns().iter().filter(|it| is_called(it, name)))[..] {
        [] => Ok(None),
        [only] => Ok(Some(only)),
        ref several => {
            let names = short_list(several.iter().map(|it| quoted_name(&it.name)));
            Err(Phrase::new("baseline-several").text("name", name).text("names", names).into())
        }
    }
}

/// A heading may have any letter case, spaces or hyphens for underscores, and a unit after it, as in
/// `Policy rate (%)`.
fn is_called(column: &Column, name: &str) -> bool {
    column.aliases.iter().chain([&column.name]).any(|heading| {
        let bare = heading.split(['(', '[', ',', '%']).next().unwrap_or_default();
        bare.trim().replace([' ', '-'], "_").eq_ignore_ascii_case(name)
    })
}

fn no_rate(table: &Table) -> Diagnostic {
    let names = short_list(table.columns().iter().map(|it| quoted_name(&it.name)));
    Diagnostic::new(
        DiagnosticKind::SeriesMissing,
        Phrase::new("baseline-no-rate").text("names", names),
    )
}

/// A note on the columns that a baseline has no use for, one of which may be misspelt.
fn unused_columns(table: &Table) -> Option<Diagnostic> {
    let is_unused =
        |it: &&Column| !Baseline::names().chain([FORECAST]).any(|name| is_called(it, name));
    let names =
        Vec::from_iter(table.columns().iter().filter(is_unused).map(|it| quoted_name(&it.name)));
    if names.is_empty() {
        return None;
    }
    Some(Phrase::new("baseline-unused").text("names", short_list(names)).into())
}

/// The first quarter in which `column` has a number other than zero.
fn first_marked(column: &Column, span: &RangeInclusive<Quarter>) -> Result<Option<Quarter>> {
    for quarter in Quarter::all(span) {
        if column.value(quarter)?.is_some_and(|mark| mark != 0.0) {
            return Ok(Some(quarter));
        }
    }
    Ok(None)
}
