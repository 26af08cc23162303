//! The filled cells of one sheet or one CSV file, before anything is made of them.

use std::collections::BTreeMap;

use midlun_words::Phrase;

use crate::date::Date;
use crate::figure::{Decimal, Figure};
use crate::{Result, quotable};

/// The most filled cells in a file, and the most text that is kept of them, in bytes.
const MAX_CELLS: usize = 1_500_000;
const MAX_TEXT: usize = 50 << 20;
/// A cell's text is cut to this many letters.
const LONGEST: usize = 200;

#[derive(Default)]
pub(crate) struct Sheet {
    /// `None` for a CSV file.
    pub(crate) name: Option<String>,
    pub(crate) cells: Vec<Cell>,
    /// In a CSV file, how many cells each line that is not blank has, empty ones too.
    pub(crate) widths: BTreeMap<u32, u32>,
    /// The mark to go by if no figure shows which is meant.
    pub(crate) decimal: Option<Decimal>,
}

pub(crate) struct Cell {
    /// Both are counted from 1. In a CSV file the row is the line.
    pub(crate) row: u32,
    pub(crate) column: u32,
    pub(crate) value: Value,
}

pub(crate) enum Value {
    Number(f64),
    Date(Date),
    Text(Box<str>),
}

/// How much of the limits a file has used.
#[derive(Default)]
pub(crate) struct Allowance {
    cells: usize,
    text: usize,
}

impl Sheet {
    /// `None` is an empty cell.
    pub(crate) fn add(
        &mut self,
        (row, column): (u32, u32),
        value: Option<Value>,
        used: &mut Allowance,
    ) -> Result<()> {
        let Some(value) = value else { return Ok(()) };
        used.cells += 1;
        used.text += value.text().map_or(0, str::len);
        if used.cells > MAX_CELLS || used.text > MAX_TEXT {
            return Err(Phrase::new("data-too-many-cells").number("limit", MAX_CELLS).into());
        }
        self.cells.push(Cell { row, column, value });
        Ok(())
    }
}

impl Value {
    /// With single spaces between its words. `None` if it has none.
    pub(crate) fn of_text(text: &str) -> Option<Self> {
        let text = text.trim();
        let kept = text.char_indices().nth(LONGEST).map_or(text, |(end, _)| &text[..end]);
        let is_gap =
            |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{feff}');
        let words: Vec<&str> = kept.split(is_gap).filter(|word| !word.is_empty()).collect();
        (!words.is_empty()).then(|| Self::Text(words.join(" ").into()))
    }

    pub(crate) fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    pub(crate) fn figure(&self) -> Option<Figure> {
        match self {
            Self::Number(value) => Some(Figure::exact(*value)),
            Self::Date(_) => None,
            Self::Text(text) => Figure::of(text),
        }
    }

    /// Its number, if the decimal mark makes no difference to that.
    pub(crate) fn number(&self) -> Option<f64> {
        self.figure()?.value(None)
    }

    /// A number such as 1991.1 is no date by itself.
    pub(crate) fn date(&self) -> Option<Date> {
        match self {
            Self::Date(date) => Some(*date),
            Self::Text(text) if Figure::of(text).is_none() => Date::parse(text),
            _ => None,
        }
    }

    pub(crate) fn quoted(&self) -> String {
        match self {
            Self::Number(value) => value.to_string(),
            Self::Date(Date::Month { year, month, day }) => format!("{year}-{month:02}-{day:02}"),
            Self::Date(_) => String::new(),
            Self::Text(text) => quotable(text),
        }
    }
}

/// Where a cell is, as its file's own program would say.
pub(crate) fn place(sheet: Option<&str>, row: u32, column: u32, is_across: bool) -> Phrase {
    match sheet {
        Some(name) => Phrase::new("data-place.cell")
            .text("sheet", quotable(name))
            .text("cell", format!("{}{row}", letters(column))),
        None if is_across => {
            Phrase::new("data-place.field").number("line", row).number("column", column)
        }
        None => Phrase::new("data-place").number("line", row),
    }
}

fn letters(column: u32) -> String {
    match column.checked_sub(1) {
        Some(before) => letters(before / 26) + &char::from(b'A' + (before % 26) as u8).to_string(),
        None => String::new(),
    }
}
