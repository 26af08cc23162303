//! Finds the dates and the series in a sheet, among its titles, notes and rows of metadata.
//!
//! Time may run down a sheet or across it. So that one set of rules serves both, the sheet is read
//! as a [`Grid`] in which time always runs down. Each of the grid's columns of dates begins a
//! [`Block`], to which the series after it belong. In long form, its rows hold several such blocks.

mod blocks;
mod checks;
mod dates;
mod grid;
mod labels;
mod long_form;
mod notes;
mod years;

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_api::Result;
use midlun_api::series::DecimalMark;
use midlun_i18n::Phrase;

use self::dates::DateColumn;
use self::grid::Grid;
use self::labels::Labels;
use self::long_form::RowGroup;
use crate::column::{Block, Column};
use crate::number::{MarkEvidence, is_missing_value};
use crate::quote::short_list;
use crate::sheet::Sheet;

const MAX_SERIES: usize = 2000;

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

pub(crate) fn require_series_within_limit(count: usize) -> Result<()> {
    if count > MAX_SERIES {
        return Err(Phrase::new("data-too-many-series").number("limit", MAX_SERIES).into());
    }
    Ok(())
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
        let dated =
            date_columns.iter().flat_map(|it| [it.column].into_iter().chain(it.year_column));
        let (dated, mut start) = (BTreeSet::from_iter(dated), 0);
        for (index, dates) in date_columns.iter().enumerate() {
            let end = date_columns.get(index + 1).map_or(u32::MAX, |next| next.column);
            let columns = self.grid.columns.range(start..end).map(|(column, _)| *column);
            let columns = Vec::from_iter(columns.filter(|column| !dated.contains(column)));
            self.read_block(dates, &columns)?;
            // A date may be given twice side by side, with the keys of a long table before both.
            if !self.series.columns.is_empty() || index > 0 {
                start = end;
            }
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
        let ColumnKinds { numeric, empty, textual } = ColumnKinds::new(grid, dates, columns);
        let Some(&last_numeric) = numeric.last() else { return Ok(()) };
        require_series_within_limit(self.series.columns.len() + numeric.len())?;
        checks::check_quarter_numbers(grid, dates)?;
        let yearly_rows = dates.yearly_rows(grid, &numeric);
        let first_row =
            yearly_rows.first().map_or(dates.first_row(), |row| dates.first_row().min(*row));
        let labels = Labels::new(grid, dates.column, first_row, columns, &numeric)?;
        let header = labels.header;
        let undated = checks::check_undated_rows(grid, dates, header, &numeric, &yearly_rows)?;
        if let Some(&row) = undated.first() {
            let note = Phrase::new("data-undated").phrase("place", grid.place(dates.column, row));
            self.series.notes.push(note.number("count", undated.len()));
        }
        checks::check_single_header(grid, dates, header, &numeric)?;

        let (groups, keys) = long_form::group_rows(grid, dates, header, &numeric, &textual);
        let is_sdmx = labels.name(last_numeric).is_some_and(long_form::is_sdmx_value);
        let left_out = textual.iter().filter(|column| !is_sdmx && !keys.contains(column));
        let left_out = left_out.filter_map(|&column| Some(labels.name(column)?.quoted()));
        let mut notes = Vec::from_iter(notes::about_names("data-only-text", left_out.collect()));
        notes.extend(notes::quarter_number_note(grid, dates));
        notes.extend(notes::flag_note(grid, dates, &numeric));
        if !yearly_rows.is_empty() {
            notes.push(Phrase::new("data-years-left"));
        }
        let mut series = BTreeSet::from_iter(numeric);
        // Where time runs across the sheet, a name with nothing after it is a title or a footnote.
        if !grid.is_transposed && groups.len() == 1 && !is_sdmx {
            series.extend(empty.into_iter().filter(|&column| labels.name(column).is_some()));
        }
        let last_named = columns.iter().rev().find(|&&column| labels.name(column).is_some());
        for &column in series.iter().filter(|&&column| labels.name(column).is_none()) {
            let row = grid.columns[&column].keys().copied().find(|&row| dates.has_date(row));
            let place = grid.place(column, row.unwrap_or(first_row));
            // In a CSV file, a stray comma adds a cell and moves all the cells after it.
            if !grid.is_transposed && grid.sheet.name.is_none() && Some(&column) > last_named {
                return Err(Phrase::new("data-extra-cell").phrase("place", place).into());
            }
            notes.push(Phrase::new("data-unnamed").phrase("place", place).number("lane", column));
        }
        let read = self.read_groups(dates, &groups, &series, &labels, &mut notes)?;
        self.series.notes.extend(checks::check_line_lengths(grid, dates, last_numeric)?);
        notes.extend(notes::averaging_notes(&read));
        self.used_rows.extend(if grid.is_transposed {
            Vec::from_iter(
                series.into_iter().chain(keys).chain([dates.column]).chain(dates.year_column),
            )
        } else {
            let names = labels.heading_rows.iter().copied().chain([header]);
            Vec::from_iter(
                dates.by_row.keys().copied().chain(names).chain(undated).chain(yearly_rows),
            )
        });
        self.series.columns.extend(read);
        notes.retain(|note| !self.series.notes.contains(note));
        self.series.notes.extend(notes);
        Ok(())
    }

    /// Reads each named column among `series` once for each group of rows. Where a group has several
    /// frequencies, a column is read at the lowest at which it has numbers.
    fn read_groups(
        &self,
        dates: &DateColumn,
        groups: &[RowGroup],
        series: &BTreeSet<u32>,
        labels: &Labels,
        notes: &mut Vec<Phrase>,
    ) -> Result<Vec<Column>> {
        require_series_within_limit(groups.len() * series.len())?;
        let (grid, titles) = (&self.grid, blocks::titles(&self.grid, dates));
        let mark = |column: &u32| {
            let cells = grid.columns[column].range(dates.first_row()..);
            self.given_mark
                .or(MarkEvidence::of(cells.filter_map(|it| it.1.number())).mark_or(self.sheet_mark))
        };
        let marks = Vec::from_iter(series.iter().map(mark));
        let (mut read, mut is_mixed) = (Vec::new(), false);
        for group in groups {
            let blocks = blocks::blocks(grid, dates, &group.dates, &titles)?;
            is_mixed |= blocks.len() > 1;
            for (&column, &mark) in series.iter().zip(&marks) {
                let (Some(heading), cells) = (labels.name(column), &grid.columns[&column]) else {
                    continue;
                };
                let has_numbers = |block: &&Rc<Block>| {
                    block
                        .rows
                        .values()
                        .any(|row| cells.get(row).is_some_and(|it| it.number().is_some()))
                };
                let block = blocks.iter().find(has_numbers).unwrap_or(&blocks[0]);
                let mut name = heading.text().map_or_else(|| heading.quoted(), str::to_owned);
                let mut aliases = Vec::from_iter(labels.others(column).map(str::to_owned));
                if groups.len() > 1 {
                    let key = Vec::from_iter(
                        group.key.iter().filter(|it| !it.is_empty()).map(String::as_str),
                    )
                    .join(", ");
                    let whole = match &*key {
                        "" => name.clone(),
                        _ if series.len() == 1 && long_form::is_value_heading(heading) => key,
                        _ => format!("{key}: {name}"),
                    };
                    aliases.push(std::mem::replace(&mut name, whole));
                    aliases.extend(group.key.iter().chain(&group.aliases).cloned());
                }
                read.push(Column::read(name, aliases, block, column, cells, mark)?);
            }
        }
        if groups.len() > 1 {
            notes.extend(notes::about_names(
                "data-long-form",
                read.iter().map(|it| it.name.clone()).collect(),
            ));
        }
        if is_mixed {
            notes.push(Phrase::new("data-frequencies"));
        }
        Ok(read)
    }
}

/// A block's columns, by what they hold beside its dates.
struct ColumnKinds {
    numeric: Vec<u32>,
    empty: Vec<u32>,
    textual: Vec<u32>,
}

impl ColumnKinds {
    fn new(grid: &Grid, dates: &DateColumn, columns: &[u32]) -> Self {
        // In SDMX one column holds every number, and any other numbers are codes.
        let is_sdmx_value = |column: &&u32| {
            grid.columns[column].range(..dates.first_row()).any(|it| long_form::is_sdmx_value(it.1))
        };
        let sdmx_value = columns.iter().find(is_sdmx_value);
        let mut kinds = Self { numeric: Vec::new(), empty: Vec::new(), textual: Vec::new() };
        for column in columns {
            let cells =
                || grid.columns[column].iter().filter(|it| dates.has_date(*it.0)).map(|it| *it.1);
            if sdmx_value.is_none_or(|it| it == column)
                && cells().any(|value| value.number().is_some())
            {
                kinds.numeric.push(*column);
            } else if cells().all(|value| value.text().is_some_and(is_missing_value)) {
                kinds.empty.push(*column);
            } else {
                kinds.textual.push(*column);
            }
        }
        kinds
    }
}
