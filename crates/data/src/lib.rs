//! Quarterly series, read from a [`Table`] and made ready for a model by a list of [`Step`]s.

mod quarter;
mod step;
mod table;

pub use quarter::Quarter;
pub use step::Step;
pub use table::Table;

/// What is wrong with the data. The message names the place, but not the file.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

/// A cell's text, cut short and with no control characters, so that a message can quote it.
fn quotable(text: &str) -> String {
    text.chars().take(40).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect()
}
