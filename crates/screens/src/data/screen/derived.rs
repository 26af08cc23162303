//! What follows from the Data screen's state: what each step shows, and the queries that it needs.

use std::rc::Rc;

use midlun_api::estimation::{
    EstimatedParameter, FittedCoefficient, ForecastConditions, Method, PriorChanges, Sample,
};
use midlun_api::protocol::Progress;
use midlun_api::protocol::estimation::{
    EstimationInput, EstimationOutput as Output, EstimationQuery as Query, Samples,
};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, Result};

use super::DataScreen;
use crate::data::action::HistoryPeriod;
use crate::data::density::ParameterDensities;
use crate::data::estimates::EstimatesInUse;
use crate::data::model::ModelState;
use crate::data::run::EstimationRun;
use crate::data::step::Step;
use crate::data::workers::{EVALUATION_WORKER, TABLE_WORKER};

impl DataScreen {
    /// Whether the table's worker has a request to finish. Until it has, what is shown is out of date.
    pub fn is_busy(&self) -> bool {
        self.client.in_flight(TABLE_WORKER).is_some()
    }

    pub fn is_reading_file(&self) -> bool {
        self.client
            .in_flight(TABLE_WORKER)
            .is_some_and(|it| matches!(it.request.query, Query::ReadTable { .. }))
            && !self.is_table_lost
    }

    /// Whether leaving the page would lose a file of the user's, an estimation or unsaved estimates.
    pub fn has_work_to_lose(&self) -> bool {
        let mut own = self.models.iter().filter_map(|it| it.own_estimates.as_ref());
        // A table with a credit is Iceland's record, which one click opens again.
        self.table.as_ref().is_some_and(|it| it.file_name.is_some() && it.credit.is_none())
            || self.run.is_some()
            || own.any(|it| !it.is_saved)
    }

    /// Whether a step has anything to work on.
    pub fn can_open(&self, step: Step) -> bool {
        step == Step::Data
            || self.sample().is_some()
            || (step == Step::Estimate
                && self.model().is_some_and(|it| it.shown_estimates().is_some()))
    }

    /// The selected model. `None` until the models have been listed, or if none can be estimated.
    pub fn model(&self) -> Option<&ModelState> {
        self.models.get(self.selected)
    }

    /// The estimation that is running, if it is of the selected model.
    pub fn selected_run(&self) -> Option<&EstimationRun> {
        self.run.as_ref().filter(|run| self.model_index(&run.plan.model) == self.selected)
    }

    /// The estimates that the selected model's history and forecasts use.
    pub fn estimates_in_use(&self) -> Option<EstimatesInUse> {
        Some(EstimatesInUse::new(
            self.model()?,
            self.table.as_deref(),
            self.sample().map(Rc::as_ref),
        ))
    }

    /// The selected model's samples. While new options are being tried, these are the previous ones.
    pub fn samples(&self) -> Option<&Samples> {
        self.results.samples(&self.model()?.plan.model)
    }

    /// The sample to estimate on.
    pub fn sample(&self) -> Option<&Rc<Sample>> {
        self.samples()?.estimation.as_ref().ok()
    }

    /// The sample, extended to the end of the table.
    pub fn extended_sample(&self) -> Option<&Rc<Sample>> {
        self.samples()?.extended.as_ref().ok()
    }

    /// The sample's first and last quarter. What the user chose is kept even if it gives no sample.
    pub fn span(&self) -> Option<[Quarter; 2]> {
        let (options, available) = (&self.model()?.choices.options, self.samples()?.available?);
        let [from, to] = self.sample().map_or(available, |sample| [sample.from, sample.to()]);
        Some([options.from.unwrap_or(from), options.to.unwrap_or(to)])
    }

    /// The last quarter that the forecast knows.
    pub fn forecast_origin(&self) -> Option<Quarter> {
        let sample = self.extended_sample()?;
        Some(self.origin.map_or(sample.to(), |origin| origin.clamp(sample.from, sample.to())))
    }

    /// Each estimated parameter's prior, with its posterior from the running chains or else from the
    /// shown estimates.
    pub fn densities(&self) -> Vec<ParameterDensities> {
        let Some(model) = self.model() else { return Vec::new() };
        let run = self.selected_run();
        let estimates = model.shown_estimates().map_or(&[][..], |it| &it.parameters);
        let densities = |(index, parameter): (usize, &EstimatedParameter)| match run {
            Some(run) => ParameterDensities::new(parameter, None, run.histogram(index).as_ref()),
            None => {
                let estimate = estimates.iter().find(|it| it.name == parameter.name);
                ParameterDensities::new(parameter, estimate, estimate.map(|it| &it.density))
            }
        };
        model.plan.parameters.iter().enumerate().map(densities).collect()
    }

    /// The coefficients of a model that is estimated by least squares.
    pub fn coefficients(&self) -> Option<&[FittedCoefficient]> {
        if let Output::Coefficients(all) = self.step_output()? { Some(all) } else { None }
    }

    /// The progress of the forecast evaluation that is running on the current sample, if one is.
    pub fn evaluation_progress(&self) -> Option<Progress> {
        let running = self.client.in_flight(EVALUATION_WORKER)?;
        if running.request.query != Query::EvaluateForecasts(self.input()?) {
            return None;
        }
        Some(running.progress.unwrap_or(Progress { done: 0, total: 0 }))
    }

    /// Why the current step has nothing to show, if waiting will not help.
    pub fn problem(&self) -> Option<Diagnostic> {
        if let (Step::Forecast, Some(Err(error))) = (self.step, self.forecast_conditions()) {
            return Some(error);
        }
        let results = self.needed_queries().filter_map(|query| self.results.get(&query));
        let error = results.chain(self.step_result()).find_map(|result| result.as_ref().err());
        error.or_else(|| self.step_sample()?.as_ref().err()).cloned()
    }

    /// The sample that the current step is about.
    pub(in crate::data) fn step_sample(&self) -> Option<&Result<Rc<Sample>>> {
        let is_extended = match self.step {
            Step::Forecast => !self.model()?.is_replay,
            Step::History => self.history_period != HistoryPeriod::Sample,
            _ => false,
        };
        self.samples().map(|it| if is_extended { &it.extended } else { &it.estimation })
    }

    /// What a worker has computed for the current step, with the current choices.
    pub(in crate::data) fn step_output(&self) -> Option<&Output> {
        self.step_result()?.as_ref().ok()
    }

    /// The conditions are an error if a typed path cannot be read.
    pub(in crate::data) fn forecast_conditions(&self) -> Option<Result<ForecastConditions>> {
        Some(self.model()?.forecast_conditions(self.forecast_origin()))
    }

    /// What an estimation or a forecast evaluation would be run on.
    pub(super) fn input(&self) -> Option<EstimationInput> {
        let (model, sample) = (self.model()?, Rc::clone(self.sample()?));
        Some(EstimationInput {
            model: model.source.clone(),
            sample,
            priors: model.plan.changes.clone(),
        })
    }

    fn step_result(&self) -> Option<&Result<Output>> {
        if self.step != Step::Evaluation {
            return self.results.get(&self.step_query()?);
        }
        let (input, result) = self.model()?.evaluation.as_ref()?;
        if *input == self.input()? { Some(result) } else { None }
    }

    /// What the table's worker must have answered before the current step can be shown, in order.
    pub(super) fn needed_queries(&self) -> impl Iterator<Item = Query> + use<> {
        self.samples_query().into_iter().chain(self.step_query())
    }

    pub(super) fn samples_query(&self) -> Option<Query> {
        let (model, _) = self.model().zip(self.table.as_ref())?;
        let options = model.choices.options.clone();
        Some(Query::BuildSamples { model: model.source.clone(), options })
    }

    fn step_query(&self) -> Option<Query> {
        let (plan, sample) = (&self.model()?.plan, self.step_sample()?.as_ref().ok()?);
        let (model, sample) = (self.model()?.source.clone(), Rc::clone(sample));
        // The user's priors bear on these results only through the estimates.
        let input = EstimationInput { model, sample, priors: PriorChanges::new() };
        let estimates = self.estimates_in_use()?.estimates;
        match self.step {
            Step::History => Some(Query::DecomposeShocks(input, estimates)),
            Step::Forecast => {
                let conditions = self.forecast_conditions()?.ok()?;
                Some(Query::Forecast(input, estimates, conditions))
            }
            Step::Estimate if plan.method == Method::LeastSquares => {
                Some(Query::FitLeastSquares(input))
            }
            _ => None,
        }
    }
}
