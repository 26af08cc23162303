//! The mistakes that an author can make in a guide. They are only ever said in English.

use midlun_api::Diagnostic;
use midlun_api::series::Quarter;
use thiserror::Error;

#[derive(Debug, PartialEq, Error)]
pub(super) enum Mistake {
    #[error("an explainer has 1 to {most} scenarios")]
    ScenarioCount { most: usize },
    #[error("an explainer has 1 to {most} steps")]
    StepCount { most: usize },
    #[error("the horizon is whole years: 4, 8 and so on, up to {longest} quarters")]
    Horizon { longest: usize },
    #[error("this link has no shock")]
    LinkWithoutShock,
    #[error("it was not solved")]
    NotSolved,

    #[error("a chart with bars has one line, and no answer to guess")]
    BarsNotAlone,
    #[error("a chart of history has one line, and no answer to guess")]
    HistoryNotAlone,
    #[error(
        "a chart in levels has no answer to guess, and its lines are what-ifs with one baseline and one start"
    )]
    LevelsNotAlike,
    #[error(
        "a step with no `chart` is text alone, and has no answer, lines, bars, moment or household"
    )]
    TextNotAlone,
    #[error("a household's chart has one line, which is no history, and no answer, bars or moment")]
    HouseholdNotAlone,
    #[error("a link must be a whole address that starts with https://, and `{0}` is not")]
    LinkNotHttps(String),
    #[error("this blank needs a what-if")]
    NotAWhatIf,
    #[error("this blank needs a VAR that comes with estimates")]
    NoEstimates,
    #[error("the baseline has no `{variable}` that this model can move")]
    VariableOutsideBaseline { variable: String },
    #[error("this chart has one scenario twice among its lines")]
    RepeatedLine,
    #[error("these models do not share this variable")]
    VariableNotShared,
    #[error("write a quarter from {first} to {last}")]
    DateOutsideHistory { first: Quarter, last: Quarter },
    #[error("this history is only of `{only}`")]
    VariableOutsideHistory { only: String },

    #[error("this blank has no `}}`")]
    UnclosedPlaceholder,
    #[error("this blank is written {{{name} {arguments}}}")]
    PlaceholderArguments { name: &'static str, arguments: String },
    /// A marked phrase names a term or a channel, as `category` says, that does not exist.
    #[error("there is no {category} called `{name}`; the {category}s are {}", known.join(", "))]
    UnknownMark { category: &'static str, name: String, known: Vec<String> },
    #[error("this blank cannot be read off the question's chart")]
    NotOnChart,
    #[error("this scenario has no shock")]
    NoShock,
    #[error("there is no wait: this shock starts in quarter 1")]
    NoWait,
    #[error("the model does not bear this out: here `{variable}` {claim}")]
    FalseClaim { variable: String, claim: FalseClaim },
}

/// How a variable's results contradict what a placeholder claims about them.
#[derive(Debug, PartialEq, Error)]
pub(super) enum FalseClaim {
    #[error("is missing")]
    Missing,
    #[error("is never {0} its baseline")]
    NeverOnSide(Side),
    #[error("is not {side} its baseline in quarter {quarter}")]
    NotOnSide { side: Side, quarter: usize },
    #[error("is not {side} its value in the other scenario in quarter {quarter}")]
    NotOnSideOfOther { side: Side, quarter: usize },
    #[error("is not the same in the two scenarios in quarter {quarter}")]
    NotSame { quarter: usize },
    #[error("is not at its baseline in quarter {quarter}")]
    Moves { quarter: usize },
    #[error("is not moved most by `{part}` then")]
    PartNotLargest { part: String },
    #[error("does not come halfway back within the horizon")]
    DoesNotFade,
    #[error("does not move further the same way than in the other scenario")]
    NotLarger,
    #[error("cannot be split by channel")]
    NoSplit,
    #[error("has no part that is due to `{part}`")]
    NoPart { part: String },
    #[error("has no share of its largest move, from 0 to 100%, that is due to `{part}`")]
    NoShare { part: String },
    #[error("is not moved that way by `{part}` then")]
    PartOnOtherSide { part: String },
    #[error("has no value in the baseline then")]
    NoLevel,
    #[error("has no labour force to be counted in")]
    NoLabourForce,
    #[error("has no band")]
    NoBand,
    #[error("has a band that reaches both sides of its baseline then")]
    BandIncludesZero,
    #[error("has no band that starts on one side of its baseline and later reaches both")]
    BandNeverWidensToZero,
}

/// A side of the baseline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Below,
    Above,
}

impl Side {
    pub(super) fn sign(self) -> f64 {
        if self == Self::Below { -1.0 } else { 1.0 }
    }
}

impl std::fmt::Display for Side {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(if *self == Self::Below { "below" } else { "above" })
    }
}

impl From<Mistake> for Diagnostic {
    fn from(mistake: Mistake) -> Self {
        Self::file_mistake(mistake)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_false_claim_is_said_of_its_variable() {
        let claim = FalseClaim::NeverOnSide(Side::Below);
        assert_eq!(
            Diagnostic::from(Mistake::FalseClaim { variable: "output".to_owned(), claim })
                .to_string(),
            "the model does not bear this out: here `output` is never below its baseline"
        );
    }
}
