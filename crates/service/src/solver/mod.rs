//! The service of the solver's worker, which answers every screen but Data.

mod engines;
mod own_engine;
mod responses;

use midlun_api::protocol::{
    Answer, Progress, ReplyBody, SolverOutput, SolverQuery, SolverReply, SolverRequest, Task,
    draws_per_request,
};
use midlun_api::{Diagnostic, DiagnosticKind, MAX_QUARTERS, ModelInfo, Outcome, Result, Scenario};
use midlun_engine::{Catalogue, Game, Run, Settings};
use midlun_i18n::Phrase;

use self::engines::Engines;
use self::own_engine::OwnEngine;
use self::responses::{add_rivals, responses, settings, steady_state_remark};

pub struct SolverService {
    engines: Engines,
    /// The pinned scenario stays as it is while the other changes, so its solution is kept.
    pinned: Option<(Scenario, Run)>,
    /// The game that was last asked about.
    game: Option<Game>,
}

/// The horizons of a variance decomposition, in quarters. `None` is the long run.
const VARIANCE_HORIZONS: [Option<usize>; 6] = [Some(1), Some(4), Some(8), Some(20), Some(40), None];
/// The most shocks among which the variance of the user's own model is shared, because the page
/// draws a piece of each bar for every one.
const MAX_VARIANCE_SHOCKS: usize = 100;
const SIMULATED_QUARTERS: usize = 80;

impl SolverService {
    /// A service with the built-in models loaded.
    pub fn built_in() -> Result<Self> {
        Self::loaded(Catalogue::built_in())
    }

    /// A service with every model of `catalogue` loaded.
    pub fn loaded(catalogue: &Catalogue) -> Result<Self> {
        let mut service = Self::lazy(catalogue.clone());
        service.engines.load_all()?;
        Ok(service)
    }

    /// A service that loads each model when it is first asked about it, and so starts quickly.
    pub fn lazy(catalogue: Catalogue) -> Self {
        Self { engines: Engines::new(catalogue), pinned: None, game: None }
    }

    /// The catalogue's models that have been loaded.
    pub fn model_infos(&self) -> Vec<ModelInfo> {
        self.engines.model_infos()
    }

    /// Returns the last reply to `request`. Reports of an exact answer's progress go to `post` on the way.
    pub fn answer(&mut self, request: &SolverRequest, post: &dyn Fn(SolverReply)) -> SolverReply {
        let report = |progress: Progress| post(request.reply(ReplyBody::Progress(progress)));
        request.reply(ReplyBody::Finished(self.perform(&request.query, &report)))
    }

    /// Answers a query for a caller that is in the same process, and needs no request.
    pub fn output(&mut self, query: &SolverQuery) -> Result<SolverOutput> {
        self.perform(query, &|_| {})
    }

    fn perform(&mut self, query: &SolverQuery, report: &dyn Fn(Progress)) -> Result<SolverOutput> {
        let SolverQuery { task, scenario, variables, .. } = query;
        if let Some(own) = &query.own
            && !self.engines.has_own(own)
        {
            self.pinned = None;
            self.engines.load_own(own)?;
        }
        let engine = self.engines.for_scenario(scenario)?;
        let mut empty = Answer::new(task, Outcome::plain(scenario.clone(), Vec::new()));
        empty.outcome.provenance = engine.provenance(scenario);
        let mut answer = match task {
            Task::Solve => {
                let pinned = query.pinned.as_ref().map(|it| self.pinned_outcome(it, query));
                let pinned = pinned.transpose().map_err(in_pinned)?;
                let engine = self.engines.for_scenario(scenario)?;
                let answer = responses(engine, query, report)?;
                let rule = engine.rule_outcome(&answer.outcome, &query.variables, settings(query));
                Answer { pinned, rule, ..answer }
            }
            Task::Compare(models) => {
                let mut answer = responses(engine, query, report)?;
                add_rivals(&mut answer, &mut self.engines, models, query)?;
                answer
            }
            Task::Curves(diagram) => {
                let answer = responses(engine, query, report)?;
                Answer { curves: Some(engine.curves(scenario, diagram.as_deref())?), ..answer }
            }
            Task::Frontier => Answer { frontier: Some(engine.frontier(scenario)?), ..empty },
            Task::History => {
                let (_, split) = engine.historical_decomposition(scenario)?;
                empty.outcome.series.push(split.total.clone());
                Answer { splits: vec![split], ..empty }
            }
            Task::Moments => {
                Answer { moments: Some(engine.moments(scenario, variables)?), ..empty }
            }
            Task::Variance => {
                if query.own.is_some() {
                    require_few_shocks(engine.model_info())?;
                }
                let variance = engine.variance(scenario, variables, &VARIANCE_HORIZONS)?;
                Answer { variance: Some(variance), ..empty }
            }
            Task::Simulate(seed) => {
                let mut outcome = engine.sample(scenario, variables, *seed, SIMULATED_QUARTERS)?;
                if engine.model_info().capabilities.has_fan {
                    outcome.bands = engine.fans(scenario, variables, SIMULATED_QUARTERS)?;
                }
                Answer::new(task, outcome)
            }
            Task::Run => {
                let run = engine.own_run(&scenario.set)?;
                empty.outcome.scenario.horizon = run.periods.min(MAX_QUARTERS);
                empty.outcome.series = run.of(variables, MAX_QUARTERS)?;
                empty.outcome.provenance.extend(run.steady_state_note.map(steady_state_remark));
                empty.outcome.provenance.extend(run.stability_warning);
                if let Some(pinned) = query.pinned.as_ref().filter(|it| it.model == scenario.model)
                {
                    let run = engine.own_run(&pinned.set).map_err(in_pinned)?;
                    empty.pinned =
                        Some(Outcome::plain(pinned.clone(), run.of(variables, MAX_QUARTERS)?));
                }
                empty
            }
            Task::LoadOwnModel => {
                let missing = || Phrase::new("own-missing").text("model", &scenario.model);
                let own = self.engines.own(&scenario.model).ok_or_else(missing)?;
                return Ok(SolverOutput::OwnModel(own.loaded_model().into()));
            }
            Task::DeterminacyRow(row) => {
                let parameters = engine.changed_parameters(scenario)?;
                let cells =
                    engine.definition().determinacy_row(&parameters, &scenario.off, *row)?;
                return Ok(SolverOutput::DeterminacyRow(cells));
            }
            Task::Equations => return Ok(SolverOutput::Equations(engine.equations()?.into())),
            Task::Description => {
                return Ok(SolverOutput::Description(engine.description()?.into()));
            }
            Task::Draws(first) => {
                let draws = *first..first + draws_per_request(scenario);
                return engine.responses(scenario, variables, draws).map(SolverOutput::Draws);
            }
            Task::UseOwnEstimates(text) => {
                self.pinned = None;
                self.engines.use_own_estimates(&scenario.model, text)?;
                return Ok(SolverOutput::OwnEstimatesAccepted);
            }
            Task::Play(query) => {
                let game = match self.game.take() {
                    Some(game) if *game.setup() == query.setup => game,
                    _ => engine.game(query.setup.clone())?,
                };
                return self.game.insert(game).answer(&query.question).map(SolverOutput::Game);
            }
        };
        answer
            .outcome
            .provenance
            .extend(self.engines.own(&scenario.model).and_then(OwnEngine::warning));
        Ok(SolverOutput::Answer(answer.into()))
    }

    /// The pinned scenario's responses, for the variables that its model shares with the query's.
    fn pinned_outcome(&mut self, scenario: &Scenario, query: &SolverQuery) -> Result<Outcome> {
        let [charted, pinned] = self.engines.both(&query.scenario.model, &scenario.model)?;
        let mut variables = query.variables.clone();
        variables.retain(|name| charted.shares_variable(pinned, name));
        let kept = self.pinned.take().filter(|(solved, _)| solved == scenario);
        let engine = self.engines.for_scenario(scenario)?;
        let run = match kept {
            Some((_, run)) => run,
            None => engine.run(scenario, Settings::default())?,
        };
        self.pinned.insert((scenario.clone(), run)).1.outcome(&variables)
    }
}

fn in_pinned(cause: Diagnostic) -> Diagnostic {
    let mut error = cause.within(Phrase::new("in-pinned"));
    error.kind = DiagnosticKind::PinnedUnsolved;
    error
}

fn require_few_shocks(model_info: &ModelInfo) -> Result<()> {
    if model_info.shocks.len().max(model_info.groups.len()) > MAX_VARIANCE_SHOCKS {
        let message = Phrase::new("own-many-shocks").number("limit", MAX_VARIANCE_SHOCKS);
        return Err(Diagnostic::from(message));
    }
    Ok(())
}
