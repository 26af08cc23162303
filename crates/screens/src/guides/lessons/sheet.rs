//! One student's work on a lesson, and the links that hold it. docs/lessons.md is the contract.
//!
//! ```text
//! #/lessons/result?v=1&id=transmission&seed=7&name=Anna&a1=-0.25&a2=3&edition=1c291ca3
//! ```

use std::rc::Rc;

use midlun_api::{LONGEST_LINK, Permalink, Result, Shock, check_version, find, number};
use midlun_i18n::Phrase;

use super::lesson::{Lesson, MAX_QUESTIONS};
use crate::shared::{parse_edition, tidy_name};

const VERSION: usize = 1;
const KEYS: [&str; 6] = ["v", "id", "seed", "question", "name", "edition"];
/// No answer is further from zero than this, so that no sum of misses overflows.
pub(super) const MAX_ANSWER: f64 = 1e9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// A question, or with no query the list of lessons.
    Question,
    Result,
    Class,
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub lesson: Rc<Lesson>,
    /// A link that is given out to a class has no seed, and each student's page draws one.
    pub seed: Option<u32>,
    /// The index of the question on show.
    pub question: usize,
    /// It is empty if the student has given none.
    pub name: String,
    /// Each question's answer, in the form that [`super::Key`] describes. It is empty until it is given.
    pub answers: Vec<Vec<f64>>,
    /// The edition of the lesson that was answered, if the link gave one.
    pub(super) edition: Option<String>,
}

/// Whether a URL's fragment is for the Lessons screen.
pub fn is_lessons(fragment: &str) -> bool {
    Route::of(fragment).is_some()
}

impl Route {
    pub fn path(self) -> &'static str {
        ["#/lessons", "#/lessons/result", "#/lessons/class"][self as usize]
    }

    pub(super) fn of(fragment: &str) -> Option<Self> {
        let (route, _) = Permalink::route_and_query(fragment);
        let mut all = [Self::Question, Self::Result, Self::Class].into_iter();
        all.find(|it| route.eq_ignore_ascii_case(&it.path()[1..]))
    }
}

impl Sheet {
    /// A sheet with no seed and no answers.
    pub fn new(lesson: &Rc<Lesson>) -> Self {
        let answers = vec![Vec::new(); lesson.questions.len()];
        Self {
            lesson: Rc::clone(lesson),
            seed: None,
            question: 0,
            name: String::new(),
            answers,
            edition: None,
        }
    }

    /// Reads what follows the `?` of `fragment`. An answer to a question that the lesson no longer has is dropped.
    pub(super) fn parse(fragment: &str, lessons: &[Rc<Lesson>]) -> Result<Self> {
        let (_, query) = Permalink::route_and_query(fragment);
        if query.len() > LONGEST_LINK {
            return Err(Phrase::new("link-too-long").number("limit", LONGEST_LINK).into());
        }
        let value_of = |wanted: &str| Permalink::pairs(query).find(|(key, _)| key == wanted);
        value_of("v").map_or(Ok(()), |(_, it)| check_version(&it, VERSION, "play-link.newer"))?;
        let (_, id) = value_of("id").ok_or_else(|| Phrase::new("lesson-link.no-lesson"))?;
        let mut sheet = Self::new(&lessons[find("lesson", &id, lessons.iter().map(|it| &*it.id))?]);
        for (key, value) in Permalink::pairs(query) {
            if let Some(Ok(place @ 1..=MAX_QUESTIONS)) = key.strip_prefix('a').map(str::parse) {
                let given = Shock::parse_path(&value)?
                    .into_iter()
                    .map(|it| it.clamp(-MAX_ANSWER, MAX_ANSWER));
                sheet
                    .answers
                    .get_mut(place - 1)
                    .into_iter()
                    .for_each(|it| *it = given.clone().collect());
                continue;
            }
            match KEYS[find("setting", &key, KEYS)?] {
                "seed" => sheet.seed = Some(number::parse_seed(&value)?),
                "question" => {
                    let place = number::parse_count(&value, "the-question", 1..=MAX_QUESTIONS)?;
                    sheet.question = place.min(sheet.answers.len()) - 1;
                }
                "name" => sheet.name = tidy_name(&value),
                "edition" => sheet.edition = Some(parse_edition(&value)?),
                _ => {}
            }
        }
        if sheet.seed.is_none() && sheet.answered() > 0 {
            return Err(Phrase::new("lesson-link.no-seed").into());
        }
        Ok(sheet)
    }

    /// Reads a link that must have answers. The edition comes last, so a link that has it is whole.
    pub(super) fn parse_handed_in(fragment: &str, lessons: &[Rc<Lesson>]) -> Result<Self> {
        match Self::parse(fragment, lessons)? {
            sheet if sheet.answered() == 0 => Err(Phrase::new("lesson-link.no-answers").into()),
            sheet if sheet.edition.is_none() => Err(Phrase::new("play-link.cut").into()),
            sheet => Ok(sheet),
        }
    }

    pub fn fragment(&self, route: Route) -> String {
        let mut query = form_urlencoded::Serializer::new(format!("v={VERSION}"));
        query.append_pair("id", &self.lesson.id);
        query.extend_pairs(self.seed.map(|seed| ("seed", seed.to_string())));
        if route == Route::Question && self.question > 0 {
            query.append_pair("question", &(self.question + 1).to_string());
        }
        if !self.name.is_empty() {
            query.append_pair("name", &self.name);
        }
        for (place, answer) in (1..).zip(&self.answers).filter(|(_, it)| !it.is_empty()) {
            let printed = Vec::from_iter(answer.iter().copied().map(number::exact));
            query.append_pair(&format!("a{place}"), &printed.join(","));
        }
        if self.answered() > 0 {
            query.append_pair("edition", self.edition.as_ref().unwrap_or(&self.lesson.edition));
        }
        format!("{}?{}", route.path(), query.finish().replace("%2C", ","))
    }

    /// How many questions have an answer.
    pub fn answered(&self) -> usize {
        self.answers.iter().filter(|answer| !answer.is_empty()).count()
    }

    /// Whether the lesson's questions have changed since they were answered.
    pub fn is_outdated(&self) -> bool {
        self.edition.as_ref().is_some_and(|edition| *edition != self.lesson.edition)
    }

    /// Whether the two have the same questions at the same sizes.
    pub(super) fn has_questions_of(&self, other: &Self) -> bool {
        (&self.lesson.id, self.seed) == (&other.lesson.id, other.seed)
    }

    /// Whether this sheet has every answer that `earlier` has.
    pub(super) fn extends(&self, earlier: &Self) -> bool {
        self.answers.iter().zip(&earlier.answers).all(|(own, it)| it.is_empty() || own == it)
    }

    /// A question's index, and the factor that this sheet's seed gives its shocks.
    pub(super) fn sized(&self, question: usize) -> (usize, f64) {
        (question, self.lesson.scale(self.seed.unwrap_or_default(), question))
    }
}
