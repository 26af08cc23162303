//! The What if screen. docs/what-if.md describes it.
//!
//! A [`WhatIfScreen`] holds the link that the controls describe, and the questions that it offers.
//! `responses` gets the models' answers, and follows a dragged path without the worker. How an answer
//! becomes charts and sentences is in [`crate::shared`], since guides show what-ifs too.

mod action;
mod carried;
mod questions;
mod responses;
mod state;
mod superposition;
mod view;

pub use action::{Action, STEPS_PER_POINT};
pub use questions::{LIST_FILE, Question};
pub use state::WhatIfScreen;
