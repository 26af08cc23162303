//! The options of the commands that read data.

use std::path::PathBuf;

use anyhow::Context;
use clap::{Args, ValueEnum};
use midlun_api::estimation::{
    DEFAULT_AHEAD, DEFAULT_DRAWS, DRAWS, MAX_AHEAD, SampleOptions, SeriesForm,
};
use midlun_api::number_list::NumberList;
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, number};

use super::{Format, TableFormat};

#[derive(Args)]
pub(crate) struct Data {
    /// A CSV file or an Excel workbook, or - for standard input
    #[arg(required_unless_present = "simulate")]
    pub(crate) file: Option<PathBuf>,
    /// Print this model's observables, in per cent, as its card makes them
    #[arg(long)]
    pub(crate) model: Option<String>,
    /// In place of a file, simulate a sample from the model
    #[arg(long, requires = "model", conflicts_with = "file")]
    pub(crate) simulate: bool,
    /// Of the simulation
    #[arg(long, value_name = "S", default_value_t = 1, allow_hyphen_values = true, value_parser = number::parse_seed)]
    pub(crate) seed: u32,
    /// The series to print [default: all]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(crate) vars: Vec<String>,
    #[command(flatten)]
    pub(crate) reading: ReadOptions,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<TableFormat>,
}

#[derive(Args)]
pub(crate) struct Estimate {
    #[command(flatten)]
    pub(crate) input: DataInput,
    /// The draws to keep in each of the four chains, after a warm-up half as long
    #[arg(long, value_name = "N", default_value_t = DEFAULT_DRAWS, allow_hyphen_values = true, value_parser = draws)]
    pub(crate) draws: usize,
    /// The same seed gives the same draws
    #[arg(long, value_name = "S", default_value_t = 1, allow_hyphen_values = true, value_parser = number::parse_seed)]
    pub(crate) seed: u32,
    /// Change a prior: a parameter's centre and spread, or one of a VAR's weights; may be repeated
    #[arg(long, value_name = "NAME=CENTRE,SPREAD", value_parser = numbers)]
    pub(crate) prior: Vec<(String, Vec<f64>)>,
    /// Save the estimates, for --estimates and for the Data screen
    #[arg(long, value_name = "FILE")]
    pub(crate) out: Option<PathBuf>,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<TableFormat>,
}

#[derive(Args)]
pub(crate) struct History {
    #[command(flatten)]
    pub(crate) options: ReportOptions,
    /// Print the smoothed shocks themselves, in standard deviations
    #[arg(long, conflicts_with_all = ["vars", "annual"])]
    pub(crate) shocks: bool,
}

#[derive(Args)]
pub(crate) struct Forecast {
    #[command(flatten)]
    pub(crate) options: ReportOptions,
    /// How many quarters to forecast, at most 40
    #[arg(long, alias = "quarters", value_name = "N", default_value_t = DEFAULT_AHEAD, allow_hyphen_values = true, value_parser = |text: &str| number::parse_count(text, "the-horizon", 1..=MAX_AHEAD))]
    pub(crate) horizon: usize,
    /// The last quarter that the forecast knows [default: the sample's]
    #[arg(long, value_name = "Q")]
    pub(crate) origin: Option<Quarter>,
    /// Put a series on a path, whose last value then holds. With no path it follows the data; so does all that is `foreign`
    #[arg(long, value_name = "NAME[=A,B,…]", value_parser = path)]
    pub(crate) given: Vec<(String, Vec<f64>)>,
    /// Simulate within the sample, knowing only its start, its dummies and what the model does not explain
    #[arg(long, conflicts_with = "horizon")]
    pub(crate) in_sample: bool,
}

#[derive(Args)]
pub(crate) struct Evaluate {
    #[command(flatten)]
    pub(crate) options: ReportOptions,
    /// In each round, forecast from a chain of this many draws [default: from the top of the posterior]
    #[arg(long, value_name = "N", conflicts_with = "estimates", allow_hyphen_values = true, value_parser = draws)]
    pub(crate) draws: Option<usize>,
    /// Of those chains
    #[arg(long, value_name = "S", default_value_t = 1, allow_hyphen_values = true, value_parser = number::parse_seed)]
    pub(crate) seed: u32,
    /// Adjust and smooth the series anew in each round, so that no later quarter shows through
    #[arg(long)]
    pub(crate) real_time: bool,
}

#[derive(Args)]
pub(crate) struct ReportOptions {
    #[command(flatten)]
    pub(crate) input: DataInput,
    /// Saved estimates, or `shipped` for those that come with the model [default: shipped; `evaluate` estimates anew in each round]
    #[arg(long, value_name = "FILE")]
    pub(crate) estimates: Option<PathBuf>,
    /// The observables to print [default: all]
    #[arg(long, alias = "var", value_name = "A,B", value_delimiter = ',')]
    pub(crate) vars: Vec<String>,
    /// Print rates per year, and not per quarter
    #[arg(long)]
    pub(crate) annual: bool,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<Format>,
}

#[derive(Args)]
pub(crate) struct DataInput {
    /// A model's id, or the path of a .mod file
    pub(crate) model: String,
    /// A CSV file or an Excel workbook, or - for standard input
    #[arg(long, value_name = "FILE")]
    pub(crate) data: Option<PathBuf>,
    /// In place of a file, use a sample that is simulated from the model
    #[arg(long, conflicts_with = "data")]
    pub(crate) simulate: bool,
    #[command(flatten)]
    pub(crate) reading: ReadOptions,
}

#[derive(Args, Default)]
pub(crate) struct ReadOptions {
    /// The first quarter, such as 1992Q1
    #[arg(long, value_name = "Q")]
    pub(crate) from: Option<Quarter>,
    /// The last quarter
    #[arg(long, value_name = "Q")]
    pub(crate) to: Option<Quarter>,
    /// The file's column for a series that the model needs, or nothing after = to go without it; may be repeated
    #[arg(long, value_name = "NAME=COLUMN", value_parser = column)]
    pub(crate) column: Vec<(String, String)>,
    /// What the file's columns hold [default: what their names and numbers suggest]
    #[arg(long, ignore_case = true)]
    pub(crate) holds: Option<FormOption>,
    /// The decimal mark, where the file's numbers leave it open
    #[arg(long, ignore_case = true)]
    pub(crate) decimal: Option<DecimalOption>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum DecimalOption {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum FormOption {
    Raw,
    Observables,
}

impl ReadOptions {
    pub(crate) fn options(&self) -> SampleOptions {
        SampleOptions {
            columns: self.column.iter().cloned().collect(),
            from: self.from,
            to: self.to,
            form: self.holds.map(|form| match form {
                FormOption::Raw => SeriesForm::Raw,
                FormOption::Observables => SeriesForm::Observables,
            }),
        }
    }

    pub(crate) fn decimal(&self) -> Option<DecimalMark> {
        self.decimal.map(|mark| match mark {
            DecimalOption::Point => DecimalMark::Point,
            DecimalOption::Comma => DecimalMark::Comma,
        })
    }
}

fn draws(text: &str) -> Result<usize, Diagnostic> {
    number::parse_count(text, "the-draws", DRAWS)
}

fn numbers(text: &str) -> Result<(String, Vec<f64>), Diagnostic> {
    match text.split_once('=') {
        Some((name, all)) => Ok((
            name.trim().to_owned(),
            all.split(',').map(number::parse).collect::<Result<_, _>>()?,
        )),
        None => Ok((text.trim().to_owned(), Vec::new())),
    }
}

fn path(text: &str) -> Result<(String, Vec<f64>), Diagnostic> {
    match text.split_once('=') {
        Some((name, all)) => {
            Ok((name.trim().to_owned(), NumberList::parse(all, DecimalMark::Point)?.values))
        }
        None => Ok((text.trim().to_owned(), Vec::new())),
    }
}

fn column(text: &str) -> anyhow::Result<(String, String)> {
    let (name, column) = text.split_once('=').context("write it as NAME=COLUMN")?;
    Ok((name.trim().to_owned(), column.trim().to_owned()))
}
