//! What is asked of a model, and the JSON file that holds it. docs/scenarios.md is the contract.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::str::FromStr;

use midlun_words::{Phrase, gathered};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value;
use serde_json::error::Category;

use crate::error::{Error, Result, find, quotable};
use crate::estimation::Estimated;
use crate::number;
use crate::source::Source;

pub(crate) const VERSION: usize = 1;
pub const DEFAULT_HORIZON: usize = 40;
/// The longest horizon, and the last quarter that a shock may reach.
pub const MAX_QUARTERS: usize = 400;
pub(crate) const MAX_SHOCKS: usize = 100;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a scenario, in curly brackets")]
pub struct Scenario {
    #[serde(deserialize_with = "version")]
    version: usize,
    pub model: String,
    /// How many quarters are reported.
    #[serde(default = "default_horizon", deserialize_with = "horizon")]
    pub horizon: usize,
    pub shocks: Vec<Shock>,
    /// Parameters, and their values in place of the model's.
    #[serde(default, deserialize_with = "values", skip_serializing_if = "BTreeMap::is_empty")]
    pub set: BTreeMap<String, f64>,
    /// Channels to switch off.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub off: Vec<String>,
    /// Their means take the place of the model's parameters, before `set` does.
    #[serde(default, deserialize_with = "estimates", skip_serializing_if = "Option::is_none")]
    pub estimates: Option<Estimated>,
}

/// [`crate::Menu::resolve`] fills in a size or length that is left out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a shock, such as {\"name\": \"monetary\"}")]
pub struct Shock {
    pub name: String,
    #[serde(default, deserialize_with = "size", skip_serializing_if = "Option::is_none")]
    pub size: Option<f64>,
    #[serde(default = "first_quarter", deserialize_with = "start")]
    pub start: usize,
    #[serde(default, deserialize_with = "quarters", skip_serializing_if = "Option::is_none")]
    pub quarters: Option<usize>,
    #[serde(default, deserialize_with = "timing")]
    pub timing: Timing,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Timing {
    /// Nobody sees it coming. Once it starts, everyone knows its course.
    #[default]
    Known,
    /// Everyone knows from quarter 1.
    Announced,
    /// Each quarter comes as news.
    Surprise,
}

impl Scenario {
    pub fn new(model: &str, shocks: Vec<Shock>) -> Self {
        let (model, set, off) = (model.to_owned(), BTreeMap::new(), Vec::new());
        Self {
            version: VERSION,
            model,
            horizon: DEFAULT_HORIZON,
            shocks,
            set,
            off,
            estimates: None,
        }
    }

    #[must_use]
    pub fn with_horizon(self, horizon: usize) -> Self {
        Self { horizon, ..self }
    }

    /// Reads a scenario file. `file` names it in errors.
    pub fn from_json(text: &str, file: &str) -> Result<Self> {
        let text = text.trim_start_matches('\u{feff}');
        let located = |error: serde_json::Error| {
            let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let source = Source { name: file.to_owned(), text: text.to_owned() };
            source.fault(at..at + 1, &cause(&error).into())
        };

        // A later version may have new fields, so the version has to be judged before they are.
        #[derive(Deserialize)]
        #[serde(expecting = "a scenario, in curly brackets")]
        struct Header {
            #[serde(rename = "version", deserialize_with = "version")]
            _version: usize,
        }
        serde_json::from_str::<Header>(text).map_err(located)?;
        serde_json::from_str(text).map_err(located)
    }

    /// The text of a scenario file.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Each parameter that is set, as `name = value`.
    pub fn changes(&self) -> impl Iterator<Item = String> {
        self.set.iter().map(|(name, &value)| format!("{name} = {}", number::exact(value)))
    }

    /// Reads a number of quarters, such as a horizon. `what` names it in the error.
    pub fn parse_quarters(text: &str, what: &'static str) -> Result<usize> {
        number::parse_count(text, what, 1..=MAX_QUARTERS)
    }
}

impl Shock {
    /// The shock at its default size and length.
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), size: None, start: 1, quarters: None, timing: Timing::Known }
    }

    /// The quarters that a resolved shock lasts.
    pub fn span(&self) -> RangeInclusive<usize> {
        self.start..=self.start + self.quarters.unwrap_or(1) - 1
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
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        find("timing", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}

/// Reads the version of a scenario or a link.
pub fn parse_version(text: &str) -> Result<usize> {
    number::parse_count(text, "the version", VERSION..=VERSION).map_err(|_| {
        let is_newer = number::parse(text).is_ok_and(|given| given > VERSION as f64);
        let id = if is_newer { "newer-version" } else { "other-version" };
        Phrase::new(id).number("version", VERSION).text("given", quotable(text)).into()
    })
}

/// Serde has only text for an error, so [`typed`] sends its phrase through as JSON.
fn cause(error: &serde_json::Error) -> Phrase {
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(&*message, |parts| parts.0);
    serde_json::from_str(message).unwrap_or_else(|_| {
        let id = match error.classify() {
            Category::Eof => "scenario-file.short",
            Category::Data if message.starts_with("unknown field") => "scenario-file.unknown",
            Category::Data if message.starts_with("missing field") => "scenario-file.missing",
            Category::Data => "scenario-file.misplaced",
            Category::Syntax | Category::Io => "scenario-file.unreadable",
        };
        let fault: String = message.chars().filter(|c| !c.is_control()).take(300).collect();
        let name = quotable(message.split('`').nth(1).unwrap_or_default());
        Phrase::new(id).text("name", name).text("fault", fault)
    })
}

type Parsed<'de, T, D> = std::result::Result<T, <D as Deserializer<'de>>::Error>;

/// Reads a JSON number, or text that holds one, as `parse` would if it had been typed.
fn typed<'de, T, D: Deserializer<'de>>(from: D, parse: fn(&str) -> Result<T>) -> Parsed<'de, T, D> {
    match Value::deserialize(from)? {
        Value::String(text) => parse(&text),
        other => parse(&other.to_string()),
    }
    .map_err(|error| D::Error::custom(serde_json::to_string(&error.phrase()).unwrap_or_default()))
}

fn version<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, usize, D> {
    typed(from, parse_version)
}

fn horizon<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, usize, D> {
    typed(from, |text| Scenario::parse_quarters(text, "the-horizon"))
}

fn start<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, usize, D> {
    typed(from, |text| Scenario::parse_quarters(text, "the-start"))
}

fn quarters<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, Option<usize>, D> {
    typed(from, |text| Scenario::parse_quarters(text, "the-length")).map(Some)
}

fn timing<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, Timing, D> {
    typed(from, str::parse)
}

fn estimates<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, Option<Estimated>, D> {
    typed(from, str::parse).map(Some)
}

fn size<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, Option<f64>, D> {
    typed(from, number::parse).map(Some)
}

fn values<'de, D: Deserializer<'de>>(from: D) -> Parsed<'de, BTreeMap<String, f64>, D> {
    #[derive(Deserialize)]
    struct Number(#[serde(deserialize_with = "size")] Option<f64>);
    let given = BTreeMap::<String, Number>::deserialize(from)?;
    Ok(gathered(given.into_iter().filter_map(|(name, Number(value))| Some((name, value?)))))
}

fn default_horizon() -> usize {
    DEFAULT_HORIZON
}

fn first_quarter() -> usize {
    1
}
