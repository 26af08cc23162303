//! The Lab: the scenario asked for, and how actions and replies change it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_scenario::{Link, Menu, Scenario, Shock};
use midlun_words::{Phrase, Words};

use crate::action::{Action, Panel};
use crate::asides::Asides;
use crate::axes::Axes;
use crate::bands::Bands;
use crate::draft;
use crate::edit::{self, Edit};
use crate::exchange::{Exchange, Hand};
use crate::nudge::Nudge;
use crate::own::{self, Reading};
use crate::project::is_own;
use crate::protocol::{Reply, Request, Task};
use crate::request::{charts, menu, request};
use crate::shelf::Store;
use crate::workshop::Workshop;

pub struct Lab {
    pub(crate) menus: Vec<Rc<Menu>>,
    pub(crate) words: Rc<Words>,
    first_link: Link,
    /// Always resolved.
    pub(crate) link: Link,
    /// Why a link or an edit was not accepted.
    pub(crate) notice: Option<Phrase>,
    /// `None` until the user has said.
    pub(crate) has_bars: Option<bool>,
    pub(crate) panel: Panel,
    pub(crate) exchange: Exchange,
    pub(crate) asides: Asides,
    pub(crate) bands: Bands,
    /// What a moving slider is likely to ask for next.
    ahead: Option<Scenario>,
    pub(crate) axes: Axes,
    pub(crate) workshop: Workshop,
    pub(crate) reading: Reading,
}

impl Lab {
    /// A lab in English with these models, showing what `fragment` asks for. `None` if there are
    /// no models.
    pub fn new(menus: Vec<impl Into<Rc<Menu>>>, fragment: &str) -> Option<Self> {
        Self::keeping(menus, fragment, Rc::new(RefCell::new(BTreeMap::new())))
    }

    /// The same, with the user's own models in `store`.
    pub fn keeping(
        menus: Vec<impl Into<Rc<Menu>>>,
        fragment: &str,
        store: Rc<dyn Store>,
    ) -> Option<Self> {
        let menus: Vec<Rc<Menu>> = menus.into_iter().map(Into::into).collect();
        let link = edit::first_link(&menus)?;
        let mut lab = Self {
            exchange: Exchange::new(request(&link, &menus, true)),
            menus,
            words: Words::english(),
            first_link: link.clone(),
            link,
            notice: None,
            has_bars: None,
            panel: Panel::Shocks,
            asides: Asides::default(),
            bands: Bands::default(),
            ahead: None,
            axes: Axes::default(),
            workshop: Workshop::new(store),
            reading: Reading::default(),
        };
        lab.open(fragment);
        Some(lab)
    }

    #[must_use]
    pub fn speaking(self, words: Rc<Words>) -> Self {
        Self { words, ..self }
    }

    pub fn speak(&mut self, words: Rc<Words>) {
        self.words = words;
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open(&fragment),
            Action::Edit(edit) => self.edit(edit, Hand::Off),
            Action::Slide(edit) => {
                let before = self.link.scenario.clone();
                self.edit(edit, Hand::Moving);
                self.ahead = draft::next_length(&before, &self.link.scenario);
            }
            Action::Rest => self.exchange.rest(),
            Action::Release => {
                self.exchange.release();
                self.fit_axes();
            }
            Action::Overdue => self.exchange.overdue(),
            Action::Stop => self.exchange.stop(),
            Action::Retry => self.exchange.retry(),
            Action::DismissNotice => self.notice = None,
            Action::ShowPanel(panel) => self.panel = panel,
            Action::Own(action) => self.act_on_own(action),
            Action::ShowBars(has_bars) => {
                self.has_bars = Some(has_bars);
                self.want(Hand::Off);
            }
        }
    }

    /// A presenter's keys change the first shock: its length, and its size.
    pub fn nudged(&self, nudge: Nudge) -> Option<Action> {
        let shock = self.link.scenario.shocks.first().filter(|_| !self.link.view.is_random())?;
        let slider = self.menu(&self.link.scenario.model).shock(&shock.name).ok()?.slider;
        let size = Some(nudge.resize(shock.size?, slider));
        let quarters = Some(nudge.step(shock.quarters?).max(1));
        Some(Action::Edit(Edit::Shock(0, Shock { size, quarters, ..shock.clone() })))
    }

    pub fn receive(&mut self, mut reply: Reply) {
        self.asides.receive(&reply);
        self.bands.receive(&reply);
        let loaded = own::take_loaded(&mut reply);
        self.exchange.receive(reply);
        loaded.into_iter().for_each(|loaded| self.receive_menu(loaded));
        self.fit_axes();
    }

    pub fn next_request(&mut self) -> Option<Request> {
        if let Some(request) = self.exchange.next_request() {
            self.asides.forget_request();
            self.bands.forget_request();
            self.reading.out = request.own.clone().filter(|_| request.task == Task::Load);
            return Some(request);
        }
        let (has_time, wants_bands) = (!self.exchange.is_moving(), self.wants_bands());
        let (has_bars, shows_dials) =
            (self.has_bars(), matches!(self.panel(), Panel::Parameters | Panel::Channels));
        let own = self.workshop.project().cloned();
        let Self { link, menus, exchange, asides, bands, ahead, .. } = self;
        let mut next = || match ahead.take() {
            Some(scenario) => Some(Request { scenario, ..request(link, menus, has_bars) }),
            None if has_time => {
                let draws =
                    wants_bands.then(|| bands.next_request(&link.scenario, charts(link, menus)));
                let menu = menu(menus, &link.scenario.model);
                draws
                    .flatten()
                    .or_else(|| shows_dials.then(|| asides.next_request(&link.scenario, menu))?)
            }
            None => None,
        };
        exchange.next_ahead(|| Some(Request { own, ..next()? }))
    }

    /// Whether the worker must be replaced, because it is slow at something no longer wanted.
    pub fn abandon(&mut self) -> bool {
        self.exchange.abandon()
    }

    fn open(&mut self, fragment: &str) {
        let followed = self.follow(fragment);
        if !matches!(followed, Ok(true)) {
            self.link = self.first_link.clone();
        }
        self.notice =
            followed.err().map(|cause| Phrase::new("damaged-link").phrase("cause", cause));
        self.want(Hand::Off);
    }

    /// Whether `fragment` holds a link, which is then the Lab's.
    fn follow(&mut self, fragment: &str) -> Result<bool, Phrase> {
        match Link::parse(fragment).map_err(|it| it.phrase())? {
            None => return Ok(false),
            Some(link) if own::is_in(&link) => self.follow_own(link)?,
            Some(link) => {
                self.link = edit::resolve(&link, &self.menus).map_err(|it| it.phrase())?
            }
        }
        Ok(true)
    }

    fn edit(&mut self, edit: Edit, hand: Hand) {
        if let Edit::Model(id) = &edit
            && is_own(id)
        {
            self.notice = self.open_own(id).err();
            return self.want(hand);
        }
        let leaves_own = matches!(edit, Edit::Model(_)) && self.workshop.project().is_some();
        let shocks = self.link.scenario.shocks.iter().filter(|_| matches!(edit, Edit::Model(_)));
        let carried: Vec<String> = shocks.map(|shock| shock.name.clone()).collect();
        match edit.apply(self.link.clone(), self.charts(), &self.menus) {
            Ok(link) => {
                let menu = Rc::clone(self.menu(&link.scenario.model));
                let lacked =
                    carried.iter().filter(|name| menu.lacks.iter().any(|it| it.shock == **name));
                self.notice =
                    lacked.filter_map(|name| Some(menu.shock(name).err()?.phrase())).next();
                let first =
                    menu.shocks.first().filter(|_| leaves_own && link.scenario.shocks.is_empty());
                let first = first.map(|shock| Edit::AddShock(shock.name.clone()));
                self.link = link;
                first.into_iter().for_each(|edit| self.edit(edit, hand));
            }
            Err(error) => {
                self.notice = Some(Phrase::new("edit-refused").phrase("cause", error.phrase()))
            }
        }
        self.want(hand);
    }

    pub(crate) fn want(&mut self, hand: Hand) {
        self.ahead = None;
        self.leave_own();
        let own = self.workshop.project().cloned();
        let wanted = match own == self.reading.done {
            true => request(&self.link, &self.menus, self.has_bars()),
            false => Request::new(Task::Load, Scenario::new(&self.link.scenario.model, Vec::new())),
        };
        self.exchange.want(Request { own, ..wanted }, hand);
        self.fit_axes();
    }

    fn fit_axes(&mut self) {
        if let Some(shown) = self.exchange.shown() {
            self.axes.fit(
                shown,
                &self.bands.around(&shown.outcome.scenario),
                self.exchange.is_at_rest(),
            );
        }
    }
}
