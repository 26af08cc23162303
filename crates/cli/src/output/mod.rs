//! Tables, notes and progress, on standard output and standard error.

pub(crate) mod outcome;
pub(crate) mod progress;
pub(crate) mod streams;
pub(crate) mod table;
pub(crate) mod what_if;
