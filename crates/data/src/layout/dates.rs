//! Finds a sheet's dates, and so whether time runs down it or across it.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::series::Date;

use super::grid::{Cells, Grid};
use crate::calendar::Calendar;
use crate::sheet::{Sheet, Value};

/// Dates that are numbers, or that take two columns, are looked for in only this many columns.
const SEARCHED_COLUMNS: usize = 12;

/// A column of a grid that holds dates.
pub(super) struct DateColumn {
    pub(super) column: u32,
    /// The column of years before this one, if the dates take two columns.
    pub(super) year_column: Option<u32>,
    pub(super) by_row: BTreeMap<u32, Date>,
}

impl DateColumn {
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
    explicit_dates(sheet).or_else(|| numeric_dates(sheet))
}

/// Whether the sheet has a run of years, which suggests that its data are annual.
pub(super) fn has_years(sheet: &Sheet) -> bool {
    let is_of_years = |cells: &Cells| years(cells).is_some_and(|years| years.len() > 2);
    [false, true].into_iter().any(|is_transposed| {
        Grid::new(sheet, is_transposed).columns.values().take(SEARCHED_COLUMNS).any(is_of_years)
    })
}

/// Finds cells that are dates by themselves, such as `1991Q1`. Time runs in the direction in which
/// one row or column has the most distinct dates.
fn explicit_dates(sheet: &Sheet) -> Option<(Grid<'_>, Vec<DateColumn>)> {
    let mut by_column: BTreeMap<u32, BTreeMap<u32, Date>> = BTreeMap::new();
    let mut by_row = by_column.clone();
    for (cell, date) in sheet.cells.iter().filter_map(|cell| Some((cell, cell.value.date()?))) {
        by_column.entry(cell.column).or_default().insert(cell.row, date);
        by_row.entry(cell.row).or_default().insert(cell.column, date);
    }
    let distinct = |dates: &BTreeMap<u32, Date>| BTreeSet::from_iter(dates.values()).len();
    let [down, across] =
        [&by_column, &by_row].map(|lines| lines.values().map(distinct).max().unwrap_or(0));
    let most = down.max(across);
    // A single date may only say when the file was made.
    if most < 2 && (down == 0 || numeric_dates(sheet).is_some()) {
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
            let Some(dates) = Calendar::dates_from_numbers(&numbers) else {
                return years_and_periods(&grid, column);
            };
            let by_row = rows.into_iter().zip(dates).collect();
            Some(DateColumn { column, year_column: None, by_row })
        })?;
        Some((grid, vec![found]))
    })
}

/// Reads years from `year_column`, and quarters or months from the next column. A year that is
/// written only once holds until the next year.
fn years_and_periods(grid: &Grid, year_column: u32) -> Option<DateColumn> {
    let years = years(&grid.columns[&year_column])?;
    let column = year_column.checked_add(1)?;
    let date = |(row, period): (&u32, &&Value)| {
        let (_, year) = years.range(..=row).next_back()?;
        Some((*row, Date::within(*year, &period.quoted())?))
    };
    let by_row: BTreeMap<u32, Date> = grid.columns.get(&column)?.iter().filter_map(date).collect();
    if by_row.len() < 2 || !years.keys().all(|row| by_row.contains_key(row)) {
        return None;
    }
    Some(DateColumn { column, year_column: Some(year_column), by_row })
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
