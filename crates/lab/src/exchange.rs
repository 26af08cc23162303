//! A screen's talk with the worker: what it wants, what it has asked, and what it has heard.
//!
//! One request is out at a time. When its reply comes, the next is whatever is wanted then, so the
//! newest always wins and nothing queues.

use std::rc::Rc;

use midlun_scenario::Warning;
use midlun_words::Phrase;

use crate::draft::Drafts;
use crate::protocol::{Answer, Reply, Request};

const STOPPED: &str = "stopped";

pub struct Exchange {
    wanted: Request,
    hand: Hand,
    out: Option<Out>,
    /// The last request that came to an end, and why it has no answer if it has none.
    settled: Option<(Request, Option<Phrase>)>,
    shown: Option<Rc<Answer>>,
    last_exact: Option<Rc<Answer>>,
    drafts: Drafts,
}

/// What the user's hand is doing with a slider.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hand {
    Off,
    /// A draft will do.
    Moving,
    /// It has not moved for a moment, so there is time for the exact answer.
    Resting,
}

/// How the charts stand to the controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Freshness {
    Exact,
    /// The exact answer is on its way.
    Pending,
    /// The scenario has no answer, so the charts show an earlier one.
    OutOfDate,
}

/// The request that the worker is working on.
struct Out {
    request: Request,
    overdue: bool,
    progress: Option<(usize, usize)>,
    /// It is only for the store of drafts.
    is_ahead: bool,
    /// It is for a model that has been closed.
    is_void: bool,
}

impl Out {
    fn new(request: Request) -> Self {
        Self { request, overdue: false, progress: None, is_ahead: false, is_void: false }
    }
}

impl Exchange {
    pub fn new(wanted: Request) -> Self {
        Self {
            wanted,
            hand: Hand::Off,
            out: None,
            settled: None,
            shown: None,
            last_exact: None,
            drafts: Drafts::default(),
        }
    }

    /// The hand decides whether a draft is asked for, whatever `wanted` says.
    pub fn want(&mut self, wanted: Request, hand: Hand) {
        (self.wanted, self.hand) = (wanted, hand);
        self.scale_draft();
    }

    /// Forgets every answer.
    pub(crate) fn clear(&mut self) {
        (self.settled, self.shown, self.last_exact, self.drafts) = Default::default();
        self.out.iter_mut().for_each(|out| out.is_void = true);
    }

    pub fn rest(&mut self) {
        if self.hand == Hand::Moving {
            self.hand = Hand::Resting;
        }
    }

    pub fn release(&mut self) {
        self.hand = Hand::Off;
    }

    /// Asks again for what has failed.
    pub fn retry(&mut self) {
        self.settled = None;
    }

    /// The request that is out has taken long enough to mention.
    pub(crate) fn overdue(&mut self) {
        self.out.iter_mut().for_each(|out| out.overdue = true);
    }

    /// What is stopped is the whole scenario on screen, not just the request that is out.
    pub(crate) fn stop(&mut self) {
        let request = Request { draft: false, ..self.wanted.clone() };
        self.out = Some(Out::new(request));
        self.receive(Reply::Failed(Phrase::new(STOPPED)));
    }

    pub fn receive(&mut self, reply: Reply) {
        let Some(mut out) = self.out.take() else { return };
        if let (Reply::Solved(answer), true) = (&reply, out.request.draft) {
            self.drafts.keep(out.request.clone(), answer.clone());
        }
        // A slider may have moved on, with its draft on show already.
        let is_spare = out.is_ahead || (self.is_settled() && !out.request.asks_for(&self.wanted));
        match reply {
            Reply::Ready(_) | Reply::Adopted => self.out = Some(out),
            Reply::Progress { done, total } => {
                out.progress = Some((done, total));
                self.out = Some(out);
            }
            Reply::Mapped(_)
            | Reply::Typeset(_)
            | Reply::Described(_)
            | Reply::Drawn(_)
            | Reply::Loaded(_) => {}
            _ if out.is_void => {}
            _ if is_spare => {}
            Reply::Solved(answer) => {
                self.shown = Some(answer.into());
                if !out.request.draft {
                    self.last_exact.clone_from(&self.shown);
                }
                self.settled = Some((out.request, None));
            }
            Reply::Failed(problem) => {
                self.shown.clone_from(&self.last_exact);
                self.settled = Some((out.request, Some(problem)));
            }
        }
        self.scale_draft();
    }

    /// Whether the last request that came to an end is for what is wanted now.
    fn is_settled(&self) -> bool {
        self.settled.as_ref().is_some_and(|(done, _)| done.asks_for(&self.wanted))
    }

    fn scale_draft(&mut self) {
        if self.hand == Hand::Moving
            && !self.is_settled()
            && let Some(answer) = self.drafts.scaled_for(&self.wanted)
        {
            self.shown = Some(answer.into());
            self.settled = Some((Request { draft: true, ..self.wanted.clone() }, None));
        }
    }

    /// What to ask the worker now, if anything. The request then counts as out.
    pub fn next_request(&mut self) -> Option<Request> {
        let draft = self.hand == Hand::Moving;
        let is_met =
            |(done, _): &(Request, _)| done.asks_for(&self.wanted) && (draft || !done.draft);
        if self.out.is_some() || self.settled.as_ref().is_some_and(is_met) {
            return None;
        }
        let request = Request { draft, ..self.wanted.clone() };
        self.out = Some(Out::new(request.clone()));
        Some(request)
    }

    /// A draft that a slider may soon need, or anything else on the side, if the worker has nothing better to do. It then counts
    /// as out. It cannot be abandoned, so it must be quick to solve.
    pub fn next_ahead(&mut self, next: impl FnOnce() -> Option<Request>) -> Option<Request> {
        let is_idle = self.out.is_none() && self.is_settled();
        let request = Request { draft: true, ..is_idle.then(next)?? };
        self.out = Some(Out { is_ahead: true, ..Out::new(request.clone()) });
        Some(request)
    }

    /// Forgets the request that is out, if it is slow and no longer wanted. If this returns true,
    /// the caller must replace the worker. A draft is never abandoned: while a slider moves on a
    /// slow machine, none would ever finish.
    pub(crate) fn abandon(&mut self) -> bool {
        let useless = |out: &mut Out| {
            out.overdue && !out.request.draft && !out.request.asks_for(&self.wanted)
        };
        self.out.take_if(useless).is_some()
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.hand == Hand::Moving
    }

    /// Whether a reply is still to come.
    pub fn is_out(&self) -> bool {
        self.out.is_some()
    }

    /// Whether what is shown is exact and no slider is held, so that axes may change.
    pub fn is_at_rest(&self) -> bool {
        self.hand == Hand::Off
            && self.shown.as_ref().map(Rc::as_ptr) == self.last_exact.as_ref().map(Rc::as_ptr)
    }

    /// Why the charts are out of date.
    pub fn problem(&self) -> Option<&Phrase> {
        self.settled.as_ref()?.1.as_ref()
    }

    pub(crate) fn was_stopped(&self) -> bool {
        self.problem().is_some_and(|problem| problem.mentions(STOPPED))
    }

    /// Those of the last exact answer, unless it is out of date.
    pub fn warnings(&self) -> &[Warning] {
        let answer = self.last_exact.as_ref().filter(|_| self.problem().is_none());
        answer.map_or(&[], |answer| &answer.outcome.warnings)
    }

    /// What the charts draw.
    pub fn shown(&self) -> Option<&Rc<Answer>> {
        self.shown.as_ref()
    }

    /// What the tables hold: never a draft.
    pub fn last_exact(&self) -> Option<&Rc<Answer>> {
        self.last_exact.as_ref()
    }

    pub fn freshness(&self) -> Freshness {
        match &self.settled {
            Some((_, Some(_))) => Freshness::OutOfDate,
            Some((done, _)) if !done.draft && done.asks_for(&self.wanted) => Freshness::Exact,
            _ => Freshness::Pending,
        }
    }

    /// `Some` while a request is overdue, with how many of how many parts are done if that is known.
    pub(crate) fn waiting(&self) -> Option<Option<(usize, usize)>> {
        self.out.as_ref().filter(|out| out.overdue).map(|out| out.progress)
    }
}
