//! Checks that a sample's series can be used, and notes their gaps and outliers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_api::estimation::{EstimationPlan, Method, Observable, observed_mean};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_i18n::Phrase;

use super::Series;

/// The fewest values of each series in a sample.
const MIN_OBSERVATIONS: usize = 12;
/// A series that varies less than this, in the model's units, is a constant with rounding errors.
const MIN_VARIATION: f64 = 1e-10;
/// An outlier is more than this many median absolute deviations from its series' median.
const OUTLIER_DISTANCE: f64 = 25.0;

/// Returns the notes on these `series`, of which there is one for each observable.
pub(super) fn check_series(
    plan: &EstimationPlan,
    series: &[Series],
    span: &RangeInclusive<Quarter>,
) -> Result<Vec<Phrase>> {
    let mut notes = Vec::new();
    // Series that lack the same quarters share one note.
    let mut by_gaps: BTreeMap<String, Vec<&Observable>> = BTreeMap::new();
    for (observable, values) in plan.observables.iter().zip(series) {
        if observable.change_of.is_some() {
            continue;
        }
        if plan.method != Method::Filter {
            require_complete(observable, values.as_deref(), span, plan.method)?;
        } else if let Some(values) = values {
            require_informative(observable, values, span)?;
            if values.contains(&None) {
                by_gaps.entry(list_gaps(values, span)).or_default().push(observable);
            }
        } else {
            let name = about_observable("sample-named", observable);
            notes.push(Phrase::new("sample-without").phrase("names", name));
        }
    }
    for (quarters, observables) in by_gaps {
        let mut names = about_observable("sample-named", observables[0]);
        for next in &observables[1..] {
            names = about_observable("sample-named.more", next).phrase("earlier", names);
        }
        notes.push(Phrase::new("sample-gaps").phrase("names", names).text("quarters", quarters));
    }
    for (observable, values) in plan.observables.iter().zip(series) {
        notes.extend(values.as_ref().and_then(|it| outlier_note(observable, it, *span.start())));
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
    observable: &Observable,
    values: Option<&[Option<f64>]>,
    span: &RangeInclusive<Quarter>,
    method: Method,
) -> Result<()> {
    let values = values.ok_or_else(|| about_observable("sample-needed.series", observable))?;
    require_informative(observable, values, span)?;
    let needed = Quarter::all(span)
        .zip(values)
        .skip_while(|(_, value)| method == Method::LeastSquares && value.is_none());
    for (quarter, value) in needed {
        if value.is_none_or(|it| observable.is_exponential && it <= 0.0) {
            return Err(about_observable("sample-needed", observable)
                .text("quarter", quarter)
                .into());
        }
    }
    Ok(())
}

/// Fails if a series has too few values, or never moves.
fn require_informative(
    observable: &Observable,
    values: &[Option<f64>],
    span: &RangeInclusive<Quarter>,
) -> Result<()> {
    let dated = |id: &str| {
        about_observable(id, observable).text("from", *span.start()).text("to", *span.end())
    };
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
fn outlier_note(observable: &Observable, values: &[Option<f64>], first: Quarter) -> Option<Phrase> {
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
        .phrase("names", about_observable("sample-named", observable))
        .text("quarter", first + row);
    Some(note.number("times", format!("{:.0}", largest / typical)))
}

/// The message `id`, with an observable's name, its label and its raw series as arguments.
fn about_observable(id: &str, observable: &Observable) -> Phrase {
    let raw_series: Vec<&str> = observable.factors.iter().map(|(name, _)| &**name).collect();
    Phrase::new(id)
        .text("name", &observable.name)
        .card("label", &observable.label)
        .text("columns", raw_series.join(", "))
}
