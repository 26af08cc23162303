//! The Explain screen, which is the front page.
//!
//! An [`Explain`] holds the reader's [`Question`], and the last [`AnsweredQuestion`]. From that,
//! [`sentences`] writes the text, and the diagram takes the values of its boxes and the weights of
//! its arrows. A [`Layout`] says where those boxes and arrows go.

mod action;
mod answered;
mod cause;
mod layout;
mod link;
mod question;
mod ranges;
pub mod sentences;
mod state;

pub use action::Action;
pub use answered::AnsweredQuestion;
pub use layout::{ArrowShape, Flow, Layout, Rectangle};
pub use question::{HORIZON, Question, is_explain};
pub use ranges::VariableRanges;
pub use state::Explain;
