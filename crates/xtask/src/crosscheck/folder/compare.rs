//! Decides whether two sets of figures agree.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

const TOLERANCE: f64 = 1e-6;

pub(super) type Figures = BTreeMap<Place, f64>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub(super) table: Table,
    /// Zero in the steady state.
    pub(super) quarter: usize,
    pub(super) variable: String,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Table {
    SteadyState,
    Response { shock: String },
    Path,
}

/// The largest |a − b| / max(1, |b|), where b is Dynare's figure.
#[derive(Debug, PartialEq)]
pub(super) struct Gap(pub(super) f64);

/// Every figure of Dynare's must be matched. Midlun may print more variables, but no more quarters.
pub(super) fn compare(midlun: &Figures, dynare: &Figures) -> Result<Gap, String> {
    let mut gaps = Vec::new();
    for (place, theirs) in dynare {
        let ours = midlun.get(place).ok_or_else(|| format!("Midlun does not give {place}"))?;
        let gap = (ours - theirs).abs() / theirs.abs().max(1.0);
        gaps.push((if gap.is_nan() { f64::INFINITY } else { gap }, place, ours, theirs));
    }
    // A wrong steady state explains wrong responses, so it is the one to show.
    let is_cause = |gap: f64, place: &Place| gap > TOLERANCE && place.table == Table::SteadyState;
    let worst = gaps
        .iter()
        .max_by(|a, b| is_cause(a.0, a.1).cmp(&is_cause(b.0, b.1)).then(a.0.total_cmp(&b.0)));
    let (gap, place, ours, theirs) = *worst.ok_or("there are no figures to compare")?;
    if gap > TOLERANCE {
        let (count, all) = (gaps.iter().filter(|it| it.0 > TOLERANCE).count(), gaps.len());
        return Err(format!(
            "{place} is {ours:?} in Midlun and {theirs:?} in Dynare ({count} of {all} figures differ)"
        ));
    }
    let (ours, theirs) = (quarters(midlun), quarters(dynare));
    if ours != theirs {
        return Err(format!("Midlun gives {ours} quarters and Dynare {theirs}"));
    }
    Ok(Gap(gap))
}

pub(super) fn shocks(figures: &Figures) -> BTreeSet<&str> {
    let shocks = figures.keys().filter_map(|place| match &place.table {
        Table::Response { shock } => Some(shock.as_str()),
        Table::SteadyState | Table::Path => None,
    });
    shocks.collect()
}

/// What the figures cover, in words.
pub(super) fn extent(figures: &Figures) -> String {
    let variables = BTreeSet::from_iter(figures.keys().map(|place| &place.variable)).len();
    let variables = counted(variables, "variable");
    if figures.keys().any(|place| place.table == Table::Path) {
        return format!("the path of {variables} over {}", counted(quarters(figures), "quarter"));
    }
    match shocks(figures).len() {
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

fn quarters(figures: &Figures) -> usize {
    figures.keys().map(|place| place.quarter).max().unwrap_or_default()
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { table, quarter, variable } = self;
        match table {
            Table::SteadyState => write!(out, "the steady state of {variable}"),
            Table::Response { shock } => {
                write!(out, "the response of {variable} to {shock} in quarter {quarter}")
            }
            Table::Path => write!(out, "{variable} in quarter {quarter}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(figures: &[(&str, usize, f64)]) -> Figures {
        Figures::from_iter(figures.iter().map(|&(variable, quarter, value)| {
            (Place { table: Table::Path, quarter, variable: variable.to_owned() }, value)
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
        assert_eq!(compare(&two, &one), Ok(Gap(0.0)));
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
