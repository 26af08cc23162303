//! How quarterly series are dated, written and transformed. The crate `data` reads them.

mod date;
mod matrix;
mod quarter;
mod transformation;

use serde::{Deserialize, Serialize};

pub use date::{Date, days_before_month};
pub use matrix::{MatVariable, Matrix};
pub use quarter::Quarter;
pub use transformation::Transformation;

/// The largest CSV file or workbook.
pub const MAX_FILE_MEGABYTES: u64 = 50;

/// The most quarters from a table's first date to its last.
pub const MAX_QUARTERS_IN_TABLE: usize = 1200;

/// The mark between a number's whole part and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// A cell's text, cut short and with no control characters, so that a message can quote it.
pub fn quotable_cell(text: &str) -> String {
    let shown = |c: char| if c.is_control() || c == '`' { '\u{fffd}' } else { c };
    text.chars().take(80).map(shown).collect()
}
