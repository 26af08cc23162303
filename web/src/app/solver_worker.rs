//! The solver's worker, which every screen but Data shares.

use midlun_api::Scenario;
use midlun_api::protocol::{
    ReplyBody, Request, RequestId, SolverOutput, SolverQuery, SolverReply, SolverRequest, Task,
    WorkerId,
};
use midlun_screens::shared::WorkerClient;
use yew::Callback;

use crate::browser::site;
use crate::browser::workers::Workers;

/// Holds what must outlast both a screen and a worker.
pub(super) struct SolverWorker {
    /// The front page's outputs, which came with the site and need no worker.
    pub(super) opening_answers: Vec<(SolverQuery, SolverOutput)>,
    /// The requests that give a new worker the user's own estimates. No screen waits for their replies.
    own_estimates: Vec<SolverRequest>,
    workers: Workers<SolverOutput>,
    on_reply: Callback<SolverReply>,
}

impl SolverWorker {
    pub(super) fn new(on_reply: Callback<SolverReply>) -> Self {
        let workers = Workers::new(site::start_worker, on_reply.clone());
        Self { opening_answers: Vec::new(), own_estimates: Vec::new(), workers, on_reply }
    }

    pub(super) fn post(&mut self, request: &SolverRequest) {
        match self.opening_answers.iter().find(|(query, _)| *query == request.query) {
            Some((_, output)) => {
                self.on_reply.emit(request.reply(ReplyBody::Finished(Ok(output.clone()))));
            }
            None => {
                self.start();
                self.workers.post(request);
            }
        }
    }

    /// Starts the worker, unless it is running.
    pub(super) fn start(&mut self) {
        if !self.workers.is_running(WorkerId::MAIN) && self.workers.start(WorkerId::MAIN) {
            self.own_estimates.iter().for_each(|request| self.workers.post(request));
        }
    }

    /// Gives the worker these estimates, after any request that it is working on. `text` is that of
    /// their file, or `None` if the user has discarded them.
    pub(super) fn use_own_estimates(&mut self, model: &str, text: Option<String>) {
        self.own_estimates.retain(|request| request.query.scenario.model != model);
        // Estimates are discarded on the Data screen, so no screen is waiting for this worker.
        let Some(text) = text else { return self.terminate() };
        let query = SolverQuery::new(Task::UseOwnEstimates(text), Scenario::new(model, Vec::new()));
        let request = Request { id: RequestId::default(), worker: WorkerId::MAIN, query };
        if self.workers.is_running(WorkerId::MAIN) {
            self.workers.post(&request);
        }
        self.own_estimates.push(request);
    }

    pub(super) fn terminate_cancelled(&mut self, client: &mut WorkerClient<SolverQuery>) {
        self.workers.terminate_cancelled(client);
    }

    /// Stops the worker, whatever it is doing. The next request starts another.
    pub(super) fn terminate(&mut self) {
        self.workers.terminate(WorkerId::MAIN);
    }
}
