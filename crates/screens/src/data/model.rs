//! What the user has chosen and estimated for one model.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::estimation::{Estimates, EstimationPlan, ForecastConditions, Method};
use midlun_api::protocol::OwnModel;
use midlun_api::protocol::estimation::{
    EstimableModel, EstimationInput, EstimationOutput, ModelSource, TableSummary,
};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, Result, number, quotable};
use midlun_i18n::Phrase;

use super::action::Condition;
use super::choices::SampleChoices;
use super::estimates::OwnEstimates;

pub struct ModelState {
    pub source: ModelSource,
    /// The plan with the user's priors.
    pub plan: Rc<EstimationPlan>,
    pub own_estimates: Option<OwnEstimates>,
    /// The user's estimates that were last replaced or discarded, which can be restored.
    pub earlier_estimates: Option<OwnEstimates>,
    /// The last edit of a prior, if it was refused.
    pub refused_prior: Option<RefusedPrior>,
    /// Whether the forecast is a simulation within the sample.
    pub is_replay: bool,
    /// The plan with the card's priors.
    card_plan: Rc<EstimationPlan>,
    pub(super) shipped_estimates: Option<Rc<Estimates>>,
    pub(super) choices: SampleChoices,
    /// The forecast's conditions, by the name of their observable.
    pub(super) conditions: BTreeMap<String, Condition>,
    /// The last forecast evaluation. It outlasts reading the same data again.
    pub(super) evaluation: Option<(EstimationInput, Result<EstimationOutput>)>,
}

/// Why what was typed for the prior with this `name` was not accepted.
pub struct RefusedPrior {
    pub name: String,
    pub reason: Diagnostic,
}

impl ModelState {
    pub(super) fn new(model: EstimableModel, own: Option<Rc<OwnModel>>) -> Self {
        Self {
            source: ModelSource { id: model.plan.model.clone(), own },
            plan: Rc::clone(&model.plan),
            own_estimates: None,
            earlier_estimates: None,
            refused_prior: None,
            is_replay: false,
            card_plan: model.plan,
            shipped_estimates: model.shipped,
            choices: SampleChoices::default(),
            conditions: BTreeMap::new(),
            evaluation: None,
        }
    }

    /// The estimates whose posteriors are drawn: the user's own, or else those that come with a VAR.
    pub fn shown_estimates(&self) -> Option<&Rc<Estimates>> {
        match (&self.own_estimates, self.plan.method) {
            (Some(own), _) => Some(&own.estimates),
            (None, Method::Var { .. }) => self.shipped_estimates.as_ref(),
            (None, _) => None,
        }
    }

    pub fn condition(&self, observable: &str) -> Condition {
        self.conditions.get(observable).cloned().unwrap_or_default()
    }

    /// Replaces the number at `index` in a prior. An impossible number changes nothing.
    pub(super) fn edit_prior(&mut self, name: String, index: usize, typed: &str) {
        let reason = self.try_edit_prior(&name, index, typed).err();
        self.refused_prior = reason.map(|reason| RefusedPrior { name, reason });
    }

    pub(super) fn reset_priors(&mut self) {
        (self.plan, self.refused_prior) = (Rc::clone(&self.card_plan), None);
    }

    /// Takes saved estimates as the user's own.
    pub(super) fn open_estimates(&mut self, estimates: Estimates) -> Result<()> {
        estimates.check(&self.card_plan)?;
        let estimates = estimates.into();
        self.replace_estimates(Some(OwnEstimates { estimates, is_saved: true, sample: None }));
        self.follow_own_estimates();
        Ok(())
    }

    pub(super) fn replace_estimates(&mut self, new: Option<OwnEstimates>) {
        if let Some(old) = std::mem::replace(&mut self.own_estimates, new) {
            self.earlier_estimates = Some(old);
        }
    }

    pub(super) fn restore_estimates(&mut self) {
        std::mem::swap(&mut self.own_estimates, &mut self.earlier_estimates);
        self.follow_own_estimates();
    }

    /// Makes the choices fit a table that has been read in place of the `last`.
    pub(super) fn fit_to_table(&mut self, last: Option<&TableSummary>, table: &TableSummary) {
        self.choices.fit_to_table(last, table);
        if let Some(data) = self.own_estimates.as_ref().map(|it| &it.estimates.data)
            && data.file == table.file_name
            && last.is_none_or(|last| last.file_name != table.file_name)
        {
            self.choices.want_span([data.from, data.to]);
        }
    }

    /// Reads the conditions that the user has typed. A simulation within the sample ignores `origin`,
    /// and starts where the card says.
    pub(super) fn forecast_conditions(
        &self,
        origin: Option<Quarter>,
    ) -> Result<ForecastConditions> {
        let mut paths = Vec::new();
        for (name, condition) in &self.conditions {
            if let Some(path) = condition.path() {
                let observable = self.plan.observables.iter().find(|it| it.name == *name);
                let context = Phrase::new("desk-given.refused")
                    .card("label", observable.map_or(name, |it| &it.label));
                paths.push((name.clone(), path.map_err(|it| it.within(context))?.values));
            } else if *condition == Condition::Actual {
                paths.push((name.clone(), Vec::new()));
            }
        }
        let origin = if self.is_replay { None } else { origin };
        ForecastConditions { origin, is_replay: self.is_replay, ..ForecastConditions::default() }
            .with_paths(&self.plan, &paths, true)
    }

    fn try_edit_prior(&mut self, name: &str, index: usize, typed: &str) -> Result<()> {
        let (mut changes, mut numbers) = (self.plan.changes.clone(), self.plan.prior_numbers(name));
        if let Some(edited) = numbers.get_mut(index) {
            *edited = number::parse(typed).map_err(|it| it.within(Phrase::new("edit-refused")))?;
        }
        self.plan.check_prior(name, &numbers).map_err(|rule| {
            Phrase::new("desk-priors.refused").text("typed", quotable(typed)).phrase("rule", rule)
        })?;
        changes.insert(name.to_owned(), numbers);
        changes.retain(|name, numbers| *numbers != self.card_plan.prior_numbers(name));
        self.plan = self.card_plan.with_priors(&changes)?.into();
        Ok(())
    }

    /// Goes back to the priors and the span that the user's estimates were made with.
    fn follow_own_estimates(&mut self) {
        let Some(OwnEstimates { estimates, .. }) = &self.own_estimates else { return };
        // The priors were checked when the estimates were made or opened.
        if let Ok(plan) = self.card_plan.with_priors(&estimates.priors) {
            (self.plan, self.refused_prior) = (plan.into(), None);
        }
        self.choices.want_span([estimates.data.from, estimates.data.to]);
    }
}
