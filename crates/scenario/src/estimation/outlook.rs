//! What an estimated model makes of a sample: which shocks drove it, and where it goes next.

use midlun_estimate::{Filter, Normal, quantile};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::estimates::Estimates;
use super::estimator::Estimator;
use super::sample::Sample;
use crate::error::{Error, Result};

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

/// In the model's units, by quarter after the sample, then by observable.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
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
        let values = self.filled(estimates, |it| vec![it.means()])?.remove(0);
        let model = self.solve(&values).ok_or_else(unstable)?;
        let smoothed = Filter::new(&model)
            .and_then(|it| it.smooth(&sample.deviations()))
            .ok_or_else(unstable)?;
        let groups = self.plan.groups.iter();
        let parts =
            groups.map(|it| smoothed.replay(&model, false, |at| it.shocks.contains(&at))).collect();
        let initial = smoothed.replay(&model, true, |_| false);
        Ok(History { means: sample.means(), initial, parts, shocks: smoothed.shocks })
    }

    /// With no `estimates`, the parameters are the model's own, and only the shocks are uncertain.
    pub fn forecast(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
        quarters: usize,
    ) -> Result<Forecast> {
        let draws = self.filled(estimates, |it| it.kept.clone())?;
        let parts = self.predict(sample, &draws, quarters)?;
        let by_series = |quarter: &Vec<Vec<Normal>>| {
            quarter
                .iter()
                .map(|it| CHANCES.map(|chance| quantile(it, f64::from(chance) / 100.0)))
                .collect()
        };
        Ok(Forecast { means: means(&parts), quantiles: parts.iter().map(by_series).collect() })
    }

    /// By quarter, then by observable, then by draw.
    pub(super) fn predict(
        &mut self,
        sample: &Sample,
        draws: &[Vec<f64>],
        quarters: usize,
    ) -> Result<Vec<Vec<Vec<Normal>>>> {
        let (data, means) = (sample.deviations(), sample.means());
        let mut parts = vec![vec![Vec::new(); means.len()]; quarters];
        for values in draws {
            let model = self.solve(values).ok_or_else(unstable)?;
            let mut filter = Filter::new(&model).ok_or_else(unstable)?;
            filter.run(&data).ok_or_else(unstable)?;
            for (all, own) in parts.iter_mut().zip(filter.forecast(quarters)) {
                for ((all, own), mean) in all.iter_mut().zip(own).zip(&means) {
                    all.push(Normal { mean: own.mean + mean, ..own });
                }
            }
        }
        Ok(parts)
    }

    /// Values of every unknown: the `rows` of `estimates`, with the model's own for what they lack.
    pub(super) fn filled(
        &self,
        estimates: Option<&Estimates>,
        rows: fn(&Estimates) -> Vec<Vec<f64>>,
    ) -> Result<Vec<Vec<f64>>> {
        let Some(estimates) = estimates else { return Ok(vec![self.own.clone()]) };
        estimates.check(&self.plan)?;
        let places = estimates.places(&self.plan)?;
        let fill = |row: Vec<f64>| {
            let mut values = self.own.clone();
            places.iter().zip(row).for_each(|(&at, value)| values[at] = value);
            values
        };
        Ok(rows(estimates).into_iter().map(fill).collect())
    }
}

/// Over the draws.
pub(super) fn means(parts: &[Vec<Vec<Normal>>]) -> Vec<Vec<f64>> {
    let mean =
        |draws: &Vec<Normal>| draws.iter().map(|it| it.mean).sum::<f64>() / draws.len() as f64;
    parts.iter().map(|quarter| quarter.iter().map(mean).collect()).collect()
}

fn unstable() -> Error {
    Phrase::new("estimate-unstable").into()
}
