//! The exogenous variables that depend only on the date: a constant, a trend and dummies.

use std::collections::BTreeMap;

use midlun_api::series::Quarter;
use midlun_api::{Result, SourceFile, SpannedText};

use super::definition::ModelDefinition;
use super::estimation_error::EstimationCardError;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DeterministicTerm {
    Constant,
    /// The years since the paper's sample began.
    Trend,
    /// A variable that is 1 in this quarter, and 0 in any other.
    Dummy(Quarter),
}

/// The terms, by the indices of their exogenous variables.
pub(crate) type DeterministicTerms = BTreeMap<usize, DeterministicTerm>;

/// Reads the `calendar` of `card`.
pub(crate) fn read_deterministic_terms(
    calendar: &BTreeMap<SpannedText, SpannedText>,
    definition: &ModelDefinition,
    card: &SourceFile,
) -> Result<DeterministicTerms> {
    let variable = |typed: &str| definition.exogenous_index(typed);
    let term = |text: &str| match (text, text.parse()) {
        ("constant", _) => Ok(DeterministicTerm::Constant),
        ("trend", _) => Ok(DeterministicTerm::Trend),
        (_, Ok(quarter)) => Ok(DeterministicTerm::Dummy(quarter)),
        (_, Err(_)) => Err(EstimationCardError::UnknownDeterministicTerm.into()),
    };
    let read = |(name, text)| Ok((card.check(name, variable)?, card.check(text, term)?));
    calendar.iter().map(read).collect()
}
