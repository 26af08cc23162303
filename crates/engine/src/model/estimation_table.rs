//! The `[estimation]` table of a card, as it is written. docs/cards.md is the contract.

use std::collections::BTreeMap;

use midlun_api::SpannedText;
use midlun_api::estimation::{PriorShape, Role};
use midlun_api::series::{Quarter, Transformation};
use serde::Deserialize;
use toml::Spanned;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct EstimationTable {
    /// The first and the last quarter of the paper's sample.
    pub(super) from: Spanned<Quarter>,
    pub(super) to: Quarter,
    /// What each raw series is, in words.
    #[serde(default)]
    pub(super) columns: BTreeMap<String, String>,
    pub(super) observables: Vec<ObservableTable>,
    #[serde(default)]
    pub(super) priors: Vec<PriorGroupTable>,
    /// A card has this in place of priors.
    pub(crate) least_squares: Option<LeastSquaresTable>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LeastSquaresTable {
    /// The first quarter that is fitted.
    pub(crate) from: Quarter,
    /// The first quarter of the simulation within the sample.
    pub(crate) replay: Quarter,
    /// For each deterministic exogenous variable: `constant`, `trend`, or the quarter in which it is 1.
    #[serde(default)]
    pub(crate) calendar: BTreeMap<SpannedText, SpannedText>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ObservableTable {
    pub(super) name: SpannedText,
    pub(super) label: String,
    /// The observable in the model's variables. By default it is the variable of the same name.
    pub(super) formula: Option<SpannedText>,
    /// The names of raw series, with `*` or `/` between them.
    pub(super) series: Option<SpannedText>,
    /// In place of `series`, an earlier observable whose change over a year this one is.
    pub(super) change_of: Option<SpannedText>,
    #[serde(default)]
    pub(super) steps: Vec<Transformation>,
    #[serde(default)]
    pub(super) foreign: bool,
    /// The shock that puts the observable where the data or a forecast's conditions have it.
    #[serde(rename = "lever")]
    pub(super) instrument: Option<SpannedText>,
    #[serde(default)]
    pub(super) role: Role,
    /// Whether the observable is the exponential of its formula.
    #[serde(default)]
    pub(super) exponential: bool,
    /// The value that a simulated sample starts from.
    pub(super) start: Option<f64>,
}

/// Priors that are listed under one heading.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PriorGroupTable {
    #[serde(default)]
    pub(super) heading: String,
    pub(super) parameters: Vec<PriorTable>,
}

/// Most priors have a `mean` and an `sd`. A uniform one may have a `range` instead, and Student's t has
/// a `mode` and a `scale`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PriorTable {
    pub(super) name: SpannedText,
    /// By default, the label of the parameter's slider.
    pub(super) label: Option<String>,
    pub(super) shape: PriorShape,
    pub(super) mean: Option<f64>,
    pub(super) sd: Option<f64>,
    pub(super) mode: Option<f64>,
    pub(super) scale: Option<f64>,
    pub(super) range: Option<[f64; 2]>,
    pub(super) published: Option<[f64; 3]>,
}

impl EstimationTable {
    /// Each prior's parameter, and a value that the prior allows.
    pub(super) fn prior_centres(&self) -> impl Iterator<Item = (&SpannedText, f64)> {
        self.priors.iter().flat_map(|group| &group.parameters).map(|prior| {
            let midpoint = prior.range.map(|[low, high]| 0.5 * (low + high));
            let centre = prior.mean.or(prior.mode).or(midpoint);
            (&prior.name, centre.filter(|it| it.is_finite()).unwrap_or(0.0))
        })
    }

    /// The transformations of the observable with this name.
    pub(super) fn steps_of(&self, name: &str) -> &[Transformation] {
        self.observables.iter().find(|it| it.name.get_ref() == name).map_or(&[], |it| &it.steps)
    }
}
