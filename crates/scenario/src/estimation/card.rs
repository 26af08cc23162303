//! The `[estimation]` part of a card, as it is written.

use std::collections::BTreeMap;

use midlun_data::{Quarter, Step};
use midlun_estimate::Shape;
use serde::Deserialize;
use toml::Spanned;

use super::plan::Role;
use crate::source::Placed;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedEstimation {
    /// The paper's span.
    pub(super) from: Spanned<Quarter>,
    pub(super) to: Quarter,
    /// What each raw series is, in words.
    #[serde(default)]
    pub(super) columns: BTreeMap<String, String>,
    pub(super) observables: Vec<NamedObservable>,
    #[serde(default)]
    pub(super) priors: Vec<NamedPriors>,
    /// In place of priors.
    pub(super) least_squares: Option<NamedLeastSquares>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedLeastSquares {
    /// The first quarter that is fitted, and the first of the simulation within the sample.
    pub(super) from: Quarter,
    pub(super) replay: Quarter,
    /// By exogenous variable: `constant`, `trend`, or the quarter in which it is 1.
    #[serde(default)]
    pub(super) calendar: BTreeMap<Placed, Placed>,
}

impl NamedEstimation {
    /// Each prior's parameter, and a value that the prior allows.
    pub(crate) fn centres(&self) -> impl Iterator<Item = (&Placed, f64)> {
        self.priors.iter().flat_map(|it| &it.parameters).map(|it| {
            let middle = it.range.map(|[low, high]| 0.5 * (low + high));
            (&it.name, it.mean.or(it.mode).or(middle).filter(|it| it.is_finite()).unwrap_or(0.0))
        })
    }

    /// The steps that the card gives this observable.
    pub(crate) fn steps_of(&self, name: &str) -> &[Step] {
        self.observables.iter().find(|it| it.name.get_ref() == name).map_or(&[], |it| &it.steps)
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedObservable {
    pub(super) name: Placed,
    pub(super) label: String,
    /// In the model's variables. By default, its name.
    pub(super) formula: Option<Placed>,
    /// Raw series, with `*` or `/` between them.
    pub(super) series: Option<Placed>,
    /// In place of those, an earlier observable, whose change over a year this is.
    pub(super) change_of: Option<Placed>,
    #[serde(default)]
    pub(super) steps: Vec<Step>,
    #[serde(default)]
    pub(super) foreign: bool,
    /// The shock that puts it where the data or a forecast's conditions have it.
    pub(super) lever: Option<Placed>,
    #[serde(default)]
    pub(super) role: Role,
    /// Whether it is the exponential of its formula.
    #[serde(default)]
    pub(super) exponential: bool,
    /// Where a simulated sample starts from.
    pub(super) start: Option<f64>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedPriors {
    #[serde(default)]
    pub(super) heading: String,
    pub(super) parameters: Vec<NamedPrior>,
}

/// A uniform one may have a `range` in place of a mean and a standard deviation, and a t has a mode and a scale.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedPrior {
    pub(super) name: Placed,
    /// By default, its slider's.
    pub(super) label: Option<String>,
    pub(super) shape: Shape,
    pub(super) mean: Option<f64>,
    pub(super) sd: Option<f64>,
    pub(super) mode: Option<f64>,
    pub(super) scale: Option<f64>,
    pub(super) range: Option<[f64; 2]>,
    pub(super) published: Option<[f64; 3]>,
}
