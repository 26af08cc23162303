//! A line on a terminal that says how far some long work has come.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicBool, Ordering};

use crate::streams::say;

const WIDTH: usize = 50;

/// The line is rubbed out when this is dropped.
pub(crate) struct Progress {
    is_shown: AtomicBool,
}

impl Progress {
    pub(crate) fn new() -> Self {
        Self { is_shown: AtomicBool::new(false) }
    }

    pub(crate) fn show(&self, text: &str) {
        if io::stderr().is_terminal() {
            say(&format!("\r{text:WIDTH$}"));
            self.is_shown.store(true, Ordering::Relaxed);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if *self.is_shown.get_mut() {
            say(&format!("\r{:WIDTH$}\r", ""));
        }
    }
}
