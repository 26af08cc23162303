//! One series of a table, which remembers where in the file each of its values stood.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::series::{DecimalMark, Quarter, quotable_cell};
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

use crate::averaging::{Entry, to_quarters};
use crate::calendar::{Calendar, Period};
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
    /// The texts that may say what the block holds.
    pub(crate) titles: Vec<String>,
    /// Whether time runs across the sheet.
    pub(crate) is_transposed: bool,
    pub(crate) calendar: Calendar,
    /// For each of the calendar's periods, its row, or its column if the block is transposed.
    pub(crate) rows: BTreeMap<Period, u32>,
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
        let mut entries = Vec::new();
        for (&period, row) in &block.rows {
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
                None => Entry::Text { period, text: value.quoted().into() },
            };
            entries.push((period, entry));
        }
        Ok(Self { name, aliases, block: Rc::clone(block), position, entries: to_quarters(entries) })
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

    /// The quarters in which only some months or days have a value.
    pub(crate) fn incomplete(&self) -> impl Iterator<Item = Quarter> {
        let entries = self.entries.iter().filter(|(_, entry)| matches!(entry, Entry::Incomplete));
        entries.map(|(quarter, _)| *quarter)
    }

    /// Says why the series has no number for `quarter`.
    pub(crate) fn why_missing(&self, quarter: Quarter) -> Phrase {
        let found = |text: &str| Phrase::new("data-needs-number").text("found", text);
        let (period, cause) = match self.entries.get(&quarter) {
            Some(Entry::Text { period, text }) => (Some(*period), found(text)),
            Some(Entry::Missing(text)) => (None, found(text)),
            _ => (None, Phrase::new("data-needs-number.empty")),
        };
        self.at_cell(quarter, period, cause)
    }

    /// Gives `cause` the series' name and the date, and puts the cell's place before it. The cell is
    /// that of `period`, or else the first of `quarter`.
    pub(crate) fn at_cell(
        &self,
        quarter: Quarter,
        period: Option<Period>,
        cause: Phrase,
    ) -> Phrase {
        let periods = period.unwrap_or(Period::start_of(quarter))..Period::start_of(quarter + 1);
        let Some((period, row)) = self.block.rows.range(periods).next() else {
            return Phrase::new("data-no-line").text("date", quarter);
        };
        let cause = cause
            .text("name", quotable_cell(&self.name))
            .text("date", self.block.calendar.format(*period));
        at_place(self.block.place(self.position, *row), cause)
    }
}

impl Block {
    fn place(&self, column: u32, row: u32) -> Phrase {
        cell_place(self.sheet.as_deref(), column, row, self.is_transposed)
    }
}
