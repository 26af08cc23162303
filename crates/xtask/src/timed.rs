//! Runs a program with a time limit.

use std::fs::{self, File};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use anyhow::{Context, Result};
use wait_timeout::ChildExt;

pub(crate) const LIMIT: Duration = Duration::from_secs(120);

pub(crate) struct Finished {
    pub(crate) status: ExitStatus,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// `None` if time ran out.
pub(crate) fn run(command: &mut Command) -> Result<Option<Finished>> {
    // Files, since a full pipe would stall the program.
    let logs = tempfile::tempdir()?;
    let (stdout, stderr) = (logs.path().join("stdout"), logs.path().join("stderr"));
    command.stdin(Stdio::null()).stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);
    let mut child = command
        .spawn()
        .with_context(|| format!("cannot run {}", command.get_program().display()))?;
    let Some(status) = child.wait_timeout(LIMIT)? else {
        child.kill()?;
        child.wait()?;
        return Ok(None);
    };
    let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Ok(Some(Finished { status, stdout: read(stdout)?, stderr: read(stderr)? }))
}
