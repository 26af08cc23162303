//! Puts messages into words, in any language. docs/words.md is the contract.
//!
//! Code decides what to say, as a [`Phrase`]. [`Words`] puts it into a language, from a Fluent file
//! in `static/words`. A message can mark runs of its text, which [`pieces`] takes apart.

mod card_texts;
mod english;
mod markup;
mod order;
mod overlay;
mod phrase;
mod review;
mod syntax;
mod words;

pub use card_texts::{CardTexts, link_card_texts};
pub use markup::{Mark, Piece, is_https_address, pieces, plain};
pub use order::{gathered, sorted};
pub use overlay::{joined, overlay, sequel};
pub use phrase::Phrase;
pub use words::Words;
