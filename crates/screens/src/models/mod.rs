//! The Models screen: which model is open, and its equations and description.

use std::rc::Rc;

use midlun_api::protocol::{SolverOutput, SolverQuery, SolverReply, SolverRequest, Task};
use midlun_api::{Diagnostic, ModelDescription, ModelEquations, ModelInfo, Permalink, Scenario};

use crate::shared::{Freshness, Received, WorkerClient};

pub struct ModelsScreen {
    /// Never empty.
    model_infos: Vec<Rc<ModelInfo>>,
    /// One for each of `model_infos`.
    details: Vec<ModelDetails>,
    /// The index of the model on show.
    open: usize,
    /// Why a link was not accepted.
    notice: Option<Diagnostic>,
    client: WorkerClient<SolverQuery>,
}

/// What the worker has said about one model so far.
#[derive(Clone, Default)]
struct ModelDetails {
    equations: Option<Rc<ModelEquations>>,
    description: Option<Rc<ModelDescription>>,
    problem: Option<Diagnostic>,
}

const ROUTE: &str = "/models";

/// Whether a URL's fragment is for the Models screen.
pub fn is_models(fragment: &str) -> bool {
    Permalink::route_and_query(fragment).0.eq_ignore_ascii_case(ROUTE)
}

impl ModelsScreen {
    /// Shows what `fragment` asks for. Returns `None` if there are no models.
    pub fn new(model_infos: Vec<Rc<ModelInfo>>, fragment: &str) -> Option<Self> {
        if model_infos.is_empty() {
            return None;
        }
        let details = vec![ModelDetails::default(); model_infos.len()];
        let mut screen =
            Self { model_infos, details, open: 0, notice: None, client: WorkerClient::default() };
        screen.open(fragment);
        Some(screen)
    }

    /// Shows the model that `fragment` names, or else the first.
    pub fn open(&mut self, fragment: &str) {
        let find = |link: Permalink| {
            ModelInfo::find(self.model_infos.iter().map(Rc::as_ref), &link.scenario.model)
        };
        let query = format!("?{}", Permalink::route_and_query(fragment).1);
        (self.open, self.notice) =
            match Permalink::parse(&query).and_then(|link| link.map_or(Ok(0), find)) {
                Ok(index) => (index, None),
                Err(error) => (0, Some(error)),
            };
    }

    /// The link to a model's page, with its `#`.
    pub fn fragment(model: &str) -> String {
        let in_lab = Permalink::to(Scenario::new(model, Vec::new())).fragment();
        format!("#{ROUTE}?{}", Permalink::route_and_query(&in_lab).1)
    }

    /// The equations are asked for first, because they take no solving.
    pub fn next_request(&mut self) -> Option<SolverRequest> {
        let task = match &self.details[self.open] {
            _ if self.client.is_busy() => return None,
            ModelDetails { equations: None, problem: None, .. } => Task::Equations,
            ModelDetails { description: None, problem: None, .. } => Task::Description,
            _ => return None,
        };
        self.client.send(SolverQuery::new(task, Scenario::new(&self.model_info().id, Vec::new())));
        self.client.next_request()
    }

    pub fn receive(&mut self, reply: SolverReply) {
        let Some(Received::Finished(request, result)) = self.client.receive(reply) else { return };
        let model = &request.query.scenario.model;
        let Some(index) = self.model_infos.iter().position(|it| it.id == *model) else { return };
        let details = &mut self.details[index];
        match result {
            Ok(SolverOutput::Equations(equations)) => details.equations = Some(equations.into()),
            Ok(SolverOutput::Description(text)) => details.description = Some(text.into()),
            Ok(_) => {}
            Err(error) => details.problem = Some(error),
        }
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.client
    }

    pub fn model_infos(&self) -> &[Rc<ModelInfo>] {
        &self.model_infos
    }

    pub fn model_info(&self) -> &Rc<ModelInfo> {
        &self.model_infos[self.open]
    }

    pub fn equations(&self) -> Option<&Rc<ModelEquations>> {
        self.details[self.open].equations.as_ref()
    }

    pub fn description(&self) -> Option<&Rc<ModelDescription>> {
        self.details[self.open].description.as_ref()
    }

    /// Whether the description has come, is still to come, or has failed.
    pub fn freshness(&self) -> Freshness {
        match &self.details[self.open] {
            ModelDetails { description: Some(_), .. } => Freshness::Exact,
            ModelDetails { problem: Some(_), .. } => Freshness::OutOfDate,
            _ => Freshness::Pending,
        }
    }

    /// What was wrong with the link, or else with the model.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.notice.as_ref().or(self.details[self.open].problem.as_ref())
    }
}
