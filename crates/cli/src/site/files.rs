//! The files that `midlun pack` writes into a site.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

/// These hold the models' own files for the worker, each model's `ModelInfo`, and
/// the front page's first answers.
pub(super) const MODELS: &str = "models.json";
pub(super) const MENUS: &str = "menus.json";
pub(super) const OPENING: &str = "opening.json";

pub(super) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let written =
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, contents));
    written.with_context(|| format!("cannot write {}", path.display()))
}
