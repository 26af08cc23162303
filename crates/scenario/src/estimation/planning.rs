//! Checks a card's `[estimation]` against its model, and makes the plan.

use std::collections::BTreeMap;

use midlun_data::Step;
use midlun_estimate::{Prior, Shape};
use midlun_modfile::Formula;
use midlun_words::Phrase;

use super::backward::Calendar;
use super::card::{NamedEstimation, NamedObservable, NamedPrior};
use super::estimates::{Estimates, SHIPPED};
use super::plan::{Method, Observable, Plan, Unknown};
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::offer::Origin;
use crate::source::Source;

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
        origin: Origin,
        beside: impl Fn(&str) -> Result<Source>,
    ) -> Result<()> {
        let (own, card) = (origin.own, origin.of(&origin.own.estimation));
        self.plan = match self.card.estimation.as_ref().map(|named| self.check_plan(named, card)) {
            Some(Err(_)) if own.estimation.is_none() && self.card.var.is_none() => None,
            plan => plan.transpose()?,
        };
        for (name, steps) in own.steps.iter().flatten() {
            let mut observables = self.plan.iter_mut().flat_map(|it| &mut it.observables);
            let found = observables.find(|it| it.name == *name.get_ref());
            origin.card.require(name, found.is_some(), "no observable has this name")?;
            found.into_iter().for_each(|it| it.steps.clone_from(steps));
        }
        self.menu.can_estimate = own.estimation.is_some() || own.steps.is_some();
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
            // A VAR has no other parameters to choose between.
            self.menu.estimates = self.card.var.is_none().then(|| estimates.digest());
            self.shipped = Some(estimates.into());
        }
        Ok(())
    }

    fn check_plan(&self, named: &NamedEstimation, card: &Source) -> Result<Plan> {
        let require = |holds: bool, rule: &str| card.require(&named.from, holds, rule);
        require(*named.from.get_ref() < named.to, "`from` must come before `to`")?;
        require(self.file.is_linear, "only a file with `model(linear)` can be estimated")?;
        require(
            !self.values.has_correlations(),
            "a file with correlated shocks cannot be estimated",
        )?;
        let method = match (&self.card.var, &named.least_squares) {
            (Some(var), _) => Method::Var { lags: var.lags() },
            (_, Some(_)) => Method::LeastSquares,
            _ => Method::Filter,
        };
        let shocks = self.values.standard_errors.iter().filter(|it| **it > 0.0).count();
        let read = named.observables.iter().filter(|it| it.change_of.is_none()).count();
        let rule = format!(
            "it needs from 1 to {shocks} observables, since the model has {shocks} random shocks"
        );
        require((1..=shocks).contains(&read), &rule)?;
        let (mut observables, mut unknowns) = (Vec::<Observable>::new(), Vec::<Unknown>::new());
        for own in &named.observables {
            let is_free = observables.iter().all(|it| it.name != *own.name.get_ref());
            card.require(&own.name, is_free, "this name is taken")?;
            observables.push(self.observable(own, &observables, method, card)?);
        }
        for (heading, own) in
            named.priors.iter().flat_map(|it| it.parameters.iter().map(|own| (&it.heading, own)))
        {
            let unknown = self.unknown(own, heading, card)?;
            let is_new = unknowns.iter().all(|it| it.name != unknown.name);
            card.require(&own.name, is_new, "this parameter has a prior already")?;
            unknowns.push(unknown);
        }
        match &named.least_squares {
            None => require(!unknowns.is_empty(), "it needs at least one prior")?,
            Some(own) => {
                require(unknowns.is_empty(), "least squares take no priors")?;
                let mut inputs =
                    (0..self.file.equations.len()).flat_map(|at| self.file.appearances(at));
                require(
                    inputs.all(|(it, _)| it.shift <= 0),
                    "least squares need a model with no leads",
                )?;
                Calendar::read(&own.calendar, &self.file, card)?;
            }
        }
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
            method,
            weights: self.card.var.as_ref().map(|it| it.weights()).unwrap_or_default(),
            changes: BTreeMap::new(),
        })
    }

    fn observable(
        &self,
        named: &NamedObservable,
        earlier: &[Observable],
        method: Method,
        card: &Source,
    ) -> Result<Observable> {
        let earlier_one =
            |typed: &str| find("earlier observable", typed, earlier.iter().map(|it| &*it.name));
        let change_of =
            named.change_of.as_ref().map(|it| card.check(it, earlier_one)).transpose()?;
        let written = named.formula.as_ref().unwrap_or(&named.name);
        let parse = |text: &str| {
            let formula = Formula::parse(text, &self.file, &self.values)
                .map_err(|it| Error::File(it.message))?;
            let fits = method == Method::Filter || formula.inputs().all(|it| it.shift <= 0);
            fits.then(|| text.to_owned())
                .ok_or_else(|| Error::File("this may have no lead".to_owned()))
        };
        let formula = card.check(written, parse)?;
        let (series, mut factors) =
            (named.series.as_ref().map_or("1", |it| it.get_ref()), Vec::new());
        let signs = ["*"].into_iter().chain(series.matches(['*', '/']));
        for (sign, name) in signs.zip(series.split(['*', '/']).map(str::trim)) {
            factors.extend((name != "1").then(|| (name.to_owned(), sign == "/")));
        }
        let is_whole = factors.is_empty() == change_of.is_some()
            && factors.iter().all(|(name, _)| !name.is_empty());
        let place = named.series.as_ref().unwrap_or(&named.name);
        card.require(place, is_whole, "write the names of raw series, with * or / between them")?;
        let shock = |typed: &str| {
            find("exogenous variable", typed, self.file.exogenous.iter().map(|it| &*it.name))
        };
        let lever = named.lever.as_ref().map(|it| card.check(it, shock)).transpose()?;
        let is_own = |lever: usize| {
            earlier.iter().all(|it| it.change_of.is_some() || it.lever != Some(lever))
        };
        let is_plain = lever.is_none() && change_of.is_none() && !named.exponential;
        match method {
            Method::LeastSquares => card.require(
                &named.name,
                change_of.is_some() || lever.is_some_and(is_own),
                "this needs a `lever` of its own",
            )?,
            _ => card.require(
                &named.name,
                is_plain,
                "`lever`, `change_of` and `exponential` are only for least squares",
            )?,
        }
        Ok(Observable {
            name: named.name.get_ref().clone(),
            label: named.label.clone(),
            formula,
            factors,
            steps: named.steps.clone(),
            is_foreign: named.foreign,
            role: named.role,
            change_of,
            // A VAR's shocks are in the order of its series.
            lever: lever.or(matches!(method, Method::Var { .. }).then_some(earlier.len())),
            is_exponential: named.exponential,
            start: named.start,
            is_gap: method == Method::Filter || named.steps.contains(&Step::HpCycle),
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
        let is_t = matches!(named.shape, Shape::T | Shape::PositiveT | Shape::NegativeT);
        let numbers = if is_t { named.mode.zip(named.scale) } else { named.mean.zip(named.sd) };
        let prior = match (named.shape, numbers, named.range) {
            (shape, Some((mean, sd)), None) => Prior::new(shape, mean, sd),
            (Shape::Uniform, None, Some([low, high])) => Prior::between(low, high),
            _ => None,
        };
        let rule = "a prior needs a `mean` and an `sd` that its shape can have, or if it is uniform, a rising `range`";
        let rule = if is_t {
            "a t prior needs a `mode` on its side of zero, and a `scale` above 0"
        } else {
            rule
        };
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
