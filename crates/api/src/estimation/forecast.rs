//! What an estimated model makes of a sample: which shocks drove it, and where it goes next.

use std::collections::BTreeMap;

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use super::plan::EstimationPlan;
use crate::diagnostic::{Result, find};
use crate::series::Quarter;
use crate::text::number_list::print_rates;

/// The percentiles that a forecast's fan is drawn from.
pub const PERCENTILES: [u8; 7] = [5, 15, 25, 50, 75, 85, 95];
/// How many quarters are forecast by default, and at most.
pub const DEFAULT_AHEAD: usize = 12;
pub const MAX_AHEAD: usize = 40;
/// Among a forecast's conditions, this name stands for every foreign series.
pub const ALL_FOREIGN: &str = "foreign";

/// Each observable, in the model's units, as the sum of its mean, the effect of the initial state,
/// and the effect of each group of shocks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockDecomposition {
    pub means: Vec<f64>,
    /// The effect of the initial state, by quarter and then by observable.
    pub initial: Vec<Vec<f64>>,
    /// The effect of each of the plan's groups of shocks, by quarter and then by observable.
    pub parts: Vec<Vec<Vec<f64>>>,
    /// The shocks in standard deviations, by quarter and then by exogenous variable.
    pub shocks: Vec<Vec<f64>>,
}

/// A forecast in the model's units, by quarter ahead and then by observable.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// How many of the sample's quarters the forecast was made from.
    pub known: usize,
    pub means: Vec<Vec<f64>>,
    /// A value for each of [`PERCENTILES`].
    pub quantiles: Vec<Vec<[f64; PERCENTILES.len()]>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ForecastConditions {
    /// The last quarter that the forecast knows. By default it is the sample's last.
    pub origin: Option<Quarter>,
    /// The paths that observables must follow, in the model's units. A path's last value then holds.
    /// An empty path follows the data for as long as they last.
    pub given: BTreeMap<String, Vec<f64>>,
    /// Whether this is a simulation within the sample. Such a simulation runs to the sample's end,
    /// with the dummies and the exogenous series as they were.
    pub is_replay: bool,
}

impl ShockDecomposition {
    /// The observable's data where there are any, and otherwise the model's estimate of them.
    pub fn total(&self, quarter: usize, observable: usize) -> f64 {
        let parts = self.parts.iter().chain([&self.initial]).map(|it| it[quarter][observable]);
        self.means[observable] + parts.sum::<f64>()
    }
}

impl ForecastConditions {
    /// The conditions under which every foreign or exogenous series turns out as it did.
    pub fn hindsight(origin: Quarter) -> Self {
        let given = [(ALL_FOREIGN.to_owned(), Vec::new())].into();
        Self { origin: Some(origin), given, is_replay: false }
    }

    /// Adds `paths` as a user types them: in per cent, with rates per year if `is_annual`.
    pub fn with_paths(
        mut self,
        plan: &EstimationPlan,
        paths: &[(String, Vec<f64>)],
        is_annual: bool,
    ) -> Result<Self> {
        for (typed, path) in paths {
            let names = plan.observables.iter().map(|it| &*it.name).chain([ALL_FOREIGN]);
            let (name, scale) = match plan.observables.get(find("observed series", typed, names)?) {
                Some(observable) => (&*observable.name, observable.scale(is_annual)),
                None => (ALL_FOREIGN, 1.0),
            };
            let path = path.iter().map(|value| value / scale).collect();
            if self.given.insert(name.to_owned(), path).is_some() {
                return Err(Phrase::new("two-values").text("name", name).into());
            }
        }
        Ok(self)
    }

    /// What a reader must be told about each series whose path is given. Its values are in the units
    /// that [`Self::with_paths`] takes.
    pub fn notes(&self, plan: &EstimationPlan, is_annual: bool, words: &Words) -> Vec<Phrase> {
        let note = |(name, path): (&String, &Vec<f64>)| {
            let Some(observable) = plan.observables.iter().find(|it| it.name == *name) else {
                return Phrase::new("forecast-given.foreign");
            };
            let id = if path.is_empty() { "forecast-given.data" } else { "forecast-given" };
            let values = Vec::from_iter(path.iter().map(|it| it * observable.scale(is_annual)));
            Phrase::new(id)
                .card("label", &observable.label)
                .text("path", print_rates(&values, words))
        };
        self.given.iter().map(note).collect()
    }
}
