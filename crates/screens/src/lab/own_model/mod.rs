//! A model of the user's own: its editor, its storage in the browser, and its channels.
//!
//! docs/own-model.md describes the feature and its stored formats.

mod editor;
mod file_error;
mod highlight;
mod links;
mod loading;
mod starters;
mod store;

pub use editor::{ModelEdit, ModelEditor, SaveState};
pub use file_error::FileError;
pub use highlight::{Segment, highlight_lines};
pub(super) use loading::LoadState;
pub use starters::STARTERS;
pub use store::ModelStore;
