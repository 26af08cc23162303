//! A model with hidden states, whose likelihood, shocks and forecasts come from the Kalman filter.

use std::collections::BTreeMap;

use midlun_api::estimation::{
    EstimatedParameter, EstimationPlan, Forecast, PERCENTILES, Sample, ShockDecomposition,
};
use midlun_api::{Diagnostic, Result};
use midlun_estimate::{KalmanFilter, Normal, Observations, mixture_quantile, simulate};
use midlun_i18n::Phrase;
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{StateSpace, StateSpaceBuilder};

use crate::model::{ModelDefinition, file_diagnostic, prefixed};

/// Each method is given values for the estimated parameters, in the order of the plan.
#[derive(Clone)]
pub(super) struct StateSpaceModel {
    file: ModFile,
    /// Each estimated parameter's index among the file's parameters.
    parameter_indices: Vec<usize>,
    builder: StateSpaceBuilder,
}

/// A forecast's distributions, by quarter, then by observable, then by draw of the parameters.
type PredictiveDistributions = Vec<Vec<Vec<Normal>>>;

impl StateSpaceModel {
    pub(super) fn new(definition: &ModelDefinition, parameter_indices: Vec<usize>) -> Result<Self> {
        let (plan, file) = (definition.plan()?, definition.file.clone());
        // The builder leaves out derivatives that are zero. At values with no pattern, a derivative is
        // zero only if it always is.
        let generic_value = |(&at, parameter): (&usize, &EstimatedParameter)| {
            (at, parameter.prior.mean * 0.9973 + 1.37e-5 * (at + 1) as f64)
        };
        let overrides = parameter_indices.iter().zip(&plan.parameters).map(generic_value).collect();
        let values = file.calibrate(&overrides).map_err(file_diagnostic)?;
        let observables: Vec<&str> = plan.observables.iter().map(|it| &*it.formula).collect();
        let formulas = Formula::parametric(&file, &values, &observables)
            .map_err(|error| file_diagnostic(file.locate(error)))?;
        let builder = StateSpaceBuilder::new(formulas, file.equations.len())
            .map_err(|error| prefixed(&definition.source.name, Diagnostic::file_mistake(error)))?;
        Ok(Self { file, parameter_indices, builder })
    }

    /// Returns `None` where the model has no stable solution, or gives the data no density.
    pub(super) fn log_likelihood(&mut self, values: &[f64], data: &Observations) -> Option<f64> {
        KalmanFilter::new(&self.solve(values)?)?.filter(data)
    }

    /// The observables under random shocks, by quarter.
    pub(super) fn simulate(
        &mut self,
        values: &[f64],
        seed: u64,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        Ok(simulate(&self.solve(values).ok_or_else(unstable)?, seed, quarters))
    }

    /// Smooths the sample, and runs the model again with each group of the smoothed shocks alone.
    pub(super) fn shock_decomposition(
        &mut self,
        values: &[f64],
        plan: &EstimationPlan,
        sample: &Sample,
    ) -> Result<ShockDecomposition> {
        let solution = self.solve(values).ok_or_else(unstable)?;
        let filter = KalmanFilter::new(&solution).ok_or_else(unstable)?;
        let smoothed = filter.smooth(&sample.deviations()).ok_or_else(unstable)?;
        let parts = plan
            .groups
            .iter()
            .map(|group| smoothed.observables(&solution, false, |at| group.shocks.contains(&at)))
            .collect();
        let initial = smoothed.observables(&solution, true, |_| false);
        Ok(ShockDecomposition { means: sample.means(), initial, parts, shocks: smoothed.shocks })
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
            let mut filter = KalmanFilter::new(&solution).ok_or_else(unstable)?;
            filter.filter(&data).ok_or_else(unstable)?;
            for (mixtures, forecasts) in distributions.iter_mut().zip(filter.forecast(quarters)) {
                for ((mixture, normal), mean) in
                    mixtures.iter_mut().zip(forecasts).zip(&sample_means)
                {
                    mixture.push(Normal { mean: normal.mean + mean, ..normal });
                }
            }
        }
        Ok(distributions)
    }

    /// A sampler often proposes values at which there is no stable solution, so that is only `None`.
    fn solve(&mut self, values: &[f64]) -> Option<StateSpace> {
        let overrides: BTreeMap<usize, f64> =
            self.parameter_indices.iter().copied().zip(values.iter().copied()).collect();
        self.builder.build(&self.file.calibrate(&overrides).ok()?)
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
