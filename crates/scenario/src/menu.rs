//! What a model offers a scenario: its shocks, variables and parameters, by name.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, find};
use crate::number;
use crate::scenario::{MAX_QUARTERS, MAX_SHOCKS, Scenario, Shock, Timing};

/// The variables that mean the same in every model that has them.
const COMMON: [&str; 15] = [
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
pub struct Menu {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub source: String,
    pub shocks: Vec<ShockInfo>,
    pub variables: Vec<VariableInfo>,
    pub parameters: Vec<String>,
    /// The variables to chart when none are asked for.
    pub charts: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockInfo {
    pub name: String,
    pub label: String,
    pub about: String,
    pub unit: Unit,
    pub size: f64,
    pub quarters: usize,
    /// A slider should run from minus this to plus this.
    pub slider: f64,
    /// Whether the size holds in the first quarter only.
    pub on_impact: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VariableInfo {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    pub gloss: Option<String>,
    pub group: Group,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Group {
    /// Named by the card, in words.
    Main,
    Endogenous,
    Exogenous,
    /// Another name for one of the above.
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
}

impl Unit {
    pub fn words(self) -> &'static str {
        match self {
            Self::Percent => "per cent",
            Self::Points => "percentage points",
            Self::PercentOfGdp => "per cent of GDP",
            Self::PercentOfAnnualGdp => "per cent of a year\u{2019}s GDP",
            Self::StandardDeviations => "standard deviations",
        }
    }

    /// What follows the digits of an `amount`.
    pub fn suffix(self, amount: f64) -> &'static str {
        match (self, amount.abs() == 1.0) {
            (Self::Percent, _) => "%",
            (Self::Points, true) => " point",
            (Self::Points, false) => " points",
            (Self::PercentOfGdp | Self::PercentOfAnnualGdp, _) => "% of GDP",
            (Self::StandardDeviations, true) => " standard deviation",
            (Self::StandardDeviations, false) => " standard deviations",
        }
    }
}

impl Menu {
    /// Where the model called `typed` stands among `menus`.
    pub fn find<'a>(menus: impl Iterator<Item = &'a Self>, typed: &str) -> Result<usize> {
        find("model", typed, menus.map(|menu| &*menu.id))
    }

    pub fn shock(&self, typed: &str) -> Result<&ShockInfo> {
        Ok(&self.shocks[self.shock_at(typed)?])
    }

    pub fn variable(&self, typed: &str) -> Result<&VariableInfo> {
        Ok(&self.variables[self.variable_at(typed)?])
    }

    pub(crate) fn shock_at(&self, typed: &str) -> Result<usize> {
        find("shock", typed, self.shocks.iter().map(|shock| &*shock.name))
    }

    pub(crate) fn variable_at(&self, typed: &str) -> Result<usize> {
        find("variable", typed, self.variables.iter().map(|variable| &*variable.name))
    }

    /// The common variables that this model has.
    pub fn common(&self) -> Vec<String> {
        let offered = |name: &&str| self.variables.iter().any(|variable| variable.name == *name);
        COMMON.into_iter().filter(offered).map(str::to_owned).collect()
    }

    /// The proper names of these variables, each once.
    pub fn resolve_variables(&self, typed: &[String]) -> Result<Vec<String>> {
        let mut names: Vec<String> = Vec::new();
        for typed in typed {
            let name = &self.variable(typed)?.name;
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
        Ok(names)
    }

    /// `scenario` with proper names and with every default filled in, if it is within the limits.
    pub fn resolve(&self, scenario: &Scenario) -> Result<Scenario> {
        Scenario::parse_quarters(&scenario.horizon.to_string(), "the horizon")?;
        if scenario.shocks.len() > MAX_SHOCKS {
            return Err(Error::Refused(format!("a scenario can have at most {MAX_SHOCKS} shocks")));
        }
        if !scenario.off.is_empty() {
            return Err(Error::Refused(format!("{} has no channels to switch off", self.id)));
        }
        let shocks = scenario.shocks.iter().map(|shock| self.resolve_shock(shock));
        let mut resolved = Scenario::new(&self.id, shocks.collect::<Result<_>>()?);
        resolved.horizon = scenario.horizon;
        resolved.set = self.resolve_parameters(&scenario.set)?;
        Ok(resolved)
    }

    /// These values, under the proper names of their parameters.
    pub fn resolve_parameters(&self, set: &BTreeMap<String, f64>) -> Result<BTreeMap<String, f64>> {
        let mut resolved = BTreeMap::new();
        for (typed, &value) in set {
            let name =
                &self.parameters[find("parameter", typed, self.parameters.iter().map(|n| &**n))?];
            if resolved.insert(name.clone(), value).is_some_and(|earlier| earlier != value) {
                return Err(Error::Refused(format!("`{name}` is given two different values")));
            }
        }
        Ok(resolved)
    }

    fn resolve_shock(&self, shock: &Shock) -> Result<Shock> {
        let info = self.shock(&shock.name)?;
        let quarters = shock.quarters.unwrap_or(info.quarters);
        Scenario::parse_quarters(&shock.start.to_string(), "a shock's start")?;
        Scenario::parse_quarters(&quarters.to_string(), "a shock's length")?;
        let (name, size) = (info.name.clone(), shock.size.or(Some(info.size)));
        let shock = Shock { name, size, quarters: Some(quarters), ..*shock };
        match *shock.span().end() {
            ..=MAX_QUARTERS => Ok(shock),
            last => Err(Error::Refused(format!(
                "`{}` would last until quarter {last}, and a shock must end by quarter {MAX_QUARTERS}",
                info.name
            ))),
        }
    }

    /// The shocks of a resolved scenario, in words that can stand as a headline.
    pub fn describe(&self, scenario: &Scenario) -> String {
        let acting = scenario.shocks.iter().filter(|shock| shock.size != Some(0.0));
        let phrases =
            acting.filter_map(|shock| Some(self.shock(&shock.name).ok()?.describe(shock)));
        let join = |mut all: String, next: String| {
            let mut letters = next.chars();
            all.push_str("; ");
            all.extend(letters.next().into_iter().flat_map(char::to_lowercase).chain(letters));
            all
        };
        phrases.reduce(join).unwrap_or_else(|| "No shock".to_owned())
    }
}

impl ShockInfo {
    fn describe(&self, shock: &Shock) -> String {
        let size = shock.size.unwrap_or(self.size);
        let direction = if size < 0.0 { "down" } else { "up" };
        let amount = format!("{}{}", number::exact(size.abs()), self.unit.suffix(size));
        let length = match (shock.quarters.unwrap_or(self.quarters), self.on_impact) {
            (1, false) => " for one quarter".to_owned(),
            (1, true) => " at once, from a one-quarter shock".to_owned(),
            (quarters, false) => format!(" for {quarters} quarters"),
            (quarters, true) => format!(" at once, from a shock lasting {quarters} quarters"),
        };
        let start = match shock.start {
            1 => String::new(),
            start => format!(", starting in quarter {start}"),
        };
        let timing = match shock.timing {
            Timing::Announced if shock.start > 1 => " and announced in advance",
            Timing::Surprise if shock.span().count() > 1 => ", each quarter a surprise",
            _ => "",
        };
        format!("{} {direction} {amount}{length}{start}{timing}", self.label)
    }
}
