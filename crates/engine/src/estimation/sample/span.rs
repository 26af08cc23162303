//! Chooses which of a table's quarters a sample takes.

use std::ops::RangeInclusive;

use midlun_api::estimation::{EstimationPlan, FileSample, Method, SampleEnd, SampleOptions};
use midlun_api::series::{Quarter, Transformation};
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_data::Table;
use midlun_i18n::Phrase;

use super::columns::{Recipe, recipes};

/// The fewest quarters in a sample.
pub(crate) const MIN_QUARTERS: usize = 20;

/// The span from the first quarter to the last in which `table` has at least half of the observables.
/// A model with no Kalman filter needs them all in the last quarter, and a VAR in the first too. A
/// file's own estimation needs only one, as in Dynare.
pub fn available_span(
    plan: &EstimationPlan,
    table: &Table,
    options: &SampleOptions,
) -> Result<RangeInclusive<Quarter>> {
    let spans: Vec<_> = recipes(plan, table, options)?.iter().filter_map(Recipe::span).collect();
    let has_enough = |quarter: &Quarter| {
        let present = spans.iter().filter(|span| span.contains(quarter)).count();
        (2 * present >= spans.len().max(1) || present > 0 && plan.file_sample.is_some())
            && match plan.method {
                Method::Filter => true,
                Method::Var { .. } => present == spans.len(),
                Method::LeastSquares => spans.iter().all(|span| quarter <= span.end()),
            }
    };
    let quarters: Vec<Quarter> = Quarter::all(&table.span()).filter(has_enough).collect();
    match (quarters.first(), quarters.last()) {
        (Some(first), Some(last)) => Ok(*first..=*last),
        _ if plan.method == Method::Filter => Err(Phrase::new("sample-nothing").into()),
        _ => Err(Phrase::new("sample-nothing.all").into()),
    }
}

/// The sample's span, with a note if it was cut short to match the paper's.
pub(super) fn choose_span(
    plan: &EstimationPlan,
    table: &Table,
    options: &SampleOptions,
    default_end: SampleEnd,
) -> Result<(RangeInclusive<Quarter>, Option<Phrase>)> {
    let (first, last) = available_span(plan, table, options)?.into_inner();
    if let Some(asked) = &plan.file_sample {
        return span_of_file(plan, asked, table, options, default_end, first..=last);
    }
    // Differencing costs the first quarter of a file that starts where the paper's data did.
    let covers_paper = first <= plan.from + 1 && plan.to <= last;
    let starts_with_paper = covers_paper
        && options.to.is_none_or(|to| to > plan.from)
        && (default_end == SampleEnd::Latest || first < plan.from);
    let ends_with_paper = covers_paper
        && default_end == SampleEnd::Paper
        && options.from.is_none_or(|from| (plan.from..=plan.to).contains(&from));
    let from = options.from.unwrap_or(if starts_with_paper { plan.from.max(first) } else { first });
    let to = options.to.unwrap_or(if ends_with_paper { plan.to } else { last });
    require_usable(plan, table, from..=to, first..=last)?;
    if plan.method != Method::Filter {
        // Such a model's span stops short of a cell that holds text. That text is more likely a typing
        // mistake than the end of the data, so the cells just outside the span are read too.
        for Recipe { factors, steps } in recipes(plan, table, options)? {
            let read =
                |quarter| factors.iter().try_for_each(|it| it.column.value(quarter).map(drop));
            if options.from.is_none() && from == first {
                read(first + (-1 - Transformation::quarters_lost_by(steps)))?;
            }
            if options.to.is_none() && to == last {
                read(last + 1)?;
            }
        }
    }
    let is_cut = (options.from.is_none() && from > first) || (options.to.is_none() && to < last);
    if !is_cut {
        return Ok((from..=to, None));
    }
    let id = if (from, to) == (plan.from, plan.to) { "sample-paper.same" } else { "sample-paper" };
    let note = about_span(id, from, to)
        .text("start", plan.from)
        .text("end", plan.to)
        .text("first", first)
        .text("last", last);
    Ok((from..=to, Some(note)))
}

/// The span that a file's own `first_obs` and `nobs` ask for, unless the user has chosen another.
fn span_of_file(
    plan: &EstimationPlan,
    asked: &FileSample,
    table: &Table,
    options: &SampleOptions,
    default_end: SampleEnd,
    available: RangeInclusive<Quarter>,
) -> Result<(RangeInclusive<Quarter>, Option<Phrase>)> {
    let (first, last) = available.clone().into_inner();
    let asked_from = asked.first_obs.map_or(first, |row| *table.span().start() + (row as i32 - 1));
    let asked_to = asked
        .nobs
        .filter(|_| default_end == SampleEnd::Paper)
        .map(|rows| asked_from + (rows as i32 - 1));
    let (from, to) = (options.from.unwrap_or(asked_from), options.to.or(asked_to).unwrap_or(last));
    let is_as_asked = options.from.is_none() && from != first || options.to.is_none() && to != last;
    let note = about_span("sample-asked", from, to).text("first", first).text("last", last);
    match require_usable(plan, table, from..=to, available) {
        Ok(()) => Ok((from..=to, if is_as_asked { Some(note) } else { None })),
        Err(error) if is_as_asked => Err(error.within(Phrase::new("sample-asked.refused"))),
        Err(error) => Err(error),
    }
}

/// Fails unless `span` is long enough, and lies in the table where that is `available`.
fn require_usable(
    plan: &EstimationPlan,
    table: &Table,
    span: RangeInclusive<Quarter>,
    available: RangeInclusive<Quarter>,
) -> Result<()> {
    let ((from, to), (first, last)) = (span.into_inner(), available.into_inner());
    for end in [from, to] {
        if !table.span().contains(&end) || end < first + -1 {
            return Err(about_span("sample-beyond", first, last).text("quarter", end).into());
        }
    }
    if to < from {
        return Err(about_span("sample-backwards", from, to).into());
    }
    let (too_short, least) = match plan.method {
        Method::Var { lags } => {
            let coefficients = lags * plan.observables.len() + 1;
            let too_short = about_span("sample-short.lags", from, to)
                .number("lags", lags)
                .number("coefficients", coefficients);
            (too_short, MIN_QUARTERS.max(lags + coefficients + 1))
        }
        Method::Filter | Method::LeastSquares => {
            (about_span("sample-short", from, to), MIN_QUARTERS)
        }
    };
    let count = to - from + 1;
    if count < least as i32 {
        let message = too_short.number("count", count).number("least", least);
        return Err(Diagnostic::new(DiagnosticKind::SampleTooShort, message));
    }
    Ok(())
}

fn about_span(id: &str, from: Quarter, to: Quarter) -> Phrase {
    Phrase::new(id).text("from", from).text("to", to)
}
