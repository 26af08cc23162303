//! Checks a built site, and adds models, guides, words and the single file to it.

mod data;
mod decision;
mod files;
mod languages;
mod lists;
pub(crate) mod pack;
mod single_file;
