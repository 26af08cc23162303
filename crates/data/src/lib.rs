//! Quarterly series, read from a CSV file or a workbook into a [`Table`], and made ready for a model
//! by a list of [`Step`]s. docs/data.md is the contract.
//!
//! `delimited` and `workbook` turn bytes into sheets of cells. `layout` finds the dates and the
//! series in a sheet, with the help of `date` and `calendar`, and `figure` reads the numbers.

mod calendar;
mod column;
mod date;
mod delimited;
mod figure;
mod layout;
mod quarter;
mod recipe;
mod sheet;
mod step;
mod table;
mod text;
mod workbook;
mod x11;

use std::fmt;

use midlun_words::Phrase;

pub use column::Column;
pub use figure::Decimal;
pub use quarter::Quarter;
pub use recipe::{Derived, Factor};
pub use step::Step;
pub use table::{MAX_FILE_MEGABYTES, Table};
pub use text::decode;

/// What is wrong with the data. The message names the place, but not the file.
#[derive(Clone, Debug, PartialEq)]
pub struct Error(pub Phrase);

type Result<T> = std::result::Result<T, Error>;

impl From<Phrase> for Error {
    fn from(phrase: Phrase) -> Self {
        Self(phrase)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl std::error::Error for Error {}

/// A cell's text, cut short and with no control characters, so that a message can quote it.
fn quotable(text: &str) -> String {
    let shown = |c: char| if c.is_control() || c == '`' { '\u{fffd}' } else { c };
    text.chars().take(80).map(shown).collect()
}

/// The first few of `items`, for a message.
fn listed(items: impl IntoIterator<Item = String>) -> String {
    const SHOWN: usize = 8;
    let mut items: Vec<String> = items.into_iter().take(SHOWN + 1).collect();
    items.iter_mut().skip(SHOWN).for_each(|more| *more = "…".to_owned());
    items.join(", ")
}
