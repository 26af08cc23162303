//! `midlun pack` and `midlun proof`: a site's models, explainers and words. docs/publishing.md is the contract.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, bail, ensure};
use midlun_api::estimation::{SHIPPED_ESTIMATES, SampleEnd, SampleOptions};
use midlun_api::protocol::{DATA_FOLDER, Opening, ReplyBody, SolverOutput};
use midlun_api::{ModelInfo, SourceFile};
use midlun_engine::Catalogue;
use midlun_i18n::{CardTexts, Words};
use midlun_screens::explain::Explain;
use midlun_screens::guides::{FOLDER, Guide, LIST, listed, missing_translations};
use midlun_service::SolverService;

use super::{languages, single_file};
use crate::args::data::ReadOptions;
use crate::input::dataset;
use crate::input::files::{has_extension, read, under};
use crate::output::streams::warn;

/// The files that `pack` writes: the models' own files for the worker, each model's `ModelInfo`, and
/// the front page's first answers.
const MODELS: &str = "models.json";
const MENUS: &str = "menus.json";
const OPENING: &str = "opening.json";
/// The folder of the messages that the front page opens without.
const CONTINUATIONS: &str = "more";
/// The folder of a publisher's files that replace the site's.
const OVERLAY: &str = "site";

pub(crate) fn proof(
    files: &[PathBuf],
    models: Option<&Path>,
    words: Option<&Path>,
) -> Result<String> {
    let catalogue = with_own(Catalogue::built_in().clone(), models)?;
    let mut service = SolverService::loaded(&catalogue)?;
    let words = match words {
        Some(file) => languages::words(file, &languages::card_texts(&catalogue)?)?,
        None => Words::english(),
    };
    let proofs = files.iter().map(|file| {
        Ok(midlun_screens::guides::check_and_render(
            &explainer(file, &service)?,
            &mut |query| service.output(query),
            &words,
        )?)
    });
    Ok(proofs.collect::<Result<Vec<String>>>()?.join("\n"))
}

/// Nothing is written until everything has been checked.
pub(crate) fn pack(
    site: &Path,
    own: Option<&Path>,
    is_alone: bool,
    data: Option<&Path>,
) -> Result<String> {
    ensure!(
        site.join("index.html").is_file(),
        "{} is not a built site: it has no index.html",
        site.display()
    );
    let catalogue = match own {
        None => packed(site)?,
        Some(_) if is_alone => with_own(Catalogue::default(), own)?,
        Some(_) => with_own(Catalogue::built_in().clone(), own)?,
    };
    let mut service = SolverService::loaded(&catalogue)?;
    let mut opening = opening(&mut service)?;
    data.iter().try_for_each(|file| require_usable(file, &catalogue))?;
    let (added, ids) = (additions(site, own)?, explainer_ids(site, own, is_alone)?);
    let card_texts = languages::card_texts(&catalogue)?;
    let messages = check_texts(site, &added, &ids, is_alone, &card_texts, &mut service)?;
    for (target, file) in added.iter().filter(|(target, _)| !messages.contains_key(*target)) {
        write(target, fs::read(file).with_context(|| format!("cannot read {}", file.display()))?)?;
    }
    messages.iter().try_for_each(|(target, text)| write(target, text))?;
    opening.data = place_data(site, data)?;
    // The site is public, so the publisher's own paths are left out.
    let public = |SourceFile { name, text }: &SourceFile| {
        let parts: Vec<&str> = name.rsplit(['/', '\\']).take(2).collect();
        SourceFile { name: format!("models/{}/{}", parts[1], parts[0]), text: text.clone() }
    };
    write(
        &site.join(MODELS),
        serde_json::to_string(&catalogue.files().map(public).collect::<Vec<SourceFile>>())?,
    )?;
    write(&site.join(MENUS), serde_json::to_string(&service.model_infos())?)?;
    write(&site.join(OPENING), serde_json::to_string(&opening)?)?;
    write(
        &site.join(FOLDER).join(LIST),
        ids.iter().map(|id| format!("{id}\n")).collect::<String>(),
    )?;
    write(&site.join(single_file::FILE), single_file::page(site)?)?;
    let models: Vec<String> =
        service.model_infos().into_iter().map(|model_info| model_info.id).collect();
    let data = opening.data.map(|name| format!("Data: {name}\n")).unwrap_or_default();
    Ok(format!("Models: {}\nExplainers: {}\n{data}", models.join(", "), ids.join(", ")))
}

/// The publisher's files, by where they will stand in the site.
fn additions(site: &Path, own: Option<&Path>) -> Result<BTreeMap<PathBuf, PathBuf>> {
    let mut added = BTreeMap::new();
    for (folder, target) in [(OVERLAY, site.to_owned()), (FOLDER, site.join(FOLDER))] {
        let Some(folder) = own.map(|own| own.join(folder)).filter(|it| it.is_dir()) else {
            continue;
        };
        for file in under(&folder, 1..=usize::MAX)? {
            added.insert(target.join(file.strip_prefix(&folder)?), file);
        }
    }
    Ok(added)
}

/// Checks each guide in each language. Returns the files of messages, with the publisher's merged in.
fn check_texts(
    site: &Path,
    added: &BTreeMap<PathBuf, PathBuf>,
    ids: &[String],
    is_alone: bool,
    card_texts: &CardTexts,
    service: &mut SolverService,
) -> Result<BTreeMap<PathBuf, String>> {
    let file_of = |id: &String| site.join(FOLDER).join(format!("{id}.toml"));
    let newest = |path: PathBuf| added.get(&path).cloned().unwrap_or(path);
    let explainers = ids.iter().map(|id| explainer(&newest(file_of(id)), service));
    let explainers: Vec<Rc<Guide>> = explainers.collect::<Result<_>>()?;
    let mut files: BTreeSet<PathBuf> = under(site, 1..=usize::MAX)?.into_iter().collect();
    files.extend(added.keys().cloned());
    let page = read(&newest(site.join("index.html")))?;
    languages::check_offered(&page, |path| files.contains(&site.join(path)))?;
    let mut merged = BTreeMap::new();
    for file in files.iter().filter(|it| has_extension(it, "ftl")) {
        merged.insert(file.clone(), languages::merge(file, added.get(file))?);
    }
    let merged = languages::link(&merged, card_texts);
    for (file, text) in &merged {
        let words = languages::checked(file, text)?;
        // A continuation is only part of a language.
        for explainer in explainers
            .iter()
            .filter(|_| file.parent().is_none_or(|it| !it.ends_with(CONTINUATIONS)))
        {
            midlun_screens::guides::check_and_render(
                explainer,
                &mut |query| service.output(query),
                &words,
            )?;
        }
    }
    let is_explainer =
        |it: &&PathBuf| it.starts_with(site.join(FOLDER)) && has_extension(it, "toml");
    for file in files.iter().filter(is_explainer) {
        if !is_alone && ids.iter().all(|id| file_of(id) != *file) {
            warn(format!("{} is not in {LIST}, so it is not offered", file.display()));
        }
    }
    Ok(merged)
}

/// Fails unless some model can be estimated on `file` as it stands.
fn require_usable(file: &Path, catalogue: &Catalogue) -> Result<()> {
    let (table, models) = (dataset::read(file, &ReadOptions::default())?, catalogue.load_all()?);
    let plans = models
        .iter()
        .filter(|it| it.model_info().capabilities.can_estimate)
        .filter_map(|it| it.plan().ok());
    let tried: Vec<_> = plans
        .map(|it| {
            (
                &it.model,
                midlun_engine::estimation::build_sample(
                    it,
                    &table,
                    None,
                    &SampleOptions::default(),
                    SampleEnd::Paper,
                ),
            )
        })
        .collect();
    for (model, error) in tried.iter().filter_map(|(model, it)| Some((model, it.as_ref().err()?))) {
        warn(format!("{} does not serve `{model}`: {error}", file.display()));
    }
    ensure!(
        tried.iter().any(|(_, it)| it.is_ok()),
        "no model on the site can be estimated on {}",
        file.display()
    );
    Ok(())
}

/// Puts `file` in place of the site's data, and returns the name of what is there then.
fn place_data(site: &Path, file: Option<&Path>) -> Result<Option<String>> {
    let folder = site.join(DATA_FOLDER);
    let name = |file: &Path| Some(file.file_name()?.to_string_lossy().into_owned());
    let opening = fs::read(site.join(OPENING)).unwrap_or_default();
    // Only this field is read, because another release may have written the rest in another shape.
    let opening = serde_json::from_slice::<serde_json::Value>(&opening).unwrap_or_default();
    let earlier = opening["data"].as_str().and_then(|data| name(Path::new(data)));
    let Some(file) = file else { return Ok(earlier.filter(|it| folder.join(it).is_file())) };
    let own = name(file)
        .filter(|it| !it.starts_with(['.', '-']))
        .context("the data need a file name that is not hidden")?;
    write(&folder.join(&own), fs::read(file)?)?;
    // Data that have been replaced must not stay public.
    earlier.filter(|it| *it != own).iter().for_each(|it| drop(fs::remove_file(folder.join(it))));
    Ok(Some(own))
}

/// The models that a site has been given, or else the built-in ones.
fn packed(site: &Path) -> Result<Catalogue> {
    let path = site.join(MODELS);
    if !path.exists() {
        return Ok(Catalogue::built_in().clone());
    }
    let files: Vec<SourceFile> = serde_json::from_slice(&fs::read(&path)?)
        .with_context(|| format!("{} is damaged", path.display()))?;
    Ok(Catalogue::default().with(files))
}

fn with_own(catalogue: Catalogue, folder: Option<&Path>) -> Result<Catalogue> {
    let Some(folder) = folder else { return Ok(catalogue) };
    ensure!(folder.is_dir(), "{} is not a folder", folder.display());
    let mut sources = Vec::new();
    for file in under(folder, 1..=2)? {
        let is_model = has_extension(&file, "mod") || file.ends_with("card.toml");
        let parent = file.parent().unwrap_or(folder);
        if is_model {
            ensure!(
                parent != folder,
                "{} needs a folder of its own within {}, named for the model",
                file.display(),
                folder.display()
            );
            ensure!(
                parent.join("card.toml").is_file(),
                "{} has no card.toml beside it",
                file.display()
            );
        }
        if is_model || (file.ends_with(SHIPPED_ESTIMATES) && parent.join("card.toml").is_file()) {
            sources.push(read(&file)?);
        }
    }
    let has_more = [FOLDER, OVERLAY].iter().any(|name| folder.join(name).is_dir());
    ensure!(
        has_more || !sources.is_empty(),
        "{} has no model, no {FOLDER}/ and no {OVERLAY}/",
        folder.display()
    );
    Ok(catalogue.with(sources))
}

/// The ids of the site's guides and then of the publisher's. A publisher's list replaces that order.
fn explainer_ids(site: &Path, own: Option<&Path>, is_alone: bool) -> Result<Vec<String>> {
    let own = own.map(|own| own.join(FOLDER)).filter(|it| it.is_dir());
    if let Some(list) = own.as_ref().map(|own| own.join(LIST)).filter(|it| it.is_file()) {
        return Ok(listed(&read(&list)?.text));
    }
    let mut text = if is_alone { String::new() } else { read(&site.join(FOLDER).join(LIST))?.text };
    let files = own.map(|own| under(&own, 1..=1)).transpose()?.unwrap_or_default();
    for name in files.iter().filter(|it| has_extension(it, "toml")).filter_map(|it| it.file_name())
    {
        text = format!("{text}\n{}", name.to_string_lossy());
    }
    Ok(listed(&text))
}

fn model_infos(service: &SolverService) -> Vec<Rc<ModelInfo>> {
    service.model_infos().into_iter().map(Rc::new).collect()
}

fn opening(service: &mut SolverService) -> Result<Opening> {
    let all = service.model_infos();
    ensure!(!all.is_empty(), "a site needs at least one model");
    let mut opening = Opening {
        model_infos: all.iter().filter_map(ModelInfo::for_explain).collect(),
        ..Opening::default()
    };
    let Some(mut explain) =
        Explain::new(opening.model_infos.iter().cloned().map(Rc::new).collect(), "")
    else {
        return Ok(opening);
    };
    while let Some(request) = explain.next_request() {
        let query = &request.query;
        let mut output = match service.output(query) {
            Ok(output) => output,
            Err(error) => {
                let model = &query.scenario.model;
                bail!("the front page's question has no answer in `{model}`: {error}")
            }
        };
        if let SolverOutput::Answer(answer) = &mut output {
            // An exact answer is solved to about ten decimals.
            answer.shorten(if query.draft { 6 } else { 10 });
        }
        explain.receive(request.reply(ReplyBody::Finished(Ok(output.clone()))));
        opening.answers.push((request.query, output));
    }
    Ok(opening)
}

fn explainer(file: &Path, service: &SolverService) -> Result<Rc<Guide>> {
    let explainer = Guide::read(read(file)?, &model_infos(service))?;
    missing_translations(&explainer)
        .iter()
        .for_each(|gap| warn(format!("{}: {gap}", file.display())));
    Ok(explainer.into())
}

fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let written =
        path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(path, contents));
    written.with_context(|| format!("cannot write {}", path.display()))
}
