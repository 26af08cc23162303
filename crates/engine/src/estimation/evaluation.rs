//! Evaluates a model's forecasts out of sample, against three simple rivals.
//!
//! Each of the sample's last quarters is in turn the *origin* of a round. In a round, the model and its
//! rivals are estimated on the data up to the origin, and forecast the next two years.
//!
//! A model from least squares is tested as in section 7 of MOSES's paper. It has the whole sample's
//! coefficients, and forecasts 14 quarters ahead from 40 origins, both unconditionally and given what
//! happened abroad.

use midlun_api::Result;
use midlun_api::estimation::{
    CHAINS, Estimates, EstimationPlan, FORECASTERS, ForecastAccuracy, ForecastConditions,
    ForecastEvaluation, Method, ModeSearch, Sample, SamplerSettings, chain_steps,
};
use midlun_api::series::Quarter;
use midlun_estimate::{Autoregression, score_forecasts};
use midlun_i18n::Phrase;

use super::backward_fit::refit_constants_and_trends;
use super::backward_forecast::ForecastSimulation;
use super::backward_model::BackwardModel;
use super::estimator::Estimator;
use super::sample::MIN_QUARTERS;

/// How many quarters ahead the forecasts go, and from how many origins.
pub const HORIZONS: usize = 8;
const ORIGINS: usize = 16;
const LEAST_SQUARES_HORIZONS: usize = 14;
const LEAST_SQUARES_ORIGINS: usize = 40;
/// A forecast from a chain is the mean over at most this many evenly spaced draws.
const MAX_AVERAGED_DRAWS: usize = 100;

/// An evaluation that is under way. It goes a round at a time, so that its caller can show progress.
pub struct RecursiveEvaluation {
    sample: Sample,
    parameter_source: ParameterSource,
    origins: Vec<Quarter>,
    horizons: usize,
    /// The last round's search for the mode, from which the next round's starts.
    last_search: Option<ModeSearch>,
    /// The forecasts by round and then by forecaster. A rival that cannot be fitted has an empty one.
    forecasts: Vec<[PointForecast; FORECASTERS.len()]>,
}

/// Where the model's parameters come from in each round.
#[derive(Clone, Debug, PartialEq)]
pub enum ParameterSource {
    PosteriorMode,
    /// The draws of one chain.
    Chain(SamplerSettings),
    /// The same estimates in every round.
    Fixed(Box<Estimates>),
}

/// A forecast by quarter and then by observable.
type PointForecast = Vec<Vec<Option<f64>>>;

impl RecursiveEvaluation {
    pub fn new(plan: &EstimationPlan, sample: Sample, source: ParameterSource) -> Result<Self> {
        let (count, least) = (sample.values.len(), MIN_QUARTERS + HORIZONS);
        if count < least {
            let short =
                Phrase::new("sample-short").text("from", sample.from).text("to", sample.to());
            return Err(short.number("count", count).number("least", least).into());
        }
        let (horizons, rounds) = match plan.method {
            Method::LeastSquares => (LEAST_SQUARES_HORIZONS, LEAST_SQUARES_ORIGINS),
            Method::Filter | Method::Var { .. } => (HORIZONS, ORIGINS),
        };
        let rounds = rounds.min(count - MIN_QUARTERS) as i32;
        Ok(Self {
            origins: Quarter::all(&(sample.to() + -rounds..=sample.to() + -1)).collect(),
            sample,
            parameter_source: source,
            horizons,
            last_search: None,
            forecasts: Vec::new(),
        })
    }

    /// How many rounds are done, and out of how many.
    pub fn progress(&self) -> (usize, usize) {
        (self.forecasts.len(), self.origins.len())
    }

    /// The last quarter that the next round may see, or `None` when every round is done.
    pub fn next_origin(&self) -> Option<Quarter> {
        self.origins.get(self.forecasts.len()).copied()
    }

    /// Runs the next round on the `known` data, which must end at its origin. By default they are the
    /// sample, cut there.
    pub fn run_round(&mut self, estimator: &mut Estimator, known: Option<Sample>) -> Result<()> {
        let Some(origin) = self.next_origin() else { return Ok(()) };
        let known = known.unwrap_or_else(|| self.sample.until(origin));
        let later = &self.sample.values[(origin - self.sample.from + 1) as usize..];
        let later = later[..later.len().min(self.horizons)].to_vec();
        let (model, conditional) = match estimator.least_squares_model() {
            Some(model) => {
                let [unconditional, conditional] =
                    least_squares_forecasts(model, &self.sample, known.to(), later.len())?;
                (unconditional, Some(conditional))
            }
            None => (self.bayesian_forecast(estimator, &known, later.len())?, None),
        };

        let plan = estimator.plan();
        let latest: Vec<Option<f64>> = (0..plan.observables.len())
            .map(|at| known.values.iter().rev().find_map(|quarter| quarter[at]))
            .collect();
        let observed = plan.shown().map(|(at, _)| at).filter(|&at| latest[at].is_some());
        let (foreign, domestic): (Vec<usize>, Vec<usize>) =
            observed.partition(|&at| plan.observables[at].is_foreign);
        // `finish` adds a note about any rival that could not be fitted.
        let autoregression = |exogenous: &[usize]| {
            let fitted = Autoregression::fit(&known.values, &domestic, exogenous);
            fitted.map(|it| it.forecast(&latest, &later)).unwrap_or_default()
        };
        let no_change = vec![latest.clone(); later.len()];
        self.forecasts.push(match conditional {
            Some(conditional) => [model, conditional, autoregression(&[]), no_change],
            None => [model, autoregression(&[]), autoregression(&foreign), no_change],
        });
        Ok(())
    }

    /// Scores the forecasts of the domestic series alone, since one rival is given the foreign ones.
    pub fn finish(&self, estimator: &Estimator) -> ForecastEvaluation {
        let plan = estimator.plan();
        let domestic = plan.shown().filter(|(_, observable)| !observable.is_foreign);
        let records: Vec<ForecastAccuracy> = domestic
            .flat_map(|(at, _)| (1..=self.horizons).map(move |horizon| self.accuracy(at, horizon)))
            .filter(|record| record.count > 0)
            .collect();
        let (first, last) = (self.origins[0], self.origins[self.origins.len() - 1]);
        let rounds = Phrase::new("evaluation-rounds").number("count", self.origins.len());
        let mut notes = vec![rounds.text("from", first).text("to", last)];
        let has_seen_later_data = plan.method == Method::LeastSquares
            || matches!(&self.parameter_source, ParameterSource::Fixed(it) if it.data.to > first);
        if has_seen_later_data {
            notes.push(Phrase::new("evaluation-peeked"));
        }
        if records.iter().any(|record| record.scores.contains(&None)) {
            notes.push(Phrase::new("evaluation-unfit"));
        }
        ForecastEvaluation { origins: [first, last], records, notes }
    }

    /// The forecast from the end of `known`, by a model that has priors.
    fn bayesian_forecast(
        &mut self,
        estimator: &mut Estimator,
        known: &Sample,
        quarters: usize,
    ) -> Result<PointForecast> {
        let forecast = if let ParameterSource::Fixed(estimates) = &self.parameter_source {
            estimator.point_forecast_from_estimates(known, estimates, quarters)?
        } else {
            let draws = self.reestimate(estimator, known)?;
            estimator.point_forecast_from_draws(known, &draws, quarters)?
        };
        Ok(with_no_gaps(forecast))
    }

    /// The posterior mode given the `known` data, or some draws from that posterior.
    fn reestimate(&mut self, estimator: &mut Estimator, known: &Sample) -> Result<Vec<Vec<f64>>> {
        let resumed = self.last_search.as_ref().and_then(|it| estimator.resume_search(known, it));
        let searches = match resumed {
            Some(_) => vec![resumed],
            None => (0..CHAINS).map(|start| estimator.search_for_mode(known, start)).collect(),
        };
        let best = self.last_search.insert(estimator.best_search(&searches)?.clone());
        let priors = estimator.plan().priors();
        let ParameterSource::Chain(settings) = self.parameter_source else {
            return Ok(vec![best.values(&priors)]);
        };
        let mode = estimator.posterior_mode(known, &searches)?;
        let mut chain = estimator.start_chain(known, &mode, settings, 0);
        let draws =
            estimator.advance_chain(known, &mut chain, chain_steps(settings.draws)).values(&priors);
        Ok(draws.iter().step_by(draws.len().div_ceil(MAX_AVERAGED_DRAWS)).cloned().collect())
    }

    fn accuracy(&self, observable: usize, horizon: usize) -> ForecastAccuracy {
        let outcome = |origin: Quarter| {
            self.sample.values.get((origin - self.sample.from) as usize + horizon)?[observable]
        };
        let rounds = self.forecasts.iter().zip(&self.origins);
        let with_outcomes: Vec<_> =
            rounds.filter_map(|(forecasts, origin)| Some((forecasts, outcome(*origin)?))).collect();
        let score = |forecaster: usize| {
            let pairs = with_outcomes.iter().map(|(forecasts, outcome)| {
                Some((forecasts[forecaster].get(horizon - 1)?[observable]?, *outcome))
            });
            score_forecasts(&pairs.collect::<Option<Vec<_>>>()?)
        };
        let scores = std::array::from_fn(score);
        ForecastAccuracy { observable, horizon, count: with_outcomes.len(), scores }
    }
}

/// The unconditional forecast from `origin`, and the one that is given what happened abroad.
fn least_squares_forecasts(
    model: &BackwardModel,
    sample: &Sample,
    origin: Quarter,
    quarters: usize,
) -> Result<[PointForecast; 2]> {
    let solutions = [model.solve(&refit_constants_and_trends(model, sample)?)?];
    let history = model.paths_through(&solutions[0], sample)?;
    let forecast = |conditions: ForecastConditions| {
        let simulation = ForecastSimulation::new(model, sample, &conditions, quarters)?;
        simulation.point_forecast(&solutions, &history).map(with_no_gaps)
    };
    let unconditional =
        ForecastConditions { origin: Some(origin), ..ForecastConditions::default() };
    Ok([forecast(unconditional)?, forecast(ForecastConditions::hindsight(origin))?])
}

fn with_no_gaps(forecast: Vec<Vec<f64>>) -> PointForecast {
    forecast.into_iter().map(|quarter| quarter.into_iter().map(Some).collect()).collect()
}
