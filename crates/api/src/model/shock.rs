//! The shocks that a model offers, the common ones that it lacks, and its groups of random shocks.

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use super::{ModelInfo, Unit};

/// The shocks that mean the same in every model that has them.
pub const COMMON_SHOCKS: [&str; 12] = [
    "monetary",
    "fiscal",
    "tax",
    "exchange-rate",
    "productivity",
    "terms-of-trade",
    "world-demand",
    "wages",
    "prices",
    "demand",
    "oil",
    "foreign-rate",
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockInfo {
    pub name: String,
    pub label: String,
    pub about: String,
    pub unit: Unit,
    /// The default size.
    pub size: f64,
    /// The default length.
    pub quarters: usize,
    /// The shock's slider runs from minus this to plus this.
    pub slider: f64,
    /// Whether the size is met in the first quarter only.
    pub on_impact: bool,
    /// Whether the move stays once the shock's quarters are over.
    pub lasting: bool,
}

/// A common shock that a model lacks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MissingShock {
    pub shock: String,
    /// The card's reason.
    pub why: Option<String>,
    /// The id and the title of each model that has the shock.
    pub others: Vec<(String, String)>,
}

/// Random shocks that a variance or historical decomposition reports together.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockGroup {
    pub name: String,
    pub label: String,
    /// Indices into the model's exogenous variables.
    pub shocks: Vec<usize>,
}

impl ShockInfo {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("shock-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        match self.unit {
            Unit::StandardDeviations => words.get("about-residual"),
            _ => words.or(&format!("shock-{}.about", self.name), &self.about),
        }
    }
}

impl MissingShock {
    /// Says that `model` lacks the shock, which is known elsewhere by `label`.
    pub fn phrase(&self, model: &ModelInfo, label: &str) -> Phrase {
        let why = match &self.why {
            Some(why) => Phrase::new("lacks-shock.explained").card("why", why),
            None => Phrase::new("lacks-shock.unexplained"),
        };
        model
            .named_in(Phrase::new("lacks-shock"))
            .name("shock", &self.shock, label)
            .phrase("why", why)
            .number("count", self.others.len())
            .names("others", &self.others)
    }
}

impl ShockGroup {
    /// Whether the exogenous variable with this index is in the group.
    pub fn has(&self, shock: usize) -> bool {
        self.shocks.contains(&shock)
    }

    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("group-{}", self.name), &self.label)
    }
}
