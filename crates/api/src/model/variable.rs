//! The variables that a model reports, and their units.

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

/// The common variables that are measured in points. The others are in per cent.
pub(crate) const COMMON_RATES: &[&str] = COMMON_VARIABLES.split_at(5).0;
/// The variables that mean the same in every model that has them.
pub(crate) const COMMON_VARIABLES: [&str; 15] = [
    "policy_rate",
    "long_rate",
    "unemployment",
    "output_gap",
    "inflation",
    "output",
    "consumption",
    "investment",
    "exports",
    "imports",
    "wages",
    "house_prices",
    "wealth",
    "exchange_rate",
    "real_exchange_rate",
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VariableInfo {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    /// A few words that help to read the variable's chart.
    pub gloss: Option<String>,
    pub kind: VariableKind,
    /// Whether the variable's response can be split by channel.
    pub has_split: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum VariableKind {
    /// The card names the variable in words, and gives its formula.
    Main,
    Endogenous,
    Exogenous,
    /// Another name for a variable that is listed already.
    Alias,
}

/// What a deviation from the baseline is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    Percent,
    Points,
    PercentOfGdp,
    PercentOfAnnualGdp,
    StandardDeviations,
    /// Whatever the model's file measures the variable in.
    Own,
}

impl VariableInfo {
    /// Whether a card has given the variable one of the common names. A file with no card may use
    /// such a name for anything.
    pub fn is_common(&self) -> bool {
        let is_from_card = matches!(self.kind, VariableKind::Main | VariableKind::Alias);
        is_from_card && COMMON_VARIABLES.contains(&&*self.name)
    }

    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("variable-{}", self.name), &self.label)
    }

    pub fn gloss_in(&self, words: &Words) -> Option<String> {
        words
            .find(&Phrase::new(format!("variable-{}.gloss", self.name)))
            .or_else(|| Some(words.card(self.gloss.as_ref()?)))
    }
}

impl Unit {
    /// The key by which messages select their wording for this unit.
    pub fn key(self) -> &'static str {
        match self {
            Self::Percent => "percent",
            Self::Points => "points",
            Self::PercentOfGdp => "percent-of-gdp",
            Self::PercentOfAnnualGdp => "percent-of-annual-gdp",
            Self::StandardDeviations => "standard-deviations",
            Self::Own => "own",
        }
    }

    /// The unit's full name, such as "percentage points".
    pub fn words(self) -> Phrase {
        Phrase::new("unit").text("unit", self.key())
    }

    /// These digits with the unit after them, such as "1 point".
    pub fn amount(self, digits: &str) -> Phrase {
        Phrase::new("amount").text("unit", self.key()).number("amount", digits)
    }
}
