//! The tables and the fields of a guide's TOML file, before any name in them is checked.

use std::collections::BTreeMap;

use midlun_api::SpannedText;
use serde::Deserialize;
use toml::Spanned;

use crate::shared::TextByLanguage;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct GuideFile {
    pub(super) version: Spanned<i64>,
    pub(super) title: TextByLanguage,
    pub(super) summary: TextByLanguage,
    pub(super) horizon: Option<Spanned<usize>>,
    /// Whether the reader may change the size of the shocks. By default they may.
    pub(super) slider: Option<bool>,
    pub(super) scenarios: BTreeMap<String, ScenarioTable>,
    pub(super) steps: Vec<StepTable>,
}

#[derive(Clone, Deserialize)]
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
    /// A step with no chart is text alone.
    pub(super) chart: Option<SpannedText>,
    /// The kind of loan, or `any`, if the chart is a household's.
    pub(super) household: Option<SpannedText>,
    pub(super) lines: Option<Vec<SpannedText>>,
    #[serde(default)]
    pub(super) bars: bool,
    /// The quarter that the chart points to.
    pub(super) moment: Option<SpannedText>,
}
