//! A quarter of a year, written as `1991Q1`.

use std::fmt;
use std::str::FromStr;

use serde::Deserialize;

use crate::{Error, quotable};

/// Counted from the first quarter of the year 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(try_from = "String")]
pub struct Quarter(pub(crate) i32);

impl FromStr for Quarter {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let read = || {
            let (year, quarter) = text.trim().split_once(['Q', 'q'])?;
            let year: i32 = year.trim_end_matches([' ', '-', ':']).parse().ok()?;
            let quarter: i32 = quarter.parse().ok()?;
            let fits = (1000..=9999).contains(&year) && (1..=4).contains(&quarter);
            fits.then(|| Self(4 * year + quarter - 1))
        };
        read()
            .ok_or_else(|| Error(format!("`{}` is not a quarter, such as 1991Q1", quotable(text))))
    }
}

impl TryFrom<String> for Quarter {
    type Error = Error;

    fn try_from(text: String) -> Result<Self, Error> {
        text.parse()
    }
}

impl fmt::Display for Quarter {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}Q{}", self.0 / 4, self.0 % 4 + 1)
    }
}
