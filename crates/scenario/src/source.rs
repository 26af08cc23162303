//! The text of a user's file, and errors that point into it.

use std::ops::Range;

use midlun_words::Phrase;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use crate::error::{Error, Result};

/// The largest scenario, model, card, explainer or file of estimates.
pub const MAX_MEGABYTES: u64 = 4;

/// The text of a file, and the name that errors call it by.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    pub text: String,
}

/// Text that knows where in its file it stands.
pub type Placed = Spanned<String>;

impl Source {
    pub fn toml<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(&self.text).map_err(|error| {
            self.fault(error.span().unwrap_or(0..0), &Error::File(error.message().to_owned()))
        })
    }

    /// What `read` makes of `text`, which stands in this file. An error is given its place.
    pub fn check<T>(&self, text: &Placed, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        read(text.get_ref()).map_err(|error| self.fault(text.span(), &error))
    }

    /// `cause`, under the file's name and the line and column of these bytes, which it quotes.
    pub fn fault(&self, bytes: Range<usize>, cause: &Error) -> Error {
        let (place, quote) = midlun_modfile::locate(&bytes, &self.name, &self.text);
        let fault = Phrase::new("fault-at").text("place", place).text("quote", quote);
        fault.phrase("cause", cause.phrase()).into()
    }

    /// Fails at `place`, which stands in this file, unless the `rule` holds.
    pub fn require<T>(&self, place: &Spanned<T>, holds: bool, rule: &str) -> Result<()> {
        holds.then_some(()).ok_or_else(|| self.fault(place.span(), &Error::File(rule.to_owned())))
    }
}
