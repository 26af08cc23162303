//! One series of a table, which remembers where in the file each of its values stood.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::series::{DecimalMark, Quarter, quotable_cell};
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

use crate::calendar::Calendar;
use crate::number::is_missing_value;
use crate::sheet::{Value, at_place, cell_place};

pub struct Column {
    pub name: String,
    /// The series' other labels, such as a code beside a description.
    pub(crate) aliases: Vec<String>,
    pub(crate) block: Rc<Block>,
    /// The number of the series' column in its sheet, or of its row if the block is transposed.
    position: u32,
    entries: BTreeMap<Quarter, Entry>,
}

/// A part of a sheet whose series share one run of dates.
pub(crate) struct Block {
    /// The sheet's name. `None` for a CSV file.
    pub(crate) sheet: Option<String>,
    pub(crate) title: Option<String>,
    /// Whether time runs across the sheet.
    pub(crate) is_transposed: bool,
    pub(crate) calendar: Calendar,
    /// For each of the calendar's months, its row, or its column if the block is transposed.
    pub(crate) rows: BTreeMap<i32, u32>,
}

enum Entry {
    Number(f64),
    /// A sign that the value is missing, such as `..`.
    Missing(Box<str>),
    /// Only some of the quarter's months have a value.
    Incomplete,
    /// Text in place of a number, which is an error only if the quarter is needed.
    Text {
        month: i32,
        text: Box<str>,
    },
}

impl Column {
    /// Reads the series from its `cells`, which are keyed as [`Block::rows`] numbers them.
    pub(crate) fn read(
        name: String,
        aliases: Vec<String>,
        block: &Rc<Block>,
        position: u32,
        cells: &BTreeMap<u32, &Value>,
        mark: Option<DecimalMark>,
    ) -> Result<Self> {
        let mut months = Vec::new();
        for (&month, row) in &block.rows {
            let Some(value) = cells.get(row) else { continue };
            let ambiguous = || {
                let message = Phrase::new("data-which-mark")
                    .text("found", value.quoted())
                    .phrase("place", block.place(position, *row));
                Diagnostic::new(DiagnosticKind::DecimalMarkUnknown, message)
            };
            let entry = match value.number() {
                Some(number) => Entry::Number(number.value(mark).ok_or_else(ambiguous)?),
                None if value.text().is_some_and(is_missing_value) => {
                    Entry::Missing(value.quoted().into())
                }
                None => Entry::Text { month, text: value.quoted().into() },
            };
            months.push((month, entry));
        }
        Ok(Self { name, aliases, block: Rc::clone(block), position, entries: to_quarters(months) })
    }

    /// The first and the last quarter that have a number.
    pub fn span(&self) -> Option<RangeInclusive<Quarter>> {
        Some(self.filled().next()?..=self.filled().next_back()?)
    }

    /// The quarters that have a number.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = Quarter> {
        self.numbers().map(|(quarter, _)| quarter)
    }

    /// The number for `quarter`, or `None` if it is missing. Text in place of a number is an error.
    pub fn value(&self, quarter: Quarter) -> Result<Option<f64>> {
        match self.entries.get(&quarter) {
            Some(Entry::Number(value)) => Ok(Some(*value)),
            Some(Entry::Text { .. }) => Err(self.why_missing(quarter).into()),
            _ => Ok(None),
        }
    }

    /// A message for each cell that has text in place of a number.
    pub fn faults(&self) -> impl Iterator<Item = Phrase> {
        let texts = self.entries.iter().filter(|(_, entry)| matches!(entry, Entry::Text { .. }));
        texts.map(|(quarter, _)| self.why_missing(*quarter))
    }

    /// Each quarter that has a number, with that number.
    pub(crate) fn numbers(&self) -> impl DoubleEndedIterator<Item = (Quarter, f64)> {
        self.entries.iter().filter_map(|(quarter, entry)| match entry {
            Entry::Number(value) => Some((*quarter, *value)),
            _ => None,
        })
    }

    /// The quarters in which only some months have a value.
    pub(crate) fn incomplete(&self) -> impl Iterator<Item = Quarter> {
        let entries = self.entries.iter().filter(|(_, entry)| matches!(entry, Entry::Incomplete));
        entries.map(|(quarter, _)| *quarter)
    }

    /// Says why the series has no number for `quarter`.
    pub(crate) fn why_missing(&self, quarter: Quarter) -> Phrase {
        let found = |text: &str| Phrase::new("data-needs-number").text("found", text);
        let (month, cause) = match self.entries.get(&quarter) {
            Some(Entry::Text { month, text }) => (Some(*month), found(text)),
            Some(Entry::Missing(text)) => (None, found(text)),
            _ => (None, Phrase::new("data-needs-number.empty")),
        };
        self.at_cell(quarter, month, cause)
    }

    /// Gives `cause` the series' name and the date, and puts the cell's place before it. The cell is
    /// that of `month`, or else the first of `quarter`.
    pub(crate) fn at_cell(&self, quarter: Quarter, month: Option<i32>, cause: Phrase) -> Phrase {
        let months = month.unwrap_or(quarter.first_month())..quarter.first_month() + 3;
        let Some((month, row)) = self.block.rows.range(months).next() else {
            return Phrase::new("data-no-line").text("date", quarter);
        };
        let cause = cause
            .text("name", quotable_cell(&self.name))
            .text("date", self.block.calendar.format(*month));
        at_place(self.block.place(self.position, *row), cause)
    }
}

impl Block {
    fn place(&self, column: u32, row: u32) -> Phrase {
        cell_place(self.sheet.as_deref(), column, row, self.is_transposed)
    }
}

/// Makes each quarter the mean of its three months. A series whose values all fall in the same month
/// of their quarters is quarterly already.
fn to_quarters(months: Vec<(i32, Entry)>) -> BTreeMap<Quarter, Entry> {
    let mut offsets =
        months.iter().filter(|(_, it)| matches!(it, Entry::Number(_))).map(|(month, _)| month % 3);
    let is_monthly = offsets.next().is_some_and(|first| offsets.any(|offset| offset != first));
    let needed = if is_monthly { 3 } else { 1 };
    let mut quarters: BTreeMap<Quarter, (Vec<f64>, Option<Entry>)> = BTreeMap::new();
    for (month, entry) in months {
        let (numbers, other) = quarters.entry(Quarter::of_month(month)).or_default();
        match entry {
            Entry::Number(number) => numbers.push(number),
            _ if matches!(other, Some(Entry::Text { .. })) => {}
            _ => *other = Some(entry),
        }
    }
    let entry = |(numbers, other): (Vec<f64>, Option<Entry>)| match other {
        Some(text @ Entry::Text { .. }) => text,
        Some(missing) if numbers.is_empty() => missing,
        _ if numbers.len() < needed => Entry::Incomplete,
        _ => Entry::Number(numbers.iter().map(|number| number / needed as f64).sum()),
    };
    quarters.into_iter().map(|(quarter, parts)| (quarter, entry(parts))).collect()
}
