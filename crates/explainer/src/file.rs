//! An explainer's file, as it is written.

use std::collections::BTreeMap;
use std::fmt;

use midlun_scenario::Placed;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use toml::Spanned;

/// A later version may have new fields, so the version has to be judged before they are.
#[derive(Deserialize)]
pub(crate) struct Header {
    pub(crate) version: Spanned<i64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct File {
    pub(crate) version: Spanned<i64>,
    pub(crate) title: Languages,
    pub(crate) summary: Languages,
    pub(crate) horizon: Option<Spanned<usize>>,
    pub(crate) scenarios: BTreeMap<String, ScenarioTable>,
    pub(crate) steps: Vec<StepTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ScenarioTable {
    pub(crate) link: Placed,
    pub(crate) label: Languages,
    /// In place of a response, the history that comes with the link's model.
    #[serde(default)]
    pub(crate) history: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StepTable {
    pub(crate) heading: Languages,
    pub(crate) text: Languages,
    /// A step that has one asks for a guess first.
    pub(crate) answer: Option<Languages>,
    pub(crate) chart: Placed,
    pub(crate) lines: Option<Vec<Placed>>,
    #[serde(default)]
    pub(crate) bars: bool,
    /// The quarter that the chart points to.
    pub(crate) moment: Option<Placed>,
}

/// One text, by language. It has at least one.
pub(crate) struct Languages(pub(crate) BTreeMap<String, Placed>);

impl<'de> Deserialize<'de> for Languages {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        from.deserialize_map(Self(BTreeMap::new()))
    }
}

impl<'de> Visitor<'de> for Languages {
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
