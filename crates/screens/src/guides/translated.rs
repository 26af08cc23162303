//! A guide's text in each of the languages that its author wrote it in.

use std::collections::BTreeMap;

use midlun_api::{Result, SourceFile, SpannedText};
use midlun_i18n::{Words, gathered};

use super::file::TextByLanguage;
use super::mistake::Mistake;

/// A value for each language, by its code in lower case. There is at least one language.
#[derive(Debug, PartialEq)]
pub struct Translated<T>(BTreeMap<String, T>);

impl<T> Translated<T> {
    pub(super) fn read(
        TextByLanguage(texts): &TextByLanguage,
        mut read: impl FnMut(&SpannedText) -> Result<T>,
    ) -> Result<Self> {
        let each = texts.iter().map(|(language, text)| Ok((language.to_lowercase(), read(text)?)));
        each.collect::<Result<Vec<(String, T)>>>().map(|all| Self(gathered(all)))
    }

    /// The value in the language of `words`, or else in English, or else in any language.
    pub fn in_language(&self, words: &Words) -> &T {
        let mut languages = [words.language(), "en"].into_iter().chain(self.languages());
        &self.0[languages.find(|it| self.0.contains_key(*it)).unwrap_or_default()]
    }

    pub fn languages(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub(super) fn values(&self) -> impl Iterator<Item = &T> {
        self.0.values()
    }
}

impl Translated<String> {
    /// Reads a text that may have no placeholders, such as a title.
    pub(super) fn read_plain(texts: &TextByLanguage, source: &SourceFile) -> Result<Self> {
        Self::read(texts, |text| {
            source.require(text, !text.get_ref().contains('{'), Mistake::PlaceholderNotAllowed)?;
            Ok(text.get_ref().trim().to_owned())
        })
    }
}
