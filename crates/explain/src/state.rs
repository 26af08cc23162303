//! Explain: the question, the answer on screen, and where in it the reader is looking.

use std::ops::Range;
use std::rc::Rc;

use midlun_charts::Clock;
use midlun_lab::{
    Answer, Exchange, Exhibit, Freshness, Hand, KEPT_DRAFTS, Nudge, Plot, Reply, Request,
};
use midlun_scenario::{Link, Menu};
use midlun_words::{Phrase, Words};

use crate::question::{HORIZON, Question};
use crate::scene::{Scales, Scene};
use crate::story;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The URL's fragment has changed.
    Open(String),
    /// Asks the usual question about this shock.
    Ask(String),
    /// Puts the question to this model.
    Consult(String),
    Turn {
        is_down: bool,
    },
    /// These two come from a slider that is being dragged.
    Resize(f64),
    Lengthen(usize),
    /// The slider has not moved for a moment, so there is time for the exact answer.
    Rest,
    /// The slider has been let go.
    Release,
    /// Lights up a part of the splits, or puts it out if it is lit.
    Choose(String),
    /// Shows this quarter. 0 is the time before the shock.
    Seek(usize),
    Retry,
    DismissNotice,
}

pub struct Explain {
    menus: Vec<Rc<Menu>>,
    first: Question,
    question: Question,
    /// Why a link was not accepted, and the same link for the Lab.
    notice: Option<(Phrase, String)>,
    exchange: Exchange,
    /// The lengths to have drafts of before a slider asks for them.
    ahead: Range<usize>,
    /// It lags the question until the worker has answered.
    scene: Option<Scene>,
    chosen: Option<String>,
    /// `None` follows the story.
    moment: Option<usize>,
}

impl Explain {
    /// Shows what `fragment` asks for. `None` if no model has a diagram.
    pub fn new(menus: Vec<Rc<Menu>>, fragment: &str) -> Option<Self> {
        let first = Question::first(&menus)?;
        let mut explain = Self {
            menus,
            exchange: Exchange::new(first.request()),
            question: first.clone(),
            first,
            ahead: 0..0,
            notice: None,
            scene: None,
            chosen: None,
            moment: None,
        };
        explain.act(Action::Open(fragment.to_owned()));
        Some(explain)
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => {
                let asked = Question::parse(&fragment, &self.menus);
                self.ask(asked.clone().ok().flatten().unwrap_or_else(|| self.first.clone()));
                let in_lab = format!("#/lab?{}", Link::route_and_query(&fragment).1);
                self.notice = asked.err().map(|error| (error.phrase(), in_lab));
            }
            Action::Ask(shock) => {
                self.question.about(&shock).into_iter().for_each(|it| self.ask(it))
            }
            Action::Consult(model) => {
                let menu = self.menus.iter().find(|menu| menu.id == model);
                menu.and_then(|menu| self.question.put_to(menu))
                    .into_iter()
                    .for_each(|it| self.ask(it));
            }
            Action::Turn { is_down } => self.edit(Hand::Off, |it| it.turn(is_down)),
            Action::Resize(amount) => self.edit(Hand::Moving, |it| it.resize(amount)),
            Action::Lengthen(quarters) => self.edit(Hand::Moving, |it| it.lengthen(quarters)),
            Action::Rest => self.exchange.rest(),
            Action::Release => {
                self.exchange.release();
                self.set_scene();
            }
            Action::Choose(part) => {
                self.chosen = Some(part).filter(|it| self.chosen.as_ref() != Some(it))
            }
            Action::Seek(quarter) => self.moment = Some(quarter.min(HORIZON)),
            Action::Retry => self.exchange.retry(),
            Action::DismissNotice => self.notice = None,
        }
    }

    /// A presenter's keys move the clock, and the size.
    pub fn nudged(&self, nudge: Nudge) -> Action {
        match nudge {
            Nudge::Back | Nudge::Forward => Action::Seek(nudge.step(self.moment())),
            _ => Action::Resize(nudge.resize(self.question.amount(), self.question.shock().slider)),
        }
    }

    pub fn receive(&mut self, reply: Reply) {
        self.exchange.receive(reply);
        self.set_scene();
    }

    pub fn next_request(&mut self) -> Option<Request> {
        let ahead = || {
            let mut question = self.question.clone();
            question.lengthen(self.ahead.next()?);
            question.resize(question.shock().slider);
            Some(question.request())
        };
        self.exchange.next_request().or_else(|| self.exchange.next_ahead(ahead))
    }

    pub fn exchange(&self) -> &Exchange {
        &self.exchange
    }

    /// The models that a reader may choose: those with a diagram, less variants not chosen already.
    pub fn models(&self) -> impl Iterator<Item = &Rc<Menu>> {
        let is_offered = |menu: &&Rc<Menu>| !menu.is_variant || menu.id == self.question.menu().id;
        self.menus.iter().filter(|menu| menu.diagram.is_some()).filter(is_offered)
    }

    /// What the controls show.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// What the diagram, the sentences and the charts show.
    pub fn scene(&self) -> Option<&Scene> {
        self.scene.as_ref()
    }

    /// `None` unless the charts are exact and up to date.
    pub fn exhibit(&self, words: &Rc<Words>) -> Option<Exhibit> {
        let scene = self.scene().filter(|_| self.exchange.freshness() == Freshness::Exact)?;
        let (told, mut answer) = (&scene.question.route().told, Answer::clone(&scene.answer));
        answer.splits.retain(|split| told.contains(&split.total.name));
        let plot = Plot::new(&answer.into(), scene.question.menu(), Clock::Years);
        let variables = scene.question.charts().map(str::to_owned).collect();
        Some(Exhibit::new(plot, variables, &self.menus, words))
    }

    /// Why the link was not accepted, and the same link for the Lab, which may take it.
    pub fn notice(&self) -> Option<&(Phrase, String)> {
        self.notice.as_ref()
    }

    /// The part of the splits that is lit up.
    pub fn chosen(&self) -> Option<&str> {
        self.chosen.as_deref()
    }

    /// The quarter that the reader has picked, or else the one that the story opens with.
    pub fn moment(&self) -> usize {
        self.moment.or_else(|| self.scene.as_ref().map(story::opening_quarter)).unwrap_or(0)
    }

    fn ask(&mut self, question: Question) {
        (self.chosen, self.moment) = (None, None);
        self.ahead = 1..1 + question.route().longest.min(KEPT_DRAFTS);
        self.edit(Hand::Off, |old| *old = question);
    }

    fn edit(&mut self, hand: Hand, change: impl FnOnce(&mut Question)) {
        change(&mut self.question);
        self.notice = None;
        self.exchange.want(self.question.request(), hand);
        self.set_scene();
    }

    /// Scales change with the shock, its direction and its length, but never under a hand. They
    /// have room for the largest size, so that a larger shock looks larger.
    fn set_scene(&mut self) {
        let Some(answer) = self.exchange.shown() else { return self.scene = None };
        let Some(question) = self.question.answered_by(&answer.outcome.scenario) else { return };
        let kept = self.scene.as_ref().map(|scene| &scene.scales);
        let kept = kept.filter(|scales| scales.suit(&question, !self.exchange.is_at_rest()));
        let scales = kept.cloned().unwrap_or_else(|| Rc::new(Scales::new(&question, answer)));
        self.scene = Some(Scene { question, answer: Rc::clone(answer), scales });
    }
}
