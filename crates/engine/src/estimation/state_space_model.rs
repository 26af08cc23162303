//! A model with hidden states, whose likelihood, shocks and forecasts come from the Kalman filter.

use std::borrow::Cow;
use std::collections::BTreeMap;

use midlun_api::estimation::{
    EstimatedParameter, EstimationPlan, Forecast, PERCENTILES, Sample, ShockDecomposition,
};
use midlun_api::{Diagnostic, Result};
use midlun_estimate::{KalmanFilter, Normal, Observations, mixture_quantile, simulate};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, Formula, ModFile};
use midlun_solve::{StateSpace, StateSpaceBuilder};

use crate::model::{
    ErrorSize, FileError, FileEstimation, ModelDefinition, calibrate, file_diagnostic,
    find_steady_state, prefixed,
};

/// Each method is given values for the estimated parameters, in the order of the plan.
#[derive(Clone)]
pub(super) struct StateSpaceModel {
    source: Source,
    /// Each estimated parameter's index among the file's parameters.
    parameter_indices: Vec<usize>,
    builder: StateSpaceBuilder,
}

/// Where the plan of the estimation comes from.
#[derive(Clone)]
enum Source {
    /// The model is linear, and its observables have a mean of zero.
    Card(ModFile),
    /// The model is linearised at its steady state, which moves with the parameters.
    File(FileEstimation),
}

/// The model at one set of parameter values.
struct Solution {
    state_space: StateSpace,
    /// The mean of each observable. It is empty if they are all zero.
    means: Vec<f64>,
}

/// A forecast's distributions, by quarter, then by observable, then by draw of the parameters.
type PredictiveDistributions = Vec<Vec<Vec<Normal>>>;

impl StateSpaceModel {
    pub(super) fn new(definition: &ModelDefinition, parameter_indices: Vec<usize>) -> Result<Self> {
        let plan = definition.plan()?;
        let source = match &definition.file_estimation {
            Some(Ok(estimation)) => Source::File(estimation.clone()),
            _ => Source::Card(definition.file.clone()),
        };
        // The builder leaves out derivatives that are zero. At values with no pattern, a derivative is
        // zero only if it always is.
        let generic_value = |(&at, parameter): (&usize, &EstimatedParameter)| {
            (at, parameter.prior.generic_value(at))
        };
        let values = source.calibrate(
            parameter_indices.iter().zip(&plan.parameters).map(generic_value).collect(),
        )?;
        let (file, observables) =
            (source.file(), Vec::from_iter(plan.observables.iter().map(|it| &*it.formula)));
        let formulas = Formula::parametric(file, &values, &observables)
            .map_err(|error| file_diagnostic(file.locate(error)))?;
        let builder = StateSpaceBuilder::new(formulas, file.equations.len(), &values)
            .map_err(|error| prefixed(&definition.source.name, Diagnostic::file_mistake(error)))?;
        Ok(Self { source, parameter_indices, builder })
    }

    /// Returns `None` where the model has no stable solution, or gives the data no density.
    pub(super) fn log_likelihood(&mut self, values: &[f64], data: &Observations) -> Option<f64> {
        let solution = self.solve(values)?;
        let (data, mut filter) =
            (solution.less_means(data), KalmanFilter::new(&solution.state_space)?);
        let presample = match &self.source {
            Source::Card(_) => 0,
            Source::File(estimation) => estimation.file.estimation.options.presample,
        };
        let (before, counted) = data.split_at_checked(presample)?;
        filter.filter(before)?;
        filter.filter(counted)
    }

    /// The observables under random shocks, by quarter.
    pub(super) fn simulate(
        &mut self,
        values: &[f64],
        seed: u64,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        let solution = self.solve(values).ok_or_else(unstable)?;
        let quarters = simulate(&solution.state_space, seed, quarters).into_iter();
        Ok(quarters.map(|deviations| solution.plus_means(deviations)).collect())
    }

    /// Smooths the sample, and runs the model again with each group of the smoothed shocks alone.
    pub(super) fn shock_decomposition(
        &mut self,
        values: &[f64],
        plan: &EstimationPlan,
        sample: &Sample,
    ) -> Result<ShockDecomposition> {
        let solved = self.solve(values).ok_or_else(unstable)?;
        let (solution, means) = (&solved.state_space, solved.plus_means(sample.means()));
        let filter = KalmanFilter::new(solution).ok_or_else(unstable)?;
        let smoothed =
            filter.smooth(&solved.less_means(&sample.deviations())).ok_or_else(unstable)?;
        let parts = plan
            .groups
            .iter()
            .map(|group| smoothed.observables(solution, false, |at| group.shocks.contains(&at)))
            .collect();
        let initial = smoothed.observables(solution, true, |_| false);
        Ok(ShockDecomposition { means, initial, parts, shocks: smoothed.shocks })
    }

    /// The forecast from the end of `sample`, which mixes those at each of `draws`.
    pub(super) fn forecast(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
        quarters: usize,
    ) -> Result<Forecast> {
        let distributions = self.predict(draws, sample, quarters)?;
        let percentiles = |mixture: &Vec<Normal>| {
            PERCENTILES.map(|percentile| mixture_quantile(mixture, f64::from(percentile) / 100.0))
        };
        Ok(Forecast {
            known: sample.values.len(),
            means: means_over_draws(&distributions),
            quantiles: distributions
                .iter()
                .map(|it| it.iter().map(percentiles).collect())
                .collect(),
        })
    }

    /// The means of [`Self::forecast`], without the cost of its quantiles.
    pub(super) fn point_forecast(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        Ok(means_over_draws(&self.predict(draws, sample, quarters)?))
    }

    fn predict(
        &mut self,
        draws: &[Vec<f64>],
        sample: &Sample,
        quarters: usize,
    ) -> Result<PredictiveDistributions> {
        let (data, sample_means) = (sample.deviations(), sample.means());
        let mut distributions = vec![vec![Vec::new(); sample_means.len()]; quarters];
        for values in draws {
            let solution = self.solve(values).ok_or_else(unstable)?;
            let mut filter = KalmanFilter::new(&solution.state_space).ok_or_else(unstable)?;
            filter.filter(&solution.less_means(&data)).ok_or_else(unstable)?;
            let means = solution.plus_means(sample_means.clone());
            for (mixtures, forecasts) in distributions.iter_mut().zip(filter.forecast(quarters)) {
                for ((mixture, normal), mean) in mixtures.iter_mut().zip(forecasts).zip(&means) {
                    mixture.push(Normal { mean: normal.mean + mean, ..normal });
                }
            }
        }
        Ok(distributions)
    }

    /// A sampler often proposes values at which there is no stable solution, so that is only `None`.
    fn solve(&mut self, values: &[f64]) -> Option<Solution> {
        let overrides = self.parameter_indices.iter().copied().zip(values.iter().copied());
        let calibration = self.source.calibrate(overrides.collect()).ok()?;
        let mut solution =
            Solution { state_space: self.builder.build(&calibration)?, means: Vec::new() };
        let Source::File(FileEstimation { file, measurement_errors, .. }) = &self.source else {
            return Some(solution);
        };
        for &(observable, size) in measurement_errors {
            let standard_error = match size {
                ErrorSize::Fixed(value) => value,
                ErrorSize::Estimated(index) => values[index],
            };
            solution.state_space.add_measurement_error(observable, standard_error);
        }
        let options = &file.estimation.options;
        if !options.prefilter {
            let levels = file.estimation.observed.iter().map(|&at| calibration.endogenous[at]);
            solution.means =
                levels.map(|it| if options.is_loglinear { it.ln() } else { it }).collect();
        }
        Some(solution)
    }
}

impl Source {
    fn file(&self) -> &ModFile {
        match self {
            Self::Card(file) | Self::File(FileEstimation { file, .. }) => file,
        }
    }

    fn calibrate(&self, mut overrides: BTreeMap<usize, f64>) -> Result<Calibration, FileError> {
        let Self::File(FileEstimation { file, held, .. }) = self else {
            return Ok(self.file().calibrate(&overrides)?);
        };
        overrides.extend(held);
        let mut calibration = calibrate(file, &overrides)?;
        (calibration.endogenous, _) = find_steady_state(file, &calibration)?;
        Ok(calibration)
    }
}

impl Solution {
    fn less_means<'a>(&self, data: &'a Observations) -> Cow<'a, Observations> {
        let less = |quarter: &Vec<Option<f64>>| {
            quarter.iter().zip(&self.means).map(|(value, mean)| Some((*value)? - mean)).collect()
        };
        if self.means.is_empty() { Cow::Borrowed(data) } else { data.iter().map(less).collect() }
    }

    fn plus_means(&self, mut values: Vec<f64>) -> Vec<f64> {
        values.iter_mut().zip(&self.means).for_each(|(value, mean)| *value += mean);
        values
    }
}

fn means_over_draws(distributions: &PredictiveDistributions) -> Vec<Vec<f64>> {
    let mean =
        |draws: &Vec<Normal>| draws.iter().map(|it| it.mean).sum::<f64>() / draws.len() as f64;
    distributions.iter().map(|quarter| quarter.iter().map(mean).collect()).collect()
}

fn unstable() -> Diagnostic {
    Phrase::new("estimate-unstable").into()
}
