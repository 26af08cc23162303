//! The `[estimation]` part of a card, as it is written.

use std::collections::BTreeMap;

use midlun_data::{Quarter, Step};
use midlun_estimate::Shape;
use serde::Deserialize;
use toml::Spanned;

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
    pub(super) priors: Vec<NamedPriors>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedObservable {
    pub(super) name: Placed,
    pub(super) label: String,
    /// In the model's variables. By default, its name.
    pub(super) formula: Option<Placed>,
    /// Raw series, with `*` or `/` between them.
    pub(super) series: Placed,
    #[serde(default)]
    pub(super) steps: Vec<Step>,
    #[serde(default)]
    pub(super) foreign: bool,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedPriors {
    #[serde(default)]
    pub(super) heading: String,
    pub(super) parameters: Vec<NamedPrior>,
}

/// A uniform one may have a `range` in place of a mean and a standard deviation.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedPrior {
    pub(super) name: Placed,
    /// By default, its slider's.
    pub(super) label: Option<String>,
    pub(super) shape: Shape,
    pub(super) mean: Option<f64>,
    pub(super) sd: Option<f64>,
    pub(super) range: Option<[f64; 2]>,
    pub(super) published: Option<[f64; 3]>,
}
