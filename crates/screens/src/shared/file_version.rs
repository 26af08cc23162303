//! The version of a TOML file, which is checked before the rest of it is read.

use midlun_api::{Result, SourceFile};
use midlun_i18n::Phrase;
use serde::Deserialize;
use toml::Spanned;

/// A later version may have fields that the whole file's reader would refuse.
#[derive(Deserialize)]
struct Header {
    version: Spanned<i64>,
}

/// Fails unless `source` has this `version`. The message `newer` says that it has a later one.
pub fn require_version(source: &SourceFile, version: i64, newer: &str) -> Result<()> {
    let Header { version: given } = source.toml()?;
    if *given.get_ref() == version {
        return Ok(());
    }
    let id = if *given.get_ref() > version { newer } else { "other-version" };
    let message = Phrase::new(id).number("version", version).text("given", given.to_string());
    Err(source.locate(given.span(), message.into()))
}
