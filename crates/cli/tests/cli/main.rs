//! The built command, run as a user runs it.

mod command;
mod data;
mod docs;
mod own_models;
mod play;
mod publishing;
mod shell;
