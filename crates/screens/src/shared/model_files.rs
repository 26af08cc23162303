//! Decides which of the files that the user opens are parts of a model.

use midlun_api::protocol::{CARD, OwnModel, is_own};
use midlun_api::{Result, SourceFile, quotable};
use midlun_i18n::Phrase;

/// The file of estimates that a card's model reads without being told to.
const ESTIMATES: &str = "estimates.json";
/// A model that computes the name of an include is taken to need every file with one of these endings.
const INCLUDED_ENDINGS: [&str; 4] = [".mod", ".inc", ".dyn", ".txt"];

/// Whether `files` are meant for `model`, which they are unless one of them is another model.
pub(crate) fn are_meant_for(model: &OwnModel, files: &[SourceFile]) -> bool {
    let is_included = |file: &SourceFile| {
        file.name != model.files[0].name && include_lines(model).any(|line| quotes(line, file))
    };
    files.iter().all(|file| !is_own(&file.name) || is_included(file))
}

/// Takes a model out of `opened`: the main `.mod` file, and the files that it reads.
pub fn take_model(opened: &mut Vec<SourceFile>) -> Result<OwnModel> {
    let mut model = OwnModel::gather(std::mem::take(opened))?;
    *opened = model.files.split_off(1);
    model.files.extend(take_parts(&model, opened));
    Ok(model)
}

/// Takes the files that `model` reads out of `opened`, with those that they read in turn.
pub(crate) fn take_parts(model: &OwnModel, opened: &mut Vec<SourceFile>) -> Vec<SourceFile> {
    let (mut whole, mut parts) = (model.clone(), Vec::new());
    while let Some(index) = opened.iter().position(|file| reads(&whole, file)) {
        whole.put(opened[index].clone());
        parts.push(opened.remove(index));
    }
    parts
}

/// Fails with a notice that names the files, if there are any.
pub(crate) fn require_none_left(left: &[SourceFile]) -> Result<()> {
    if left.is_empty() {
        return Ok(());
    }
    let names = Vec::from_iter(left.iter().map(|file| format!("`{}`", quotable(&file.name))));
    Err(Phrase::new("own-left-out")
        .number("count", left.len())
        .text("names", names.join(", "))
        .into())
}

fn reads(model: &OwnModel, file: &SourceFile) -> bool {
    let name = file.name.as_str();
    let may_be_included = INCLUDED_ENDINGS.iter().any(|it| name.to_ascii_lowercase().ends_with(it));
    let is_computed = |line: &str| line.matches('"').count() != 2 || line.contains(['+', '{']);
    name == CARD
        || name.ends_with("_steadystate.m")
        || model.files.iter().any(|own| own.name == name)
        || model.card().is_some_and(|card| name == ESTIMATES || quotes(&card.text, file))
        || loads(model, name)
        || include_lines(model)
            .any(|line| quotes(line, file) || may_be_included && is_computed(line))
}

/// Whether a line of `model` that loads values has this file's name, with or without its ending.
fn loads(model: &OwnModel, name: &str) -> bool {
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let lines = model.files.iter().flat_map(|file| file.text.lines());
    lines.filter_map(|line| line.split_once("load")).any(|(_, rest)| {
        rest.split([' ', '\t', '(', ')', '\'', '"', ',', ';', '/', '\\'])
            .any(|word| word == name || word == stem && SourceFile::is_mat_file(name))
    })
}

fn include_lines(model: &OwnModel) -> impl Iterator<Item = &str> {
    model.files.iter().flat_map(|file| file.text.lines()).filter(|line| {
        let directive = line.trim_start().strip_prefix("@#").unwrap_or_default().trim_start();
        directive.starts_with("include") && !directive.starts_with("includepath")
    })
}

/// Whether `text` has the file's name in quotation marks, perhaps after a folder.
fn quotes(text: &str, file: &SourceFile) -> bool {
    ['"', '/', '\\'].iter().any(|before| text.contains(&format!("{before}{}\"", file.name)))
}
