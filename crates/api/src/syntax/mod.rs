//! The tokens and keywords of a `.mod` file.
//!
//! The parser and the page's editor share them, so that the editor can colour a file without
//! linking the parser.

mod highlight;
mod keywords;
mod scanner;

pub use highlight::{TokenClass, highlight};
pub use keywords::{FUNCTION_NAMES, Keyword, UnsupportedFeature};
pub use scanner::{TokenKind, scan};
