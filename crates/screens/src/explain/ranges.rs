//! The range of each variable, to which Explain scales its charts, its boxes and its arrows.

use std::collections::BTreeMap;

use midlun_api::protocol::Answer;
use midlun_api::{FLAT, Series};
use midlun_charts::Axis;
use midlun_i18n::gathered;

use super::question::Question;

/// How low and how high each variable, or its stacked parts, would reach if the shock were at its
/// largest size. Ranges do not follow the size slider, so that a larger shock looks larger.
pub struct VariableRanges {
    question: Question,
    ranges: BTreeMap<String, [f64; 2]>,
}

impl VariableRanges {
    pub(super) fn new(question: &Question, answer: &Answer) -> Self {
        let factor = question.shock().slider / question.size().max(FLAT);
        let range = |series: &Series| {
            let of_line =
                [f64::min, f64::max].map(|side| series.values.iter().copied().fold(0.0, side));
            let range = answer.split(&series.name).map_or(of_line, |split| split.extent());
            (series.name.clone(), range.map(|end| factor * end))
        };
        let moved = answer.outcome.series.iter().filter(|series| series.largest().1.abs() > FLAT);
        Self { question: question.clone(), ranges: gathered(moved.map(range)) }
    }

    /// Whether these ranges can be kept for `question`. They change with the model, the shock, its
    /// direction and its duration, but not with the duration while a slider `is_dragged`.
    pub(super) fn suit(&self, question: &Question, is_dragged: bool) -> bool {
        let made_for = &self.question;
        let is_same_shock = made_for.model_info().id == question.model_info().id
            && made_for.route() == question.route();
        let is_same_shape = made_for.direction() == question.direction()
            && (is_dragged || made_for.quarters() == question.quarters());
        is_same_shock && (is_same_shape || question.size() == 0.0) && !self.ranges.is_empty()
    }

    pub fn axis(&self, variable: &str) -> Axis {
        let [low, high] = self.ranges.get(variable).copied().unwrap_or_default();
        Axis::tight(low, high)
    }

    /// The size of `value` as a share of the furthest that `variable` can reach, from 0 to 1.
    pub(super) fn share(&self, variable: &str, value: f64) -> f64 {
        let share = |[low, high]: &[f64; 2]| (value.abs() / high.max(-low)).min(1.0);
        self.ranges.get(variable).map_or(0.0, share)
    }
}
