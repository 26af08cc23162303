//! A model that can be solved for any values of its unknowns, and the steps of estimating those.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_estimate::{Chain, Climb, Draws, Filter, Peak, Posterior, simulate};
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{StateSpace, Template};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::plan::Plan;
use super::sample::Sample;
use crate::definition::Definition;
use crate::error::{Error, Result};
use crate::spreadsheet::{self, Field};

/// There are as many climbs, from different starts.
pub const CHAINS: u32 = 4;
pub const DEFAULT_DRAWS: usize = 25_000;
pub const DRAWS: RangeInclusive<usize> = 10..=1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    /// Kept in each chain, after its warm-up.
    pub draws: usize,
    pub seed: u32,
}

/// A thread needs one of its own.
#[derive(Clone)]
pub struct Estimator {
    pub(super) plan: Plan,
    file: ModFile,
    /// Each unknown's place among the parameters, and the model's own value for it.
    places: Vec<usize>,
    pub(super) own: Vec<f64>,
    template: Template,
}

impl Definition {
    pub fn estimator(&self) -> Result<Estimator> {
        let (plan, file) = (self.plan()?.clone(), self.file.clone());
        let place = |name: &String| self.menu.parameters.iter().position(|it| it == name);
        let places: Vec<usize> = plan.unknowns.iter().filter_map(|it| place(&it.name)).collect();
        let pairs = || places.iter().zip(&plan.unknowns);
        let own =
            pairs().map(|(&at, it)| self.values.parameters[at].unwrap_or(it.prior.mean)).collect();
        // At values with no pattern, a slope is zero only if it always is.
        let odd = |(&at, it): (&usize, &super::Unknown)| {
            (at, it.prior.mean * 0.9973 + 1.37e-5 * (at + 1) as f64)
        };
        let values = file.calibrate(&pairs().map(odd).collect()).map_err(|it| self.fault(&it))?;
        let measures: Vec<&str> = plan.observables.iter().map(|it| &*it.formula).collect();
        let formulas = Formula::tunable(&file, &values, &measures).map_err(|it| self.fault(&it))?;
        let template = Template::new(formulas, file.equations.len())
            .map_err(|error| Error::File(format!("{}: {error}", self.source.name)))?;
        Ok(Estimator { plan, file, places, own, template })
    }
}

impl Estimator {
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The model's own values of the unknowns.
    pub fn own_values(&self) -> &[f64] {
        &self.own
    }

    /// A CSV file of the observables over the paper's span, in per cent, from the model at its own values.
    pub fn simulate(&mut self, seed: u32) -> Result<String> {
        let model =
            self.solve(&self.own.clone()).ok_or_else(|| Phrase::new("estimate-unstable"))?;
        let values = simulate(&model, seed.into(), (self.plan.to - self.plan.from + 1) as usize);
        let dates: Vec<String> =
            (0..values.len()).map(|at| (self.plan.from + at as i32).to_string()).collect();
        let names = ["quarter"].into_iter().chain(self.plan.observables.iter().map(|it| &*it.name));
        let rows = dates.iter().zip(values).map(|(date, values)| {
            [Field::Text(date)]
                .into_iter()
                .chain(values.into_iter().map(|it| Field::Number(100.0 * it)))
                .collect()
        });
        Ok(spreadsheet::csv(
            [Vec::from_iter(names.map(Field::Text))].into_iter().chain(rows),
            false,
        ))
    }

    /// The log likelihood of `sample` at these values of the unknowns.
    pub fn likelihood(&mut self, sample: &Sample, values: &[f64]) -> Option<f64> {
        Filter::new(&self.solve(values)?)?.run(&sample.deviations())
    }

    /// `start` is below [`CHAINS`].
    pub fn climb(&mut self, sample: &Sample, start: u32) -> Option<Climb> {
        self.with_posterior(sample, |posterior| Climb::new(posterior, start.into()))
    }

    /// The top of the highest of `climbs`.
    pub fn peak(&mut self, sample: &Sample, climbs: &[Option<Climb>]) -> Result<Peak> {
        let highest = highest(climbs)?;
        Ok(self.with_posterior(sample, |posterior| highest.peak(posterior)))
    }

    /// `number` is below [`CHAINS`].
    pub fn chain(&mut self, sample: &Sample, peak: &Peak, effort: Effort, number: u32) -> Chain {
        self.with_posterior(sample, |it| Chain::new(it, peak, effort.seed, number, effort.draws))
    }

    pub fn advance(&mut self, sample: &Sample, chain: &mut Chain, steps: usize) -> Draws {
        self.with_posterior(sample, |posterior| chain.advance(posterior, steps))
    }

    pub(super) fn solve(&mut self, values: &[f64]) -> Option<StateSpace> {
        let overrides: BTreeMap<usize, f64> =
            self.places.iter().copied().zip(values.iter().copied()).collect();
        self.template.solve(&self.file.calibrate(&overrides).ok()?)
    }

    pub(super) fn with_posterior<T>(
        &mut self,
        sample: &Sample,
        work: impl FnOnce(&mut Posterior) -> T,
    ) -> T {
        let (priors, data) = (self.plan.priors(), sample.deviations());
        let mut likelihood = |values: &[f64]| Filter::new(&self.solve(values)?)?.run(&data);
        work(&mut Posterior { priors: &priors, likelihood: &mut likelihood })
    }
}

pub(super) fn highest(climbs: &[Option<Climb>]) -> Result<&Climb> {
    let best = climbs.iter().flatten().max_by(|one, other| one.height.total_cmp(&other.height));
    best.ok_or_else(|| Phrase::new("estimate-no-start").into())
}
