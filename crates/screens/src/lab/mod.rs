//! The Lab screen without its browser: what it remembers, and what it asks of the worker.
//!
//! The page turns events into [`Action`]s for a [`Lab`], posts the Lab's requests to the worker, and
//! hands back the replies. It draws the controls from the Lab's [`Selection`], and the charts from
//! its [`Results`]. A model of the user's own is held by a [`ModelEditor`].

mod action;
mod axes;
mod bands;
mod edit;
mod idle;
mod link;
mod model_change;
mod own_model;
mod own_model_actions;
mod policy;
mod results;
mod selection;
mod state;

pub use action::{Action, OwnAction, Panel};
pub use edit::Edit;
pub use idle::DeterminacyGrid;
pub use link::offers_view;
pub use own_model::{
    FileError, ModelEdit, ModelEditor, ModelStore, STARTERS, SaveState, Segment, highlight_lines,
};
pub use policy::{PATH_STEPS_PER_POINT, PolicyChoice, PolicyEdit};
pub use results::Results;
pub use selection::Selection;
pub use state::Lab;
