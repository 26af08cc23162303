//! Decides whether a table holds the raw series that a card names, or the observables ready made.

use midlun_api::estimation::{EstimationPlan, Observable, SampleOptions, SeriesForm};
use midlun_data::{Column, Table};

/// No change or gap is usually larger than this, in per cent.
const LARGEST_USUAL_CHANGE: f64 = 50.0;
/// A level rises in more than this share of its quarters. A change or a gap does so in about half.
const RISING_SHARE_OF_LEVEL: f64 = 0.8;

/// The form that the user has chosen, or else the one that the table appears to have.
pub fn series_form(plan: &EstimationPlan, table: &Table, options: &SampleOptions) -> SeriesForm {
    match options.form {
        // A file's own plan has only one form: a column for each observed variable.
        _ if plan.file_sample.is_some() => SeriesForm::Raw,
        Some(form) => form,
        None if has_observables(plan, table) => SeriesForm::Observables,
        None => SeriesForm::Raw,
    }
}

/// The observables that come from the table, and are not another's yearly change.
pub(super) fn observables_in_data(plan: &EstimationPlan) -> impl Iterator<Item = &Observable> {
    plan.observables.iter().filter(|it| it.change_of.is_none())
}

/// Raw series often have an observable's short name, such as `Y` or `R`. So the table must have all
/// the observables by name, or half of them in the card's own letter case. It must also have more of
/// them than of the raw series, some of which it lacks. A level where a change should be, or a raw
/// series in place of a missing observable, shows that it holds raw series after all.
fn has_observables(plan: &EstimationPlan, table: &Table) -> bool {
    let has = |name: &String| table.column(name).is_ok();
    let is_raw = |it: &Observable| !has(&it.name) && it.factors.iter().all(|(name, _)| has(name));
    let raw = plan.columns.keys().filter(|name| has(name)).count();
    let found: Vec<(&Observable, &Column)> = observables_in_data(plan)
        .filter_map(|it| Some((it, table.column(&it.name).ok()?)))
        .collect();
    let exact = found.iter().filter(|(observable, column)| observable.name == column.name).count();
    let all = observables_in_data(plan).count();
    raw < found.len().min(plan.columns.len())
        && (found.len() == all || 2 * exact >= all)
        && !observables_in_data(plan).any(is_raw)
        && !found.iter().any(|(it, column)| it.is_stripped_of_level() && is_level(column))
}

/// Whether a column is too large, or rises too steadily, to be a change or a gap.
fn is_level(column: &Column) -> bool {
    let values: Vec<f64> = column.filled().filter_map(|it| column.value(it).ok()?).collect();
    let large = values.iter().filter(|it| it.abs() > LARGEST_USUAL_CHANGE).count();
    let rises = values.windows(2).filter(|pair| pair[1] > pair[0]).count();
    2 * large > values.len() || rises as f64 > RISING_SHARE_OF_LEVEL * values.len() as f64
}
