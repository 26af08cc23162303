//! Results that solve the equations, but should not be taken at face value.

use std::fmt;

use midlun_solve::{Accuracy, Paths, Solver};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::card::Delivery;
use crate::engine::Run;
use crate::menu::Unit;
use crate::news::{self, Event, Stage};
use crate::outcome::{FLAT, highest_by};
use crate::scenario::{DEFAULT_HORIZON, Timing};

/// A held rate is suspect once it does this many times what its quarters would do one by one.
const AMPLIFIED: f64 = 1.5;
/// A move in output, in per cent, or in inflation, in points, beyond anything a model was fitted to.
const FAR: f64 = 20.0;
/// A size is not met if it is missed by this part of itself.
const ASTRAY: f64 = 0.1;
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
    /// Changed parameters have left a root just outside the unit circle.
    Drifts,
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
    /// With channels off, the full model's innovations give this shock another size.
    SizeNotMet {
        shock: String,
    },
}

impl Warning {
    pub fn phrase(&self) -> Phrase {
        match self {
            Self::HeldRate { variable, flipped } => {
                let how = if *flipped { "flipped" } else { "amplified" };
                Phrase::new("held-rate").text("variable", variable).text("how", how)
            }
            Self::LinearOnly => Phrase::new("linear-only"),
            Self::Drifts => Phrase::new("drifts"),
            Self::FarFromBaseline { variable } => {
                Phrase::new("far-from-baseline").text("variable", variable)
            }
            Self::BelowZero { label, .. } => Phrase::new("below-zero").card("label", label),
            Self::StartsAfterHorizon { shock } => {
                Phrase::new("starts-after-horizon").text("shock", shock)
            }
            Self::SizeNotMet { shock } => Phrase::new("size-not-met").text("shock", shock),
        }
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrase().fmt(out)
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
    [held_rate(run, solver), far, late, size_not_met(run)].into_iter().flatten().collect()
}

/// Looks at each name's first quarter, where no earlier shock of that name adds to the size.
fn size_not_met(run: &Run) -> Option<Warning> {
    let unmet = run.events.iter().filter(|_| !run.scenario.off.is_empty()).find(|event| {
        let kin = || run.events.iter().filter(|other| other.shock == event.shock);
        let size: f64 = kin().filter(|it| it.start == event.start).map(|it| it.size).sum();
        let reached = run.economy.target(event.shock).read(&run.paths, event.start - 1);
        event.delivery != Delivery::Given
            && kin().all(|other| other.start >= event.start)
            && (reached - size).abs() > ASTRAY * size.abs() + FLAT
    })?;
    Some(Warning::SizeNotMet {
        shock: run.economy.definition.menu.shocks[unmet.shock].name.clone(),
    })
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
    let stage = Stage { economy: &run.economy, solver, full: None };
    let linear = |events: &[Event]| news::play(stage, events, Accuracy::Linear, &mut |_| {}).ok();
    let unit = linear(&[Event { size: 1.0, start: 1, last: 1, timing: Timing::Known, ..*first }])?;
    let apart = if held.len() < run.events.len() { Some(linear(&held)?) } else { None };

    let dose = |event: &Event| event.size.abs() * (event.last - event.start + 1) as f64;
    let dose: f64 = held.iter().map(dose).sum();
    let one_way = held.iter().all(|event| event.size * first.size > 0.0);
    WATCHED.into_iter().find_map(|name| {
        let usual = peak(run, &unit, name) * first.size.signum();
        let found = peak(run, apart.as_ref().unwrap_or(&run.paths), name);
        let flipped = one_way && found * usual < 0.0;
        // With channels switched off, the rate may do nothing at all.
        (found.abs() > FLAT && (flipped || found.abs() > AMPLIFIED * dose * usual.abs()))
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
