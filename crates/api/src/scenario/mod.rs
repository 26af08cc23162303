//! What is asked of a model, and the files and links that hold it. docs/scenarios.md is the contract.

mod file;
mod permalink;
mod policy;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

pub use self::permalink::{LONGEST_LINK, Permalink, View};
pub use self::policy::{FULL_ATTENTION, Policy, RATE_CHANGE, Regime};
use crate::diagnostic::{Diagnostic, Result, find, quotable};
use crate::text::number;

/// The version of the formats of scenario files and links.
const VERSION: usize = 1;
pub const DEFAULT_HORIZON: usize = 40;
/// The longest horizon, and the last quarter that a shock may reach.
pub const MAX_QUARTERS: usize = 400;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Scenario {
    version: usize,
    pub model: String,
    /// How many quarters are reported.
    pub horizon: usize,
    pub shocks: Vec<Shock>,
    /// Parameters, with the values that replace the model's own.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub set: BTreeMap<String, f64>,
    /// The channels to switch off.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub off: Vec<String>,
    /// The posterior means of these estimates replace the model's parameters, before `set` does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub estimates: Option<EstimatesSource>,
    /// Of a departure from the policy rule that is due k quarters ahead, people have noticed this
    /// share to the power of k.
    #[serde(skip_serializing_if = "is_full")]
    pub attention: f64,
    #[serde(skip_serializing_if = "Policy::is_default")]
    pub policy: Policy,
}

/// One shock of a scenario. [`crate::ModelInfo::resolve`] fills in a size or length that is left out.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Shock {
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<f64>,
    pub start: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quarters: Option<usize>,
    pub timing: Timing,
    /// A size for each quarter from the start, in place of `size` and `quarters`. Its zeros are held.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub path: Vec<f64>,
}

/// When people learn of a shock.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Timing {
    /// Nobody sees the shock coming. Once it starts, everyone knows its course.
    #[default]
    Known,
    /// Everyone knows of the shock from quarter 1.
    Announced,
    /// Each quarter of the shock comes as news.
    Surprise,
}

/// Which estimates a scenario takes its parameters from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum EstimatesSource {
    /// The estimates that come with the model.
    Shipped,
    /// The user's estimates, which a link or a scenario file names but does not hold.
    Own,
}

impl Scenario {
    pub fn new(model: &str, shocks: Vec<Shock>) -> Self {
        Self {
            version: VERSION,
            model: model.to_owned(),
            horizon: DEFAULT_HORIZON,
            shocks,
            set: BTreeMap::new(),
            off: Vec::new(),
            estimates: None,
            attention: FULL_ATTENTION,
            policy: Policy::default(),
        }
    }

    #[must_use]
    pub fn with_horizon(self, horizon: usize) -> Self {
        Self { horizon, ..self }
    }

    /// Reads the `text` of a scenario file. Errors call the file `name`.
    pub fn from_json(text: &str, name: &str) -> Result<Self> {
        file::read(text, name)
    }

    /// The text of a scenario file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Each parameter that is set, as `name = value`.
    pub fn changes(&self) -> impl Iterator<Item = String> {
        self.set.iter().map(|(name, &value)| format!("{name} = {}", number::exact(value)))
    }

    /// Reads a number of quarters, such as a horizon. The message `what` names it in an error.
    pub fn parse_quarters(text: &str, what: &'static str) -> Result<usize> {
        number::parse_count(text, what, 1..=MAX_QUARTERS)
    }
}

impl Shock {
    /// The shock of this name, at its default size and length.
    pub fn named(name: &str) -> Self {
        Self::along(name, Vec::new())
    }

    /// The shock of this name, with a size for each quarter from the first.
    pub fn along(name: &str, path: Vec<f64>) -> Self {
        let name = name.to_owned();
        Self { name, size: None, start: 1, quarters: None, timing: Timing::Known, path }
    }

    /// Reads a path, which is numbers with commas between them.
    pub fn parse_path(text: &str) -> Result<Vec<f64>> {
        text.split(',').map(number::parse).collect()
    }

    pub fn has_path(&self) -> bool {
        !self.path.is_empty()
    }

    /// A path that is made longer stays at its last size.
    pub fn set_length(&mut self, quarters: usize) {
        match self.path.last() {
            Some(&last) => self.path.resize(quarters, last),
            None => self.quarters = Some(quarters),
        }
    }

    /// The size, or each size of the path.
    pub fn sizes_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        self.size.iter_mut().chain(&mut self.path)
    }

    /// How far the shock goes at most, without its sign.
    pub fn largest_size(&self) -> f64 {
        self.size.iter().chain(&self.path).fold(0.0, |largest, size| size.abs().max(largest))
    }

    /// The quarters that a resolved shock lasts.
    pub fn span(&self) -> RangeInclusive<usize> {
        self.start..=self.start + self.quarters.unwrap_or(self.path.len().max(1)) - 1
    }
}

impl Timing {
    pub const ALL: [Self; 3] = [Self::Known, Self::Announced, Self::Surprise];

    pub fn name(self) -> &'static str {
        match self {
            Self::Known => "known",
            Self::Announced => "announced",
            Self::Surprise => "surprise",
        }
    }
}

impl FromStr for Timing {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        find("timing", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}

impl EstimatesSource {
    pub const ALL: [Self; 2] = [Self::Shipped, Self::Own];

    pub fn name(self) -> &'static str {
        match self {
            Self::Shipped => "shipped",
            Self::Own => "own",
        }
    }
}

impl FromStr for EstimatesSource {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        find("estimates", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}

fn is_full(attention: &f64) -> bool {
    *attention == FULL_ATTENTION
}

/// Reads the version of a scenario or a link, and fails unless this release can read that version.
pub fn parse_version(text: &str) -> Result<usize> {
    check_version(text, VERSION, "newer-version").map(|()| VERSION)
}

/// Fails unless `text` is this `version` of a format. The message `newer` says that it is a later one.
pub fn check_version(text: &str, version: usize, newer: &str) -> Result<()> {
    let id = match number::parse(text) {
        Ok(given) if given == version as f64 => return Ok(()),
        Ok(given) if given > version as f64 => newer,
        _ => "other-version",
    };
    Err(Phrase::new(id).number("version", version).text("given", quotable(text)).into())
}
