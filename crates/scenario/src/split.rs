//! A response, split into the parts that came through each channel. docs/channels.md explains it.

use midlun_solve::{Accuracy, PathError, Paths};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::definition::Definition;
use crate::economy::Measure;
use crate::engine::{Engine, Run};
use crate::error::{Error, Result};
use crate::news::{self, Stage};
use crate::outcome::{FLAT, Series};
use crate::workings::Workings;

/// The part that crosses no channel's link.
pub const DIRECT: &str = "direct";
/// A part this small, next to the whole, may be only the end of the run making itself felt.
const UNSEEN: f64 = 1e-4;
/// The columns that stand beside the channels.
pub const RESERVED: [&str; 4] = ["quarter", DIRECT, "remainder", "total"];

/// In every quarter, the parts and the remainder add up to the total.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    pub total: Series,
    /// [`DIRECT`] first, and then each channel. Together they are the linearised model's response.
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub name: String,
    /// From quarter 1, in the total's unit. Always finite.
    pub values: Vec<f64>,
}

impl Split {
    pub fn part(&self, name: &str) -> Option<&Part> {
        self.parts.iter().find(|part| part.name == name)
    }

    /// The parts that are not zero throughout, or as good as zero next to the others.
    pub fn acting(&self) -> impl Iterator<Item = &Part> {
        let [low, high] = self.extent();
        let least = FLAT.max(UNSEEN * (high - low));
        self.parts.iter().filter(move |part| part.values.iter().any(|value| value.abs() > least))
    }

    /// How far below zero and above it the parts reach when they are stacked, or the total does.
    pub fn extent(&self) -> [f64; 2] {
        let reach = |side: fn(f64, f64) -> f64| {
            let stack = |at: usize| self.parts.iter().map(|part| side(part.values[at], 0.0)).sum();
            let stacks = (0..self.total.values.len()).map(stack);
            stacks.chain(self.total.values.iter().copied()).fold(0.0, side)
        };
        [reach(f64::min), reach(f64::max)]
    }

    /// What the model's curvature adds to the parts, from quarter 1.
    pub fn remainder(&self) -> Vec<f64> {
        let linear = |at: usize| self.parts.iter().map(|part| part.values[at]).sum::<f64>();
        self.total.values.iter().enumerate().map(|(at, total)| total - linear(at)).collect()
    }
}

/// The linearised model's paths, and each channel's share of them.
struct Shares {
    linear: Paths,
    channels: Vec<Paths>,
    /// Whether they would move with the solving horizon.
    feels_the_end: bool,
}

impl Definition {
    /// Which of the card's splits serves `variable`, or why none does.
    pub(crate) fn split_serving(&self, variable: &str) -> Result<usize> {
        self.require_channels()?;
        let at = self.menu.variable_at(variable)?;
        let name = &self.menu.variables[at].name;
        self.wiring.serving[at]
            .ok_or_else(|| Phrase::new("unserved-split").text("variable", name).into())
    }

    /// Fails with the reason if `variable` cannot be split by channel.
    pub fn require_split(&self, variable: &str) -> Result<()> {
        self.split_serving(variable).map(drop)
    }
}

impl Engine {
    /// Splits each of `variables` in a run of this engine's. The outer result is the model's, and
    /// an inner one fails if that variable cannot be split.
    pub fn split(&mut self, run: &Run, variables: &[String]) -> Result<Vec<Result<Split>>> {
        let explain =
            |error: PathError| run.economy.definition.unsolved(error, &run.scenario, &run.events);
        let (full, own) =
            self.workings(&run.economy, &run.scenario, &run.events, run.solve_horizon)?;
        let definition = self.definition();
        let mut solved: Vec<Option<Shares>> =
            definition.wiring.splits.iter().map(|_| None).collect();
        let mut splits = Vec::new();
        for variable in variables {
            splits.push(match definition.split_serving(variable) {
                Err(refusal) => Err(refusal),
                Ok(plan) => {
                    own.splitter(plan).map_err(|error| {
                        Phrase::new("with-links-cut").phrase("cause", explain(error).phrase())
                    })?;
                    let shares = match &mut solved[plan] {
                        Some(shares) => shares,
                        unsolved => unsolved
                            .insert(shares(run, full.as_deref(), &own, plan).map_err(explain)?),
                    };
                    read(run, &own, plan, shares, variable)
                }
            });
        }
        Ok(splits)
    }
}

/// Plays the scenario on the linearised model, and splits the revision at each date of news.
fn shares(
    run: &Run,
    full: Option<&Workings>,
    own: &Workings,
    plan: usize,
) -> std::result::Result<Shares, PathError> {
    let (splitter, economy) = (own.splitter(plan)?, own.linear_economy());
    let mut before = Stage { economy, solver: &own.solver, full: None }.baseline(&run.events);
    let count = economy.definition.wiring.splits[plan].channels.len();
    let mut channels = vec![before.clone(); count];
    let dates = news::dates(&run.events);
    let linear = if economy.definition.is_first_order() && dates.len() == 1 {
        // The run is linear already, and has only the one revision.
        dates.iter().for_each(|date| splitter.credit(&before, &run.paths, date - 1, &mut channels));
        run.paths.clone()
    } else {
        let stage =
            Stage { economy, solver: own.linear_solver(), full: full.map(Workings::linear_solver) };
        news::play(stage, &run.events, Accuracy::Linear, &mut |revision| {
            splitter.credit(&before, revision.paths, revision.date - 1, &mut channels);
            before.clone_from(revision.paths);
        })?
    };
    let last = run.events.iter().map(|event| event.last).max().unwrap_or(0);
    // A nonlinear path ends at the baseline itself, so its parts rightly do too.
    let feels_the_end = economy.definition.is_first_order()
        && splitter.feels_the_end(&channels, &economy.model, last);
    Ok(Shares { linear, channels, feels_the_end })
}

fn read(run: &Run, own: &Workings, plan: usize, shares: &Shares, variable: &str) -> Result<Split> {
    let (economy, total) = (own.linear_economy(), run.series(variable)?);
    let menu = &economy.definition.menu;
    let measure: &Measure = &economy.measures[menu.variable_at(variable)?];
    let is_steady = |variable| own.splitter(plan).is_ok_and(|it| it.is_steady(variable));
    if !measure.formula.inputs().all(|input| is_steady(input.variable)) {
        let unsound = Phrase::new("unsound-split").text("variable", &total.name);
        return Err(Error::from(unsound).blame_parameters(&run.scenario));
    }
    if shares.feels_the_end {
        return Err(Phrase::new("lingering-split").text("variable", &total.name).into());
    }
    let values = |paths: &Paths| run.finite(|period| measure.read(paths, period));
    let mut parts = vec![Part { name: DIRECT.to_owned(), values: values(&shares.linear)? }];
    for (&channel, paths) in
        economy.definition.wiring.splits[plan].channels.iter().zip(&shares.channels)
    {
        let part = Part { name: menu.channels[channel].name.clone(), values: values(paths)? };
        parts[0].values.iter_mut().zip(&part.values).for_each(|(direct, by)| *direct -= by);
        parts.push(part);
    }
    Ok(Split { total, parts })
}
