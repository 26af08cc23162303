//! The Data screen's state, without a browser.

mod estimates;
mod files;
mod page;
mod steps;
