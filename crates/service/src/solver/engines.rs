//! The models that the solver's worker has loaded: the site's, and the user's own.

use std::rc::Rc;

use midlun_api::estimation::Estimates;
use midlun_api::protocol::OwnModel;
use midlun_api::{Diagnostic, EstimatesSource, ModelInfo, Result, Scenario, SourceFile, find};
use midlun_engine::{Catalogue, Engine};

use super::own_engine::OwnEngine;

pub(super) struct Engines {
    catalogue: Catalogue,
    /// An engine for each of the catalogue's models that has been loaded.
    loaded: Vec<Engine>,
    own: Option<OwnEngine>,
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
        self.own.as_ref().is_some_and(|loaded| loaded.model == *own)
    }

    /// The user's model, if that is loaded and has this id.
    pub(super) fn own(&self, model: &str) -> Option<&OwnEngine> {
        self.own.as_ref().filter(|own| own.model.id == model)
    }

    pub(super) fn load_own(&mut self, own: &Rc<OwnModel>) -> Result<()> {
        self.own = None;
        self.own = Some(OwnEngine::load(own)?);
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

    /// What two models offer, loading them if need be.
    pub(super) fn both(&mut self, first: &str, second: &str) -> Result<[&ModelInfo; 2]> {
        self.for_model(first)?;
        self.for_model(second)?;
        let engines = || self.own.iter().map(|own| &own.engine).chain(&self.loaded);
        let info = |id: &str| -> Result<&ModelInfo> {
            let infos = Vec::from_iter(engines().map(Engine::model_info));
            Ok(infos[ModelInfo::find(infos.iter().copied(), id)?])
        };
        Ok([info(first)?, info(second)?])
    }

    /// Loads a model of the catalogue's if this is its first use.
    pub(super) fn for_model(&mut self, model: &str) -> Result<&mut Engine> {
        if let Some(own) = self.own.as_mut().filter(|own| own.model.id == model) {
            return Ok(&mut own.engine);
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
