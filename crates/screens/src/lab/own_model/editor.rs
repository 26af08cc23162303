//! The user's model that is open: where it came from, its edits, and saving them.
//!
//! Only an edit overwrites a saved edit, and only in the model that was edited. A link or a file whose
//! name is taken by another model gets a numbered id.

use std::rc::Rc;

use midlun_api::protocol::{CARD, OwnModel, is_own};
use midlun_api::{LONGEST_LINK, Permalink, Result, SourceFile, quotable};
use midlun_i18n::Phrase;

use super::channels::{ChannelCard, ChannelEdit};
use super::starters::{STARTERS, starter};
use super::store::{KeyValueStore, ModelStore};

pub struct ModelEditor {
    store: ModelStore,
    /// The ids that were in the store when it was last listed.
    saved_ids: Vec<String>,
    model: Option<Rc<OwnModel>>,
    save_state: SaveState,
}

/// Whether the open model is in the browser's storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SaveState {
    /// The model is one of the [`STARTERS`], and is not saved until it is edited.
    Starter,
    /// The model came in a link, and is not saved until it is edited.
    FromLink,
    Saved,
    /// The browser's storage is full, or is not allowed.
    SaveFailed,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ModelEdit {
    /// Replaces the text of the file with this name.
    SetText(SourceFile),
    Channels(ChannelEdit),
    /// Adds these files. Each replaces any file that has its name.
    AddFiles(Vec<SourceFile>),
    /// Removes the file with this name, unless it is the main `.mod` file.
    RemoveFile(String),
}

impl ModelEditor {
    pub(crate) fn new(store: Rc<dyn KeyValueStore>) -> Self {
        let store = ModelStore::new(store);
        Self { saved_ids: store.ids(), store, model: None, save_state: SaveState::Starter }
    }

    /// The open model.
    pub fn model(&self) -> Option<&Rc<OwnModel>> {
        self.model.as_ref()
    }

    /// `None` if no model is open.
    pub fn save_state(&self) -> Option<SaveState> {
        if self.model.is_some() { Some(self.save_state) } else { None }
    }

    /// The ids that the user can choose from: the starters, the saved models, and the open one.
    pub fn ids(&self) -> Vec<&str> {
        let mut ids = Vec::from(STARTERS.map(|(id, _)| id));
        for id in self.saved_ids.iter().chain(self.model.iter().map(|model| &model.id)) {
            if !ids.contains(&id.as_str()) {
                ids.push(id);
            }
        }
        ids
    }

    /// The open model's channels. `None` if its card was written by hand.
    pub fn channel_card(&self) -> Option<ChannelCard> {
        let model = self.model.as_ref()?;
        match model.card() {
            Some(card) => ChannelCard::parse(&card.text, &model.files[0].name),
            None => Some(ChannelCard::default()),
        }
    }

    /// The fragment of `link` with the open model's files in it. `None` if that would be too long.
    pub(crate) fn fragment_with_files(&self, link: &Permalink) -> Option<String> {
        let files = &self.model.as_ref()?.files;
        if files.iter().map(|file| file.text.len()).sum::<usize>() > LONGEST_LINK {
            return None;
        }
        let fragment = Permalink { files: files.clone(), ..link.clone() }.fragment();
        if fragment.len() <= LONGEST_LINK { Some(fragment) } else { None }
    }

    pub(crate) fn close(&mut self) {
        self.model = None;
    }

    /// Opens the model that a link names, or the one that it carries in `files`. Returns the model's id.
    pub(crate) fn open_link(&mut self, id: &str, files: Vec<SourceFile>) -> Result<String> {
        let carried = if files.is_empty() { None } else { Some(OwnModel::gather(files)?) };
        let (model, save_state) = match (self.find(id), carried) {
            (Some(known), None) => known,
            (Some(known), Some(carried)) if known.0.files == carried.files => known,
            (_, Some(carried)) => match self.saved_copy(&carried) {
                Some(copy) => (copy, SaveState::Saved),
                None => (self.with_free_id(carried), SaveState::FromLink),
            },
            (None, None) => {
                let why = if self.store.contains(id) { "own-unreadable" } else { "own-missing" };
                return Err(Phrase::new(why).text("model", quotable(id)).into());
            }
        };
        (self.save_state, self.saved_ids) = (save_state, self.store.ids());
        Ok(self.model.insert(model.into()).id.clone())
    }

    /// Whether `files` are parts of the open model, such as its card or files that it includes, and
    /// not a new model.
    pub(crate) fn belong_to_open_model(&self, files: &[SourceFile]) -> bool {
        let Some(model) = &self.model else { return false };
        files.iter().all(|file| {
            let includes_it = |other: &SourceFile| {
                other.name != CARD && other.text.contains(&format!("{}\"", file.name))
            };
            let is_main = file.name == model.files[0].name;
            !is_own(&file.name) || !is_main && model.files.iter().any(includes_it)
        })
    }

    /// Opens and saves the user's files, and returns the model's id. They replace a saved model of the
    /// same name only if that was never edited.
    pub(crate) fn open_files(&mut self, files: Vec<SourceFile>) -> Result<String> {
        let mut model = OwnModel::gather(files)?;
        if let Some(copy) = self.saved_copy(&model) {
            return self.open_link(&copy.id, Vec::new());
        }
        if self.store.read(&model.id).is_none_or(|saved| saved.is_edited) {
            model = self.with_free_id(model);
        }
        Ok(self.save(model, false).to_owned())
    }

    /// Edits and saves the open model, which may give it a new id.
    pub(crate) fn edit(&mut self, edit: ModelEdit) -> Result<()> {
        let Some(mut model) = self.model.as_deref().cloned() else { return Ok(()) };
        let main_name = model.files[0].name.clone();
        match edit {
            ModelEdit::SetText(file) => model.put(file),
            ModelEdit::AddFiles(files) => files.into_iter().for_each(|file| model.put(file)),
            ModelEdit::RemoveFile(name) => {
                model.files.retain(|file| file.name != name || file.name == main_name);
            }
            ModelEdit::Channels(edit) => {
                let Some(mut card) = self.channel_card() else { return Ok(()) };
                card.apply(edit);
                if card.channels.is_empty() {
                    model.files.retain(|file| file.name != CARD);
                } else {
                    model.put(SourceFile { name: CARD.to_owned(), text: card.to_toml(&main_name) });
                }
            }
        }
        OwnModel::require_within_limits(&model.files)?;
        // Another tab may have saved something under this id since the model was opened.
        let is_id_taken = match self.save_state {
            SaveState::Starter | SaveState::FromLink => self.store.contains(&model.id),
            SaveState::Saved => {
                let saved = self.store.read(&model.id);
                saved.is_some_and(|saved| Some(&saved.model) != self.model.as_deref())
            }
            SaveState::SaveFailed => false,
        };
        self.save(if is_id_taken { self.with_free_id(model) } else { model }, true);
        Ok(())
    }

    /// Closes the open model and deletes its saved copy. Returns the id of a starter to open instead.
    pub(crate) fn discard(&mut self) -> String {
        let id = self.model.take().map(|model| model.id.clone()).unwrap_or_default();
        if matches!(self.save_state, SaveState::Saved | SaveState::SaveFailed) {
            self.store.remove(&id);
        }
        if starter(&id).is_some() { id } else { STARTERS[0].0.to_owned() }
    }

    /// The newest text that has this id: edits that could not be saved, a saved model, or a starter.
    fn find(&self, id: &str) -> Option<(OwnModel, SaveState)> {
        if let Some(model) = self.model.as_deref()
            && model.id == id
            && self.save_state == SaveState::SaveFailed
        {
            Some((model.clone(), SaveState::SaveFailed))
        } else if self.store.contains(id) {
            Some((self.store.read(id)?.model, SaveState::Saved))
        } else {
            Some((starter(id)?, SaveState::Starter))
        }
    }

    /// Saves `model`, makes it the open model, and returns its id.
    fn save(&mut self, model: OwnModel, is_edited: bool) -> &str {
        let is_saved = self.store.write(&model, is_edited);
        self.save_state = if is_saved { SaveState::Saved } else { SaveState::SaveFailed };
        if !self.saved_ids.contains(&model.id) {
            self.saved_ids = self.store.ids();
        }
        &self.model.insert(model.into()).id
    }

    /// A saved model that has exactly the files of `model`.
    fn saved_copy(&self, model: &OwnModel) -> Option<OwnModel> {
        let saved = self.store.ids().into_iter().filter_map(|id| self.store.read(&id));
        saved.map(|saved| saved.model).find(|saved| saved.files == model.files)
    }

    /// `model`, with a number in its id if a saved model or a starter has that id.
    fn with_free_id(&self, mut model: OwnModel) -> OwnModel {
        let mut number = 1;
        while self.store.contains(&model.id) || starter(&model.id).is_some() {
            number += 1;
            model.id = model.numbered(number);
        }
        model
    }
}
