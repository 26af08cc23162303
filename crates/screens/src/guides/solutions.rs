//! The answers to a guide's scenarios, at the size that the slider gives their shocks.

use std::rc::Rc;

use midlun_api::Shock;
use midlun_api::number::tidy;
use midlun_api::protocol::{Answer, SolverQuery, Task};

use super::guide::Guide;

/// The least and the most that the slider multiplies every shock by.
pub const SCALE_RANGE: [f64; 2] = [0.25, 1.5];
pub const SCALE_STEP: f64 = 0.05;

/// Until a scenario has been solved at the present scale, its last answer is multiplied to fit.
/// That is exact only in a linear model. A scenario is given by its index among the guide's.
pub(super) struct Solutions {
    guide: Rc<Guide>,
    scale: f64,
    /// The least and the greatest scale.
    range: [f64; 2],
    /// Each scenario's last exact answer, and the scale that it was solved at.
    solved: Vec<Option<(f64, Rc<Answer>)>>,
    shown: Vec<Rc<Answer>>,
    largest: Vec<Rc<Answer>>,
    /// The answers as they were when all of them were last exact at one scale.
    last_exact: Vec<Rc<Answer>>,
}

impl Solutions {
    /// A guide with no slider stays at `scale`.
    pub(super) fn new(guide: &Rc<Guide>, scale: f64) -> Self {
        Self {
            guide: Rc::clone(guide),
            scale,
            range: if guide.has_slider { SCALE_RANGE } else { [scale; 2] },
            solved: vec![None; guide.scenarios.len()],
            shown: Vec::new(),
            largest: Vec::new(),
            last_exact: Vec::new(),
        }
    }

    pub(super) fn scale(&self) -> f64 {
        self.scale
    }

    /// Sets the scale to the nearest value that the slider has.
    pub(super) fn set_scale(&mut self, scale: f64) {
        let [least, most] = self.range;
        self.scale = tidy((scale / SCALE_STEP).round() * SCALE_STEP).clamp(least, most);
        self.shown = self.scaled_to(self.scale);
    }

    /// Each scenario's answer at the present scale. It is empty until every scenario has one.
    pub(super) fn shown(&self) -> &[Rc<Answer>] {
        &self.shown
    }

    /// The first answers, multiplied to the largest scale. They never change, so an axis that is
    /// fitted to them holds still.
    pub(super) fn largest(&self) -> &[Rc<Answer>] {
        &self.largest
    }

    /// The first scenario that has no exact answer at the present scale.
    pub(super) fn first_unsolved(&self) -> Option<usize> {
        self.solved.iter().position(|it| it.as_ref().is_none_or(|(scale, _)| *scale != self.scale))
    }

    /// The query for a scenario at the present scale.
    pub(super) fn query(&self, scenario: usize) -> SolverQuery {
        self.query_at(scenario, self.scale)
    }

    /// Keeps the exact answer to a scenario at `scale`, which need not be the present one.
    pub(super) fn keep(&mut self, scenario: usize, scale: f64, answer: Rc<Answer>) {
        self.solved[scenario] = Some((scale, answer));
        self.shown = self.scaled_to(self.scale);
        if self.largest.is_empty() {
            self.largest = self.scaled_to(self.range[1]);
        }
        if self.first_unsolved().is_none() {
            self.last_exact.clone_from(&self.shown);
        }
    }

    /// Shows the last exact answers until the scale changes or an answer comes. A scale that has no
    /// solution must not seem to have one.
    pub(super) fn show_last_exact(&mut self) {
        self.shown.clone_from(&self.last_exact);
    }

    fn query_at(&self, scenario: usize, scale: f64) -> SolverQuery {
        let mut query = self.guide.scenarios[scenario].query.clone();
        for size in query.scenario.shocks.iter_mut().flat_map(Shock::sizes_mut) {
            *size = tidy(*size * scale);
        }
        query
    }

    fn scaled_to(&self, scale: f64) -> Vec<Rc<Answer>> {
        let mut answers = Vec::new();
        for (scenario, solved) in self.solved.iter().enumerate() {
            let Some((solved_scale, answer)) = solved else { return Vec::new() };
            let mut answer = Answer::clone(answer);
            answer.scale(if answer.task == Task::History { 1.0 } else { scale / solved_scale });
            answer.outcome.scenario = self.query_at(scenario, scale).scenario;
            answers.push(answer.into());
        }
        answers
    }
}
