//! The commands and their options.

pub(crate) mod data;
mod examples;
pub(crate) mod play;
mod scenario;
pub(crate) mod what_if;

use std::io;
use std::io::IsTerminal;
use std::path::PathBuf;

use anyhow::Context;
use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use examples::examples;
use midlun_api::{Diagnostic, Scenario, number};
use midlun_engine::MAX_SAMPLE;
pub(crate) use scenario::ScenarioArguments;
use scenario::{PolicyArguments, ShockArguments};

/// Shows how a shock travels through a small open economy, in the models that central banks publish.
#[derive(Parser)]
#[command(name = "midlun", version, after_help = examples![
    "list",
    "run qmm --shock monetary",
    "channels qmm --shock monetary --var inflation",
    "help run",
])]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
    /// Set a .mod file's MATLAB steady state aside, and search from its `initval`
    #[arg(long, global = true, hide_short_help = true)]
    pub(crate) from_guesses: bool,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// List the models, or one model's shocks, variables, parameters and channels
    #[command(after_help = examples!["list", "list qmm", "list model.mod --format json"])]
    List {
        /// A model's id, or the path of a .mod file
        model: Option<String>,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<TableFormat>,
    },
    /// Apply shocks, and print how far each variable moves from its baseline
    #[command(after_help = examples![
        "run qmm --shock monetary",
        "run dynimo --shock fiscal=2 --start 5 --announced --vars output,inflation",
        "run qmm --shock exchange-rate=-1 --policy commitment --weight inflation=2",
        "run qmm --shock world-demand=-1 --path monetary=0,0,0,0 --attention 0.5",
        "run model.mod --shock e_v --format svg > response.svg",
        "run --scenario scenario.json",
    ])]
    Run {
        #[command(flatten)]
        scenario: ScenarioArguments,
        /// The variables to print, or `all` [default: the common variables]
        #[arg(long, value_name = "A,B", value_delimiter = ',')]
        vars: Vec<String>,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<Format>,
    },
    /// Apply shocks, and split one variable's response into the parts that came through each channel
    #[command(after_help = examples![
        "channels qmm --shock monetary --var inflation",
        "channels soe --shock monetary --format svg > channels.svg",
    ])]
    Channels {
        #[command(flatten)]
        scenario: ScenarioArguments,
        /// The variable to split
        #[arg(long, value_name = "NAME", default_value = "output")]
        var: String,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<Format>,
    },
    /// Set the policy rate on real dates, and print what each variable would have been beside what it was
    #[command(name = "whatif", after_help = examples![
        "whatif qmm --from 2021Q2 --rate 1.75,2.5,3.5,5",
        "whatif dynimo --from 2021Q1 --policy commitment --floor 0.75 --target 2.5",
        "whatif qmm --from 2027Q1 --rate 7.5,7.5 --data forecast.csv --format svg > decision.svg",
    ])]
    WhatIf(what_if::WhatIfArguments),
    /// Be the governor: set the rate in each quarter of an episode, and print the economy and the score
    #[command(after_help = examples![
        "play pandemic-2020 --rates 4,3,2,1,0.5,0.5,0.5,1",
        "play inflation-2021 --player best",
        "play random --seed 7 --difficulty hard --player rule",
    ])]
    Play(play::PlayArguments),
    /// Make the table of Iceland's record from the Central Bank of Iceland's QMM database
    #[command(after_help = examples!["record qmm-database.xlsx > iceland.csv"])]
    Record {
        /// The Bank's workbook
        workbook: PathBuf,
    },
    /// Print a model's steady state, its roots, whether it has one stable solution, and its published figures
    #[command(after_help = examples!["check model.mod", "check qmm --set rs_inflation=2"])]
    Check {
        /// A model's id, or the path of a .mod file
        model: String,
        /// Give a parameter another value; may be repeated
        #[arg(long, value_name = "PARAMETER=VALUE", value_parser = setting)]
        set: Vec<(String, f64)>,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<TableFormat>,
    },
    /// Apply the same shocks to several models, and print each variable's largest move and its quarter
    #[command(after_help = examples![
        "compare --shock monetary",
        "compare qmm dynimo --shock fiscal --vars output",
    ])]
    Compare {
        /// Ids, or paths of .mod files [default: every model that has the shocks and is not a variant]
        models: Vec<String>,
        #[command(flatten)]
        shocks: ShockArguments,
        #[command(flatten)]
        policy: PolicyArguments,
        /// How many quarters to search, at most 400 [default: 40]
        #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = horizon)]
        horizon: Option<usize>,
        /// The variables to compare
        #[arg(
            long,
            value_name = "A,B",
            value_delimiter = ',',
            default_value = "output,inflation,policy_rate,exchange_rate"
        )]
        vars: Vec<String>,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<TableFormat>,
    },
    /// Solve the perfect-foresight run that a .mod file asks for, and print each variable's level
    #[command(after_help = examples![
        "simulate foresight.mod",
        "simulate foresight.mod --horizon 12 --vars all",
    ])]
    Simulate(Simulate),
    /// Print each variable's mean, standard deviation and autocorrelation under the model's random shocks
    #[command(after_help = examples![
        "moments soe",
        "moments dynimo --estimates shipped --vars inflation,policy_rate",
    ])]
    Moments {
        #[command(flatten)]
        study: StatisticsArguments,
    },
    /// Print the per cent of each variable's variance that each group of shocks accounts for
    #[command(after_help = examples![
        "variance soe --vars inflation",
        "variance bsvar --horizon 16",
    ])]
    Variance {
        #[command(flatten)]
        study: StatisticsArguments,
        /// Share the error in a forecast this many quarters ahead, at most 400 [default: the unconditional variance]
        #[arg(long, value_name = "H", allow_hyphen_values = true, value_parser = horizon)]
        horizon: Option<usize>,
        /// Print the mean of the shares at every horizon up to that one
        #[arg(long, requires = "horizon")]
        average: bool,
    },
    /// Simulate the model under its random shocks
    #[command(after_help = examples![
        "sample soe --quarters 100 --seed 7",
        "sample moses --quarters 20 --vars inflation --fan",
    ])]
    Sample {
        #[command(flatten)]
        study: StatisticsArguments,
        /// How many quarters to simulate, at most 100000
        #[arg(long, alias = "horizon", value_name = "N", default_value_t = 200, allow_hyphen_values = true, value_parser = |text: &str| number::parse_count(text, "the-sample", 1..=MAX_SAMPLE))]
        quarters: usize,
        /// The same seed gives the same draws
        #[arg(long, value_name = "S", default_value_t = 1, allow_hyphen_values = true, value_parser = number::parse_seed)]
        seed: u32,
        /// Add the range that nine in ten simulations are in, for up to 400 quarters
        #[arg(long)]
        fan: bool,
    },
    /// Apply shocks, and print the economy's path across a diagram's curves, and how those shift
    #[command(after_help = examples![
        "curves moses --shock monetary --horizon 12",
        "curves textbook --diagram is-pc-mr --shock prices --set best=1",
    ])]
    Curves {
        #[command(flatten)]
        scenario: ScenarioArguments,
        /// One of the diagrams in the model's card [default: its first]
        #[arg(long, value_name = "NAME")]
        diagram: Option<String>,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<TableFormat>,
    },
    /// Read a CSV file or an Excel workbook, and print its quarterly series, or a model's observables
    #[command(after_help = examples![
        "data iceland.csv",
        "data iceland.csv --model soe --from 2000Q1",
        "data --model soe --simulate > simulated.csv",
    ])]
    Data(data::Data),
    /// Estimate a model's parameters from data, and print their posteriors
    #[command(after_help = examples![
        "estimate soe --data iceland.csv --out estimates.json",
        "estimate bsvar --simulate --draws 1000 --prior tightness=0.2",
    ])]
    Estimate(data::Estimate),
    /// Split each observed series into the parts that each group of shocks brought about
    #[command(after_help = examples![
        "history bsvar",
        "history soe --data iceland.csv --vars pi --annual",
    ])]
    History(data::History),
    /// Forecast each observed series, with the uncertainty of the shocks and of the parameters
    #[command(after_help = examples![
        "forecast soe --data iceland.csv --horizon 8",
        "forecast bsvar --simulate --given policy_rate=6,5.5,5 --vars inflation --annual",
    ])]
    Forecast(data::Forecast),
    /// Forecast from each of the sample's last quarters, and print the errors of the model and its rivals
    #[command(after_help = examples![
        "evaluate soe --data iceland.csv",
        "evaluate soe --simulate --estimates shipped --vars pi",
    ])]
    Evaluate(data::Evaluate),
    /// Estimate by least squares the coefficients that a model's paper does not give
    #[command(after_help = examples!["fit moses --data sweden.csv"])]
    Fit {
        /// A model's id, or the path of a .mod file
        model: String,
        /// A CSV file or an Excel workbook
        #[arg(long, value_name = "FILE")]
        data: PathBuf,
        /// [default: a table on a terminal, CSV in a pipe]
        #[arg(long, ignore_case = true)]
        format: Option<TableFormat>,
    },
    /// Print a .mod file that gives the same scenario in Dynare
    #[command(after_help = examples!["export qmm --shock monetary > monetary.mod"])]
    Export {
        #[command(flatten)]
        scenario: ScenarioArguments,
    },
    /// Check explainers and lessons against the models, and print their text with its numbers
    #[command(after_help = examples!["proof guide.toml"])]
    Proof {
        /// The explainers' and the lessons' .toml files
        #[arg(required = true)]
        files: Vec<PathBuf>,
        /// A folder of your own models, which are added to the built-in ones
        #[arg(long, value_name = "DIR")]
        models: Option<PathBuf>,
        /// Print in the language of this file, such as words/is.ftl [default: English]
        #[arg(long, value_name = "FILE")]
        words: Option<PathBuf>,
        /// Your own baseline, if the explainers have what-ifs on it
        #[arg(long, value_name = "FILE")]
        data: Option<PathBuf>,
        /// The student's seed, for which a lesson's sizes and answers are printed
        #[arg(long, value_name = "S", default_value_t = 1, allow_hyphen_values = true, value_parser = number::parse_seed)]
        seed: u32,
    },
    /// Check a built site, add your own models and explainers to it, and write its midlun.html
    #[command(after_help = examples!["pack dist", "pack dist --data iceland.csv"])]
    Pack {
        /// The site's folder, which has index.html
        site: PathBuf,
        /// A folder with a folder for each model, and perhaps explainers/, lessons/, site/, brand.css and decision.toml
        #[arg(long, value_name = "DIR")]
        models: Option<PathBuf>,
        /// Offer only the models and the explainers in DIR
        #[arg(long, requires = "models")]
        alone: bool,
        /// A CSV file or an Excel workbook, which anyone can then read: a baseline for What if, or data for the Data screen; may be repeated
        #[arg(long, value_name = "FILE")]
        data: Vec<PathBuf>,
    },
    /// Print a script with which a shell completes these commands and their options
    #[command(after_help = examples![
        "completions bash > ~/.local/share/bash-completion/completions/midlun",
        "completions zsh > ~/.zfunc/_midlun",
        "completions fish > ~/.config/fish/completions/midlun.fish",
    ])]
    Completions {
        /// The shell that is to read it
        #[arg(ignore_case = true)]
        shell: Shell,
    },
}

#[derive(Args)]
pub(crate) struct Simulate {
    /// The path of a .mod file
    pub(crate) file: String,
    /// The variables to print, or `all` [default: the endogenous variables]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(crate) vars: Vec<String>,
    /// How many quarters to print [default: all that the file solves]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = |text: &str| number::parse_count(text, "the-horizon", 1..=MAX_SAMPLE))]
    pub(crate) horizon: Option<usize>,
    /// Give a parameter another value; may be repeated
    #[arg(long, value_name = "PARAMETER=VALUE", value_parser = setting)]
    pub(crate) set: Vec<(String, f64)>,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<TableFormat>,
}

#[derive(Args)]
pub(crate) struct StatisticsArguments {
    /// A model's id, or the path of a .mod file
    pub(crate) model: String,
    /// The variables to print [default: those that the card names, and the model's own]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    pub(crate) vars: Vec<String>,
    #[command(flatten)]
    pub(crate) changes: ModelChanges,
    /// [default: a table on a terminal, CSV in a pipe]
    #[arg(long, ignore_case = true)]
    pub(crate) format: Option<TableFormat>,
}

#[derive(Args)]
pub(crate) struct ModelChanges {
    /// Take the parameters from saved estimates, or from those that come with the model if FILE is `shipped`
    #[arg(long, value_name = "FILE")]
    pub(crate) estimates: Option<PathBuf>,
    /// Give a parameter another value; may be repeated
    #[arg(long, value_name = "PARAMETER=VALUE", value_parser = setting)]
    pub(crate) set: Vec<(String, f64)>,
    /// Switch a channel off; may be repeated, or list several with commas
    #[arg(long, value_name = "CHANNEL", value_delimiter = ',')]
    pub(crate) off: Vec<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Format {
    Table,
    Csv,
    Json,
    Svg,
}

impl Format {
    /// The same format for a table, or `None` for SVG.
    pub(crate) fn of_table(self) -> Option<TableFormat> {
        match self {
            Self::Table => Some(TableFormat::Table),
            Self::Csv => Some(TableFormat::Csv),
            Self::Json => Some(TableFormat::Json),
            Self::Svg => None,
        }
    }
}

impl Default for Format {
    fn default() -> Self {
        if TableFormat::default() == TableFormat::Table { Self::Table } else { Self::Csv }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum TableFormat {
    Table,
    Csv,
    Json,
}

impl Default for TableFormat {
    fn default() -> Self {
        if io::stdout().is_terminal() { Self::Table } else { Self::Csv }
    }
}

fn horizon(text: &str) -> Result<usize, Diagnostic> {
    Scenario::parse_quarters(text, "the horizon")
}

fn shock(text: &str) -> Result<(String, Option<f64>), Diagnostic> {
    match text.split_once('=') {
        Some((name, size)) => Ok((name.to_owned(), Some(number::parse(size)?))),
        None => Ok((text.to_owned(), None)),
    }
}

fn setting(text: &str) -> anyhow::Result<(String, f64)> {
    let (name, value) = shock(text)?;
    Ok((name, value.context("write it as PARAMETER=VALUE")?))
}
