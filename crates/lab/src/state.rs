//! The Lab: the scenario asked for, and how its answer is charted.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::mem::discriminant;
use std::rc::Rc;

use midlun_charts::{Axis, Clock};
use midlun_scenario::{Formulae, Link, Menu, Scenario, Shock, TRAPPED, View, Warning};
use midlun_words::{Phrase, Words};

use crate::asides::{Asides, Map};
use crate::axes::Axes;
use crate::bands::Bands;
use crate::draft;
use crate::edit::{self, Edit};
use crate::exchange::{Exchange, Freshness, Hand};
use crate::exhibit::Exhibit;
use crate::nudge::Nudge;
use crate::own::{self, OwnAction, Reading};
use crate::plot::{Plot, Stroke};
use crate::project::is_own;
use crate::protocol::{Answer, Reply, Request, Task};
use crate::request::{charts, menu, request, task};
use crate::shelf::Store;
use crate::workshop::Workshop;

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
    /// Whether the charts have bars by channel.
    ShowBars(bool),
    ShowPanel(Panel),
    Own(OwnAction),
}

/// Which controls are on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Shocks,
    Parameters,
    /// The files of the user's own model, and its channels.
    Text,
    Channels,
}

pub struct Lab {
    pub(crate) menus: Vec<Rc<Menu>>,
    words: Rc<Words>,
    first_link: Link,
    /// Always resolved.
    pub(crate) link: Link,
    /// Why a link or an edit was not accepted.
    pub(crate) notice: Option<Phrase>,
    /// `None` until the user has said.
    has_bars: Option<bool>,
    pub(crate) panel: Panel,
    pub(crate) exchange: Exchange,
    pub(crate) asides: Asides,
    bands: Bands,
    /// What a moving slider is likely to ask for next.
    ahead: Option<Scenario>,
    axes: Axes,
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

    /// Whether the charts are to have bands that have not all come.
    pub fn awaits_bands(&self) -> bool {
        self.wants_bands() && !self.bands.are_whole(&self.link.scenario, self.charts())
    }

    /// What the bands are, and any draws that they lack.
    pub fn about_bands(&self) -> Vec<Phrase> {
        if !self.wants_bands() {
            return self
                .shown()
                .and_then(|answer| self.plot(answer).about_bands())
                .into_iter()
                .collect();
        }
        [Phrase::new("bands-about")]
            .into_iter()
            .chain(self.bands.caveat(&self.link.scenario))
            .collect()
    }

    /// Whether the worker must be replaced, because it is slow at something no longer wanted.
    pub fn abandon(&mut self) -> bool {
        self.exchange.abandon()
    }

    pub fn exchange(&self) -> &Exchange {
        &self.exchange
    }

    pub fn menus(&self) -> &[Rc<Menu>] {
        &self.menus
    }

    /// The menu of the model that a resolved scenario names.
    pub fn menu(&self, model: &str) -> &Rc<Menu> {
        menu(&self.menus, model)
    }

    pub fn link(&self) -> &Link {
        &self.link
    }

    /// The variables to chart.
    pub fn charts(&self) -> &[String] {
        charts(&self.link, &self.menus)
    }

    /// Bars would hide a band, so at first there are none with estimates.
    pub fn has_bars(&self) -> bool {
        self.has_bars.unwrap_or(self.link.scenario.estimates.is_none())
    }

    /// Shocks of the user's have no part in the random views.
    pub fn panel(&self) -> Panel {
        match self.panel {
            Panel::Text | Panel::Channels if self.workshop.project().is_some() => self.panel,
            _ if self.link.view.is_random() => Panel::Parameters,
            Panel::Parameters => Panel::Parameters,
            _ => Panel::Shocks,
        }
    }

    /// The models that the scenario's is compared with.
    pub fn rivals(&self) -> Vec<String> {
        edit::rivals(&self.link, &self.menus)
    }

    /// The model's equations, once they have come.
    pub fn formulae(&self) -> Option<&Rc<Formulae>> {
        self.asides.formulae(&self.link.scenario.model)
    }

    /// As much of the determinacy map as has come.
    pub fn map(&self) -> Map {
        self.asides.map(&self.link.scenario, self.menu(&self.link.scenario.model))
    }

    pub fn notice(&self) -> Option<String> {
        self.notice.as_ref().map(|notice| self.words.say(notice))
    }

    /// Why the charts are out of date.
    pub fn problem(&self) -> Option<String> {
        self.exchange.problem().map(|problem| self.words.say(problem))
    }

    pub fn was_stopped(&self) -> bool {
        self.exchange.was_stopped()
    }

    /// Whether a rate that is known to be held has spoilt the answer, or left none.
    pub fn is_trapped(&self) -> bool {
        self.warnings().iter().any(|warning| matches!(warning, Warning::HeldRate { .. }))
            || self.exchange.problem().is_some_and(|problem| problem.mentions(TRAPPED))
    }

    pub fn warnings(&self) -> &[Warning] {
        self.exchange.warnings()
    }

    /// What the charts draw. An answer for another view will not do.
    pub fn shown(&self) -> Option<&Rc<Answer>> {
        let wanted = discriminant(&task(&self.link, &self.menus));
        self.exchange.shown().filter(|answer| discriminant(&answer.task) == wanted)
    }

    pub fn plot(&self, answer: &Rc<Answer>) -> Plot {
        let compared = answer.outcomes().filter(|_| matches!(answer.task, Task::Compare(_)));
        let lines = compared.map(|it| Stroke::of_model(self.menu(&it.scenario.model), &self.words));
        let menu = self.menu(&answer.outcome.scenario.model);
        let bands = (answer.task == Task::Solve)
            .then(|| self.bands.around(&answer.outcome.scenario).into());
        Plot {
            lines: lines.collect(),
            bands: bands.unwrap_or_default(),
            ..Plot::new(answer, menu, Clock::Quarters)
        }
    }

    /// The headline over the charts, and the sentence under it.
    pub fn heading(&self) -> (String, String) {
        let scenario = self.shown().map_or(&self.link.scenario, |answer| &answer.outcome.scenario);
        let (menu, view, words) = (self.menu(&scenario.model), self.link.view, &self.words);
        let about = |attribute: &str| {
            let id = format!("view-{}.{attribute}", view.name());
            words.say(&Phrase::new(id).text("model", menu.title_in(words)))
        };
        let title = if menu.variables.is_empty() {
            menu.title.clone()
        } else if view.is_random() {
            about("headline")
        } else {
            menu.describe_in(scenario, words)
        };
        (title, about("standfirst"))
    }

    /// `None` unless the charts are exact and up to date.
    pub fn exhibit(&self) -> Option<Exhibit> {
        let plot = self.plot(
            self.shown()
                .filter(|_| self.freshness() == Freshness::Exact && !self.awaits_bands())?,
        );
        let exhibit = Exhibit::new(plot, self.charts().to_vec(), &self.menus, &self.words);
        let (title, standfirst) = self.heading();
        Some(if self.link.view.is_random() {
            Exhibit { title, standfirst, ..exhibit }
        } else {
            exhibit
        })
    }

    pub fn last_exact(&self) -> Option<&Rc<Answer>> {
        self.exchange.last_exact()
    }

    pub fn freshness(&self) -> Freshness {
        self.exchange.freshness()
    }

    /// `Some` while a request is overdue, with how many of how many parts are done if that is known.
    pub fn waiting(&self) -> Option<Option<(usize, usize)>> {
        self.exchange.waiting()
    }

    pub fn axis(&self, variable: &str) -> Axis {
        self.axes.of(variable)
    }

    /// For the bars of the standard deviations.
    pub fn deviations_axis(&self) -> Axis {
        self.axes.of_deviations()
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

    fn wants_bands(&self) -> bool {
        self.link.view == View::Responses
            && self.link.scenario.estimates.is_some()
            && self.menu(&self.link.scenario.model).var.is_none()
            && self.exchange.problem().is_none()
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
