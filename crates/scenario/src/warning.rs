//! Results that solve the equations, but should not be taken at face value.

use std::fmt;

use midlun_solve::{Accuracy, Paths, Solver};
use serde::{Deserialize, Serialize};

use crate::card::Delivery;
use crate::engine::Run;
use crate::menu::Unit;
use crate::news::{self, Event};
use crate::outcome::highest_by;
use crate::scenario::{DEFAULT_HORIZON, Timing};

/// A held rate is suspect once it does this many times what its quarters would do one by one.
const AMPLIFIED: f64 = 1.5;
/// A move in output, in per cent, or in inflation, in points, beyond anything a model was fitted to.
const FAR: f64 = 20.0;
const WATCHED: [&str; 2] = ["output", "inflation"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Warning {
    /// The response to a rate that is known to be held has flipped, or grown out of proportion.
    HeldRate {
        variable: String,
        flipped: bool,
    },
    /// That left no exact path, so the result is the linearised model's.
    LinearOnly,
    FarFromBaseline {
        variable: String,
    },
    /// A level that is positive at the baseline has turned negative.
    BelowZero {
        variable: String,
        label: String,
    },
    StartsAfterHorizon {
        shock: String,
    },
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::HeldRate { variable, flipped } => write!(
                out,
                "Treat this result with care. When everyone knows the policy rate’s course \
                 this far ahead, the model overreacts: here {variable} moves {}. The `surprise` \
                 timing avoids this.",
                if *flipped { "the wrong way" } else { "far more than usual" }
            ),
            Self::LinearOnly => write!(
                out,
                "The overreaction is so strong that no path fits the model exactly. What is shown \
                 is a straight-line approximation."
            ),
            Self::FarFromBaseline { variable } => write!(
                out,
                "Here {variable} moves far beyond anything that the model was built to describe."
            ),
            Self::BelowZero { label, .. } => {
                write!(out, "Here `{label}` falls below zero, which the model was not built for.")
            }
            Self::StartsAfterHorizon { shock } => {
                write!(out, "The `{shock}` shock starts after the last quarter shown.")
            }
        }
    }
}

pub(crate) fn find(run: &Run, solver: &Solver, accuracy: Accuracy) -> Vec<Warning> {
    let shocks = &run.economy.definition.menu.shocks;
    let late = run.events.iter().find(|event| event.start > run.scenario.horizon);
    let late =
        late.map(|event| Warning::StartsAfterHorizon { shock: shocks[event.shock].name.clone() });
    let far = WATCHED.into_iter().find(|name| peak(run, &run.paths, name).abs() > FAR);
    let far = far.map(|name| Warning::FarFromBaseline { variable: name.to_owned() });
    // An approximation can overshoot zero where the model would not.
    let far = far.or_else(|| (accuracy == Accuracy::Exact).then(|| below_zero(run))?);
    [held_rate(run, solver), far, late].into_iter().flatten().collect()
}

fn below_zero(run: &Run) -> Option<Warning> {
    let mut variables = run.economy.definition.menu.variables.iter().zip(&run.economy.measures);
    let (info, _) = variables.find(|(_, measure)| {
        let is_level = measure.unit == Unit::Percent && measure.level(0.0) > 0.0;
        is_level && (0..run.scenario.horizon).any(|at| measure.read(&run.paths, at) < -100.0)
    })?;
    Some(Warning::BelowZero { variable: info.name.clone(), label: info.label.clone() })
}

/// Compares the held rate, on its own, with an unannounced move of one point for one quarter.
fn held_rate(run: &Run, solver: &Solver) -> Option<Warning> {
    let first = run.events.iter().find(|event| event.suspends_rule())?;
    let is_held =
        |event: &&Event| event.delivery == Delivery::HeldRate && event.timing != Timing::Surprise;
    let held: Vec<Event> = run.events.iter().filter(is_held).cloned().collect();
    let linear = |events: &[Event]| {
        news::play(&run.economy, solver, events, Accuracy::Linear, &mut |_, _| {}).ok()
    };
    let unit = linear(&[Event { size: 1.0, start: 1, last: 1, timing: Timing::Known, ..*first }])?;
    let apart = if held.len() < run.events.len() { Some(linear(&held)?) } else { None };

    let dose = |event: &Event| event.size.abs() * (event.last - event.start + 1) as f64;
    let dose: f64 = held.iter().map(dose).sum();
    let one_way = held.iter().all(|event| event.size * first.size > 0.0);
    WATCHED.into_iter().find_map(|name| {
        let usual = peak(run, &unit, name) * first.size.signum();
        let found = peak(run, apart.as_ref().unwrap_or(&run.paths), name);
        let flipped = one_way && found * usual < 0.0;
        (flipped || found.abs() > AMPLIFIED * dose * usual.abs())
            .then(|| Warning::HeldRate { variable: name.to_owned(), flipped })
    })
}

/// The largest move, however short a horizon is shown. 0 if the model lacks the variable.
fn peak(run: &Run, paths: &Paths, variable: &str) -> f64 {
    let variables = &run.economy.definition.menu.variables;
    let Some(at) = variables.iter().position(|known| known.name == variable) else { return 0.0 };
    let quarters = run.events.iter().map(|event| event.last).max().unwrap_or(0) + DEFAULT_HORIZON;
    let values: Vec<f64> =
        (0..quarters).map(|period| run.economy.measures[at].read(paths, period)).collect();
    highest_by(&values, f64::abs).1
}
