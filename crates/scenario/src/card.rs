//! The `card.toml` beside a model: all that its `.mod` file cannot say. docs/cards.md is the contract.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::definition::Source;
use crate::error::{Error, Result};
use crate::menu::Unit;

/// Every field may be left out. In a card that `extends` another, it then comes from that one.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Card {
    pub(crate) extends: Option<String>,
    pub(crate) file: Option<String>,
    pub(crate) define: Option<BTreeMap<String, i64>>,
    pub(crate) title: Option<String>,
    pub(crate) summary: Option<String>,
    pub(crate) source: Option<String>,
    /// The formula for a quarter's GDP, which shares of GDP are measured against.
    pub(crate) gdp: Option<String>,
    /// The variables that the Lab opens with.
    pub(crate) charts: Option<Vec<String>>,
    pub(crate) variables: Option<Vec<NamedVariable>>,
    /// The model's own variables that are not shown in per cent.
    pub(crate) units: Option<BTreeMap<Unit, Vec<String>>>,
    pub(crate) shocks: Option<Vec<NamedShock>>,
    pub(crate) published: Option<Vec<Figure>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedVariable {
    pub(crate) name: String,
    pub(crate) label: String,
    pub(crate) formula: String,
    pub(crate) unit: Unit,
    /// A few words that help to read its chart.
    pub(crate) gloss: Option<String>,
    /// Only another name for something that is listed already.
    #[serde(default)]
    pub(crate) alias: bool,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedShock {
    pub(crate) name: String,
    pub(crate) label: String,
    pub(crate) about: String,
    /// The variable that the size is a move in.
    pub(crate) target: String,
    /// The exogenous variables that bring the move about.
    pub(crate) levers: Vec<String>,
    pub(crate) delivery: Delivery,
    pub(crate) size: f64,
    pub(crate) quarters: usize,
    /// The slider runs from minus this to plus this.
    pub(crate) slider: f64,
}

/// How a shock's size comes about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Delivery {
    /// The target is held at the size in every quarter.
    Held,
    /// The same, where holding it suspends the policy rule.
    HeldRate,
    /// The levers move evenly over the quarters, so that the target hits the size in the first.
    Impact,
    /// The lever moves by the size, in standard deviations. Cards do not name these.
    #[serde(skip_deserializing)]
    Given,
}

/// A result that the model's authors published, for the default size of a shock.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Figure {
    pub shock: String,
    pub variable: String,
    /// What the paper says, and in which section.
    pub printed: String,
    pub section: String,
    pub(crate) read: Reading,
    /// The values, and the quarters, that count as agreeing with it.
    pub(crate) between: [f64; 2],
    pub(crate) quarters: Option<[usize; 2]>,
    /// For a figure that the model does not reproduce, what users are told.
    pub difference: Option<String>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Reading {
    Impact,
    Peak,
    Trough,
    /// Whichever of the peak and the trough is further from zero.
    Largest,
}

impl Card {
    pub(crate) fn parse(source: &Source) -> Result<Self> {
        toml::from_str(&source.text).map_err(|error| {
            let error = midlun_modfile::Error::new(error.span().unwrap_or(0..0), error.message());
            Error::File(error.render(&source.name, &source.text))
        })
    }

    /// This card, with whatever it leaves out taken from `base`.
    pub(crate) fn over(self, base: Self) -> Self {
        Self {
            extends: self.extends,
            file: self.file.or(base.file),
            define: self.define.or(base.define),
            title: self.title.or(base.title),
            summary: self.summary.or(base.summary),
            source: self.source.or(base.source),
            gdp: self.gdp.or(base.gdp),
            charts: self.charts.or(base.charts),
            variables: self.variables.or(base.variables),
            units: self.units.or(base.units),
            shocks: self.shocks.or(base.shocks),
            published: self.published.or(base.published),
        }
    }
}
