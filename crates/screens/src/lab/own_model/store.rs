//! Saves the user's own models in the browser. docs/own-model.md specifies the format.

use std::cell::RefCell;
use std::rc::Rc;

use midlun_api::SourceFile;
use midlun_api::protocol::{OwnModel, is_own};
use midlun_i18n::sorted;
use serde::{Deserialize, Serialize};

use crate::shared::KeyValueStore;

const KEY_PREFIX: &str = "midlun.model.";
const VERSION: usize = 1;

/// The user's models. Those that the browser will not keep are held in memory, which every clone of
/// the store shares, so they last as long as the page does.
#[derive(Clone)]
pub struct ModelStore {
    browser: Rc<dyn KeyValueStore>,
    unsaved: Rc<RefCell<Vec<UnsavedModel>>>,
}

#[derive(Clone)]
pub(super) struct UnsavedModel {
    pub(super) model: OwnModel,
    /// The files that this page last saw in the browser's storage under the model's id.
    pub(super) last_saved: Option<Vec<SourceFile>>,
    pub(super) is_edited: bool,
}

pub(super) struct SavedModel {
    pub(super) model: OwnModel,
    /// Whether the model differs from the files that were opened, so that this may be its only copy.
    pub(super) is_edited: bool,
}

/// The JSON that is stored for one model.
#[derive(Serialize, Deserialize)]
struct Record {
    version: usize,
    edited: bool,
    files: Vec<SourceFile>,
}

impl ModelStore {
    pub fn new(browser: Rc<dyn KeyValueStore>) -> Self {
        Self { browser, unsaved: Rc::default() }
    }

    /// Whether leaving the page would lose edits.
    pub fn has_unsaved_edits(&self) -> bool {
        self.unsaved.borrow().iter().any(|unsaved| unsaved.is_edited)
    }

    /// The ids of the saved models and the unsaved ones.
    pub(super) fn ids(&self) -> Vec<String> {
        let (keys, unsaved) = (self.browser.keys(), self.unsaved.borrow());
        let saved = keys.iter().filter_map(|key| Some(key.strip_prefix(KEY_PREFIX)?.to_owned()));
        let mut ids = sorted(saved.chain(unsaved.iter().map(|it| it.model.id.clone())), String::gt);
        ids.dedup();
        ids
    }

    pub(super) fn unsaved(&self, id: &str) -> Option<UnsavedModel> {
        self.unsaved.borrow().iter().find(|unsaved| unsaved.model.id == id).cloned()
    }

    /// Holds a model that could not be saved, in place of any that has its id.
    pub(super) fn hold(&self, unsaved: UnsavedModel) {
        self.release(&unsaved.model.id);
        self.unsaved.borrow_mut().push(unsaved);
    }

    pub(super) fn release(&self, id: &str) {
        self.unsaved.borrow_mut().retain(|unsaved| unsaved.model.id != id);
    }

    /// `None` if nothing is saved under `id`, or if this release cannot read it.
    pub(super) fn read(&self, id: &str) -> Option<SavedModel> {
        let Record { version, edited, files } =
            serde_json::from_str(&self.browser.get(&key(id))?).ok()?;
        if version != VERSION || !is_own(&files.first()?.name) {
            return None;
        }
        Some(SavedModel { model: OwnModel { id: id.to_owned(), files }, is_edited: edited })
    }

    /// Whether anything is saved under `id`, readable or not.
    pub(super) fn contains(&self, id: &str) -> bool {
        self.browser.get(&key(id)).is_some()
    }

    /// Returns whether the model was saved.
    pub(super) fn write(&self, model: &OwnModel, is_edited: bool) -> bool {
        let record = Record { version: VERSION, edited: is_edited, files: model.files.clone() };
        serde_json::to_string(&record)
            .is_ok_and(|text| self.browser.set(&key(&model.id), Some(&text)))
    }

    pub(super) fn remove(&self, id: &str) {
        self.browser.set(&key(id), None);
    }
}

fn key(id: &str) -> String {
    format!("{KEY_PREFIX}{id}")
}
