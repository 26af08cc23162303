//! A model of the user's own: a `.mod` file, those that it includes, and perhaps a card.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::channel_card::ChannelCard;
use crate::{Diagnostic, MAX_MEGABYTES, Result, SourceFile, quotable};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OwnModel {
    /// The name by which scenarios know it: that of its `.mod` file, numbered if that is taken.
    pub id: String,
    /// Never empty. The first is the `.mod` file, which may include the others.
    pub files: Vec<SourceFile>,
}

pub const CARD: &str = "card.toml";
/// The line by which a `.mod` file sets its MATLAB steady state aside, in Dynare as in Midlun.
pub const FROM_GUESSES: &str = "options_.steadystate_flag = 0;";
pub const MAX_FILES: usize = 30;
const EXTENSION: &str = ".mod";
const LONGEST_NAME: usize = 120;

/// Whether `model` is the id of a model of the user's own, and not of one of the site's.
pub fn is_own(model: &str) -> bool {
    model.to_ascii_lowercase().ends_with(EXTENSION)
}

impl OwnModel {
    /// Makes a model of `files`. Its main file is the first `.mod` file that no other `.mod` file names.
    pub fn gather(mut files: Vec<SourceFile>) -> Result<Self> {
        Self::require_within_limits(&files)?;
        let is_main = |file: &SourceFile| {
            let included = [format!("\"{}\"", file.name), format!("/{}\"", file.name)];
            let names_it = |other: &SourceFile| {
                is_own(&other.name)
                    && other != file
                    && included.iter().any(|it| other.text.contains(it))
            };
            is_own(&file.name) && !files.iter().any(names_it)
        };
        let main = files.iter().position(is_main).ok_or_else(|| Phrase::new("own-no-model"))?;
        files[..=main].rotate_right(1);
        Ok(Self { id: files[0].name.clone(), files })
    }

    pub fn require_within_limits(files: &[SourceFile]) -> Result<()> {
        let size: usize = files.iter().map(|file| file.text.len()).sum();
        let is_misnamed = |file: &SourceFile| {
            file.name.len() > LONGEST_NAME || file.name.contains(char::is_control)
        };
        if let Some(file) = files.iter().find(|file| is_misnamed(file)) {
            return Err(Phrase::new("own-bad-name").text("name", quotable(&file.name)).into());
        }
        if files.len() > MAX_FILES || size as u64 > MAX_MEGABYTES << 20 {
            return Err(too_large());
        }
        Ok(())
    }

    /// Another id for the model, such as `rbc-2.mod`, for when its file's name is taken.
    pub fn numbered(&self, number: usize) -> String {
        let name = &self.files[0].name;
        format!("{}-{number}{EXTENSION}", &name[..name.len() - EXTENSION.len()])
    }

    pub fn card(&self) -> Option<&SourceFile> {
        self.files.iter().find(|file| file.name == CARD)
    }

    /// The channels that were defined by clicking. `None` if the card was written by hand.
    pub fn channel_card(&self) -> Option<ChannelCard> {
        match self.card() {
            Some(card) => ChannelCard::parse(&card.text, &self.files[0].name),
            None => Some(ChannelCard::default()),
        }
    }

    /// Writes the card for these channels. With no channels, the model has no card.
    pub fn set_channel_card(&mut self, card: &ChannelCard) {
        if card.channels.is_empty() {
            self.files.retain(|file| file.name != CARD);
        } else {
            self.put(SourceFile { name: CARD.to_owned(), text: card.to_toml(&self.files[0].name) });
        }
    }

    /// Replaces the file that has the same name, or adds this one if there is none.
    pub fn put(&mut self, file: SourceFile) {
        match self.files.iter_mut().find(|own| own.name == file.name) {
            Some(own) => *own = file,
            None => self.files.push(file),
        }
    }
}

/// The error for a model whose files are too many or too large.
pub fn too_large() -> Diagnostic {
    Phrase::new("own-too-large").number("files", MAX_FILES).number("limit", MAX_MEGABYTES).into()
}
