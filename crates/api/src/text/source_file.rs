//! The text of a user's file, and errors that point into it.

use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use toml::Spanned;

use crate::diagnostic::{Diagnostic, Place, Result, Span};

/// The largest scenario, model, card, guide or file of estimates.
pub const MAX_MEGABYTES: u64 = 4;

/// The text of a file, and the name that errors call it by. A MAT file's text is its bytes in base64.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

/// A string from a TOML file, with the bytes of the file that it came from.
pub type SpannedText = Spanned<String>;

impl SourceFile {
    pub fn is_mat_file(name: &str) -> bool {
        name.to_ascii_lowercase().ends_with(".mat")
    }

    /// The name of a TOML file without its folder and its extension, which is a guide's or an episode's id.
    pub fn stem(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default().trim_end_matches(".toml")
    }

    /// Reads the file as TOML.
    pub fn toml<T: DeserializeOwned>(&self) -> Result<T> {
        toml::from_str(&self.text).map_err(|error| {
            self.locate(error.span().unwrap_or(0..0), Diagnostic::file_mistake(error.message()))
        })
    }

    /// Runs `read` on `text`, which stands in this file, and gives any error the place of `text`.
    pub fn check<T>(&self, text: &SpannedText, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        read(text.get_ref()).map_err(|error| self.locate(text.span(), error))
    }

    /// Gives `error` the place of these bytes of the file.
    pub fn locate(&self, bytes: Span, error: Diagnostic) -> Diagnostic {
        error.at(Place::new(&self.name, &self.text, &bytes))
    }

    /// Unless a rule `holds`, reports `mistake` at `value`, which stands in this file.
    pub fn require<T>(&self, value: &Spanned<T>, holds: bool, mistake: impl Display) -> Result<()> {
        if holds {
            return Ok(());
        }
        Err(self.locate(value.span(), Diagnostic::file_mistake(mistake)))
    }
}
