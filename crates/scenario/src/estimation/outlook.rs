//! What an estimated model makes of a sample: which shocks drove it, and where it goes next.

use std::collections::BTreeMap;

use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::backward::{Backward, Tuned};
use super::conditional::Conditions;
use super::estimates::Estimates;
use super::estimator::{Estimator, Kind};
use super::sample::Sample;
use crate::error::Result;
use crate::var::{Points, Var};

/// In per cent, the chances of falling below each of a forecast's quantiles.
pub const CHANCES: [u8; 7] = [5, 15, 25, 50, 75, 85, 95];
pub const DEFAULT_AHEAD: usize = 12;
pub const MAX_AHEAD: usize = 40;

/// In the model's units. An observable is its mean, plus what is left of the start, plus its parts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub means: Vec<f64>,
    /// By quarter, then by observable.
    pub initial: Vec<Vec<f64>>,
    /// The same, for each of the plan's groups of shocks.
    pub parts: Vec<Vec<Vec<f64>>>,
    /// By quarter, then by exogenous variable, in standard deviations.
    pub shocks: Vec<Vec<f64>>,
}

/// In the model's units, by quarter after those that were known, then by observable.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// How many of the sample's quarters it was made from.
    pub known: usize,
    pub means: Vec<Vec<f64>>,
    /// One for each of [`CHANCES`].
    pub quantiles: Vec<Vec<[f64; CHANCES.len()]>>,
}

impl History {
    /// The data where there are any, and otherwise the model's estimate of them.
    pub fn total(&self, quarter: usize, observable: usize) -> f64 {
        let parts = self.parts.iter().chain([&self.initial]).map(|it| it[quarter][observable]);
        self.means[observable] + parts.sum::<f64>()
    }
}

impl Estimator {
    /// At the posterior mean, or with no `estimates` at the model's own values.
    pub fn history(&mut self, sample: &Sample, estimates: Option<&Estimates>) -> Result<History> {
        let values = self.filled(estimates, Points::Centre)?;
        match &mut self.kind {
            Kind::Filtered(filtered) => filtered.history(&values[0], &self.plan, sample),
            Kind::Backward(backward, var) => {
                let models = backward.models(var.as_deref(), sample, estimates, Points::Centre)?;
                backward.history(&models[0], sample)
            }
        }
    }

    /// With no `estimates`, the parameters are the model's own, and only the shocks are uncertain.
    pub fn forecast(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
        quarters: usize,
    ) -> Result<Forecast> {
        self.forecast_if(sample, estimates, quarters, &Conditions::default())
    }

    /// The same, under `conditions`.
    pub fn forecast_if(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
        quarters: usize,
        conditions: &Conditions,
    ) -> Result<Forecast> {
        let draws = self.filled(estimates, Points::Draws)?;
        match &mut self.kind {
            Kind::Filtered(_) if conditions.is_replay || !conditions.given.is_empty() => {
                Err(Phrase::new("forecast-unconditional").text("model", &self.plan.model).into())
            }
            Kind::Filtered(filtered) => {
                let known = conditions.known(sample, 1)?;
                filtered.fan(&draws, &sample.until(sample.from + (known as i32 - 1)), quarters)
            }
            Kind::Backward(backward, var) => {
                let course = backward.course(sample, conditions, quarters)?;
                let models = backward.models(var.as_deref(), sample, estimates, Points::Draws)?;
                course.fan(&models, &backward.track(&models[0], sample)?)
            }
        }
    }

    /// Values of every unknown: those of `estimates`, with the model's own for what they lack.
    pub(super) fn filled(
        &self,
        estimates: Option<&Estimates>,
        points: Points,
    ) -> Result<Vec<Vec<f64>>> {
        let Some(estimates) = estimates else { return Ok(vec![self.own.clone()]) };
        estimates.check(&self.plan)?;
        estimates.rows(&self.plan, points, &self.own)
    }
}

impl Backward {
    /// There is at least one. A VAR's come from `estimates`, and another model is rebased to `sample`.
    pub(super) fn models(
        &self,
        var: Option<&Var>,
        sample: &Sample,
        estimates: Option<&Estimates>,
        points: Points,
    ) -> Result<Vec<Tuned>> {
        let all = match (var, estimates) {
            (Some(var), Some(estimates)) => var.points(&self.plan, estimates, points)?,
            (Some(_), None) => vec![BTreeMap::new()],
            (None, _) => vec![self.rebased(sample)?],
        };
        all.iter().map(|overrides| self.tuned(overrides)).collect()
    }
}
