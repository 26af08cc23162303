//! The filled cells of one sheet or one CSV file, before dates and series are looked for.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::series::{Date, DecimalMark, MAX_QUARTERS_IN_TABLE, Quarter, quotable_cell};
use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;

use crate::number::CellNumber;
use crate::worded_date::split_remark;

/// The most filled cells in a file, and the most text that is kept of them, in bytes.
pub(crate) const MAX_CELLS: usize = 1_500_000;
const MAX_TEXT_BYTES: usize = 50 << 20;
/// A cell's text is cut to this many characters.
const MAX_CELL_LENGTH: usize = 200;

#[derive(Default)]
pub(crate) struct Sheet {
    /// The sheet's name. `None` for a CSV file.
    pub(crate) name: Option<String>,
    pub(crate) cells: Vec<Cell>,
    /// For each line of a CSV file that is not blank, its number of cells, including the empty ones.
    pub(crate) line_widths: BTreeMap<u32, u32>,
    /// The decimal mark to assume if no number shows which is meant.
    pub(crate) default_mark: Option<DecimalMark>,
    pub(crate) merged: Vec<MergedCells>,
    pub(crate) is_hidden: bool,
    /// Whether the workbook counts days from 1904, as Excel for the Mac once did.
    pub(crate) counts_from_1904: bool,
    pub(crate) has_uncalculated_formulas: bool,
    /// Whether the sheet has formulas, and no formula in the workbook has a result other than zero.
    pub(crate) has_only_zero_formulas: bool,
}

/// The row and the column of the first and the last of some cells that show as one.
pub(crate) struct MergedCells {
    pub(crate) first: (u32, u32),
    pub(crate) last: (u32, u32),
}

pub(crate) struct Cell {
    /// Rows and columns are counted from 1. In a CSV file the row is the line.
    pub(crate) row: u32,
    pub(crate) column: u32,
    pub(crate) value: Value,
}

pub(crate) enum Value {
    Number(f64),
    Date(Date),
    Text(Box<str>),
}

/// How many cells and bytes of text have been read from a file, to hold it to the limits.
#[derive(Default)]
pub(crate) struct SizeCounter {
    cells: usize,
    text_bytes: usize,
}

impl Sheet {
    /// Adds a cell, unless `value` is `None`, which stands for an empty cell.
    pub(crate) fn add(
        &mut self,
        (row, column): (u32, u32),
        value: Option<Value>,
        size: &mut SizeCounter,
    ) -> Result<()> {
        let Some(value) = value else { return Ok(()) };
        size.cells += 1;
        size.text_bytes += value.text().map_or(0, str::len);
        if size.cells > MAX_CELLS || size.text_bytes > MAX_TEXT_BYTES {
            return Err(too_many_cells());
        }
        self.cells.push(Cell { row, column, value });
        Ok(())
    }

    /// Gives a sheet that has no dates a column of them, with a quarter for each row of numbers.
    pub(crate) fn number_rows(&mut self) {
        let filled = self.cells.iter().filter(|cell| cell.value.number().is_some());
        let rows = BTreeSet::from_iter(filled.map(|cell| cell.row));
        let Some((&first, &last)) = rows.first().zip(rows.last()) else { return };
        // A row that is empty or has only gaps is a quarter too.
        for (count, row) in (0..=MAX_QUARTERS_IN_TABLE as i32).zip(first..=last) {
            let quarter = Quarter::FIRST_UNDATED + count;
            let value = Value::Date(Date::Quarter { year: quarter.year(), part: quarter.part() });
            self.cells.push(Cell { row, column: 0, value });
        }
    }
}

pub(crate) fn too_many_cells() -> Diagnostic {
    Phrase::new("data-too-many-cells").number("limit", MAX_CELLS).into()
}

impl Value {
    /// A text cell with single spaces between its words. `None` if `text` has no words.
    pub(crate) fn from_text(text: &str) -> Option<Self> {
        let text = text.trim();
        let kept = text.char_indices().nth(MAX_CELL_LENGTH).map_or(text, |(end, _)| &text[..end]);
        let is_gap =
            |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{feff}');
        let words: Vec<&str> = kept.split(is_gap).filter(|word| !word.is_empty()).collect();
        if words.is_empty() { None } else { Some(Self::Text(words.join(" ").into())) }
    }

    pub(crate) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(crate) fn number(&self) -> Option<CellNumber> {
        match self {
            Self::Number(value) => Some(CellNumber::exact(*value)),
            Self::Date(_) => None,
            Self::Text(text) => CellNumber::parse(text),
        }
    }

    /// The cell's number, if the decimal mark makes no difference to it.
    pub(crate) fn unambiguous_number(&self) -> Option<f64> {
        self.number()?.value(None)
    }

    /// The cell's date, which a remark may follow. A number such as 1991.1 does not count, since only a run of them is known
    /// to be dates.
    pub(crate) fn date(&self) -> Option<Date> {
        match self {
            Self::Date(date) => Some(*date),
            Self::Text(text) if CellNumber::parse(text).is_none() => {
                Date::parse(text).or_else(|| match split_remark(text) {
                    (_, "") => None,
                    (date, _) => Date::parse(date),
                })
            }
            _ => None,
        }
    }

    /// The cell as a message quotes it.
    pub(crate) fn quoted(&self) -> String {
        match self {
            Self::Number(value) => value.to_string(),
            Self::Date(Date::Month { year, month, day }) => format!("{year}-{month:02}-{day:02}"),
            Self::Date(_) => String::new(),
            Self::Text(text) => quotable_cell(text),
        }
    }
}

/// Names a cell as a spreadsheet or a text editor would. If `is_transposed`, time runs across the
/// sheet, and `column` and `row` are the sheet's row and column.
pub(crate) fn cell_place(
    sheet: Option<&str>,
    column: u32,
    row: u32,
    is_transposed: bool,
) -> Phrase {
    let (column, row) = if is_transposed { (row, column) } else { (column, row) };
    match sheet {
        Some(name) => Phrase::new("data-place.cell")
            .text("sheet", quotable_cell(name))
            .text("cell", format!("{}{row}", column_letters(column))),
        None if is_transposed => {
            Phrase::new("data-place.field").number("line", row).number("column", column)
        }
        None => Phrase::new("data-place").number("line", row),
    }
}

/// Puts the place of a cell before `cause`.
pub(crate) fn at_place(place: Phrase, cause: Phrase) -> Phrase {
    Phrase::new("data-at").phrase("place", place).phrase("cause", cause)
}

fn column_letters(column: u32) -> String {
    match column.checked_sub(1) {
        Some(before) => {
            column_letters(before / 26) + &char::from(b'A' + (before % 26) as u8).to_string()
        }
        None => String::new(),
    }
}
