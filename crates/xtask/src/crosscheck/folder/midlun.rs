//! Runs the `midlun` command on a .mod file, and reads the values that it prints.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result};

use super::compare::{Series, ValueKey, Values};
use super::{Analysis, Command};
use crate::time_limit;

pub(super) struct Midlun<'a> {
    program: &'a Path,
    folder: &'a Path,
    model: &'a str,
    /// The notes that the command has printed so far, each once.
    pub(super) notes: Vec<String>,
}

/// Why the command gave no values.
pub(super) enum NoAnswer {
    /// The command said what it cannot do with this file.
    Refused(String),
    /// The command crashed, hung or printed something unreadable, which is a bug whatever the file.
    Malfunction(String),
}

type Answer = Result<Values, NoAnswer>;

impl<'a> Midlun<'a> {
    pub(super) fn new(program: &'a Path, folder: &'a Path, model: &'a str) -> Self {
        Self { program, folder, model, notes: Vec::new() }
    }

    /// Returns the steady state or the path. Impulse responses must wait until Dynare has named the
    /// shocks.
    pub(super) fn answer(&mut self, analysis: Analysis) -> Result<Answer> {
        match analysis {
            Analysis::FirstOrder => self.run("check", &[], steady_state),
            Analysis::PerfectForesight => {
                self.run("simulate", &[], |csv| by_quarter(csv, &Series::Path))
            }
        }
    }

    pub(super) fn with_responses(
        &mut self,
        mut values: Values,
        shocks: &BTreeSet<&str>,
    ) -> Result<Answer> {
        for &shock in shocks {
            let options = ["--shock", shock, "--vars", "all", "--horizon", "40"];
            let series = Series::Response { shock: shock.to_owned() };
            match self.run("run", &options, |csv| by_quarter(csv, &series))? {
                Ok(responses) => values.extend(responses),
                failure => return Ok(failure),
            }
        }
        Ok(Ok(values))
    }

    /// Which of the file's commands Midlun answered for. Only its notes say so.
    pub(super) fn command(&self, analysis: Analysis) -> Command {
        let stated = |words: &str| {
            let read = |note: &String| note.split_once(words)?.1.split_once(" of")?.0.parse().ok();
            self.notes.iter().find_map(read).unwrap_or(1)
        };
        Command { analysis, number: stated("this is number "), pass: stated("this is pass ") }
    }

    fn run(
        &mut self,
        subcommand: &str,
        options: &[&str],
        read: impl Fn(&str) -> Result<Values>,
    ) -> Result<Answer> {
        let malfunction =
            |how: String| NoAnswer::Malfunction(format!("`midlun {subcommand}` {how}"));
        let arguments = [&[subcommand, self.model], options, &["--format", "csv"]].concat();
        let Some(run) = time_limit::run(&duct::cmd(self.program, arguments).dir(self.folder))?
        else {
            return Ok(Err(malfunction(format!("took over {:?}", time_limit::LIMIT))));
        };
        for note in run.stderr.lines().filter(|line| line.starts_with("note: ")) {
            if !self.notes.iter().any(|known| known == note) {
                self.notes.push(note.to_owned());
            }
        }
        let error = run.stderr.lines().find(|line| line.starts_with("error: "));
        Ok(match (run.status.code(), error) {
            (Some(0), _) => read(&run.stdout)
                .map_err(|error| malfunction(format!("printed unreadable CSV: {error}"))),
            (Some(1), Some(error)) => Err(NoAnswer::Refused(error.to_owned())),
            _ => {
                let first_line =
                    run.stderr.lines().find(|it| !it.is_empty() && !it.starts_with("note: "));
                Err(malfunction(format!(
                    "failed ({}): {}",
                    run.status,
                    first_line.unwrap_or_default()
                )))
            }
        })
    }
}

fn steady_state(csv: &str) -> Result<Values> {
    let mut values = Values::new();
    for row in csv::Reader::from_reader(csv.as_bytes()).records() {
        if let ["steady-state", variable, value, ..] = Vec::from_iter(&row?)[..] {
            let key =
                ValueKey { series: Series::SteadyState, quarter: 0, variable: variable.into() };
            values.insert(key, parse_value(value));
        }
    }
    Ok(values)
}

fn by_quarter(csv: &str, series: &Series) -> Result<Values> {
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let names = reader.headers()?.clone();
    let mut values = Values::new();
    for row in reader.records() {
        let row = row?;
        let quarter = row.get(0).context("a row is empty")?.parse()?;
        for (variable, value) in names.iter().zip(&row).skip(1) {
            let key = ValueKey { series: series.clone(), quarter, variable: variable.into() };
            values.insert(key, parse_value(value));
        }
    }
    Ok(values)
}

/// A blank cell becomes NaN, so that the comparison says where it is.
fn parse_value(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_result_is_meant_unless_a_note_names_another() {
        let mut midlun = Midlun::new(Path::new("midlun"), Path::new("."), "a.mod");
        midlun.notes.push("note: `rplot` is skipped".to_owned());
        assert_eq!(midlun.command(Analysis::FirstOrder).number, 1);
        midlun.notes.push("note: a.mod:9:1: this is number 12 of 15".to_owned());
        midlun.notes.push("note: a.mod:9:1: a loop runs it, and this is pass 3 of 4".to_owned());
        let Command { number, pass, .. } = midlun.command(Analysis::FirstOrder);
        assert_eq!((number, pass), (12, 3));
    }
}
