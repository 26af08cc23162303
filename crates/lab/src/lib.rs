//! The Lab screen without its browser: what it remembers, and what it asks of the worker.
//!
//! The page turns events into [`Action`]s for a [`Lab`], posts each [`Request`] that the lab has for
//! the worker, and draws the lab. The worker hands requests to a [`Service`] and posts each [`Reply`].
//! An [`Exchange`] keeps track of that talk, for the Lab and for any other screen.
//! The [`Library`] is the Models screen. Any screen draws a [`Plot`], and hands out an [`Exhibit`].
//! The user's own model is a [`Project`], which the lab's [`Workshop`] keeps in a [`Store`].

mod action;
mod asides;
mod axes;
mod bands;
mod draft;
mod edit;
mod embed;
mod exchange;
mod exhibit;
mod library;
mod listing;
mod nudge;
mod opened;
mod own;
mod plot;
mod project;
mod protocol;
mod request;
mod service;
mod shelf;
mod shown;
mod sketch;
mod state;
mod workshop;

pub use action::{Action, Panel};
pub use asides::Map;
pub use draft::KEPT_DRAFTS;
pub use edit::{Edit, offers};
pub use embed::Embed;
pub use exchange::{Exchange, Freshness, Hand};
pub use exhibit::{Exhibit, tell_horizon};
pub use library::{Library, is_library};
pub use listing::{Piece, listing};
pub use nudge::Nudge;
pub use opened::link_to_file;
pub use own::OwnAction;
pub use plot::{Plot, Stroke, model_colour};
pub use project::{CARD, MAX_FILES, Project, STARTERS, is_own, too_large};
pub use protocol::{Answer, DATA_FOLDER, Loaded, Opening, Reply, Request, Task};
pub use service::Service;
pub use shelf::Store;
pub use sketch::{Channel, Sketch, Stitch};
pub use state::Lab;
pub use workshop::{Change, Keeping, Workshop};
