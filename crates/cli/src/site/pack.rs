//! `midlun pack` and `midlun proof`: a site's models, explainers, lessons, episodes and words. docs/publishing.md is the contract.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, bail, ensure};
use midlun_api::estimation::SHIPPED_ESTIMATES;
use midlun_api::protocol::{BASELINES_FILE, Opening, RECORD_FILE, ReplyBody, SolverOutput};
use midlun_api::what_if::Baselines;
use midlun_api::{ModelInfo, SourceFile};
use midlun_engine::Catalogue;
use midlun_i18n::{CardTexts, Words};
use midlun_screens::explain::Explain;
use midlun_screens::guides::lessons::{FOLDER as LESSONS, is_lesson};
use midlun_screens::guides::{FOLDER, Guide, missing_translations};
use midlun_screens::play::FOLDER as EPISODES;
use midlun_screens::shared::{HOUSEHOLD_FILE, HouseholdSettings, LIST};
use midlun_screens::what_if::{Action, LIST_FILE, WhatIfScreen};
use midlun_service::SolverService;

use super::data::{self, PublisherData};
use super::decision::{self, Decision};
use super::files::{MENUS, MODELS, OPENING, write};
use super::lists::{check_episode, check_lesson, listed_ids, model_infos, usable_ids, write_list};
use super::{languages, single_file};
use crate::input::files::{has_extension, read, under};
use crate::output::streams::warn;

/// The folder of the messages that the front page opens without.
const CONTINUATIONS: &str = "more";
/// The folder of a publisher's files that replace the site's.
const OVERLAY: &str = "site";
/// A publisher's file of rules, the site's style sheet that they are added to, and the line that comes before them there.
const BRAND: &str = "brand.css";
const THEME: &str = "theme.css";
const BRAND_HEADING: &str = "\n/* From brand.css */\n";

pub(crate) fn proof(
    files: &[PathBuf],
    models: Option<&Path>,
    words: Option<&Path>,
    data: &[PathBuf],
    seed: u32,
) -> Result<String> {
    let catalogue = with_own(Catalogue::built_in().clone(), models)?;
    let mut service = SolverService::loaded(&catalogue)?;
    let words = match words {
        Some(file) => languages::words(file, &languages::card_texts(&catalogue)?)?,
        None => Words::english(),
    };
    let site = PublisherData::read(data, &catalogue)?.baseline.map(Rc::new);
    let baselines = Baselines { record: data::record(None)?.into(), site };
    let proofs = files.iter().map(|file| {
        let folder = file.parent().filter(|_| file.ends_with(decision::FILE));
        let (source, baselines) = match folder.map(Decision::read).transpose()?.flatten() {
            Some(it) => {
                (it.guide, &Baselines { site: Some(it.baseline.into()), ..baselines.clone() })
            }
            None => (read(file)?, &baselines),
        };
        if is_lesson(&source) {
            return check_lesson(&source, seed, &words, &mut service);
        }
        Ok(midlun_screens::guides::check_and_render(
            &explainer(source, &service, baselines)?,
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
    data: &[PathBuf],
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
    let PublisherData { estimable, baseline } = PublisherData::read(data, &catalogue)?;
    let decision = own.map(Decision::read).transpose()?.flatten();
    ensure!(
        decision.is_none() || baseline.is_none(),
        "a site has one baseline of its own, and {} has a forecast already",
        decision::FILE
    );
    let (forecast, decision_guide) = decision.map(|it| (it.baseline, it.guide)).unzip();
    let (added, mut ids) = (additions(site, own)?, listed_ids(FOLDER, site, own, is_alone)?);
    if decision_guide.is_some() && ids.iter().all(|id| id != decision::GUIDE_ID) {
        ids.insert(0, decision::GUIDE_ID.to_owned());
    }
    let newest = |name: &str| {
        Some(added.get(&site.join(name)).cloned().unwrap_or(site.join(name)))
            .filter(|it| it.is_file())
    };
    let baselines = Baselines {
        record: data::record(newest(RECORD_FILE).as_deref())?.into(),
        site: baseline.or(forecast).map(Rc::new).or_else(|| data::packed_baseline(site)),
    };
    if let Some(list) = newest(LIST_FILE) {
        check_what_ifs(&list, &baselines, &mut service)?;
    }
    if let Some(settings) = newest(HOUSEHOLD_FILE) {
        HouseholdSettings::read(&read(&settings)?)?;
    }
    let optional_ids = |folder: &str| {
        listed_ids(folder, site, own, is_alone || !site.join(folder).join(LIST).exists())
    };
    let episodes =
        usable_ids(optional_ids(EPISODES)?, (&site.join(EPISODES), "episode"), &added, |source| {
            check_episode(source, &baselines, &mut service)
        })?;
    let guide = |id: &String| {
        let file = guide_file(site, id);
        let source = match &decision_guide {
            Some(guide) if id == decision::GUIDE_ID => guide.clone(),
            _ => read(added.get(&file).unwrap_or(&file))?,
        };
        explainer(source, &service, &baselines)
    };
    let guides: Vec<Rc<Guide>> = ids.iter().map(guide).collect::<Result<_>>()?;
    let card_texts = languages::card_texts(&catalogue)?;
    let mut texts = check_texts(site, &added, &guides, is_alone, &card_texts, &mut service)?;
    let english = site.join("words/en.ftl");
    let english =
        texts.get(&english).map_or(Ok(Words::english()), |it| languages::checked(&english, it))?;
    let lessons =
        usable_ids(optional_ids(LESSONS)?, (&site.join(LESSONS), "lesson"), &added, |source| {
            check_lesson(source, 0, &english, &mut service).map(drop)
        })?;
    texts.extend(decision_guide.map(|it| (guide_file(site, decision::GUIDE_ID), it.text)));
    if let Some(brand) = own.map(|own| own.join(BRAND)).filter(|it| it.is_file()) {
        let theme = read(&newest(THEME).unwrap_or(site.join(THEME)))?.text;
        let usual = theme.split(BRAND_HEADING).next().unwrap_or_default();
        texts.insert(site.join(THEME), format!("{usual}{BRAND_HEADING}{}", read(&brand)?.text));
    }
    for (target, file) in added.iter().filter(|(target, _)| !texts.contains_key(*target)) {
        write(target, fs::read(file).with_context(|| format!("cannot read {}", file.display()))?)?;
    }
    texts.iter().try_for_each(|(target, text)| write(target, text))?;
    opening.data = data::place_data(site, estimable)?;
    write(&site.join(BASELINES_FILE), serde_json::to_string(&baselines)?)?;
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
    write_list(FOLDER, site, &ids)?;
    write_list(EPISODES, site, &episodes)?;
    write_list(LESSONS, site, &lessons)?;
    write(&site.join(single_file::FILE), single_file::page(site)?)?;
    let models: Vec<String> =
        service.model_infos().into_iter().map(|model_info| model_info.id).collect();
    let data = opening.data.map(|name| format!("Data: {name}\n")).unwrap_or_default();
    let baseline = baselines.site.map(|it| format!("Baseline: {}\n", it.file)).unwrap_or_default();
    let [models, ids, episodes, lessons] = [models, ids, episodes, lessons].map(|it| it.join(", "));
    let if_own = |folder: &str, line: String| {
        if own.is_some_and(|own| own.join(folder).is_dir()) { line } else { String::new() }
    };
    let episodes = if_own(EPISODES, format!("Episodes: {episodes}\n"));
    let lessons = if_own(LESSONS, format!("Lessons: {lessons}\n"));
    Ok(format!("Models: {models}\nExplainers: {ids}\n{data}{baseline}{episodes}{lessons}"))
}

/// Fails unless `list` can be read, and every question that the What if screen offers has an answer.
fn check_what_ifs(list: &Path, baselines: &Baselines, service: &mut SolverService) -> Result<()> {
    let mut screen = match WhatIfScreen::new(&model_infos(service), baselines, &read(list), "") {
        Ok(screen) => screen,
        Err(error) => {
            warn(error);
            return Ok(());
        }
    };
    screen.notice().cloned().map_or(Ok(()), Err)?;
    for index in 0..screen.questions().len() {
        screen.act(Action::Ask(index));
        while let Some(request) = screen.next_request() {
            screen.receive(service.answer(&request, &drop));
        }
        if let Some(problem) = screen.problem().or(screen.notice()) {
            bail!(
                "“{}” has no answer: {problem}",
                screen.questions()[index].text(&Words::english())
            );
        }
    }
    Ok(())
}

/// The publisher's files, by where they will stand in the site.
fn additions(site: &Path, own: Option<&Path>) -> Result<BTreeMap<PathBuf, PathBuf>> {
    let mut added = BTreeMap::new();
    for folder in [OVERLAY, FOLDER, EPISODES, LESSONS] {
        let target = if folder == OVERLAY { site.to_owned() } else { site.join(folder) };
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
    guides: &[Rc<Guide>],
    is_alone: bool,
    card_texts: &CardTexts,
    service: &mut SolverService,
) -> Result<BTreeMap<PathBuf, String>> {
    let newest = |path: PathBuf| added.get(&path).cloned().unwrap_or(path);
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
        for explainer in
            guides.iter().filter(|_| file.parent().is_none_or(|it| !it.ends_with(CONTINUATIONS)))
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
        if !is_alone && guides.iter().all(|it| guide_file(site, &it.id) != *file) {
            warn(format!("{} is not in {LIST}, so it is not offered", file.display()));
        }
    }
    Ok(merged)
}

fn guide_file(site: &Path, id: &str) -> PathBuf {
    site.join(FOLDER).join(format!("{id}.toml"))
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

/// `catalogue`, with the models in a publisher's `folder`.
pub(crate) fn with_own(catalogue: Catalogue, folder: Option<&Path>) -> Result<Catalogue> {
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
    let has_more = [FOLDER, EPISODES, LESSONS, OVERLAY, BRAND, decision::FILE]
        .iter()
        .any(|name| folder.join(name).exists());
    ensure!(
        has_more || !sources.is_empty(),
        "{} has no model, no {FOLDER}/ and no {OVERLAY}/",
        folder.display()
    );
    Ok(catalogue.with(sources))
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

fn explainer(
    source: SourceFile,
    service: &SolverService,
    baselines: &Baselines,
) -> Result<Rc<Guide>> {
    let file = source.name.clone();
    let explainer = Guide::read(source, &model_infos(service), baselines)?;
    missing_translations(&explainer).iter().for_each(|gap| warn(format!("{file}: {gap}")));
    Ok(explainer.into())
}
