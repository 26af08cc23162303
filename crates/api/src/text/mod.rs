//! Text that users type or download: numbers, lists of them, source files and CSV.

pub mod number;
pub mod number_list;
mod source_file;
pub mod spreadsheet;

pub use source_file::{MAX_MEGABYTES, SourceFile, SpannedText};
