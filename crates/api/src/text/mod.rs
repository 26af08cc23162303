//! Text that users type or download: numbers, source files and CSV.

pub mod number;
mod source_file;
pub mod spreadsheet;

pub use source_file::{MAX_MEGABYTES, SourceFile, SpannedText};
