//! Finds the dates and the series in a sheet, among its titles, notes and rows of metadata.
//!
//! Time may run down a sheet or across it. So that one set of rules serves both, the sheet is read
//! as a [`Grid`] in which time always runs down. Each of the grid's columns of dates begins a
//! [`Block`], to which the series after it belong.

mod checks;
mod dates;
mod grid;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use midlun_api::Result;
use midlun_api::series::DecimalMark;
use midlun_i18n::Phrase;

use self::dates::DateColumn;
use self::grid::Grid;
use crate::calendar::Calendar;
use crate::column::{Block, Column};
use crate::number::{MarkEvidence, is_missing_value};
use crate::quote::{quoted_name, short_list};
use crate::sheet::Sheet;

/// The usual headings of a column of dates.
const DATE_HEADINGS: [&str; 9] = [
    "quarter",
    "date",
    "period",
    "time",
    "month",
    "year",
    "ársfjórðungur",
    "tímabil",
    "dagsetning",
];

/// A sheet's series, with notes for the user on how they were read.
#[derive(Default)]
pub(crate) struct SheetSeries {
    pub(crate) columns: Vec<Column>,
    pub(crate) notes: Vec<Phrase>,
}

/// Reads every series of `sheet`, with the user's decimal mark if one is given. A sheet with no
/// dates has no series.
pub(crate) fn read_series(sheet: &Sheet, given_mark: Option<DecimalMark>) -> Result<SheetSeries> {
    let Some((grid, date_columns)) = dates::find_dates(sheet) else {
        if dates::has_years(sheet) {
            return Err(Phrase::new("data-yearly").into());
        }
        return Ok(SheetSeries::default());
    };
    let numbers = sheet.cells.iter().filter_map(|cell| cell.value.number());
    let sheet_mark = MarkEvidence::of(numbers).mark_or(sheet.default_mark);
    let (used_rows, series) = (BTreeSet::new(), SheetSeries::default());
    SheetReader { grid, given_mark, sheet_mark, used_rows, series }.read_blocks(&date_columns)
}

struct SheetReader<'a> {
    grid: Grid<'a>,
    /// The decimal mark that the user has named.
    given_mark: Option<DecimalMark>,
    /// The decimal mark that the sheet's numbers show, taken together.
    sheet_mark: Option<DecimalMark>,
    /// The rows of the sheet, not of the grid, that hold names, dates or data.
    used_rows: BTreeSet<u32>,
    series: SheetSeries,
}

impl SheetReader<'_> {
    fn read_blocks(mut self, date_columns: &[DateColumn]) -> Result<SheetSeries> {
        for (index, dates) in date_columns.iter().enumerate() {
            let start = if index == 0 { 0 } else { dates.column };
            let end = date_columns.get(index + 1).map_or(u32::MAX, |next| next.column);
            let columns = self.grid.columns.range(start..end).map(|(column, _)| *column);
            let columns = columns.filter(|&it| it != dates.column && Some(it) != dates.year_column);
            self.read_block(dates, &columns.collect::<Vec<u32>>())?;
        }
        let rows: BTreeSet<u32> = self.grid.sheet.cells.iter().map(|cell| cell.row).collect();
        let unused: Vec<&u32> = rows.difference(&self.used_rows).collect();
        if !unused.is_empty() {
            let note = Phrase::new("data-passed-over").number("count", unused.len());
            let listed = short_list(unused.iter().map(|row| row.to_string()));
            self.series.notes.push(note.text("rows", listed));
        }
        Ok(self.series)
    }

    /// Reads the series among `columns`, which share these `dates`.
    fn read_block(&mut self, dates: &DateColumn, columns: &[u32]) -> Result<()> {
        let grid = &self.grid;
        let dated_cells = |column: &u32| {
            let cells = grid.columns[column].iter();
            cells.filter(|(row, _)| dates.has_date(**row)).map(|(_, value)| *value)
        };
        let (numeric, others): (Vec<u32>, Vec<u32>) =
            columns.iter().partition(|it| dated_cells(it).any(|value| value.number().is_some()));
        let Some(&last_numeric) = numeric.last() else { return Ok(()) };
        let (empty, textual): (Vec<u32>, Vec<u32>) = others.iter().partition(|column| {
            dated_cells(column).all(|value| value.text().is_some_and(is_missing_value))
        });
        checks::check_quarter_numbers(grid, dates)?;
        let block = Rc::new(self.block(dates)?);
        let first_row = dates.by_row.keys().next().copied().unwrap_or(0);
        let header = self.header_row(dates.column, first_row, &numeric)?;
        let undated = checks::check_undated_rows(grid, dates, header, &numeric)?;
        if let Some(&row) = undated.first() {
            let note = Phrase::new("data-undated").phrase("place", grid.place(dates.column, row));
            self.series.notes.push(note.number("count", undated.len()));
        }
        checks::check_single_header(grid, dates, header, &numeric)?;

        let name = |column: &u32| Some(grid.cell(*column, header)?.quoted());
        let mut notes = Vec::new();
        let textual_names: Vec<String> =
            textual.iter().filter_map(name).map(|name| format!("`{name}`")).collect();
        if !textual_names.is_empty() {
            let note = Phrase::new("data-only-text").number("count", textual_names.len());
            notes.push(note.text("names", short_list(textual_names)));
        }
        let mut series = BTreeSet::from_iter(numeric);
        // Where time runs across the sheet, a name with nothing after it is a title or a footnote.
        if !grid.is_transposed {
            series.extend(empty.into_iter().filter(|column| name(column).is_some()));
        }
        let last_named = columns.iter().rev().find(|column| name(column).is_some());
        let mut read = Vec::new();
        for &column in &series {
            let cells = &grid.columns[&column];
            let Some(&heading) = cells.get(&header) else {
                let row = cells.keys().copied().find(|&row| dates.has_date(row));
                let place = grid.place(column, row.unwrap_or(first_row));
                // In a CSV file, a stray comma adds a cell and moves all the cells after it.
                if !grid.is_transposed && grid.sheet.name.is_none() && Some(&column) > last_named {
                    return Err(Phrase::new("data-extra-cell").phrase("place", place).into());
                }
                let note = Phrase::new("data-unnamed").phrase("place", place);
                notes.push(note.number("lane", column));
                continue;
            };
            let labels = cells.range(..first_row).filter(|(row, _)| **row != header);
            let aliases = labels.filter_map(|(_, value)| value.text()).map(str::to_owned).collect();
            let name = heading.text().map_or_else(|| heading.quoted(), str::to_owned);
            let numbers = cells.range(first_row..).filter_map(|(_, value)| value.number());
            let mark = self.given_mark.or(MarkEvidence::of(numbers).mark_or(self.sheet_mark));
            read.push(Column::read(name, aliases, &block, column, cells, mark)?);
        }
        self.series.notes.extend(checks::check_line_lengths(grid, dates, last_numeric)?);
        if block.calendar.is_monthly {
            notes.extend(monthly_notes(&read));
        }
        self.used_rows.extend(if grid.is_transposed {
            Vec::from_iter(series.into_iter().chain([dates.column]).chain(dates.year_column))
        } else {
            Vec::from_iter(dates.by_row.keys().copied().chain([header]).chain(undated))
        });
        self.series.columns.extend(read);
        notes.retain(|note| !self.series.notes.contains(note));
        self.series.notes.extend(notes);
        Ok(())
    }

    /// The block that begins with these `dates`. A date that appears twice is an error.
    fn block(&self, dates: &DateColumn) -> Result<Block> {
        let calendar = Calendar::new(&Vec::from_iter(dates.by_row.values().copied()))?;
        let mut rows = BTreeMap::new();
        for (&month, &row) in calendar.months.iter().zip(dates.by_row.keys()) {
            if let Some(earlier) = rows.insert(month, row) {
                let twice = Phrase::new("data-twice")
                    .phrase("place", self.grid.place(dates.column, row))
                    .text("date", calendar.format(month))
                    .phrase("earlier", self.grid.place(dates.column, earlier));
                return Err(twice.into());
            }
        }
        Ok(Block {
            sheet: self.grid.sheet.name.clone(),
            title: self.block_title(dates),
            is_transposed: self.grid.is_transposed,
            calendar,
            rows,
        })
    }

    /// Where time runs across the sheet, a block's title is the first of the unbroken run of lines
    /// of text above its dates.
    fn block_title(&self, dates: &DateColumn) -> Option<String> {
        if !self.grid.is_transposed {
            return None;
        }
        let above = (1..dates.column).rev().map_while(|line| self.grid.columns.get(&line));
        let titles = above.take_while(|cells| cells.values().all(|it| it.number().is_none()));
        Some(titles.last()?.values().next()?.text()?.trim_end_matches(':').to_owned())
    }

    /// The row that names the series: of the rows before `first_row`, the one that tells the most
    /// series apart.
    fn header_row(&self, date_column: u32, first_row: u32, series: &[u32]) -> Result<u32> {
        let mut names: BTreeMap<u32, BTreeSet<&str>> = BTreeMap::new();
        for (row, value) in series.iter().flat_map(|it| self.grid.columns[it].range(..first_row)) {
            if let (Some(text), None) = (value.text(), value.number()) {
                names.entry(*row).or_default().insert(text);
            }
        }
        let score = |(row, names): &(&u32, &BTreeSet<&str>)| {
            let label = self.grid.cell(date_column, **row).and_then(|value| value.text());
            (names.len(), DATE_HEADINGS.contains(&&*label.unwrap_or_default().to_lowercase()))
        };
        let best = names.iter().rev().max_by_key(score);
        best.map(|(row, _)| *row).ok_or_else(|| Phrase::new("data-no-names").into())
    }
}

/// Notes that months were averaged into quarters, and lists the quarters that lack a month.
fn monthly_notes(columns: &[Column]) -> Vec<Phrase> {
    let mut notes = vec![Phrase::new("data-monthly")];
    let incomplete = columns.iter().flat_map(|column| {
        column.incomplete().map(|quarter| format!("{} {quarter}", quoted_name(&column.name)))
    });
    let incomplete: Vec<String> = incomplete.collect();
    if !incomplete.is_empty() {
        let note = Phrase::new("data-partial").number("count", incomplete.len());
        notes.push(note.text("quarters", short_list(incomplete)));
    }
    notes
}
