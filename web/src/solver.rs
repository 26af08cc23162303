//! The page's handle on the worker, which is started when it is first needed.

use midlun_lab::{Reply, Request, Task};
use midlun_scenario::Scenario;
use midlun_words::Phrase;
use yew::Callback;

use crate::line::Line;
use crate::site;

const BROKEN: &str = "solver-broken";

pub(crate) struct Solver {
    /// Replies that came with the site, and need no worker.
    pub(crate) known: Vec<(Request, Reply)>,
    /// What a new worker must be told first: the user's own estimates.
    adopted: Vec<Request>,
    running: Option<Line>,
    hear: Callback<Reply>,
}

impl Solver {
    pub(crate) fn new(hear: Callback<Reply>) -> Self {
        Self { known: Vec::new(), adopted: Vec::new(), running: None, hear }
    }

    pub(crate) fn send(&mut self, request: &Request) {
        if let Some((_, reply)) = self.known.iter().find(|(asked, _)| asked == request) {
            return self.hear.emit(reply.clone());
        }
        self.start();
        if self.running.as_ref().and_then(|line| line.send(request)).is_none() {
            self.hear.emit(broken());
        }
    }

    pub(crate) fn start(&mut self) {
        self.running = self.running.take().or_else(|| {
            let line = Line::new(
                site::start_worker().ok()?,
                self.hear.reform(|reply: Option<Reply>| reply.unwrap_or_else(broken)),
            );
            self.adopted.iter().try_for_each(|request| line.send(request)).map(|()| line)
        });
    }

    /// `estimates` is the text of their file.
    pub(crate) fn adopt(&mut self, model: &str, estimates: String) {
        self.adopted.retain(|request| request.scenario.model != model);
        self.adopted.push(Request::new(Task::Adopt(estimates), Scenario::new(model, Vec::new())));
        self.stop();
    }

    /// Stops the worker, whatever it is doing. The next request starts another.
    pub(crate) fn stop(&mut self) {
        self.running = None;
    }

    /// Stops a worker that `reply` shows to have broken down.
    pub(crate) fn check(&mut self, reply: &Reply) {
        if matches!(reply, Reply::Failed(problem) if problem.mentions(BROKEN)) {
            self.stop();
        }
    }
}

fn broken() -> Reply {
    Reply::Failed(Phrase::new(BROKEN))
}
