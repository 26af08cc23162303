//! Standard output and standard error. Everything is written here, so that a closed pipe cannot panic.

use std::fmt::Display;
use std::io::{self, Write};

use anyhow::Result;
use midlun_words::Phrase;

pub(crate) fn print(text: &str) -> Result<()> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        // A reader that has seen enough, such as `head`, is no fault.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

pub(crate) fn note(note: &Phrase) {
    if note.mentions("not-converged") { warn(note) } else { remark(note) }
}

pub(crate) fn remark(note: impl Display) {
    say(&format!("note: {note}\n"));
}

pub(crate) fn warn(warning: impl Display) {
    say(&format!("warning: {warning}\n"));
}

/// Writes to standard error. If even that is closed, there is nobody left to tell.
pub(crate) fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
