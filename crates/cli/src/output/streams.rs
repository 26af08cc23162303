//! Standard output and standard error. Everything is written here, so that a closed pipe cannot panic.

use std::fmt::Display;
use std::io;
use std::io::Write;

use anyhow::Result;
use midlun_api::{Diagnostic, DiagnosticKind};

pub(crate) fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        // A reader that has seen enough, such as `head`, is no fault.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Prints a diagnostic that comes with a result: as a warning if it casts doubt on the result.
pub(crate) fn report(diagnostic: &Diagnostic) {
    if diagnostic.kind == DiagnosticKind::NotConverged {
        warn(diagnostic)
    } else {
        note(diagnostic)
    }
}

pub(crate) fn note(note: impl Display) {
    say(&format!("note: {note}\n"));
}

pub(crate) fn warn(warning: impl Display) {
    say(&format!("warning: {warning}\n"));
}

/// Writes to standard error. If even that is closed, there is nobody left to tell.
pub(crate) fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
