//! Reads the user's files.

pub(crate) mod baseline;
pub(crate) mod dataset;
pub(crate) mod files;
