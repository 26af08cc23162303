//! The options of `midlun play`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use midlun_api::game::Difficulty;
use midlun_api::number;
use midlun_api::number_list::NumberList;

use super::TableFormat;
use super::what_if::rates;

#[derive(Args)]
pub(crate) struct PlayArguments {
    /// boom-2004, pandemic-2020, inflation-2021, random, or the path of an episode's .toml file
    pub(crate) episode: String,
    /// The rate that you set in each quarter, in per cent
    #[arg(long, value_name = "A,B,…", allow_hyphen_values = true, value_parser = rates, required_unless_present = "player")]
    pub(crate) rates: Option<NumberList>,
    /// Who plays in your place
    #[arg(long, ignore_case = true, conflicts_with = "rates")]
    pub(crate) player: Option<Player>,
    /// Which game of a random episode to play [default: 1]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = number::parse_seed)]
    pub(crate) seed: Option<u32>,
    /// How large a random episode's shocks are: easy, normal or hard [default: normal]
    #[arg(long, value_name = "GRADE")]
    pub(crate) difficulty: Option<Difficulty>,
    /// A folder with your own models, as for `pack`
    #[arg(long, value_name = "DIR")]
    pub(crate) models: Option<PathBuf>,
    /// The baseline of an episode that says `baseline = "site"`: a CSV file or an Excel workbook
    #[arg(long, value_name = "FILE")]
    pub(crate) data: Option<PathBuf>,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<TableFormat>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Player {
    /// The rates of the episode's baseline
    Bank,
    /// The model's rule, which is the adviser's suggestion
    Rule,
    /// The least loss, with hindsight
    Best,
}
