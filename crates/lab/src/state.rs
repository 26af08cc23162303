//! The page's side: the scenario asked for, the answer on screen, and what lies between.
//!
//! One request is out at a time. When its reply comes, the next is made from the scenario as it
//! stands then, so the newest always wins and nothing queues.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_charts::Axis;
use midlun_scenario::{Error, Link, Menu, Series, Warning};

use crate::edit::{self, Edit};
use crate::service::{Answer, Reply, Request};

const STOPPED: &str = "you stopped the calculation";

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The URL's fragment has changed.
    Open(String),
    Edit(Edit),
    /// An edit by a slider that is being dragged.
    Slide(Edit),
    /// The slider has not moved for a moment, so there is time for the exact answer.
    Rest,
    /// The slider has been let go.
    Release,
    /// The request that is out has taken long enough to mention.
    Overdue,
    Stop,
    Retry,
    DismissNotice,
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

pub struct Lab {
    menus: Vec<Rc<Menu>>,
    first_link: Link,
    /// Always resolved.
    link: Link,
    /// Why a link or an edit was not accepted.
    notice: Option<String>,
    hand: Hand,
    out: Option<Out>,
    /// The last request that came to an end, and why it has no answer if it has none.
    settled: Option<(Request, Option<String>)>,
    shown: Option<Rc<Answer>>,
    last_exact: Option<Rc<Answer>>,
    axes: BTreeMap<String, Axis>,
}

/// What the user's hand is doing with a slider.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Hand {
    Off,
    Moving,
    Resting,
}

/// The request that the worker is working on.
struct Out {
    request: Request,
    overdue: bool,
    progress: Option<(usize, usize)>,
}

impl Lab {
    /// A lab with these models, showing what `fragment` asks for. `None` if there are no models.
    pub fn new(menus: Vec<Menu>, fragment: &str) -> Option<Self> {
        let menus: Vec<Rc<Menu>> = menus.into_iter().map(Rc::new).collect();
        let link = edit::first_link(&menus)?;
        let mut lab = Self {
            menus,
            first_link: link.clone(),
            link,
            notice: None,
            hand: Hand::Off,
            out: None,
            settled: None,
            shown: None,
            last_exact: None,
            axes: BTreeMap::new(),
        };
        lab.open(fragment);
        Some(lab)
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open(&fragment),
            Action::Edit(edit) => self.edit(edit, Hand::Off),
            Action::Slide(edit) => self.edit(edit, Hand::Moving),
            Action::Rest if self.hand == Hand::Moving => self.hand = Hand::Resting,
            Action::Rest => {}
            Action::Release => {
                self.hand = Hand::Off;
                self.fit_axes();
            }
            Action::Overdue => self.out.iter_mut().for_each(|out| out.overdue = true),
            Action::Stop => {
                // What is stopped is the whole scenario on screen, not just the request that is out.
                let request = Request { draft: false, ..self.wanted() };
                self.out = Some(Out { request, overdue: false, progress: None });
                self.receive(Reply::Failed(STOPPED.to_owned()));
            }
            Action::Retry => self.settled = None,
            Action::DismissNotice => self.notice = None,
        }
    }

    pub fn receive(&mut self, reply: Reply) {
        let Some(mut out) = self.out.take() else { return };
        match reply {
            Reply::Ready(_) => self.out = Some(out),
            Reply::Progress { done, total } => {
                out.progress = Some((done, total));
                self.out = Some(out);
            }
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
        self.fit_axes();
    }

    /// What to ask the worker now, if anything. The request then counts as out.
    pub fn next_request(&mut self) -> Option<Request> {
        let request = self.wanted();
        let is_met =
            |(done, _): &(Request, _)| done.asks_for(&request) && (request.draft || !done.draft);
        if self.out.is_some() || self.settled.as_ref().is_some_and(is_met) {
            return None;
        }
        self.out = Some(Out { request: request.clone(), overdue: false, progress: None });
        Some(request)
    }

    /// Forgets the request that is out, if it is slow and no longer wanted. If this returns true,
    /// the caller must replace the worker. A draft is never abandoned: while a slider moves on a
    /// slow machine, none would ever finish.
    pub fn abandon(&mut self) -> bool {
        let wanted = self.wanted();
        let useless =
            |out: &mut Out| out.overdue && !out.request.draft && !out.request.asks_for(&wanted);
        self.out.take_if(useless).is_some()
    }

    pub fn menus(&self) -> &[Rc<Menu>] {
        &self.menus
    }

    /// The menu of the model that a resolved scenario names.
    pub fn menu(&self, model: &str) -> &Rc<Menu> {
        self.menus.iter().find(|menu| menu.id == model).unwrap_or(&self.menus[0])
    }

    pub fn link(&self) -> &Link {
        &self.link
    }

    /// The variables to chart.
    pub fn charts(&self) -> &[String] {
        self.link.variables.as_ref().unwrap_or(&self.menu(&self.link.scenario.model).charts)
    }

    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// Why the charts are out of date.
    pub fn problem(&self) -> Option<&str> {
        self.settled.as_ref()?.1.as_deref()
    }

    pub fn was_stopped(&self) -> bool {
        self.problem() == Some(STOPPED)
    }

    /// Whether a rate that is known to be held has spoilt the answer, or left none.
    pub fn is_trapped(&self) -> bool {
        let unsolved = Error::TooLarge { held_rate: true };
        self.warnings().iter().any(|warning| matches!(warning, Warning::HeldRate { .. }))
            || self.problem().is_some_and(|problem| problem.starts_with(&unsolved.to_string()))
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

    pub fn axis(&self, variable: &str) -> Axis {
        self.axes.get(variable).copied().unwrap_or(Axis::roomy(0.0))
    }

    pub fn freshness(&self) -> Freshness {
        match &self.settled {
            Some((_, Some(_))) => Freshness::OutOfDate,
            Some((done, _)) if !done.draft && done.asks_for(&self.wanted()) => Freshness::Exact,
            _ => Freshness::Pending,
        }
    }

    /// `Some` while a request is overdue, with how many of how many parts are done if that is known.
    pub fn waiting(&self) -> Option<Option<(usize, usize)>> {
        self.out.as_ref().filter(|out| out.overdue).map(|out| out.progress)
    }

    fn wanted(&self) -> Request {
        Request {
            scenario: self.link.scenario.clone(),
            pinned: self.link.pinned.clone(),
            variables: self.charts().to_vec(),
            draft: self.hand == Hand::Moving,
        }
    }

    fn open(&mut self, fragment: &str) {
        let link = Link::parse(fragment)
            .and_then(|link| link.map(|link| edit::resolve(&link, &self.menus)).transpose());
        self.notice = link.as_ref().err().map(|error| {
            format!("This link is damaged, so the Lab has opened its usual example. The trouble: {error}")
        });
        self.link = link.ok().flatten().unwrap_or_else(|| self.first_link.clone());
        self.hand = Hand::Off;
    }

    fn edit(&mut self, edit: Edit, hand: Hand) {
        self.hand = hand;
        match edit.apply(self.link.clone(), self.charts(), &self.menus) {
            Ok(link) => (self.link, self.notice) = (link, None),
            Err(error) => self.notice = Some(format!("That change was not made: {error}")),
        }
    }

    /// Axes hold still under a hand, so that a larger shock looks larger.
    fn fit_axes(&mut self) {
        let Some(shown) = &self.shown else { return };
        let is_final = self.hand == Hand::Off && self.shown == self.last_exact;
        let size = |series: &Series| series.largest().1.abs();
        for series in &shown.outcome.series {
            let largest = shown.pinned_series(&series.name).map_or(0.0, size).max(size(series));
            let axis = self.axes.entry(series.name.clone()).or_insert_with(|| Axis::roomy(largest));
            if is_final {
                *axis = axis.follow(largest);
            }
        }
    }
}
