//! A model with hidden states, which a Kalman filter lays over a sample.

use std::collections::BTreeMap;

use midlun_estimate::{Filter, Normal, Observations, quantile, simulate};
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{StateSpace, Template};
use midlun_words::Phrase;

use super::outlook::{CHANCES, Forecast, History};
use super::plan::{Plan, Unknown};
use super::sample::Sample;
use crate::definition::Definition;
use crate::error::{Error, Result};

/// Each method takes the values of the plan's unknowns.
#[derive(Clone)]
pub(super) struct Filtered {
    file: ModFile,
    /// Each unknown's place among the parameters.
    places: Vec<usize>,
    template: Template,
}

impl Filtered {
    pub(super) fn new(definition: &Definition, places: Vec<usize>) -> Result<Self> {
        let (plan, file) = (definition.plan()?, definition.file.clone());
        // At values with no pattern, a slope is zero only if it always is.
        let odd = |(&at, it): (&usize, &Unknown)| {
            (at, it.prior.mean * 0.9973 + 1.37e-5 * (at + 1) as f64)
        };
        let values = file
            .calibrate(&places.iter().zip(&plan.unknowns).map(odd).collect())
            .map_err(|it| definition.fault(&it))?;
        let measures: Vec<&str> = plan.observables.iter().map(|it| &*it.formula).collect();
        let formulas =
            Formula::tunable(&file, &values, &measures).map_err(|it| definition.fault(&it))?;
        let template = Template::new(formulas, file.equations.len())
            .map_err(|error| Error::File(format!("{}: {error}", definition.source.name)))?;
        Ok(Self { file, places, template })
    }

    pub(super) fn likelihood(&mut self, values: &[f64], data: &Observations) -> Option<f64> {
        Filter::new(&self.solve(values)?)?.run(data)
    }

    /// The observables, by quarter.
    pub(super) fn simulate(
        &mut self,
        values: &[f64],
        seed: u64,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        Ok(simulate(&self.solve(values).ok_or_else(unstable)?, seed, quarters))
    }

    pub(super) fn history(
        &mut self,
        values: &[f64],
        plan: &Plan,
        sample: &Sample,
    ) -> Result<History> {
        let model = self.solve(values).ok_or_else(unstable)?;
        let smoothed = Filter::new(&model)
            .and_then(|it| it.smooth(&sample.deviations()))
            .ok_or_else(unstable)?;
        let groups = plan.groups.iter();
        let parts =
            groups.map(|it| smoothed.replay(&model, false, |at| it.shocks.contains(&at))).collect();
        let initial = smoothed.replay(&model, true, |_| false);
        Ok(History { means: sample.means(), initial, parts, shocks: smoothed.shocks })
    }

    pub(super) fn fan(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
        quarters: usize,
    ) -> Result<Forecast> {
        let parts = self.predict(draws, sample, quarters)?;
        let by_series = |quarter: &Vec<Vec<Normal>>| {
            quarter
                .iter()
                .map(|it| CHANCES.map(|chance| quantile(it, f64::from(chance) / 100.0)))
                .collect()
        };
        Ok(Forecast {
            known: sample.values.len(),
            means: means(&parts),
            quantiles: parts.iter().map(by_series).collect(),
        })
    }

    /// The fan's means alone.
    pub(super) fn middle(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        Ok(means(&self.predict(draws, sample, quarters)?))
    }

    /// By quarter, then by observable, then by draw.
    fn predict(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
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

    fn solve(&mut self, values: &[f64]) -> Option<StateSpace> {
        let overrides: BTreeMap<usize, f64> =
            self.places.iter().copied().zip(values.iter().copied()).collect();
        self.template.solve(&self.file.calibrate(&overrides).ok()?)
    }
}

/// Over the draws.
fn means(parts: &[Vec<Vec<Normal>>]) -> Vec<Vec<f64>> {
    let mean =
        |draws: &Vec<Normal>| draws.iter().map(|it| it.mean).sum::<f64>() / draws.len() as f64;
    parts.iter().map(|quarter| quarter.iter().map(mean).collect()).collect()
}

fn unstable() -> Error {
    Phrase::new("estimate-unstable").into()
}
