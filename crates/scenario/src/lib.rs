//! Turns a [`Scenario`] into an [`Outcome`]. The command line and the browser both call this.
//!
//! A [`Definition`] is a `.mod` file with its card, and its [`Menu`] says what a scenario may ask
//! for. An [`Engine`] solves scenarios for one definition, keeping what it has factored.
//! [`estimation`] brings in data.

mod card;
pub mod catalogue;
mod curves;
mod definition;
mod diagram;
mod dial;
mod dossier;
mod economy;
mod engine;
mod error;
pub mod estimation;
mod export;
mod fit;
mod foresight;
mod groups;
mod link;
mod map;
mod menu;
mod news;
pub mod number;
mod offer;
mod origin;
mod outcome;
mod published;
mod reading;
mod scenario;
mod source;
mod split;
pub mod spreadsheet;
mod statistics;
mod tables;
mod var;
mod verdict;
mod warning;
mod wiring;
mod wording;
mod workings;

pub use card::{Figure, Statistic};
pub use catalogue::Catalogue;
pub use curves::Curves;
pub use definition::Definition;
pub use diagram::{Arrow, Diagram, Node, Route};
pub use dial::Dial;
pub use dossier::{Dossier, Finding, Formulae, Legend, Typeset};
pub use economy::Economy;
pub use engine::{Engine, Run, Settings};
pub use error::{Error, TRAPPED, find, quotable};
pub use fit::Fitted;
pub use foresight::OwnRun;
pub use link::{LONGEST_LINK, Link, View};
pub use map::{Cell, MAP_SIDE};
pub use menu::{ChannelInfo, Group, Lack, Menu, ShockGroup, ShockInfo, Unit, VariableInfo};
pub use midlun_modfile::{Ink, Purpose, highlight, located};
pub use midlun_solve::{Accuracy, Root};
pub use origin::Origin;
pub use outcome::{FLAT, Outcome, Series};
pub use published::Comparison;
pub use scenario::{DEFAULT_HORIZON, MAX_QUARTERS, Scenario, Shock, Timing, parse_version};
pub use source::{MAX_MEGABYTES, Placed, Source};
pub use split::{DIRECT, Part, RESERVED, Split};
pub use statistics::{LeftOut, MAX_SAMPLE, MomentRow, Moments, Variance, VarianceRow};
pub use tables::{CheckedCell, CheckedRow, CheckedTable};
pub use var::VarInfo;
pub use verdict::Stability;
pub use warning::Warning;
pub use wiring::MAX_CHANNELS;
