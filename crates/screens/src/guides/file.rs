//! The tables and the fields of a guide's TOML file, before any name in them is checked.

use std::collections::BTreeMap;
use std::fmt;

use midlun_api::SpannedText;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::Spanned;

/// The file's version alone. It is read first, because a later version may have fields that
/// [`GuideFile`] would refuse.
#[derive(Deserialize)]
pub(super) struct Header {
    pub(super) version: Spanned<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct GuideFile {
    pub(super) version: Spanned<i64>,
    pub(super) title: TextByLanguage,
    pub(super) summary: TextByLanguage,
    pub(super) horizon: Option<Spanned<usize>>,
    pub(super) scenarios: BTreeMap<String, ScenarioTable>,
    pub(super) steps: Vec<StepTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ScenarioTable {
    pub(super) link: SpannedText,
    pub(super) label: TextByLanguage,
    /// Whether the scenario is the historical decomposition that comes with the link's model,
    /// rather than a response.
    #[serde(default)]
    pub(super) history: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StepTable {
    pub(super) heading: TextByLanguage,
    pub(super) text: TextByLanguage,
    /// A step that has an answer first asks the reader for a guess.
    pub(super) answer: Option<TextByLanguage>,
    pub(super) chart: SpannedText,
    pub(super) lines: Option<Vec<SpannedText>>,
    #[serde(default)]
    pub(super) bars: bool,
    /// The quarter that the chart points to.
    pub(super) moment: Option<SpannedText>,
}

/// One text in each of its languages, of which there is at least one.
pub(super) struct TextByLanguage(pub(super) BTreeMap<String, SpannedText>);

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
