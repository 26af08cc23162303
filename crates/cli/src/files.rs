//! Reads the user's files: models, cards, scenarios, explainers and data.

use std::fs::File;
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::str::Utf8Chunk;

use encoding_rs::{Encoding, WINDOWS_1252};
use midlun_scenario::{Definition, Engine, Error, MAX_MEGABYTES, Scenario, Source, catalogue};
use walkdir::{DirEntry, WalkDir};

/// The engine for `model`: an id in the catalogue, or the path of a `.mod` file.
pub(crate) fn engine(model: &str) -> Result<Engine, Error> {
    if !is_path(model) {
        return catalogue::load(model).map(Engine::new);
    }
    let path = Path::new(model);
    let (source, card_path) = (read(path)?, path.with_file_name("card.toml"));
    let id = path.file_stem().unwrap_or_default().to_string_lossy();
    let card = card_path.is_file().then(|| read(&card_path)).transpose()?;
    let named = card.as_ref().map(Definition::file_named_by).transpose()?.flatten();
    let definition = match card {
        Some(card) if named.as_deref() == path.file_name().and_then(|name| name.to_str()) => {
            Definition::new(&id, card, |_| Ok(source.clone()))
        }
        _ => Definition::bare(&id, source),
    };
    definition.map(Engine::new)
}

/// The scenario in `file`. A model that it names by a path is looked for beside it.
pub(crate) fn scenario(file: &Path) -> Result<Scenario, Error> {
    let source = if file == "-" { decode(io::stdin(), "standard input")? } else { read(file)? };
    let mut scenario = Scenario::from_json(&source.text, &source.name)?;
    if is_path(&scenario.model) {
        scenario.model = file.with_file_name(&scenario.model).to_string_lossy().into_owned();
    }
    Ok(scenario)
}

/// The files under `folder`, to this depth, in order. Hidden ones are passed over.
pub(crate) fn under(folder: &Path, depths: RangeInclusive<usize>) -> Result<Vec<PathBuf>, Error> {
    let is_shown = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let walk = WalkDir::new(folder).max_depth(*depths.end()).follow_links(true).sort_by_file_name();
    let mut files = Vec::new();
    for entry in walk.into_iter().filter_entry(is_shown) {
        let entry = entry.map_err(|error| Error::File(error.to_string()))?;
        if entry.file_type().is_file() && depths.contains(&entry.depth()) {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}

pub(crate) fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

fn is_path(model: &str) -> bool {
    model.to_ascii_lowercase().ends_with(".mod") || model.contains(['/', '\\'])
}

pub(crate) fn read(path: &Path) -> Result<Source, Error> {
    let name = path.display().to_string();
    if path.is_dir() {
        return Err(Error::File(format!("{name} is a folder; give the path of a file")));
    }
    decode(File::open(path).map_err(|error| unreadable(&name, &error))?, &name)
}

/// Text in UTF-8, or in UTF-16 with a byte-order mark. Other bytes are in Windows' Western encoding.
fn decode(from: impl Read, name: &str) -> Result<Source, Error> {
    let (mut bytes, limit) = (Vec::new(), MAX_MEGABYTES << 20);
    from.take(limit + 1).read_to_end(&mut bytes).map_err(|error| unreadable(name, &error))?;
    if bytes.len() as u64 > limit {
        return Err(Error::File(format!("{name} is larger than the limit of {MAX_MEGABYTES} MB")));
    }
    let text: String = match Encoding::for_bom(&bytes) {
        Some((encoding, _)) => encoding.decode(&bytes).0.into_owned(),
        None => {
            let read = |chunk: Utf8Chunk| {
                chunk.valid().to_owned()
                    + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
            };
            bytes.utf8_chunks().map(read).collect()
        }
    };
    // Some editors end a line with a carriage return alone.
    Ok(Source { name: name.to_owned(), text: text.replace("\r\n", "\n").replace('\r', "\n") })
}

fn unreadable(name: &str, error: &io::Error) -> Error {
    Error::File(format!("cannot read {name}: {error}"))
}
