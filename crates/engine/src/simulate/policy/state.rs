//! Steps an economy whose bank has a plan through one quarter of news.
//!
//! The planner's arithmetic is linear, and its residuals are then run through the model's own
//! solver. In a nonlinear model the rate then misses its bounds a little. So the planner is told the
//! rate that came out, and corrects its residuals, until the bounds are met.

use midlun_solve::{Accuracy, Bound, Paths, Plan, SolveError};

use super::problem::PolicyProblem;
use crate::simulate::schedule::{ScheduledShock, required_sizes};
use crate::simulate::state::{OnRevision, Solvers};

/// The rate is on a bound if it is this close, in points.
const TOLERANCE: f64 = 1e-10;
/// Where rounding stops the corrections from getting that close, this will do.
const ROUNDING: f64 = 1e-7;
const MAX_CORRECTIONS: usize = 60;

#[derive(Clone)]
pub(crate) struct PolicyState {
    pub(crate) problem: PolicyProblem,
    /// The shocks that hold the policy rate.
    pub(crate) held: Vec<ScheduledShock>,
    pub(crate) plan: Plan,
    /// The planner's series under the rule, as they were last expected.
    pub(crate) under_rule: Vec<Vec<f64>>,
    /// What has happened, and what will happen up to the next news. After that, what people expect.
    pub(crate) paths: Paths,
}

impl PolicyState {
    /// `baseline` covers so many `periods`.
    pub(crate) fn new(problem: &PolicyProblem, baseline: Paths, periods: usize) -> Self {
        let plan = problem.planner.baseline(periods);
        let (problem, under_rule) = (problem.clone(), plan.series.clone());
        Self { problem, held: Vec::new(), plan, under_rule, paths: baseline }
    }

    /// Plans again in the first of `quarters`, whose news has made `rule_paths` the paths under the
    /// rule, and solves for all of them. No more news is due before they end.
    pub(crate) fn revise(
        &mut self,
        solvers: Solvers,
        rule_paths: &Paths,
        [now, until]: [usize; 2],
        accuracy: Accuracy,
        on_revision: OnRevision,
    ) -> Result<(), SolveError> {
        let (first, periods) = (now - 1, solvers.solver.periods());
        let mut revisions = Vec::new();
        for (series, before) in self.problem.inputs.series.iter().zip(&mut self.under_rule) {
            let revise = |period: usize| {
                let value = series.read(solvers.calibrated, rule_paths, period);
                value - std::mem::replace(&mut before[period], value)
            };
            revisions.push(Vec::from_iter((first..first + periods).map(revise)));
        }
        if revisions.iter().flatten().any(|change| !change.is_finite()) {
            return Err(SolveError::NoSolution);
        }
        self.problem.planner.respond(&mut self.plan, first, &revisions);
        if first == 0 {
            self.problem.lean_against_baseline(&self.problem.planner, &mut self.plan, periods);
        }

        let (bounds, mut last_miss) = (self.bounds(now), f64::INFINITY);
        for _ in 0..MAX_CORRECTIONS {
            self.problem.planner.constrain(&mut self.plan, first, &bounds)?;
            if self.problem.last_quarter == 0 {
                return Ok(());
            }
            let paths = self.solve(solvers, rule_paths, [now, until], accuracy, on_revision)?;
            let miss = self.plan.largest_miss(first, &bounds);
            let has_stalled = miss >= last_miss;
            if accuracy == Accuracy::Linear
                || miss <= if has_stalled { ROUNDING } else { TOLERANCE }
            {
                self.paths = paths;
                return Ok(());
            }
            last_miss = miss;
        }
        Err(SolveError::NoSolution)
    }

    /// What is known `now` to be required of the rate in each free quarter from now on.
    pub(super) fn bounds(&self, now: usize) -> Vec<Bound> {
        let unheld =
            |period: usize| self.problem.floor_in(period).map_or(Bound::Free, Bound::Floor);
        let mut bounds = Vec::from_iter((now - 1..).map(unheld).take(self.problem.free_quarters()));
        for ((_, quarter), required) in required_sizes(&self.held, now) {
            bounds[quarter - now] = Bound::Held(required.size);
        }
        bounds
    }

    /// Solves the model with the planned residuals, again in each quarter in which people notice
    /// more of them. The plan's series are then replaced by the results, as far as those are final.
    fn solve(
        &mut self,
        solvers: Solvers,
        rule_paths: &Paths,
        [now, until]: [usize; 2],
        accuracy: Accuracy,
        on_revision: OnRevision,
    ) -> Result<Paths, SolveError> {
        let (inputs, residuals) = (&self.problem.inputs, &self.plan.residuals);
        let last_residual =
            residuals.iter().rposition(|it| *it != 0.0).map_or(0, |period| period + 1);
        let all_noticed_in =
            if self.problem.is_noticed_gradually() { last_residual.max(now) } else { now };
        let mut instrument = solvers.calibrated.instrument(inputs.shock, now, now);
        let mut paths = self.paths.clone();
        for quarter in now..=until.clamp(now, all_noticed_in) {
            paths.copy_exogenous(rule_paths, quarter - 1);
            let mut noticed = 1.0;
            for (period, residual) in
                residuals.iter().enumerate().take(last_residual).skip(quarter - 1)
            {
                instrument.periods = period..period + 1;
                instrument.apply(&mut paths, noticed * residual);
                noticed *= inputs.attention;
            }
            solvers.solver.solve(&mut paths, quarter - 1, &[], accuracy)?;
            on_revision(quarter, &paths);
        }
        let end = if all_noticed_in <= until { now - 1 + solvers.solver.periods() } else { until };
        for (series, values) in inputs.series.iter().zip(&mut self.plan.series) {
            for (period, value) in values.iter_mut().enumerate().take(end).skip(now - 1) {
                *value = series.read(solvers.calibrated, &paths, period);
            }
        }
        if self.plan.series.iter().flatten().all(|value| value.is_finite()) {
            Ok(paths)
        } else {
            Err(SolveError::NoSolution)
        }
    }
}
