//! Lists every `.mod` file, card and file of estimates under `models/`, so that adding a model takes no Rust.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let models = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../../models");
    println!("cargo::rerun-if-changed={}", models.display());

    let mut files: Vec<PathBuf> = Vec::new();
    for folder in fs::read_dir(&models)? {
        for file in fs::read_dir(folder?.path()).into_iter().flatten() {
            files.push(file?.path());
        }
    }
    files.retain(|file| {
        file.extension().is_some_and(|end| end == "mod" || end == "toml" || end == "json")
    });
    files.sort();

    let mut list = String::new();
    for file in &files {
        let name = file.strip_prefix(&models)?.to_string_lossy().replace('\\', "/");
        writeln!(list, "({name:?}, include_str!({file:?})),")?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("models.rs"), format!("&[{list}]"))?)
}
