//! The user's own models, as the browser keeps them. docs/own-model.md is the contract.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_scenario::Source;
use midlun_words::sorted;
use serde::{Deserialize, Serialize};

use crate::project::{Project, is_own};

const PREFIX: &str = "midlun.model.";
const VERSION: usize = 1;

/// Texts by key, which outlast the page and which its other tabs share.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// `None` removes it. Says whether that worked.
    fn set(&self, key: &str, text: Option<&str>) -> bool;
}

/// One that lasts only as long as the page.
impl Store for RefCell<BTreeMap<String, String>> {
    fn keys(&self) -> Vec<String> {
        self.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, text: Option<&str>) -> bool {
        match text {
            Some(text) => self.borrow_mut().insert(key.to_owned(), text.to_owned()),
            None => self.borrow_mut().remove(key),
        };
        true
    }
}

pub(crate) struct Shelf(pub(crate) Rc<dyn Store>);

#[derive(Serialize, Deserialize)]
struct Kept {
    version: usize,
    /// Whether it differs from the files that were opened, so that it may be the only copy.
    edited: bool,
    files: Vec<Source>,
}

impl Shelf {
    pub(crate) fn ids(&self) -> Vec<String> {
        sorted(
            self.0.keys().iter().filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned())),
            String::gt,
        )
    }

    /// The model, and whether it has been edited. `None` also if this release cannot read it.
    pub(crate) fn read(&self, id: &str) -> Option<(Project, bool)> {
        let Kept { version, edited, files } = serde_json::from_str(&self.0.get(&key(id))?).ok()?;
        let is_sound = version == VERSION && files.first().is_some_and(|it| is_own(&it.name));
        is_sound.then(|| (Project { id: id.to_owned(), files }, edited))
    }

    /// Whether anything is kept under this id, readable or not.
    pub(crate) fn has(&self, id: &str) -> bool {
        self.0.get(&key(id)).is_some()
    }

    /// Says whether it worked.
    pub(crate) fn write(&self, project: &Project, edited: bool) -> bool {
        let kept = Kept { version: VERSION, edited, files: project.files.clone() };
        serde_json::to_string(&kept).is_ok_and(|text| self.0.set(&key(&project.id), Some(&text)))
    }

    pub(crate) fn remove(&self, id: &str) {
        self.0.set(&key(id), None);
    }
}

fn key(id: &str) -> String {
    format!("{PREFIX}{id}")
}
