//! One module for each command, or for a family of commands that share their steps.

pub(crate) mod compare;
pub(crate) mod completions;
pub(crate) mod data;
pub(crate) mod describe;
pub(crate) mod estimate;
pub(crate) mod forecast;
pub(crate) mod play;
pub(crate) mod scenario;
pub(crate) mod simulate;
pub(crate) mod statistics;
mod vars;
pub(crate) mod what_if;
