//! Forecasts of a model with no leads, by simulation: unconditional, or with some series on given paths.
//!
//! A series is put on its path by its own shock, so its equation is set aside and the rest react. The
//! draws are antithetic: each simulation has a twin with the signs of its shocks turned, which halves
//! the noise in a fan.

use midlun_api::Result;
use midlun_api::estimation::{Forecast, ForecastConditions, PERCENTILES, Sample};
use midlun_estimate::standard_normal_draws;
use midlun_i18n::Phrase;
use midlun_solve::{BackwardPaths, Condition};

use super::backward_model::{BackwardModel, explosive};
use super::forecast_conditions::{earliest_origin, given_paths, known_quarters};
use crate::model::BackwardSolution;

/// The least number of antithetic pairs of simulations in a fan.
const PAIRS: usize = 1200;
/// Simulations that differ by less than this differ only by rounding.
const ROUNDING: f64 = 1e-12;

/// The quarters that a forecast simulates, which follow the first `known` of a sample.
pub(super) struct ForecastSimulation<'a> {
    model: &'a BackwardModel,
    known: usize,
    quarters: Vec<ForecastQuarter<'a>>,
}

struct ForecastQuarter<'a> {
    /// The exogenous variables, with every shock at zero.
    deterministic_values: Vec<f64>,
    conditions: Vec<Condition<'a>>,
}

impl<'a> ForecastSimulation<'a> {
    /// A simulation within the sample runs to the sample's end, whatever `quarters` is.
    pub(super) fn new(
        model: &'a BackwardModel,
        sample: &Sample,
        conditions: &ForecastConditions,
        quarters: usize,
    ) -> Result<Self> {
        let presample = model.presample_length(sample);
        let mut origin = conditions.origin;
        if origin.is_none() && conditions.is_replay {
            let earliest = earliest_origin(sample, presample);
            origin = Some(match model.replayed_from.map(|first| first + -1) {
                Some(usual) if (earliest..sample.to()).contains(&usual) => usual,
                _ => earliest,
            });
        }
        let known = known_quarters(origin, sample, presample)?;
        let (paths, later) = (given_paths(conditions, &model.plan)?, &sample.values[known..]);
        if later.is_empty() && (conditions.is_replay || paths.values().any(|it| it.is_empty())) {
            return Err(Phrase::new("forecast-no-later").text("quarter", sample.to()).into());
        }
        let quarter = |ahead: usize| {
            let condition = |(&observable, path): (&usize, &&[f64])| {
                let given = path.get(ahead).or(path.last()).copied();
                model.condition(observable, given.or_else(|| later.get(ahead)?[observable])?)
            };
            let date = sample.from + (known + ahead) as i32;
            ForecastQuarter {
                deterministic_values: model.deterministic_values(date, conditions.is_replay),
                conditions: paths.iter().filter_map(condition).collect(),
            }
        };
        let count = if conditions.is_replay { later.len() } else { quarters };
        Ok(Self { model, known, quarters: (0..count).map(quarter).collect() })
    }

    /// `history` is the model's paths through the sample. There must be at least one of `solutions`,
    /// and each is simulated equally often.
    pub(super) fn forecast(
        &self,
        solutions: &[BackwardSolution],
        history: &BackwardPaths,
    ) -> Result<Forecast> {
        let start = self.initial_paths(history);
        let (mut draws, mut simulations) = (standard_normal_draws(1), Vec::new());
        for solution in solutions.iter().cycle().take(PAIRS.next_multiple_of(solutions.len())) {
            let shocks: Vec<f64> =
                draws.by_ref().take(self.quarters.len() * solution.shock_sds.len()).collect();
            for sign in [1.0, -1.0] {
                let mut signed = shocks.iter().map(|shock| sign * shock);
                simulations.push(self.simulate(solution, start.clone(), &mut signed)?);
            }
        }
        let quarter = |ahead: usize| -> (Vec<_>, Vec<_>) {
            (0..self.model.plan.observables.len())
                .map(|at| {
                    mean_and_percentiles(simulations.iter().map(|it| it[ahead][at]).collect())
                })
                .unzip()
        };
        let (means, quantiles) = (0..self.quarters.len()).map(quarter).unzip();
        Ok(Forecast { known: self.known, means, quantiles })
    }

    /// The mean over `solutions` of the forecast with no more shocks, by quarter and then by observable.
    pub(super) fn point_forecast(
        &self,
        solutions: &[BackwardSolution],
        history: &BackwardPaths,
    ) -> Result<Vec<Vec<f64>>> {
        let mut means = vec![vec![0.0; self.model.plan.observables.len()]; self.quarters.len()];
        for solution in solutions {
            let path =
                self.simulate(solution, self.initial_paths(history), &mut std::iter::empty())?;
            for (mean, value) in means.iter_mut().flatten().zip(path.iter().flatten()) {
                *mean += value / solutions.len() as f64;
            }
        }
        Ok(means)
    }

    /// As much of `history`, up to the forecast's origin, as the model's lags need.
    fn initial_paths(&self, history: &BackwardPaths) -> BackwardPaths {
        let mut paths = history.until(self.known + 1);
        paths.keep_last(self.model.max_lag().max(1));
        paths
    }

    /// The observables in each quarter. `shocks` are in standard deviations, and are zero once they end.
    fn simulate(
        &self,
        solution: &BackwardSolution,
        mut paths: BackwardPaths,
        shocks: &mut dyn Iterator<Item = f64>,
    ) -> Result<Vec<Vec<f64>>> {
        let next_quarter = |quarter: &ForecastQuarter| {
            let with_sds = quarter.deterministic_values.iter().zip(&solution.shock_sds);
            let exogenous: Vec<f64> =
                with_sds.map(|(value, sd)| value + sd * shocks.next().unwrap_or(0.0)).collect();
            solution.step(&mut paths, &exogenous, &quarter.conditions)?;
            let observed = self.model.observe(&paths, paths.periods() - 1);
            if observed.iter().all(|it| (it * it).is_finite()) {
                Ok(observed)
            } else {
                Err(explosive())
            }
        };
        self.quarters.iter().map(next_quarter).collect()
    }
}

fn mean_and_percentiles(mut values: Vec<f64>) -> (f64, [f64; PERCENTILES.len()]) {
    values.sort_unstable_by(f64::total_cmp);
    // Rounding would otherwise put a fan around a series that is on a given path.
    if values[values.len() - 1] - values[0] < ROUNDING {
        return (values[0], [values[0]; PERCENTILES.len()]);
    }
    let quantile = |percentile: u8| {
        let above = values.len() * usize::from(percentile) / 100;
        0.5 * (values[above - 1] + values[above])
    };
    (values.iter().sum::<f64>() / values.len() as f64, PERCENTILES.map(quantile))
}
