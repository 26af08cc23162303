//! Answers the Data screen's requests: reads tables, estimates, decomposes and forecasts.

mod loaded_table;

use std::rc::Rc;

use midlun_api::estimation::{DEFAULT_AHEAD, Method, PosteriorMode, SamplerSettings};
use midlun_api::protocol::estimation::{
    EstimableModel, EstimationInput, EstimationOutput as Output, EstimationQuery as Query,
    EstimationReply, EstimationRequest, ModelSource,
};
use midlun_api::protocol::{BaselineOutput, BaselineQuery, Progress, ReplyBody};
use midlun_api::{Diagnostic, DiagnosticKind, EstimatesSource, Result, quotable};
use midlun_data::Table;
use midlun_engine::estimation::{Estimator, MetropolisChain, ParameterSource, RecursiveEvaluation};
use midlun_engine::{Catalogue, Engine};
use midlun_i18n::Phrase;

use self::loaded_table::LoadedTable;
use crate::own_definition::definition_of;

/// How many steps a chain takes between two partial replies. The steps of a VAR's chain are so quick
/// that it takes ten times as many, or the replies would take longer than the steps.
const STEPS_PER_REPLY: usize = 200;
const VAR_STEPS_PER_REPLY: usize = 10 * STEPS_PER_REPLY;
const SIMULATION_SEED: u32 = 1;

pub struct EstimationService {
    catalogue: Catalogue,
    /// The estimator of the model that was last asked about.
    estimator: Option<(ModelSource, Estimator)>,
    /// A file's bytes. They are kept until they have been read without an error, so that they can be
    /// read again with a decimal mark.
    file: Vec<u8>,
    /// The last table that was read or simulated. A file that cannot be read does not replace it.
    table: Option<LoadedTable>,
}

impl EstimationService {
    pub fn new(catalogue: Catalogue) -> Self {
        Self { catalogue, estimator: None, file: Vec::new(), table: None }
    }

    /// Takes the bytes of the file that the next `ReadTable` is to read. They come apart from the
    /// request, since a large file would be slow to send as JSON.
    pub fn set_file(&mut self, bytes: Vec<u8>) {
        self.file = bytes;
    }

    /// Returns the reply that finishes `request`. Progress and partial replies go to `post` before it.
    pub fn answer(
        &mut self,
        request: &EstimationRequest,
        post: &dyn Fn(EstimationReply),
    ) -> EstimationReply {
        let output = self.output(&request.query, &|body| post(request.reply(body)));
        request.reply(ReplyBody::Finished(output))
    }

    /// Reads the file as a baseline for the What if screen, which starts a worker for just that.
    pub fn read_baseline(&self, query: &BaselineQuery) -> Result<BaselineOutput> {
        let BaselineQuery { file_name, decimal, today } = query;
        let read = Table::read(&self.file, *decimal)
            .and_then(|table| midlun_data::read_baseline(&table, file_name, *today));
        let context = Phrase::new("desk-refused").text("file", quotable(file_name));
        let (baseline, notes) = read.map_err(|error| error.within(context))?;
        Ok(BaselineOutput { baseline, notes })
    }

    fn output(&mut self, query: &Query, post: &dyn Fn(ReplyBody<Output>)) -> Result<Output> {
        Ok(match query {
            Query::ListModels => Output::Models(self.estimable_models()?),
            Query::ReadModel(own) => {
                let model = ModelSource { id: own.id.clone(), own: Some(Rc::clone(own)) };
                let context =
                    Phrase::new("desk-refused").text("file", quotable(&own.files[0].name));
                let plan =
                    self.estimator(&model).map_err(|error| error.within(context))?.plan().clone();
                Output::Model(EstimableModel { plan: Rc::new(plan), shipped: None })
            }
            Query::ReadTable { file_name, decimal, allows_undated } => {
                let table = LoadedTable::read(&self.file, file_name, *decimal, *allows_undated)?;
                self.file = Vec::new();
                Output::Table(self.table.insert(table).summary())
            }
            Query::SimulateTable { model } => {
                let csv = self.estimator(model)?.simulate(SIMULATION_SEED)?;
                Output::Table(self.table.insert(LoadedTable::simulated(&csv)?).summary())
            }
            Query::BuildSamples { model, options } => {
                let plan = self.estimator(model)?.plan().clone();
                // The table is missing only if this worker has replaced one that crashed.
                let lost =
                    || Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
                let table = self.table.as_ref().ok_or_else(lost)?;
                Output::Samples(table.samples(&plan, options).into())
            }
            Query::DecomposeShocks(input, estimates) => {
                let mut estimator = self.estimator_for(input)?;
                Output::ShockDecomposition(
                    estimator.shock_decomposition(&input.sample, estimates.as_deref())?,
                )
            }
            Query::Forecast(input, estimates, conditions) => {
                let (mut estimator, estimates) = (self.estimator_for(input)?, estimates.as_deref());
                let forecast = estimator.conditional_forecast(
                    &input.sample,
                    estimates,
                    DEFAULT_AHEAD,
                    conditions,
                );
                Output::Forecast(forecast?)
            }
            Query::FitLeastSquares(input) => {
                Output::Coefficients(self.estimator_for(input)?.fit(&input.sample)?)
            }
            Query::SearchForMode(input, starts) => {
                let mut estimator = self.estimator_for(input)?;
                let search =
                    |&start: &u32| (start, estimator.search_for_mode(&input.sample, start));
                Output::ModeSearches(starts.iter().map(search).collect())
            }
            Query::ChooseMode(input, searches) => {
                let mut estimator = self.estimator_for(input)?;
                Output::PosteriorMode(estimator.posterior_mode(&input.sample, searches)?)
            }
            Query::RunChains(input, mode, settings, numbers) => {
                self.run_chains(input, mode, *settings, numbers, post)?;
                Output::ChainsFinished
            }
            Query::SummariseChains(input, mode, settings, chains) => {
                let mut estimator = self.estimator_for(input)?;
                Output::Estimates(
                    estimator.estimates_from_chains(&input.sample, *settings, mode, chains).into(),
                )
            }
            Query::EvaluateForecasts(input) => self.evaluate_forecasts(input, post)?,
        })
    }

    fn estimable_models(&self) -> Result<Vec<EstimableModel>> {
        let mut models = Vec::new();
        for engine in self.catalogue.load_all()?.into_iter().map(Engine::new) {
            if engine.model_info().capabilities.can_estimate
                && let Ok(plan) = engine.definition().plan()
            {
                // A model need not come with estimates.
                let shipped = engine.estimates(EstimatesSource::Shipped).ok().cloned();
                models.push(EstimableModel { plan: Rc::new(plan.clone()), shipped });
            }
        }
        // The screen opens on the first, which is the smallest model that uses the Kalman filter.
        models.sort_by_key(|it| (it.plan.method != Method::Filter, it.plan.observables.len()));
        Ok(models)
    }

    fn run_chains(
        &mut self,
        input: &EstimationInput,
        mode: &PosteriorMode,
        settings: SamplerSettings,
        numbers: &[u32],
        post: &dyn Fn(ReplyBody<Output>),
    ) -> Result<()> {
        let mut estimator = self.estimator_for(input)?;
        let is_filtered = estimator.plan().method == Method::Filter;
        let batch = if is_filtered { STEPS_PER_REPLY } else { VAR_STEPS_PER_REPLY };
        let start = |&number: &u32| estimator.start_chain(&input.sample, mode, settings, number);
        let mut chains: Vec<MetropolisChain> = numbers.iter().map(start).collect();
        while let Some(steps @ 1..) = chains.first().map(|chain| chain.steps_left().min(batch)) {
            for (chain, &number) in chains.iter_mut().zip(numbers) {
                let draws = estimator.advance_chain(&input.sample, chain, steps);
                post(ReplyBody::Partial(Output::Draws { chain: number, steps, draws }));
            }
        }
        Ok(())
    }

    fn evaluate_forecasts(
        &mut self,
        input: &EstimationInput,
        post: &dyn Fn(ReplyBody<Output>),
    ) -> Result<Output> {
        let mut estimator = self.estimator_for(input)?;
        let sample = input.sample.as_ref().clone();
        let mut rounds =
            RecursiveEvaluation::new(estimator.plan(), sample, ParameterSource::PosteriorMode)?;
        while rounds.next_origin().is_some() {
            let (done, total) = rounds.progress();
            post(ReplyBody::Progress(Progress { done, total }));
            rounds.run_round(&mut estimator, None)?;
        }
        Ok(Output::Evaluation(rounds.finish(&estimator)))
    }

    /// An estimator for the input's model, with the input's priors.
    fn estimator_for(&mut self, input: &EstimationInput) -> Result<Estimator> {
        self.estimator(&input.model)?.clone().with_priors(&input.priors)
    }

    fn estimator(&mut self, model: &ModelSource) -> Result<&mut Estimator> {
        let estimator = match (self.estimator.take(), &model.own) {
            (Some((source, kept)), _) if source == *model => kept,
            (_, Some(own)) => Estimator::new(&definition_of(own)?)?,
            (_, None) => Estimator::new(&self.catalogue.load(&model.id)?)?,
        };
        Ok(&mut self.estimator.insert((model.clone(), estimator)).1)
    }
}
