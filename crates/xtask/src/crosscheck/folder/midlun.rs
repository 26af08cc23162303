//! Asks the command line for its figures.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::Kind;
use super::compare::{Figures, Place, Table};
use crate::timed;

pub(super) struct Midlun<'a> {
    program: &'a Path,
    folder: &'a Path,
    model: &'a str,
    /// Its remarks so far, each once.
    pub(super) notes: Vec<String>,
}

/// Why there are no figures.
pub(super) enum Silence {
    Refused(String),
    /// A crash, a hang or unreadable output, which no file excuses.
    Broke(String),
}

type Answer = Result<Figures, Silence>;

impl<'a> Midlun<'a> {
    pub(super) fn new(program: &'a Path, folder: &'a Path, model: &'a str) -> Self {
        Self { program, folder, model, notes: Vec::new() }
    }

    /// The steady state or the path. Responses must wait until Dynare has named the shocks.
    pub(super) fn answer(&mut self, kind: Kind) -> Result<Answer> {
        match kind {
            Kind::FirstOrder => self.ask("check", &[], steady_state),
            Kind::PerfectForesight => {
                self.ask("simulate", &[], |csv| by_quarter(csv, &Table::Path))
            }
        }
    }

    pub(super) fn with_responses(
        &mut self,
        mut figures: Figures,
        shocks: &BTreeSet<&str>,
    ) -> Result<Answer> {
        for &shock in shocks {
            let options = ["--shock", shock, "--vars", "all", "--horizon", "40"];
            let table = Table::Response { shock: shock.to_owned() };
            match self.ask("run", &options, |csv| by_quarter(csv, &table))? {
                Ok(responses) => figures.extend(responses),
                silence => return Ok(silence),
            }
        }
        Ok(Ok(figures))
    }

    /// Which of the file's commands it answered for, from 1.
    pub(super) fn number(&self) -> usize {
        let stated = self.notes.iter().find_map(|note| {
            note.split_once("this is number ")?.1.split_once(" of")?.0.parse().ok()
        });
        stated.unwrap_or(1)
    }

    fn ask(
        &mut self,
        task: &str,
        options: &[&str],
        read: impl Fn(&str) -> Result<Figures>,
    ) -> Result<Answer> {
        let broke = |how: String| Silence::Broke(format!("`midlun {task}` {how}"));
        let mut command = Command::new(self.program);
        command.args([task, self.model]).args(options).args(["--format", "csv"]);
        let Some(run) = timed::run(command.current_dir(self.folder))? else {
            return Ok(Err(broke(format!("took over {:?}", timed::LIMIT))));
        };
        for note in run.stderr.lines().filter(|line| line.starts_with("note: ")) {
            if !self.notes.iter().any(|known| known == note) {
                self.notes.push(note.to_owned());
            }
        }
        let error = run.stderr.lines().find(|line| line.starts_with("error: "));
        Ok(match (run.status.code(), error) {
            (Some(0), _) => {
                read(&run.stdout).map_err(|why| broke(format!("printed unreadable CSV: {why}")))
            }
            (Some(1), Some(error)) => Err(Silence::Refused(error.to_owned())),
            _ => {
                let said =
                    run.stderr.lines().find(|it| !it.is_empty() && !it.starts_with("note: "));
                Err(broke(format!("failed ({}): {}", run.status, said.unwrap_or_default())))
            }
        })
    }
}

fn steady_state(csv: &str) -> Result<Figures> {
    let mut figures = Figures::new();
    for row in csv::Reader::from_reader(csv.as_bytes()).records() {
        if let ["steady-state", variable, value, ..] = Vec::from_iter(&row?)[..] {
            let place = Place { table: Table::SteadyState, quarter: 0, variable: variable.into() };
            figures.insert(place, figure(value));
        }
    }
    Ok(figures)
}

fn by_quarter(csv: &str, table: &Table) -> Result<Figures> {
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let names = reader.headers()?.clone();
    let mut figures = Figures::new();
    for row in reader.records() {
        let row = row?;
        let quarter = row.get(0).context("a row is empty")?.parse()?;
        for (variable, value) in names.iter().zip(&row).skip(1) {
            let place = Place { table: table.clone(), quarter, variable: variable.into() };
            figures.insert(place, figure(value));
        }
    }
    Ok(figures)
}

/// A blank becomes NaN, so that the comparison says where it is.
fn figure(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_result_is_meant_unless_a_note_names_another() {
        let mut midlun = Midlun::new(Path::new("midlun"), Path::new("."), "a.mod");
        midlun.notes.push("note: `rplot` is skipped".to_owned());
        assert_eq!(midlun.number(), 1);
        midlun.notes.push("note: a.mod:9:1: this is number 12 of 15".to_owned());
        assert_eq!(midlun.number(), 12);
    }
}
