//! The estimates that a scenario may use, and the parameter values that follow from them.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::estimation::Estimates;
use midlun_api::{Diagnostic, EstimatesSource, Result, Scenario};
use midlun_estimate::PosteriorValues;
use midlun_i18n::Phrase;

use super::definition::{ModelDefinition, ModelKind};
use super::var_posterior::estimated_var_parameters;

/// The estimates that come with a model, and the user's own.
pub(crate) struct EstimatesStore {
    definition: Rc<ModelDefinition>,
    own: Option<Rc<Estimates>>,
}

impl EstimatesStore {
    pub(crate) fn new(definition: Rc<ModelDefinition>) -> Self {
        Self { definition, own: None }
    }

    /// Makes `estimates` the user's own, if they fit the model.
    pub(crate) fn adopt(&mut self, estimates: Estimates) -> Result<()> {
        let plan = self.definition.plan()?;
        estimates.check(plan)?;
        if let Some(var) = &self.definition.var {
            estimated_var_parameters(var, plan, &estimates, PosteriorValues::Mean)?;
        }
        self.own = Some(estimates.into());
        Ok(())
    }

    pub(crate) fn get(&self, source: EstimatesSource) -> Result<&Rc<Estimates>> {
        let (estimates, reason) = match (source, self.definition.kind) {
            (EstimatesSource::Shipped, ModelKind::Var) => {
                (&self.definition.shipped_estimates, "var")
            }
            (EstimatesSource::Shipped, _) => (&self.definition.shipped_estimates, source.name()),
            (EstimatesSource::Own, _) => (&self.own, source.name()),
        };
        estimates.as_ref().ok_or_else(|| {
            self.definition
                .model_info
                .named_in(Phrase::new(format!("no-estimates.{reason}")))
                .into()
        })
    }

    /// The estimates that `scenario` uses. A VAR has no values without estimates, so by default it
    /// uses those that come with it.
    pub(crate) fn source_for(&self, scenario: &Scenario) -> Option<EstimatesSource> {
        match self.definition.kind {
            ModelKind::Var => scenario.estimates.or(Some(EstimatesSource::Shipped)),
            _ => scenario.estimates,
        }
    }

    /// What a reader must be told about the scenario's estimates, if it uses any.
    pub(crate) fn provenance(&self, scenario: &Scenario) -> Vec<Diagnostic> {
        let estimates = self.source_for(scenario).and_then(|source| self.get(source).ok());
        estimates.map(|estimates| estimates.notes()).unwrap_or_default()
    }

    /// The parameters that `scenario` changes: first to its estimates' means, then as it sets them.
    pub(crate) fn changed_parameters(&self, scenario: &Scenario) -> Result<BTreeMap<String, f64>> {
        let model_info = &self.definition.model_info;
        let Some(source) = self.source_for(scenario) else {
            return model_info.resolve_parameters(&scenario.set);
        };
        let estimates = self.get(source)?;
        let Some(var) = &self.definition.var else {
            return self.parameters_at(estimates, &estimates.means(), scenario);
        };
        // A VAR's equations already hold the values of the estimates that come with it.
        let mut set = BTreeMap::new();
        if source == EstimatesSource::Own {
            let means = estimated_var_parameters(
                var,
                self.definition.plan()?,
                estimates,
                PosteriorValues::Mean,
            )?
            .remove(0);
            let named =
                |(index, value): (usize, f64)| (model_info.parameters[index].clone(), value);
            set.extend(means.into_iter().map(named));
        }
        set.extend(model_info.resolve_parameters(&scenario.set)?);
        Ok(set)
    }

    /// The estimated parameters at `values`, overridden by the parameters that `scenario` sets.
    pub(crate) fn parameters_at(
        &self,
        estimates: &Estimates,
        values: &[f64],
        scenario: &Scenario,
    ) -> Result<BTreeMap<String, f64>> {
        let model_info = &self.definition.model_info;
        let names = estimates.parameters.iter().map(|parameter| parameter.name.clone());
        let mut set =
            model_info.resolve_parameters(&names.zip(values.iter().copied()).collect())?;
        // The parameters that an estimation held must stay where it held them.
        let held = self.definition.file_estimation.iter().flatten().flat_map(|it| &it.held);
        set.extend(held.map(|(&at, &value)| (model_info.parameters[at].clone(), value)));
        set.extend(model_info.resolve_parameters(&scenario.set)?);
        Ok(set)
    }
}
