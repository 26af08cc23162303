//! A question with its answer, as the diagram reads it: how far each box has moved, and how much
//! each arrow carries.
//!
//! A `time` is in quarters, where 0 is before the shock. It may fall between two quarters. With no
//! time, the diagram is a summary, which has each thing's largest move up to the key quarter.

use std::rc::Rc;

use midlun_api::number::direction;
use midlun_api::protocol::Answer;
use midlun_api::{Arrow, DIRECT, INFLATION, Node, Part, Series, Split};

use super::question::Question;
use super::ranges::VariableRanges;
use super::sentences::moves;

/// A shock is said to grow if it reaches this many times the size asked for.
const GROWTH_FACTOR: f64 = 1.1;

#[derive(Clone)]
pub struct AnsweredQuestion {
    pub question: Question,
    pub answer: Rc<Answer>,
    pub ranges: Rc<VariableRanges>,
}

impl AnsweredQuestion {
    /// A variable's response, from quarter 1. It is empty if the answer lacks the variable.
    pub fn values(&self, variable: &str) -> &[f64] {
        self.answer.series(variable).map_or(&[], |series| &series.values)
    }

    /// The split of inflation or of output. On a route that has none, all of it is direct.
    pub(super) fn subject(&self, variable: &str) -> Option<Split> {
        if self.question.route().has_split {
            return self.answer.split(variable).cloned();
        }
        let total = self.answer.series(variable)?.clone();
        Some(Split {
            parts: vec![Part { name: DIRECT.to_owned(), values: total.values.clone() }],
            total,
        })
    }

    /// As [`Self::subject`], unless the variable does not move.
    pub(super) fn moving_subject(&self, variable: &str) -> Option<Split> {
        self.subject(variable).filter(|split| moves(&split.total))
    }

    /// The quarter in which inflation's parts cancel most, if they nearly cancel.
    pub(super) fn cancelling_quarter(&self) -> Option<usize> {
        self.answer.split(INFLATION)?.cancelling_quarter()
    }

    /// The shocked variable, if its size holds only on impact and by the key quarter it has grown well beyond that.
    pub(super) fn grown_shock(&self) -> Option<&Series> {
        let (question, shock) = (&self.question, self.question.shock());
        let shocked = self.answer.series(&question.start_node().variable)?;
        let grows = self.value_at(&shocked.values, None).abs() > GROWTH_FACTOR * question.size();
        if shock.on_impact && !shock.lasting && grows { Some(shocked) } else { None }
    }

    /// The quarter that the answer is about: that of inflation's peak, or that in which its parts cancel most.
    pub fn key_quarter(&self) -> usize {
        let peak = || Some(self.answer.series(INFLATION)?.largest().0);
        self.cancelling_quarter().or_else(peak).unwrap_or(1)
    }

    /// How far a box's variable is from its baseline.
    pub fn node_value(&self, node: &Node, time: Option<f64>) -> f64 {
        self.value_at(self.values(&node.variable), time)
    }

    /// The size of a box's value as a share of its range, from 0 to 1.
    pub fn node_weight(&self, node: &Node, time: Option<f64>) -> f64 {
        self.ranges.share(&node.variable, self.node_value(node, time))
    }

    /// The size of what an arrow carries as a share of its variable's range, from 0 to 1.
    pub fn arrow_weight(&self, arrow: &Arrow, time: Option<f64>) -> f64 {
        // The box where the shock starts is moved by the shock. An arrow into it carries only the
        // reaction, so it follows the box that it comes from, unless a split says what that adds.
        let nodes = &self.question.diagram().nodes;
        let is_split = !arrow.parts.is_empty() && arrow.variable == nodes[arrow.to].variable;
        if self.question.route().start() == arrow.to && !is_split {
            return self.node_weight(&nodes[arrow.from], time);
        }
        self.ranges.share(&arrow.variable, self.carried(arrow, time))
    }

    /// Which way an arrow pushes inflation, as `up` or `down`. Only where the parts nearly cancel is it said.
    pub fn opposing_push(&self, arrow: &Arrow) -> Option<&'static str> {
        let quarter = self.cancelling_quarter()?;
        if self.question.diagram().nodes[arrow.to].variable != INFLATION || arrow.parts.is_empty() {
            return None;
        }
        Some(direction(self.carried(arrow, Some(quarter as f64))))
    }

    fn carried(&self, arrow: &Arrow, time: Option<f64>) -> f64 {
        let part = |name: &String| self.answer.split(&arrow.variable)?.part(name);
        match arrow.parts.as_slice() {
            [] => self.value_at(self.values(&arrow.variable), time),
            parts => parts.iter().filter_map(part).map(|it| self.value_at(&it.values, time)).sum(),
        }
    }

    fn value_at(&self, values: &[f64], time: Option<f64>) -> f64 {
        let Some(time) = time else {
            let so_far = values.iter().copied().take(self.key_quarter());
            return so_far.max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0);
        };
        interpolate(values, time)
    }
}

/// The page compares these before every drawing, so they are compared by identity, which is quick.
impl PartialEq for AnsweredQuestion {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.answer, &other.answer) && Rc::ptr_eq(&self.ranges, &other.ranges)
    }
}

/// The value on the straight line between two quarters, so that the diagram plays smoothly.
fn interpolate(values: &[f64], time: f64) -> f64 {
    let at = |quarter: f64| {
        (quarter as usize).checked_sub(1).and_then(|at| values.get(at)).copied().unwrap_or(0.0)
    };
    at(time.floor()) + time.fract() * (at(time.ceil()) - at(time.floor()))
}
