//! Turns a [`Scenario`] into an [`Outcome`]. The command line and the browser both call this.
//!
//! A [`Definition`] is a `.mod` file with its card, and its [`Menu`] says what a scenario may ask
//! for. An [`Engine`] solves scenarios for one definition, keeping what it has factored.

mod card;
pub mod catalogue;
mod definition;
mod economy;
mod engine;
mod error;
mod export;
mod link;
mod menu;
mod news;
pub mod number;
mod outcome;
mod published;
mod scenario;
mod warning;

pub use card::Figure;
pub use definition::{Definition, Source};
pub use economy::Economy;
pub use engine::{Engine, Run, Settings};
pub use error::Error;
pub use link::Link;
pub use menu::{Group, Menu, ShockInfo, Unit, VariableInfo};
pub use midlun_solve::Accuracy;
pub use outcome::{Outcome, Series};
pub use published::Comparison;
pub use scenario::{DEFAULT_HORIZON, MAX_QUARTERS, Scenario, Shock, Timing};
pub use warning::Warning;
