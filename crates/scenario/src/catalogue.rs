//! A set of models that can refer to each other: those built into the program, or a site's.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use crate::card::Card;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::source::Source;

/// Each file under `models/`, by its path from there.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/models.rs"));
const CARD: &str = "card.toml";

#[derive(Clone, Default)]
pub struct Catalogue {
    /// By the model's id.
    folders: BTreeMap<String, Folder>,
}

#[derive(Clone, Default)]
struct Folder {
    /// By their names within it.
    files: BTreeMap<String, Source>,
    /// Cards refer to each other, and parsing is much of the page's start, so each is parsed once.
    card: OnceLock<Result<Card>>,
}

/// Those of the built-in models.
pub fn ids() -> impl Iterator<Item = &'static str> {
    Catalogue::built_in().ids()
}

/// The built-in model called `typed`, in any letter case.
pub fn load(typed: &str) -> Result<Definition> {
    Catalogue::built_in().load(typed)
}

/// Every built-in model, in the order that their cards give.
pub fn load_all() -> Result<Vec<Definition>> {
    Catalogue::built_in().load_all()
}

impl Catalogue {
    /// The models that ship with Midlun.
    pub fn built_in() -> &'static Self {
        static BUILT_IN: OnceLock<Catalogue> = OnceLock::new();
        let source = |(path, text): &(&str, &str)| Source {
            name: format!("models/{path}"),
            text: (*text).to_owned(),
        };
        BUILT_IN.get_or_init(|| Self::default().with(FILES.iter().map(source)))
    }

    /// These models too. Each file's name ends in `ID/FILE`. A folder takes the place of any that
    /// has its id, and is passed over if it has no card.
    #[must_use]
    pub fn with(mut self, files: impl IntoIterator<Item = Source>) -> Self {
        let mut added: BTreeMap<String, Folder> = BTreeMap::new();
        for source in files {
            let mut parts = source.name.rsplit(['/', '\\']).map(str::to_owned);
            if let Some((file, id)) = parts.next().zip(parts.next()) {
                added.entry(id).or_default().files.insert(file, source);
            }
        }
        self.folders.extend(added.into_iter().filter(|(_, it)| it.files.contains_key(CARD)));
        self
    }

    /// Every file, from which [`Self::with`] makes the same catalogue again.
    pub fn files(&self) -> impl Iterator<Item = &Source> {
        self.folders.values().flat_map(|folder| folder.files.values())
    }

    /// The model called `typed`, in any letter case.
    pub fn load(&self, typed: &str) -> Result<Definition> {
        let id = self.id(typed)?;
        let (own, card) = (self.card(id)?, self.source(id, CARD)?);
        Definition::of_card(self, id, own, card, |file| self.source(id, file))
    }

    /// Every model, in the order that their cards give.
    pub fn load_all(&self) -> Result<Vec<Definition>> {
        let mut all: Vec<Definition> = self.ids().map(|id| self.load(id)).collect::<Result<_>>()?;
        all.sort_by_key(|definition| definition.menu.order);
        Ok(all)
    }

    /// The models whose own cards have something, leaving out those that only vary another.
    pub(crate) fn having(&self, has: impl Fn(&Card) -> bool) -> Vec<String> {
        let fits = |card: &Card| card.variant != Some(true) && has(card);
        self.ids().filter(|id| self.card(id).is_ok_and(fits)).map(str::to_owned).collect()
    }

    pub(crate) fn id(&self, typed: &str) -> Result<&str> {
        let known: Vec<&str> = self.ids().collect();
        Ok(known[find("model", typed, known.iter().copied())?])
    }

    /// `id` is a proper one, here and below.
    pub(crate) fn card(&self, id: &str) -> Result<&Card> {
        let folder = &self.folders[id];
        folder.card.get_or_init(|| Card::parse(&folder.files[CARD])).as_ref().map_err(Error::clone)
    }

    pub(crate) fn source(&self, id: &str, file: &str) -> Result<Source> {
        let files = &self.folders[id].files;
        let missing = || Error::File(format!("the folder of `{id}` has no file called `{file}`"));
        files.get(file).cloned().ok_or_else(missing)
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.folders.keys().map(String::as_str)
    }
}
