//! Which guides and episodes a site offers, and whether each episode can be played.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result};
use midlun_api::ModelInfo;
use midlun_api::game::{Difficulty, GameQuestion};
use midlun_api::protocol::SolverQuery;
use midlun_api::what_if::Baselines;
use midlun_screens::play::{DEFAULT_SEED, Episode, FOLDER};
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

/// Those of the episodes with these `ids` that can be played. One that the publisher has `added` must
/// be. One of the site's may not suit the publisher's models or record, and is then left out.
pub(super) fn playable_episodes(
    ids: Vec<String>,
    site: &Path,
    added: &BTreeMap<PathBuf, PathBuf>,
    model_infos: &[Rc<ModelInfo>],
    baselines: &Baselines,
    service: &mut SolverService,
) -> Result<Vec<String>> {
    let mut playable = Vec::new();
    for id in ids {
        let file = site.join(FOLDER).join(format!("{id}.toml"));
        let source = read(added.get(&file).unwrap_or(&file))?;
        let first_turn = |episode: Episode| {
            let setup = episode.setup(DEFAULT_SEED, Difficulty::default());
            let output =
                service.output(&SolverQuery::about_game(setup, GameQuestion::Turn(Vec::new())));
            output.with_context(|| source.name.clone())
        };
        match Episode::among(&source, model_infos, baselines)
            .map_err(Into::into)
            .and_then(first_turn)
        {
            Ok(_) => playable.push(id),
            Err(error) if added.contains_key(&file) => return Err(error),
            Err(error) => warn(format!("the episode `{id}` is left out: {error:#}")),
        }
    }
    Ok(playable)
}
