//! Forecasts of a model with no leads, by simulation: free, or with some series on chosen paths.
//!
//! A series is put on its path by its own shock, so its equation is set aside and the rest react. Each
//! run of random shocks has a twin with the signs turned, which halves the noise in a fan.

use std::collections::BTreeMap;

use midlun_data::Quarter;
use midlun_estimate::normals;
use midlun_solve::{Goal, Track};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::backward::{Backward, Tuned, unbounded, unsolvable};
use super::outlook::{CHANCES, Forecast};
use super::plan::{Plan, Role};
use super::sample::Sample;
use crate::error::{Result, find};

/// Among the names of what is given, it stands for every foreign series.
const FOREIGN: &str = "foreign";
/// Pairs of simulations in a fan.
const PAIRS: usize = 1200;
/// No path may go further from zero, in the model's units: 1,000%.
const FURTHEST: f64 = 10.0;
const HELD: f64 = 1e-12;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Conditions {
    /// The last quarter that the forecast knows. By default, the sample's.
    pub origin: Option<Quarter>,
    /// By observable, its path in the model's units, whose last value then holds. With no values it
    /// follows the data for as long as they last.
    pub given: BTreeMap<String, Vec<f64>>,
    /// A simulation within the sample: it runs to the end, with the dummies and the exogenous series as they were.
    pub is_replay: bool,
}

/// What is simulated: the quarters after the first `known` of a sample.
pub(super) struct Course<'a> {
    backward: &'a Backward,
    known: usize,
    /// By quarter.
    steps: Vec<(Vec<f64>, Vec<Goal<'a>>)>,
}

impl Conditions {
    /// With everything abroad, and all that the model does not explain, as it turned out.
    pub(super) fn hindsight(origin: Quarter) -> Self {
        Self {
            origin: Some(origin),
            given: [(FOREIGN.to_owned(), Vec::new())].into(),
            is_replay: false,
        }
    }

    /// With these paths too, which are in per cent: for rates, per year or per quarter.
    pub fn with_printed(
        mut self,
        plan: &Plan,
        paths: &[(String, Vec<f64>)],
        is_annual: bool,
    ) -> Result<Self> {
        for (typed, path) in paths {
            let names = plan.observables.iter().map(|it| &*it.name).chain([FOREIGN]);
            let own = plan.observables.get(find("observed series", typed, names)?);
            let (name, scale) = own.map_or((FOREIGN, 1.0), |it| (&*it.name, it.scale(is_annual)));
            if self
                .given
                .insert(name.to_owned(), path.iter().map(|it| it / scale).collect())
                .is_some()
            {
                return Err(Phrase::new("two-values").text("name", name).into());
            }
        }
        Ok(self)
    }

    /// What a reader must be told of each series that is given.
    pub fn told(&self, plan: &Plan) -> Vec<Phrase> {
        let told = |(name, path): (&String, &Vec<f64>)| match plan
            .observables
            .iter()
            .find(|it| it.name == *name)
        {
            Some(own) => {
                Phrase::new(if path.is_empty() { "forecast-given.data" } else { "forecast-given" })
                    .card("label", &own.label)
            }
            None => Phrase::new("forecast-given.foreign"),
        };
        self.given.iter().map(told).collect()
    }

    /// How many quarters of `sample` a forecast knows, where it needs at least `least`.
    pub(super) fn known(&self, sample: &Sample, least: usize) -> Result<usize> {
        let (origin, first) =
            (self.origin.unwrap_or(sample.to()), sample.from + (least.max(1) as i32 - 1));
        match (first..=sample.to()).contains(&origin) {
            true => Ok((origin - sample.from + 1) as usize),
            false => Err(Phrase::new("forecast-origin")
                .text("quarter", origin)
                .text("from", first)
                .text("to", sample.to())
                .into()),
        }
    }

    /// Each path, by its observable's place.
    fn paths(&self, plan: &Plan) -> Result<BTreeMap<usize, &[f64]>> {
        let (observables, mut paths) = (&plan.observables, BTreeMap::<usize, &[f64]>::new());
        for (typed, path) in self.given.iter().filter(|(typed, _)| *typed != FOREIGN) {
            let at = find("observed series", typed, observables.iter().map(|it| &*it.name))?;
            let refuse = |id: &str| {
                let free =
                    plan.shown().filter(|(_, it)| it.lever.is_some()).map(|(_, it)| &*it.name);
                let free = format!("`{}`", Vec::from_iter(free).join("`, `"));
                Err(Phrase::new(id).text("name", &observables[at].name).text("others", free).into())
            };
            if paths.keys().any(|&it| observables[it].lever == observables[at].lever) {
                return refuse("forecast-unsteered.taken");
            }
            // A series that is not shown is a logarithm, in the base year of its data.
            let is_shown = plan.shown().any(|(own, _)| own == at);
            if observables[at].lever.is_none() || !(is_shown || path.is_empty()) {
                return refuse("forecast-unsteered");
            }
            if path.iter().any(|it| {
                !(0.0..=FURTHEST).contains(&it.abs())
                    || (observables[at].is_exponential && *it <= 0.0)
            }) {
                return refuse("forecast-unsteered.far");
            }
            paths.insert(at, path);
        }
        let abroad = self.given.get(FOREIGN);
        if abroad.is_some_and(|path| !path.is_empty()) {
            return Err(Phrase::new("forecast-unsteered.all").into());
        }
        for (at, own) in observables.iter().enumerate().filter(|(_, it)| it.change_of.is_none()) {
            let is_outside = own.role == Role::Exogenous;
            let follows = (abroad.is_some() && (own.is_foreign || is_outside))
                || (self.is_replay && is_outside);
            if follows && paths.keys().all(|&it| observables[it].lever != own.lever) {
                paths.insert(at, &[]);
            }
        }
        Ok(paths)
    }
}

impl Backward {
    /// A replay takes as many quarters as are left, whatever `quarters` is.
    pub(super) fn course(
        &self,
        sample: &Sample,
        conditions: &Conditions,
        quarters: usize,
    ) -> Result<Course<'_>> {
        let least = self.opening(sample);
        let earliest = sample.from + (least.max(1) as i32 - 1);
        let usual =
            self.replayed_from.map(|it| it + -1).filter(|it| (earliest..sample.to()).contains(it));
        let origin = conditions.origin.or(conditions.is_replay.then(|| usual.unwrap_or(earliest)));
        let known = Conditions { origin, ..Conditions::default() }.known(sample, least)?;
        let (paths, later) = (conditions.paths(&self.plan)?, &sample.values[known..]);
        if later.is_empty() && (conditions.is_replay || paths.values().any(|it| it.is_empty())) {
            return Err(Phrase::new("forecast-no-later").text("quarter", sample.to()).into());
        }
        let step = |ahead: usize| {
            let goal = |(&at, path): (&usize, &&[f64])| {
                self.goal(
                    at,
                    path.get(ahead).or(path.last()).copied().or_else(|| later.get(ahead)?[at])?,
                )
            };
            (
                self.time(sample.from + (known + ahead) as i32, conditions.is_replay),
                paths.iter().filter_map(goal).collect(),
            )
        };
        let quarters = if conditions.is_replay { later.len() } else { quarters };
        Ok(Course { backward: self, known, steps: (0..quarters).map(step).collect() })
    }
}

impl Course<'_> {
    /// `track` is the sample's. There is at least one of `models`, and each has as many simulations.
    pub(super) fn fan(&self, models: &[Tuned], track: &Track) -> Result<Forecast> {
        let (start, mut draws, mut runs) = (self.start(track), normals(1), Vec::new());
        for model in models.iter().cycle().take(PAIRS.next_multiple_of(models.len())) {
            let shocks: Vec<f64> =
                draws.by_ref().take(self.steps.len() * model.deviations.len()).collect();
            for sign in [1.0, -1.0] {
                runs.push(self.run(
                    model,
                    start.clone(),
                    &mut shocks.iter().map(|it| sign * it),
                )?);
            }
        }
        let summary = |ahead: usize, at: usize| {
            let mut values: Vec<f64> = runs.iter().map(|run| run[ahead][at]).collect();
            values.sort_unstable_by(f64::total_cmp);
            // Rounding would otherwise leave a series that is held with a fan of its own.
            if values[values.len() - 1] - values[0] < HELD {
                return (values[0], CHANCES.map(|_| values[0]));
            }
            let quantile = |chance: u8| {
                let above = values.len() * usize::from(chance) / 100;
                0.5 * (values[above - 1] + values[above])
            };
            (values.iter().sum::<f64>() / values.len() as f64, CHANCES.map(quantile))
        };
        let count = self.backward.plan.observables.len();
        let quarter =
            |ahead: usize| (0..count).map(|at| summary(ahead, at)).unzip::<_, _, Vec<_>, Vec<_>>();
        let (means, quantiles) = (0..self.steps.len()).map(quarter).unzip();
        Ok(Forecast { known: self.known, means, quantiles })
    }

    /// With no more shocks, and averaged over `models`: by quarter, then by observable.
    pub(super) fn middle(&self, models: &[Tuned], track: &Track) -> Result<Vec<Vec<f64>>> {
        let mut mean = vec![vec![0.0; self.backward.plan.observables.len()]; self.steps.len()];
        for model in models {
            let run = self.run(model, self.start(track), &mut std::iter::empty())?;
            mean.iter_mut()
                .flatten()
                .zip(run.iter().flatten())
                .for_each(|(mean, own)| *mean += own / models.len() as f64);
        }
        Ok(mean)
    }

    fn start(&self, track: &Track) -> Track {
        let mut start = track.until(self.known + 1);
        start.keep_last(self.backward.memory().max(1));
        start
    }

    fn run(
        &self,
        model: &Tuned,
        mut track: Track,
        draws: &mut dyn Iterator<Item = f64>,
    ) -> Result<Vec<Vec<f64>>> {
        let quarter = |(time, goals): &(Vec<f64>, Vec<Goal>)| {
            let shocked = time
                .iter()
                .zip(&model.deviations)
                .map(|(own, sd)| own + sd * draws.next().unwrap_or(0.0));
            model
                .recursion
                .step(&mut track, &Vec::from_iter(shocked), goals)
                .ok_or_else(unsolvable)?;
            let observed = self.backward.observe(&track, track.periods() - 1);
            observed
                .iter()
                .all(|it| (it * it).is_finite())
                .then_some(observed)
                .ok_or_else(unbounded)
        };
        self.steps.iter().map(quarter).collect()
    }
}
