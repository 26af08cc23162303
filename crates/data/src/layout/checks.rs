//! Refuses the layouts that would put a number under the wrong name or the wrong date.
//!
//! In each check, `header` is the grid's row of names, and `series` are its columns that hold numbers.

use std::collections::BTreeSet;

use midlun_api::Result;
use midlun_api::series::Date;
use midlun_i18n::Phrase;

use super::dates::DateColumn;
use super::grid::Grid;
use crate::number::is_missing_value;
use crate::sheet::at_place;

/// Refuses a stray 5 among quarters numbered 1 to 4, which would turn them all into months.
pub(super) fn check_quarter_numbers(grid: &Grid, dates: &DateColumn) -> Result<()> {
    let mut above_four =
        dates.by_row.iter().filter(|(_, date)| matches!(date, Date::Part { part: 5.., .. }));
    let are_few = 5 * above_four.clone().count() < dates.by_row.len();
    match above_four.next() {
        Some((&row, _)) if are_few => {
            let found = grid.columns[&dates.column][&row].quoted();
            let cause = Phrase::new("data-no-quarter").text("found", found);
            Err(at_place(grid.place(dates.column, row), cause).into())
        }
        _ => Ok(()),
    }
}

/// Refuses a row of other names among the dates, which means that a second table was pasted under
/// the first.
pub(super) fn check_single_header(
    grid: &Grid,
    dates: &DateColumn,
    header: u32,
    series: &[u32],
) -> Result<()> {
    let name = |column: u32, row: u32| {
        let value = grid.cell(column, row).filter(|value| value.number().is_none())?;
        value.text().filter(|text| !is_missing_value(text))
    };
    for &row in grid.columns[&series[0]].keys() {
        if !dates.has_date(row)
            && dates.surrounds(row)
            && series.iter().all(|&column| name(column, row).is_some())
            && series.iter().any(|&column| name(column, row) != name(column, header))
        {
            let place = grid.place(series[0], row);
            return Err(Phrase::new("data-second-names").phrase("place", place).into());
        }
    }
    Ok(())
}

/// Refuses a line of a CSV file that lacks a cell, since all its later cells would be under the
/// wrong names. A short line only gets a note at either end of the table, or if the file regularly
/// leaves off a line's last empty cells.
pub(super) fn check_line_lengths(
    grid: &Grid,
    dates: &DateColumn,
    last_column: u32,
) -> Result<Option<Phrase>> {
    if grid.is_transposed {
        return Ok(None);
    }
    let is_short = |row: &u32| {
        let width = grid.sheet.line_widths.get(row);
        width.is_some_and(|width| (dates.column + 1..last_column).contains(width))
    };
    let (short, full): (Vec<u32>, Vec<u32>) = dates.by_row.keys().copied().partition(is_short);
    let message =
        |id: &str, row: u32| Phrase::new(id).phrase("place", grid.place(last_column, row));
    let omits_empty_cells =
        short.len() > 1 && full.iter().all(|&row| grid.cell(last_column, row).is_some());
    let is_between_full_lines = |row: &&u32| full.first() < Some(row) && Some(*row) < full.last();
    if !omits_empty_cells && let Some(&row) = short.iter().find(is_between_full_lines) {
        return Err(message("data-short-line", row).into());
    }
    Ok(short.first().map(|&row| message("data-short-line.noted", row).number("count", short.len())))
}

/// Refuses numbers that have no date if they stand among the dates, or beside what looks like a
/// mistyped date. Returns the other rows of undated numbers, such as a row of totals. The
/// `yearly_rows` count as dated.
pub(super) fn check_undated_rows(
    grid: &Grid,
    dates: &DateColumn,
    header: u32,
    series: &[u32],
    yearly_rows: &BTreeSet<u32>,
) -> Result<BTreeSet<u32>> {
    let cells = series.iter().flat_map(|column| &grid.columns[column]);
    let rows: BTreeSet<u32> = cells
        .filter(|(row, value)| {
            **row != header
                && !dates.has_date(**row)
                && !yearly_rows.contains(row)
                && value.number().is_some()
        })
        .map(|(row, _)| *row)
        .collect();
    for &row in &rows {
        let label = grid.cell(dates.column, row).map(|value| value.quoted()).unwrap_or_default();
        let digits = label.bytes().filter(u8::is_ascii_digit).count();
        let looks_like_date = digits >= 3 && 2 * digits >= label.len();
        if dates.surrounds(row) || looks_like_date {
            let cause = match &*label {
                "" => Phrase::new("data-no-date"),
                _ => Phrase::new("data-no-quarter").text("found", label),
            };
            return Err(at_place(grid.place(dates.column, row), cause).into());
        }
    }
    Ok(rows)
}
