//! What a card says of estimating its model, checked against the model.

use std::collections::BTreeMap;

use midlun_data::{Quarter, Step};
use midlun_estimate::{Prior, Shape};
use midlun_modfile::Formula;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::card::{NamedEstimation, NamedObservable, NamedPrior};
use super::estimates::{Estimates, SHIPPED};
use crate::card::Card;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::menu::ShockGroup;
use crate::source::Source;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plan {
    pub model: String,
    pub title: String,
    /// The shock that the Lab opens with.
    pub first_shock: Option<String>,
    /// The paper's span.
    pub from: Quarter,
    pub to: Quarter,
    pub observables: Vec<Observable>,
    /// Each raw series that they need, and what it is in words.
    pub columns: BTreeMap<String, String>,
    pub unknowns: Vec<Unknown>,
    /// The exogenous variables, and the groups that they are in.
    pub shocks: Vec<String>,
    pub groups: Vec<ShockGroup>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Observable {
    pub name: String,
    pub label: String,
    pub(super) formula: String,
    /// Each raw series, and whether it divides.
    pub(super) factors: Vec<(String, bool)>,
    pub(super) steps: Vec<Step>,
    /// The rival forecasts take it as given.
    pub is_foreign: bool,
}

/// A parameter that is estimated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unknown {
    pub name: String,
    pub label: String,
    pub heading: String,
    pub prior: Prior,
    /// The paper's posterior mean, and the two ends of its interval. It never enters a result.
    pub published: Option<[f64; 3]>,
}

impl Plan {
    pub fn priors(&self) -> Vec<Prior> {
        self.unknowns.iter().map(|it| it.prior).collect()
    }

    /// The places of these observables, or of all if none is named.
    pub fn places(&self, typed: &[String]) -> Result<Vec<usize>> {
        let names = || self.observables.iter().map(|it| &*it.name);
        match typed {
            [] => Ok((0..self.observables.len()).collect()),
            _ => typed.iter().map(|typed| find("observed series", typed, names())).collect(),
        }
    }
}

impl Observable {
    /// Whether it is a change or an interest rate, and so is per quarter.
    pub fn is_rate(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Difference | Step::QuarterlyRate))
    }

    /// What turns the model's units into per cent, with a rate per year or per quarter.
    pub fn scale(&self, is_annual: bool) -> f64 {
        if is_annual && self.is_rate() { 400.0 } else { 100.0 }
    }

    pub fn unit(&self, is_annual: bool) -> Phrase {
        Phrase::new(match (self.is_rate(), is_annual) {
            (true, true) => "observed-unit.annual",
            (true, false) => "observed-unit.quarterly",
            (false, _) => "observed-unit",
        })
    }
}

impl Definition {
    /// Fails with the reason if the model cannot be estimated.
    pub fn plan(&self) -> Result<&Plan> {
        self.plan
            .as_ref()
            .ok_or_else(|| Phrase::new("no-estimation").text("model", &self.menu.id).into())
    }

    /// A card goes without a plan that it inherits and that does not fit its model. It never inherits estimates.
    pub(crate) fn add_plan(
        &mut self,
        own: &Card,
        card: &Source,
        beside: impl Fn(&str) -> Result<Source>,
    ) -> Result<()> {
        self.plan = match self.card.estimation.as_ref().map(|named| self.check_plan(named, card)) {
            Some(Err(_)) if own.estimation.is_none() => None,
            plan => plan.transpose()?,
        };
        self.menu.can_estimate = own.estimation.is_some();
        if let Some(plan) = &self.plan
            && let Ok(source) = beside(SHIPPED)
            // A caller that has only the model's file may give that for any name.
            && source.text != self.source.text
        {
            // They are this model's, whatever it was called when they were made.
            let estimates =
                Estimates { model: plan.model.clone(), ..Estimates::from_json(&source)? };
            let unfit = |cause: Error| Error::File(format!("{}: {cause}", source.name));
            estimates.check(plan).map_err(unfit)?;
            self.menu.estimates = Some(estimates.digest());
            self.shipped = Some(estimates.into());
        }
        Ok(())
    }

    fn check_plan(&self, named: &NamedEstimation, card: &Source) -> Result<Plan> {
        let require = |holds: bool, rule: &str| card.require(&named.from, holds, rule);
        require(*named.from.get_ref() < named.to, "`from` must come before `to`")?;
        require(self.file.is_linear, "only a file with `model(linear)` can be estimated")?;
        let shocks = self.values.standard_errors.iter().filter(|it| **it > 0.0).count();
        let fits = (1..=shocks).contains(&named.observables.len());
        require(
            fits,
            &format!(
                "it needs from 1 to {shocks} observables, since the model has {shocks} random shocks"
            ),
        )?;
        let (mut observables, mut unknowns) = (Vec::<Observable>::new(), Vec::<Unknown>::new());
        for own in &named.observables {
            let is_free = observables.iter().all(|it| it.name != *own.name.get_ref());
            card.require(&own.name, is_free, "this name is taken")?;
            observables.push(self.observable(own, card)?);
        }
        for (heading, own) in
            named.priors.iter().flat_map(|it| it.parameters.iter().map(|own| (&it.heading, own)))
        {
            let unknown = self.unknown(own, heading, card)?;
            let is_new = unknowns.iter().all(|it| it.name != unknown.name);
            card.require(&own.name, is_new, "this parameter has a prior already")?;
            unknowns.push(unknown);
        }
        require(!unknowns.is_empty(), "it needs at least one prior")?;
        let raw = observables.iter().flat_map(|it| &it.factors);
        let columns =
            raw.map(|(name, _)| (name.clone(), named.columns.get(name).unwrap_or(name).clone()));
        Ok(Plan {
            model: self.menu.id.clone(),
            title: self.menu.title.clone(),
            first_shock: self.menu.shocks.first().map(|it| it.name.clone()),
            from: *named.from.get_ref(),
            to: named.to,
            columns: columns.collect(),
            observables,
            unknowns,
            shocks: self.file.exogenous.iter().map(|it| it.name.clone()).collect(),
            groups: self.menu.groups.clone(),
        })
    }

    fn observable(&self, named: &NamedObservable, card: &Source) -> Result<Observable> {
        let formula = named.formula.as_ref().unwrap_or(&named.name);
        let parse = |text: &str| {
            Formula::parse(text, &self.file, &self.values).map_err(|it| Error::File(it.message))
        };
        card.check(formula, parse)?;
        let (series, mut factors) = (named.series.get_ref(), Vec::new());
        let signs = ["*"].into_iter().chain(series.matches(['*', '/']));
        for (sign, name) in signs.zip(series.split(['*', '/']).map(str::trim)) {
            factors.extend((name != "1").then(|| (name.to_owned(), sign == "/")));
        }
        let is_whole = !factors.is_empty() && factors.iter().all(|(name, _)| !name.is_empty());
        card.require(
            &named.series,
            is_whole,
            "write the names of raw series, with * or / between them",
        )?;
        Ok(Observable {
            name: named.name.get_ref().clone(),
            label: named.label.clone(),
            formula: formula.get_ref().clone(),
            factors,
            steps: named.steps.clone(),
            is_foreign: named.foreign,
        })
    }

    fn unknown(&self, named: &NamedPrior, heading: &str, card: &Source) -> Result<Unknown> {
        let names = self.menu.parameters.iter().map(|name| &**name);
        let at = card.check(&named.name, |name| find("parameter", name, names))?;
        card.require(
            &named.name,
            !self.file.steady_state_sets(at),
            "`steady_state_model` sets this parameter",
        )?;
        let prior = match (named.shape, named.mean.zip(named.sd), named.range) {
            (shape, Some((mean, sd)), None) => Prior::new(shape, mean, sd),
            (Shape::Uniform, None, Some([low, high])) => Prior::between(low, high),
            _ => None,
        };
        let rule = "a prior needs a `mean` and an `sd` that its shape can have, or if it is uniform, a rising `range`";
        let prior =
            prior.ok_or_else(|| card.fault(named.name.span(), &Error::File(rule.to_owned())))?;
        let name = self.menu.parameters[at].clone();
        let label = named
            .label
            .as_ref()
            .or(self.menu.dial(&name).map(|it| &it.label))
            .unwrap_or(&name)
            .clone();
        Ok(Unknown { name, label, heading: heading.to_owned(), prior, published: named.published })
    }
}
