//! Reads quarterly series from a CSV file, an Excel workbook or a MAT file, and transforms them for a model.
//! docs/data.md is the contract.
//!
//! `delimited`, `workbook` and `mat_file` turn a file's bytes into sheets of cells. `layout` finds the
//! dates and the series in a sheet: `calendar` tells quarters from months and days, `number` reads the
//! numbers, and `averaging` makes quarters of them. The
//! result is a [`Table`] with a [`Column`] for each series. A [`Derived`] series is a product of
//! columns after a list of transformations, such as a logarithm and a difference. `baseline` reads
//! the levels that a what-if starts from, and makes Iceland's record.

mod averaging;
mod baseline;
mod calendar;
mod column;
mod delimited;
mod derived;
mod encoding;
mod layout;
mod mat_file;
mod names;
mod number;
mod quote;
mod sheet;
mod table;
mod transform;
mod worded_date;
mod workbook;
mod x11;

pub use baseline::{SHIPPED_RECORD, is_baseline, is_record, make_record, read_baseline};
pub use column::Column;
pub use derived::{Derived, Factor};
pub use encoding::decode;
pub use mat_file::read_mat_file;
pub use table::Table;
