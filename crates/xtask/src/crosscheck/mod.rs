//! `cargo xtask crosscheck`: checks Midlun's answers against Dynare's.
//!
//! Given a folder, it compares the two on each model there. Otherwise it regenerates the fixtures
//! that hold Dynare's answers for the engine's tests.

mod fixtures;
mod folder;
pub(crate) mod kalman_filter;

use std::path::{self, Path};

use anyhow::{Result, ensure};

use crate::workspace::Workspace;
use crate::{dynare, install};

pub(crate) fn run(workspace: &Workspace, only: &[String], midlun: Option<&Path>) -> Result<()> {
    if !dynare::is_installed(workspace) {
        install::system_packages(workspace, &["dynare"])?;
    }
    let midlun = match midlun {
        Some(given) => {
            ensure!(given.is_file(), "{} is not a file", given.display());
            path::absolute(given)?
        }
        None => workspace.build_release_midlun()?,
    };
    match only {
        [models] if Path::new(models).is_dir() => {
            folder::run(workspace, &midlun, Path::new(models))
        }
        _ => fixtures::regenerate(workspace, &midlun, only),
    }
}
