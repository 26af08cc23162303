//! A line on a terminal that says how far some long work has come.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// The line is drawn only if standard error is a terminal, and is rubbed out when this is dropped.
pub(crate) struct Progress(ProgressBar);

impl Progress {
    pub(crate) fn new() -> Self {
        let style = ProgressStyle::with_template("{msg}");
        let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
        Self(bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner())))
    }

    pub(crate) fn show(&self, text: &str) {
        self.0.set_message(text.to_owned());
    }
}
