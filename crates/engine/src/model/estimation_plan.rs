//! Checks a card's `[estimation]` table against its model, and makes the plan of the estimation.

use std::collections::BTreeMap;

use midlun_api::estimation::{
    EstimatedParameter, Estimates, EstimationPlan, Method, Observable, Prior, PriorShape,
    SHIPPED_ESTIMATES,
};
use midlun_api::series::Transformation;
use midlun_api::{Diagnostic, Result, SourceFile, find};
use midlun_modfile::Formula;

use super::card::CardSources;
use super::definition::ModelDefinition;
use super::deterministic_terms::read_deterministic_terms;
use super::estimation_error::{EstimationCardError as Error, prefixed};
use super::estimation_table::{EstimationTable, ObservableTable, PriorTable};
use super::file_estimation::read_file_estimation;

/// Gives `definition` its plan, and the estimates that come with it. `beside` reads a file in the
/// card's folder. A card can inherit a plan, but never estimates.
pub(super) fn add_plan(
    definition: &mut ModelDefinition,
    sources: CardSources,
    beside: impl Fn(&str) -> Result<SourceFile>,
) -> Result<()> {
    let own = sources.own;
    let table = definition.card.estimation.as_ref();
    let plan = table.map(|table| make_plan(definition, table, sources.of(&own.estimation)));
    definition.plan = match plan {
        // A card that changes the model goes without an inherited plan that no longer fits.
        Some(Err(_)) if own.estimation.is_none() && definition.card.var.is_none() => None,
        plan => plan.transpose()?,
    };
    if definition.card.estimation.is_none() && definition.card.is_bare() {
        add_file_plan(definition);
    }
    for (name, steps) in own.steps.iter().flatten() {
        let mut observables = definition.plan.iter_mut().flat_map(|plan| &mut plan.observables);
        let Some(observable) = observables.find(|it| it.name == *name.get_ref()) else {
            return Err(sources.card.locate(name.span(), Error::UnknownObservable.into()));
        };
        observable.steps.clone_from(steps);
    }
    definition.model_info.capabilities.can_estimate =
        own.estimation.is_some() || own.steps.is_some();
    if let Some(plan) = &definition.plan
        && let Ok(file) = beside(SHIPPED_ESTIMATES)
        // A caller that has only the model's file may give that for any name.
        && file.text != definition.source.text
    {
        // The estimates are this model's, whatever it was called when they were made.
        let estimates = Estimates { model: plan.model.clone(), ..Estimates::from_json(&file)? };
        estimates.check(plan).map_err(|error| prefixed(&file.name, error))?;
        // A VAR has no calibrated values, so there is no choice of estimates to offer.
        if definition.card.var.is_none() {
            definition.model_info.estimates = Some(estimates.summary());
        }
        definition.shipped_estimates = Some(estimates.into());
    }
    Ok(())
}

/// Gives a model with no `[estimation]` table the plan in its own file, if that has one. A plan that
/// cannot be followed is an error only when it is asked for.
pub(super) fn add_file_plan(definition: &mut ModelDefinition) {
    definition.file_estimation = read_file_estimation(definition).map(|read| {
        let (plan, estimation) = read?;
        definition.plan = Some(plan);
        Ok(estimation)
    });
}

fn make_plan(
    definition: &ModelDefinition,
    table: &EstimationTable,
    card: &SourceFile,
) -> Result<EstimationPlan> {
    let ModelDefinition { file, calibration, model_info, .. } = definition;
    let require = |holds: bool, error: Error| card.require(&table.from, holds, error);
    require(*table.from.get_ref() < table.to, Error::SpanBackwards)?;
    require(file.is_linear, Error::NonlinearModel)?;
    require(!file.has_steady_state_operator(), Error::SteadyStateOperator)?;
    require(file.planner.is_none() && file.simple_rule().is_none(), Error::OptimalPolicy)?;
    require(!calibration.has_correlations(), Error::CorrelatedShocks)?;
    let method = match (&definition.card.var, &table.least_squares) {
        (Some(var), _) => Method::Var { lags: var.lags() },
        (None, Some(_)) => Method::LeastSquares,
        (None, None) => Method::Filter,
    };
    let shocks = calibration.standard_errors.iter().filter(|sd| **sd > 0.0).count();
    let in_data = table.observables.iter().filter(|it| it.change_of.is_none()).count();
    require((1..=shocks).contains(&in_data), Error::ObservableCount { shocks })?;

    let mut observables: Vec<Observable> = Vec::new();
    for written in &table.observables {
        let is_new = observables.iter().all(|it| it.name != *written.name.get_ref());
        card.require(&written.name, is_new, Error::DuplicateObservable)?;
        observables.push(read_observable(definition, written, &observables, method, card)?);
    }
    let mut parameters: Vec<EstimatedParameter> = Vec::new();
    for group in &table.priors {
        for written in &group.parameters {
            let parameter = read_parameter(definition, written, &group.heading, card)?;
            let is_new = parameters.iter().all(|it| it.name != parameter.name);
            card.require(&written.name, is_new, Error::DuplicatePrior)?;
            parameters.push(parameter);
        }
    }
    if let Some(least_squares) = &table.least_squares {
        require(parameters.is_empty(), Error::PriorsWithLeastSquares)?;
        let mut inputs = (0..file.equations.len()).flat_map(|at| file.appearances(at));
        require(inputs.all(|(input, _)| input.shift <= 0), Error::LeadWithLeastSquares)?;
        read_deterministic_terms(&least_squares.calendar, definition, card)?;
    } else {
        require(!parameters.is_empty(), Error::NoPriors)?;
    }

    let raw_series = observables.iter().flat_map(|it| &it.factors);
    let columns =
        raw_series.map(|(name, _)| (name.clone(), table.columns.get(name).unwrap_or(name).clone()));
    Ok(EstimationPlan {
        model: model_info.id.clone(),
        title: model_info.title.clone(),
        first_shock: model_info.shocks.first().map(|shock| shock.name.clone()),
        from: *table.from.get_ref(),
        to: table.to,
        columns: columns.collect(),
        observables,
        parameters,
        shocks: file.exogenous.iter().map(|it| it.name.clone()).collect(),
        groups: model_info.groups.clone(),
        method,
        weights: definition.card.var.as_ref().map(|var| var.prior_weights()).unwrap_or_default(),
        changes: BTreeMap::new(),
        file_sample: None,
    })
}

fn read_observable(
    definition: &ModelDefinition,
    written: &ObservableTable,
    earlier: &[Observable],
    method: Method,
    card: &SourceFile,
) -> Result<Observable> {
    let find_earlier =
        |typed: &str| find("earlier observable", typed, earlier.iter().map(|it| &*it.name));
    let change_of =
        written.change_of.as_ref().map(|it| card.check(it, find_earlier)).transpose()?;
    let formula = card.check(written.formula.as_ref().unwrap_or(&written.name), |text| {
        let formula = Formula::parse(text, &definition.file, &definition.calibration)
            .map_err(|error| Diagnostic::file_mistake(error.kind()))?;
        if method != Method::Filter && formula.inputs().any(|input| input.shift > 0) {
            return Err(Error::LeadInObservable.into());
        }
        Ok(text.to_owned())
    })?;

    let factors = parse_factors(written.series.as_ref().map_or("1", |it| it.get_ref()));
    let is_well_formed = factors.is_empty() == change_of.is_some()
        && factors.iter().all(|(name, _)| !name.is_empty());
    let place = written.series.as_ref().unwrap_or(&written.name);
    card.require(place, is_well_formed, Error::MalformedSeries)?;

    let find_shock = |typed: &str| definition.exogenous_index(typed);
    let mut instrument =
        written.instrument.as_ref().map(|it| card.check(it, find_shock)).transpose()?;
    if method == Method::LeastSquares {
        let is_taken =
            earlier.iter().any(|it| it.change_of.is_none() && it.instrument == instrument);
        let has_own = instrument.is_some() && !is_taken;
        card.require(&written.name, change_of.is_some() || has_own, Error::MissingInstrument)?;
    } else {
        let is_plain = instrument.is_none() && change_of.is_none() && !written.exponential;
        card.require(&written.name, is_plain, Error::OnlyForLeastSquares)?;
    }
    if let Method::Var { .. } = method {
        // A VAR's shocks are in the order of its series.
        instrument = Some(earlier.len());
    }
    Ok(Observable {
        name: written.name.get_ref().clone(),
        label: written.label.clone(),
        formula,
        factors,
        steps: written.steps.clone(),
        is_foreign: written.foreign,
        role: written.role,
        change_of,
        instrument,
        is_exponential: written.exponential,
        start: written.start,
        is_gap: method == Method::Filter || written.steps.contains(&Transformation::HpCycle),
        is_in_own_units: false,
    })
}

/// The names in a product such as `A * B / C`, and whether each divides. A factor of 1 is left out.
fn parse_factors(product: &str) -> Vec<(String, bool)> {
    let operators = ["*"].into_iter().chain(product.matches(['*', '/']));
    let names = product.split(['*', '/']).map(str::trim);
    let factors = operators.zip(names).filter(|(_, name)| *name != "1");
    factors.map(|(operator, name)| (name.to_owned(), operator == "/")).collect()
}

fn read_parameter(
    definition: &ModelDefinition,
    written: &PriorTable,
    heading: &str,
    card: &SourceFile,
) -> Result<EstimatedParameter> {
    let model_info = &definition.model_info;
    let index = card.check(&written.name, |typed| definition.parameter_index(typed))?;
    card.require(
        &written.name,
        !definition.file.steady_state_sets(index),
        Error::SetBySteadyState,
    )?;
    let prior = read_prior(written).map_err(|it| card.locate(written.name.span(), it.into()))?;
    let name = model_info.parameters[index].clone();
    let slider_label = model_info.slider(&name).map(|slider| &slider.label);
    Ok(EstimatedParameter {
        label: written.label.as_ref().or(slider_label).unwrap_or(&name).clone(),
        name,
        heading: heading.to_owned(),
        prior,
        published: written.published,
    })
}

fn read_prior(written: &PriorTable) -> Result<Prior, Error> {
    let (numbers, error) = match written.shape {
        PriorShape::T | PriorShape::PositiveT | PriorShape::NegativeT => {
            (written.mode.zip(written.scale), Error::ImpossibleTPrior)
        }
        _ => (written.mean.zip(written.sd), Error::ImpossiblePrior),
    };
    let prior = match (written.shape, numbers, written.range) {
        (shape, Some((centre, spread)), None) => Prior::new(shape, centre, spread),
        (PriorShape::Uniform, None, Some([low, high])) => Prior::between(low, high),
        _ => None,
    };
    prior.ok_or(error)
}
