//! The Explain screen: its state, its diagram and its sentences.

pub(crate) mod page;
mod reader;
mod screen;
mod sentences;
