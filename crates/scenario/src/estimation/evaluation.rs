//! The thesis's contest of forecasts: from each of the sample's last quarters in turn, the model and
//! three simple rivals are fitted to what came before, and forecast the next two years.
//!
//! A model from least squares is tested as in section 7 of MOSES's paper: with the whole sample's
//! coefficients, from 40 quarters and 14 ahead, both free and told what happened abroad.

use midlun_data::Quarter;
use midlun_estimate::{Autoregression, Chain, Climb, Score};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::backward::Tuned;
use super::conditional::Conditions;
use super::estimates::Estimates;
use super::estimator::{CHAINS, Effort, Estimator, Kind};
use super::plan::{Method, Plan};
use super::sample::Sample;
use super::span::SHORTEST;
use crate::error::Result;
use crate::var::Points;

/// The model; a VAR of the domestic series; the same, told the foreign ones; and no change.
pub const RIVALS: [&str; 4] = ["dsge", "var", "varx", "naive"];
pub const HORIZONS: usize = 8;
const ORIGINS: usize = 16;
/// The horizons and the origins of a model from least squares.
const LONGER: (usize, usize) = (14, 40);
/// The draws that a forecast from a chain is the mean of.
const AVERAGED: usize = 100;

/// By quarter, then by observable.
type Path = Vec<Vec<Option<f64>>>;

/// Where the model's parameters come from in each round.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Judge {
    /// The top of the posterior.
    Peak,
    /// One chain of draws.
    Chain(Effort),
    Fixed(Box<Estimates>),
}

pub struct Contest {
    sample: Sample,
    judge: Judge,
    origins: Vec<Quarter>,
    horizons: usize,
    /// Each round's climb starts from the last one's top.
    climb: Option<Climb>,
    /// By round, then by rival. A rival that cannot be fitted has an empty one.
    forecasts: Vec<[Path; RIVALS.len()]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Evaluation {
    /// The first and the last quarter that forecasts were made from.
    pub origins: [Quarter; 2],
    pub records: Vec<Record>,
    pub notes: Vec<Phrase>,
}

/// In the model's units.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub observable: usize,
    pub horizon: usize,
    /// How many forecasts had an outcome to be judged by.
    pub count: usize,
    /// One for each of [`RIVALS`]. `None` for one that did not make all those forecasts.
    pub scores: [Option<Score>; RIVALS.len()],
}

impl Judge {
    fn estimates(&self) -> Option<&Estimates> {
        if let Self::Fixed(estimates) = self { Some(estimates) } else { None }
    }
}

impl Plan {
    /// The model's own forecasts come first, and no change last.
    pub fn rivals(&self) -> [&'static str; RIVALS.len()] {
        match self.method {
            Method::Filter => RIVALS,
            Method::Var { .. } => ["model", "var", "varx", "naive"],
            Method::LeastSquares => ["model", "conditional", "var", "naive"],
        }
    }
}

impl Record {
    /// Theil's U: a rival's error over the naive forecast's.
    pub fn relative(&self, rival: usize) -> Option<f64> {
        Some(self.scores[rival]?.rmse / self.scores[RIVALS.len() - 1]?.rmse)
            .filter(|it| it.is_finite())
    }
}

impl Contest {
    pub fn new(sample: Sample, judge: Judge) -> Result<Self> {
        Self::of(sample, judge, (HORIZONS, ORIGINS))
    }

    /// The one that suits this plan's model.
    pub fn for_plan(plan: &Plan, sample: Sample, judge: Judge) -> Result<Self> {
        Self::of(
            sample,
            judge,
            if plan.method == Method::LeastSquares { LONGER } else { (HORIZONS, ORIGINS) },
        )
    }

    fn of(sample: Sample, judge: Judge, (horizons, rounds): (usize, usize)) -> Result<Self> {
        let (count, least) = (sample.values.len(), SHORTEST + HORIZONS);
        if count < least {
            let short =
                Phrase::new("sample-short").text("from", sample.from).text("to", sample.to());
            return Err(short.number("count", count).number("least", least).into());
        }
        let rounds = rounds.min(count - SHORTEST) as i32;
        let origins = Quarter::all(&(sample.to() + -rounds..=sample.to() + -1)).collect();
        Ok(Self { sample, judge, origins, horizons, climb: None, forecasts: Vec::new() })
    }

    /// How many rounds are done, and out of how many.
    pub fn progress(&self) -> (usize, usize) {
        (self.forecasts.len(), self.origins.len())
    }

    /// The last quarter that the next round may see, if there is one.
    pub fn origin(&self) -> Option<Quarter> {
        self.origins.get(self.forecasts.len()).copied()
    }

    /// Plays the next round on `known`, which ends at its origin. By default that is the sample, cut there.
    pub fn play(&mut self, estimator: &mut Estimator, known: Option<Sample>) -> Result<()> {
        let Some(origin) = self.origin() else { return Ok(()) };
        let known = known.unwrap_or_else(|| self.sample.until(origin));
        let later = &self.sample.values[(origin - self.sample.from + 1) as usize..];
        let later = later[..later.len().min(self.horizons)].to_vec();
        let (model, conditional) = self.foresee(estimator, &known, later.len())?;

        let observables = &estimator.plan.observables;
        let last: Vec<Option<f64>> = (0..observables.len())
            .map(|at| known.values.iter().rev().find_map(|it| it[at]))
            .collect();
        let (foreign, own): (Vec<usize>, Vec<usize>) = estimator
            .plan
            .shown()
            .map(|(at, _)| at)
            .filter(|&at| last[at].is_some())
            .partition(|&at| observables[at].is_foreign);
        let rival = |given: &[usize]| {
            let fitted = Autoregression::fit(&known.values, &own, given);
            fitted.map(|it| it.forecast(&last, &later)).unwrap_or_default()
        };
        let naive = vec![last.clone(); later.len()];
        self.forecasts.push(match conditional {
            Some(conditional) => [model, conditional, rival(&[]), naive],
            None => [model, rival(&[]), rival(&foreign), naive],
        });
        Ok(())
    }

    /// The model's own forecast from the end of `known`, and perhaps one that is told what happened abroad.
    fn foresee(
        &mut self,
        estimator: &mut Estimator,
        known: &Sample,
        quarters: usize,
    ) -> Result<(Path, Option<Path>)> {
        let path = |all: Vec<Vec<f64>>| -> Path {
            all.into_iter().map(|it| it.into_iter().map(Some).collect()).collect()
        };
        if let Kind::Backward(backward, None) = &estimator.kind {
            let sample = &self.sample;
            let models = backward.models(None, sample, None, Points::Centre)?;
            let track = backward.track(&models[0], sample)?;
            let middle = |conditions: &Conditions| {
                backward.course(sample, conditions, quarters)?.middle(&models, &track).map(path)
            };
            let told = Conditions::hindsight(known.to());
            return Ok((
                middle(&Conditions { origin: told.origin, ..Conditions::default() })?,
                Some(middle(&told)?),
            ));
        }
        let draws = self.parameters(estimator, known)?;
        let middle = match &mut estimator.kind {
            Kind::Filtered(filtered) => filtered.middle(&draws, known, quarters)?,
            Kind::Backward(backward, var) => {
                let models: Vec<Tuned> = match (&self.judge, var.as_deref()) {
                    (Judge::Peak | Judge::Chain(_), Some(var)) => {
                        let points = var.at(
                            &estimator.plan,
                            known.products(&estimator.plan).as_ref(),
                            &draws,
                            Points::Centre,
                        )?;
                        points.iter().map(|it| backward.tuned(it)).collect::<Result<_>>()?
                    }
                    (judge, var) => {
                        backward.models(var, known, judge.estimates(), Points::Draws)?
                    }
                };
                backward
                    .course(known, &Conditions::default(), quarters)?
                    .middle(&models, &backward.track(&models[0], known)?)?
            }
        };
        Ok((path(middle), None))
    }

    /// Of the domestic series, since one rival is told the foreign ones.
    pub fn evaluation(&self, estimator: &Estimator) -> Evaluation {
        let domestic = estimator.plan.shown().filter(|(_, it)| !it.is_foreign);
        let all = domestic
            .flat_map(|(at, _)| (1..=self.horizons).map(move |horizon| self.record(at, horizon)));
        let records: Vec<Record> = all.filter(|it| it.count > 0).collect();
        let origins = [self.origins[0], self.origins[self.origins.len() - 1]];
        let has_peeked = estimator.plan.method == Method::LeastSquares
            || self.judge.estimates().is_some_and(|it| it.data.to > origins[0]);
        let is_unfit = records.iter().any(|it| it.scores.contains(&None));
        let notes = [(has_peeked, "evaluation-peeked"), (is_unfit, "evaluation-unfit")];
        let notes = notes.into_iter().filter(|it| it.0).map(|it| Phrase::new(it.1));
        let rounds = Phrase::new("evaluation-rounds").number("count", self.origins.len());
        let notes = [rounds.text("from", origins[0]).text("to", origins[1])]
            .into_iter()
            .chain(notes)
            .collect();
        Evaluation { origins, records, notes }
    }

    fn record(&self, observable: usize, horizon: usize) -> Record {
        let outcome = |origin: Quarter| {
            self.sample.values.get((origin - self.sample.from) as usize + horizon)?[observable]
        };
        let rounds = self.forecasts.iter().zip(&self.origins);
        let judged: Vec<_> =
            rounds.filter_map(|(paths, origin)| Some((paths, outcome(*origin)?))).collect();
        let score = |rival: usize| {
            let pairs = judged.iter().map(|(paths, outcome)| {
                Some((paths[rival].get(horizon - 1)?[observable]?, *outcome))
            });
            Score::of(&pairs.collect::<Option<Vec<_>>>()?)
        };
        Record { observable, horizon, count: judged.len(), scores: std::array::from_fn(score) }
    }

    fn parameters(&mut self, estimator: &mut Estimator, known: &Sample) -> Result<Vec<Vec<f64>>> {
        if let Judge::Fixed(estimates) = &self.judge {
            return estimator.filled(Some(estimates), Points::Draws);
        }
        let climbs = match self
            .climb
            .as_ref()
            .and_then(|last| estimator.with_posterior(known, |it| last.resumed(it)))
        {
            None => (0..CHAINS).map(|start| estimator.climb(known, start)).collect(),
            resumed => vec![resumed],
        };
        let (climb, priors) =
            (self.climb.insert(estimator.highest(&climbs)?.clone()), estimator.plan.priors());
        let Judge::Chain(effort) = self.judge else { return Ok(vec![climb.values(&priors)]) };
        let peak = estimator.peak(known, &climbs)?;
        let mut chain = estimator.chain(known, &peak, effort, 0);
        let draws =
            estimator.advance(known, &mut chain, Chain::steps(effort.draws)).values(&priors);
        Ok(draws.iter().step_by(draws.len().div_ceil(AVERAGED)).cloned().collect())
    }
}
