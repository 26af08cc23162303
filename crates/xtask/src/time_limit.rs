//! Runs a program that might never end.

use std::fs;
use std::process::ExitStatus;
use std::time::Duration;

use anyhow::{Context, Result};
use duct::Expression;

pub(crate) const LIMIT: Duration = Duration::from_secs(120);

pub(crate) struct Output {
    pub(crate) status: ExitStatus,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

/// Runs `command` with no input. Returns `None` if it had to be killed after [`LIMIT`].
pub(crate) fn run(command: &Expression) -> Result<Option<Output>> {
    // The output goes to files. A pipe would stay open as long as any of the program's children
    // lived.
    let folder = tempfile::tempdir()?;
    let (stdout, stderr) = (folder.path().join("stdout"), folder.path().join("stderr"));
    let redirected = command.stdin_null().stdout_path(&stdout).stderr_path(&stderr);
    let child =
        redirected.unchecked().start().with_context(|| format!("cannot run {command:?}"))?;
    let Some(finished) = child.wait_timeout(LIMIT)? else {
        child.kill()?;
        child.wait()?;
        return Ok(None);
    };
    let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    Ok(Some(Output { status: finished.status, stdout: read(stdout)?, stderr: read(stderr)? }))
}
