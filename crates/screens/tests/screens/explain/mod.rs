//! The Explain screen: its state, its diagram and its sentences.

pub(crate) mod page;
mod screen;
mod sentences;
