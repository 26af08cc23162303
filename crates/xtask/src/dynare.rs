//! Where Dynare is, and how Octave is started for it.

use std::env;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::shell::Shell;

/// Where Debian puts it. DYNARE_PATH names any other place.
const DEBIAN: &str = "/usr/lib/dynare/matlab";

/// Its `matlab` folder.
pub(crate) fn folder() -> Result<PathBuf> {
    Ok(path::absolute(env::var_os("DYNARE_PATH").unwrap_or_else(|| DEBIAN.into()))?)
}

pub(crate) fn is_installed(shell: &Shell) -> bool {
    shell.has("octave") && folder().is_ok_and(|folder| folder.exists())
}

/// Runs `script` in the folder `place`, with DYNARE_PATH set.
pub(crate) fn octave(shell: &Shell, place: &Path, script: &str) -> Result<Command> {
    let mut octave = shell.command("octave", &["--no-gui", "--quiet", "--eval", script])?;
    octave.current_dir(place).env("DYNARE_PATH", folder()?);
    Ok(octave)
}
