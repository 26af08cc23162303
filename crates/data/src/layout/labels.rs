//! The rows above a block's first date, which give each series its name and its other labels.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::Result;
use midlun_i18n::Phrase;

use super::grid::Grid;
use crate::sheet::Value;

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
/// A heading is looked for over several series in only this many rows, counted up from the first date.
const SPANNING_ROWS: usize = 10;

pub(super) struct Labels<'a> {
    /// The row that names the series.
    pub(super) header: u32,
    /// The rows whose headings each stand over several series.
    pub(super) heading_rows: BTreeSet<u32>,
    /// The labels by column and then by row. A heading over several series is under each of them.
    by_column: BTreeMap<u32, BTreeMap<u32, &'a Value>>,
}

impl<'a> Labels<'a> {
    /// Reads the labels of these `columns`, of which the `series` hold numbers.
    pub(super) fn new(
        grid: &Grid<'a>,
        date_column: u32,
        first_row: u32,
        columns: &[u32],
        series: &[u32],
    ) -> Result<Self> {
        let above = |column: &u32| {
            (
                *column,
                grid.columns[column]
                    .range(..first_row)
                    .map(|(row, value)| (*row, *value))
                    .collect(),
            )
        };
        let mut labels = Self {
            header: 0,
            heading_rows: BTreeSet::new(),
            by_column: columns.iter().map(above).collect(),
        };
        let rows = BTreeSet::from_iter(labels.by_column.values().flat_map(BTreeMap::keys).copied());
        let rows = Vec::from_iter(rows.into_iter().rev().take(SPANNING_ROWS));
        labels.spread_merged_headings(grid, &rows, series);
        labels.spread_group_headings(&rows, series);
        labels.header = labels.header_row(grid, date_column, series)?;
        Ok(labels)
    }

    pub(super) fn name(&self, column: u32) -> Option<&'a Value> {
        self.get(column, self.header)
    }

    /// The labels of `column` other than its name, from the top.
    pub(super) fn others(&self, column: u32) -> impl Iterator<Item = &'a str> {
        let others = self.by_column[&column].iter().filter(|(row, _)| **row != self.header);
        others.filter_map(|(_, value)| value.text())
    }

    fn get(&self, column: u32, row: u32) -> Option<&'a Value> {
        self.by_column.get(&column)?.get(&row).copied()
    }

    fn fill(&mut self, column: u32, row: u32, value: &'a Value) {
        self.by_column.entry(column).or_default().entry(row).or_insert(value);
    }

    /// A heading over every series is a title, and tells none of them apart.
    fn spread_merged_headings(&mut self, grid: &Grid<'a>, rows: &[u32], series: &[u32]) {
        // Regions do not overlap in a sound workbook, so this many cells are all that it can cover.
        let mut left = rows.len() * series.len();
        for (columns, merged_rows) in grid.merged() {
            let covered = &series[series.partition_point(|it| it < columns.start())..];
            let covered = &covered[..covered.partition_point(|it| it <= columns.end())];
            let heading = grid.cell(*columns.start(), *merged_rows.start());
            let Some(heading) = heading.filter(|_| covered.len() < series.len()) else { continue };
            for &row in rows.iter().filter(|row| merged_rows.contains(row)) {
                let Some(rest) = left.checked_sub(covered.len()) else { return };
                left = rest;
                covered.iter().for_each(|&column| self.fill(column, row, heading));
                if covered.len() > 1 {
                    self.heading_rows.insert(row);
                }
            }
        }
    }

    /// A text file has a group's heading over its first series alone. The heading is taken to hold for
    /// the series after it if the row below repeats its names, and the heading then tells them apart.
    /// In a row of merged headings, the workbook has itself said where each heading ends.
    fn spread_group_headings(&mut self, rows: &[u32], series: &[u32]) {
        for pair in rows.windows(2) {
            let (below, row) = (pair[0], pair[1]);
            if self.heading_rows.contains(&row) {
                continue;
            }
            let carry = |heading: &mut Option<&'a Value>, column: &u32| {
                *heading = self.get(*column, row).or(*heading);
                Some(*heading)
            };
            let headings: Option<Vec<&Value>> = series.iter().scan(None, carry).collect();
            let names: Option<Vec<&str>> =
                series.iter().map(|&column| self.get(column, below)?.text()).collect();
            let Some((headings, names)) = headings.zip(names) else { continue };
            let pairs = BTreeSet::from_iter(headings.iter().map(|it| it.text()).zip(&names));
            if pairs.len() > BTreeSet::from_iter(&names).len() {
                self.heading_rows.insert(row);
                series
                    .iter()
                    .zip(headings)
                    .for_each(|(&column, heading)| self.fill(column, row, heading));
            }
        }
    }

    /// The row that tells the most series apart.
    fn header_row(&self, grid: &Grid, date_column: u32, series: &[u32]) -> Result<u32> {
        let mut names: BTreeMap<u32, BTreeSet<&str>> = BTreeMap::new();
        for (row, value) in series.iter().flat_map(|column| &self.by_column[column]) {
            if let (Some(text), None) = (value.text(), value.number()) {
                names.entry(*row).or_default().insert(text);
            }
        }
        let score = |(row, names): &(&u32, &BTreeSet<&str>)| {
            let label = grid.cell(date_column, **row).and_then(|value| value.text());
            (names.len(), DATE_HEADINGS.contains(&&*label.unwrap_or_default().to_lowercase()))
        };
        let best = names.iter().rev().max_by_key(score);
        best.map(|(row, _)| *row).ok_or_else(|| Phrase::new("data-no-names").into())
    }
}
