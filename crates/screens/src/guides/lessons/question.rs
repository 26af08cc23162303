//! One question of a lesson, and the key that the engine's answers give it.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::protocol::{Answer, Task};
use midlun_api::{FLAT, ModelInfo, Result, SourceFile, Span, SpannedText, find, number};
use midlun_charts::TimeScale;

use super::file::{LessonFile, QuestionTable};
use super::mistake::Mistake;
use crate::guides::file::{GuideFile, StepTable};
use crate::guides::guide::Guide;
use crate::guides::mistake::Mistake as GuideMistake;
use crate::guides::placeholder::Placeholder;
use crate::guides::placeholder_value::number_of;
use crate::guides::template::Template;
use crate::shared::{TextByLanguage, Translated};

pub(super) const MAX_LINES: usize = 4;
pub(super) const MAX_CHOICES: usize = 6;

#[derive(Debug)]
pub struct Question {
    /// A guide of one step, whose answer is the explanation. Its scenarios are the chart's lines.
    pub(super) guide: Rc<Guide>,
    pub(super) hint: Translated<Template>,
    pub kind: QuestionKind,
    /// The blank that gives the number, or the one that each choice claims. A drawing has none.
    pub(super) blanks: Vec<Placeholder>,
    /// The tolerance. A drawing's is for shocks of their written size.
    within: f64,
    /// Where the key and the tolerance stand in the file.
    span: Span,
    pub(super) within_span: Span,
}

#[derive(Debug, PartialEq)]
pub enum QuestionKind {
    Number,
    Choice(Vec<Translated<String>>),
    Drawing,
}

/// The right answer to a question at one size. Any answer is a list of numbers: one number, the place
/// of a choice counted from 1, or a line's value in each quarter.
#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    pub values: Vec<f64>,
    /// The most by which an answer's values may miss, on average.
    pub within: f64,
}

impl Key {
    /// How far `answer` misses on average. `None` if it is not an answer to such a question.
    pub fn miss(&self, answer: &[f64]) -> Option<f64> {
        let total: f64 = answer.iter().zip(&self.values).map(|(own, key)| (own - key).abs()).sum();
        if answer.len() == self.values.len() { Some(total / answer.len() as f64) } else { None }
    }

    pub fn accepts(&self, answer: &[f64]) -> bool {
        self.miss(answer).is_some_and(|miss| miss <= self.within + FLAT)
    }
}

impl Question {
    pub(super) fn read(
        table: &QuestionTable,
        lesson: &LessonFile,
        source: &SourceFile,
        model_infos: &[Rc<ModelInfo>],
    ) -> Result<Self> {
        let mut guide = guide_of(table, lesson, source, model_infos)?;
        let (scenarios, step) = (&mut guide.scenarios, &mut guide.steps[0]);
        let mut template = |text: &TextByLanguage| {
            Translated::read(text, |it| Template::read(it, source, scenarios))
        };
        let hint = template(&table.hint)?;
        if step.answer.is_none() {
            step.answer = Some(template(&table.explanation)?);
        }

        let (kind, claims) = match (&table.number, &table.choices, table.draw) {
            (Some(number), None, false) => (QuestionKind::Number, vec![number]),
            (None, Some(choices), false) => {
                let is_counted = (2..=MAX_CHOICES).contains(&choices.len());
                source.require(&table.chart, is_counted, Mistake::ChoiceCount)?;
                let texts = choices.iter().map(|it| Translated::read_plain(&it.text, source));
                let kind = QuestionKind::Choice(texts.collect::<Result<_>>()?);
                (kind, choices.iter().map(|it| &it.when).collect())
            }
            (None, None, true) => (QuestionKind::Drawing, Vec::new()),
            _ => return Err(source.locate(table.chart.span(), Mistake::Kind.into())),
        };
        let mut blank = |text: &&SpannedText| {
            source.check(text, |typed| {
                let blank = Placeholder::read(typed.trim().trim_matches(['{', '}']), scenarios)?;
                let is_charted =
                    blank.variable == step.variable && (blank.part.is_empty() || step.has_bars);
                if is_charted && blank.quantity.is_on_chart() {
                    Ok(blank)
                } else {
                    Err(GuideMistake::NotOnChart.into())
                }
            })
        };
        let blanks = claims.iter().map(&mut blank).collect::<Result<_>>()?;

        let within = table.within.as_ref().map(|it| *it.get_ref());
        let fits = within.map_or(table.choices.is_some(), |it| {
            table.choices.is_none() && it.is_finite() && it >= 0.0
        });
        let span = claims.first().copied().unwrap_or(&table.chart).span();
        let within_span = table.within.as_ref().map_or(span.clone(), |it| it.span());
        if !fits {
            return Err(source.locate(within_span, Mistake::Tolerance.into()));
        }
        Ok(Self {
            guide: guide.into(),
            hint,
            kind,
            blanks,
            within: within.unwrap_or(0.0),
            span,
            within_span,
        })
    }

    pub fn heading(&self) -> &Translated<String> {
        &self.guide.steps[0].heading
    }

    /// The key, from the `answers` to the question's scenarios with their shocks multiplied by `scale`.
    pub(super) fn key(&self, answers: &[Rc<Answer>], scale: f64) -> Result<Key> {
        let step = &self.guide.steps[0];
        let values = match self.kind {
            QuestionKind::Number => number_of(&self.blanks[0], answers).map(|it| vec![it]),
            QuestionKind::Choice(_) => {
                let holding =
                    (1..).zip(&self.blanks).filter(|(_, it)| number_of(it, answers).is_ok());
                match Vec::from_iter(holding.map(|(place, _)| f64::from(place))) {
                    places if places.len() == 1 => Ok(places),
                    places => Err(Mistake::RightChoices { count: places.len() }.into()),
                }
            }
            QuestionKind::Drawing => {
                let line = answers[step.lines[0]].series(&step.variable);
                line.map(|it| it.values.clone()).ok_or_else(|| GuideMistake::NotSolved.into())
            }
        };
        let values = values.map_err(|error| self.guide.source.locate(self.span.clone(), error))?;
        Ok(Key { values, within: self.within(scale) })
    }

    /// The tolerance with the shocks multiplied by `scale`.
    pub(super) fn within(&self, scale: f64) -> f64 {
        if self.kind == QuestionKind::Drawing {
            number::significant(self.within * scale, 2)
        } else {
            self.within
        }
    }
}

/// The question's text and chart, as a guide that has only the scenarios which the chart draws.
fn guide_of(
    table: &QuestionTable,
    lesson: &LessonFile,
    source: &SourceFile,
    model_infos: &[Rc<ModelInfo>],
) -> Result<Guide> {
    source.require(
        &table.chart,
        (1..=MAX_LINES).contains(&table.lines.len()),
        Mistake::LineCount,
    )?;
    let (all, mut scenarios) = (Vec::from_iter(&lesson.scenarios), BTreeMap::new());
    for line in &table.lines {
        let index =
            source.check(line, |typed| find("scenario", typed, all.iter().map(|it| &**it.0)))?;
        let (name, scenario) = all[index];
        source.require(&scenario.link, !scenario.history, Mistake::History)?;
        scenarios.insert(name.clone(), scenario.clone());
    }
    let step = StepTable {
        heading: table.heading.clone(),
        text: table.text.clone(),
        answer: Some(table.explanation.clone()).filter(|_| table.draw),
        chart: Some(table.chart.clone()),
        household: None,
        lines: Some(table.lines.clone()),
        bars: table.bars,
        moment: None,
    };
    let file = GuideFile {
        version: lesson.version.clone(),
        title: lesson.title.clone(),
        summary: lesson.summary.clone(),
        horizon: table.horizon.clone().or(lesson.horizon.clone()),
        slider: Some(false),
        scenarios,
        steps: vec![step],
    };
    let mut guide = Guide::from_file(&file, source.clone(), model_infos, None)?;
    guide.scenarios.iter_mut().for_each(|it| it.duration_scale = TimeScale::Quarters);
    if let Some(name) = &table.diagram {
        let first = &mut guide.scenarios[guide.steps[0].lines[0]];
        let index =
            source.check(name, |typed| first.model_info.curve_diagram_index(Some(typed)))?;
        let diagram = first.model_info.curve_diagrams[index].clone();
        first.query.task = Task::Curves(Some(diagram.name));
        first.add_variables(diagram.variables);
    }
    Ok(guide)
}
