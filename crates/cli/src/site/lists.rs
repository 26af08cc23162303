//! Which guides, lessons and episodes a site offers, and whether each lesson and episode can be used.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result};
use midlun_api::game::{Difficulty, GameQuestion};
use midlun_api::protocol::SolverQuery;
use midlun_api::what_if::Baselines;
use midlun_api::{ModelInfo, SourceFile};
use midlun_i18n::Words;
use midlun_screens::guides::lessons::{self, Lesson};
use midlun_screens::play::{DEFAULT_SEED, Episode};
use midlun_screens::shared::{LIST, listed};
use midlun_service::SolverService;

use super::files::write;
use crate::input::files::{has_extension, read, under};
use crate::output::streams::warn;

/// The ids of the files in the site's `folder`, and then of the publisher's. A publisher's list replaces
/// that order. If the publisher's are to stand alone, the site's list is not read.
pub(super) fn listed_ids(
    folder: &str,
    site: &Path,
    own: Option<&Path>,
    is_alone: bool,
) -> Result<Vec<String>> {
    let own = own.map(|own| own.join(folder)).filter(|it| it.is_dir());
    if let Some(list) = own.as_ref().map(|own| own.join(LIST)).filter(|it| it.is_file()) {
        return Ok(listed(&read(&list)?.text));
    }
    let mut text = if is_alone { String::new() } else { read(&site.join(folder).join(LIST))?.text };
    let files = own.map(|own| under(&own, 1..=1)).transpose()?.unwrap_or_default();
    for name in files.iter().filter(|it| has_extension(it, "toml")).filter_map(|it| it.file_name())
    {
        text = format!("{text}\n{}", name.to_string_lossy());
    }
    Ok(listed(&text))
}

pub(super) fn write_list(folder: &str, site: &Path, ids: &[String]) -> Result<()> {
    write(&site.join(folder).join(LIST), ids.iter().map(|id| format!("{id}\n")).collect::<String>())
}

/// Those of the files with these `ids` in `folder` that pass `check`. One that the publisher
/// has `added` must pass. One of the site's may not suit the publisher's
/// models or record, and is then left out, with a warning that calls it a `noun`.
pub(super) fn usable_ids(
    ids: Vec<String>,
    (folder, noun): (&Path, &str),
    added: &BTreeMap<PathBuf, PathBuf>,
    mut check: impl FnMut(&SourceFile) -> Result<()>,
) -> Result<Vec<String>> {
    let mut usable = Vec::new();
    for id in ids {
        let file = folder.join(format!("{id}.toml"));
        match check(&read(added.get(&file).unwrap_or(&file))?) {
            Ok(()) => usable.push(id),
            Err(error) if added.contains_key(&file) => return Err(error),
            Err(error) => warn(format!("the {noun} `{id}` is left out: {error:#}")),
        }
    }
    Ok(usable)
}

/// Fails unless the episode's first turn can be played.
pub(super) fn check_episode(
    source: &SourceFile,
    baselines: &Baselines,
    service: &mut SolverService,
) -> Result<()> {
    let episode = Episode::among(source, &model_infos(service), baselines)?;
    let setup = episode.setup(DEFAULT_SEED, Difficulty::default());
    let output = service.output(&SolverQuery::about_game(setup, GameQuestion::Turn(Vec::new())));
    output.map(drop).with_context(|| source.name.clone())
}

/// The lesson's text and keys for `seed`, once it has been checked at every size that a seed can give.
pub(super) fn check_lesson(
    source: &SourceFile,
    seed: u32,
    words: &Words,
    service: &mut SolverService,
) -> Result<String> {
    let lesson = Rc::new(Lesson::read(source, &model_infos(service))?);
    lessons::missing_translations(source)?.into_iter().for_each(warn);
    Ok(lessons::check_and_render(&lesson, seed, &mut |query| service.output(query), words)?)
}

pub(super) fn model_infos(service: &SolverService) -> Vec<Rc<ModelInfo>> {
    service.model_infos().into_iter().map(Rc::new).collect()
}
