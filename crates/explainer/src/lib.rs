//! Guided explainers. docs/explainers.md is the contract.
//!
//! An [`Explainer`] is read from a text file, whose sentences have blanks for their numbers. A
//! [`Tour`] is one reader's way through it: it has the scenarios solved, and fills the blanks.
//! [`Guides`] is the screen, which lists the explainers and holds the tour.

mod blank;
mod explainer;
mod file;
mod guess;
mod guides;
mod proof;
mod text;
mod tour;

pub use explainer::{Explainer, FOLDER, LIST, Step, listed};
pub use guess::Guess;
pub use guides::{Action, Guides, is_guides};
pub use proof::{gaps, proof};
pub use text::Translated;
pub use tour::{SCALE_STEP, SCALES, Tour};
