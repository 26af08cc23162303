//! `midlun data`, and the sample that the other commands start from.

use std::path::Path;

use anyhow::{Error, Result, anyhow, ensure};
use clap::CommandFactory;
use clap::error::ErrorKind;
use midlun_data::{Column, Quarter};
use midlun_scenario::estimation::{Choices, Estimator, Method, Reach, Sample};
use midlun_scenario::{Engine, number};
use midlun_words::Phrase;

use crate::args::Arguments;
use crate::args::data::{Data, Input, Reading};
use crate::files;
use crate::streams::note;
use crate::table::{Cell, Table};

/// The most cells with text in place of a number that an error lists.
const LISTED: usize = 10;

/// A model, and a table for it.
pub(crate) struct Case {
    pub(crate) engine: Engine,
    pub(crate) estimator: Estimator,
    pub(crate) choices: Choices,
    table: midlun_data::Table,
    /// `None` for a simulation.
    file: Option<String>,
}

pub(crate) fn data(arguments: &Data) -> Result<String> {
    let Data { file, vars, reading, .. } = arguments;
    let table = match (&arguments.model, file) {
        (Some(model), _) => {
            observables(&Case::new(model, file.as_deref(), arguments.seed, reading)?, vars)?
        }
        (None, file) => {
            ensure!(reading.column.is_empty(), "--column needs --model");
            let file = file.as_deref().unwrap_or(Path::new("-"));
            series(&read(file, reading)?, vars, reading)
                .map_err(|it| it.context(files::name(file)))?
        }
    };
    table.render(arguments.format)
}

/// Reads `file`, and tells what was made of it.
pub(crate) fn read(file: &Path, reading: &Reading) -> Result<midlun_data::Table> {
    let bytes = files::bytes(file, midlun_data::MAX_FILE_MEGABYTES)?;
    let table = midlun_data::Table::read(&bytes, reading.decimal())
        .map_err(|it| hinted(&files::name(file), &it.0, false))?;
    table.notes().iter().for_each(note);
    Ok(table)
}

impl Case {
    pub(crate) fn of(input: &Input) -> Result<Self> {
        if input.data.is_none() && !input.simulate {
            let lack = "give the data with --data FILE, or use a simulated sample with --simulate";
            Arguments::command().error(ErrorKind::MissingRequiredArgument, lack).exit();
        }
        Self::new(&input.model, input.data.as_deref(), 1, &input.reading)
    }

    /// With no `file`, the table is simulated from `seed`.
    fn new(model: &str, file: Option<&Path>, seed: u32, reading: &Reading) -> Result<Self> {
        let engine = files::engine(model)?;
        let mut estimator = engine.definition().estimator()?;
        let table = match file {
            Some(file) => read(file, reading)?,
            None => {
                note(&Phrase::new("sample-simulated").card("model", &engine.menu().title));
                midlun_data::Table::from_csv(&estimator.simulate(seed)?)?
            }
        };
        Ok(Self {
            engine,
            estimator,
            choices: reading.choices(),
            table,
            file: file.map(files::name),
        })
    }

    /// The observable's own name, where `typed` is one that `run` takes. Its unit is told, since
    /// that may not be the variable's.
    pub(crate) fn series_name(&self, typed: &str, is_annual: bool) -> String {
        let Some(own) = self.engine.definition().observed_as(typed) else {
            return typed.to_owned();
        };
        let taken = Phrase::new("observed-as").text("typed", typed.trim()).text("name", &own.name);
        note(&taken.phrase("unit", own.unit(is_annual)));
        own.name.clone()
    }

    /// The places of these observables, or of all that are shown if none is named.
    pub(crate) fn places(&self, typed: &[String], is_annual: bool) -> Result<Vec<usize>> {
        let names = Vec::from_iter(typed.iter().map(|it| self.series_name(it, is_annual)));
        Ok(self.estimator.plan().places(&names)?)
    }

    /// The sample that the options ask for. Its notes are told.
    pub(crate) fn sample(&self, reach: Reach) -> Result<Sample> {
        let sample = self.sample_by(&self.choices, reach)?;
        sample.notes.iter().for_each(note);
        Ok(sample)
    }

    pub(crate) fn sample_by(&self, choices: &Choices, reach: Reach) -> Result<Sample> {
        // Saved estimates name their data, and the folder is nobody else's business.
        let name = self.file.as_deref().and_then(|file| file.rsplit(['/', '\\']).next());
        let sample = self.estimator.plan().sample(&self.table, name, choices, reach);
        sample.map_err(|it| {
            let can_lack = self.estimator.plan().method == Method::Filter;
            hinted(self.file.as_deref().unwrap_or("the simulated sample"), &it.phrase(), can_lack)
        })
    }
}

fn series(table: &midlun_data::Table, vars: &[String], reading: &Reading) -> Result<Table> {
    let columns: Vec<&Column> = match vars {
        [] => table.columns().iter().collect(),
        _ => vars.iter().map(|name| table.column(name.trim())).collect::<Result<_, _>>()?,
    };
    let (first, last) = table.span().into_inner();
    let span =
        reading.from.map_or(first, |it| it.max(first))..=reading.to.map_or(last, |it| it.min(last));
    ensure!(
        !span.is_empty(),
        "it runs from {first} to {last}, and has none of the quarters that were asked for"
    );
    let (mut printed, mut faults) = (dated(Quarter::all(&span)), Vec::new());
    for column in columns {
        let value = |quarter: Quarter| {
            column.value(quarter).map_err(|it| faults.push(it.to_string())).unwrap_or(None)
        };
        let values: Vec<Option<f64>> = Quarter::all(&span).map(value).collect();
        let largest = values.iter().flatten().fold(0.0, |largest, it| it.abs().max(largest));
        printed.add_with_gaps(&column.name, &values, number::decimals_for(largest) + 2);
    }
    let more = faults.len().checked_sub(LISTED + 1).map(|more| format!("and {} more", more + 1));
    let listed: Vec<String> = faults.into_iter().take(LISTED).chain(more).collect();
    ensure!(
        listed.is_empty(),
        "{}\nMend or empty each such cell, or leave it out with --vars, --from or --to.",
        listed.join("\n")
    );
    Ok(printed)
}

fn observables(case: &Case, vars: &[String]) -> Result<Table> {
    let (plan, sample) = (case.estimator.plan(), case.sample(Reach::Paper)?);
    let mut table = dated(Quarter::all(&(sample.from..=sample.to())));
    // What is printed can be read again, so none is hidden.
    for at in if vars.is_empty() {
        (0..plan.observables.len()).collect()
    } else {
        case.places(vars, false)?
    } {
        let observable = &plan.observables[at];
        let values: Vec<_> =
            sample.series(at).iter().map(|it| Some((*it)? * observable.scale(false))).collect();
        table.add_with_gaps(&observable.name, &values, 3);
    }
    Ok(table)
}

/// `quarter`, with a row for each.
pub(crate) fn dated(quarters: impl Iterator<Item = Quarter>) -> Table {
    Table {
        rows: quarters.map(|it| vec![Cell::Text(it.to_string())]).collect(),
        ..Table::new(&["quarter"])
    }
}

/// With the option that mends it, if there is one. Some models `can_lack` a series.
fn hinted(file: &str, fault: &Phrase, can_lack: bool) -> Error {
    let or = if can_lack { ", or go without it with --column NAME=" } else { "" };
    let hints = [
        ("data-which-mark", "Say which with --decimal point or --decimal comma".to_owned()),
        ("sample-lacks", format!("Name its column with --column NAME=COLUMN{or}")),
        ("sample-sparse", format!("Choose other quarters with --from and --to{or}")),
    ];
    let hint =
        hints.iter().find(|(id, _)| fault.mentions(id)).map(|(_, hint)| format!("\n{hint}."));
    anyhow!("{file}: {fault}{}", hint.unwrap_or_default())
}
