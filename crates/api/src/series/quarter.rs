//! A quarter of a year, written as `1991Q1`.

use std::fmt;
use std::ops::{Add, RangeInclusive, Sub};
use std::str::FromStr;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::date::Date;
use super::quotable_cell;
use crate::diagnostic::Diagnostic;

/// A quarter, counted from the first quarter of the year 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Quarter(i32);

impl Quarter {
    /// The quarter that stands for the first row of a table with no dates. Nobody will take it for a real one.
    pub const FIRST_UNDATED: Self = Self(4 * 1001);

    /// The quarter that holds `month`, which is counted from January of the year 0.
    pub fn of_month(month: i32) -> Self {
        Self(month / 3)
    }

    /// The quarter's first month, counted from January of the year 0.
    pub fn first_month(self) -> i32 {
        3 * self.0
    }

    pub fn year(self) -> i32 {
        self.0 / 4
    }

    /// The quarter of the year, from 1 to 4.
    pub fn part(self) -> i32 {
        self.0 % 4 + 1
    }

    /// Every quarter of `span`, in order.
    pub fn all(span: &RangeInclusive<Self>) -> impl DoubleEndedIterator<Item = Self> + use<> {
        (span.start().0..=span.end().0).map(Self)
    }
}

impl Add<i32> for Quarter {
    type Output = Self;

    fn add(self, quarters: i32) -> Self {
        Self(self.0 + quarters)
    }
}

impl Sub for Quarter {
    type Output = i32;

    fn sub(self, earlier: Self) -> i32 {
        self.0 - earlier.0
    }
}

impl FromStr for Quarter {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self, Diagnostic> {
        match Date::parse(text) {
            Some(Date::Quarter { year, part } | Date::Part { year, part: part @ 1..=4 }) => {
                Ok(Self(4 * year + part - 1))
            }
            _ => Err(Phrase::new("data-no-quarter").text("found", quotable_cell(text)).into()),
        }
    }
}

impl TryFrom<String> for Quarter {
    type Error = Diagnostic;

    fn try_from(text: String) -> Result<Self, Diagnostic> {
        text.parse()
    }
}

impl From<Quarter> for String {
    fn from(quarter: Quarter) -> Self {
        quarter.to_string()
    }
}

impl fmt::Display for Quarter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}Q{}", self.year(), self.part())
    }
}
