//! The Lessons screen, and the lessons that it sets. docs/lessons.md describes their files and links.
//!
//! A [`Lesson`] is a list of [`Question`]s, each of which is a guide of one step. A [`Sheet`] is one
//! student's seed and answers. The engine gives each question its key at the size that the seed gives
//! it, and [`Marks`] are a class's sheets against those keys.

mod action;
mod check;
mod file;
mod lesson;
mod marks;
mod mistake;
mod question;
mod sheet;
mod solved;
mod state;
mod typed_answer;

pub use action::Action;
pub use check::{check_and_render, is_lesson, missing_translations};
pub use lesson::{FOLDER, Lesson};
pub use marks::{MarkedSheet, Marks};
pub use question::{Key, Question, QuestionKind};
pub use sheet::{Route, Sheet, is_lessons};
pub use solved::{Mark, OpenQuestion};
pub use state::{Lessons, View};
