//! The models that the solver's worker has loaded: the site's, and the user's own.

use std::rc::Rc;

use midlun_api::estimation::Estimates;
use midlun_api::protocol::OwnModel;
use midlun_api::{
    Diagnostic, EstimatesSource, ModelInfo, Result, Scenario, SourceFile, find, quotable,
};
use midlun_engine::{Catalogue, Engine, ModelDefinition};

pub(super) struct Engines {
    catalogue: Catalogue,
    /// An engine for each of the catalogue's models that has been loaded.
    loaded: Vec<Engine>,
    own: Option<(Rc<OwnModel>, Engine)>,
    /// The id of each model for which the user's estimates were refused, and the reason.
    refused_estimates: Vec<(String, Diagnostic)>,
}

impl Engines {
    pub(super) fn new(catalogue: Catalogue) -> Self {
        Self { catalogue, loaded: Vec::new(), own: None, refused_estimates: Vec::new() }
    }

    pub(super) fn load_all(&mut self) -> Result<()> {
        self.loaded = self.catalogue.load_all()?.into_iter().map(Engine::new).collect();
        Ok(())
    }

    pub(super) fn model_infos(&self) -> Vec<ModelInfo> {
        self.loaded.iter().map(|engine| engine.model_info().clone()).collect()
    }

    /// Whether the user's model is loaded with just this text.
    pub(super) fn has_own(&self, own: &Rc<OwnModel>) -> bool {
        self.own.as_ref().is_some_and(|(loaded, _)| loaded == own)
    }

    pub(super) fn load_own(&mut self, own: &Rc<OwnModel>) -> Result<()> {
        self.own = None;
        self.own = Some((Rc::clone(own), Engine::new(own_definition(own)?)));
        Ok(())
    }

    /// `text` is that of a file of estimates. An error is also kept for [`Self::for_scenario`],
    /// because no screen is waiting for the reply to this request.
    pub(super) fn use_own_estimates(&mut self, model: &str, text: &str) -> Result<()> {
        self.refused_estimates.retain(|(id, _)| id != model);
        let file = SourceFile { name: String::new(), text: text.to_owned() };
        let result = Estimates::from_json(&file).and_then(|it| self.for_model(model)?.adopt(it));
        if let Err(error) = &result {
            self.refused_estimates.push((model.to_owned(), error.clone()));
        }
        result
    }

    /// Fails if the scenario asks for estimates of the user's own that were refused.
    pub(super) fn for_scenario(&mut self, scenario: &Scenario) -> Result<&mut Engine> {
        if scenario.estimates == Some(EstimatesSource::Own)
            && let Some((_, error)) =
                self.refused_estimates.iter().find(|(id, _)| *id == scenario.model)
        {
            return Err(error.clone());
        }
        self.for_model(&scenario.model)
    }

    /// Loads a model of the catalogue's if this is its first use.
    pub(super) fn for_model(&mut self, model: &str) -> Result<&mut Engine> {
        if let Some((_, engine)) = self.own.as_mut().filter(|(own, _)| own.id == model) {
            return Ok(engine);
        }
        let listed = find("model", model, self.catalogue.ids())?;
        let id = self.catalogue.ids().nth(listed).unwrap_or(model);
        let index = match self.loaded.iter().position(|engine| engine.model_info().id == id) {
            Some(index) => index,
            None => {
                self.loaded.push(Engine::new(self.catalogue.load(id)?));
                self.loaded.len() - 1
            }
        };
        Ok(&mut self.loaded[index])
    }
}

/// A browser is not told of folders, so an included file is found by the last part of its path.
fn own_definition(own: &OwnModel) -> Result<ModelDefinition> {
    let beside = |path: &str| {
        let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
        own.files.iter().find(|file| file.name == name).cloned().ok_or_else(|| {
            let name = quotable(name);
            Diagnostic::file_mistake(format!(
                "`{name}` has not been opened; drop it on the page too"
            ))
        })
    };
    match own.card() {
        Some(card) => ModelDefinition::new(&own.id, card.clone(), beside),
        None => ModelDefinition::bare_with(&own.id, own.files[0].clone(), beside),
    }
}
