//! The Guides screen, and the guides that it shows. docs/explainers.md describes their files.
//!
//! A [`Guide`] is read from a text file, whose sentences have placeholders for their numbers. An
//! [`OpenGuide`] is one reader's progress through a guide: it keeps the solved scenarios, and fills
//! in the placeholders. [`Guides`] is the screen, which lists the guides and holds the open one.
//!
//! Each question of a lesson is a guide of one step, so the Lessons screen is here too, in [`lessons`].
//!
//! Files, links and messages call a guide an explainer, and a placeholder a blank.

mod action;
mod check;
mod colours;
mod file;
mod guess;
mod guide;
mod household;
pub mod lessons;
mod levels;
mod mistake;
mod open_guide;
mod placeholder;
mod placeholder_value;
mod scenario;
mod solutions;
mod state;
mod step;
mod template;

pub use action::Action;
pub use check::{MissingTranslation, check_and_render, missing_translations};
pub use guess::Guess;
pub use guide::{FOLDER, Guide};
pub use open_guide::OpenGuide;
pub use solutions::{SCALE_RANGE, SCALE_STEP};
pub use state::{Guides, is_guides};
pub use step::{HouseholdChart, Step};
