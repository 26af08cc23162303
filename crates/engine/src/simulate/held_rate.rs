//! Finds out whether a rate that people know to be held makes the model overreact.

use midlun_api::{FLAT, Regime, Timing, Warning};
use midlun_solve::{Accuracy, Paths};

use super::policy::rule_shock;
use super::schedule::{ScheduledShock, last_quarter, suspends_rule};
use super::solved::SolvedScenario;
use super::state::{Solvers, simulate};
use super::warnings::{WATCHED, peak};
use crate::model::Delivery;

/// A held rate gets a warning if it does this many times what its quarters would do one by one.
const MAX_AMPLIFICATION: f64 = 1.5;
/// A hold that does less than this share of what the other shocks do needs no warning, whatever its ratio.
const LEAST_SHARE: f64 = 0.5;

/// What holding the rate has done.
struct Hold {
    /// The index of the shock that holds it.
    shock: usize,
    /// How far the hold moves the rate, in each quarter in which it applies.
    moves: Vec<f64>,
    /// The paths with the hold, unless they are the scenario's own.
    with: Option<Paths>,
    /// The paths without it, unless they are the baseline.
    without: Option<Paths>,
}

/// Compares the effect of the hold with that of an unannounced move of one point for one quarter.
pub(super) fn held_rate(
    solved: &SolvedScenario,
    solvers: Solvers,
    accuracy: Accuracy,
) -> Option<Warning> {
    let plain = Solvers { full: None, policy: None, ..solvers };
    let hold = match solvers.policy {
        Some(_) => planned_hold(solved, Solvers { policy: None, ..solvers }, accuracy)?,
        None => sized_hold(solved, plain)?,
    };
    let unit = ScheduledShock {
        shock: hold.shock,
        delivery: Delivery::HeldRate,
        size: 1.0,
        start: 1,
        last: 1,
        timing: Timing::Known,
        known_from: 1,
        is_of_path: false,
    };
    let unit_response = paths_after(plain, &[unit], Accuracy::Linear)?;
    let point_quarters: f64 = hold.moves.iter().map(|size| size.abs()).sum();
    let total: f64 = hold.moves.iter().sum();
    let has_one_sign = hold.moves.iter().all(|size| size * total >= 0.0);
    WATCHED.into_iter().find_map(|name| {
        let usual = peak(solved, &unit_response, None, name) * total.signum();
        let found =
            peak(solved, hold.with.as_ref().unwrap_or(&solved.paths), hold.without.as_ref(), name);
        let flipped = has_one_sign && found * usual < 0.0;
        let is_amplified = found.abs() > MAX_AMPLIFICATION * point_quarters * usual.abs();
        let unheld = hold.without.as_ref().map_or(0.0, |paths| peak(solved, paths, None, name));
        // With channels switched off, the rate may do nothing at all.
        if found.abs() > FLAT.max(LEAST_SHARE * unheld.abs()) && (flipped || is_amplified) {
            Some(Warning::HeldRate { variable: name.to_owned(), flipped })
        } else {
            None
        }
    })
}

/// The monetary shocks that are known in advance, on their own.
fn sized_hold(solved: &SolvedScenario, solvers: Solvers) -> Option<Hold> {
    let shock = solved.shocks.iter().find(|scheduled| scheduled.suspends_rule())?.shock;
    let mut held = solved.shocks.clone();
    held.retain(|it| it.delivery == Delivery::HeldRate && it.timing != Timing::Surprise);
    let with = if held.len() < solved.shocks.len() {
        Some(paths_after(solvers, &held, Accuracy::Linear)?)
    } else {
        None
    };
    let moves = held.iter().flat_map(|it| (it.start..=it.last).map(|_| it.size)).collect();
    Some(Hold { shock, moves, with, without: None })
}

/// A path or a floor, against the same shocks under the rule. A bank that minimises the loss allows
/// for the model's reaction, and people who notice nothing ahead cannot overreact.
fn planned_hold(solved: &SolvedScenario, solvers: Solvers, accuracy: Accuracy) -> Option<Hold> {
    let (scenario, shock) = (&solved.scenario, rule_shock(&solved.calibrated.definition)?);
    if scenario.policy.regime != Regime::Rule || scenario.attention == 0.0 {
        return None;
    }
    let (held, others): (Vec<ScheduledShock>, Vec<ScheduledShock>) =
        solved.shocks.iter().partition(|it| it.shock == shock);
    let rate =
        |paths: &Paths, quarter: usize| solved.calibrated.target(shock).read(paths, quarter - 1);
    let is_at_floor = |quarter: &usize| {
        let floor = solved.policy.as_ref().and_then(|policy| policy.floor_in(quarter - 1));
        floor.is_some_and(|floor| rate(&solved.paths, *quarter) < floor + FLAT)
    };
    let quarters = 1..=last_quarter(scenario, &solved.shocks);
    if !suspends_rule(&held) && !quarters.clone().any(|quarter| is_at_floor(&quarter)) {
        return None;
    }
    let without = paths_after(solvers, &others, accuracy)?;
    let is_held = |quarter: &usize| held.iter().any(|it| (it.start..=it.last).contains(quarter));
    let bound = quarters.filter(|quarter| is_held(quarter) || is_at_floor(quarter));
    let moves =
        bound.map(|quarter| rate(&solved.paths, quarter) - rate(&without, quarter)).collect();
    Some(Hold { shock, moves, with: None, without: Some(without) })
}

fn paths_after(solvers: Solvers, shocks: &[ScheduledShock], accuracy: Accuracy) -> Option<Paths> {
    Some(simulate(solvers, shocks, accuracy, &mut |_| {}).ok()?.into_paths())
}
