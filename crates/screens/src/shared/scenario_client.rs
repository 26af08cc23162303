//! Keeps the answer on screen up with controls that may change faster than the worker can solve.

use std::rc::Rc;

use midlun_api::protocol::{
    Answer, Progress, SolverOutput, SolverQuery, SolverReply, SolverRequest, Task, WorkerId,
};
use midlun_api::{DEFAULT_HORIZON, Diagnostic, DiagnosticKind, Result, Warning};
use midlun_i18n::Phrase;

use super::drafts::Drafts;
use super::worker_client::{InFlight, Received, WorkerClient};

/// Decides what the Lab and Explain ask of their [`WorkerClient`], and which answer they show.
///
/// One request is in flight at a time. When it ends, the next is for whatever the controls say
/// then, so the newest query always wins and nothing queues.
pub struct ScenarioClient {
    client: WorkerClient<SolverQuery>,
    /// Why the request in flight was sent.
    purpose: Purpose,
    /// The query that the controls describe.
    wanted: SolverQuery,
    drag: DragState,
    /// The last wanted query that came to an end, and its error if it failed.
    settled: Option<(SolverQuery, Option<Diagnostic>)>,
    shown: Option<Rc<Answer>>,
    last_exact: Option<Rc<Answer>>,
    drafts: Drafts,
}

/// What the user is doing with a slider.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DragState {
    Released,
    /// The slider is moving, so a draft will do.
    Moving,
    /// The slider is held but has been still for a moment, so there is time for the exact answer.
    Paused,
}

/// Whether the charts match the controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    Exact,
    /// The exact answer is on its way. Meanwhile the charts show its draft, or keep up with a slider.
    Pending,
    /// The answer is on its way, and meanwhile the charts show that of another question.
    Stale,
    /// The scenario has no answer, so the charts show an earlier one.
    OutOfDate,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    /// The controls asked for it.
    Wanted,
    /// The worker had nothing better to do.
    Idle,
    /// Its model has since been closed or renamed, so its reply is of no use.
    Discarded,
}

impl ScenarioClient {
    pub fn new(wanted: SolverQuery) -> Self {
        Self {
            client: WorkerClient::default(),
            purpose: Purpose::Wanted,
            wanted,
            drag: DragState::Released,
            settled: None,
            shown: None,
            last_exact: None,
            drafts: Drafts::default(),
        }
    }

    /// Takes the controls' new query. `drag` decides whether a draft is asked for, whatever the query says.
    pub fn want(&mut self, wanted: SolverQuery, drag: DragState) {
        (self.wanted, self.drag) = (wanted, drag);
        self.show_scaled_draft();
    }

    /// Forgets every answer, and the one that is on its way.
    pub(crate) fn clear(&mut self) {
        (self.settled, self.shown, self.last_exact, self.drafts) = Default::default();
        self.purpose = Purpose::Discarded;
    }

    pub fn pause(&mut self) {
        if self.drag == DragState::Moving {
            self.drag = DragState::Paused;
        }
    }

    pub fn release(&mut self) {
        self.drag = DragState::Released;
    }

    /// Asks again for a query that failed or was stopped.
    pub fn retry(&mut self) {
        self.settled = None;
    }

    /// Keeps the answers on show when their model gets another id.
    pub(crate) fn rename_model(&mut self, old: &str, new: &str) {
        for answer in [&mut self.shown, &mut self.last_exact].into_iter().flatten() {
            let Answer { outcome, pinned, .. } = Rc::make_mut(answer);
            for outcome in pinned.iter_mut().chain([outcome]).filter(|it| it.scenario.model == old)
            {
                new.clone_into(&mut outcome.scenario.model);
            }
        }
        self.purpose = Purpose::Discarded;
    }

    /// Cancels the request in flight, and asks nothing more until the controls change or the user retries.
    pub(crate) fn stop(&mut self) {
        self.client.cancel(WorkerId::MAIN);
        let stopped = Diagnostic::new(DiagnosticKind::Stopped, Phrase::new("stopped"));
        self.fail(SolverQuery { draft: false, ..self.wanted.clone() }, stopped);
    }

    /// Keeps an answer, or the error of a wanted query. Any other output, and the error of an idle
    /// request, is returned to the screen with its query.
    pub fn receive(&mut self, reply: SolverReply) -> Option<(SolverQuery, Result<SolverOutput>)> {
        let Received::Finished(request, result) = self.client.receive(reply)? else { return None };
        let query = request.query;
        // A slider may have moved on while the worker was solving, with its draft on show already.
        let is_overtaken = self.is_settled() && !query.asks_same_as(&self.wanted);
        let is_current = self.purpose == Purpose::Wanted && !is_overtaken;
        let mut returned = None;
        match result {
            _ if self.purpose == Purpose::Discarded => {}
            Ok(SolverOutput::Answer(answer)) => {
                if query.draft {
                    self.drafts.keep(query.clone(), answer.clone());
                }
                if is_current {
                    self.show(query, answer.into());
                }
            }
            Err(error) if self.purpose == Purpose::Wanted => {
                if is_current {
                    self.fail(query, error);
                }
            }
            other => returned = Some((query, other)),
        }
        self.show_scaled_draft();
        returned
    }

    /// The request for what the controls say, unless that is answered or the worker is busy.
    pub fn next_request(&mut self) -> Option<SolverRequest> {
        let draft = self.is_moving() || self.wants_draft_first() && !self.is_settled();
        let is_answered = (self.settled.as_ref())
            .is_some_and(|(done, _)| done.asks_same_as(&self.wanted) && (draft || !done.draft));
        if self.is_busy() || is_answered {
            return None;
        }
        self.send(SolverQuery { draft, ..self.wanted.clone() }, Purpose::Wanted)
    }

    /// If the worker has nothing better to do, a request for `next()`, such as a draft that a slider
    /// may soon need. It is never cancelled, so it must be quick to answer.
    pub fn next_idle_request(
        &mut self,
        next: impl FnOnce() -> Option<SolverQuery>,
    ) -> Option<SolverRequest> {
        if self.is_busy() || !self.is_settled() {
            return None;
        }
        self.send(SolverQuery { draft: true, ..next()? }, Purpose::Idle)
    }

    /// Cancels the request in flight if it is overdue and no longer wanted.
    /// A draft is never cancelled: while a slider moves on a slow machine, none would ever finish.
    pub(crate) fn cancel_if_obsolete(&mut self) {
        let is_obsolete = self.overdue().is_some_and(|InFlight { request, .. }| {
            !request.query.draft && !request.query.asks_same_as(&self.wanted)
        });
        if is_obsolete {
            self.client.cancel(WorkerId::MAIN);
        }
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.client
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.drag == DragState::Moving
    }

    /// Whether a reply is still to come.
    pub fn is_busy(&self) -> bool {
        self.client.is_busy()
    }

    /// Whether the shown answer is exact and no slider is held, so that axes may change.
    pub fn is_at_rest(&self) -> bool {
        self.drag == DragState::Released
            && self.shown.as_ref().map(Rc::as_ptr) == self.last_exact.as_ref().map(Rc::as_ptr)
    }

    /// Why the charts are out of date.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.settled.as_ref()?.1.as_ref()
    }

    pub(crate) fn was_stopped(&self) -> bool {
        self.problem().is_some_and(|problem| problem.kind == DiagnosticKind::Stopped)
    }

    /// The warnings of the last exact answer, unless that answer is out of date.
    pub fn warnings(&self) -> &[Warning] {
        match &self.last_exact {
            Some(answer) if self.problem().is_none() => &answer.outcome.warnings,
            _ => &[],
        }
    }

    /// The answer that the charts draw, which may be a draft.
    pub fn shown(&self) -> Option<&Rc<Answer>> {
        self.shown.as_ref()
    }

    /// The answer that the tables hold, which is never a draft.
    pub fn last_exact(&self) -> Option<&Rc<Answer>> {
        self.last_exact.as_ref()
    }

    pub fn freshness(&self) -> Freshness {
        match &self.settled {
            Some((_, Some(_))) => Freshness::OutOfDate,
            Some((done, _)) if !done.draft && self.is_settled() => Freshness::Exact,
            _ if self.is_settled() || self.shown.is_none() => Freshness::Pending,
            _ if self.is_moving() && self.overdue().is_none() => Freshness::Pending,
            _ => Freshness::Stale,
        }
    }

    /// `Some` while a request is overdue, with its progress if the worker has reported any.
    pub fn waiting(&self) -> Option<Option<Progress>> {
        self.overdue().map(|it| it.progress)
    }

    /// The exact answer to a best policy or a floor takes several solves, so its draft is shown
    /// meanwhile. Over a long horizon the draft could be slow too, and it cannot be cancelled.
    fn wants_draft_first(&self) -> bool {
        let SolverQuery { task, scenario, .. } = &self.wanted;
        *task == Task::Solve
            && scenario.policy.overrides_rule()
            && scenario.horizon <= DEFAULT_HORIZON
    }

    fn overdue(&self) -> Option<&InFlight<SolverQuery>> {
        self.client.in_flight(WorkerId::MAIN).filter(|it| it.is_overdue)
    }

    fn send(&mut self, query: SolverQuery, purpose: Purpose) -> Option<SolverRequest> {
        self.purpose = purpose;
        self.client.send(query);
        self.client.next_request()
    }

    fn show(&mut self, query: SolverQuery, answer: Rc<Answer>) {
        self.shown = Some(answer);
        if !query.draft {
            self.last_exact.clone_from(&self.shown);
        }
        self.settled = Some((query, None));
    }

    fn fail(&mut self, query: SolverQuery, error: Diagnostic) {
        self.shown.clone_from(&self.last_exact);
        self.settled = Some((query, Some(error)));
    }

    /// Whether the last query that came to an end is the one that is wanted.
    fn is_settled(&self) -> bool {
        self.settled.as_ref().is_some_and(|(done, _)| done.asks_same_as(&self.wanted))
    }

    /// While a slider moves, answers the wanted query without the worker, if a kept draft can be scaled to it.
    fn show_scaled_draft(&mut self) {
        if self.is_moving()
            && !self.is_settled()
            && let Some(answer) = self.drafts.scaled_for(&self.wanted)
        {
            self.show(SolverQuery { draft: true, ..self.wanted.clone() }, answer.into());
        }
    }
}
