//! The options that describe a scenario: its shocks, and what the bank does about them.

use std::path::PathBuf;

use anyhow::Context;
use clap::Args;
use midlun_api::{Regime, Scenario, Shock, Timing, number};

use super::{ModelChanges, horizon, shock};

#[derive(Args)]
pub(crate) struct ScenarioArguments {
    /// A model's id, or the path of a .mod file
    #[arg(required_unless_present = "scenario")]
    pub(crate) model: Option<String>,
    #[command(flatten)]
    pub(crate) shocks: ShockArguments,
    /// Read the scenario from a JSON file, or from standard input if FILE is -
    #[arg(long, value_name = "FILE", conflicts_with_all = ["shock", "path", "quarters", "start", "announced", "surprise"])]
    pub(crate) scenario: Option<PathBuf>,
    /// How many quarters to report, at most 400 [default: 40]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = horizon)]
    pub(crate) horizon: Option<usize>,
    /// How many quarters to solve, at most 1000 [default: 80 more than needed, and at least 120]
    #[arg(long, value_name = "N")]
    pub(crate) solve_horizon: Option<usize>,
    #[command(flatten)]
    pub(crate) changes: ModelChanges,
    #[command(flatten)]
    pub(crate) policy: PolicyArguments,
}

#[derive(Args)]
pub(crate) struct ShockArguments {
    /// A shock, and its size if not the default; may be repeated
    #[arg(long, value_name = "NAME[=SIZE]", value_parser = shock)]
    shock: Vec<(String, Option<f64>)>,
    /// A held shock with a size for each quarter, zeros included; may be repeated
    #[arg(long, value_name = "NAME=A,B,…", value_parser = path)]
    path: Vec<(String, Vec<f64>)>,
    /// How long every shock lasts that has no path [default: each shock's own]
    #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = |text: &str| Scenario::parse_quarters(text, "the length"))]
    quarters: Option<usize>,
    /// The quarter in which every shock starts [default: 1]
    #[arg(long, value_name = "Q", allow_hyphen_values = true, value_parser = |text: &str| Scenario::parse_quarters(text, "the start"))]
    start: Option<usize>,
    /// Everyone knows of the shocks from quarter 1
    #[arg(long, conflicts_with = "surprise")]
    announced: bool,
    /// Each quarter of the shocks comes as news
    #[arg(long)]
    surprise: bool,
}

#[derive(Args)]
pub(crate) struct PolicyArguments {
    /// Who sets the rate: the model's `rule`, or a bank that minimises the loss, under `commitment` or `discretion`, or one that keeps a `peg` [default: rule]
    #[arg(long, value_name = "REGIME")]
    policy: Option<Regime>,
    /// A weight in the loss, on a variable or on `rate-change`; may be repeated [default: inflation=1, output_gap=1, rate-change=0.5]
    #[arg(long, value_name = "NAME=W", value_parser = weight)]
    weight: Vec<(String, f64)>,
    /// The lowest that the rate may go, as a difference from its baseline, such as -3
    #[arg(long, value_name = "X", allow_hyphen_values = true, value_parser = number::parse)]
    floor: Option<f64>,
    /// From 0 to 1: of a departure from the rule that is k quarters ahead, people have noticed A^k [default: 1]
    #[arg(long, value_name = "A", allow_hyphen_values = true, value_parser = number::parse)]
    attention: Option<f64>,
}

impl ShockArguments {
    pub(crate) fn shocks(&self) -> Vec<Shock> {
        let (start, quarters, timing) = (self.start.unwrap_or(1), self.quarters, self.timing());
        let shock = |(name, size): &(String, Option<f64>)| Shock {
            size: *size,
            start,
            quarters,
            timing,
            ..Shock::named(name)
        };
        let path = |(name, path): &(String, Vec<f64>)| Shock {
            start,
            timing,
            ..Shock::along(name, path.clone())
        };
        // A shock that is named with no size takes its path, and not its default size as well.
        let is_sized = |(name, size): &&(String, Option<f64>)| {
            size.is_some() || !self.path.iter().any(|(other, _)| other.eq_ignore_ascii_case(name))
        };
        self.shock.iter().filter(is_sized).map(shock).chain(self.path.iter().map(path)).collect()
    }

    fn timing(&self) -> Timing {
        match (self.announced, self.surprise) {
            (true, _) => Timing::Announced,
            (_, true) => Timing::Surprise,
            _ => Timing::Known,
        }
    }
}

impl PolicyArguments {
    /// Puts whatever was given in place of what `scenario` has.
    pub(crate) fn apply(&self, scenario: &mut Scenario) {
        scenario.policy.regime = self.policy.unwrap_or(scenario.policy.regime);
        scenario.policy.floor = self.floor.or(scenario.policy.floor);
        scenario.attention = self.attention.unwrap_or(scenario.attention);
        for (typed, weight) in &self.weight {
            scenario.policy.weights.retain(|name, _| !name.eq_ignore_ascii_case(typed));
            scenario.policy.weights.insert(typed.clone(), *weight);
        }
    }
}

fn path(text: &str) -> anyhow::Result<(String, Vec<f64>)> {
    let (name, sizes) = text.split_once('=').context("write it as NAME=A,B,…")?;
    Ok((name.to_owned(), Shock::parse_path(sizes)?))
}

fn weight(text: &str) -> anyhow::Result<(String, f64)> {
    let (name, value) = shock(text)?;
    Ok((name, value.context("write it as NAME=WEIGHT")?))
}
