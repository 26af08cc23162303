//! The worker's side: requests in, replies out.

use std::rc::Rc;

use midlun_scenario::estimation::Estimates;
use midlun_scenario::{
    Accuracy, Catalogue, Engine, Error, Group, Lack, MAX_QUARTERS, Menu, Outcome, Purpose, Run,
    Scenario, Settings, Source, find,
};
use midlun_words::Phrase;

use crate::bands::BATCH;
use crate::project::Project;
use crate::protocol::{Answer, Loaded, Reply, Request, Task};

/// In quarters. `None` is the long run.
const HORIZONS: [Option<usize>; 6] = [Some(1), Some(4), Some(8), Some(20), Some(40), None];
/// The page draws a piece of each bar for every shock in a model of the user's own.
const MAX_SHARED: usize = 100;
/// The quarters in a simulation.
const SIMULATED: usize = 80;

pub struct Service {
    catalogue: Catalogue,
    /// Those of its models that have been read.
    engines: Vec<Engine>,
    own: Option<(Rc<Project>, Engine)>,
    /// The pinned scenario stays as it is while the other changes, so it is solved once.
    pinned: Option<(Scenario, Run)>,
}

impl Service {
    /// With the built-in models.
    pub fn new() -> Result<Self, Error> {
        Self::of(Catalogue::built_in())
    }

    pub fn of(catalogue: &Catalogue) -> Result<Self, Error> {
        let engines = catalogue.load_all()?.into_iter().map(Engine::new).collect();
        Ok(Self { engines, ..Self::lazy(catalogue.clone()) })
    }

    /// One that reads each model when it is first asked about, and has no menus until then.
    pub fn lazy(catalogue: Catalogue) -> Self {
        Self { catalogue, engines: Vec::new(), own: None, pinned: None }
    }

    pub fn ready(&self) -> Reply {
        Reply::Ready(self.menus())
    }

    pub fn menus(&self) -> Vec<Menu> {
        self.engines.iter().map(|engine| engine.menu().clone()).collect()
    }

    /// `post` hears of progress on the way, for an exact answer.
    pub fn answer(&mut self, request: &Request, post: &dyn Fn(Reply)) -> Reply {
        self.reply(request, post).unwrap_or_else(|error| Reply::Failed(error.phrase()))
    }

    fn reply(&mut self, request: &Request, post: &dyn Fn(Reply)) -> Result<Reply, Error> {
        let Request { task, scenario, variables, .. } = request;
        if let Some(project) = &request.own
            && self.own.as_ref().is_none_or(|(known, _)| known != project)
        {
            (self.own, self.pinned) = (None, None);
            self.own = Some((Rc::clone(project), Engine::new(project.definition()?)));
        }
        let engine = self.engine(&scenario.model)?;
        let provenance = engine.provenance(scenario);
        let mut bare = Answer::new(task, Outcome::plain(scenario.clone(), Vec::new()));
        bare.outcome.provenance = provenance;
        let answer = match task {
            Task::MapRow(row) => {
                return engine
                    .definition()
                    .map_row(&engine.changed(scenario)?, &scenario.off, *row)
                    .map(Reply::Mapped);
            }
            Task::Load => {
                let [notes, run_notes] = [Purpose::FirstOrder, Purpose::Foresight]
                    .map(|it| engine.definition().notes(it));
                return Ok(Reply::Loaded(
                    Loaded { menu: engine.menu().clone(), notes, run_notes }.into(),
                ));
            }
            Task::Run => {
                let run = engine.definition().own_run(&scenario.set)?;
                bare.outcome.scenario.horizon = run.periods.min(MAX_QUARTERS);
                bare.outcome.series = run.of(variables, MAX_QUARTERS)?;
                bare.outcome.provenance.extend(run.doubt.map(doubted));
                bare
            }
            Task::Typeset => return Ok(Reply::Typeset(engine.formulae()?.into())),
            Task::Describe => return Ok(Reply::Described(engine.dossier()?.into())),
            Task::Draws(first) => {
                return engine
                    .responses(scenario, variables, *first..first + BATCH)
                    .map(Reply::Drawn);
            }
            Task::Adopt(text) => {
                let estimates =
                    Estimates::from_json(&Source { name: String::new(), text: text.clone() });
                let _ = estimates.and_then(|it| engine.adopt(it));
                self.pinned = None;
                return Ok(Reply::Adopted);
            }
            Task::Moments => Answer { moments: Some(engine.moments(scenario, variables)?), ..bare },
            Task::Variance
                if engine.menu().shocks.len().max(engine.menu().groups.len()) > MAX_SHARED
                    && request.own.is_some() =>
            {
                return Err(Phrase::new("own-many-shocks").number("limit", MAX_SHARED).into());
            }
            Task::Variance => {
                Answer { variance: Some(engine.variance(scenario, variables, &HORIZONS)?), ..bare }
            }
            Task::Simulate(seed) => {
                let mut outcome = engine.sample(scenario, variables, *seed, SIMULATED)?;
                if engine.menu().has_fan {
                    outcome.bands = engine.fans(scenario, variables, SIMULATED)?;
                }
                Answer::new(task, outcome)
            }
            Task::Curves => {
                Answer { curves: Some(engine.curves(scenario)?), ..self.current(request, post)? }
            }
            Task::History => {
                let (_, split) = engine.story(scenario)?;
                bare.outcome.series.push(split.total.clone());
                Answer { splits: vec![split], ..bare }
            }
            Task::Solve => {
                let pinned =
                    request.pinned.as_ref().map(|it| self.pinned(it, variables)).transpose();
                let pinned =
                    pinned.map_err(|it| Phrase::new("in-pinned").phrase("cause", it.phrase()))?;
                Answer { pinned, ..self.current(request, post)? }
            }
            Task::Compare(models) => {
                let mut answer = self.current(request, post)?;
                for model in models {
                    match self.rival(model, request) {
                        Ok(outcome) => answer.rivals.push(outcome),
                        Err(error) => {
                            let menu = self.engine(model)?.menu();
                            // The usual error goes on to name the models that have the shock, which are on the chart.
                            let is_asked = |lack: &&Lack| {
                                scenario.shocks.iter().any(|it| it.name == lack.shock)
                            };
                            let why =
                                menu.lacks.iter().find(is_asked).and_then(|it| it.why.as_ref());
                            let cause = why.map_or(error.phrase(), |why| {
                                Phrase::new("lacks-shock.explained").card("why", why)
                            });
                            answer.refusals.push(
                                Phrase::new("rival-left-out")
                                    .card("model", &menu.title)
                                    .phrase("cause", cause),
                            );
                        }
                    }
                }
                answer
            }
        };
        Ok(Reply::Solved(answer.into()))
    }

    /// Only the names that a card gives are compared: two models may use one mnemonic differently.
    fn rival(&mut self, model: &str, request: &Request) -> Result<Outcome, Error> {
        let scenario = Scenario::new(model, request.scenario.shocks.clone());
        let engine = self.engine(model)?;
        let run =
            engine.run(&scenario.with_horizon(request.scenario.horizon), settings(request))?;
        let named = engine.menu().variables.iter().filter(|variable| variable.group == Group::Main);
        let shared =
            named.map(|it| it.name.clone()).filter(|name| request.variables.contains(name));
        run.outcome(&shared.collect::<Vec<String>>())
    }

    fn current(&mut self, request: &Request, post: &dyn Fn(Reply)) -> Result<Answer, Error> {
        let mut progress = |done: usize, total: usize| {
            if !request.draft {
                post(Reply::Progress { done, total });
            }
        };
        let engine = self.engine(&request.scenario.model)?;
        let run = engine.run_with_progress(&request.scenario, settings(request), &mut progress)?;
        let mut outcome = run.outcome(&request.variables)?;
        outcome.provenance.extend(run.doubt().map(doubted));
        let mut answer = Answer::new(&request.task, outcome);
        // A response that cannot be split is still worth showing.
        for split in engine.split(&run, &request.split).unwrap_or_else(|error| vec![Err(error)]) {
            match split {
                Ok(split) => answer.splits.push(split),
                Err(refusal) => answer.refusals.push(refusal.phrase()),
            }
        }
        Ok(answer)
    }

    fn pinned(&mut self, scenario: &Scenario, variables: &[String]) -> Result<Outcome, Error> {
        let kept = self.pinned.take().filter(|(solved, _)| solved == scenario);
        let engine = self.engine(&scenario.model)?;
        let run = match kept {
            Some((_, run)) => run,
            None => engine.run(scenario, Settings::default())?,
        };
        let mut variables = variables.to_vec();
        variables.retain(|name| engine.menu().variable(name).is_ok());
        self.pinned.insert((scenario.clone(), run)).1.outcome(&variables)
    }

    fn engine(&mut self, model: &str) -> Result<&mut Engine, Error> {
        if let Some((_, engine)) = self.own.as_mut().filter(|(project, _)| project.id == model) {
            return Ok(engine);
        }
        let id =
            self.catalogue.ids().nth(find("model", model, self.catalogue.ids())?).unwrap_or(model);
        let at = self
            .engines
            .iter()
            .position(|engine| engine.menu().id == id)
            .unwrap_or(self.engines.len());
        if at == self.engines.len() {
            self.engines.push(Engine::new(self.catalogue.load(id)?));
        }
        Ok(&mut self.engines[at])
    }
}

fn doubted(note: String) -> Phrase {
    Error::File(note).phrase()
}

fn settings(request: &Request) -> Settings {
    let accuracy = if request.draft { Accuracy::Linear } else { Accuracy::Exact };
    Settings { accuracy, ..Settings::default() }
}
