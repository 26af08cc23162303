//! One series of a table, which remembers where in the file each of its quarters stood.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_words::Phrase;

use crate::calendar::Calendar;
use crate::figure::{Decimal, is_blank};
use crate::quarter::Quarter;
use crate::sheet::{Value, place};
use crate::{Result, quotable};

pub struct Column {
    pub name: String,
    /// Its other labels, such as a code beside a description.
    pub(crate) aliases: Vec<String>,
    pub(crate) origin: Rc<Origin>,
    lane: u32,
    entries: BTreeMap<Quarter, Entry>,
}

/// The block of a sheet that a series came from.
pub(crate) struct Origin {
    pub(crate) sheet: Option<String>,
    pub(crate) heading: Option<String>,
    pub(crate) is_across: bool,
    pub(crate) calendar: Calendar,
    /// By month, the row or the column that it has.
    pub(crate) steps: BTreeMap<i32, u32>,
}

enum Entry {
    Number(f64),
    /// A sign that there is no figure, such as `..`.
    Blank(Box<str>),
    /// Only some of its months have a figure.
    Partial,
    /// A fault, which does harm only if the quarter is needed. With its month.
    Text(i32, Box<str>),
}

impl Origin {
    pub(crate) fn place(&self, lane: u32, step: u32) -> Phrase {
        let (row, column) = if self.is_across { (lane, step) } else { (step, lane) };
        place(self.sheet.as_deref(), row, column, self.is_across)
    }
}

impl Column {
    /// `cells` are those of its lane, by step.
    pub(crate) fn read(
        name: String,
        aliases: Vec<String>,
        origin: &Rc<Origin>,
        lane: u32,
        cells: &BTreeMap<u32, &Value>,
        mark: Option<Decimal>,
    ) -> Result<Self> {
        let mut months = Vec::new();
        for (&month, step, value) in
            origin.steps.iter().filter_map(|(month, step)| Some((month, step, cells.get(step)?)))
        {
            let ambiguous = || {
                let phrase = Phrase::new("data-which-mark").text("found", value.quoted());
                phrase.phrase("place", origin.place(lane, *step))
            };
            let entry = match value.figure() {
                Some(figure) => Entry::Number(figure.value(mark).ok_or_else(ambiguous)?),
                None if value.text().is_some_and(is_blank) => Entry::Blank(value.quoted().into()),
                None => Entry::Text(month, value.quoted().into()),
            };
            months.push((month, entry));
        }
        let (origin, entries) = (Rc::clone(origin), quarterly(months));
        Ok(Self { name, aliases, origin, lane, entries })
    }

    /// The first and the last quarter that have a number.
    pub fn span(&self) -> Option<RangeInclusive<Quarter>> {
        Some(self.filled().next()?..=self.filled().next_back()?)
    }

    /// The quarters that have a number.
    pub fn filled(&self) -> impl DoubleEndedIterator<Item = Quarter> {
        self.entries.iter().filter(|(_, it)| matches!(it, Entry::Number(_))).map(|(at, _)| *at)
    }

    /// `None` where there is no figure. Text in place of one is an error.
    pub fn value(&self, quarter: Quarter) -> Result<Option<f64>> {
        match self.entries.get(&quarter) {
            Some(Entry::Number(value)) => Ok(Some(*value)),
            Some(Entry::Text(..)) => Err(self.lack(quarter).into()),
            _ => Ok(None),
        }
    }

    /// Each cell that has text in place of a number.
    pub fn faults(&self) -> impl Iterator<Item = Phrase> {
        let texts = self.entries.iter().filter(|(_, entry)| matches!(entry, Entry::Text(..)));
        texts.map(|(quarter, _)| self.lack(*quarter))
    }

    pub(crate) fn partial(&self) -> impl Iterator<Item = Quarter> {
        self.entries.iter().filter(|(_, it)| matches!(it, Entry::Partial)).map(|(at, _)| *at)
    }

    /// Why it has no number for `quarter`.
    pub(crate) fn lack(&self, quarter: Quarter) -> Phrase {
        let (month, cause) = match self.entries.get(&quarter) {
            Some(Entry::Text(month, text)) => (Some(*month), found(text)),
            Some(Entry::Blank(text)) => (None, found(text)),
            _ => (None, Phrase::new("data-needs-number.empty")),
        };
        self.fault(quarter, month, cause)
    }

    /// `cause`, about this series in `quarter`, after its place.
    pub(crate) fn fault(&self, quarter: Quarter, month: Option<i32>, cause: Phrase) -> Phrase {
        let first = month.unwrap_or(3 * quarter.0);
        let Some((month, step)) = self.origin.steps.range(first..3 * quarter.0 + 3).next() else {
            return Phrase::new("data-no-line").text("date", quarter);
        };
        let cause = cause
            .text("name", quotable(&self.name))
            .text("date", self.origin.calendar.tell(*month));
        Phrase::new("data-at")
            .phrase("place", self.origin.place(self.lane, *step))
            .phrase("cause", cause)
    }
}

fn found(text: &str) -> Phrase {
    Phrase::new("data-needs-number").text("found", text)
}

/// A quarter is the mean of its three months. A series that always has the same one month is quarterly.
fn quarterly(months: Vec<(i32, Entry)>) -> BTreeMap<Quarter, Entry> {
    let mut places =
        months.iter().filter(|(_, it)| matches!(it, Entry::Number(_))).map(|(month, _)| month % 3);
    let whole =
        if places.next().is_some_and(|first| places.any(|place| place != first)) { 3 } else { 1 };
    let mut quarters: BTreeMap<Quarter, (Vec<f64>, Option<Entry>)> = BTreeMap::new();
    for (month, entry) in months {
        let (numbers, other) = quarters.entry(Calendar::quarter(month)).or_default();
        match entry {
            Entry::Number(number) => numbers.push(number),
            _ if matches!(other, Some(Entry::Text(..))) => {}
            _ => *other = Some(entry),
        }
    }
    let entry = |(numbers, other): (Vec<f64>, Option<Entry>)| match other {
        Some(text @ Entry::Text(..)) => text,
        Some(blank) if numbers.is_empty() => blank,
        _ if numbers.len() < whole => Entry::Partial,
        _ => Entry::Number(numbers.iter().map(|number| number / whole as f64).sum()),
    };
    quarters.into_iter().map(|(quarter, parts)| (quarter, entry(parts))).collect()
}
