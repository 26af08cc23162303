//! Finds a sheet's dates, and so whether time runs down it or across it.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::series::Date;

use super::grid::{Cells, Grid};
use super::long_form::{heading_code, is_sdmx_value};
use super::years::dates_by_row;
use crate::calendar::Calendar;
use crate::sheet::{Sheet, Value};
use crate::worded_date::{date_among_words, is_year_or_half};

/// Dates that are numbers, or that take two columns, are looked for in only this many columns.
const SEARCHED_COLUMNS: usize = 12;

/// Fewer dates than this among words may only be in titles and footnotes.
const MIN_WORDED_DATES: usize = 4;

/// A column of a grid that holds dates.
pub(super) struct DateColumn {
    pub(super) column: u32,
    /// The column of years before this one, if the dates take two columns.
    pub(super) year_column: Option<u32>,
    pub(super) by_row: BTreeMap<u32, Date>,
}

impl DateColumn {
    pub(super) fn first_row(&self) -> u32 {
        self.by_row.keys().next().copied().unwrap_or(0)
    }

    /// The rows in which some of these `series` have numbers for a whole year, or for half of one. A
    /// single such row among the dates is more likely a date that was cut short.
    pub(super) fn yearly_rows(&self, grid: &Grid, series: &[u32]) -> BTreeSet<u32> {
        let is_yearly = |(row, label): &(&u32, &&Value)| {
            !self.has_date(**row)
                && is_year_or_half(&label.quoted())
                && series
                    .iter()
                    .any(|&column| grid.cell(column, **row).is_some_and(|it| it.number().is_some()))
        };
        let rows = BTreeSet::from_iter(
            grid.columns[&self.column].iter().filter(is_yearly).map(|it| *it.0),
        );
        if rows.len() == 1 && self.by_row.len() > 8 && rows.iter().all(|&row| self.surrounds(row)) {
            return BTreeSet::new();
        }
        rows
    }

    pub(super) fn has_date(&self, row: u32) -> bool {
        self.by_row.contains_key(&row)
    }

    /// Whether `row` comes after the first date, and no later than the last.
    pub(super) fn surrounds(&self, row: u32) -> bool {
        self.by_row.range(..row).next().is_some() && self.by_row.range(row..).next().is_some()
    }
}

/// The sheet as a grid in which time runs down, and that grid's columns of dates from left to right.
pub(super) fn find_dates(sheet: &Sheet) -> Option<(Grid<'_>, Vec<DateColumn>)> {
    let among_words =
        |value: &Value| value.date().or_else(|| Some(date_among_words(value.text()?)?.0));
    // A single date may only say when the file was made, so it is the last thing to be tried.
    let (grid, mut columns) = explicit_dates(sheet, Value::date, 2)
        .or_else(|| numeric_dates(sheet))
        .or_else(|| explicit_dates(sheet, among_words, MIN_WORDED_DATES))
        .or_else(|| explicit_dates(sheet, Value::date, 1))?;
    keep_sdmx_time(&grid, &mut columns);
    Some((grid, columns))
}

/// Whether the sheet has a run of years, which suggests that its data are annual.
pub(super) fn has_years(sheet: &Sheet) -> bool {
    let is_of_years = |cells: &Cells| years(cells).is_some_and(|years| years.len() > 2);
    [false, true].into_iter().any(|is_transposed| {
        Grid::new(sheet, is_transposed).columns.values().take(SEARCHED_COLUMNS).any(is_of_years)
    })
}

/// Finds cells in which `read` finds a date, such as `1991Q1`. Time runs in the direction in which
/// one row or column has the most distinct dates, and it must have at `least` so many.
fn explicit_dates(
    sheet: &Sheet,
    read: fn(&Value) -> Option<Date>,
    least: usize,
) -> Option<(Grid<'_>, Vec<DateColumn>)> {
    let mut by_column: BTreeMap<u32, BTreeMap<u32, Date>> = BTreeMap::new();
    let mut by_row = by_column.clone();
    for (cell, date) in sheet.cells.iter().filter_map(|cell| Some((cell, read(&cell.value)?))) {
        by_column.entry(cell.column).or_default().insert(cell.row, date);
        by_row.entry(cell.row).or_default().insert(cell.column, date);
    }
    let distinct = |dates: &BTreeMap<u32, Date>| BTreeSet::from_iter(dates.values()).len();
    let [down, across] =
        [&by_column, &by_row].map(|lines| lines.values().map(distinct).max().unwrap_or(0));
    let most = down.max(across);
    if most < least {
        return None;
    }
    let grid = Grid::new(sheet, across > down);
    let candidates = if grid.is_transposed { by_row } else { by_column };
    let is_of_dates = |(column, dates): &(u32, BTreeMap<u32, Date>)| {
        distinct(dates) == most
            || (distinct(dates) > 1 && 2 * dates.len() > grid.columns[column].len())
    };
    let columns = candidates.into_iter().filter(is_of_dates);
    let columns = columns.map(|(column, by_row)| DateColumn { column, year_column: None, by_row });
    let columns = columns.collect();
    Some((grid, columns))
}

/// Finds dates that are numbers, such as 1991.25, or years with their quarters beside them.
fn numeric_dates(sheet: &Sheet) -> Option<(Grid<'_>, Vec<DateColumn>)> {
    [false, true].into_iter().find_map(|is_transposed| {
        let grid = Grid::new(sheet, is_transposed);
        let found = grid.columns.iter().take(SEARCHED_COLUMNS).find_map(|(&column, cells)| {
            let (rows, numbers): (Vec<u32>, Vec<f64>) = numbers(cells).unzip();
            let Some(dates) = Calendar::dates_from_numbers(&numbers, sheet.counts_from_1904) else {
                return years_and_periods(&grid, column);
            };
            let by_row = rows.into_iter().zip(dates).collect();
            Some(DateColumn { column, year_column: None, by_row })
        })?;
        Some((grid, vec![found]))
    })
}

/// Reads years from `year_column`, and quarters or months from the next column.
fn years_and_periods(grid: &Grid, year_column: u32) -> Option<DateColumn> {
    let (years, column) = (years(&grid.columns[&year_column])?, year_column.checked_add(1)?);
    let by_row = dates_by_row(&years, grid.columns.get(&column)?)?;
    Some(DateColumn { column, year_column: Some(year_column), by_row })
}

/// In SDMX, the time of each number has one column, and any other dates only describe the series.
fn keep_sdmx_time(grid: &Grid, columns: &mut Vec<DateColumn>) {
    let heading =
        |cells: &Cells| cells.iter().next().filter(|it| is_sdmx_value(it.1)).map(|it| *it.0);
    let Some(header) = grid.columns.values().find_map(heading) else { return };
    let is_time = |it: &DateColumn| {
        grid.cell(it.column, header).is_some_and(|it| heading_code(it) == "time_period")
    };
    if let Some(time) = columns.iter().position(is_time) {
        *columns = vec![columns.swap_remove(time)];
    }
}

fn numbers<'a>(cells: &'a Cells) -> impl Iterator<Item = (u32, f64)> + 'a {
    cells.iter().filter_map(|(row, value)| Some((*row, value.unambiguous_number()?)))
}

/// A column's numbers by row, if they are all years.
fn years(cells: &Cells) -> Option<BTreeMap<u32, i32>> {
    let year = |(row, number): (u32, f64)| {
        let is_year = number.fract() == 0.0 && (1800.0..2200.0).contains(&number);
        if is_year { Some((row, number as i32)) } else { None }
    };
    numbers(cells).map(year).collect()
}
