//! Makes a model's observables from a table.

mod checks;
mod columns;
mod form;
mod span;

use std::ops::RangeInclusive;

use midlun_api::estimation::{
    CrossProducts, EstimationPlan, IndexSeries, Method, Sample, SampleEnd, SampleOptions,
    SeriesForm,
};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, DiagnosticKind, Result, quotable};
use midlun_data::{Derived, Table};
use midlun_estimate::cross_products;
use midlun_i18n::Phrase;

use checks::{check_series, standard_deviation};
pub use columns::match_columns;
use columns::{Recipe, recipes, shared_column_warnings};
pub use form::series_form;
pub(super) use span::MIN_QUARTERS;
pub use span::available_span;
use span::choose_span;

/// Ready-made observables are in per cent, unless every one has a standard deviation below this.
const MAX_SD_OF_FRACTIONS: f64 = 0.2;

/// One observable's values, or `None` if the user leaves it out.
type Series = Option<Vec<Option<f64>>>;

/// `file_name` is the name of the table's file, or `None` for a simulation.
pub fn build_sample(
    plan: &EstimationPlan,
    table: &Table,
    file_name: Option<&str>,
    options: &SampleOptions,
    default_end: SampleEnd,
) -> Result<Sample> {
    if !table.is_dated() && plan.file_sample.is_none() {
        return Err(Phrase::new("data-no-quarters").into());
    }
    let (span, note) = choose_span(plan, table, options, default_end)?;
    let length = (*span.end() - *span.start() + 1) as usize;
    let mut notes = Vec::from_iter(note.map(Diagnostic::from));
    notes.extend(plan.file_sample.iter().flat_map(|it| it.notes.clone()));
    if !table.is_dated() {
        let undated = Phrase::new("sample-undated").text("first", Quarter::FIRST_UNDATED);
        notes.push(Diagnostic::new(DiagnosticKind::SeriesCaveat, undated));
    }
    let mut series: Vec<Series> = Vec::new();
    let recipes = recipes(plan, table, options)?;
    for Recipe { factors, steps } in &recipes {
        if factors.is_empty() {
            series.push(None);
            continue;
        }
        let derived = Derived::new(factors, steps, span.clone())?;
        notes.extend(derived.notes.into_iter().map(Diagnostic::from));
        // The sample keeps each series' mean, which `Sample::deviations` takes out again.
        let values = derived.values.into_iter().map(|value| Some(value? + derived.mean));
        series.push(Some(values.collect()));
    }
    let mut indices = Vec::new();
    // A simulated series has no base but the model's own.
    if file_name.is_some() && matches!(plan.method, Method::Var { .. }) {
        let levels = (0..recipes.len()).filter(|&at| plan.observables[at].depends_on_base());
        indices.extend(levels.filter_map(|at| index_series(at, &recipes[at], &span)));
    }
    if series_form(plan, table, options) == SeriesForm::Observables {
        let note = convert_to_fractions(&mut series, &mut indices);
        if file_name.is_some() {
            notes.push(note.into());
        }
    }
    for (at, observable) in plan.observables.iter().enumerate() {
        if let Some(level) = observable.change_of {
            series[at] = series[level].as_deref().map(yearly_changes);
        }
    }
    let caveats = check_series(plan, &recipes, &series, &span)?.into_iter();
    notes.extend(caveats.map(|caveat| Diagnostic::new(DiagnosticKind::SeriesCaveat, caveat)));
    notes.extend(shared_column_warnings(&match_columns(plan, table, options)));
    let quarter = |row: usize| series.iter().map(|values| values.as_ref()?[row]).collect();
    let last_steps = plan.observables.iter().map(|observable| observable.steps.last());
    Ok(Sample {
        source: file_name.map(quotable),
        from: *span.start(),
        values: (0..length).map(quarter).collect(),
        demeaned: last_steps.map(|step| step.is_some_and(|it| it.removes_mean())).collect(),
        indices,
        notes,
    })
}

/// `sample`, which `options` gave, extended to the end of the table. If a later quarter cannot be
/// used, it ends before that one, with a warning that says why.
pub fn extend_sample(
    plan: &EstimationPlan,
    table: &Table,
    file_name: Option<&str>,
    options: &SampleOptions,
    sample: &Sample,
) -> Sample {
    let build = |to: Option<Quarter>| {
        let options = SampleOptions { from: Some(sample.from), to, ..options.clone() };
        build_sample(plan, table, file_name, &options, SampleEnd::Latest)
    };
    let mut cause = match build(None) {
        Ok(whole) => return whole,
        Err(cause) => cause,
    };
    // Every sample that holds the unusable quarter fails, so bisection finds it.
    let (mut longest, mut unusable) = (sample.clone(), *table.span().end() + 1);
    while unusable - longest.to() > 1 {
        let middle = longest.to() + (unusable - longest.to()) / 2;
        match build(Some(middle)) {
            Ok(longer) => longest = longer,
            Err(error) => (unusable, cause) = (middle, error),
        }
    }
    let cut = Phrase::new("sample-cut").text("to", longest.to());
    longest.notes.push(Diagnostic::new(DiagnosticKind::Doubt, cause.within(cut).into_phrase()));
    longest
}

/// An observable in all the quarters that its columns have, or else in those of the sample's `span`.
fn index_series(
    observable: usize,
    recipe: &Recipe,
    span: &RangeInclusive<Quarter>,
) -> Option<IndexSeries> {
    [recipe.span()?, span.clone()].into_iter().find_map(|span| {
        let from = *span.start();
        let values = Derived::new(&recipe.factors, recipe.steps, span).ok()?.values;
        Some(IndexSeries { observable, columns: recipe.column_names(), from, values })
    })
}

/// The cross products of a VAR's sample, in per cent as its priors are. Returns `None` for any other
/// model, or if a value is missing.
pub(super) fn var_cross_products(sample: &Sample, plan: &EstimationPlan) -> Option<CrossProducts> {
    let Method::Var { lags } = plan.method else { return None };
    let in_per_cent = |row: &Vec<Option<f64>>| row.iter().map(|it| Some(100.0 * (*it)?)).collect();
    let data: Vec<Vec<f64>> = sample.values.iter().map(in_per_cent).collect::<Option<_>>()?;
    Some(cross_products(&data, lags))
}

/// Puts ready-made observables into the model's units, and returns a note of how they were read.
fn convert_to_fractions(series: &mut [Series], indices: &mut [IndexSeries]) -> Phrase {
    if series.iter().flatten().all(|values| standard_deviation(values) < MAX_SD_OF_FRACTIONS) {
        return Phrase::new("sample-ready.fractions");
    }
    let all = series.iter_mut().flatten().chain(indices.iter_mut().map(|it| &mut it.values));
    all.flatten().flatten().for_each(|value| *value /= 100.0);
    Phrase::new("sample-ready")
}

fn yearly_changes(levels: &[Option<f64>]) -> Vec<Option<f64>> {
    (0..levels.len()).map(|row| Some(levels[row]? - levels[row.checked_sub(4)?]?)).collect()
}
