//! Joins the screens to the browser: the worker, the words, the timers and the URL.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use midlun_charts::Theme;
use midlun_explain::{self as explain, Flow};
use midlun_lab::{self as lab, Reply};
use midlun_scenario::Menu;
use midlun_words::{Phrase, Words};
use yew::html::Scope;
use yew::prelude::*;

use crate::screen::Screen;
use crate::solver::Solver;
use crate::view::frame::{frame, starting};
use crate::{browser, view};

/// Milliseconds for which a slider must be still before the exact answer is asked for.
const REST: u32 = 90;
/// Milliseconds after which a calculation shows its progress, and can be stopped.
const PATIENCE: u32 = 400;
/// Milliseconds between rewrites of the URL. Safari refuses more than a few a second.
const LINK_DELAY: u32 = 320;

const BROKEN: &str = "solver-broken";
/// Each page's message and its route.
const PAGES: [(&str, &str); 3] =
    [("page-explain", "#/"), ("page-lab", "#/lab"), ("page-models", "#/models")];

pub(crate) struct App {
    /// Empty until the worker has said which models it has.
    menus: Vec<Rc<Menu>>,
    /// `None` until the page's words have come, and then what was wrong with them, if anything.
    words_fault: Option<Option<Phrase>>,
    screen: Option<Screen>,
    /// Where each page was left, so that its tab leads back there.
    left_at: [String; PAGES.len()],
    /// Why there will never be a screen.
    failure: Option<Phrase>,
    solver: Option<Solver>,
    act_in_lab: Callback<lab::Action>,
    act_in_explain: Callback<explain::Action>,
    choose: Callback<String>,
    look: Look,
    rest: Option<Timeout>,
    patience: Option<Timeout>,
    /// Runs from one rewrite of the URL until the next is allowed.
    link_delay: Option<Timeout>,
    /// `Some` while the URL is behind the screen, with whether Back should undo the change.
    link_change: Option<bool>,
}

/// How the page is drawn. `edition` changes whenever charts must be drawn again.
#[derive(Clone, PartialEq)]
pub(crate) struct Look {
    pub(crate) theme: Rc<Theme>,
    pub(crate) words: Rc<Words>,
    pub(crate) flow: Flow,
    /// Whether the reader has asked for less motion.
    pub(crate) is_calm: bool,
    edition: u32,
}

impl Look {
    fn new(words: Rc<Words>, edition: u32) -> Self {
        let flow = if browser::is_narrow() { Flow::Downwards } else { Flow::Rightwards };
        Self { theme: Rc::new(browser::theme()), words, flow, is_calm: browser::is_calm(), edition }
    }

    pub(crate) fn beside_channels(&self) -> Self {
        Self { theme: Rc::new(self.theme.beside_channels()), ..self.clone() }
    }
}

pub(crate) enum Message {
    Lab(lab::Action),
    Explain(explain::Action),
    /// `None` if the worker has broken down.
    Heard(Option<Reply>),
    Worded(Rc<Words>, Option<Phrase>),
    Navigated,
    Restyled,
    LinkDue,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        browser::watch(
            link.callback(|()| Message::Navigated),
            link.callback(|()| Message::Restyled),
        );
        let solver = Solver::start(link.callback(Message::Heard));
        link.send_future(async {
            let (words, fault) = browser::words().await;
            Message::Worded(words, fault)
        });
        Self {
            menus: Vec::new(),
            words_fault: None,
            screen: None,
            left_at: PAGES.map(|(_, route)| route.to_owned()),
            failure: solver.is_none().then(|| Phrase::new(BROKEN)),
            solver,
            act_in_lab: link.callback(Message::Lab),
            act_in_explain: link.callback(Message::Explain),
            choose: link.callback(|part| Message::Explain(explain::Action::Choose(part))),
            look: Look::new(Words::english(), 0),
            rest: None,
            patience: None,
            link_delay: None,
            link_change: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let link = context.link();
        let is_silent = matches!(message, Message::LinkDue);
        match message {
            Message::Lab(action) => self.act_in_lab(link, action),
            Message::Explain(action) => self.act_in_explain(link, action),
            Message::Heard(reply) => self.hear(reply),
            Message::Worded(words, fault) => {
                browser::set_title(&words.get("site-title"));
                (self.look.words, self.words_fault) = (words, Some(fault));
            }
            Message::Navigated => self.navigate(),
            Message::Restyled => {
                self.look = Look::new(Rc::clone(&self.look.words), self.look.edition + 1);
            }
            Message::LinkDue => self.link_delay = None,
        }
        if self.screen.is_none() && self.words_fault.is_some() {
            self.screen = Screen::open(&self.menus, &browser::fragment(), &self.look.words);
        }
        self.ask(link);
        self.write_link(link);
        !is_silent
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let (look, page) = (&self.look, self.page());
        let screen = match &self.screen {
            Some(Screen::Explain(it)) => {
                view::explain::explain(it, look, &self.act_in_explain, &self.choose)
            }
            Some(Screen::Lab(it)) => view::lab::lab(it, look, &self.act_in_lab),
            Some(Screen::Models(it)) => view::models::models(it, &look.words),
            None => starting(&look.words, self.failure.as_ref()),
        };
        let tabs = [0, 1, 2].map(|at| match self.screen.as_ref().filter(|_| page == Some(at)) {
            Some(screen) => (PAGES[at].0, screen.fragment(), true),
            None => (PAGES[at].0, self.left_at[at].clone(), false),
        });
        frame(&look.words, &tabs, self.words_fault.as_ref().and_then(Option::as_ref), screen)
    }
}

impl App {
    /// The place in [`PAGES`] of the screen on show.
    fn page(&self) -> Option<usize> {
        self.screen.as_ref().map(|screen| match screen {
            Screen::Explain(_) => 0,
            Screen::Lab(_) => 1,
            Screen::Models(_) => 2,
        })
    }

    fn act_in_lab(&mut self, link: &Scope<Self>, action: lab::Action) {
        use lab::Action;
        let Some(Screen::Lab(lab)) = &mut self.screen else { return };
        match action {
            Action::Slide(_) => self.rest = Some(after(link, REST, Message::Lab(Action::Rest))),
            Action::Stop => self.solver = None,
            _ => {}
        }
        match action {
            Action::Edit(_) => self.link_change = Some(true),
            Action::Slide(_) | Action::DismissNotice => drop(self.link_change.get_or_insert(false)),
            _ => {}
        }
        lab.act(action);
    }

    fn act_in_explain(&mut self, link: &Scope<Self>, action: explain::Action) {
        use explain::Action;
        let Some(Screen::Explain(explain)) = &mut self.screen else { return };
        match action {
            Action::Ask(_) | Action::Consult(_) | Action::Turn { .. } => {
                self.link_change = Some(true)
            }
            Action::DismissNotice => drop(self.link_change.get_or_insert(false)),
            Action::Resize(_) | Action::Lengthen(_) => {
                self.rest = Some(after(link, REST, Message::Explain(Action::Rest)));
                self.link_change.get_or_insert(false);
            }
            _ => {}
        }
        explain.act(action);
    }

    fn navigate(&mut self) {
        // A damaged link stays in the address bar, where it can be mended.
        self.link_change = None;
        let (Some(page), Some(screen)) = (self.page(), &mut self.screen) else { return };
        if screen.follow(&browser::fragment()) {
            return;
        }
        // The reply that is on its way would be taken for the new screen's.
        if screen.is_out() {
            self.solver = None;
        }
        self.left_at[page] = screen.fragment();
        self.screen = None;
        browser::scroll_to_top();
    }

    fn hear(&mut self, reply: Option<Reply>) {
        if reply.is_none() {
            self.solver = None;
        }
        if let (Some(solver), Some(Reply::Ready(_))) = (&mut self.solver, &reply) {
            solver.became_ready();
        }
        match (&mut self.screen, reply.unwrap_or_else(|| Reply::Failed(Phrase::new(BROKEN)))) {
            (Some(screen), reply) => screen.receive(reply),
            (None, Reply::Ready(menus)) => self.menus = menus.into_iter().map(Rc::new).collect(),
            (None, Reply::Failed(problem)) => self.failure = Some(problem),
            (None, _) => {}
        }
    }

    /// Gives the worker its next request. A worker that was stopped is replaced when there is one.
    fn ask(&mut self, link: &Scope<Self>) {
        let Some(screen) = &mut self.screen else { return };
        if let Screen::Lab(lab) = screen
            && lab.abandon()
        {
            self.solver = None;
        }
        let Some(request) = screen.next_request() else { return };
        self.solver = self.solver.take().or_else(|| Solver::start(link.callback(Message::Heard)));
        match &mut self.solver {
            Some(solver) => solver.send(request),
            None => screen.receive(Reply::Failed(Phrase::new(BROKEN))),
        }
        self.patience = Some(after(link, PATIENCE, Message::Lab(lab::Action::Overdue)));
    }

    fn write_link(&mut self, link: &Scope<Self>) {
        if let (Some(screen), None) = (&self.screen, &self.link_delay)
            && let Some(step) = self.link_change.take()
        {
            browser::set_fragment(&screen.fragment(), step);
            self.link_delay = Some(after(link, LINK_DELAY, Message::LinkDue));
        }
    }
}

fn after(link: &Scope<App>, milliseconds: u32, message: Message) -> Timeout {
    let link = link.clone();
    Timeout::new(milliseconds, move || link.send_message(message))
}
