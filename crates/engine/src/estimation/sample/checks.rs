//! Checks that a sample's series can be used, and notes their gaps and outliers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_api::estimation::{EstimationPlan, Method, Observable, observed_mean};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

use super::Series;
use super::columns::Recipe;

/// The fewest values of each series in a sample.
const MIN_OBSERVATIONS: usize = 12;
/// A series that varies less than this, in the model's units, is a constant with rounding errors.
const MIN_VARIATION: f64 = 1e-10;
/// An outlier is more than this many median absolute deviations from its series' median.
const OUTLIER_DISTANCE: f64 = 25.0;

/// An observable, and the names of the columns that it is made from.
struct Subject<'a> {
    observable: &'a Observable,
    columns: String,
}

/// Returns the notes on these `series`. There is a recipe and a series for each observable.
pub(super) fn check_series(
    plan: &EstimationPlan,
    recipes: &[Recipe],
    series: &[Series],
    span: &RangeInclusive<Quarter>,
) -> Result<Vec<Phrase>> {
    let subjects = Vec::from_iter((0..recipes.len()).map(|at| Subject::new(plan, recipes, at)));
    let mut notes = Vec::new();
    // Series that lack the same quarters share one note.
    let mut by_gaps: BTreeMap<String, Vec<&Subject>> = BTreeMap::new();
    for (subject, values) in subjects.iter().zip(series) {
        if subject.observable.change_of.is_some() {
            continue;
        }
        if plan.method != Method::Filter {
            require_complete(subject, values.as_deref(), span, plan.method)?;
        } else if let Some(values) = values {
            require_informative(subject, values, span)?;
            if values.contains(&None) {
                by_gaps.entry(list_gaps(values, span)).or_default().push(subject);
            }
        } else {
            let name = subject.phrase("sample-named");
            notes.push(Phrase::new("sample-without").phrase("names", name));
        }
    }
    for (quarters, subjects) in by_gaps {
        let mut names = subjects[0].phrase("sample-named");
        for next in &subjects[1..] {
            names = next.phrase("sample-named.more").phrase("earlier", names);
        }
        notes.push(Phrase::new("sample-gaps").phrase("names", names).text("quarters", quarters));
    }
    for (subject, values) in subjects.iter().zip(series) {
        notes.extend(values.as_ref().and_then(|it| outlier_note(subject, it, *span.start())));
    }
    Ok(notes)
}

/// The standard deviation of the values that are not missing.
pub(super) fn standard_deviation(values: &[Option<f64>]) -> f64 {
    let mean = observed_mean(values);
    let squares: Vec<Option<f64>> =
        values.iter().map(|value| value.map(|it| (it - mean) * (it - mean))).collect();
    observed_mean(&squares).sqrt()
}

/// Only the Kalman filter can do without a value. Least squares can wait for a series to begin.
fn require_complete(
    subject: &Subject,
    values: Option<&[Option<f64>]>,
    span: &RangeInclusive<Quarter>,
    method: Method,
) -> Result<()> {
    let values = values.ok_or_else(|| subject.phrase("sample-needed.series"))?;
    require_informative(subject, values, span)?;
    let needed = Quarter::all(span)
        .zip(values)
        .skip_while(|(_, value)| method == Method::LeastSquares && value.is_none());
    for (quarter, value) in needed {
        if value.is_none_or(|it| subject.observable.is_exponential && it <= 0.0) {
            return Err(subject.phrase("sample-needed").text("quarter", quarter).into());
        }
    }
    Ok(())
}

/// Fails if a series has too few values, or never moves.
fn require_informative(
    subject: &Subject,
    values: &[Option<f64>],
    span: &RangeInclusive<Quarter>,
) -> Result<()> {
    let dated = |id: &str| subject.phrase(id).text("from", *span.start()).text("to", *span.end());
    let count = values.iter().flatten().count();
    if count < MIN_OBSERVATIONS {
        let sparse =
            dated("sample-sparse").number("count", count).number("least", MIN_OBSERVATIONS);
        return Err(Diagnostic::new(DiagnosticKind::SeriesSparse, sparse));
    }
    if standard_deviation(values) < MIN_VARIATION {
        return Err(dated("sample-still").into());
    }
    Ok(())
}

/// The quarters that a series lacks, as in "2001Q1–2001Q3, 2004Q2".
fn list_gaps(values: &[Option<f64>], span: &RangeInclusive<Quarter>) -> String {
    let missing = Quarter::all(span).zip(values).filter(|(_, value)| value.is_none());
    let quarters: Vec<Quarter> = missing.map(|(quarter, _)| quarter).collect();
    let describe = |gap: &[Quarter]| match gap {
        [first, .., last] => format!("{first}–{last}"),
        _ => gap[0].to_string(),
    };
    let gaps: Vec<String> =
        quarters.chunk_by(|one, next| *next - *one == 1).map(describe).collect();
    gaps.join(", ")
}

/// A note of a series' most extreme value, if it is so far out that it may be a typing mistake.
fn outlier_note(subject: &Subject, values: &[Option<f64>], first: Quarter) -> Option<Phrase> {
    let median = |mut values: Vec<f64>| {
        values.sort_by(f64::total_cmp);
        values.get(values.len() / 2).copied()
    };
    let centre = median(values.iter().flatten().copied().collect())?;
    let distances =
        || (0..).zip(values).filter_map(|(row, it)| Some((row, ((*it)? - centre).abs())));
    let typical = median(distances().map(|(_, distance)| distance).collect())?;
    let (row, largest) = distances().max_by(|one, other| one.1.total_cmp(&other.1))?;
    if !(typical > MIN_VARIATION && largest > OUTLIER_DISTANCE * typical) {
        return None;
    }
    let note = Phrase::new("sample-wild")
        .phrase("names", subject.phrase("sample-named"))
        .text("quarter", first + row);
    Some(note.number("times", format!("{:.0}", largest / typical)))
}

impl<'a> Subject<'a> {
    /// A series that the user leaves out has no columns, so the card's names stand for them.
    fn new(plan: &'a EstimationPlan, recipes: &[Recipe], at: usize) -> Self {
        let observable = &plan.observables[at];
        let source = observable.change_of.unwrap_or(at);
        let columns = if recipes[source].factors.is_empty() {
            let names = plan.observables[source].factors.iter();
            Vec::from_iter(names.map(|(name, _)| format!("`{name}`"))).join(", ")
        } else {
            recipes[source].column_names()
        };
        Self { observable, columns }
    }

    /// The message `id`, with the observable's name, its label and its columns as arguments.
    fn phrase(&self, id: &str) -> Phrase {
        Phrase::new(id)
            .text("name", &self.observable.name)
            .card("label", &self.observable.label)
            .text("columns", &self.columns)
    }
}
