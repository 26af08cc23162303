//! What the Lab does with a model of the user's own: opening it, editing it, and taking in the
//! worker's reading of it.

use std::mem::take;
use std::rc::Rc;

use midlun_api::protocol::{ChannelCard, ChannelEdit, LoadedModel, OwnModel, is_own};
use midlun_api::{Permalink, Result, SourceFile};

use super::action::{OwnAction, Panel};
use super::link::{rename_model, without_shocks};
use super::own_model::{LoadState, ModelEdit};
use super::state::Lab;
use crate::shared::DragState;

/// How things stood before a channel was removed.
pub(super) struct ChannelRemoval {
    pub(super) label: String,
    card: ChannelCard,
    /// The channels that were off in the scenario, and in the pinned scenario.
    off: [Vec<String>; 2],
}
use crate::shared::model_files;

impl Lab {
    pub(super) fn act_on_own_model(&mut self, action: OwnAction) -> Result<()> {
        match action {
            OwnAction::OpenFiles(files) => self.open_files(files?),
            OwnAction::Edit(ModelEdit::Channels(edit)) => self.edit_channels(edit),
            OwnAction::Edit(edit) => {
                self.channel_removals.clear();
                self.edit_own_model(edit)
            }
            OwnAction::UndoChannelRemoval => {
                let Some(removal) = self.channel_removals.pop() else { return Ok(()) };
                self.edit_own_model(ModelEdit::Channels(ChannelEdit::Replace(removal.card)))?;
                self.selection.set_switches(removal.off);
                Ok(())
            }
            OwnAction::Discard => {
                let starter = self.editor.discard();
                self.open_own_model(without_shocks(&starter))
            }
        }
    }

    /// Opens the user's model that `link` names, or the one whose files it carries.
    pub(super) fn open_own_model(&mut self, mut link: Permalink) -> Result<()> {
        let id = self.editor.open_link(&link.scenario.model, take(&mut link.files))?;
        self.start_loading(link, &id);
        Ok(())
    }

    pub(super) fn receive_own_model(&mut self, model: Rc<OwnModel>, mut loaded: LoadedModel) {
        if model.id != self.link().scenario.model {
            return;
        }
        self.idle_requests.forget_failure(&model.id);
        // If links must follow their equations, the model is read again before the selection is fitted
        // to it. A channel would otherwise lose its switch in between.
        let notice = match self.editor.follow_equations(take(&mut loaded.equations)) {
            Some(card) => {
                self.edit_own_model(ModelEdit::Channels(ChannelEdit::Replace(card))).err()
            }
            None if self.editor.model().map(|it| it.card()) != Some(model.card()) => None,
            None => {
                let requested = self.loading.finish(model, &loaded);
                self.selection.load_own_model(loaded.model_info, requested)
            }
        };
        self.notice = notice.or(self.notice.take());
        self.update_query(DragState::Released);
    }

    /// Forgets all that the worker has said about the user's model.
    pub(super) fn forget_own_model(&mut self) {
        for model in self.selection.models().iter().filter(|model| is_own(&model.id)) {
            self.idle_requests.forget_model(&model.id);
        }
        self.selection.remove_own_model();
        self.loading = LoadState::default();
        self.channel_removals.clear();
        self.client.clear();
    }

    /// Adds the files to the open model, or opens them as a new one. Any that the model does not read
    /// are left out, because they would be saved with it and travel in its link.
    fn open_files(&mut self, mut opened: Vec<SourceFile>) -> Result<()> {
        match self.editor.model().filter(|model| model_files::are_meant_for(model, &opened)) {
            Some(model) => {
                let parts = model_files::take_parts(model, &mut opened);
                if !parts.is_empty() {
                    self.act_on_own_model(OwnAction::Edit(ModelEdit::AddFiles(parts)))?;
                }
            }
            None => {
                let model = model_files::take_model(&mut opened)?;
                let id = self.editor.open_files(model)?;
                self.start_loading(without_shocks(&id), &id);
            }
        }
        model_files::require_none_left(&opened)
    }

    /// Selects the model that the editor has just opened as `id`. `link` may call it something else.
    fn start_loading(&mut self, mut link: Permalink, id: &str) {
        rename_model(&mut link, id);
        if !self.loading.has_loaded(self.editor.model()) {
            self.panel = Panel::Files;
        }
        self.forget_own_model();
        self.selection.select_unloaded_model(id);
        self.loading = LoadState::requested_by(link);
    }

    /// A channel's name is made from its label and its place, so the switches follow any change of name.
    fn edit_channels(&mut self, edit: ChannelEdit) -> Result<()> {
        let Some(card) = self.editor.channel_card() else { return Ok(()) };
        let (mut old_names, off) = (card.names(), self.selection.switches());
        match edit {
            ChannelEdit::Remove(index) if index < old_names.len() => {
                old_names.remove(index);
                let label = card.channels[index].label.clone();
                self.channel_removals.push(ChannelRemoval { label, card, off: off.clone() });
            }
            _ => self.channel_removals.clear(),
        }
        self.edit_own_model(ModelEdit::Channels(edit))?;
        let new_names = self.editor.channel_card().unwrap_or_default().names();
        self.selection.set_switches(off.map(|off| {
            let renamed = old_names.iter().zip(&new_names).filter(|(old, _)| off.contains(old));
            renamed.map(|(_, new)| new.clone()).collect()
        }));
        Ok(())
    }

    fn edit_own_model(&mut self, edit: ModelEdit) -> Result<()> {
        let old_id = self.link().scenario.model.clone();
        let keeps_equations = matches!(edit, ModelEdit::Channels(_));
        self.editor.edit(edit)?;
        if !keeps_equations {
            self.idle_requests.forget_model(&old_id);
        }
        // The edit is saved under a new id if the old one is a starter's, or has been taken.
        if let Some(OwnModel { id, .. }) = self.editor.model().map(Rc::as_ref)
            && *id != old_id
        {
            self.selection.rename_model(id);
            self.loading.rename_model(id);
            self.idle_requests.rename_model(&old_id, id);
            self.client.rename_model(&old_id, id);
        }
        Ok(())
    }
}
