//! The mistakes that an author can make in a lesson, beside those of a guide. They are only said in English.

use midlun_api::Diagnostic;
use thiserror::Error;

use super::lesson::MAX_QUESTIONS;
use super::question::{MAX_CHOICES, MAX_LINES};
use crate::guides::solutions::{SCALE_RANGE, SCALE_STEP};

#[derive(Debug, PartialEq, Error)]
pub(super) enum Mistake {
    #[error("a lesson has 1 to {MAX_QUESTIONS} questions")]
    QuestionCount,
    #[error(
        "`sizes` are the least and the greatest factor, from {} to {} in steps of {SCALE_STEP}",
        SCALE_RANGE[0], SCALE_RANGE[1]
    )]
    Sizes,
    #[error("a question has 1 to {MAX_LINES} lines")]
    LineCount,
    #[error("a lesson's scenario cannot be a history")]
    History,
    #[error("a question has one of `number`, `choices` and `draw = true`")]
    Kind,
    #[error("a question has 2 to {MAX_CHOICES} choices")]
    ChoiceCount,
    #[error(
        "a number or a drawing needs `within`, its tolerance, which is not negative; a choice has none"
    )]
    Tolerance,
    #[error("{count} of these choices hold, and just one must")]
    RightChoices { count: usize },
    #[error("this tolerance is so wide that an answer of zero would be right")]
    ZeroIsRight,
    #[error(
        "the chart's rounded values do not give the right answer; widen `within`, or enlarge the shock"
    )]
    Unreadable,
    #[error("this text has no `{0}`")]
    MissingLanguage(String),
}

impl From<Mistake> for Diagnostic {
    fn from(mistake: Mistake) -> Self {
        Self::file_mistake(mistake)
    }
}
