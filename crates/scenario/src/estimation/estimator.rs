//! A model that can be solved for any values of its unknowns, and the steps of estimating those.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_estimate::{Chain, Climb, Draws, Peak, Posterior};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::backward::Backward;
use super::estimates::Estimates;
use super::filtered::Filtered;
use super::plan::{Method, Plan};
use super::priors::PriorChanges;
use super::sample::Sample;
use crate::definition::Definition;
use crate::error::Result;
use crate::fit::Fitted;
use crate::spreadsheet::{self, Field};
use crate::var::Var;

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
    /// The model's own value for each unknown.
    pub(super) own: Vec<f64>,
    pub(super) kind: Kind,
}

#[derive(Clone)]
pub(super) enum Kind {
    Filtered(Box<Filtered>),
    /// With no VAR, its coefficients come from least squares.
    Backward(Box<Backward>, Option<Box<Var>>),
}

impl Definition {
    pub fn estimator(&self) -> Result<Estimator> {
        let plan = self.plan()?.clone();
        let place = |name: &String| self.menu.parameters.iter().position(|it| it == name);
        let places: Vec<usize> = plan.unknowns.iter().filter_map(|it| place(&it.name)).collect();
        let own = places
            .iter()
            .zip(&plan.unknowns)
            .map(|(&at, it)| self.values.parameters[at].unwrap_or(it.prior.mean))
            .collect();
        let kind = match plan.method {
            Method::Filter => Kind::Filtered(Filtered::new(self, places)?.into()),
            _ => Kind::Backward(Backward::new(self)?.into(), self.var.clone().map(Box::new)),
        };
        Ok(Estimator { plan, own, kind })
    }
}

impl Estimator {
    pub fn plan(&self) -> &Plan {
        &self.plan
    }

    /// The same, with these priors in place of its own.
    pub fn believing(self, changes: &PriorChanges) -> Result<Self> {
        Ok(Self { plan: self.plan.believing(changes)?, ..self })
    }

    /// The model's own values of the unknowns.
    pub fn own_values(&self) -> &[f64] {
        &self.own
    }

    /// A CSV file of the observables over the paper's span, in per cent, from the model at its own values.
    pub fn simulate(&mut self, seed: u32) -> Result<String> {
        let values = match &mut self.kind {
            Kind::Filtered(it) => {
                it.simulate(&self.own, seed.into(), (self.plan.to - self.plan.from + 1) as usize)?
            }
            Kind::Backward(it, _) => it.simulate(&it.tuned(&BTreeMap::new())?, seed.into())?,
        };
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

    /// The least squares of a model that has coefficients marked `estimated`.
    pub fn fit(&self, sample: &Sample) -> Result<Vec<Fitted>> {
        match &self.kind {
            Kind::Backward(backward, None) => backward.fit(sample),
            _ => Err(Phrase::new("no-fit").text("model", &self.plan.model).into()),
        }
    }

    /// The log likelihood of `sample` at these values of the unknowns. A VAR's has its priors on impacts in it.
    pub fn likelihood(&mut self, sample: &Sample, values: &[f64]) -> Option<f64> {
        self.with_posterior(sample, |posterior| (posterior.likelihood)(values))
    }

    /// `start` is below [`CHAINS`].
    pub fn climb(&mut self, sample: &Sample, start: u32) -> Option<Climb> {
        self.with_posterior(sample, |posterior| Climb::new(posterior, start.into()))
    }

    /// The top of the highest of `climbs`.
    pub fn peak(&mut self, sample: &Sample, climbs: &[Option<Climb>]) -> Result<Peak> {
        let highest = self.highest(climbs)?;
        Ok(self.with_posterior(sample, |posterior| highest.peak(posterior)))
    }

    /// `number` is below [`CHAINS`].
    pub fn chain(&mut self, sample: &Sample, peak: &Peak, effort: Effort, number: u32) -> Chain {
        self.with_posterior(sample, |it| Chain::new(it, peak, effort.seed, number, effort.draws))
    }

    pub fn advance(&mut self, sample: &Sample, chain: &mut Chain, steps: usize) -> Draws {
        self.with_posterior(sample, |posterior| chain.advance(posterior, steps))
    }

    /// `chains` are finished, and in the order of their numbers.
    pub fn conclude(
        &mut self,
        sample: &Sample,
        effort: Effort,
        peak: &Peak,
        chains: &[Draws],
    ) -> Estimates {
        let estimates = Estimates::new(&self.plan, sample, effort, peak, chains);
        let history =
            matches!(self.kind, Kind::Backward(..)).then(|| self.history(sample, Some(&estimates)));
        let story = match (&self.kind, history) {
            (Kind::Backward(_, Some(var)), Some(Ok(history))) => {
                var.story(&self.plan, sample, &history)
            }
            _ => None,
        };
        let height = estimates.products.as_ref().and_then(|_| self.likelihood(sample, &peak.mode));
        Estimates { height, story, ..estimates }
    }

    pub(super) fn with_posterior<T>(
        &mut self,
        sample: &Sample,
        work: impl FnOnce(&mut Posterior) -> T,
    ) -> T {
        let (priors, plan) = (self.plan.priors(), &self.plan);
        let work = |likelihood: &mut dyn FnMut(&[f64]) -> Option<f64>| {
            work(&mut Posterior { priors: &priors, likelihood })
        };
        match &mut self.kind {
            Kind::Filtered(filtered) => {
                let data = sample.deviations();
                work(&mut |values| filtered.likelihood(values, &data))
            }
            Kind::Backward(_, var) => {
                let mut belief =
                    var.as_ref().and_then(|var| var.given(&sample.products(plan)?, &plan.weights));
                work(&mut |values| belief.as_mut()?.log_density(values))
            }
        }
    }

    pub(super) fn highest<'a>(&self, climbs: &'a [Option<Climb>]) -> Result<&'a Climb> {
        let best = climbs.iter().flatten().max_by(|one, other| one.height.total_cmp(&other.height));
        let id = if self.plan.method == Method::Filter {
            "estimate-no-start"
        } else {
            "estimate-no-start.var"
        };
        best.ok_or_else(|| Phrase::new(id).into())
    }
}
