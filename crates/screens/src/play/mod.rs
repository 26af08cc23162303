//! The Play screen: Be the governor, a friend's result, and a class's ranking. docs/play.md is the contract.
//!
//! A game is nothing but its link, which holds the decisions. The worker says what they lead to.

mod action;
mod answers;
mod charts;
mod class;
mod debrief;
mod episode;
mod episode_file;
mod lessons;
mod link;
mod news;
mod pasted;
mod state;
mod turn;

pub use action::Action;
pub use class::{RankedPlayer, Ranking};
pub use debrief::{Debrief, Standing};
pub use episode::{Episode, FOLDER};
pub use lessons::Lesson;
pub use link::{DEFAULT_SEED, GameId, GameLink, Player, Route, is_play};
pub use state::{Play, PlayFiles, View};
pub use turn::OpenTurn;
