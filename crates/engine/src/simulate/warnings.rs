//! Results that solve the equations, but should not be taken at face value.

use midlun_api::{DEFAULT_HORIZON, FLAT, Timing, Unit, VariableInfo, Warning, highest_by};
use midlun_solve::{Accuracy, Paths, PerfectForesightSolver};

use super::schedule::ScheduledShock;
use super::solved::SolvedScenario;
use super::state::{Solvers, simulate};
use crate::model::Delivery;

/// A held rate gets a warning if it does this many times what its quarters would do one by one.
const MAX_AMPLIFICATION: f64 = 1.5;
/// A larger move in output, in per cent, or in a rate, in points, is beyond anything that a model
/// was fitted to.
const MAX_PLAUSIBLE_MOVE: f64 = 20.0;
/// The same for any other level, in per cent. The króna lost about half its value in 2008.
const MAX_PLAUSIBLE_LEVEL_MOVE: f64 = 50.0;
/// A size is not met if it is missed by this share of itself.
const SIZE_TOLERANCE: f64 = 0.1;
/// The variables by which a held rate is judged, and that a warning names before any other.
const WATCHED: [&str; 2] = ["output", "inflation"];

pub(super) fn find_warnings(
    solved: &SolvedScenario,
    solver: &PerfectForesightSolver,
    accuracy: Accuracy,
) -> Vec<Warning> {
    let implausible = match (far_from_baseline(solved), accuracy) {
        (None, Accuracy::Exact) => below_zero(solved),
        // A linear approximation is a poor guide to levels, and can pass zero where the model would not.
        (Some(Warning::FarFromBaseline { variable, .. }), Accuracy::Linear)
            if !WATCHED.contains(&&*variable) =>
        {
            None
        }
        (far, _) => far,
    };
    let all = [held_rate(solved, solver), implausible, starts_late(solved), size_not_met(solved)];
    all.into_iter().flatten().collect()
}

/// Only the common variables are tested, because only their usual sizes are known.
fn far_from_baseline(solved: &SolvedScenario) -> Option<Warning> {
    let is_far = |variable: &&VariableInfo| {
        let is_level = variable.unit == Unit::Percent && variable.name != "output";
        let limit = if is_level { MAX_PLAUSIBLE_LEVEL_MOVE } else { MAX_PLAUSIBLE_MOVE };
        peak(solved, &solved.paths, &variable.name).abs() > limit
    };
    let variables = solved.calibrated.definition.model_info.variables.iter();
    let order = |it: &&VariableInfo| WATCHED.iter().take_while(|name| **name != it.name).count();
    let far = variables.filter(|it| it.is_common()).filter(is_far).min_by_key(order)?;
    Some(Warning::FarFromBaseline { variable: far.name.clone(), label: far.label.clone() })
}

fn starts_late(solved: &SolvedScenario) -> Option<Warning> {
    let late = solved.shocks.iter().find(|scheduled| scheduled.start > solved.scenario.horizon)?;
    let shock = &solved.calibrated.definition.model_info.shocks[late.shock];
    Some(Warning::StartsAfterHorizon { shock: shock.name.clone(), label: shock.label.clone() })
}

/// With channels switched off, a shock may miss its size. Only the first quarter of each name is
/// tested, because there no earlier shock of that name adds to the size.
fn size_not_met(solved: &SolvedScenario) -> Option<Warning> {
    if solved.scenario.off.is_empty() {
        return None;
    }
    let unmet = solved.shocks.iter().find(|scheduled| {
        let namesakes = || solved.shocks.iter().filter(|other| other.shock == scheduled.shock);
        let size: f64 =
            namesakes().filter(|it| it.start == scheduled.start).map(|it| it.size).sum();
        let reached =
            solved.calibrated.target(scheduled.shock).read(&solved.paths, scheduled.start - 1);
        scheduled.delivery != Delivery::Given
            && namesakes().all(|other| other.start >= scheduled.start)
            && (reached - size).abs() > SIZE_TOLERANCE * size.abs() + FLAT
    })?;
    let shock = &solved.calibrated.definition.model_info.shocks[unmet.shock];
    Some(Warning::SizeNotMet { shock: shock.name.clone(), label: shock.label.clone() })
}

fn below_zero(solved: &SolvedScenario) -> Option<Warning> {
    let mut variables =
        solved.calibrated.definition.model_info.variables.iter().zip(&solved.calibrated.measures);
    let (info, _) = variables.find(|(_, measure)| {
        let is_level = measure.unit == Unit::Percent && measure.level(0.0) > 0.0;
        is_level
            && (0..solved.scenario.horizon)
                .any(|period| measure.read(&solved.paths, period) < -100.0)
    })?;
    Some(Warning::BelowZero { variable: info.name.clone(), label: info.label.clone() })
}

/// Compares the held rate, on its own, with an unannounced move of one point for one quarter.
fn held_rate(solved: &SolvedScenario, solver: &PerfectForesightSolver) -> Option<Warning> {
    let first = solved.shocks.iter().find(|scheduled| scheduled.suspends_rule())?;
    let is_held = |scheduled: &&ScheduledShock| {
        scheduled.delivery == Delivery::HeldRate && scheduled.timing != Timing::Surprise
    };
    let held: Vec<ScheduledShock> = solved.shocks.iter().filter(is_held).copied().collect();
    let solvers = Solvers { calibrated: &solved.calibrated, solver, full: None };
    let linear =
        |shocks: &[ScheduledShock]| simulate(solvers, shocks, Accuracy::Linear, &mut |_| {}).ok();
    let unit_response = linear(&[ScheduledShock {
        size: 1.0,
        start: 1,
        last: 1,
        timing: Timing::Known,
        ..*first
    }])?;
    let held_alone = if held.len() < solved.shocks.len() { Some(linear(&held)?) } else { None };

    // The total move in the rate, in points times quarters.
    let point_quarters = |scheduled: &ScheduledShock| {
        scheduled.size.abs() * (scheduled.last - scheduled.start + 1) as f64
    };
    let point_quarters: f64 = held.iter().map(point_quarters).sum();
    let has_one_sign = held.iter().all(|scheduled| scheduled.size * first.size > 0.0);
    WATCHED.into_iter().find_map(|name| {
        let usual = peak(solved, &unit_response, name) * first.size.signum();
        let found = peak(solved, held_alone.as_ref().unwrap_or(&solved.paths), name);
        let flipped = has_one_sign && found * usual < 0.0;
        let is_amplified = found.abs() > MAX_AMPLIFICATION * point_quarters * usual.abs();
        // With channels switched off, the rate may do nothing at all.
        if found.abs() > FLAT && (flipped || is_amplified) {
            Some(Warning::HeldRate { variable: name.to_owned(), flipped })
        } else {
            None
        }
    })
}

/// The variable's largest move, however short a horizon is shown. It is 0 if the model lacks the
/// variable.
fn peak(solved: &SolvedScenario, paths: &Paths, variable: &str) -> f64 {
    let variables = &solved.calibrated.definition.model_info.variables;
    let Some(index) = variables.iter().position(|known| known.name == variable) else { return 0.0 };
    let quarters =
        solved.shocks.iter().map(|scheduled| scheduled.last).max().unwrap_or(0) + DEFAULT_HORIZON;
    let values: Vec<f64> =
        (0..quarters).map(|period| solved.calibrated.measures[index].read(paths, period)).collect();
    highest_by(&values, f64::abs).1
}
