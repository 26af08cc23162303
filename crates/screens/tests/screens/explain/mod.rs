//! The Explain screen: its state, its diagram and its sentences.

mod page;
mod screen;
mod sentences;
