//! The screen on show, as far as the worker, the timers and the URL are concerned.

use std::rc::Rc;

use midlun_explain::{Explain, is_explain};
use midlun_lab::{Lab, Library, Reply, Request, is_library};
use midlun_scenario::Menu;
use midlun_words::Words;

pub(crate) enum Screen {
    Explain(Box<Explain>),
    Lab(Box<Lab>),
    Models(Box<Library>),
}

impl Screen {
    /// The one that `fragment` is for. Without a diagram in any model, that is always the Lab.
    pub(crate) fn open(menus: &[Rc<Menu>], fragment: &str, words: &Rc<Words>) -> Option<Self> {
        if is_library(fragment) {
            return Library::new(menus.to_vec(), fragment).map(|it| Self::Models(it.into()));
        }
        let explain =
            is_explain(fragment).then(|| Explain::new(menus.to_vec(), fragment)).flatten();
        explain.map(|it| Self::Explain(it.into())).or_else(|| {
            Some(Self::Lab(Lab::new(menus.to_vec(), fragment)?.speaking(Rc::clone(words)).into()))
        })
    }

    /// Shows `fragment`, unless that is for another screen.
    pub(crate) fn follow(&mut self, fragment: &str) -> bool {
        match (self, is_explain(fragment), is_library(fragment)) {
            (Self::Explain(it), true, _) => {
                it.act(midlun_explain::Action::Open(fragment.to_owned()))
            }
            (Self::Models(it), _, true) => it.open(fragment),
            (Self::Lab(it), false, false) => it.act(midlun_lab::Action::Open(fragment.to_owned())),
            _ => return false,
        }
        true
    }

    pub(crate) fn fragment(&self) -> String {
        match self {
            Self::Explain(explain) => explain.question().fragment(),
            Self::Lab(lab) => lab.link().fragment(),
            Self::Models(library) => Library::fragment(&library.menu().id),
        }
    }

    /// Whether a reply is still to come.
    pub(crate) fn is_out(&self) -> bool {
        match self {
            Self::Explain(explain) => explain.exchange().is_out(),
            Self::Lab(lab) => lab.exchange().is_out(),
            Self::Models(library) => library.is_out(),
        }
    }

    pub(crate) fn next_request(&mut self) -> Option<Request> {
        match self {
            Self::Explain(explain) => explain.next_request(),
            Self::Lab(lab) => lab.next_request(),
            Self::Models(library) => library.next_request(),
        }
    }

    pub(crate) fn receive(&mut self, reply: Reply) {
        match self {
            Self::Explain(explain) => explain.receive(reply),
            Self::Lab(lab) => lab.receive(reply),
            Self::Models(library) => library.receive(reply),
        }
    }
}
