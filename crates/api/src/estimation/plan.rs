//! How a model is estimated: on which series, by what method, and from what priors.

use std::collections::BTreeMap;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::evaluation::FORECASTERS;
use super::prior::Prior;
use super::prior_changes::{self, PriorChanges};
use crate::diagnostic::{Diagnostic, Result, find};
use crate::model::ShockGroup;
use crate::series::{Quarter, Transformation};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EstimationPlan {
    pub model: String,
    pub title: String,
    /// The shock that the Lab opens with.
    pub first_shock: Option<String>,
    /// The first and the last quarter of the paper's sample.
    pub from: Quarter,
    pub to: Quarter,
    pub observables: Vec<Observable>,
    /// Each raw series that the observables are made from, and what it is in words.
    pub columns: BTreeMap<String, String>,
    pub parameters: Vec<EstimatedParameter>,
    /// The names of the exogenous variables.
    pub shocks: Vec<String>,
    pub groups: Vec<ShockGroup>,
    pub method: Method,
    /// The weights of a VAR's priors on its lags, impacts and long run, by name.
    pub weights: BTreeMap<String, f64>,
    /// How the plan's priors differ from the card's.
    pub changes: PriorChanges,
    /// `None` unless the plan comes from a file's own `estimated_params`, in place of a card. There is
    /// then no paper, and `from` and `to` give only the span of a simulated sample.
    pub file_sample: Option<FileSample>,
}

/// The rows of a table that a file's own `estimation` asks for, and the notes on that estimation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileSample {
    /// The first row, counted from 1, and the number of rows.
    pub first_obs: Option<usize>,
    pub nobs: Option<usize>,
    pub notes: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    /// Metropolis chains over the likelihood from a Kalman filter.
    Filter,
    /// Baumeister and Hamilton's sampler.
    Var { lags: usize },
    /// Least squares, one equation at a time.
    LeastSquares,
}

/// How an observable is shown and used, besides being fitted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    #[default]
    Shown,
    /// A forecast offers to set the observable's path, as it does for a foreign series.
    Policy,
    /// The observable is charted only if it is asked for.
    Hidden,
    /// The observable is hidden, and the model does not explain it.
    Exogenous,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Observable {
    pub name: String,
    pub label: String,
    /// The measurement equation: the observable in the model's variables.
    pub formula: String,
    /// The raw series that are multiplied to make the observable, and whether each divides instead.
    pub factors: Vec<(String, bool)>,
    pub steps: Vec<Transformation>,
    /// Whether the series is foreign, so that a rival forecaster may take it as given.
    pub is_foreign: bool,
    pub role: Role,
    /// The index of the observable whose change over a year this one is.
    pub change_of: Option<usize>,
    /// The index of the exogenous variable that is moved to put the observable on a path.
    pub instrument: Option<usize>,
    /// Whether the observable is the exponential of its formula.
    pub is_exponential: bool,
    /// The value that a simulated sample starts from.
    pub start: Option<f64>,
    /// Whether the observable is measured from a trend.
    pub is_gap: bool,
    /// Whether the data and the results are in the model's own units, and not in per cent.
    pub is_in_own_units: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EstimatedParameter {
    pub name: String,
    pub label: String,
    pub heading: String,
    pub prior: Prior,
    /// The paper's posterior mean, and the two ends of its interval. They never enter a result.
    pub published: Option<[f64; 3]>,
}

impl EstimationPlan {
    pub fn priors(&self) -> Vec<Prior> {
        self.parameters.iter().map(|parameter| parameter.prior).collect()
    }

    /// A copy of the plan in which these priors replace the card's.
    pub fn with_priors(&self, changes: &PriorChanges) -> Result<Self> {
        prior_changes::apply(self, changes)
    }

    /// Fails with the rule that these `numbers` would break, as the prior with this name.
    pub fn check_prior(&self, name: &str, numbers: &[f64]) -> Result<(), Phrase> {
        prior_changes::replace(&mut self.clone(), name, numbers)
    }

    /// The present numbers of the prior with this name, as [`Self::with_priors`] takes them.
    pub fn prior_numbers(&self, name: &str) -> Vec<f64> {
        if let Some(changed) = self.changes.get(name) {
            return changed.clone();
        }
        match self.parameters.iter().find(|parameter| parameter.name == name) {
            Some(parameter) => vec![parameter.prior.mean, parameter.prior.spread],
            None => Vec::from_iter(self.weights.get(name).copied()),
        }
    }

    /// What to say about results that come from the model's own parameter values.
    pub fn without_estimates(&self) -> Phrase {
        Phrase::new(match self.method {
            Method::LeastSquares => "estimated-on.rebased",
            Method::Filter | Method::Var { .. } => "estimated-on.nothing",
        })
    }

    /// The observables that are charted, with their indices.
    pub fn shown(&self) -> impl Iterator<Item = (usize, &Observable)> {
        let all = self.observables.iter().enumerate();
        all.filter(|(_, it)| matches!(it.role, Role::Shown | Role::Policy))
    }

    /// The charted observables whose paths a forecast offers to set.
    pub fn conditionable(&self) -> impl Iterator<Item = (usize, &Observable)> {
        self.shown()
            .filter(|(_, it)| it.instrument.is_some() && (it.is_foreign || it.role == Role::Policy))
    }

    /// The indices of these observables, or of all that are charted if none is named.
    pub fn observable_indices(&self, typed: &[String]) -> Result<Vec<usize>> {
        let names = || self.observables.iter().map(|it| &*it.name);
        match typed {
            [] => Ok(self.shown().map(|(at, _)| at).collect()),
            _ => typed.iter().map(|typed| find("observed series", typed, names())).collect(),
        }
    }

    /// The names of the forecasters in an evaluation. The model comes first, and no change last.
    pub fn forecasters(&self) -> [&'static str; FORECASTERS.len()] {
        match self.method {
            Method::Filter => FORECASTERS,
            Method::Var { .. } => ["model", "var", "varx", "naive"],
            Method::LeastSquares => ["model", "conditional", "var", "naive"],
        }
    }
}

impl Method {
    /// The ending of the ids of the messages about this method.
    pub fn name(self) -> &'static str {
        match self {
            Self::Filter => "filter",
            Self::Var { .. } => "var",
            Self::LeastSquares => "least-squares",
        }
    }
}

impl Observable {
    /// Whether the observable is a change or an interest rate, and so is measured per quarter.
    pub fn is_rate(&self) -> bool {
        use Transformation::{Difference, QuarterlyRate};
        self.steps.iter().any(|step| matches!(step, Difference | QuarterlyRate))
    }

    /// Whether the observable is a change, or a distance from a trend or a mean.
    pub fn is_stripped_of_level(&self) -> bool {
        use Transformation::{AnnualDifference, Difference, HpCycle};
        let mut steps = self.steps.iter();
        steps.any(|it| it.removes_mean() || matches!(it, Difference | AnnualDifference | HpCycle))
    }

    /// Whether the observable is the logarithm of a level, and so moves with the base of an index.
    pub fn depends_on_base(&self) -> bool {
        self.steps.contains(&Transformation::Log) && !self.is_stripped_of_level()
    }

    /// The factor from the model's units to per cent, with a rate per year or per quarter.
    pub fn scale(&self, is_annual: bool) -> f64 {
        match self.is_rate() {
            _ if self.is_in_own_units => 1.0,
            true if is_annual => 400.0,
            _ => 100.0,
        }
    }

    pub fn unit(&self, is_annual: bool) -> Phrase {
        Phrase::new(match (self.is_rate(), is_annual) {
            _ if self.is_in_own_units => "observed-unit.own",
            (true, true) => "observed-unit.annual",
            (true, false) => "observed-unit.quarterly",
            (false, _) if self.is_gap => "observed-unit",
            (false, _) => "observed-unit.plain",
        })
    }
}
