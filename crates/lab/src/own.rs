//! The Lab's dealings with a model of the user's own.
//!
//! Only the worker reads models. So after each change the Lab asks it for the model's menu, fits the
//! scenario to that, and then asks for the charts.

use std::mem::{replace, take};
use std::ops::Range;
use std::rc::Rc;

use midlun_scenario::{LONGEST_LINK, Link, Menu, Scenario, Shock, Source, Unit, View, located};
use midlun_words::Phrase;

use crate::action::Panel;
use crate::edit::{self, FIRST_HORIZON};
use crate::exchange::Hand;
use crate::project::{Project, is_own};
use crate::protocol::{Loaded, Reply};
use crate::state::Lab;
use crate::workshop::{Change, Keeping, Workshop};

/// A link could otherwise ask for more than the page can draw.
const MAX_CHARTS: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub enum OwnAction {
    /// Files that were chosen or dropped, or why they could not be read.
    Take(Result<Vec<Source>, Phrase>),
    Change(Change),
    Discard,
}

/// What the worker has said of the open model.
#[derive(Default)]
pub(crate) struct Reading {
    /// The text that the worker is reading, and the last that it could read.
    pub(crate) out: Option<Rc<Project>>,
    pub(crate) done: Option<Rc<Project>>,
    /// What a link asks for, until there is a menu to check it against.
    asked: Option<Link>,
    notes: Vec<String>,
    run_notes: Vec<String>,
}

impl Lab {
    pub fn workshop(&self) -> &Workshop {
        &self.workshop
    }

    /// The link, with the model's files if they fit.
    pub fn fragment(&self) -> String {
        self.carrying().unwrap_or_else(|| self.asked().fragment())
    }

    /// A link for this browser alone, to whatever it has kept of the model by the time that is followed.
    pub fn private_fragment(&self) -> Option<String> {
        self.workshop
            .project()
            .filter(|_| self.workshop.keeping() == Keeping::Kept)
            .map(|_| self.asked().fragment())
    }

    /// Whether the model is too large for a link to carry.
    pub fn outgrows_link(&self) -> bool {
        self.workshop.project().is_some() && self.carrying().is_none()
    }

    /// Where Midlun's reading of the file may differ from Dynare's, in English.
    pub fn notes(&self) -> &[String] {
        if self.link.view == View::Run { &self.reading.run_notes } else { &self.reading.notes }
    }

    /// The name of the file that the problem is in, and the bytes at fault.
    pub fn fault(&self) -> Option<(&str, Range<usize>)> {
        let problem = self.problem()?;
        let mut files = self.workshop.project()?.files.iter();
        files.find_map(|file| Some((&*file.name, located(&problem, &file.name, &file.text)?)))
    }

    pub(crate) fn act_on_own(&mut self, action: OwnAction) {
        let done = match action {
            OwnAction::Take(Ok(files)) if self.workshop.completes(&files) => {
                self.change(Change::Add(files))
            }
            OwnAction::Take(files) => files
                .and_then(|files| self.workshop.take(files))
                .map(|id| self.begin(opening(&id), id)),
            OwnAction::Change(change) => self.change(change),
            OwnAction::Discard => {
                let id = self.workshop.discard();
                self.open_own(&id)
            }
        };
        self.notice = done.err();
        self.want(Hand::Off);
    }

    pub(crate) fn open_own(&mut self, id: &str) -> Result<(), Phrase> {
        self.follow_own(opening(id))
    }

    /// `link` names a model of the user's own, or carries one.
    pub(crate) fn follow_own(&mut self, mut link: Link) -> Result<(), Phrase> {
        let id = self.workshop.follow(&link.scenario.model, take(&mut link.files))?;
        self.begin(link, id);
        Ok(())
    }

    /// Closes the model once the scenario is for another.
    pub(crate) fn leave_own(&mut self) {
        if !is_own(&self.link.scenario.model) && self.workshop.project().is_some() {
            self.workshop.close();
            self.forget_own();
            self.link.pinned.take_if(|pinned| is_own(&pinned.model));
            self.link.models.iter_mut().for_each(|models| models.retain(|id| !is_own(id)));
        }
    }

    pub(crate) fn receive_menu(&mut self, Loaded { mut menu, notes, run_notes }: Loaded) {
        [&mut menu.charts, &mut menu.statistics]
            .into_iter()
            .for_each(|names| names.truncate(MAX_CHARTS));
        let Some(project) = self.reading.out.take().filter(|it| it.id == self.link.scenario.model)
        else {
            return;
        };
        let (before, menu) = (Rc::clone(self.menu(&project.id)), Rc::new(menu));
        self.put_menu(Rc::clone(&menu));
        self.asides.forget_failure(&project.id);
        let asked = self.reading.asked.take();
        if let Some(Err(error)) = asked.as_ref().map(|link| edit::resolve(link, &self.menus)) {
            self.notice = Some(Phrase::new("own-unfit").phrase("cause", error.phrase()));
        }
        let is_first = asked
            .as_ref()
            .is_some_and(|link| link.scenario.shocks.is_empty() && link.view == View::Responses);
        let mut link = asked.unwrap_or_else(|| self.link.clone());
        // A value that is typed into the file takes the place of its slider's.
        let was_retyped = |name: &str| {
            before
                .dial(name)
                .is_some_and(|it| menu.dial(name).is_none_or(|now| now.value != it.value))
        };
        link.scenario.set.retain(|name, _| !was_retyped(name));
        let had_shocks = !link.scenario.shocks.is_empty();
        edit::fit(&mut link, &menu);
        link.variables.iter_mut().for_each(|names| names.truncate(MAX_CHARTS));
        if link.scenario.shocks.is_empty() && (is_first || had_shocks || before.shocks.is_empty()) {
            let random = menu.groups.iter().find_map(|group| menu.shock(&group.name).ok());
            let sized = menu.shocks.iter().find(|it| it.unit != Unit::StandardDeviations);
            let first = if menu.common().is_empty() { random.or(sized) } else { sized.or(random) };
            link.scenario.shocks.extend(first.map(|it| Shock::named(&it.name)));
        }
        if menu.opens_with_run && (is_first || !before.shocks.is_empty() && !before.has_run) {
            link.view = View::Run;
        }
        let unpinned = Link { pinned: None, ..link.clone() };
        let resolved =
            edit::resolve(&link, &self.menus).or_else(|_| edit::resolve(&unpinned, &self.menus));
        self.link = resolved.unwrap_or_else(|_| opening(&project.id));
        self.reading = Reading { done: Some(project), notes, run_notes, ..Reading::default() };
        self.want(Hand::Off);
    }

    /// Shows the model that the workshop has just opened as `id`, which `link` may call something else.
    fn begin(&mut self, mut link: Link, id: String) {
        rename(&mut link, &id);
        if self.reading.done.as_ref() != self.workshop.project() {
            self.panel = Panel::Text;
        }
        self.forget_own();
        self.put_menu(Rc::new(Menu { title: id.clone(), id: id.clone(), ..Menu::default() }));
        (self.link, self.reading.asked) = (opening(&id), Some(link));
    }

    fn change(&mut self, change: Change) -> Result<(), Phrase> {
        let (before, is_stitch) =
            (self.link.scenario.model.clone(), matches!(change, Change::Stitch(_)));
        self.workshop.change(change)?;
        if !is_stitch {
            self.asides.forget(&before);
        }
        if let Some(id) = self.workshop.project().map(|it| it.id.clone()).filter(|id| *id != before)
        {
            let (link, panel) = (self.asked().clone(), self.panel);
            self.begin(link, id);
            self.panel = panel;
        }
        Ok(())
    }

    fn forget_own(&mut self) {
        for menu in self.menus.iter().filter(|menu| is_own(&menu.id)) {
            self.asides.forget(&menu.id);
        }
        self.menus.retain(|menu| !is_own(&menu.id));
        self.reading = Reading::default();
        self.exchange.clear();
    }

    fn put_menu(&mut self, menu: Rc<Menu>) {
        self.menus.retain(|other| other.id != menu.id);
        self.menus.push(menu);
    }

    fn asked(&self) -> &Link {
        self.reading.asked.as_ref().unwrap_or(&self.link)
    }

    fn carrying(&self) -> Option<String> {
        let files = &self.workshop.project()?.files;
        let fits = files.iter().map(|file| file.text.len()).sum::<usize>() <= LONGEST_LINK;
        let link = fits.then(|| Link { files: files.clone(), ..self.asked().clone() })?;
        Some(link.fragment()).filter(|fragment| fragment.len() <= LONGEST_LINK)
    }
}

/// Whether `link` names a model of the user's own, or carries one.
pub(crate) fn is_in(link: &Link) -> bool {
    is_own(&link.scenario.model) || !link.files.is_empty()
}

/// Moves the menu out of a reply that has one. The exchange needs to know only that it came.
pub(crate) fn take_loaded(reply: &mut Reply) -> Option<Loaded> {
    let Reply::Loaded(loaded) = reply else { return None };
    let Loaded { menu, notes, run_notes } = &mut **loaded;
    Some(Loaded { menu: take(menu), notes: take(notes), run_notes: take(run_notes) })
}

/// With no shocks, so that the model's first is taken.
fn opening(id: &str) -> Link {
    Link::to(Scenario::new(id, Vec::new()).with_horizon(FIRST_HORIZON))
}

fn rename(link: &mut Link, id: &str) {
    let before = replace(&mut link.scenario.model, id.to_owned());
    let others =
        link.pinned.iter_mut().map(|it| &mut it.model).chain(link.models.iter_mut().flatten());
    others.filter(|model| **model == before).for_each(|model| id.clone_into(model));
}
