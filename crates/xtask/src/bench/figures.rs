//! What has been measured so far. Every program that measures prints a key and its numbers on each line.

use std::collections::BTreeMap;
use std::process::Stdio;

use anyhow::{Context, Result, ensure};

use super::measures::Measure;
use crate::shell::Shell;

#[derive(Default)]
pub(super) struct Figures {
    numbers: BTreeMap<String, Vec<f64>>,
    /// Why a key has none.
    skipped: BTreeMap<String, &'static str>,
}

impl Figures {
    pub(super) fn read(&mut self, lines: &str) -> Result<()> {
        for mut words in lines.lines().map(str::split_whitespace) {
            let Some(key) = words.next() else { continue };
            let numbers = words.map(str::parse).collect::<Result<_, _>>();
            self.numbers
                .insert(key.to_owned(), numbers.with_context(|| format!("cannot read `{key}`"))?);
        }
        Ok(())
    }

    pub(super) fn gather(
        &mut self,
        shell: &Shell,
        program: &str,
        arguments: &[&str],
    ) -> Result<()> {
        let line = format!("{program} {}", arguments.join(" "));
        eprintln!("$ {line}");
        let output = shell.command(program, arguments)?.stderr(Stdio::inherit()).output()?;
        ensure!(output.status.success(), "`{line}` failed");
        self.read(&String::from_utf8(output.stdout)?)
    }

    pub(super) fn set(&mut self, key: &str, value: f64) {
        self.numbers.insert(key.to_owned(), vec![value]);
    }

    pub(super) fn skip(&mut self, key: &str, why: &'static str) {
        self.skipped.insert(key.to_owned(), why);
    }

    pub(super) fn divide(&mut self, key: &str, over: &str, under: &str) -> Result<()> {
        match [over, under].into_iter().find_map(|it| self.skipped.get(it)) {
            Some(why) => self.skip(key, why),
            None => self.set(key, self.one(over)? / self.one(under)?),
        }
        Ok(())
    }

    pub(super) fn all(&self, key: &str) -> Result<&[f64]> {
        let numbers = self.numbers.get(key).filter(|it| !it.is_empty());
        Ok(numbers.with_context(|| format!("`{key}` was not measured"))?)
    }

    pub(super) fn one(&self, key: &str) -> Result<f64> {
        Ok(self.all(key)?[0])
    }

    /// Prints each with its verdict, and returns how many miss their targets.
    pub(super) fn report(&self, measures: &[Measure]) -> Result<usize> {
        let mut misses = 0;
        for &(key, words, unit, target) in measures {
            if let Some(why) = self.skipped.get(key) {
                println!("{words:55}skipped: {why}");
                continue;
            }
            let value = self.one(key)?;
            let verdict = target.judge(value).map(|(target, is_met)| {
                misses += usize::from(!is_met);
                format!("{} {target} {unit}", if is_met { "meets" } else { "MISSES" })
            });
            let decimals = if value < 3.0 { 2 } else { 1 };
            println!("{words:55}{value:7.decimals$} {unit:3}  {}", verdict.unwrap_or_default());
        }
        Ok(misses)
    }
}

/// The largest difference between two answers. It is infinite if they cannot be compared.
pub(super) fn gap(one: &[f64], other: &[f64]) -> f64 {
    let gaps = one.iter().zip(other).map(|(one, other)| (one - other).abs());
    let least = if one.len() == other.len() { 0.0 } else { f64::INFINITY };
    gaps.map(|gap| if gap.is_nan() { f64::INFINITY } else { gap }).fold(least, f64::max)
}

#[cfg(test)]
mod tests {
    use super::super::measures::Target::{AtLeast, AtMost};
    use super::*;

    #[test]
    fn answers_of_other_lengths_or_with_nan_never_agree() {
        assert_eq!(gap(&[1.0, 2.0], &[1.25, 1.5]), 0.5);
        assert_eq!(gap(&[1.0, 2.0], &[1.0]), f64::INFINITY);
        assert_eq!(gap(&[1.0, f64::NAN], &[1.0, 2.0]), f64::INFINITY);
    }

    #[test]
    fn a_ratio_is_judged_unrounded_and_skipped_with_either_of_its_parts() {
        let mut figures = Figures::default();
        figures.read("slow 996\nquick 100\n").unwrap();
        figures.skip("absent", "it is not installed");
        figures.divide("lead", "slow", "quick").unwrap();
        figures.divide("unknown", "absent", "quick").unwrap();
        let misses = |key, target| figures.report(&[(key, "", "", target)]).unwrap();
        assert_eq!([misses("lead", AtLeast(10.0)), misses("lead", AtMost(10.0))], [1, 0]);
        assert_eq!(misses("unknown", AtLeast(10.0)), 0);
        assert!(figures.report(&[("forgotten", "", "", AtMost(1.0))]).is_err());
    }
}
