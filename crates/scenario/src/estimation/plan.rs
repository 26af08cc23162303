//! How a model is estimated: on which series, by what method, and from what priors.

use std::collections::BTreeMap;

use midlun_data::{Quarter, Step};
use midlun_estimate::Prior;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::priors::PriorChanges;
use crate::error::{Result, find};
use crate::menu::ShockGroup;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub model: String,
    pub title: String,
    /// The shock that the Lab opens with.
    pub first_shock: Option<String>,
    /// The paper's span.
    pub from: Quarter,
    pub to: Quarter,
    pub observables: Vec<Observable>,
    /// Each raw series that they need, and what it is in words.
    pub columns: BTreeMap<String, String>,
    pub unknowns: Vec<Unknown>,
    /// The exogenous variables, and the groups that they are in.
    pub shocks: Vec<String>,
    pub groups: Vec<ShockGroup>,
    pub method: Method,
    /// The numbers that weigh a VAR's other priors, by name.
    pub weights: BTreeMap<String, f64>,
    /// How its priors differ from the card's.
    pub changes: PriorChanges,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    /// Chains over a Kalman filter's likelihood.
    Filter,
    /// Baumeister and Hamilton's sampler.
    Var { lags: usize },
    /// One equation at a time.
    LeastSquares,
}

/// What else an observable is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    #[default]
    Shown,
    /// A forecast offers to set its path, as it does a foreign series'.
    Policy,
    /// The model needs it, but it is charted only if it is asked for.
    Hidden,
    /// The same, and the model does not explain it.
    Exogenous,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Observable {
    pub name: String,
    pub label: String,
    pub(super) formula: String,
    /// Each raw series, and whether it divides.
    pub(super) factors: Vec<(String, bool)>,
    pub(super) steps: Vec<Step>,
    /// The rival forecasts take it as given.
    pub is_foreign: bool,
    pub role: Role,
    /// The observable whose change over a year it is.
    pub(super) change_of: Option<usize>,
    /// A place among the exogenous variables.
    pub(crate) lever: Option<usize>,
    pub(super) is_exponential: bool,
    pub(super) start: Option<f64>,
    /// Whether it is measured from a trend.
    pub(super) is_gap: bool,
}

/// A parameter that is estimated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unknown {
    pub name: String,
    pub label: String,
    pub heading: String,
    pub prior: Prior,
    /// The paper's posterior mean, and the two ends of its interval. It never enters a result.
    pub published: Option<[f64; 3]>,
}

impl Method {
    /// Its own messages end in this.
    pub fn name(self) -> &'static str {
        match self {
            Self::Filter => "filter",
            Self::Var { .. } => "var",
            Self::LeastSquares => "least-squares",
        }
    }
}

impl Plan {
    pub fn priors(&self) -> Vec<Prior> {
        self.unknowns.iter().map(|it| it.prior).collect()
    }

    /// What to say of results that come from the model's own values.
    pub fn without_estimates(&self) -> Phrase {
        Phrase::new(if self.method == Method::LeastSquares {
            "estimated-on.rebased"
        } else {
            "estimated-on.nothing"
        })
    }

    /// The observables that are charted, with their places.
    pub fn shown(&self) -> impl Iterator<Item = (usize, &Observable)> {
        let all = self.observables.iter().enumerate();
        all.filter(|(_, it)| matches!(it.role, Role::Shown | Role::Policy))
    }

    /// Those of them whose paths a forecast offers to set.
    pub fn steerable(&self) -> impl Iterator<Item = (usize, &Observable)> {
        self.shown()
            .filter(|(_, it)| it.lever.is_some() && (it.is_foreign || it.role == Role::Policy))
    }

    /// The places of these observables, or of all that are shown if none is named.
    pub fn places(&self, typed: &[String]) -> Result<Vec<usize>> {
        let names = || self.observables.iter().map(|it| &*it.name);
        match typed {
            [] => Ok(self.shown().map(|(at, _)| at).collect()),
            _ => typed.iter().map(|typed| find("observed series", typed, names())).collect(),
        }
    }
}

impl Observable {
    /// Whether it is a change or an interest rate, and so is per quarter.
    pub(crate) fn is_rate(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Difference | Step::QuarterlyRate))
    }

    /// What turns the model's units into per cent, with a rate per year or per quarter.
    pub fn scale(&self, is_annual: bool) -> f64 {
        if is_annual && self.is_rate() { 400.0 } else { 100.0 }
    }

    pub fn unit(&self, is_annual: bool) -> Phrase {
        Phrase::new(match (self.is_rate(), is_annual) {
            (true, true) => "observed-unit.annual",
            (true, false) => "observed-unit.quarterly",
            (false, _) if self.is_gap => "observed-unit",
            (false, _) => "observed-unit.plain",
        })
    }
}
