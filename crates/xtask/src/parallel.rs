//! Runs two steps of a chore at the same time.

use std::{panic, thread};

use anyhow::Result;

/// Waits for both steps, even if one fails. If both fail, the error names both causes.
pub(crate) fn join(
    first: impl FnOnce() -> Result<()> + Send,
    second: impl FnOnce() -> Result<()>,
) -> Result<()> {
    thread::scope(|scope| {
        let first = scope.spawn(first);
        let second = second();
        match (first.join().unwrap_or_else(|payload| panic::resume_unwind(payload)), second) {
            (Err(first), Err(second)) => Err(anyhow::anyhow!("{first:#}\nand also: {second:#}")),
            (first, second) => first.and(second),
        }
    })
}
