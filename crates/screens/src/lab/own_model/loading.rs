//! What the worker has read of the user's model.
//!
//! Only the worker can parse a model. After each edit the Lab therefore asks it to load the model,
//! fits the scenario to the shocks and variables that it finds, and only then asks for the charts.

use std::rc::Rc;

use midlun_api::protocol::{LoadedModel, OwnModel};
use midlun_api::{Permalink, View};

use crate::lab::link::rename_model;

#[derive(Default)]
pub(crate) struct LoadState {
    /// The last text of the model that the worker could read.
    loaded: Option<Rc<OwnModel>>,
    /// The link that opened the model. It waits here until there is a model to check it against.
    requested_link: Option<Permalink>,
    first_order_notes: Vec<String>,
    run_notes: Vec<String>,
    stale_links: Vec<String>,
}

impl LoadState {
    /// The state of a model that `link` has just opened.
    pub(crate) fn requested_by(link: Permalink) -> Self {
        Self { requested_link: Some(link), ..Self::default() }
    }

    /// Whether the worker has read just this text. That holds too when no model is open or loaded.
    pub(crate) fn has_loaded(&self, model: Option<&Rc<OwnModel>>) -> bool {
        self.loaded.as_ref() == model
    }

    pub(crate) fn requested_link(&self) -> Option<&Permalink> {
        self.requested_link.as_ref()
    }

    /// The parser's notes that bear on `view`.
    pub(crate) fn notes(&self, view: View) -> &[String] {
        if view == View::Run { &self.run_notes } else { &self.first_order_notes }
    }

    pub(crate) fn stale_links(&self) -> &[String] {
        &self.stale_links
    }

    pub(crate) fn rename_model(&mut self, id: &str) {
        self.requested_link.iter_mut().for_each(|link| rename_model(link, id));
    }

    /// Records that the worker has read `model`, and returns the link that was waiting for that.
    pub(crate) fn finish(&mut self, model: Rc<OwnModel>, found: &LoadedModel) -> Option<Permalink> {
        let loaded = Self {
            loaded: Some(model),
            requested_link: None,
            first_order_notes: found.notes.clone(),
            run_notes: found.run_notes.clone(),
            stale_links: found.stale_links.clone(),
        };
        std::mem::replace(self, loaded).requested_link
    }
}
