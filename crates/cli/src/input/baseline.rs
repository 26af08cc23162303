//! Reads a what-if's baseline: Iceland's record, or a file of the user's.

use std::path::Path;

use anyhow::{Context, Result};
use midlun_api::protocol::RECORD_FILE;
use midlun_api::series::Quarter;
use midlun_api::what_if::Baseline;
use midlun_data::{SHIPPED_RECORD, Table, read_baseline};
use time::UtcDateTime;

use crate::input::files;
use crate::output::streams::report;

pub(crate) fn shipped_record() -> Result<Baseline> {
    from_table(&Table::from_csv(SHIPPED_RECORD)?, Path::new(RECORD_FILE))
}

/// The baseline in the `table` of `file`. It prints the notes on how that was read.
pub(crate) fn from_table(table: &Table, file: &Path) -> Result<Baseline> {
    let now = UtcDateTime::now();
    let today = Quarter::of_month(12 * now.year() + i32::from(u8::from(now.month())) - 1);
    // A baseline may be published, so its name leaves out the folder.
    let name = files::name(file.file_name().map_or(file, Path::new));
    let (baseline, notes) =
        read_baseline(table, &name, today).with_context(|| files::name(file))?;
    notes.iter().for_each(report);
    Ok(baseline)
}
