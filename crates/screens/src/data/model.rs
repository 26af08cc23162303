//! What the user has chosen and estimated for one model.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::estimation::{
    Estimates, EstimationPlan, ForecastConditions, Method, SampleOptions,
};
use midlun_api::protocol::estimation::EstimableModel;
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, Result, number};

use super::action::Condition;

pub struct ModelState {
    /// The plan with the user's priors.
    pub plan: Rc<EstimationPlan>,
    /// The estimates that the user has made or opened.
    pub own_estimates: Option<Rc<Estimates>>,
    /// Whether the forecast is a simulation within the sample.
    pub is_replay: bool,
    /// The plan with the card's priors.
    card_plan: Rc<EstimationPlan>,
    pub(super) shipped_estimates: Option<Rc<Estimates>>,
    pub(super) options: SampleOptions,
    /// The forecast's conditions, by the name of their observable.
    pub(super) conditions: BTreeMap<String, Condition>,
}

impl ModelState {
    pub(super) fn new(model: EstimableModel) -> Self {
        Self {
            plan: Rc::clone(&model.plan),
            own_estimates: None,
            is_replay: false,
            card_plan: model.plan,
            shipped_estimates: model.shipped,
            options: SampleOptions::default(),
            conditions: BTreeMap::new(),
        }
    }

    /// The estimates whose posteriors are drawn: the user's own, or else those that come with a VAR.
    pub fn shown_estimates(&self) -> Option<&Rc<Estimates>> {
        match (&self.own_estimates, self.plan.method) {
            (None, Method::Var { .. }) => self.shipped_estimates.as_ref(),
            (own, _) => own.as_ref(),
        }
    }

    pub fn condition(&self, observable: &str) -> Condition {
        self.conditions.get(observable).cloned().unwrap_or_default()
    }

    /// Replaces the number at `index` in a prior. An impossible number changes nothing.
    pub(super) fn edit_prior(&mut self, name: &str, index: usize, typed: &str) -> Result<()> {
        let (mut changes, mut numbers) = (self.plan.changes.clone(), self.plan.prior_numbers(name));
        if let Some(edited) = numbers.get_mut(index) {
            *edited = number::parse(typed)?;
        }
        changes.insert(name.to_owned(), numbers);
        changes.retain(|name, numbers| *numbers != self.card_plan.prior_numbers(name));
        self.plan = self.card_plan.with_priors(&changes)?.into();
        Ok(())
    }

    pub(super) fn reset_priors(&mut self) {
        self.plan = Rc::clone(&self.card_plan);
    }

    /// Takes saved estimates as the user's own, with the priors that they were made under.
    pub(super) fn open_estimates(&mut self, estimates: Estimates) -> Result<()> {
        estimates.check(&self.card_plan)?;
        self.plan = self.card_plan.with_priors(&estimates.priors)?.into();
        self.own_estimates = Some(estimates.into());
        Ok(())
    }

    /// Reads the conditions that the user has typed. A simulation within the sample ignores `origin`,
    /// and starts where the card says.
    pub(super) fn forecast_conditions(
        &self,
        origin: Option<Quarter>,
    ) -> Result<ForecastConditions> {
        let mut paths = Vec::new();
        for (name, condition) in &self.conditions {
            match condition {
                Condition::Free => {}
                Condition::Actual => paths.push((name.clone(), Vec::new())),
                Condition::Path(typed) => paths.push((name.clone(), parse_path(typed)?)),
            }
        }
        let origin = if self.is_replay { None } else { origin };
        ForecastConditions { origin, is_replay: self.is_replay, ..ForecastConditions::default() }
            .with_paths(&self.plan, &paths, true)
    }
}

fn parse_path(typed: &str) -> Result<Vec<f64>> {
    if typed.trim().is_empty() {
        return Err(Diagnostic::not_a_number(""));
    }
    // A comma may be a decimal mark, so it separates two numbers only if a space follows it.
    let words = typed.split([' ', ';']).map(|word| word.trim_end_matches(','));
    words.filter(|word| !word.is_empty()).map(number::parse).collect()
}
