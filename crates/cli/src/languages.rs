//! A site's files of words: read, checked, and merged with a publisher's own.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Result, bail, ensure};
use midlun_scenario::Source;
use midlun_words::{Words, joined, overlay, sequel};
use regex::Regex;

use crate::files::read;

/// The words in a file that is named for its language.
pub(crate) fn words(file: &Path) -> Result<Rc<Words>> {
    let text = read(file)?.text;
    let more = sequel(&text).map(|name| file.with_file_name(name)).filter(|it| it.is_file());
    checked(
        file,
        &joined(
            &text,
            &more.map(|it| read(&it)).transpose()?.map(|it| it.text).unwrap_or_default(),
        ),
    )
}

/// The words of the site's `file` with the publisher's `own` laid over them, and their text.
pub(crate) fn merge(file: &Path, own: Option<&PathBuf>) -> Result<(Rc<Words>, String)> {
    let mut text = if file.exists() { read(file)?.text } else { String::new() };
    checked(file, &text)?;
    if let Some(own) = own {
        let own_text = read(own)?.text;
        // The site's messages follow, so that it can refer to them and its lines keep their numbers.
        checked(own, &format!("{own_text}\n{text}"))?;
        text = if text.is_empty() { own_text } else { overlay(&text, &own_text) };
    }
    Ok((checked(file, &text)?, text))
}

/// Fails if the site's `page` offers a language that has no file. English is built in.
pub(crate) fn check_offered(page: &Source, exists: impl Fn(&str) -> bool) -> Result<()> {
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

fn checked(file: &Path, text: &str) -> Result<Rc<Words>> {
    let words = Words::new(&file.file_stem().unwrap_or_default().to_string_lossy(), text);
    match words.fault(&file.display().to_string()) {
        Some(fault) => bail!(Words::english().say(&fault)),
        None => Ok(words),
    }
}
