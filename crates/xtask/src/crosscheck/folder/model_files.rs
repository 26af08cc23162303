//! Holds a model and the files beside it in memory, so that Dynare runs on a copy and never writes
//! to the model's folder.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use encoding_rs::WINDOWS_1252;
use tempfile::TempDir;
use walkdir::WalkDir;

#[derive(Hash)]
pub(super) struct ModelFiles {
    /// The model's file name.
    pub(super) name: String,
    files: Vec<(PathBuf, Vec<u8>)>,
}

impl ModelFiles {
    pub(super) fn read(model: &Path) -> Result<Self> {
        let folder = model.parent().context("a model has no folder")?;
        let mut files = Vec::new();
        for path in files_under(folder)? {
            let bytes =
                fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
            files.push((path.strip_prefix(folder)?.to_owned(), as_utf8(bytes)));
        }
        let name = model.file_name().unwrap_or_default().to_string_lossy().into_owned();
        Ok(Self { name, files })
    }

    pub(super) fn copy(&self) -> Result<TempDir> {
        let copy = tempfile::tempdir()?;
        for (path, bytes) in &self.files {
            let path = copy.path().join(path);
            fs::create_dir_all(path.parent().unwrap_or(copy.path()))?;
            fs::write(path, bytes)?;
        }
        Ok(copy)
    }
}

pub(super) fn find_models(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = files_under(folder)?;
    files.retain(|path| path.extension().is_some_and(|end| end == "mod"));
    Ok(files)
}

/// Hidden folders are left out: a repository's history is large, and would change the cache's key.
fn files_under(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(|entry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    });
    let mut files = Vec::new();
    for entry in entries {
        let path = entry?.into_path();
        if path.is_file() {
            files.push(path);
        }
    }
    Ok(files)
}

/// Converts text to UTF-8, which is all that Dynare reads. A zero byte marks binary data, such as a
/// workbook, which must stay as it is.
fn as_utf8(bytes: Vec<u8>) -> Vec<u8> {
    if bytes.contains(&0) || str::from_utf8(&bytes).is_ok() {
        return bytes;
    }
    WINDOWS_1252.decode(&bytes).0.into_owned().into_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_text_that_is_not_utf8_is_converted() {
        assert_eq!(as_utf8(b"Gal\xed".to_vec()), "Galí".as_bytes());
        assert_eq!(as_utf8("Galí".into()), "Galí".as_bytes());
        assert_eq!(as_utf8(b"\0\xed".to_vec()), b"\0\xed");
    }
}
