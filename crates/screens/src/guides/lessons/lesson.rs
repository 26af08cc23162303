//! A lesson, read from its file with every name in it checked against the models.

use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::{ModelInfo, Result, SourceFile, number};

use super::file::LessonFile;
use super::mistake::Mistake;
use super::question::Question;
use crate::guides::solutions::{SCALE_RANGE, SCALE_STEP};
use crate::shared::{Translated, require_version};

/// The folder where a site has its lessons.
pub const FOLDER: &str = "lessons";

const VERSION: i64 = 1;
pub(super) const MAX_QUESTIONS: usize = 20;
const DEFAULT_SIZES: [f64; 2] = [0.5, 1.5];

#[derive(Debug)]
pub struct Lesson {
    /// The name of the lesson's file, without `.toml`.
    pub id: String,
    pub title: Translated<String>,
    pub summary: Translated<String>,
    /// There is at least one question.
    pub questions: Vec<Question>,
    /// A checksum of all that decides the marks. The lesson's words are no part of it.
    pub(super) edition: String,
    /// The factors that a seed can give the shocks, as multiples of [`SCALE_STEP`].
    sizes: RangeInclusive<u32>,
}

impl Lesson {
    pub fn read(source: &SourceFile, model_infos: &[Rc<ModelInfo>]) -> Result<Self> {
        require_version(source, VERSION, "lesson-file.newer")?;
        let file: LessonFile = source.toml()?;
        let is_counted = (1..=MAX_QUESTIONS).contains(&file.questions.len());
        source.require(&file.version, is_counted, Mistake::QuestionCount)?;
        let sizes = file.sizes.as_ref().map_or(DEFAULT_SIZES, |it| *it.get_ref());
        let [least, most] = sizes.map(|size| number::tidy(size / SCALE_STEP));
        if let Some(given) = &file.sizes {
            let is_stop = |size: &f64| (SCALE_RANGE[0]..=SCALE_RANGE[1]).contains(size);
            let fits =
                sizes.iter().all(is_stop) && least <= most && least.fract() + most.fract() == 0.0;
            source.require(given, fits, Mistake::Sizes)?;
        }
        let questions =
            file.questions.iter().map(|it| Question::read(it, &file, source, model_infos));
        let questions: Vec<Question> = questions.collect::<Result<_>>()?;
        Ok(Self {
            id: source.stem().to_owned(),
            title: Translated::read_plain(&file.title, source)?,
            summary: Translated::read_plain(&file.summary, source)?,
            questions,
            edition: edition(&file, sizes),
            sizes: least as u32..=most as u32,
        })
    }

    /// The factor by which `seed` multiplies the shocks of the question with this index. Links that
    /// were handed in depend on it, so it must never change.
    pub fn scale(&self, seed: u32, question: usize) -> f64 {
        let hash = crc32fast::hash(format!("{seed} {question} {seed}").as_bytes());
        scale_of(self.sizes.start() + hash % (self.sizes.end() - self.sizes.start() + 1))
    }

    /// Every factor that a seed can give.
    pub fn scales(&self) -> impl Iterator<Item = f64> {
        self.sizes.clone().map(scale_of)
    }
}

fn scale_of(steps: u32) -> f64 {
    number::tidy(f64::from(steps) * SCALE_STEP)
}

fn edition(file: &LessonFile, sizes: [f64; 2]) -> String {
    let mut parts = Vec::from(sizes.map(number::exact));
    for question in &file.questions {
        let scenarios = question.lines.iter().filter_map(|name| file.scenarios.get(name.get_ref()));
        let claims = question.choices.iter().flatten().map(|choice| &choice.when);
        let texts = scenarios.map(|it| &it.link).chain([&question.chart]).chain(&question.number);
        parts.extend(texts.chain(claims).map(|text| text.get_ref().clone()));
        parts.extend(question.horizon.iter().chain(&file.horizon).take(1).map(ToString::to_string));
        parts.extend(question.within.iter().map(|it| number::exact(*it.get_ref())));
    }
    format!("{:08x}", crc32fast::hash(parts.join("\n").as_bytes()))
}
