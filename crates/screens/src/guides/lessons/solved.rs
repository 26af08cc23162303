//! A lesson's questions at the sizes that have been asked about, solved one scenario at a time.

use std::rc::Rc;

use midlun_api::protocol::{RequestId, SolverOutput, SolverQuery};
use midlun_api::{Diagnostic, Result, Unit, number};
use midlun_i18n::{Phrase, Words};

use super::lesson::Lesson;
use super::question::{Key, Question, QuestionKind};
use super::sheet::Sheet;
use crate::guides::action::Action;
use crate::guides::open_guide::OpenGuide;
use crate::guides::placeholder::Quantity;
use crate::shared::{Freshness, WorkerClient};

#[derive(Default)]
pub(super) struct SolvedQuestions(Vec<OpenQuestion>);

/// One question at one size.
pub struct OpenQuestion {
    lesson: Rc<Lesson>,
    index: usize,
    pub(super) guide: OpenGuide,
    /// The key, once every scenario is solved.
    key: Option<Result<Key>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Right,
    Wrong,
    Unanswered,
    /// The key is still to come, or could not be found.
    Unmarked,
}

impl Mark {
    /// How many of `marks` are right.
    pub fn score(marks: &[Self]) -> usize {
        marks.iter().filter(|mark| **mark == Self::Right).count()
    }

    pub fn name(self) -> &'static str {
        ["right", "wrong", "unanswered", "unmarked"][self as usize]
    }
}

impl SolvedQuestions {
    /// `sized` is a question's index, and the factor for its shocks.
    pub(super) fn get(&self, sized: (usize, f64)) -> Option<&OpenQuestion> {
        self.0.iter().find(|it| it.sized() == sized)
    }

    /// The question, which is added to those to be solved if it is new.
    pub(super) fn want(&mut self, lesson: &Rc<Lesson>, sized: (usize, f64)) -> &mut OpenQuestion {
        let known = self.0.iter().position(|it| it.sized() == sized);
        let at = known.unwrap_or(self.0.len());
        if known.is_none() {
            self.0.push(OpenQuestion::new(lesson, sized));
        }
        &mut self.0[at]
    }

    /// Wants each question that `sheet` has answered. A drawn answer goes on its chart, beside the
    /// line that it was a guess at.
    pub(super) fn want_answered(&mut self, sheet: &Sheet) {
        for (index, answer) in sheet.answers.iter().enumerate().filter(|(_, it)| !it.is_empty()) {
            let guide = &mut self.want(&sheet.lesson, sheet.sized(index)).guide;
            (1..).zip(answer).for_each(|(quarter, value)| guide.draw_guess(quarter, *value, false));
            guide.reveal();
        }
    }

    pub(super) fn marks(&self, sheet: &Sheet) -> Vec<Mark> {
        let mark = |(index, answer): (usize, &Vec<f64>)| match self
            .get(sheet.sized(index))
            .and_then(OpenQuestion::key)
        {
            _ if answer.is_empty() => Mark::Unanswered,
            Some(key) if key.accepts(answer) => Mark::Right,
            Some(_) => Mark::Wrong,
            None => Mark::Unmarked,
        };
        sheet.answers.iter().enumerate().map(mark).collect()
    }

    /// How many of the questions have been solved or have failed, and how many there are.
    pub(super) fn progress(&self) -> (usize, usize) {
        (self.0.iter().filter(|it| !it.is_pending()).count(), self.0.len())
    }

    pub(super) fn problem(&self) -> Option<&Diagnostic> {
        self.0.iter().find_map(OpenQuestion::problem)
    }

    pub(super) fn retry(&mut self) {
        self.0.iter_mut().for_each(|it| it.guide.act(Action::Retry));
    }

    /// Asks for a scenario of the question that is on show, or else of any that lacks one.
    pub(super) fn send_next_query(
        &mut self,
        shown: Option<(usize, f64)>,
        client: &mut WorkerClient<SolverQuery>,
    ) {
        let pending = self.0.iter_mut().filter(|it| it.is_pending());
        if let Some(next) = pending.min_by_key(|it| Some(it.sized()) != shown) {
            next.guide.send_next_query(client);
        }
    }

    pub(super) fn receive(&mut self, id: RequestId, result: Result<SolverOutput>) {
        if let Some(asker) = self.0.iter_mut().find(|it| it.guide.has_sent(id)) {
            asker.guide.receive(id, result);
            asker.find_key();
        }
    }
}

impl OpenQuestion {
    pub(super) fn new(lesson: &Rc<Lesson>, (index, scale): (usize, f64)) -> Self {
        let guide = OpenGuide::new(&lesson.questions[index].guide, scale);
        Self { lesson: Rc::clone(lesson), index, guide, key: None }
    }

    pub fn question(&self) -> &Question {
        &self.lesson.questions[self.index]
    }

    /// The question's text and its chart.
    pub fn guide(&self) -> &OpenGuide {
        &self.guide
    }

    pub fn key(&self) -> Option<&Key> {
        self.key.as_ref()?.as_ref().ok()
    }

    /// Why the question has no key.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.guide.problem().or(self.key.as_ref().and_then(|key| key.as_ref().err()))
    }

    /// The hint's paragraphs, with their markup.
    pub fn hint(&self, words: &Words) -> Result<Vec<String>> {
        self.guide.fill(self.question().hint.in_language(words), words)
    }

    /// Says what kind of answer is wanted, and how close it must be.
    pub fn instruction(&self) -> Phrase {
        let within = self.question().within(self.guide.scale());
        let id = match (&self.question().kind, self.unit()) {
            (QuestionKind::Choice(_), _) => "lesson-give.choice",
            (QuestionKind::Drawing, _) => "lesson-give.drawing",
            (_, None) if within == 0.0 => "lesson-give.quarter",
            (_, None) => "lesson-give.near-quarter",
            (_, Some(Unit::Own)) => "lesson-give.ratio",
            _ => "lesson-give.number",
        };
        let unit = self.unit().unwrap_or(Unit::Own);
        Phrase::new(id).phrase("unit", unit.words()).number("within", number::exact(within))
    }

    /// An answer in words. For a drawing, that is how far it misses.
    pub fn describe(&self, answer: &[f64], words: &Words) -> String {
        let unit = self.unit().unwrap_or(Unit::Own);
        match (&self.question().kind, answer) {
            (QuestionKind::Choice(texts), [place])
                if let Some(text) = texts.get((*place as usize).wrapping_sub(1)) =>
            {
                text.in_language(words).clone()
            }
            (QuestionKind::Drawing, _)
                if let Some(miss) = self.key().and_then(|key| key.miss(answer)) =>
            {
                let miss = unit.amount(&number::unsigned(miss, number::decimals_for(miss).min(3)));
                words.say(&Phrase::new("lesson-mark.miss").phrase("amount", miss))
            }
            _ => words.say(
                &unit.amount(&Vec::from_iter(answer.iter().copied().map(number::exact)).join("; ")),
            ),
        }
    }

    /// The right answer in words, rounded as its chart rounds it. A drawing's is on the chart.
    pub fn describe_key(&self, words: &Words) -> Option<String> {
        let &[value] = &self.key()?.values[..] else { return None };
        let decimals = number::decimals_for(value).min(3);
        Some(self.describe(&[number::parse(&number::signed(value, decimals)).ok()?], words))
    }

    pub(super) fn find_key(&mut self) {
        if self.guide.freshness() == Freshness::Exact {
            self.key = Some(self.question().key(self.guide.solutions.shown(), self.guide.scale()));
        }
    }

    /// The unit of the answer, or `None` if that is a quarter.
    fn unit(&self) -> Option<Unit> {
        let charted = self.guide.model_infos()[0].variable(&self.guide.step().variable);
        match self.question().blanks.first().map(|blank| blank.quantity) {
            Some(Quantity::PeakTime(_)) => None,
            Some(Quantity::Multiplier) => Some(Unit::Own),
            _ => charted.ok().map(|variable| variable.unit),
        }
    }

    fn sized(&self) -> (usize, f64) {
        (self.index, self.guide.scale())
    }

    fn is_pending(&self) -> bool {
        self.guide.freshness() == Freshness::Pending
    }
}
