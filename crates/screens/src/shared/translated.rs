//! A text from a guide or a list of what-ifs, in each of the languages that its author wrote it in.

use std::collections::BTreeMap;
use std::fmt;

use midlun_api::{Result, SourceFile, SpannedText};
use midlun_i18n::{Words, gathered};
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};

const NO_BLANKS: &str = "only a step's text and its answer can have blanks";

/// A value for each language, by its code in lower case. There is at least one language.
#[derive(Debug, PartialEq)]
pub struct Translated<T>(BTreeMap<String, T>);

impl<T> Translated<T> {
    pub(crate) fn read(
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

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.0.values()
    }
}

impl Translated<String> {
    /// Reads a text that may have no placeholders, such as a title.
    pub fn read_plain(texts: &TextByLanguage, source: &SourceFile) -> Result<Self> {
        Self::read(texts, |text| {
            source.require(text, !text.get_ref().contains('{'), NO_BLANKS)?;
            Ok(text.get_ref().trim().to_owned())
        })
    }
}

/// One text in each of its languages, of which there is at least one.
#[derive(Clone)]
pub struct TextByLanguage(pub(crate) BTreeMap<String, SpannedText>);

impl<'de> Deserialize<'de> for TextByLanguage {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_map(Self(BTreeMap::new()))
    }
}

impl<'de> Visitor<'de> for TextByLanguage {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a text for each language, as in title.en = \"…\"")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self, A::Error> {
        let texts = BTreeMap::deserialize(MapAccessDeserializer::new(map))?;
        if texts.is_empty() {
            Err(serde::de::Error::invalid_length(0, &self))
        } else {
            Ok(Self(texts))
        }
    }
}
