//! Finds out whether a result depends on how many quarters the bank is free for, which it should not.

use midlun_api::{FLAT, Regime, Warning};
use midlun_solve::{Plan, Planner};

use super::loss::{discounted_squares, discounts};
use super::state::PolicyState;
use crate::simulate::SolverCache;

/// The bank's plan is made again with this many fewer free quarters.
const FEWER_QUARTERS: usize = 10;
/// That may move the rate by this share of its peak, and the loss by this share of itself.
const TOLERANCE: f64 = 0.02;
/// A loss that moves by more than this share is not just approximate.
const ROUGH_TOLERANCE: f64 = 0.1;

/// Both plans are linear, and take all of the shocks to be known at once. Their rates are compared
/// over the `horizon`.
pub(crate) fn horizon_warning(
    state: &PolicyState,
    cache: &SolverCache,
    horizon: usize,
) -> Option<Warning> {
    let (problem, under_rule) = (&state.problem, &state.under_rule);
    let (last_free, periods) = (problem.free_quarters() - 1, cache.solver.periods());
    let last_free_rate = state.plan.series[0][last_free];
    // In a slump that has fed on itself, the rate is the small difference of very large numbers.
    let largest = state.plan.series.iter().map(|it| it[last_free].abs()).fold(1.0, f64::max);
    let is_stuck =
        problem.floor_in(last_free).is_some_and(|floor| last_free_rate < floor + FLAT * largest);
    let free_quarters = problem.free_quarters().saturating_sub(FEWER_QUARTERS);
    if problem.inputs.regime == Regime::Rule && !is_stuck || free_quarters == 0 {
        return None;
    }
    let plan_by = |planner: &Planner| -> Option<Plan> {
        let mut plan = planner.baseline(under_rule[0].len());
        planner.respond(&mut plan, 0, under_rule);
        problem.lean_against_baseline(planner, &mut plan, periods);
        if is_stuck {
            planner.constrain(&mut plan, 0, &state.bounds(1)[..planner.free_periods()]).ok()?;
        }
        Some(plan)
    };
    let (discounts, baseline) =
        (discounts(&cache.calibrated, periods), problem.baseline_series(periods));
    let loss = |plan: &Plan| -> f64 {
        let squares = plan.series.iter().zip(&baseline).map(|(planned, own)| {
            discounted_squares(planned.iter().zip(own).map(|(it, own)| it + own), &discounts)
        });
        let terms =
            &problem.inputs.series[..problem.inputs.series.len() - usize::from(problem.is_peg)];
        squares.zip(terms).map(|(squares, it)| it.weight * squares).sum()
    };
    let unsettled = Some(match (is_stuck, problem.is_peg) {
        (true, _) => Warning::StuckAtFloor,
        (false, true) => Warning::PegEnds,
        (false, false) => Warning::Unsettled,
    });
    let shorter = problem.planner.shortened(free_quarters).ok().and_then(|it| plan_by(&it));
    let Some((plan, other)) = plan_by(&problem.planner).zip(shorter) else { return unsettled };
    let (rates, other_rates) = (&plan.series[0], &other.series[0]);
    let peak = rates.iter().chain(&under_rule[0]).fold(0.0, |peak, rate| rate.abs().max(peak));
    // The last quarters shown can be near the end of the shorter plan, and differ for that reason.
    let rates_agree = (0..horizon.min(free_quarters / 2))
        .all(|period| (rates[period] - other_rates[period]).abs() <= TOLERANCE * peak);
    let (own_loss, other_loss) = (loss(&plan), loss(&other));
    match (own_loss - other_loss).abs() / own_loss.max(FLAT) {
        ..=TOLERANCE if rates_agree => None,
        ..=ROUGH_TOLERANCE if rates_agree && !is_stuck => Some(Warning::ApproximateLoss),
        // A peg's path does not depend on the loss, so only the loss is in doubt.
        _ if rates_agree && !is_stuck && problem.is_peg => Some(Warning::ApproximateLoss),
        _ => unsettled,
    }
}
