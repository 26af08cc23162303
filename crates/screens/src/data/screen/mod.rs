//! The Data screen's state, and how actions and replies change it.

mod derived;
mod files;

use std::rc::Rc;

use midlun_api::estimation::{EstimationPlan, SamplerSettings};
use midlun_api::protocol::estimation::{
    EstimationOutput as Output, EstimationQuery as Query, EstimationReply, EstimationRequest,
    TableSummary,
};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

use super::action::{Action, HistoryPeriod};
use super::estimates::OwnEstimates;
use super::model::ModelState;
use super::results::ResultCache;
use super::run::EstimationRun;
use super::step::Step;
use super::workers::{EVALUATION_WORKER, TABLE_WORKER};
use crate::shared::{Received, WorkerClient};

const DEFAULT_SAMPLER: SamplerSettings = SamplerSettings { draws: 10_000, seed: 1 };

pub struct DataScreen {
    pub step: Step,
    /// An error that is shown above every step until it is dismissed.
    pub notice: Option<Diagnostic>,
    pub table: Option<Rc<TableSummary>>,
    /// The models that can be estimated. There are none until the table's worker has listed them.
    pub models: Vec<ModelState>,
    /// Whether the priors have boxes to edit them in.
    pub shows_priors: bool,
    pub sampler: SamplerSettings,
    /// The index of the observable whose shock decomposition is shown.
    pub observable: usize,
    pub history_period: HistoryPeriod,
    pub run: Option<EstimationRun>,
    /// The model whose estimation ended while another was selected, until it is selected again.
    pub newly_estimated: Option<Rc<EstimationPlan>>,
    /// The index of the selected model.
    selected: usize,
    /// The name of the file whose bytes the table's worker was last given.
    file_name: String,
    /// The query that gave the table, and whether the worker that answered it has since been ended.
    table_query: Option<Query>,
    is_table_lost: bool,
    /// Whether the notice is to stay when the table that is being read has come.
    keeps_notice: bool,
    origin: Option<Quarter>,
    results: ResultCache,
    cores: u32,
    client: WorkerClient<Query>,
}

impl DataScreen {
    /// An estimation uses at most as many workers as there are `cores`.
    pub fn new(cores: u32) -> Self {
        let mut client = WorkerClient::default();
        client.send_to(TABLE_WORKER, Query::ListModels);
        Self {
            step: Step::Data,
            notice: None,
            table: None,
            models: Vec::new(),
            shows_priors: false,
            sampler: DEFAULT_SAMPLER,
            observable: 0,
            history_period: HistoryPeriod::Sample,
            run: None,
            newly_estimated: None,
            selected: 0,
            file_name: String::new(),
            table_query: None,
            is_table_lost: false,
            keeps_notice: false,
            origin: None,
            results: ResultCache::default(),
            cores,
            client,
        }
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::ReadTable(file_name) => {
                self.file_name = file_name;
                self.read_table(None);
            }
            Action::SetDecimalMark(mark) => self.read_table(Some(mark)),
            Action::CancelReading => self.cancel_reading(),
            Action::RestoreTable => self.restore_table(),
            Action::OpenModel(model) => self.open_model(model),
            Action::SimulateTable => self.simulate_table(),
            Action::OpenEstimates(file) => self.notice = self.open_estimates(&file).err(),
            Action::MarkEstimatesSaved => self.update_model(|model| {
                model.own_estimates.iter_mut().for_each(|own| own.is_saved = true);
            }),
            Action::DiscardEstimates => self.update_model(|it| it.replace_estimates(None)),
            Action::RestoreEstimates => self.update_model(ModelState::restore_estimates),
            Action::RejectFile(error) => self.reject_file(error),
            Action::DismissNotice => self.notice = None,
            Action::SelectModel(id) => self.select_model(self.model_index(&id)),
            Action::ShowEstimates(id) => {
                self.select_model(self.model_index(&id));
                self.step = Step::Estimate;
            }
            Action::SetSeriesForm(form) => self.update_model(|it| it.choices.set_form(form)),
            Action::SelectColumn { series, column } => {
                self.update_model(|model| {
                    drop(model.choices.options.columns.insert(series, column))
                });
            }
            Action::SetSampleStart(from) => self.update_model(|it| it.choices.set_start(from)),
            Action::SetSampleEnd(to) => self.update_model(|it| it.choices.set_end(to)),
            Action::GoToStep(step) => {
                // Back can lead to a step of a page that has since been reloaded.
                let is_empty = self.table.is_none() && !self.can_open(step);
                (self.step, self.notice) = (if is_empty { Step::Data } else { step }, None);
            }
            Action::SetSampler(settings) => self.sampler = settings,
            Action::EditPrior { name, index, typed } => {
                self.update_model(|model| model.edit_prior(name, index, &typed));
            }
            Action::ResetPriors => self.update_model(ModelState::reset_priors),
            Action::ShowPriors(is_shown) => self.shows_priors = is_shown,
            Action::Estimate => self.start_estimation(),
            Action::CancelEstimation => self.end_estimation(),
            Action::EvaluateForecasts => {
                self.cancel_evaluation();
                if let Some(input) = self.input() {
                    self.client.send_to(EVALUATION_WORKER, Query::EvaluateForecasts(input));
                }
            }
            Action::CancelEvaluation => self.cancel_evaluation(),
            Action::SelectObservable(index) => self.observable = index,
            Action::SetHistoryPeriod(period) => self.history_period = period,
            Action::SetForecastOrigin(origin) => self.origin = Some(origin),
            Action::SetCondition(observable, condition) => {
                self.update_model(|model| drop(model.conditions.insert(observable, condition)));
            }
            Action::SetReplay(is_replay) => self.update_model(|model| model.is_replay = is_replay),
        }
        self.fit_choices();
    }

    /// The next request to post. The table's worker is asked for what the step needs only when it is
    /// idle, so the user's newest choice wins and nothing queues.
    pub fn next_request(&mut self) -> Option<EstimationRequest> {
        if !self.is_busy()
            && !self.is_table_lost
            && let Some(query) = self.needed_queries().find(|it| self.results.get(it).is_none())
        {
            self.client.send_to(TABLE_WORKER, query);
        }
        self.client.next_request()
    }

    pub fn receive(&mut self, reply: EstimationReply) {
        match self.client.receive(reply) {
            None => {}
            Some(Received::Partial(_, draws)) => self.receive_estimation(Ok(draws)),
            Some(Received::Finished(request, result)) => match request.query {
                Query::EvaluateForecasts(input) => {
                    self.client.cancel(EVALUATION_WORKER);
                    let index = self.model_index(&input.model.id);
                    self.models[index].evaluation = Some((input, result));
                }
                query if request.worker == TABLE_WORKER => self.receive_table_result(query, result),
                _ => self.receive_estimation(result),
            },
        }
        self.fit_choices();
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<Query> {
        &mut self.client
    }

    /// The index of the model with this id, or else of the selected one.
    fn model_index(&self, id: &str) -> usize {
        self.models.iter().position(|model| model.plan.model == id).unwrap_or(self.selected)
    }

    /// Makes the selected model's choices fit the samples that they gave, once those have come.
    fn fit_choices(&mut self) {
        if let Some(Ok(Output::Samples(samples))) =
            self.samples_query().and_then(|query| self.results.get(&query))
        {
            self.models[self.selected].choices.fit_to_samples(samples);
        }
    }

    fn update_model(&mut self, update: impl FnOnce(&mut ModelState)) {
        if let Some(model) = self.models.get_mut(self.selected) {
            update(model);
        }
    }

    fn select_model(&mut self, index: usize) {
        let has_changed = std::mem::replace(&mut self.selected, index) != index;
        // A simulated table comes from one model, so another model needs a table of its own.
        if has_changed && self.table.as_ref().is_some_and(|table| table.file_name.is_none()) {
            self.simulate_table();
        }
        if self.newly_estimated.as_ref().is_some_and(|it| self.model_index(&it.model) == index) {
            self.newly_estimated = None;
        }
        let first_shown = self.model().and_then(|model| model.plan.shown().next());
        self.observable = first_shown.map_or(0, |(index, _)| index);
    }

    fn start_estimation(&mut self) {
        self.end_estimation();
        let Some((model, input)) = self.model().zip(self.input()) else { return };
        let plan = Rc::clone(&model.plan);
        let run = EstimationRun::start(plan, input, self.sampler, self.cores, &mut self.client);
        (self.run, self.notice) = (Some(run), None);
    }

    fn end_estimation(&mut self) {
        if let Some(run) = self.run.take() {
            run.terminate_workers(&mut self.client);
        }
    }

    fn cancel_evaluation(&mut self) {
        self.client.cancel(EVALUATION_WORKER);
        self.update_model(|model| model.evaluation = None);
    }

    fn receive_estimation(&mut self, result: Result<Output>) {
        let Some(run) = &mut self.run else { return };
        match result {
            Ok(Output::Estimates(estimates)) => {
                let (plan, sample) = (Rc::clone(&run.plan), Some(Rc::clone(&run.input.sample)));
                let (index, own) = (
                    self.model_index(&plan.model),
                    OwnEstimates { estimates, is_saved: false, sample },
                );
                self.models[index].replace_estimates(Some(own));
                if index != self.selected {
                    self.newly_estimated = Some(plan);
                }
                self.end_estimation();
            }
            Ok(output) => run.advance(output, &mut self.client),
            Err(error) => {
                let context = Phrase::new("desk-result.failed").card("model", &run.plan.title);
                self.notice = Some(error.within(context));
                self.end_estimation();
            }
        }
    }

    fn receive_table_result(&mut self, query: Query, result: Result<Output>) {
        match (query, result) {
            (_, Ok(Output::Models(models))) => {
                self.models = models.into_iter().map(|it| ModelState::new(it, None)).collect();
                self.select_model(self.selected);
            }
            (Query::ReadModel(own), Ok(Output::Model(model))) => self.receive_model(own, model),
            (query, Ok(Output::Table(table))) => self.receive_table(query, table),
            // The table is lost with its worker, but the estimates are kept.
            (_, Err(error)) if error.kind == DiagnosticKind::WorkerBroken => {
                self.is_table_lost = true;
                self.reject_file(error);
            }
            (Query::ReadModel(_), Err(error)) => {
                (self.notice, self.keeps_notice) = (Some(error), self.is_busy())
            }
            (
                Query::ListModels | Query::ReadTable { .. } | Query::SimulateTable { .. },
                Err(error),
            ) => {
                self.keeps_notice = false;
                self.reject_file(error);
            }
            (query, result) => self.results.insert(query, result),
        }
    }
}
