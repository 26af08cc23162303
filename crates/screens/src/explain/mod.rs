//! The Explain screen, which is the front page.
//!
//! An [`Explain`] holds the reader's [`Question`], and the last [`AnsweredQuestion`]. From that,
//! [`summary`] writes the answer and [`stages`] the story. The diagram takes the [`BoxContents`] and
//! the weights of its arrows, and a [`Layout`] says where those boxes and arrows go.

mod action;
mod answered;
mod boxes;
mod cause;
mod flow_chart;
mod layout;
mod link;
mod playback;
mod question;
mod ranges;
pub mod sentences;
mod stages;
mod state;
pub mod summary;

pub use action::Action;
pub use answered::AnsweredQuestion;
pub use boxes::BoxContents;
pub use layout::{ArrowShape, Flow, Layout};
pub use playback::Playback;
pub use question::{HORIZON, Question, is_explain};
pub use ranges::VariableRanges;
pub use stages::{Stage, stages};
pub use state::Explain;
