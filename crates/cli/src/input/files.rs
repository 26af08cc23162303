//! Reads the user's files: models, cards, scenarios, explainers and data.

use std::fs::File;
use std::io;
use std::io::Read;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use base64::prelude::{BASE64_STANDARD, Engine as _};
use midlun_api::estimation::Estimates;
use midlun_api::protocol::FROM_GUESSES;
use midlun_api::{Diagnostic, EstimatesSource, MAX_MEGABYTES, Scenario, SourceFile};
use midlun_engine::{Engine, ModelDefinition, SolutionMethod, catalogue};
use walkdir::{DirEntry, WalkDir};

use crate::output::streams::note;

/// Whether `--from-guesses` was given, which holds for every model that a command reads.
static FROM_GUESSES_GIVEN: AtomicBool = AtomicBool::new(false);

pub(crate) fn solve_from_guesses(is_given: bool) {
    FROM_GUESSES_GIVEN.store(is_given, Ordering::Relaxed);
}

/// The engine for `model`: an id in the catalogue, or the path of a `.mod` file or a card.
/// It prints the notes on a file, and refuses one that is too large for scenarios.
pub(crate) fn engine(model: &str) -> Result<Engine, Diagnostic> {
    let engine = engine_of_any_size(model)?;
    engine.definition().require_scenarios()?;
    Ok(engine)
}

pub(crate) fn engine_of_any_size(model: &str) -> Result<Engine, Diagnostic> {
    let engine = quiet_engine(model)?;
    print_notes(model, &engine);
    Ok(engine)
}

/// Prints the notes on how `model` was read, if it is a file of the user's.
pub(crate) fn print_notes(model: &str, engine: &Engine) {
    if is_path(model) {
        engine.definition().notes(SolutionMethod::FirstOrder).iter().for_each(note);
    }
}

pub(crate) fn quiet_engine(model: &str) -> Result<Engine, Diagnostic> {
    if !is_path(model) {
        return catalogue::load(model).map(Engine::new);
    }
    let path = Path::new(model);
    let beside = |name: &str| {
        let other = path.parent().unwrap_or(Path::new("")).join(name.replace('\\', "/"));
        // A pipe or a device might never end.
        match other.exists() && !other.is_file() || other == Path::new("-") {
            true => Err(Diagnostic::file_mistake(format!("{} is not a file", other.display()))),
            false => read(&other),
        }
    };
    if has_extension(path, "toml") {
        let folder = std::path::absolute(path)
            .ok()
            .and_then(|it| Some(it.parent()?.file_name()?.to_owned()));
        let id = folder.unwrap_or_default();
        return ModelDefinition::new(&id.to_string_lossy(), read(path)?, beside).map(Engine::new);
    }
    let (source, card_path) = (read(path)?, path.with_file_name("card.toml"));
    let id = path.file_stem().unwrap_or_default().to_string_lossy();
    let card = card_path.is_file().then(|| read(&card_path)).transpose()?;
    let named = card.as_ref().map(ModelDefinition::file_named_by).transpose()?.flatten();
    let definition = match card {
        Some(card) if named.as_deref() == path.file_name().and_then(|name| name.to_str()) => {
            ModelDefinition::new(&id, card, beside)
        }
        _ => ModelDefinition::bare_with(&id, source, beside),
    };
    definition.map(Engine::new)
}

/// The scenario in `file`. A model that it names by a path is looked for beside it.
pub(crate) fn scenario(file: &Path) -> Result<Scenario, Diagnostic> {
    let source = read(file)?;
    let mut scenario = Scenario::from_json(&source.text, &source.name)?;
    if is_path(&scenario.model) {
        scenario.model = file.with_file_name(&scenario.model).to_string_lossy().into_owned();
    }
    Ok(scenario)
}

/// Gives `engine` the estimates in `file`. The name `shipped` means those that the model came with.
pub(crate) fn estimates(engine: &mut Engine, file: &Path) -> Result<EstimatesSource, Diagnostic> {
    if file == EstimatesSource::Shipped.name() {
        return Ok(EstimatesSource::Shipped);
    }
    let adopted = engine.adopt(Estimates::from_json(&read(file)?)?);
    adopted
        .map(|()| EstimatesSource::Own)
        .map_err(|it| Diagnostic::file_mistake(format!("{}: {it}", name(file))))
}

/// The files under `folder`, to this depth, in order. Hidden ones are passed over.
pub(crate) fn under(
    folder: &Path,
    depths: RangeInclusive<usize>,
) -> Result<Vec<PathBuf>, Diagnostic> {
    let is_shown = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let walk = WalkDir::new(folder).max_depth(*depths.end()).follow_links(true).sort_by_file_name();
    let mut files = Vec::new();
    for entry in walk.into_iter().filter_entry(is_shown) {
        let entry = entry.map_err(|error| Diagnostic::file_mistake(error.to_string()))?;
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
    [".mod", ".toml"].iter().any(|end| model.to_ascii_lowercase().ends_with(end))
        || model.contains(['/', '\\'])
}

/// The name by which messages call a file.
pub(crate) fn name(path: &Path) -> String {
    if path == "-" { "standard input".to_owned() } else { path.display().to_string() }
}

pub(crate) fn read(path: &Path) -> Result<SourceFile, Diagnostic> {
    let (name, bytes) = (name(path), bytes(path, MAX_MEGABYTES)?);
    if SourceFile::is_mat_file(&name) {
        return Ok(SourceFile { name, text: BASE64_STANDARD.encode(bytes) });
    }
    let mut text = midlun_data::decode(&bytes).into_owned();
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    if FROM_GUESSES_GIVEN.load(Ordering::Relaxed)
        && has_extension(path, "mod")
        && path.with_file_name(format!("{stem}_steadystate.m")).is_file()
    {
        // At the end, the line leaves every place in the file as it is.
        text += &format!("\n{FROM_GUESSES}\n");
    }
    Ok(SourceFile { name, text })
}

/// Reads at most so many `megabytes` from a file. The path `-` is standard input.
pub(crate) fn bytes(path: &Path, megabytes: u64) -> Result<Vec<u8>, Diagnostic> {
    let (name, limit, mut bytes) = (name(path), megabytes << 20, Vec::new());
    let unreadable =
        |error: io::Error| Diagnostic::file_mistake(format!("cannot read {name}: {error}"));
    if path.is_dir() {
        return Err(Diagnostic::file_mistake(format!(
            "{name} is a folder; give the path of a file"
        )));
    }
    let from: Box<dyn Read> = if path == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(unreadable)?)
    };
    if from.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)? as u64 > limit {
        return Err(Diagnostic::file_mistake(format!(
            "{name} is larger than the limit of {megabytes} MB"
        )));
    }
    Ok(bytes)
}
