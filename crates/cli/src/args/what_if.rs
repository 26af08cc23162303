//! The options of `midlun whatif`.

use std::path::PathBuf;

use clap::Args;
use midlun_api::number_list::NumberList;
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, number};

use super::data::DecimalOption;
use super::scenario::{PolicyArguments, ShockArguments};
use super::{Format, ModelChanges, horizon};

#[derive(Args)]
#[command(
    mut_arg("floor", |it| it.help("The lowest that the rate may go, in per cent, such as 0.5")),
    mut_arg("attention", |it| it.help("From 0 to 1: of a change in the rate that is k quarters ahead, people have noticed A^k [default: 0]")),
    mut_arg("start", |it| it.help("The quarter in which every shock starts, counting --from as 1 [default: 1]")),
)]
pub(crate) struct WhatIfArguments {
    /// A model's id, or the path of a .mod file
    pub(crate) model: String,
    /// The first quarter that differs from the baseline, such as 2021Q2
    #[arg(long, value_name = "Q")]
    pub(crate) from: Quarter,
    /// The policy rate in each quarter from then on, in per cent. After them the model's rule takes over
    #[arg(long, value_name = "A,B,…", allow_hyphen_values = true, value_parser = rates)]
    pub(crate) rate: Option<NumberList>,
    /// The baseline: a CSV file or an Excel workbook of common variables, or - for standard input [default: Iceland's record]
    #[arg(long, value_name = "FILE")]
    pub(crate) data: Option<PathBuf>,
    /// The decimal mark, where the file's numbers leave it open
    #[arg(long, ignore_case = true, requires = "data")]
    pub(crate) decimal: Option<DecimalOption>,
    #[command(flatten)]
    pub(crate) shocks: ShockArguments,
    #[command(flatten)]
    pub(crate) policy: PolicyArguments,
    /// The inflation target, in per cent, from which the loss measures inflation [default: the baseline's, or 2.5]
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = number::parse)]
    pub(crate) target: Option<f64>,
    #[command(flatten)]
    pub(crate) changes: ModelChanges,
    /// How many quarters to report, at most 400 [default: to the end of the baseline]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = horizon)]
    pub(crate) horizon: Option<usize>,
    /// The variables to print [default: all that both the model and the baseline have]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(crate) vars: Vec<String>,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<Format>,
}

pub(super) fn rates(text: &str) -> Result<NumberList, Diagnostic> {
    NumberList::parse(text, DecimalMark::Point)
}
