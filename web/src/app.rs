//! Joins the lab to the browser: the worker, the timers and the URL.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use midlun_charts::Theme;
use midlun_lab::{Action, Lab, Reply};
use yew::prelude::*;

use crate::solver::Solver;
use crate::{browser, view};

/// Milliseconds for which a slider must be still before the exact answer is asked for.
const REST: u32 = 90;
/// Milliseconds after which a calculation shows its progress, and can be stopped.
const PATIENCE: u32 = 400;
/// Milliseconds between rewrites of the URL. Safari refuses more than a few a second.
const LINK_DELAY: u32 = 320;

const BROKEN: &str = "the solver could not run in this browser; reloading the page may help";

pub(crate) struct App {
    /// `None` until the worker has said which models it has.
    lab: Option<Lab>,
    /// Why there will never be a lab.
    failure: Option<String>,
    solver: Option<Solver>,
    act: Callback<Action>,
    look: Look,
    rest: Option<Timeout>,
    patience: Option<Timeout>,
    /// Runs from one rewrite of the URL until the next is allowed.
    link_delay: Option<Timeout>,
    /// `Some` while the URL is behind the lab, with whether Back should undo the change.
    link_change: Option<bool>,
}

/// How charts are drawn. `edition` changes whenever they must be drawn again.
#[derive(Clone, PartialEq)]
pub(crate) struct Look {
    pub(crate) theme: Rc<Theme>,
    edition: u32,
}

pub(crate) enum Message {
    Act(Action),
    /// `None` if the worker has broken down.
    Heard(Option<Reply>),
    Restyled,
    LinkDue,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let act = context.link().callback(Message::Act);
        let navigated = act.reform(|()| Action::Open(browser::fragment()));
        browser::watch(navigated, context.link().callback(|()| Message::Restyled));
        let solver = Solver::start(context.link().callback(Message::Heard));
        Self {
            lab: None,
            failure: solver.is_none().then(|| BROKEN.to_owned()),
            solver,
            act,
            look: Look { theme: Rc::new(browser::theme()), edition: 0 },
            rest: None,
            patience: None,
            link_delay: None,
            link_change: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Act(action) => self.perform(action),
            Message::Heard(reply) => self.hear(reply),
            Message::Restyled => {
                self.look =
                    Look { theme: Rc::new(browser::theme()), edition: self.look.edition + 1 };
            }
            Message::LinkDue => self.link_delay = None,
        }
        self.ask(context);
        self.write_link(context);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        match &self.lab {
            Some(lab) => view::lab(lab, &self.look, &self.act),
            None => view::starting(self.failure.as_deref()),
        }
    }
}

impl App {
    fn perform(&mut self, action: Action) {
        match action {
            Action::Slide(_) => self.rest = Some(self.after(REST, Action::Rest)),
            Action::Stop => self.solver = None,
            _ => {}
        }
        match action {
            Action::Edit(_) => self.link_change = Some(true),
            Action::Slide(_) | Action::DismissNotice => drop(self.link_change.get_or_insert(false)),
            // A damaged link stays in the address bar, where it can be mended.
            Action::Open(_) => self.link_change = None,
            _ => {}
        }
        if let Some(lab) = &mut self.lab {
            lab.act(action);
        }
    }

    fn hear(&mut self, reply: Option<Reply>) {
        if reply.is_none() {
            self.solver = None;
        }
        if let (Some(solver), Some(Reply::Ready(_))) = (&mut self.solver, &reply) {
            solver.became_ready();
        }
        match (&mut self.lab, reply.unwrap_or_else(|| Reply::Failed(BROKEN.to_owned()))) {
            (Some(lab), reply) => lab.receive(reply),
            (None, Reply::Ready(menus)) => self.lab = Lab::new(menus, &browser::fragment()),
            (None, Reply::Failed(problem)) => self.failure = Some(problem),
            (None, _) => {}
        }
    }

    /// Gives the worker its next request. A worker that was stopped is replaced when there is one.
    fn ask(&mut self, context: &Context<Self>) {
        let Some(lab) = &mut self.lab else { return };
        if lab.abandon() {
            self.solver = None;
        }
        let Some(request) = lab.next_request() else { return };
        self.solver =
            self.solver.take().or_else(|| Solver::start(context.link().callback(Message::Heard)));
        match &mut self.solver {
            Some(solver) => solver.send(request),
            None => lab.receive(Reply::Failed(BROKEN.to_owned())),
        }
        self.patience = Some(self.after(PATIENCE, Action::Overdue));
    }

    fn write_link(&mut self, context: &Context<Self>) {
        if let (Some(lab), None) = (&self.lab, &self.link_delay)
            && let Some(step) = self.link_change.take()
        {
            browser::set_fragment(&lab.link().fragment(), step);
            let link = context.link().clone();
            self.link_delay =
                Some(Timeout::new(LINK_DELAY, move || link.send_message(Message::LinkDue)));
        }
    }

    fn after(&self, milliseconds: u32, action: Action) -> Timeout {
        let act = self.act.clone();
        Timeout::new(milliseconds, move || act.emit(action))
    }
}
