//! Decides whether Midlun's values agree with Dynare's.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

const TOLERANCE: f64 = 1e-6;

pub(super) type Values = BTreeMap<ValueKey, f64>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ValueKey {
    pub(super) series: Series,
    /// The quarter counts from 1, and is 0 for the steady state.
    pub(super) quarter: usize,
    pub(super) variable: String,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Series {
    SteadyState,
    Response { shock: String },
    Path,
}

/// The largest |a − b| / max(1, |b|), where b is Dynare's value and a is Midlun's.
#[derive(Debug, PartialEq)]
pub(super) struct LargestGap(pub(super) f64);

/// Midlun must match every value of Dynare's. It may give more variables, but no more quarters.
/// The error describes the worst difference.
pub(super) fn compare(midlun: &Values, dynare: &Values) -> Result<LargestGap, String> {
    let mut gaps = Vec::new();
    for (key, theirs) in dynare {
        let ours = midlun.get(key).ok_or_else(|| format!("Midlun does not give {key}"))?;
        let gap = (ours - theirs).abs() / theirs.abs().max(1.0);
        gaps.push((if gap.is_nan() { f64::INFINITY } else { gap }, key, ours, theirs));
    }
    // A wrong steady state explains wrong responses, so it is shown in preference to them.
    let is_cause = |gap: f64, key: &ValueKey| gap > TOLERANCE && key.series == Series::SteadyState;
    let worst = gaps
        .iter()
        .max_by(|a, b| is_cause(a.0, a.1).cmp(&is_cause(b.0, b.1)).then(a.0.total_cmp(&b.0)));
    let (gap, key, ours, theirs) = *worst.ok_or("there are no figures to compare")?;
    if gap > TOLERANCE {
        let (count, all) = (gaps.iter().filter(|it| it.0 > TOLERANCE).count(), gaps.len());
        return Err(format!(
            "{key} is {ours:?} in Midlun and {theirs:?} in Dynare ({count} of {all} figures differ)"
        ));
    }
    let (ours, theirs) = (quarters(midlun), quarters(dynare));
    if ours != theirs {
        return Err(format!("Midlun gives {ours} quarters and Dynare {theirs}"));
    }
    Ok(LargestGap(gap))
}

pub(super) fn shocks(values: &Values) -> BTreeSet<&str> {
    let shocks = values.keys().filter_map(|key| match &key.series {
        Series::Response { shock } => Some(shock.as_str()),
        Series::SteadyState | Series::Path => None,
    });
    shocks.collect()
}

/// Says in words which variables, shocks and quarters the values cover.
pub(super) fn describe(values: &Values) -> String {
    let variables = BTreeSet::from_iter(values.keys().map(|key| &key.variable)).len();
    let variables = counted(variables, "variable");
    if values.keys().any(|key| key.series == Series::Path) {
        return format!("the path of {variables} over {}", counted(quarters(values), "quarter"));
    }
    match shocks(values).len() {
        0 => format!("the steady state of {variables}; no shock has a variance"),
        shocks => {
            let shocks = counted(shocks, "shock");
            format!("the steady state of {variables} and their responses to {shocks}")
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn quarters(values: &Values) -> usize {
    values.keys().map(|key| key.quarter).max().unwrap_or_default()
}

impl fmt::Display for ValueKey {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { series, quarter, variable } = self;
        match series {
            Series::SteadyState => write!(out, "the steady state of {variable}"),
            Series::Response { shock } => {
                write!(out, "the response of {variable} to {shock} in quarter {quarter}")
            }
            Series::Path => write!(out, "{variable} in quarter {quarter}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(values: &[(&str, usize, f64)]) -> Values {
        Values::from_iter(values.iter().map(|&(variable, quarter, value)| {
            (ValueKey { series: Series::Path, quarter, variable: variable.to_owned() }, value)
        }))
    }

    fn agree(ours: f64, theirs: f64) -> bool {
        compare(&path(&[("y", 1, ours)]), &path(&[("y", 1, theirs)])).is_ok()
    }

    #[test]
    fn the_tolerance_is_absolute_below_one_and_relative_above() {
        assert!(agree(9e-7, 0.0) && !agree(2e-6, 0.0));
        assert!(agree(-1000.0009, -1000.0) && !agree(-1000.002, -1000.0));
    }

    #[test]
    fn a_figure_that_is_not_finite_never_agrees() {
        for odd in [f64::NAN, f64::INFINITY] {
            assert!(!agree(odd, 1.0) && !agree(1.0, odd) && !agree(odd, odd));
        }
    }

    #[test]
    fn an_empty_comparison_is_not_agreement() {
        assert!(compare(&path(&[("y", 1, 0.0)]), &path(&[])).is_err());
        assert!(compare(&path(&[]), &path(&[])).is_err());
    }

    #[test]
    fn midlun_may_add_a_variable_but_not_drop_one() {
        let (one, two) = (path(&[("y", 1, 2.0)]), path(&[("c", 1, 1.0), ("y", 1, 2.0)]));
        assert_eq!(compare(&two, &one), Ok(LargestGap(0.0)));
        assert_eq!(compare(&one, &two).unwrap_err(), "Midlun does not give c in quarter 1");
    }

    #[test]
    fn paths_must_be_equally_long() {
        let (short, long) = (path(&[("y", 1, 2.0)]), path(&[("y", 1, 2.0), ("y", 2, 2.0)]));
        assert!(compare(&short, &long).is_err() && compare(&long, &short).is_err());
    }

    #[test]
    fn the_worst_figure_is_shown_with_both_values() {
        let ours = path(&[("y", 1, 1.1), ("y", 2, 1.5), ("y", 3, 1.0)]);
        let theirs = path(&[("y", 1, 1.0), ("y", 2, 1.0), ("y", 3, 1.0)]);
        assert_eq!(
            compare(&ours, &theirs).unwrap_err(),
            "y in quarter 2 is 1.5 in Midlun and 1.0 in Dynare (2 of 3 figures differ)"
        );
    }
}
