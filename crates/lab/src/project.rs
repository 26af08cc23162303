//! A model of the user's own: a `.mod` file, those that it includes, and perhaps a card.

use midlun_scenario::{Definition, Error, MAX_MEGABYTES, Source, quotable};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

pub const CARD: &str = "card.toml";
pub const MAX_FILES: usize = 30;
const EXTENSION: &str = ".mod";
const LONGEST_NAME: usize = 120;

/// The models to start from, by their ids.
pub const STARTERS: [(&str, &str); 2] = [
    ("three-equations.mod", include_str!("../../../examples/three-equations.mod")),
    ("real-business-cycle.mod", include_str!("../../../examples/real-business-cycle.mod")),
];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Project {
    /// What scenarios call it: the name of its `.mod` file, numbered if that is taken.
    pub id: String,
    /// Never empty. The first is that file.
    pub files: Vec<Source>,
}

/// Whether `model` names one of the user's own.
pub fn is_own(model: &str) -> bool {
    model.to_ascii_lowercase().ends_with(EXTENSION)
}

impl Project {
    /// The model's file is the first `.mod` file that no other `.mod` file names.
    pub(crate) fn gather(mut files: Vec<Source>) -> Result<Self, Phrase> {
        Self::require_within_limits(&files)?;
        let is_main = |file: &Source| {
            let included = [format!("\"{}\"", file.name), format!("/{}\"", file.name)];
            let names_it = |other: &Source| {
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

    pub(crate) fn require_within_limits(files: &[Source]) -> Result<(), Phrase> {
        let size: usize = files.iter().map(|file| file.text.len()).sum();
        let is_misnamed =
            |file: &Source| file.name.len() > LONGEST_NAME || file.name.contains(char::is_control);
        if let Some(file) = files.iter().find(|file| is_misnamed(file)) {
            return Err(Phrase::new("own-bad-name").text("name", quotable(&file.name)));
        }
        match files.len() <= MAX_FILES && size as u64 <= MAX_MEGABYTES << 20 {
            true => Ok(()),
            false => Err(too_large()),
        }
    }

    pub(crate) fn starter(id: &str) -> Option<Self> {
        let (name, text) = STARTERS.into_iter().find(|(name, _)| *name == id)?;
        Some(Self {
            id: id.to_owned(),
            files: vec![Source { name: name.to_owned(), text: text.to_owned() }],
        })
    }

    /// Its id with a number, from 2.
    pub(crate) fn numbered(&self, number: usize) -> String {
        let name = &self.files[0].name;
        format!("{}-{number}{EXTENSION}", &name[..name.len() - EXTENSION.len()])
    }

    pub fn card(&self) -> Option<&Source> {
        self.files.iter().find(|file| file.name == CARD)
    }

    /// Gives the file of this name this text, and adds it if there is none.
    pub(crate) fn put(&mut self, file: Source) {
        match self.files.iter_mut().find(|own| own.name == file.name) {
            Some(own) => *own = file,
            None => self.files.push(file),
        }
    }

    /// A browser is not told of folders, so a file is found by the end of its path.
    pub(crate) fn definition(&self) -> Result<Definition, Error> {
        let beside = |path: &str| {
            let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
            let missing = || {
                Error::File(format!(
                    "`{}` has not been opened; drop it on the page too",
                    quotable(name)
                ))
            };
            self.files.iter().find(|file| file.name == name).cloned().ok_or_else(missing)
        };
        match self.card() {
            Some(card) => Definition::new(&self.id, card.clone(), beside),
            None => Definition::bare_with(&self.id, self.files[0].clone(), beside),
        }
    }
}

/// Why so many files, or such large ones, cannot be one model.
pub fn too_large() -> Phrase {
    Phrase::new("own-too-large").number("files", MAX_FILES).number("limit", MAX_MEGABYTES)
}
