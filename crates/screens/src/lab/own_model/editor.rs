//! The user's model that is open: where it came from, its edits, and saving them.
//!
//! Only an edit overwrites a saved edit, and only in the model that was edited. A link or a file whose
//! name is taken by another model gets a numbered id, and so does a starter when it is edited.

use std::rc::Rc;

use midlun_api::protocol::{ChannelCard, ChannelEdit, EquationOutline, FROM_GUESSES, OwnModel};
use midlun_api::{LONGEST_LINK, Permalink, Result, SourceFile, quotable};
use midlun_i18n::Phrase;

use super::links::{follow_card, follow_link};
use super::starters::{STARTERS, starters, with_free_id};
use super::store::{ModelStore, UnsavedModel};

pub struct ModelEditor {
    store: ModelStore,
    /// The ids that were in the store when it was last listed.
    stored_ids: Vec<String>,
    model: Option<Rc<OwnModel>>,
    save_state: SaveState,
    /// The files that this tab last saw in the browser's storage under the open model's id. If the
    /// storage holds others, another tab has saved them.
    last_saved: Option<Vec<SourceFile>>,
    /// The equations that the links of the clicked channels refer to.
    equations: Vec<EquationOutline>,
}

/// Whether the open model is in the browser's storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SaveState {
    /// The model is one of the [`STARTERS`], and is not saved until it is edited.
    Starter,
    /// The model came in a link, and is not saved until it is edited.
    FromLink,
    Saved,
    /// The browser's storage is full, or is not allowed, so the model lasts only as long as the page.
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
    /// Puts at the top of the main file the line that sets its MATLAB steady state aside.
    SolveFromGuesses,
}

impl ModelEditor {
    pub(crate) fn new(store: ModelStore) -> Self {
        Self {
            stored_ids: store.ids(),
            store,
            model: None,
            save_state: SaveState::Starter,
            last_saved: None,
            equations: Vec::new(),
        }
    }

    /// The open model.
    pub fn model(&self) -> Option<&Rc<OwnModel>> {
        self.model.as_ref()
    }

    /// `None` if no model is open.
    pub fn save_state(&self) -> Option<SaveState> {
        if self.model.is_some() { Some(self.save_state) } else { None }
    }

    /// The models to start from, as they come with Midlun.
    pub fn starters(&self) -> [OwnModel; STARTERS.len()] {
        starters(&self.stored_ids)
    }

    /// The ids of the user's own models: those in the store, and one that came in a link.
    pub fn own_ids(&self) -> impl Iterator<Item = &String> {
        let guest = if self.save_state == SaveState::FromLink { self.model.as_ref() } else { None };
        let guest = guest.map(|model| &model.id).filter(|id| !self.stored_ids.contains(id));
        self.stored_ids.iter().chain(guest)
    }

    /// The open model's channels, with no link that refers to an equation by its number. `None` if
    /// its card was written by hand.
    pub fn channel_card(&self) -> Option<ChannelCard> {
        let mut card = self.model.as_ref()?.channel_card()?;
        follow_card(&mut card, &self.equations, &self.equations);
        Some(card)
    }

    /// Takes the equations that the worker has just read. Returns the card that keeps each link with
    /// its equation, if that is not the present one.
    pub(crate) fn follow_equations(&mut self, new: Vec<EquationOutline>) -> Option<ChannelCard> {
        let (card, old) = (self.channel_card(), std::mem::replace(&mut self.equations, new));
        let mut followed = card.clone()?;
        follow_card(&mut followed, &old, &self.equations);
        if card.as_ref() == Some(&followed) { None } else { Some(followed) }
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
        self.stored_ids = self.store.ids();
        let carried = if files.is_empty() { None } else { Some(OwnModel::gather(files)?) };
        let (model, save_state) = match (self.find(id), carried) {
            (Some(known), None) => known,
            (Some(known), Some(carried)) if known.0.files == carried.files => known,
            (_, Some(carried)) => match self.stored_copy(&carried) {
                Some(copy) => copy,
                None => (self.with_free_id(carried), SaveState::FromLink),
            },
            (None, None) => {
                let why = if self.store.contains(id) { "own-unreadable" } else { "own-missing" };
                return Err(Phrase::new(why).text("model", quotable(id)).into());
            }
        };
        self.last_saved = match save_state {
            SaveState::Saved => Some(model.files.clone()),
            SaveState::SaveFailed => self.store.unsaved(&model.id).and_then(|it| it.last_saved),
            SaveState::Starter | SaveState::FromLink => None,
        };
        (self.save_state, self.equations) = (save_state, Vec::new());
        Ok(self.model.insert(model.into()).id.clone())
    }

    /// Opens and saves a model from the user's files, and returns its id. It replaces a model of the
    /// same name only if that was never edited.
    pub(crate) fn open_files(&mut self, mut model: OwnModel) -> Result<String> {
        self.stored_ids = self.store.ids();
        if let Some((copy, _)) = self.stored_copy(&model) {
            return self.open_link(&copy.id, Vec::new());
        }
        let saved = self.store.read(&model.id).filter(|saved| !saved.is_edited);
        (self.last_saved, self.equations) = (saved.map(|saved| saved.model.files), Vec::new());
        if self.last_saved.is_none() || self.store.unsaved(&model.id).is_some() {
            (model, self.last_saved) = (self.with_free_id(model), None);
        }
        Ok(self.save(model, false).to_owned())
    }

    /// Edits and saves the open model, which may give it a new id.
    pub(crate) fn edit(&mut self, edit: ModelEdit) -> Result<()> {
        let Some(mut model) = self.model.as_deref().cloned() else { return Ok(()) };
        // A link by number is rewritten first, while its number still means what it did.
        let card = self.channel_card();
        if let Some(card) = card.as_ref().filter(|card| !card.channels.is_empty()) {
            model.set_channel_card(card);
        }
        let (main_name, own_card) = (model.files[0].name.clone(), model.card().cloned());
        let is_click = matches!(edit, ModelEdit::Channels(_));
        match edit {
            ModelEdit::SetText(file) => model.put(file),
            ModelEdit::SolveFromGuesses => {
                model.files[0].text.insert_str(0, &format!("{FROM_GUESSES}\n"))
            }
            ModelEdit::AddFiles(files) => files.into_iter().for_each(|file| model.put(file)),
            ModelEdit::RemoveFile(name) => {
                model.files.retain(|file| file.name != name || file.name == main_name);
            }
            ModelEdit::Channels(mut edit) => {
                let Some(mut card) = card else { return Ok(()) };
                if let ChannelEdit::ToggleLink(_, link) = &mut edit {
                    follow_link(link, &self.equations, &self.equations);
                }
                card.apply(edit);
                model.set_channel_card(&card);
            }
        }
        OwnModel::require_within_limits(&model.files)?;
        // A card that was typed or opened refers to the equations as they are now.
        if !is_click && model.card() != own_card.as_ref() {
            self.equations.clear();
        }
        if self.is_id_taken(&model.id) {
            self.store.release(&model.id);
            self.stored_ids = self.store.ids();
            (model, self.last_saved) = (self.with_free_id(model), None);
        }
        self.save(model, true);
        Ok(())
    }

    /// Closes the open model and deletes its saved copy. Returns the id of a starter to open instead.
    pub(crate) fn discard(&mut self) -> String {
        let model = self.model.take();
        if let Some(model) = &model {
            self.store.release(&model.id);
            if !self.is_id_taken(&model.id) {
                self.store.remove(&model.id);
            }
        }
        self.stored_ids = self.store.ids();
        let starters = self.starters();
        let is_origin = |starter: &&OwnModel| {
            model.as_ref().is_some_and(|model| model.files[0].name == starter.files[0].name)
        };
        starters.iter().find(is_origin).unwrap_or(&starters[0]).id.clone()
    }

    /// Whether saving the open model under its `id` would hide a starter, or overwrite what another
    /// tab has saved.
    fn is_id_taken(&self, id: &str) -> bool {
        if !self.store.contains(id) {
            return STARTERS.iter().any(|(starter, _)| *starter == id);
        }
        self.store.read(id).is_none_or(|saved| Some(saved.model.files) != self.last_saved)
    }

    /// The newest text that has this id: edits that could not be saved, a saved model, or a starter.
    fn find(&self, id: &str) -> Option<(OwnModel, SaveState)> {
        if let Some(unsaved) = self.store.unsaved(id) {
            Some((unsaved.model, SaveState::SaveFailed))
        } else if self.store.contains(id) {
            Some((self.store.read(id)?.model, SaveState::Saved))
        } else {
            Some((self.starters().into_iter().find(|it| it.id == id)?, SaveState::Starter))
        }
    }

    /// Saves `model`, makes it the open model, and returns its id.
    fn save(&mut self, model: OwnModel, is_edited: bool) -> &str {
        if self.store.write(&model, is_edited) {
            self.store.release(&model.id);
            (self.save_state, self.last_saved) = (SaveState::Saved, Some(model.files.clone()));
        } else {
            let last_saved = self.last_saved.clone();
            self.store.hold(UnsavedModel { model: model.clone(), last_saved, is_edited });
            self.save_state = SaveState::SaveFailed;
        }
        if !self.stored_ids.contains(&model.id) {
            self.stored_ids = self.store.ids();
        }
        &self.model.insert(model.into()).id
    }

    /// A model in the store that has exactly the files of `model`.
    fn stored_copy(&self, model: &OwnModel) -> Option<(OwnModel, SaveState)> {
        let mut stored = self.stored_ids.iter().filter_map(|id| self.find(id));
        stored.find(|(stored, _)| stored.files == model.files)
    }

    /// `model`, with a number in its id if a stored model or a starter has that id.
    fn with_free_id(&self, model: OwnModel) -> OwnModel {
        with_free_id(
            model,
            &[&self.stored_ids[..], &STARTERS.map(|(id, _)| id.to_owned())].concat(),
        )
    }
}
