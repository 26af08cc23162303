//! The Lab screen without its browser: what it remembers, and what it asks of the worker.
//!
//! The page turns events into [`Action`]s for a [`Lab`], posts each [`Request`] that the lab has for
//! the worker, and draws the lab. The worker hands requests to a [`Service`] and posts each [`Reply`].
//! An [`Exchange`] keeps track of that talk, for the Lab and for any other screen.
//! The [`Library`] is the Models screen. Any screen draws a [`Plot`], and hands out an [`Exhibit`].

mod asides;
mod axes;
mod bands;
mod draft;
mod edit;
mod embed;
mod exchange;
mod exhibit;
mod library;
mod nudge;
mod opened;
mod plot;
mod protocol;
mod service;
mod state;

pub use asides::Map;
pub use draft::KEPT_DRAFTS;
pub use edit::Edit;
pub use embed::Embed;
pub use exchange::{Exchange, Freshness, Hand};
pub use exhibit::{Exhibit, tell_horizon};
pub use library::{Library, is_library};
pub use nudge::Nudge;
pub use opened::link_to_file;
pub use plot::{Plot, Stroke, model_colour};
pub use protocol::{Answer, DATA_FOLDER, Opening, Reply, Request, Task};
pub use service::Service;
pub use state::{Action, Lab, Panel};
