//! What the page reads off the Lab to draw it.

use std::mem::discriminant;
use std::rc::Rc;

use midlun_charts::{Axis, Clock};
use midlun_scenario::{Formulae, Link, Menu, TRAPPED, View, Warning};
use midlun_words::Phrase;

use crate::action::Panel;
use crate::asides::Map;
use crate::edit;
use crate::exchange::{Exchange, Freshness};
use crate::exhibit::Exhibit;
use crate::plot::{Plot, Stroke};
use crate::protocol::{Answer, Task};
use crate::request::{charts, menu, task};
use crate::state::Lab;

impl Lab {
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

    pub(crate) fn wants_bands(&self) -> bool {
        self.link.view == View::Responses
            && self.link.scenario.estimates.is_some()
            && self.menu(&self.link.scenario.model).var.is_none()
            && self.exchange.problem().is_none()
    }
}
