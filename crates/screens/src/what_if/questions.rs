//! The questions that the screen offers: those of the site's list, and those that any baseline allows.

use std::rc::Rc;

use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, Baselines, POLICY_RATE, WhatIf};
use midlun_api::{ModelInfo, Permalink, Result, SourceFile, SpannedText, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::shared::{
    BaselineSource, Counterfactual, TextByLanguage, Translated, WhatIfLink, require_version,
};

/// The file of a site that lists its questions.
pub const LIST_FILE: &str = "what-ifs.toml";

const VERSION: i64 = 1;
/// The questions about a publisher's baseline change the rate for a year.
const YEAR: usize = 4;
/// In a baseline with no forecast, they begin this many quarters before its end.
const RECENT_QUARTERS: i32 = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub link: WhatIfLink,
    wording: Wording,
}

#[derive(Clone, Debug, PartialEq)]
enum Wording {
    /// The question and its short label, from the list.
    Written(Rc<[Translated<String>; 2]>),
    /// The rate stays where it was before.
    NoChange,
    /// The rate is a point higher or lower, as this key says.
    Shifted(&'static str),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ListFile {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    #[serde(default)]
    questions: Vec<QuestionTable>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct QuestionTable {
    question: TextByLanguage,
    label: TextByLanguage,
    link: SpannedText,
}

/// The questions in the text of a [`LIST_FILE`].
pub(super) fn listed_questions(
    source: &SourceFile,
    baselines: &Baselines,
    model_infos: &[Rc<ModelInfo>],
) -> Result<Vec<Question>> {
    require_version(source, VERSION, "newer-what-ifs")?;
    let read = |table: &QuestionTable| {
        let link = source.check(&table.link, |link| {
            WhatIfLink::parse(Permalink::query_of(link), baselines, model_infos)
        })?;
        let [question, label] =
            [&table.question, &table.label].map(|it| Translated::read_plain(it, source));
        Ok(Question { link, wording: Wording::Written(Rc::new([question?, label?])) })
    };
    source.toml::<ListFile>()?.questions.iter().map(read).collect()
}

/// The questions that need nothing but a baseline: no change, a point higher, and a point lower.
pub(super) fn standard_questions(
    source: BaselineSource,
    baseline: &Rc<Baseline>,
    model: &Rc<ModelInfo>,
) -> Vec<Question> {
    let from = usual_start(baseline);
    let ask = |wording: Wording, what_if: WhatIf| {
        let (baseline, model) = (Rc::clone(baseline), Rc::clone(model));
        let link = WhatIfLink { source, baseline, what_if, model, shows_channels: false };
        Question { link, wording }
    };
    let shifted = |gap: f64| WhatIf::above(baseline, from, &[gap; YEAR]);
    let mut questions = Vec::new();
    if let Some(before) = baseline.level(POLICY_RATE, from + -1) {
        let held = WhatIf { from, rates: vec![before; shifted(0.0).rates.len()] };
        if held != shifted(0.0) {
            questions.push(ask(Wording::NoChange, held));
        }
    }
    questions.extend(
        [("up", 1.0), ("down", -1.0)].map(|(key, gap)| ask(Wording::Shifted(key), shifted(gap))),
    );
    questions
}

/// The first quarter of the forecast, or else one of the last few years.
fn usual_start(baseline: &Baseline) -> Quarter {
    let (first, last) = (baseline.first, baseline.last());
    let recent = (last + (1 - RECENT_QUARTERS)).max(first + 1);
    baseline.forecast_from.unwrap_or(recent).clamp(first, last)
}

impl Question {
    pub fn text(&self, words: &Words) -> String {
        match &self.wording {
            Wording::Written(texts) => texts[0].in_language(words).clone(),
            _ => words.say(&self.phrase("")),
        }
    }

    /// A few words for the question's button.
    pub fn label(&self, words: &Words) -> String {
        match &self.wording {
            Wording::Written(texts) => texts[1].in_language(words).clone(),
            _ => words.say(&self.phrase(".label")),
        }
    }

    /// Whether it sets no change against a decision that opens a forecast.
    pub(super) fn is_about_decision(&self) -> bool {
        self.wording == Wording::NoChange && self.link.baseline.is_forecast(self.link.what_if.from)
    }

    /// Whether `link` has the question's baseline and path, whatever its model.
    pub(super) fn is_asked_by(&self, link: &WhatIfLink) -> bool {
        (self.link.source, &self.link.what_if) == (link.source, &link.what_if)
    }

    fn phrase(&self, attribute: &str) -> Phrase {
        let WhatIfLink { baseline, what_if: WhatIf { from, rates }, .. } = &self.link;
        let phrase = match self.wording {
            Wording::Shifted(key) => {
                Phrase::new(format!("what-if-shifted{attribute}")).text("direction", key)
            }
            _ => Phrase::new(format!("what-if-held{attribute}"))
                .number("rate", number::exact(rates[0])),
        };
        phrase
            .text("tense", Counterfactual::tense(baseline, *from))
            .phrase("quarter", TimeScale::Dates(*from).label(1))
            .number("quarters", rates.len())
            .phrase("time", TimeScale::Years.label(rates.len()))
    }
}
