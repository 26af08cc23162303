//! A sheet's cells, turned if need be so that time runs down the rows.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_i18n::Phrase;

use crate::sheet::{Sheet, Value, cell_place};

/// The filled cells of one of a grid's columns, by row.
pub(super) type Cells<'a> = BTreeMap<u32, &'a Value>;

pub(super) struct Grid<'a> {
    pub(super) sheet: &'a Sheet,
    /// Whether time runs across the sheet, so that the grid's columns are the sheet's rows.
    pub(super) is_transposed: bool,
    pub(super) columns: BTreeMap<u32, Cells<'a>>,
}

impl<'a> Grid<'a> {
    pub(super) fn new(sheet: &'a Sheet, is_transposed: bool) -> Self {
        let mut columns: BTreeMap<u32, Vec<(u32, &Value)>> = BTreeMap::new();
        for cell in &sheet.cells {
            let (column, row) =
                if is_transposed { (cell.row, cell.column) } else { (cell.column, cell.row) };
            columns.entry(column).or_default().push((row, &cell.value));
        }
        let columns = columns.into_iter().map(|(column, cells)| (column, Cells::from_iter(cells)));
        Self { sheet, is_transposed, columns: columns.collect() }
    }

    pub(super) fn cell(&self, column: u32, row: u32) -> Option<&'a Value> {
        self.columns.get(&column)?.get(&row).copied()
    }

    /// The columns and the rows of each region of merged cells.
    pub(super) fn merged(
        &self,
    ) -> impl Iterator<Item = (RangeInclusive<u32>, RangeInclusive<u32>)> {
        self.sheet.merged.iter().map(|region| {
            let (rows, columns) = (region.first.0..=region.last.0, region.first.1..=region.last.1);
            if self.is_transposed { (rows, columns) } else { (columns, rows) }
        })
    }

    /// Where a cell of the grid is in the file.
    pub(super) fn place(&self, column: u32, row: u32) -> Phrase {
        cell_place(self.sheet.name.as_deref(), column, row, self.is_transposed)
    }
}
