//! The Models screen: which model is open, and what the worker has said of it.

use std::rc::Rc;

use midlun_scenario::{Dossier, Formulae, Link, Menu, Scenario};
use midlun_words::Phrase;

use crate::protocol::{Reply, Request, Task};

const ROUTE: &str = "/models";

pub struct Library {
    /// Never empty.
    menus: Vec<Rc<Menu>>,
    shelves: Vec<Shelf>,
    /// Places among the menus: of the model on show, and of the one that the worker is asked about.
    open: usize,
    out: Option<usize>,
    /// Why a link was not accepted.
    notice: Option<Phrase>,
}

#[derive(Clone, Default)]
struct Shelf {
    formulae: Option<Rc<Formulae>>,
    dossier: Option<Rc<Dossier>>,
    problem: Option<Phrase>,
}

/// Whether a URL's fragment is for the Models screen.
pub fn is_library(fragment: &str) -> bool {
    Link::route_and_query(fragment).0.eq_ignore_ascii_case(ROUTE)
}

impl Library {
    /// Shows what `fragment` asks for. `None` if there are no models.
    pub fn new(menus: Vec<Rc<Menu>>, fragment: &str) -> Option<Self> {
        let shelves = vec![Shelf::default(); menus.len()];
        let mut library = Self { menus, shelves, open: 0, out: None, notice: None };
        library.open(fragment);
        (!library.menus.is_empty()).then_some(library)
    }

    pub fn open(&mut self, fragment: &str) {
        let find = |link: Link| Menu::find(self.menus.iter().map(Rc::as_ref), &link.scenario.model);
        let query = format!("?{}", Link::route_and_query(fragment).1);
        let asked = Link::parse(&query).and_then(|link| link.map_or(Ok(0), find));
        self.notice = asked.as_ref().err().map(|error| error.phrase());
        self.open = asked.unwrap_or(0);
    }

    /// The link to a model's page, with its `#`.
    pub fn fragment(model: &str) -> String {
        let in_lab = Link::to(Scenario::new(model, Vec::new())).fragment();
        format!("#{ROUTE}?{}", Link::route_and_query(&in_lab).1)
    }

    /// The equations come first, because they take no solving.
    pub fn next_request(&mut self) -> Option<Request> {
        let task = match &self.shelves[self.open] {
            _ if self.out.is_some() => return None,
            Shelf { formulae: None, problem: None, .. } => Task::Typeset,
            Shelf { dossier: None, problem: None, .. } => Task::Describe,
            _ => return None,
        };
        self.out = Some(self.open);
        Some(Request::new(task, Scenario::new(&self.menu().id, Vec::new())))
    }

    pub fn receive(&mut self, reply: Reply) {
        let Some(shelf) = self.out.map(|at| &mut self.shelves[at]) else { return };
        match reply {
            Reply::Typeset(formulae) => shelf.formulae = Some(formulae.into()),
            Reply::Described(dossier) => shelf.dossier = Some(dossier.into()),
            Reply::Failed(problem) => shelf.problem = Some(problem),
            _ => return,
        }
        self.out = None;
    }

    /// Whether a reply is still to come.
    pub fn is_out(&self) -> bool {
        self.out.is_some()
    }

    pub fn menus(&self) -> &[Rc<Menu>] {
        &self.menus
    }

    pub fn menu(&self) -> &Rc<Menu> {
        &self.menus[self.open]
    }

    pub fn formulae(&self) -> Option<&Rc<Formulae>> {
        self.shelves[self.open].formulae.as_ref()
    }

    pub fn dossier(&self) -> Option<&Rc<Dossier>> {
        self.shelves[self.open].dossier.as_ref()
    }

    /// What was wrong with the link, or else with the model.
    pub fn problem(&self) -> Option<&Phrase> {
        self.notice.as_ref().or(self.shelves[self.open].problem.as_ref())
    }
}
