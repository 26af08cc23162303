//! Checks the conditions of a forecast: where it starts from, and which series follow given paths.

use std::collections::BTreeMap;

use midlun_api::estimation::{ALL_FOREIGN, EstimationPlan, ForecastConditions, Role, Sample};
use midlun_api::series::Quarter;
use midlun_api::{Result, find};
use midlun_i18n::Phrase;

/// No given value may be further from zero than this, which is 1,000% in the model's units.
const MAX_GIVEN_VALUE: f64 = 10.0;

/// How many quarters of `sample` a forecast from `origin` knows. Fails unless that is at least `least`.
pub(super) fn known_quarters(
    origin: Option<Quarter>,
    sample: &Sample,
    least: usize,
) -> Result<usize> {
    let (origin, earliest) = (origin.unwrap_or(sample.to()), earliest_origin(sample, least));
    if !(earliest..=sample.to()).contains(&origin) {
        let outside = Phrase::new("forecast-origin").text("quarter", origin);
        return Err(outside.text("from", earliest).text("to", sample.to()).into());
    }
    Ok((origin - sample.from + 1) as usize)
}

/// The first origin from which a forecast knows `least` quarters, and at least one.
pub(super) fn earliest_origin(sample: &Sample, least: usize) -> Quarter {
    sample.from + (least.max(1) as i32 - 1)
}

/// The given paths, by their observables' indices. An empty path follows the data.
pub(super) fn given_paths<'a>(
    conditions: &'a ForecastConditions,
    plan: &EstimationPlan,
) -> Result<BTreeMap<usize, &'a [f64]>> {
    let observables = &plan.observables;
    let mut paths = BTreeMap::<usize, &[f64]>::new();
    // One instrument can put only one observable on a path.
    let is_instrument_taken = |paths: &BTreeMap<usize, &[f64]>, at: usize| {
        paths.keys().any(|&other| observables[other].instrument == observables[at].instrument)
    };
    for (typed, path) in conditions.given.iter().filter(|(typed, _)| *typed != ALL_FOREIGN) {
        let at = find("observed series", typed, observables.iter().map(|it| &*it.name))?;
        let observable = &observables[at];
        let refuse = |id: &str| {
            let possible = plan.shown().filter(|(_, it)| it.instrument.is_some());
            let names: Vec<&str> = possible.map(|(_, it)| &*it.name).collect();
            let others = format!("`{}`", names.join("`, `"));
            let refusal = Phrase::new(id).name("name", &observable.name, &observable.label);
            Err(refusal.text("others", others).into())
        };
        if is_instrument_taken(&paths, at) {
            return refuse("forecast-unsteered.taken");
        }
        // A series that is not shown is a logarithm whose level depends on the base year of its data,
        // so it can follow the data but cannot be given numbers.
        let is_shown = plan.shown().any(|(shown, _)| shown == at);
        if observable.instrument.is_none() || !(is_shown || path.is_empty()) {
            return refuse("forecast-unsteered");
        }
        let is_possible = |value: &f64| {
            value.abs() <= MAX_GIVEN_VALUE && (!observable.is_exponential || *value > 0.0)
        };
        if !path.iter().all(is_possible) {
            return refuse("forecast-unsteered.far");
        }
        paths.insert(at, path);
    }
    let all_foreign = conditions.given.get(ALL_FOREIGN);
    if all_foreign.is_some_and(|path| !path.is_empty()) {
        return Err(Phrase::new("forecast-unsteered.all").into());
    }
    for (at, observable) in observables.iter().enumerate().filter(|(_, it)| it.change_of.is_none())
    {
        let is_exogenous = observable.role == Role::Exogenous;
        let follows_data = (all_foreign.is_some() && (observable.is_foreign || is_exogenous))
            || (conditions.is_replay && is_exogenous);
        if follows_data && !is_instrument_taken(&paths, at) {
            paths.insert(at, &[]);
        }
    }
    Ok(paths)
}
