//! The Data screen's state, without a browser.

mod estimates;
mod files;
mod own_model;
mod page;
mod steps;
