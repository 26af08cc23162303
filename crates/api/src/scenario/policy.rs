//! Who sets the policy rate in a scenario, and within what limit. docs/policy.md explains it.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::Serialize;

use crate::diagnostic::{Diagnostic, Result, find};

/// The name, among a loss's weights, of the change in the policy rate from the quarter before.
pub const RATE_CHANGE: &str = "rate-change";
/// The attention of people who foresee all that the bank will do.
pub const FULL_ATTENTION: f64 = 1.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Policy {
    pub regime: Regime,
    /// The weights in the loss that replace or add to its defaults, by variable or [`RATE_CHANGE`].
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub weights: BTreeMap<String, f64>,
    /// The lowest that the rate may go, as a difference from its baseline. It is at most zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub floor: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Regime {
    /// The model's own policy rule sets the rate.
    #[default]
    Rule,
    /// The bank minimises the loss, and can promise what it will do later.
    Commitment,
    /// The bank minimises the loss afresh in each quarter, and everyone knows that it will.
    Discretion,
    /// The bank sets whatever rate keeps the currency at its baseline.
    Peg,
}

impl Policy {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Whether the rate may depart from the rule, even in a quarter in which no shock holds it.
    pub fn overrides_rule(&self) -> bool {
        self.regime != Regime::Rule || self.floor.is_some()
    }
}

impl Regime {
    pub const ALL: [Self; 4] = [Self::Rule, Self::Commitment, Self::Discretion, Self::Peg];

    pub fn name(self) -> &'static str {
        match self {
            Self::Rule => "rule",
            Self::Commitment => "commitment",
            Self::Discretion => "discretion",
            Self::Peg => "peg",
        }
    }
}

impl FromStr for Regime {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        find("policy", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}
