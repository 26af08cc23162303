//! A site's files of words: read, checked, and merged with a publisher's own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Result, bail, ensure};
use midlun_api::SourceFile;
use midlun_engine::{Catalogue, ModelDefinition};
use midlun_i18n::{CardTexts, Words, joined, link_card_texts, overlay, sequel};
use midlun_screens::lab::STARTERS;
use regex::Regex;

use crate::input::files::read;

/// The words in a file that is named for its language.
pub(crate) fn words(file: &Path, card_texts: &CardTexts) -> Result<Rc<Words>> {
    let text = read(file)?.text;
    let more = sequel(&text).map(|name| file.with_file_name(name)).filter(|it| it.is_file());
    let more = more.map(|it| read(&it)).transpose()?.map(|it| it.text).unwrap_or_default();
    let whole = joined(&text, &more);
    checked(file, &whole)?;
    checked(file, &link_card_texts(&whole, &whole, card_texts))
}

/// The text of the site's `file`, with the messages of the publisher's `own` file merged in.
pub(crate) fn merge(file: &Path, own: Option<&PathBuf>) -> Result<String> {
    let mut text = if file.exists() { read(file)?.text } else { String::new() };
    checked(file, &text)?;
    if let Some(own) = own {
        let own_text = read(own)?.text;
        // The site's messages follow, so that it can refer to them and its lines keep their numbers.
        checked(own, &format!("{own_text}\n{text}"))?;
        text = if text.is_empty() { own_text } else { overlay(&text, &own_text) };
    }
    checked(file, &text)?;
    Ok(text)
}

/// The texts of the built-in models, of the models that the Lab offers to start from, and of any
/// other model in `catalogue`. The shipped translations are of the built-in models, so a publisher's
/// model that takes the id of one does not take its translations.
pub(crate) fn card_texts(catalogue: &Catalogue) -> Result<CardTexts> {
    let built_in = Catalogue::built_in();
    let mut models = built_in.load_all()?;
    for (name, text) in STARTERS {
        let file = SourceFile { name: name.to_owned(), text: text.to_owned() };
        models.push(ModelDefinition::bare(name.trim_end_matches(".mod"), file)?);
    }
    for id in catalogue.ids().filter(|id| built_in.ids().all(|other| other != *id)) {
        models.push(catalogue.load(id)?);
    }
    Ok(models.iter().flat_map(midlun_engine::card_texts).collect())
}

/// Links the translations in each of a site's `files` to the models' texts.
pub(crate) fn link(
    files: &BTreeMap<PathBuf, String>,
    card_texts: &CardTexts,
) -> BTreeMap<PathBuf, String> {
    let link = |(file, text): (&PathBuf, &String)| {
        let same_language = files.iter().filter(|(other, _)| other.file_name() == file.file_name());
        let language: String = same_language.map(|(_, text)| format!("{text}\n")).collect();
        (file.clone(), link_card_texts(text, &language, card_texts))
    };
    files.iter().map(link).collect()
}

/// Fails if the site's `page` offers a language that has no file. English is built in.
pub(crate) fn check_offered(page: &SourceFile, exists: impl Fn(&str) -> bool) -> Result<()> {
    let tag = Regex::new(r#"<meta\s+name="languages"\s+content="([^"]*)""#)?;
    let Some(offered) = tag.captures(&page.text).and_then(|it| it.get(1)) else { return Ok(()) };
    let line = page.text[..offered.start()].lines().count();
    for code in offered.as_str().split(',').filter_map(|it| it.split_whitespace().next()) {
        let file = format!("words/{code}.ftl");
        let name = &page.name;
        ensure!(
            code == "en" || exists(&file),
            "{name}:{line}: `{code}` is on offer, but there is no {file}"
        );
    }
    Ok(())
}

/// The words in `text`. Fails at the first mistake, which is reported as one in `file`.
pub(crate) fn checked(file: &Path, text: &str) -> Result<Rc<Words>> {
    let words = Words::new(&file.file_stem().unwrap_or_default().to_string_lossy(), text);
    match words.fault(&file.display().to_string()) {
        Some(fault) => bail!(Words::english().say(&fault)),
        None => Ok(words),
    }
}
