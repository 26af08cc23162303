//! A set of models that can refer to each other: those built into the program, or a site's.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use midlun_api::{Diagnostic, Result, SourceFile, find};

use super::card::Card;
use super::card_error::CardError;
use super::definition::ModelDefinition;

pub(super) const CARD_FILE: &str = "card.toml";

/// The files under `models/`. A release build embeds them, and a debug build reads them as it runs,
/// so that editing a model compiles no Rust.
#[derive(rust_embed::Embed)]
#[folder = "../../models"]
struct ModelFiles;

#[derive(Clone, Default)]
pub struct Catalogue {
    /// Each model's folder, by the model's id.
    folders: BTreeMap<String, Folder>,
}

#[derive(Clone, Default)]
struct Folder {
    /// The folder's files, by their names within it.
    files: BTreeMap<String, SourceFile>,
    /// Cards refer to each other, and parsing is much of the page's start-up time, so each card is
    /// parsed once.
    card: OnceLock<Result<Card>>,
}

/// The ids of the built-in models.
pub fn ids() -> impl Iterator<Item = &'static str> {
    Catalogue::built_in().ids()
}

/// The built-in model called `typed`, in any letter case.
pub fn load(typed: &str) -> Result<ModelDefinition> {
    Catalogue::built_in().load(typed)
}

/// Every built-in model, in the order that their cards give.
pub fn load_all() -> Result<Vec<ModelDefinition>> {
    Catalogue::built_in().load_all()
}

impl Catalogue {
    /// The models that ship with Midlun.
    pub fn built_in() -> &'static Self {
        static BUILT_IN: OnceLock<Catalogue> = OnceLock::new();
        let is_model_file = |path: &str| {
            path.matches('/').count() == 1
                && [".mod", ".toml", ".json"].iter().any(|extension| path.ends_with(extension))
        };
        BUILT_IN.get_or_init(|| {
            let paths = ModelFiles::iter().filter(|path| is_model_file(path));
            Self::default().with(paths.filter_map(|path| {
                // Every command reads all the files, and the strict check is much the quicker.
                let text = String::from_utf8(ModelFiles::get(&path)?.data.into_owned())
                    .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned());
                Some(SourceFile { name: format!("models/{path}"), text })
            }))
        })
    }

    /// Adds the models in `files`, whose names end in `ID/FILE`. A folder takes the place of any
    /// that has its id, and is ignored if it has no card.
    #[must_use]
    pub fn with(mut self, files: impl IntoIterator<Item = SourceFile>) -> Self {
        let mut added: BTreeMap<String, Folder> = BTreeMap::new();
        for source in files {
            let mut parts = source.name.rsplit(['/', '\\']).map(str::to_owned);
            if let Some((file, id)) = parts.next().zip(parts.next()) {
                added.entry(id).or_default().files.insert(file, source);
            }
        }
        self.folders.extend(added.into_iter().filter(|(_, it)| it.files.contains_key(CARD_FILE)));
        self
    }

    /// Every file, from which [`Self::with`] makes the same catalogue again.
    pub fn files(&self) -> impl Iterator<Item = &SourceFile> {
        self.folders.values().flat_map(|folder| folder.files.values())
    }

    /// The model called `typed`, in any letter case.
    pub fn load(&self, typed: &str) -> Result<ModelDefinition> {
        let id = self.id(typed)?;
        let (own, card) = (self.card(id)?, self.source(id, CARD_FILE)?);
        super::load::with_card(self, id, own, &card, &|file| self.source(id, file))
    }

    /// Every model, in the order that their cards give.
    pub fn load_all(&self) -> Result<Vec<ModelDefinition>> {
        let mut all: Vec<ModelDefinition> =
            self.ids().map(|id| self.load(id)).collect::<Result<_>>()?;
        all.sort_by_key(|definition| definition.model_info.order);
        Ok(all)
    }

    /// The id and the title of each model whose own card passes a test, leaving out those that are
    /// marked as variants.
    pub(crate) fn models_where(&self, has: impl Fn(&Card) -> bool) -> Vec<(String, String)> {
        let named = |id: &str| {
            let card = self.card(id).ok().filter(|card| card.variant != Some(true) && has(card))?;
            Some((id.to_owned(), card.title.as_deref().unwrap_or(id).to_owned()))
        };
        self.ids().filter_map(named).collect()
    }

    pub(crate) fn id(&self, typed: &str) -> Result<&str> {
        let known: Vec<&str> = self.ids().collect();
        Ok(known[find("model", typed, known.iter().copied())?])
    }

    /// The card of the model with this canonical id, without the fields that it inherits.
    pub(crate) fn card(&self, id: &str) -> Result<&Card> {
        let folder = &self.folders[id];
        folder
            .card
            .get_or_init(|| Card::parse(&folder.files[CARD_FILE]))
            .as_ref()
            .map_err(Diagnostic::clone)
    }

    pub(crate) fn source(&self, id: &str, file: &str) -> Result<SourceFile> {
        let files = &self.folders[id].files;
        let missing =
            || CardError::MissingFile { model: id.to_owned(), file: file.to_owned() }.into();
        files.get(file).cloned().ok_or_else(missing)
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.folders.keys().map(String::as_str)
    }
}
