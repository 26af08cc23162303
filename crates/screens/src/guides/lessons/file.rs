//! The tables and the fields of a lesson's TOML file, before any name in them is checked.

use std::collections::BTreeMap;

use midlun_api::SpannedText;
use serde::Deserialize;
use toml::Spanned;

use crate::guides::file::ScenarioTable;
use crate::shared::TextByLanguage;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LessonFile {
    pub(super) version: Spanned<i64>,
    pub(super) title: TextByLanguage,
    pub(super) summary: TextByLanguage,
    pub(super) horizon: Option<Spanned<usize>>,
    /// The least and the most that a seed multiplies the shocks by.
    pub(super) sizes: Option<Spanned<[f64; 2]>>,
    pub(super) scenarios: BTreeMap<String, ScenarioTable>,
    pub(super) questions: Vec<QuestionTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct QuestionTable {
    pub(super) heading: TextByLanguage,
    pub(super) text: TextByLanguage,
    pub(super) hint: TextByLanguage,
    pub(super) explanation: TextByLanguage,
    pub(super) chart: SpannedText,
    pub(super) lines: Vec<SpannedText>,
    #[serde(default)]
    pub(super) bars: bool,
    /// The diagram of curves that is shown for the first line.
    pub(super) diagram: Option<SpannedText>,
    pub(super) horizon: Option<Spanned<usize>>,
    /// A question has one of these three.
    pub(super) number: Option<SpannedText>,
    pub(super) choices: Option<Vec<ChoiceTable>>,
    #[serde(default)]
    pub(super) draw: bool,
    pub(super) within: Option<Spanned<f64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ChoiceTable {
    pub(super) text: TextByLanguage,
    /// The blank whose claim makes this the right choice.
    pub(super) when: SpannedText,
}

impl LessonFile {
    /// Every text that a student may read.
    pub(super) fn texts(&self) -> Vec<&TextByLanguage> {
        let mut texts = vec![&self.title, &self.summary];
        texts.extend(self.scenarios.values().map(|it| &it.label));
        for it in &self.questions {
            texts.extend([&it.heading, &it.text, &it.hint, &it.explanation]);
            texts.extend(it.choices.iter().flatten().map(|choice| &choice.text));
        }
        texts
    }
}
