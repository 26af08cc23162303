//! The screen on show, as far as the worker, the timers, the URL and sharing are concerned.

use std::rc::Rc;

use midlun_explain::{self as explain, Explain, is_explain};
use midlun_explainer::{self as guides, Guides, is_guides};
use midlun_lab::{self as lab, Exhibit, Lab, Library, Nudge, Reply, Request, is_library};
use midlun_scenario::{Error, Link, Menu, Scenario, Source};
use midlun_words::{Phrase, Words};

use crate::store::Local;

/// Each page's name, which its messages end in, and its route.
pub(crate) const PAGES: [(&str, &str); 5] = [
    ("explain", "#/"),
    ("guides", "#/explainers"),
    ("lab", "#/lab"),
    ("data", DATA),
    ("models", "#/models"),
];
pub(crate) const DATA: &str = "#/data";

pub(crate) enum Screen {
    Explain(Box<Explain>),
    Guides(Box<Guides>),
    Lab(Box<Lab>),
    /// It draws itself, and keeps what it holds while another screen is on show.
    Data,
    Models(Box<Library>),
}

/// Something that the reader does on one of them.
pub(crate) enum Act {
    Explain(explain::Action),
    Guides(guides::Action),
    Lab(lab::Action),
}

impl Act {
    /// If it moves a slider, what to do once that has been still for a moment.
    pub(crate) fn rest(&self) -> Option<Self> {
        use explain::Action::{Lengthen, Resize};
        match self {
            Self::Explain(Resize(_) | Lengthen(_)) => Some(Self::Explain(explain::Action::Rest)),
            Self::Guides(guides::Action::Rescale(_)) => Some(Self::Guides(guides::Action::Rest)),
            Self::Lab(lab::Action::Slide(_)) => Some(Self::Lab(lab::Action::Rest)),
            _ => None,
        }
    }

    /// `Some` if it changes the URL, with whether Back should undo that.
    pub(crate) fn link_change(&self) -> Option<bool> {
        use explain::Action::{Ask, Consult, DismissNotice, Turn};
        match self {
            Self::Explain(Ask(_) | Consult(_) | Turn { .. })
            | Self::Guides(guides::Action::Open(_) | guides::Action::Go(_))
            | Self::Lab(lab::Action::Edit(_) | lab::Action::Own(lab::OwnAction::Take(_))) => {
                Some(true)
            }
            Self::Lab(lab::Action::Own(_)) => Some(false),
            Self::Explain(DismissNotice) | Self::Lab(lab::Action::DismissNotice) => Some(false),
            _ => self.rest().map(|_| false),
        }
    }
}

impl Screen {
    /// The one that `fragment` is for. Without a diagram in any model, the Lab stands in for Explain.
    /// The Guides must wait for their `files`.
    pub(crate) fn open(
        menus: &[Rc<Menu>],
        files: Option<&[Result<Source, Error>]>,
        fragment: &str,
        words: &Rc<Words>,
    ) -> Option<Self> {
        if is_data(fragment) {
            return Some(Self::Data);
        }
        if is_guides(fragment) {
            return Some(Self::Guides(Guides::new(files?, menus, fragment).into()));
        }
        if is_library(fragment) {
            return Library::new(menus.to_vec(), fragment).map(|it| Self::Models(it.into()));
        }
        let explain =
            is_explain(fragment).then(|| Explain::new(menus.to_vec(), fragment)).flatten();
        explain.map(|it| Self::Explain(it.into())).or_else(|| {
            Some(Self::Lab(
                Lab::keeping(menus.to_vec(), fragment, Rc::new(Local))?
                    .speaking(Rc::clone(words))
                    .into(),
            ))
        })
    }

    /// Shows `fragment`, unless that is for another screen.
    pub(crate) fn follow(&mut self, fragment: &str) -> bool {
        if is_data(fragment) {
            return matches!(self, Self::Data);
        }
        let open = fragment.to_owned();
        match (self, is_explain(fragment), is_guides(fragment), is_library(fragment)) {
            (Self::Explain(it), true, ..) => it.act(explain::Action::Open(open)),
            (Self::Guides(it), _, true, _) => it.act(guides::Action::Open(open)),
            (Self::Models(it), .., true) => it.open(fragment),
            (Self::Lab(it), false, false, false) => it.act(lab::Action::Open(open)),
            _ => return false,
        }
        true
    }

    /// An act for another screen, from a timer, is passed over.
    pub(crate) fn act(&mut self, act: Act) {
        match (self, act) {
            (Self::Explain(it), Act::Explain(action)) => it.act(action),
            (Self::Guides(it), Act::Guides(action)) => it.act(action),
            (Self::Lab(it), Act::Lab(action)) => it.act(action),
            _ => {}
        }
    }

    pub(crate) fn nudged(&self, nudge: Nudge) -> Vec<Act> {
        match self {
            Self::Explain(it) => {
                [it.nudged(nudge), explain::Action::Release].map(Act::Explain).into()
            }
            Self::Guides(it) => it.nudged(nudge).map(Act::Guides).into_iter().collect(),
            Self::Lab(it) => it.nudged(nudge).map(Act::Lab).into_iter().collect(),
            Self::Data | Self::Models(_) => Vec::new(),
        }
    }

    /// Its place in [`PAGES`].
    pub(crate) fn page(&self) -> usize {
        match self {
            Self::Explain(_) => 0,
            Self::Guides(_) => 1,
            Self::Lab(_) => 2,
            Self::Data => 3,
            Self::Models(_) => 4,
        }
    }

    pub(crate) fn fragment(&self) -> String {
        match self {
            Self::Explain(explain) => explain.question().fragment(),
            Self::Guides(guides) => guides.fragment(),
            Self::Lab(lab) => lab.fragment(),
            Self::Data => DATA.to_owned(),
            Self::Models(library) => Library::fragment(&library.menu().id),
        }
    }

    pub(crate) fn private_fragment(&self) -> Option<String> {
        if let Self::Lab(lab) = self { lab.private_fragment() } else { None }
    }

    /// Its charts, once they are exact.
    pub(crate) fn exhibit(&self, words: &Rc<Words>) -> Option<Exhibit> {
        match self {
            Self::Explain(explain) => explain.exhibit(words),
            Self::Guides(guides) => guides.tour()?.exhibit(words),
            Self::Lab(lab) => lab.exhibit(),
            Self::Data | Self::Models(_) => None,
        }
    }

    pub(crate) fn scenario(&self) -> Option<Scenario> {
        match self {
            Self::Explain(explain) => Some(explain.question().scenario()),
            Self::Guides(guides) => guides.tour().map(|tour| tour.scenario()),
            Self::Lab(lab) => Some(lab.link().scenario.clone()),
            Self::Data | Self::Models(_) => None,
        }
    }

    /// Why it has not got the charts that its link asks for, and never will have.
    pub(crate) fn trouble(&self, words: &Words) -> Option<String> {
        let no_chart = Phrase::new("embed-no-chart");
        let phrase = match self {
            Self::Explain(it) => it.notice().map(|it| &it.0).or(it.exchange().problem()),
            Self::Guides(it) => {
                it.notice().or(it.tour().map_or(Some(&no_chart), |it| it.problem()))
            }
            Self::Lab(it) => return it.notice().or_else(|| it.problem()),
            Self::Data | Self::Models(_) => Some(&no_chart),
        };
        phrase.map(|phrase| words.say(phrase))
    }

    /// Whether a reply is still to come.
    pub(crate) fn is_out(&self) -> bool {
        match self {
            Self::Explain(explain) => explain.exchange().is_out(),
            Self::Guides(guides) => guides.is_out(),
            Self::Lab(lab) => lab.exchange().is_out(),
            Self::Data => false,
            Self::Models(library) => library.is_out(),
        }
    }

    pub(crate) fn next_request(&mut self) -> Option<Request> {
        match self {
            Self::Explain(explain) => explain.next_request(),
            Self::Guides(guides) => guides.next_request(),
            Self::Lab(lab) => lab.next_request(),
            Self::Data => None,
            Self::Models(library) => library.next_request(),
        }
    }

    pub(crate) fn receive(&mut self, reply: Reply) {
        match self {
            Self::Explain(explain) => explain.receive(reply),
            Self::Guides(guides) => guides.receive(reply),
            Self::Lab(lab) => lab.receive(reply),
            Self::Data => {}
            Self::Models(library) => library.receive(reply),
        }
    }
}

fn is_data(fragment: &str) -> bool {
    Link::route_and_query(fragment).0.eq_ignore_ascii_case(&DATA[1..])
}
