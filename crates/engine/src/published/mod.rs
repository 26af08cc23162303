//! Compares a model's results with the figures and tables that its authors published.

mod description;
mod figures;
mod tables;

pub(crate) use description::describe;
pub(crate) use figures::{compare_figures, known_differences};
pub(crate) use tables::compare_tables;
