//! Finds Dynare, and starts Octave for it.

use std::env;
use std::path::{self, Path, PathBuf};

use anyhow::Result;
use duct::Expression;

use crate::workspace::Workspace;

const DEBIAN_MATLAB_FOLDER: &str = "/usr/lib/dynare/matlab";

/// Dynare's `matlab` folder: the one that DYNARE_PATH names, or else Debian's.
pub(crate) fn matlab_folder() -> Result<PathBuf> {
    Ok(path::absolute(env::var_os("DYNARE_PATH").unwrap_or_else(|| DEBIAN_MATLAB_FOLDER.into()))?)
}

pub(crate) fn is_installed(workspace: &Workspace) -> bool {
    workspace.has_program("octave") && matlab_folder().is_ok_and(|folder| folder.exists())
}

/// A command that runs `script` in `folder`. The script finds Dynare through DYNARE_PATH.
pub(crate) fn octave(workspace: &Workspace, folder: &Path, script: &str) -> Result<Expression> {
    let arguments = ["--no-gui", "--no-window-system", "--quiet", "--eval", script];
    Ok(workspace.command("octave", &arguments)?.dir(folder).env("DYNARE_PATH", matlab_folder()?))
}
