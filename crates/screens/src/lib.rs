//! The state of each screen, with no browser in it.
//!
//! The page turns each event into an action on a screen, posts the screen's requests to a worker,
//! hands it the replies, and draws it. A screen's folder imports [`shared`], and no other screen.

pub mod data;
pub mod explain;
pub mod guides;
pub mod lab;
pub mod models;
pub mod play;
pub mod shared;
pub mod what_if;
