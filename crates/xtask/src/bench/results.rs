//! Holds what has been measured so far, by key, and reports it against the targets.

use std::collections::BTreeMap;

use anyhow::{Context, Result};

use super::targets::Metric;
use crate::workspace::Workspace;

#[derive(Default)]
pub(super) struct Results {
    numbers: BTreeMap<String, Vec<f64>>,
    /// The keys that could not be measured, each with the reason.
    skipped: BTreeMap<String, &'static str>,
}

impl Results {
    /// Reads the output of a program that measures: each line is a key and then its numbers.
    pub(super) fn read(&mut self, lines: &str) -> Result<()> {
        for mut words in lines.lines().map(str::split_whitespace) {
            let Some(key) = words.next() else { continue };
            let numbers = words.map(str::parse).collect::<Result<_, _>>();
            self.numbers
                .insert(key.to_owned(), numbers.with_context(|| format!("cannot read `{key}`"))?);
        }
        Ok(())
    }

    /// Runs a program that measures something, and keeps what it prints.
    pub(super) fn collect(
        &mut self,
        workspace: &Workspace,
        program: &str,
        arguments: &[&str],
    ) -> Result<()> {
        self.read(&workspace.run_with(program, arguments, |command| command.stdout_capture())?)
    }

    pub(super) fn set(&mut self, key: &str, value: f64) {
        self.numbers.insert(key.to_owned(), vec![value]);
    }

    pub(super) fn skip(&mut self, key: &str, reason: &'static str) {
        self.skipped.insert(key.to_owned(), reason);
    }

    /// Sets `key` to the ratio of two results, or skips it if either was skipped.
    pub(super) fn set_ratio(
        &mut self,
        key: &str,
        numerator: &str,
        denominator: &str,
    ) -> Result<()> {
        match [numerator, denominator].into_iter().find_map(|it| self.skipped.get(it)) {
            Some(reason) => self.skip(key, reason),
            None => self.set(key, self.value(numerator)? / self.value(denominator)?),
        }
        Ok(())
    }

    pub(super) fn values(&self, key: &str) -> Result<&[f64]> {
        let numbers = self.numbers.get(key).filter(|it| !it.is_empty());
        Ok(numbers.with_context(|| format!("`{key}` was not measured"))?)
    }

    pub(super) fn value(&self, key: &str) -> Result<f64> {
        Ok(self.values(key)?[0])
    }

    /// Prints each metric with its verdict, and returns how many miss their targets.
    pub(super) fn report(&self, metrics: &[Metric]) -> Result<usize> {
        let mut misses = 0;
        for &(key, label, unit, target) in metrics {
            if let Some(reason) = self.skipped.get(key) {
                println!("{label:55}skipped: {reason}");
                continue;
            }
            let value = self.value(key)?;
            let verdict = match target.check(value) {
                Some((target, true)) => format!("meets {target} {unit}"),
                Some((target, false)) => {
                    misses += 1;
                    format!("MISSES {target} {unit}")
                }
                None => String::new(),
            };
            let decimals = if value < 3.0 { 2 } else { 1 };
            println!("{label:55}{value:7.decimals$} {unit:3}  {verdict}");
        }
        Ok(misses)
    }
}

/// The largest difference between two answers. It is infinite if their lengths differ or either
/// holds NaN.
pub(super) fn largest_difference(one: &[f64], other: &[f64]) -> f64 {
    let gaps = one.iter().zip(other).map(|(one, other)| (one - other).abs());
    let least = if one.len() == other.len() { 0.0 } else { f64::INFINITY };
    gaps.map(|gap| if gap.is_nan() { f64::INFINITY } else { gap }).fold(least, f64::max)
}

#[cfg(test)]
mod tests {
    use super::super::targets::Target::{AtLeast, AtMost};
    use super::*;

    #[test]
    fn answers_of_other_lengths_or_with_nan_never_agree() {
        assert_eq!(largest_difference(&[1.0, 2.0], &[1.25, 1.5]), 0.5);
        assert_eq!(largest_difference(&[1.0, 2.0], &[1.0]), f64::INFINITY);
        assert_eq!(largest_difference(&[1.0, f64::NAN], &[1.0, 2.0]), f64::INFINITY);
    }

    #[test]
    fn a_ratio_is_judged_unrounded_and_skipped_with_either_of_its_parts() {
        let mut results = Results::default();
        results.read("slow 996\nquick 100\n").unwrap();
        results.skip("absent", "it is not installed");
        results.set_ratio("ratio", "slow", "quick").unwrap();
        results.set_ratio("unknown", "absent", "quick").unwrap();
        let misses = |key, target| results.report(&[(key, "", "", target)]).unwrap();
        assert_eq!([misses("ratio", AtLeast(10.0)), misses("ratio", AtMost(10.0))], [1, 0]);
        assert_eq!(misses("unknown", AtLeast(10.0)), 0);
        assert!(results.report(&[("forgotten", "", "", AtMost(1.0))]).is_err());
    }
}
