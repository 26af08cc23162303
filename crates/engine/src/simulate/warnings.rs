//! Results that solve the equations, but should not be taken at face value.

use midlun_api::{DEFAULT_HORIZON, FLAT, Unit, VariableInfo, Warning, highest_by};
use midlun_solve::{Accuracy, Paths};

use super::held_rate::held_rate;
use super::solved::SolvedScenario;
use super::state::Solvers;
use crate::model::Delivery;

/// A larger move in output, in per cent, or in a rate, in points, is beyond anything that a model
/// was fitted to.
const MAX_PLAUSIBLE_MOVE: f64 = 20.0;
/// The same for any other level, in per cent. The króna lost about half its value in 2008.
const MAX_PLAUSIBLE_LEVEL_MOVE: f64 = 50.0;
/// A size is not met if it is missed by this share of itself.
const SIZE_TOLERANCE: f64 = 0.1;
/// The variables by which a held rate is judged, and that a warning names before any other.
pub(super) const WATCHED: [&str; 2] = ["output", "inflation"];

pub(super) fn find_warnings(
    solved: &SolvedScenario,
    solvers: Solvers,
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
    let all = [
        held_rate(solved, solvers, accuracy),
        implausible,
        starts_late(solved),
        size_not_met(solved),
    ];
    all.into_iter().flatten().collect()
}

/// Only the common variables are tested, because only their usual sizes are known.
fn far_from_baseline(solved: &SolvedScenario) -> Option<Warning> {
    let is_far = |variable: &&VariableInfo| {
        let is_level = variable.unit == Unit::Percent && variable.name != "output";
        let limit = if is_level { MAX_PLAUSIBLE_LEVEL_MOVE } else { MAX_PLAUSIBLE_MOVE };
        peak(solved, &solved.paths, None, &variable.name).abs() > limit
    };
    let variables = solved.calibrated.definition.model_info.variables.iter();
    let order = |it: &&VariableInfo| WATCHED.iter().take_while(|name| **name != it.name).count();
    let far = variables.filter(|it| it.is_common()).filter(is_far).min_by_key(order)?;
    Some(Warning::FarFromBaseline { variable: far.name.clone(), label: far.label.clone() })
}

fn starts_late(solved: &SolvedScenario) -> Option<Warning> {
    let mut acting = solved.scenario.shocks.iter().filter(|shock| shock.size != Some(0.0));
    let late = acting.find(|shock| shock.start > solved.scenario.horizon)?;
    let shock = solved.calibrated.definition.model_info.shock(&late.name).ok()?;
    Some(Warning::StartsAfterHorizon { shock: shock.name.clone(), label: shock.label.clone() })
}

/// With channels switched off, a shock may miss its size. Only the first quarter of each name is
/// tested, because there no earlier shock of that name adds to the size.
fn size_not_met(solved: &SolvedScenario) -> Option<Warning> {
    // Under another policy than the rule, no size is meant to be met.
    if solved.scenario.off.is_empty() || solved.policy.is_some() {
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

/// The variable's largest move `from` other paths or else from the baseline, however short a horizon
/// is shown. It is 0 if the model lacks the variable.
pub(super) fn peak(
    solved: &SolvedScenario,
    paths: &Paths,
    from: Option<&Paths>,
    variable: &str,
) -> f64 {
    let variables = &solved.calibrated.definition.model_info.variables;
    let Some(index) = variables.iter().position(|known| known.name == variable) else { return 0.0 };
    let quarters =
        solved.shocks.iter().map(|scheduled| scheduled.last).max().unwrap_or(0) + DEFAULT_HORIZON;
    let read = |paths: &Paths, period: usize| solved.calibrated.measures[index].read(paths, period);
    let moved = |period: usize| read(paths, period) - from.map_or(0.0, |from| read(from, period));
    let values: Vec<f64> = (0..quarters).map(moved).collect();
    highest_by(&values, f64::abs).1
}
