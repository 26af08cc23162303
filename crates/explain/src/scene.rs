//! An answer as the diagram shows it: how far each box has moved, and how much each arrow carries.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_charts::Axis;
use midlun_lab::Answer;
use midlun_scenario::{Arrow, FLAT, Node, Series};
use midlun_words::gathered;

use crate::question::Question;

#[derive(Clone)]
pub struct Scene {
    /// The one that the answer is to.
    pub question: Question,
    pub answer: Rc<Answer>,
    pub scales: Rc<Scales>,
}

/// How far each variable, or its stacked parts, would reach if the size were at its largest.
pub struct Scales {
    question: Question,
    reaches: BTreeMap<String, [f64; 2]>,
}

impl Scales {
    pub(crate) fn new(question: &Question, answer: &Answer) -> Self {
        let factor = question.shock().slider / question.amount().max(FLAT);
        let reach = |series: &Series| {
            let own =
                [f64::min, f64::max].map(|side| series.values.iter().copied().fold(0.0, side));
            let reach = answer.split(&series.name).map_or(own, |split| split.extent());
            (series.name.clone(), reach.map(|reach| factor * reach))
        };
        let reaches =
            answer.outcome.series.iter().filter(|it| it.largest().1.abs() > FLAT).map(reach);
        Self { question: question.clone(), reaches: gathered(reaches) }
    }

    /// Whether they will do for `question`. Under a hand they do for any length.
    pub(crate) fn suit(&self, question: &Question, is_held: bool) -> bool {
        let own = &self.question;
        let is_alike = own.menu().id == question.menu().id && own.route() == question.route();
        let fits = own.direction() == question.direction()
            && (is_held || own.quarters() == question.quarters());
        is_alike && (fits || question.amount() == 0.0) && !self.reaches.is_empty()
    }

    pub fn axis(&self, variable: &str) -> Axis {
        let [low, high] = self.reaches.get(variable).copied().unwrap_or_default();
        Axis::tight(low, high)
    }

    /// The size of `value` next to the most that `variable` can reach, from 0 to 1.
    fn share(&self, variable: &str, value: f64) -> f64 {
        let share = |[low, high]: &[f64; 2]| (value.abs() / high.max(-low)).min(1.0);
        self.reaches.get(variable).map_or(0.0, share)
    }
}

impl Scene {
    /// From quarter 1. Empty for a variable that the diagram does not have.
    pub fn values(&self, variable: &str) -> &[f64] {
        self.answer.series(variable).map_or(&[], |series| &series.values)
    }

    /// A box's move at a `time` in quarters, where 0 is before the shock.
    pub fn value(&self, node: &Node, time: f64) -> f64 {
        between(self.values(&node.variable), time)
    }

    /// The same, as a share of its largest, from 0 to 1.
    pub fn glow(&self, node: &Node, time: f64) -> f64 {
        self.scales.share(&node.variable, self.value(node, time))
    }

    /// What an arrow carries at `time`, from 0 to 1.
    pub fn weight(&self, arrow: &Arrow, time: f64) -> f64 {
        // The box where the shock starts is moved by the shock. An arrow into it carries only the
        // reaction, so it follows the box that it comes from.
        if self.question.route().step_of(arrow.to) == Some(0) {
            return self.glow(&self.question.diagram().nodes[arrow.from], time);
        }
        let part = |name: &String| self.answer.split(&arrow.variable)?.part(name);
        let carried = match arrow.parts.as_slice() {
            [] => between(self.values(&arrow.variable), time),
            parts => parts.iter().filter_map(part).map(|part| between(&part.values, time)).sum(),
        };
        self.scales.share(&arrow.variable, carried)
    }
}

/// Two scenes are the same only if they share their parts, which is quick to tell.
impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.answer, &other.answer) && Rc::ptr_eq(&self.scales, &other.scales)
    }
}

/// On the straight line between two quarters, so that playing is smooth.
fn between(values: &[f64], time: f64) -> f64 {
    let at = |quarter: f64| {
        (quarter as usize).checked_sub(1).and_then(|at| values.get(at)).copied().unwrap_or(0.0)
    };
    at(time.floor()) + time.fract() * (at(time.ceil()) - at(time.floor()))
}
