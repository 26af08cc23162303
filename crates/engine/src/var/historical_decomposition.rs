//! Which shocks drove one of a VAR's series. This is saved with the estimates, so that it can be shown
//! without the data.

use midlun_api::estimation::{EstimationPlan, HistoricalDecomposition, Sample, ShockDecomposition};
use midlun_api::{Part, Result, Scenario, Series, ShockGroup, Split};
use midlun_i18n::Phrase;

use crate::model::{EstimatesStore, ForceTable, ModelDefinition};

const PER_CENT: f64 = 100.0;
/// Saved values have four decimals.
const ROUNDING: f64 = 1e4;

/// The decomposition in the scenario's estimates, and its series' distance from the mean, split among
/// the card's forces.
pub(crate) fn historical_decomposition<'a>(
    definition: &ModelDefinition,
    store: &'a EstimatesStore,
    scenario: &Scenario,
) -> Result<(&'a HistoricalDecomposition, Split)> {
    let model_info = &definition.model_info;
    let table = definition.card.var.as_ref().and_then(|var| var.historical_decomposition.as_ref());
    let Some((table, source)) = table.zip(store.source_for(scenario)) else {
        return Err(Phrase::new("no-story").text("model", &model_info.id).into());
    };
    // Each quarter has a part for each group of shocks, and then one for the initial state.
    let fits_model = |saved: &&HistoricalDecomposition| {
        !saved.parts.is_empty()
            && saved.parts.iter().all(|quarter| quarter.len() == model_info.groups.len() + 1)
    };
    let saved = store.get(source)?.historical_decomposition.as_ref();
    let saved = saved.filter(fits_model).ok_or_else(|| Phrase::new("estimates-unfit.story"))?;

    let remainder = table.forces.iter().position(|force| force.groups.is_empty());
    let force_of_group = |group: &ShockGroup| {
        let claims = |force: &ForceTable| {
            force.groups.iter().any(|name| name.get_ref().eq_ignore_ascii_case(&group.name))
        };
        table.forces.iter().position(claims).or(remainder)
    };
    let force_of_part: Vec<Option<usize>> =
        model_info.groups.iter().map(force_of_group).chain([remainder]).collect();
    let force_part = |(index, force): (usize, &ForceTable)| {
        let sum = |quarter: &Vec<f64>| {
            let parts = quarter.iter().zip(&force_of_part);
            parts.filter(|(_, force)| **force == Some(index)).map(|(value, _)| value).sum()
        };
        Part { name: force.name.to_string(), values: saved.parts.iter().map(sum).collect() }
    };
    let variable = model_info.variable(table.variable.get_ref())?;
    let total = Series {
        name: variable.name.clone(),
        label: variable.label.clone(),
        unit: variable.unit,
        values: saved.parts.iter().map(|quarter| quarter.iter().sum()).collect(),
    };
    Ok((saved, Split { total, parts: table.forces.iter().enumerate().map(force_part).collect() }))
}

/// The part of `shocks` that concerns the observable named `series`, in per cent. A quarterly rate is
/// summed over four quarters, to give a rate over the year.
pub(crate) fn decomposition_to_save(
    series: &str,
    plan: &EstimationPlan,
    sample: &Sample,
    shocks: &ShockDecomposition,
) -> Option<HistoricalDecomposition> {
    // The name was checked when the card was loaded.
    let observable = plan.observable_indices(&[series.to_owned()]).ok()?[0];
    let window = if plan.observables[observable].is_rate() { 4 } else { 1 };
    // Adding zero turns a negative zero into a plain one.
    let rounded = |value: f64| (PER_CENT * value * ROUNDING).round() / ROUNDING + 0.0;
    let quarter = |last: usize| {
        let sum = |part: &Vec<Vec<f64>>| {
            rounded(part[last + 1 - window..=last].iter().map(|row| row[observable]).sum())
        };
        shocks.parts.iter().chain([&shocks.initial]).map(sum).collect()
    };
    Some(HistoricalDecomposition {
        from: sample.from + (window as i32 - 1),
        mean: rounded(window as f64 * shocks.means[observable]),
        parts: (window - 1..sample.values.len()).map(quarter).collect(),
    })
}
