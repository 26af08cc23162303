//! The steps of estimating a model, and what the estimated model says about a sample.

use std::collections::BTreeMap;
use std::sync::Arc;

use midlun_api::estimation::{
    ChainDraws, EstimatedParameter, Estimates, EstimationPlan, FittedCoefficient, Forecast,
    ForecastConditions, HistoricalDecomposition, Method, ModeSearch, PosteriorMode, PriorChanges,
    Rebasing, Sample, SamplerSettings, ShockDecomposition,
};
use midlun_api::series::Transformation;
use midlun_api::spreadsheet::Field;
use midlun_api::{Result, spreadsheet};
use midlun_estimate::{MetropolisChain, Posterior, PosteriorValues};
use midlun_i18n::Phrase;

use super::backward_forecast::ForecastSimulation;
use super::backward_model::BackwardModel;
use super::estimates::summarise_chains;
use super::forecast_conditions::known_quarters;
use super::sample::var_cross_products;
use super::state_space_model::StateSpaceModel;
use super::{backward_decomposition, backward_fit};
use crate::model::{
    BackwardSolution, ModelDefinition, VarPosterior, VarSpecification, complete_var_parameters,
    estimated_var_parameters,
};
use crate::var::decomposition_to_save;

/// A model that can be solved at any values of its estimated parameters. Each thread needs its own.
///
/// To estimate the model, call [`Self::search_for_mode`] from each start and then
/// [`Self::posterior_mode`]. Run each chain with [`Self::start_chain`] and [`Self::advance_chain`], and
/// end with [`Self::estimates_from_chains`].
#[derive(Clone)]
pub struct Estimator {
    plan: EstimationPlan,
    calibrated_values: Vec<f64>,
    model: EstimatedModel,
    /// The estimates that come with the model. A VAR is estimated with its indices on their base,
    /// because the prior on its constants would otherwise depend on the file's.
    shipped_estimates: Option<Arc<Estimates>>,
}

#[derive(Clone)]
enum EstimatedModel {
    StateSpace(Box<StateSpaceModel>),
    /// Unless the model is a VAR, its coefficients come from least squares.
    Backward(Box<BackwardModel>, Option<Box<VarSpecification>>),
}

impl Estimator {
    /// Fails if neither the model's card nor its file says how to estimate it.
    pub fn new(definition: &ModelDefinition) -> Result<Self> {
        let plan = definition.plan()?.clone();
        let index = |name: &str| definition.model_info.parameters.iter().position(|it| it == name);
        let indices: Vec<usize> = plan.parameters.iter().filter_map(|it| index(&it.name)).collect();
        let calibrated = |(&at, it): (&usize, &EstimatedParameter)| {
            definition.calibration.parameters[at].unwrap_or(it.prior.mean)
        };
        let calibrated_values = match &definition.file_estimation {
            Some(Ok(estimation)) => estimation.calibrated_values.clone(),
            _ => indices.iter().zip(&plan.parameters).map(calibrated).collect(),
        };
        let model = match plan.method {
            Method::Filter => {
                EstimatedModel::StateSpace(Box::new(StateSpaceModel::new(definition, indices)?))
            }
            Method::Var { .. } | Method::LeastSquares => EstimatedModel::Backward(
                Box::new(BackwardModel::new(definition)?),
                definition.var.clone().map(Box::new),
            ),
        };
        let shipped_estimates = definition.shipped_estimates.as_deref().cloned().map(Arc::new);
        Ok(Self { plan, calibrated_values, model, shipped_estimates })
    }

    pub fn plan(&self) -> &EstimationPlan {
        &self.plan
    }

    /// Replaces some of the card's priors.
    pub fn with_priors(self, changes: &PriorChanges) -> Result<Self> {
        Ok(Self { plan: self.plan.with_priors(changes)?, ..self })
    }

    /// The value in the model's file of each estimated parameter, or else its prior mean.
    pub fn calibrated_values(&self) -> &[f64] {
        &self.calibrated_values
    }

    /// Simulates the calibrated model over the paper's span, and returns the observables as a CSV file,
    /// in the units that a table has them in.
    pub fn simulate(&mut self, seed: u32) -> Result<String> {
        let plan = &self.plan;
        let quarters = match &mut self.model {
            EstimatedModel::StateSpace(model) => {
                let count = (plan.to - plan.from + 1) as usize;
                model.simulate(&self.calibrated_values, seed.into(), count)?
            }
            EstimatedModel::Backward(model, _) => {
                model.simulate(&model.solve(&BTreeMap::new())?, seed.into())?
            }
        };
        let dates: Vec<String> =
            (0..quarters.len()).map(|at| (plan.from + at as i32).to_string()).collect();
        let names = ["quarter"].into_iter().chain(plan.observables.iter().map(|it| &*it.name));
        let header: Vec<Field> = names.map(Field::Text).collect();
        let rows = dates.iter().zip(quarters).map(|(date, values)| {
            let numbers = plan.observables.iter().zip(values).map(|(observable, value)| {
                // Data in the model's own units are read through the observable's steps.
                let is_level =
                    observable.is_in_own_units && observable.steps.contains(&Transformation::Log);
                Field::Number(if is_level { value.exp() } else { value * observable.scale(false) })
            });
            [Field::Text(date)].into_iter().chain(numbers).collect()
        });
        Ok(spreadsheet::csv([header].into_iter().chain(rows), false))
    }

    /// Estimates by least squares each coefficient that the model's file marks as `estimated`.
    pub fn fit(&self, sample: &Sample) -> Result<Vec<FittedCoefficient>> {
        match &self.model {
            EstimatedModel::Backward(model, None) => backward_fit::fit(model, sample),
            _ => Err(Phrase::new("no-fit").text("model", &self.plan.model).into()),
        }
    }

    /// The log likelihood of `sample` at these values of the estimated parameters. A VAR's includes its
    /// priors on impacts.
    pub fn log_likelihood(&mut self, sample: &Sample, values: &[f64]) -> Option<f64> {
        self.with_posterior(sample, |posterior| (posterior.log_likelihood)(values))
    }

    /// Searches from the starting point with this number, which is below
    /// [`CHAINS`](midlun_api::estimation::CHAINS). Returns `None` if the search finds nowhere to start.
    pub fn search_for_mode(&mut self, sample: &Sample, start: u32) -> Option<ModeSearch> {
        self.with_posterior(sample, |it| midlun_estimate::search_for_mode(it, start.into()))
    }

    /// The mode that the best of `searches` found, with the posterior's curvature there.
    pub fn posterior_mode(
        &mut self,
        sample: &Sample,
        searches: &[Option<ModeSearch>],
    ) -> Result<PosteriorMode> {
        let best = self.best_search(searches)?;
        let follows_dynare = self.plan.file_sample.is_some();
        Ok(self.with_posterior(sample, |posterior| {
            let mut mode = midlun_estimate::posterior_mode(best, posterior);
            if follows_dynare {
                mode.laplace = midlun_estimate::laplace_at_mode(&mode.mode, posterior);
            }
            mode
        }))
    }

    /// Starts the chain with this `number`, which is below [`CHAINS`](midlun_api::estimation::CHAINS).
    pub fn start_chain(
        &mut self,
        sample: &Sample,
        mode: &PosteriorMode,
        settings: SamplerSettings,
        number: u32,
    ) -> MetropolisChain {
        self.with_posterior(sample, |posterior| {
            MetropolisChain::new(posterior, mode, settings.seed, number, settings.draws)
        })
    }

    pub fn advance_chain(
        &mut self,
        sample: &Sample,
        chain: &mut MetropolisChain,
        steps: usize,
    ) -> ChainDraws {
        self.with_posterior(sample, |posterior| chain.advance(posterior, steps))
    }

    /// `chains` must be finished, and in the order of their numbers.
    pub fn estimates_from_chains(
        &mut self,
        sample: &Sample,
        settings: SamplerSettings,
        mode: &PosteriorMode,
        chains: &[ChainDraws],
    ) -> Estimates {
        let rebased = self.rebasing(sample, None).sample(sample);
        let mut estimates = summarise_chains(&self.plan, &rebased, settings, mode, chains);
        estimates.historical_decomposition = self.var_decomposition(sample, &estimates);
        if estimates.cross_products.is_some() {
            estimates.log_likelihood = self.log_likelihood(sample, &mode.mode);
        }
        estimates
    }

    /// Runs the history that is saved with a VAR's `estimates` on to the end of `extended`, which is
    /// their sample and the quarters after it. The parameters stay as they are.
    pub fn extend_history(&mut self, estimates: &mut Estimates, extended: &Sample) {
        if let Some(longer) = self.var_decomposition(extended, estimates) {
            estimates.historical_decomposition = Some(longer);
        }
    }

    /// Splits `sample` among the groups of shocks, at the posterior mean. With no `estimates`, it uses
    /// the calibrated values.
    pub fn shock_decomposition(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
    ) -> Result<ShockDecomposition> {
        let means = self.parameter_rows(estimates, PosteriorValues::Mean)?;
        let rebasing = self.rebasing(sample, estimates);
        match &mut self.model {
            EstimatedModel::StateSpace(model) => {
                model.shock_decomposition(&means[0], &self.plan, sample)
            }
            EstimatedModel::Backward(model, var) => {
                let solutions = solve_backward(
                    model,
                    var.as_deref(),
                    sample,
                    estimates,
                    PosteriorValues::Mean,
                )?;
                let rebased = rebasing.sample(sample);
                let mut decomposition =
                    backward_decomposition::shock_decomposition(model, &solutions[0], &rebased)?;
                rebasing.restore(&mut decomposition.means);
                Ok(decomposition)
            }
        }
    }

    /// With no `estimates`, the parameters are the calibrated ones, and only the shocks are uncertain.
    pub fn forecast(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
        quarters: usize,
    ) -> Result<Forecast> {
        self.conditional_forecast(sample, estimates, quarters, &ForecastConditions::default())
    }

    /// Like [`Self::forecast`], under `conditions`. Only a model with no leads can be given paths.
    pub fn conditional_forecast(
        &mut self,
        sample: &Sample,
        estimates: Option<&Estimates>,
        quarters: usize,
        conditions: &ForecastConditions,
    ) -> Result<Forecast> {
        let draws = self.parameter_rows(estimates, PosteriorValues::Draws)?;
        let rebasing = self.rebasing(sample, estimates);
        match &mut self.model {
            EstimatedModel::StateSpace(model) => {
                if conditions.is_replay || !conditions.given.is_empty() {
                    let refusal = Phrase::new("forecast-unconditional");
                    return Err(refusal.text("model", &self.plan.model).into());
                }
                let known = known_quarters(conditions.origin, sample, 1)?;
                model.forecast(&draws, &sample.until(sample.from + (known as i32 - 1)), quarters)
            }
            EstimatedModel::Backward(model, var) => {
                let sample = &rebasing.sample(sample);
                let conditions = rebasing.conditions(&self.plan, conditions);
                let simulation = ForecastSimulation::new(model, sample, &conditions, quarters)?;
                let solutions = solve_backward(
                    model,
                    var.as_deref(),
                    sample,
                    estimates,
                    PosteriorValues::Draws,
                )?;
                let history = model.paths_through(&solutions[0], sample)?;
                let mut forecast = simulation.forecast(&solutions, &history)?;
                rebasing.restore_forecast(&mut forecast);
                Ok(forecast)
            }
        }
    }

    /// A point forecast from the end of `sample`, by quarter and then by observable. It is the mean
    /// over the draws of `estimates`.
    pub(super) fn point_forecast_from_estimates(
        &mut self,
        sample: &Sample,
        estimates: &Estimates,
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        let which = PosteriorValues::Draws;
        let draws = self.parameter_rows(Some(estimates), which)?;
        let rebasing = self.rebasing(sample, Some(estimates));
        match &mut self.model {
            EstimatedModel::StateSpace(model) => model.point_forecast(&draws, sample, quarters),
            EstimatedModel::Backward(model, var) => {
                let solutions =
                    solve_backward(model, var.as_deref(), sample, Some(estimates), which)?;
                backward_point_forecast(model, &solutions, sample, &rebasing, quarters)
            }
        }
    }

    /// A point forecast that is the mean over `draws` of the estimated parameters. A VAR's lags are at
    /// their posterior mean, given each draw and `sample`.
    pub(super) fn point_forecast_from_draws(
        &mut self,
        sample: &Sample,
        draws: &[Vec<f64>],
        quarters: usize,
    ) -> Result<Vec<Vec<f64>>> {
        let rebasing = self.rebasing(sample, None);
        let (model, var) = match &mut self.model {
            EstimatedModel::StateSpace(model) => {
                return model.point_forecast(draws, sample, quarters);
            }
            EstimatedModel::Backward(model, var) => (model, var),
        };
        let overrides = match var {
            Some(var) => {
                let data = var_cross_products(&rebasing.sample(sample), &self.plan);
                complete_var_parameters(
                    var,
                    &self.plan,
                    data.as_ref(),
                    draws,
                    PosteriorValues::Mean,
                )?
            }
            None => vec![backward_fit::refit_constants_and_trends(model, sample)?],
        };
        backward_point_forecast(model, &model.solve_each(&overrides)?, sample, &rebasing, quarters)
    }

    /// The model, if its coefficients come from least squares.
    pub(super) fn least_squares_model(&self) -> Option<&BackwardModel> {
        if let EstimatedModel::Backward(model, None) = &self.model { Some(model) } else { None }
    }

    /// Searches on from where a search on a similar sample ended.
    pub(super) fn resume_search(
        &mut self,
        sample: &Sample,
        last: &ModeSearch,
    ) -> Option<ModeSearch> {
        self.with_posterior(sample, |posterior| midlun_estimate::resume_search(last, posterior))
    }

    /// The search that ended highest. Fails if none could start.
    pub(super) fn best_search<'a>(
        &self,
        searches: &'a [Option<ModeSearch>],
    ) -> Result<&'a ModeSearch> {
        let started = searches.iter().flatten();
        let best = started.max_by(|one, other| one.log_posterior.total_cmp(&other.log_posterior));
        let id = match self.plan.method {
            Method::Filter => "estimate-no-start",
            Method::Var { .. } | Method::LeastSquares => "estimate-no-start.var",
        };
        best.ok_or_else(|| Phrase::new(id).into())
    }

    /// What puts `sample` on the base of `estimates`, or else of those that come with the model.
    fn rebasing(&self, sample: &Sample, estimates: Option<&Estimates>) -> Rebasing {
        Rebasing::new(&self.plan, sample, estimates.or(self.shipped_estimates.as_deref()))
    }

    fn with_posterior<T>(&mut self, sample: &Sample, work: impl FnOnce(&mut Posterior) -> T) -> T {
        let rebasing = self.rebasing(sample, None);
        let (priors, plan) = (self.plan.priors(), &self.plan);
        let work = |log_likelihood: &mut dyn FnMut(&[f64]) -> Option<f64>| {
            work(&mut Posterior { priors: &priors, log_likelihood })
        };
        match &mut self.model {
            EstimatedModel::StateSpace(model) => {
                let data = sample.deviations();
                work(&mut |values| model.log_likelihood(values, &data))
            }
            EstimatedModel::Backward(_, var) => {
                let mut posterior = var.as_ref().and_then(|var| {
                    let data = var_cross_products(&rebasing.sample(sample), plan)?;
                    VarPosterior::new(var, &data, &plan.weights)
                });
                work(&mut |values| posterior.as_mut()?.log_density(values))
            }
        }
    }

    /// Rows of values for the estimated parameters. Whatever `estimates` lack is calibrated.
    fn parameter_rows(
        &self,
        estimates: Option<&Estimates>,
        which: PosteriorValues,
    ) -> Result<Vec<Vec<f64>>> {
        let Some(estimates) = estimates else { return Ok(vec![self.calibrated_values.clone()]) };
        estimates.check(&self.plan)?;
        which.rows(estimates, &self.plan, &self.calibrated_values)
    }

    /// The historical decomposition that is saved with a VAR's estimates. An explosive VAR has none,
    /// but its estimates are still worth saving, so that is no error.
    fn var_decomposition(
        &mut self,
        sample: &Sample,
        estimates: &Estimates,
    ) -> Option<HistoricalDecomposition> {
        let EstimatedModel::Backward(_, Some(var)) = &self.model else { return None };
        let series = var.table.historical_decomposition.as_ref()?.series.to_string();
        let shocks = self.shock_decomposition(sample, Some(estimates)).ok()?;
        decomposition_to_save(&series, &self.plan, sample, &shocks)
    }
}

/// One solution or more of a model with no leads. A VAR's parameters come from `estimates`. Another
/// model has its constants and trends refitted to `sample`.
fn solve_backward(
    model: &BackwardModel,
    var: Option<&VarSpecification>,
    sample: &Sample,
    estimates: Option<&Estimates>,
    which: PosteriorValues,
) -> Result<Vec<BackwardSolution>> {
    let overrides = match (var, estimates) {
        (Some(var), Some(estimates)) => {
            estimated_var_parameters(var, &model.plan, estimates, which)?
        }
        (Some(_), None) => vec![BTreeMap::new()],
        (None, _) => vec![backward_fit::refit_constants_and_trends(model, sample)?],
    };
    model.solve_each(&overrides)
}

fn backward_point_forecast(
    model: &BackwardModel,
    solutions: &[BackwardSolution],
    sample: &Sample,
    rebasing: &Rebasing,
    quarters: usize,
) -> Result<Vec<Vec<f64>>> {
    let sample = &rebasing.sample(sample);
    let mut forecast =
        ForecastSimulation::new(model, sample, &ForecastConditions::default(), quarters)?
            .point_forecast(solutions, &model.paths_through(&solutions[0], sample)?)?;
    forecast.iter_mut().for_each(|quarter| rebasing.restore(quarter));
    Ok(forecast)
}
