//! The `card.toml` beside a model: all that its `.mod` file cannot say. docs/cards.md is the contract.

use std::collections::BTreeMap;

use midlun_data::{Quarter, Step};
use serde::{Deserialize, Serialize};
use toml::Spanned;

use crate::error::Result;
use crate::estimation::NamedEstimation;
use crate::menu::Unit;
use crate::source::{Placed, Source};
use crate::var::NamedVar;

/// Every field may be left out. In a card that `extends` another, it then comes from that one.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Card {
    pub(crate) extends: Option<Placed>,
    pub(crate) file: Option<Placed>,
    pub(crate) define: Option<BTreeMap<String, i64>>,
    pub(crate) title: Option<String>,
    pub(crate) summary: Option<String>,
    pub(crate) source: Option<String>,
    /// Its place in lists of models, which also picks its colour. It is not inherited.
    pub(crate) order: Option<usize>,
    pub(crate) purpose: Option<String>,
    /// What to bear in mind when it stands beside other models.
    pub(crate) caveat: Option<String>,
    pub(crate) departures: Option<Vec<String>>,
    /// Whether the file is read as it would be with no card.
    pub(crate) bare: Option<bool>,
    /// Whether the variables are log deviations, or shares of GDP, already.
    pub(crate) logs: Option<bool>,
    /// The fewest quarters to solve.
    pub(crate) solve_horizon: Option<usize>,
    /// The formula for a quarter's GDP, which shares of GDP are measured against.
    pub(crate) gdp: Option<Placed>,
    /// The variables that the Lab opens with.
    pub(crate) charts: Option<Vec<Placed>>,
    pub(crate) variables: Option<Vec<NamedVariable>>,
    /// The model's own variables that are not shown in per cent.
    pub(crate) units: Option<BTreeMap<Unit, Vec<Placed>>>,
    pub(crate) shocks: Option<Vec<NamedShock>>,
    pub(crate) published: Option<Vec<Spanned<Figure>>>,
    pub(crate) channels: Option<Vec<NamedChannel>>,
    pub(crate) splits: Option<Vec<NamedSplit>>,
    pub(crate) diagram: Option<NamedDiagram>,
    /// Why it has none of each of these common shocks.
    pub(crate) lacks: Option<BTreeMap<String, String>>,
    pub(crate) parameters: Option<Vec<NamedDial>>,
    pub(crate) map: Option<NamedMap>,
    pub(crate) groups: Option<Vec<NamedGroup>>,
    /// The variables whose moments the Lab opens with.
    pub(crate) statistics: Option<Vec<Placed>>,
    pub(crate) tables: Option<Vec<PrintedTable>>,
    pub(crate) fit: Option<NamedFit>,
    pub(crate) estimation: Option<NamedEstimation>,
    /// By observable, steps in place of those that it inherits.
    pub(crate) steps: Option<BTreeMap<Placed, Vec<Step>>>,
    /// In place of a file.
    pub(crate) var: Option<NamedVar>,
    pub(crate) curves: Option<NamedCurves>,
    /// Whether comparisons pass it over unless it is asked for. It is not inherited.
    pub(crate) variant: Option<bool>,
    /// Whether anyone in it looks ahead, so that an announcement has an effect.
    pub(crate) foresight: Option<bool>,
}

/// The shocks that trace out the supply curve and the demand curve, and for how long they push.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedCurves {
    pub(crate) demand: Placed,
    pub(crate) supply: Placed,
    pub(crate) quarters: Spanned<usize>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedVariable {
    pub(crate) name: String,
    pub(crate) label: String,
    pub(crate) formula: Placed,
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
    pub(crate) name: Placed,
    pub(crate) label: String,
    pub(crate) about: String,
    /// The variable that the size is a move in.
    pub(crate) target: Placed,
    /// The exogenous variables that bring the move about.
    pub(crate) levers: Vec<Placed>,
    pub(crate) delivery: Delivery,
    pub(crate) size: f64,
    pub(crate) quarters: usize,
    /// The slider runs from minus this to plus this.
    pub(crate) slider: f64,
    /// Whether it is a budget, which stays held when a channel is switched off, as a rate does.
    #[serde(default)]
    pub(crate) budget: bool,
    /// Whether the move stays once its quarters are over. This changes only the headline.
    #[serde(default)]
    pub(crate) lasting: bool,
    /// The parameter with which the process behind the levers carries its value on.
    pub(crate) persistence: Option<Placed>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedDial {
    pub(crate) name: Placed,
    pub(crate) label: String,
    pub(crate) about: Option<String>,
    pub(crate) heading: Option<String>,
    pub(crate) equation: Placed,
    pub(crate) range: [f64; 2],
    pub(crate) step: f64,
}

/// The two parameters of the determinacy map, over their sliders' ranges.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedMap {
    pub(crate) across: Placed,
    pub(crate) up: Placed,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedGroup {
    pub(crate) name: Placed,
    pub(crate) label: String,
    pub(crate) shocks: Vec<Placed>,
}

/// Moments or variance shares that the model's authors published.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PrintedTable {
    pub(crate) title: Placed,
    pub(crate) note: Option<String>,
    pub(crate) read: Statistic,
    /// The gap that counts as agreeing, as [`crate::CheckedTable`] has it.
    pub(crate) within: f64,
    /// A group that the other groups' shares leave out.
    pub(crate) without: Option<Placed>,
    /// For `shares`: their mean over the forecasts from one quarter ahead to so many.
    pub(crate) average: Option<usize>,
    /// For `share`: the groups that it is the sum of.
    #[serde(default)]
    pub(crate) of: Vec<Placed>,
    /// A variable, and its figure, or for `shares` one for each group. For `share` the figure follows
    /// a horizon. For `means` it is a parameter, its mean and its standard deviation.
    pub(crate) rows: Vec<(Placed, Vec<f64>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Statistic {
    Sd,
    Autocorrelation,
    Shares,
    /// That of a few groups together, at a horizon.
    Share,
    /// Of the posterior.
    Means,
}

/// Equations whose coefficients are estimated by least squares.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedFit {
    pub(crate) from: Quarter,
    pub(crate) to: Quarter,
    pub(crate) equations: Vec<Placed>,
    /// By variable.
    pub(crate) series: BTreeMap<Placed, NamedSeries>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedSeries {
    pub(crate) column: String,
    #[serde(default)]
    pub(crate) steps: Vec<Step>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedChannel {
    pub(crate) name: Placed,
    pub(crate) label: String,
    pub(crate) about: Option<String>,
    pub(crate) colour: Option<usize>,
    /// The variable whose move says which way the channel is pushing.
    pub(crate) gauge: Option<Placed>,
    /// For when the gauge points against the channel's effect.
    pub(crate) second_gauge: Option<Placed>,
    /// Whether a rise in the gauge holds output and inflation back.
    #[serde(default)]
    pub(crate) restrains: bool,
    /// The links that switching it off cuts, if they are not those that it has in the splits.
    pub(crate) switch: Option<Vec<Placed>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedSplit {
    /// The variables that it serves. By default, all but those in `except`.
    pub(crate) variables: Option<Vec<Placed>>,
    #[serde(default)]
    pub(crate) except: Vec<Placed>,
    /// By channel.
    pub(crate) links: BTreeMap<Placed, Vec<Placed>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedDiagram {
    pub(crate) boxes: Vec<NamedBox>,
    pub(crate) arrows: Vec<NamedArrow>,
    pub(crate) routes: Spanned<Vec<NamedRoute>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedBox {
    pub(crate) name: Placed,
    pub(crate) variable: Option<Placed>,
    pub(crate) channel: Option<Placed>,
    pub(crate) stage: usize,
    pub(crate) lanes: Vec<f64>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedArrow {
    pub(crate) from: Placed,
    pub(crate) to: Placed,
    #[serde(default)]
    pub(crate) parts: Vec<Placed>,
    pub(crate) of: Option<Placed>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedRoute {
    pub(crate) shock: Placed,
    pub(crate) longest: usize,
    pub(crate) first: Option<Placed>,
    pub(crate) steps: Vec<Vec<Placed>>,
    #[serde(default)]
    pub(crate) charts: Vec<Placed>,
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
    /// Another shock, whose figure this one's is divided by.
    pub over: Option<String>,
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
    /// The last value before the sign first changes.
    Spell,
    /// After ten years.
    Last,
}

impl Card {
    pub(crate) fn parse(source: &Source) -> Result<Self> {
        source.toml()
    }

    pub(crate) fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.published.iter().flatten().map(Spanned::get_ref)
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
            channels: self.channels.or(base.channels),
            splits: self.splits.or(base.splits),
            diagram: self.diagram.or(base.diagram),
            order: self.order,
            purpose: self.purpose.or(base.purpose),
            caveat: self.caveat.or(base.caveat),
            departures: self.departures.or(base.departures),
            bare: self.bare.or(base.bare),
            logs: self.logs.or(base.logs),
            solve_horizon: self.solve_horizon.or(base.solve_horizon),
            lacks: self.lacks.or(base.lacks),
            parameters: self.parameters.or(base.parameters),
            map: self.map.or(base.map),
            groups: self.groups.or(base.groups),
            statistics: self.statistics.or(base.statistics),
            tables: self.tables.or(base.tables),
            fit: self.fit.or(base.fit),
            estimation: self.estimation.or(base.estimation),
            steps: self.steps,
            var: self.var.or(base.var),
            curves: self.curves.or(base.curves),
            variant: self.variant,
            foresight: self.foresight.or(base.foresight),
        }
    }
}
