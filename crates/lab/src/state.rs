//! The Lab: the scenario asked for, and how its answer is charted.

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
use crate::plot::{Plot, Stroke};
use crate::protocol::{Answer, Reply, Request, Task};

/// A comparison opens with this many of the card's charts, which every model has.
const COMPARED: usize = 4;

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
}

/// Which controls are on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Shocks,
    Parameters,
}

pub struct Lab {
    menus: Vec<Rc<Menu>>,
    words: Rc<Words>,
    first_link: Link,
    /// Always resolved.
    link: Link,
    /// Why a link or an edit was not accepted.
    notice: Option<Phrase>,
    /// `None` until the user has said.
    has_bars: Option<bool>,
    panel: Panel,
    exchange: Exchange,
    asides: Asides,
    bands: Bands,
    /// What a moving slider is likely to ask for next.
    ahead: Option<Scenario>,
    axes: Axes,
}

impl Lab {
    /// A lab in English with these models, showing what `fragment` asks for. `None` if there are
    /// no models.
    pub fn new(menus: Vec<impl Into<Rc<Menu>>>, fragment: &str) -> Option<Self> {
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

    pub fn receive(&mut self, reply: Reply) {
        self.asides.receive(&reply);
        self.bands.receive(&reply);
        self.exchange.receive(reply);
        self.fit_axes();
    }

    pub fn next_request(&mut self) -> Option<Request> {
        if let Some(request) = self.exchange.next_request() {
            self.asides.forget_request();
            self.bands.forget_request();
            return Some(request);
        }
        let (has_time, wants_bands) = (!self.exchange.is_moving(), self.wants_bands());
        let (has_bars, shows_dials) = (self.has_bars(), self.panel() == Panel::Parameters);
        let Self { link, menus, exchange, asides, bands, ahead, .. } = self;
        exchange.next_ahead(|| match ahead.take() {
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
        })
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
        if self.link.view.is_random() { Panel::Parameters } else { self.panel }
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
        let title =
            if view.is_random() { about("headline") } else { menu.describe_in(scenario, words) };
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
        let link = Link::parse(fragment)
            .and_then(|link| link.map(|link| edit::resolve(&link, &self.menus)).transpose());
        let damaged = Phrase::new("damaged-link");
        self.notice = link.as_ref().err().map(|error| damaged.phrase("cause", error.phrase()));
        self.link = link.ok().flatten().unwrap_or_else(|| self.first_link.clone());
        self.want(Hand::Off);
    }

    fn edit(&mut self, edit: Edit, hand: Hand) {
        let shocks = self.link.scenario.shocks.iter().filter(|_| matches!(edit, Edit::Model(_)));
        let carried: Vec<String> = shocks.map(|shock| shock.name.clone()).collect();
        match edit.apply(self.link.clone(), self.charts(), &self.menus) {
            Ok(link) => {
                let menu = self.menu(&link.scenario.model);
                let lacked =
                    carried.iter().filter(|name| menu.lacks.iter().any(|it| it.shock == **name));
                self.notice =
                    lacked.filter_map(|name| Some(menu.shock(name).err()?.phrase())).next();
                self.link = link;
            }
            Err(error) => {
                self.notice = Some(Phrase::new("edit-refused").phrase("cause", error.phrase()))
            }
        }
        self.want(hand);
    }

    fn want(&mut self, hand: Hand) {
        self.ahead = None;
        self.exchange.want(request(&self.link, &self.menus, self.has_bars()), hand);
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

fn menu<'a>(menus: &'a [Rc<Menu>], model: &str) -> &'a Rc<Menu> {
    menus.iter().find(|menu| menu.id == model).unwrap_or(&menus[0])
}

fn charts<'a>(link: &'a Link, menus: &'a [Rc<Menu>]) -> &'a [String] {
    let menu = menu(menus, &link.scenario.model);
    link.variables.as_deref().filter(|_| link.view != View::Curves).unwrap_or(match link.view {
        View::Curves => &menu.curves,
        View::Responses => &menu.charts,
        View::Compare => &menu.charts[..menu.charts.len().min(COMPARED)],
        _ => &menu.statistics,
    })
}

fn task(link: &Link, menus: &[Rc<Menu>]) -> Task {
    match link.view {
        View::Responses => Task::Solve,
        View::Compare => Task::Compare(edit::rivals(link, menus)),
        View::Curves => Task::Curves,
        View::Moments => Task::Moments,
        View::Variance => Task::Variance,
        View::Simulation => Task::Simulate(link.seed),
    }
}

fn request(link: &Link, menus: &[Rc<Menu>], has_bars: bool) -> Request {
    let mut request = Request::new(task(link, menus), link.scenario.clone());
    request.variables = charts(link, menus).to_vec();
    if link.view.is_random() {
        request.scenario.shocks.clear();
    } else if link.view == View::Responses {
        let menu = menu(menus, &link.scenario.model);
        // The card's own charts need no apology for having no bars.
        let is_tried = |name: &&String| {
            menu.variable(name).is_ok_and(|it| it.has_split) || !menu.charts.contains(name)
        };
        let tried = request.variables.iter().filter(|_| has_bars && !menu.channels.is_empty());
        request.split = tried.filter(is_tried).cloned().collect();
        request.pinned.clone_from(&link.pinned);
    }
    request
}
