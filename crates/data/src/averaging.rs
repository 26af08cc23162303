//! Averages a series' months, weeks or days into quarters.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::series::Quarter;

use crate::calendar::{Period, WEEK, median_gap};

/// A daily or weekly series may pause for this many days, as for a holiday, and still cover its quarter.
const LONGEST_PAUSE: i32 = 15;
/// Where it starts, ends or pauses for longer, it may lack its usual step and this many days more.
const LONG_WEEKEND: i32 = 3;

pub(crate) enum Entry {
    Number(f64),
    /// A sign that the value is missing, such as `..`.
    Missing(Box<str>),
    /// Only part of the quarter has values.
    Incomplete,
    /// Text in place of a number, which is an error only if the quarter is needed.
    Text {
        period: Period,
        text: Box<str>,
    },
}

/// Makes each quarter the mean of its numbers, if they cover it. The `entries` are in order of time.
pub(crate) fn to_quarters(entries: Vec<(Period, Entry)>) -> BTreeMap<Quarter, Entry> {
    let filled = entries.iter().filter(|(_, entry)| matches!(entry, Entry::Number(_)));
    let uncovered = uncovered_quarters(&Vec::from_iter(filled.map(|(period, _)| *period)));
    let mut quarters: BTreeMap<Quarter, (Vec<f64>, Option<Entry>)> = BTreeMap::new();
    for (period, entry) in entries {
        let (numbers, other) = quarters.entry(period.quarter()).or_default();
        match entry {
            Entry::Number(number) => numbers.push(number),
            _ if matches!(other, Some(Entry::Text { .. })) => {}
            _ => *other = Some(entry),
        }
    }
    let entry = |quarter: Quarter, (numbers, other): (Vec<f64>, Option<Entry>)| match other {
        Some(text @ Entry::Text { .. }) => text,
        Some(missing) if numbers.is_empty() => missing,
        _ if uncovered.contains(&quarter) => Entry::Incomplete,
        _ => Entry::Number(mean(&numbers)),
    };
    quarters.into_iter().map(|(quarter, parts)| (quarter, entry(quarter, parts))).collect()
}

/// Divides last, which keeps a round mean round, unless the sum would overflow.
fn mean(numbers: &[f64]) -> f64 {
    let (sum, count) = (numbers.iter().sum::<f64>(), numbers.len() as f64);
    if sum.is_finite() {
        return sum / count;
    }
    numbers.iter().map(|number| number / count).sum::<f64>().clamp(f64::MIN, f64::MAX)
}

/// The quarters that have some of these `periods`, but too few. A series has its own frequency,
/// whatever its table's is. One whose values all fall in the same month of their quarters is quarterly.
fn uncovered_quarters(periods: &[Period]) -> BTreeSet<Quarter> {
    let step = median_gap(periods.iter().map(|period| period.day_number()).collect());
    if let Some(step @ ..=WEEK) = step {
        return uncovered_by_days(periods, step);
    }
    let is_monthly = periods.iter().any(|period| period.month % 3 != periods[0].month % 3);
    let is_covered = |all: &&[Period]| {
        all.len() == if is_monthly { 3 } else { 1 }
            && all.is_sorted_by(|one, next| one.month < next.month)
    };
    let quarters = periods.chunk_by(|one, next| one.quarter() == next.quarter());
    quarters.filter(|all| !is_covered(all)).map(|all| all[0].quarter()).collect()
}

fn uncovered_by_days(days: &[Period], step: i32) -> BTreeSet<Quarter> {
    let start = |quarter: Quarter| Period::start_of(quarter).day_number();
    let mut uncovered = BTreeSet::new();
    for run in days.chunk_by(|one, next| next.day_number() - one.day_number() <= LONGEST_PAUSE) {
        let (first, last) = (run[0], run[run.len() - 1]);
        if first.day_number() - start(first.quarter()) > step + LONG_WEEKEND {
            uncovered.insert(first.quarter());
        }
        if start(last.quarter() + 1) - last.day_number() >= step + LONG_WEEKEND {
            uncovered.insert(last.quarter());
        }
    }
    uncovered
}
