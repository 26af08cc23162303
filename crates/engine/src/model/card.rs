//! The `card.toml` beside a model, as it is written. A card says what a `.mod` file cannot, and
//! docs/cards.md describes its format.

use std::collections::BTreeMap;

use midlun_api::series::{Quarter, Transformation};
use midlun_api::{Result, SourceFile, SpannedText, Statistic, Unit};
use serde::{Deserialize, Serialize};
use toml::Spanned;

use super::curve_diagrams::CurveDiagramTable;
use super::estimation_table::EstimationTable;
use super::var_table::VarTable;

/// A card. Any field may be left out, and then comes from the card that this one `extends`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Card {
    pub(crate) extends: Option<SpannedText>,
    pub(crate) file: Option<SpannedText>,
    pub(crate) define: Option<BTreeMap<String, i64>>,
    pub(crate) title: Option<String>,
    pub(crate) summary: Option<String>,
    pub(crate) source: Option<String>,
    /// The model's position in lists of models, which also picks its colour. It is not inherited.
    pub(crate) order: Option<usize>,
    pub(crate) purpose: Option<String>,
    /// What a reader should bear in mind when the model is compared with others.
    pub(crate) caveat: Option<String>,
    pub(crate) departures: Option<Vec<String>>,
    /// Whether the file is read as it would be with no card.
    pub(crate) bare: Option<bool>,
    /// Whether the variables are log deviations, or shares of GDP, already.
    pub(crate) logs: Option<bool>,
    /// The fewest quarters to solve.
    pub(crate) solve_horizon: Option<usize>,
    /// The formula for a quarter's GDP, which shares of GDP are measured against.
    pub(crate) gdp: Option<SpannedText>,
    /// The variables that the Lab opens with.
    pub(crate) charts: Option<Vec<SpannedText>>,
    pub(crate) variables: Option<Vec<VariableTable>>,
    /// The model's own variables that are not shown in per cent.
    pub(crate) units: Option<BTreeMap<Unit, Vec<SpannedText>>>,
    pub(crate) shocks: Option<Vec<ShockTable>>,
    pub(crate) published: Option<Vec<Spanned<PublishedFigure>>>,
    pub(crate) channels: Option<Vec<ChannelTable>>,
    pub(crate) splits: Option<Vec<SplitTable>>,
    pub(crate) diagram: Option<DiagramTable>,
    /// For each common shock that the model lacks, the reason.
    #[serde(rename = "lacks")]
    pub(crate) missing_shocks: Option<BTreeMap<String, String>>,
    pub(crate) parameters: Option<Vec<SliderTable>>,
    pub(crate) limits: Option<Vec<LimitsTable>>,
    pub(crate) map: Option<MapTable>,
    pub(crate) groups: Option<Vec<GroupTable>>,
    /// The variables whose moments the Lab opens with.
    pub(crate) statistics: Option<Vec<SpannedText>>,
    pub(crate) tables: Option<Vec<PublishedTable>>,
    pub(crate) fit: Option<FitTable>,
    pub(crate) estimation: Option<EstimationTable>,
    /// For each observable named, transformations in place of those that the card inherits.
    pub(crate) steps: Option<BTreeMap<SpannedText, Vec<Transformation>>>,
    /// A structural VAR, which takes the place of a `.mod` file.
    pub(crate) var: Option<VarTable>,
    pub(crate) curves: Option<CurvesTable>,
    pub(crate) curve_diagrams: Option<Vec<CurveDiagramTable>>,
    /// Whether lists and comparisons leave the model out unless it is asked for. It is not inherited.
    pub(crate) variant: Option<bool>,
    /// Whether comparisons have the model without being asked. By default they do, unless it is a variant.
    pub(crate) compare: Option<bool>,
    /// For a common name, the variable that comparisons show under it.
    pub(crate) compare_as: Option<BTreeMap<SpannedText, SpannedText>>,
    /// The floor at which the policy rate is zero.
    pub(crate) zero_bound: Option<Spanned<f64>>,
    /// The id of a fuller model, in which the Lab offers to run the same scenario.
    pub(crate) counterpart: Option<String>,
    /// Whether a rate that is changed for years gives plausible sizes. It is not inherited.
    pub(crate) what_if: Option<bool>,
    /// Whether anyone in the model looks ahead, so that an announcement has an effect.
    pub(crate) foresight: Option<bool>,
}

/// The shocks that trace out the supply curve and the demand curve, and how long they last.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CurvesTable {
    pub(crate) demand: SpannedText,
    pub(crate) supply: SpannedText,
    pub(crate) quarters: Spanned<usize>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct VariableTable {
    pub(crate) name: String,
    pub(crate) label: String,
    pub(crate) formula: SpannedText,
    pub(crate) unit: Unit,
    /// A few words that help to read the variable's chart.
    pub(crate) gloss: Option<String>,
    /// Whether this is only another name for a variable that is listed already.
    #[serde(default)]
    pub(crate) alias: bool,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ShockTable {
    pub(crate) name: SpannedText,
    pub(crate) label: String,
    pub(crate) about: String,
    /// A caution that is shown, as a warning, beside every response to the shock.
    pub(crate) caveat: Option<String>,
    /// The variable that the size is a move in.
    pub(crate) target: SpannedText,
    /// The exogenous variables that bring the move about.
    #[serde(rename = "levers")]
    pub(crate) instruments: Vec<SpannedText>,
    pub(crate) delivery: Delivery,
    pub(crate) size: f64,
    pub(crate) quarters: usize,
    /// The slider runs from minus this to plus this.
    pub(crate) slider: f64,
    /// Whether the shock is to a budget. A budget, like a rate, stays held when a channel is
    /// switched off.
    #[serde(default)]
    pub(crate) budget: bool,
    /// Whether the move stays once the shock's quarters are over. This changes only the headline.
    #[serde(default)]
    pub(crate) lasting: bool,
    /// Whether a shock that is sized on impact moves its instruments in its first quarter only.
    #[serde(default)]
    pub(crate) once: bool,
    /// The parameter that is the persistence of the process behind the instruments.
    pub(crate) persistence: Option<SpannedText>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SliderTable {
    pub(crate) name: SpannedText,
    pub(crate) label: String,
    pub(crate) about: Option<String>,
    pub(crate) heading: Option<String>,
    pub(crate) equation: SpannedText,
    pub(crate) range: [f64; 2],
    pub(crate) step: f64,
}

/// Parameters that have a meaning only within a range, as a share has from 0 to 1.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LimitsTable {
    pub(crate) parameters: Vec<SpannedText>,
    /// The upper end may be infinite.
    pub(crate) range: [f64; 2],
}

/// The two parameters of the determinacy map, over their sliders' ranges.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MapTable {
    pub(crate) across: SpannedText,
    pub(crate) up: SpannedText,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GroupTable {
    pub(crate) name: SpannedText,
    pub(crate) label: String,
    pub(crate) shocks: Vec<SpannedText>,
}

/// Moments or variance shares that the model's authors published.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PublishedTable {
    pub(crate) title: SpannedText,
    pub(crate) note: Option<String>,
    pub(crate) read: Statistic,
    /// The largest gap that counts as agreeing, as in [`midlun_api::CheckedTable`].
    pub(crate) within: f64,
    /// A group that the other groups' shares leave out.
    pub(crate) without: Option<SpannedText>,
    /// For `shares`, the last of the horizons, from 1, that the shares are averaged over.
    pub(crate) average: Option<usize>,
    /// For `share`, the groups whose shares are added up.
    #[serde(default)]
    pub(crate) of: Vec<SpannedText>,
    /// Each row is a variable and its figure. For `shares` there is a figure for each group, and
    /// for `share` a horizon comes before the figure. For `means` a row is a parameter, its mean
    /// and its standard deviation.
    pub(crate) rows: Vec<(SpannedText, Vec<f64>)>,
}

/// Equations whose coefficients are estimated by least squares.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FitTable {
    pub(crate) from: Quarter,
    pub(crate) to: Quarter,
    pub(crate) equations: Vec<SpannedText>,
    /// The data for each variable.
    pub(crate) series: BTreeMap<SpannedText, SeriesTable>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SeriesTable {
    pub(crate) column: String,
    #[serde(default)]
    pub(crate) steps: Vec<Transformation>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChannelTable {
    pub(crate) name: SpannedText,
    pub(crate) label: String,
    pub(crate) about: Option<String>,
    pub(crate) colour: Option<usize>,
    /// The variable whose move says which way the channel is pushing.
    pub(crate) gauge: Option<SpannedText>,
    /// The variable to use when the gauge points against the channel's effect.
    pub(crate) second_gauge: Option<SpannedText>,
    /// Whether a rise in the gauge holds output and inflation back.
    #[serde(default)]
    pub(crate) restrains: bool,
    /// The links that switching the channel off cuts. By default, its links in the splits.
    pub(crate) switch: Option<Vec<SpannedText>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SplitTable {
    /// The variables that the split serves. By default, all but those in `except`.
    pub(crate) variables: Option<Vec<SpannedText>>,
    #[serde(default)]
    pub(crate) except: Vec<SpannedText>,
    /// The links of each channel.
    pub(crate) links: BTreeMap<SpannedText, Vec<SpannedText>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct DiagramTable {
    pub(crate) boxes: Vec<BoxTable>,
    pub(crate) arrows: Vec<ArrowTable>,
    pub(crate) routes: Spanned<Vec<RouteTable>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BoxTable {
    pub(crate) name: SpannedText,
    pub(crate) variable: Option<SpannedText>,
    pub(crate) channel: Option<SpannedText>,
    pub(crate) stage: Option<usize>,
    pub(crate) lanes: Option<Vec<f64>>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ArrowTable {
    pub(crate) from: SpannedText,
    pub(crate) to: SpannedText,
    #[serde(default)]
    pub(crate) parts: Vec<SpannedText>,
    pub(crate) of: Option<SpannedText>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RouteTable {
    pub(crate) shock: SpannedText,
    pub(crate) longest: usize,
    pub(crate) first: Option<SpannedText>,
    pub(crate) split: Option<bool>,
    pub(crate) steps: Vec<Vec<SpannedText>>,
    #[serde(default)]
    pub(crate) charts: Vec<SpannedText>,
}

/// How a shock's size comes about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Delivery {
    /// The target is held at the size in every quarter.
    Held,
    /// The target is the policy rate, and holding it suspends the policy rule.
    HeldRate,
    /// The instruments move evenly over the quarters, so that the target has the size in the first.
    Impact,
    /// The instrument itself moves by the size. This is for the file's own shocks, so no card names
    /// it.
    #[serde(skip_deserializing)]
    Given,
}

/// A result that the model's authors published, for one shock.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PublishedFigure {
    pub(crate) shock: String,
    /// The size of the paper's shock, if that is not the shock's default size.
    pub(crate) size: Option<f64>,
    pub(crate) variable: String,
    /// What the paper says, and in which section.
    pub(crate) printed: String,
    pub(crate) section: String,
    pub(crate) read: FigureStatistic,
    /// Another shock, whose figure this one is divided by.
    pub(crate) over: Option<String>,
    /// The range of values, and of quarters, that count as agreeing with the paper.
    pub(crate) between: [f64; 2],
    pub(crate) quarters: Option<[usize; 2]>,
    /// For a figure that the model does not reproduce, what users are told.
    pub(crate) difference: Option<String>,
}

/// Which value of a response a published figure is.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum FigureStatistic {
    Impact,
    Peak,
    Trough,
    /// Whichever of the peak and the trough is further from zero.
    Largest,
    /// The last value before the sign first changes.
    Spell,
    /// The value after ten years.
    Last,
}

impl PublishedFigure {
    /// Whether the paper gives a size. A range that ends at zero checks only a sign, and perhaps its
    /// timing.
    pub(crate) fn is_size(&self) -> bool {
        !self.between.contains(&0.0) && !matches!(self.read, FigureStatistic::Spell)
    }
}

impl Card {
    pub(crate) fn parse(source: &SourceFile) -> Result<Self> {
        source.toml()
    }

    /// Whether the file is read as it would be with no card: by its own commands, and in its own units.
    pub(super) fn is_bare(&self) -> bool {
        self.bare == Some(true)
    }

    pub(crate) fn figures(&self) -> impl Iterator<Item = &PublishedFigure> {
        self.published.iter().flatten().map(Spanned::get_ref)
    }

    /// This card, with whatever it leaves out taken from `base`.
    pub(super) fn inheriting(self, base: Self) -> Self {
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
            missing_shocks: self.missing_shocks.or(base.missing_shocks),
            parameters: self.parameters.or(base.parameters),
            limits: self.limits.or(base.limits),
            map: self.map.or(base.map),
            groups: self.groups.or(base.groups),
            statistics: self.statistics.or(base.statistics),
            tables: self.tables.or(base.tables),
            fit: self.fit.or(base.fit),
            estimation: self.estimation.or(base.estimation),
            steps: self.steps,
            var: self.var.or(base.var),
            curves: self.curves.or(base.curves),
            curve_diagrams: self.curve_diagrams.or(base.curve_diagrams),
            variant: self.variant,
            compare: self.compare,
            compare_as: self.compare_as.or(base.compare_as),
            zero_bound: self.zero_bound.or(base.zero_bound),
            counterpart: self.counterpart.or(base.counterpart),
            what_if: self.what_if,
            foresight: self.foresight.or(base.foresight),
        }
    }
}

/// The files that a card's fields were written in: its own, and that of the card that it extends.
#[derive(Clone, Copy)]
pub(super) struct CardSources<'a> {
    /// The card without the fields that it inherits.
    pub(super) own: &'a Card,
    pub(super) card: &'a SourceFile,
    pub(super) base: &'a SourceFile,
}

impl<'a> CardSources<'a> {
    /// The file that a field was written in, given that field of `own`.
    pub(super) fn of<T>(self, field: &Option<T>) -> &'a SourceFile {
        if field.is_some() { self.card } else { self.base }
    }
}
