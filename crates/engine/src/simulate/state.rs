//! Steps the economy through one quarter of news. Every timing of a shock is built on this.
//!
//! In a quarter with news, the future is solved again from the state reached, with all the sizes
//! known so far as its targets. In any other quarter the economy does what was expected.
//!
//! With a channel switched off, the full model is solved first, to find how far each instrument
//! moves. The cut model then gets the same moves, and only a held rate or budget is a target there.
//!
//! If the bank departs from its rule, all of that is done under the rule, and `policy` then gives the
//! same moves to an economy in which the bank has a plan.

use std::collections::BTreeSet;

use midlun_api::Timing;
use midlun_solve::{Accuracy, Paths, PerfectForesightSolver, SolveError, Target};

use super::policy::{PolicyProblem, PolicyState};
use super::schedule::{ScheduledShock, news_quarters, required_sizes};
use crate::model::{CalibratedModel, Delivery};

/// Everything that a simulation carries from one quarter to the next.
#[derive(Clone)]
pub(crate) struct SimulationState {
    pub(super) quarters_done: usize,
    /// The shocks that are sized under the rule.
    shocks: Vec<ScheduledShock>,
    /// How far each shock's instrument moves, where that is the same in all the shock's quarters.
    instrument_moves: Vec<f64>,
    /// For each shock that is sized on impact and followed by another of its name, the path of its
    /// target if it came alone. The later size is added to that path. Otherwise a small second fall
    /// in the currency would have to undo most of the first, and would act as a large rise.
    standalone_responses: Vec<Vec<f64>>,
    /// The paths of the model in which the sizes are met: as they were, and then as expected.
    paths: Paths,
    /// The paths with channels switched off, if the sizes are met in the full model.
    cut_paths: Option<Paths>,
    /// The last quarter that may have news, which decides how long the paths are.
    last_news: usize,
    pub(super) policy: Option<PolicyState>,
}

/// The model that a simulation runs on, and its solvers.
#[derive(Clone, Copy)]
pub(crate) struct Solvers<'a> {
    pub(crate) calibrated: &'a CalibratedModel,
    /// The solver for the scenario's model, which may have channels switched off.
    pub(crate) solver: &'a PerfectForesightSolver,
    /// The solver for the full model, if channels are off and some shock does not stay held.
    pub(crate) full: Option<&'a PerfectForesightSolver>,
    pub(crate) policy: Option<&'a PolicyProblem>,
}

/// Is given each quarter in which the future is solved again, and what is then expected.
pub(crate) type OnRevision<'a> = &'a mut dyn FnMut(usize, &Paths);

/// What is expected once one quarter's news is in.
pub(crate) struct Revision<'a> {
    pub(crate) quarter: usize,
    pub(crate) paths: &'a Paths,
    /// How many quarters with news are done, this one included, and out of how many.
    pub(crate) done: usize,
    pub(crate) total: usize,
}

/// Steps through all the news of `shocks`, and returns the state that the economy ends in.
pub(crate) fn simulate(
    solvers: Solvers,
    shocks: &[ScheduledShock],
    accuracy: Accuracy,
    on_revision: &mut dyn FnMut(Revision),
) -> Result<SimulationState, SolveError> {
    let mut state = SimulationState::new(solvers, solvers.last_news(shocks));
    state.add_shocks(solvers, shocks, accuracy)?;
    let quarters = state.news_quarters();
    for (done, &quarter) in (1..).zip(&quarters) {
        while state.quarters_done < quarter {
            state.step(solvers, accuracy, &mut |quarter, paths| {
                on_revision(Revision { quarter, paths, done, total: quarters.len() });
            })?;
        }
    }
    Ok(state)
}

impl<'a> Solvers<'a> {
    /// The last quarter in which the future may be solved again, if no other shocks come.
    pub(crate) fn last_news(self, shocks: &[ScheduledShock]) -> usize {
        let gradual = self.policy.filter(|problem| problem.is_noticed_gradually());
        let last_noticed = gradual.map_or(1, |problem| problem.last_quarter.max(1));
        news_quarters(shocks).into_iter().fold(last_noticed, usize::max)
    }

    /// Baseline paths that are long enough for a solve that starts in quarter `last_news`.
    pub(crate) fn baseline(self, last_news: usize) -> Paths {
        Paths::baseline(&self.calibrated.model, last_news - 1 + self.solver.periods())
    }

    /// The solver for the model in which the sizes are met.
    fn sizing_solver(self) -> &'a PerfectForesightSolver {
        self.full.unwrap_or(self.solver)
    }

    /// Asks that the shock's instrument move from `quarter` to `last`, as far as it takes to put the
    /// shock's target at `size` in `quarter`.
    fn target(self, shock: usize, quarter: usize, last: usize, size: f64) -> Target<'a> {
        let measure = self.calibrated.target(shock);
        Target {
            instrument: self.calibrated.instrument(shock, quarter, last),
            formula: &measure.formula,
            period: quarter - 1,
            value: measure.level(size),
        }
    }
}

impl SimulationState {
    /// The baseline before quarter 1, with room for news up to quarter `last_news`.
    pub(super) fn new(solvers: Solvers, last_news: usize) -> Self {
        let (paths, periods) =
            (solvers.baseline(last_news), last_news - 1 + solvers.solver.periods());
        Self {
            policy: solvers.policy.map(|problem| PolicyState::new(problem, paths.clone(), periods)),
            quarters_done: 0,
            shocks: Vec::new(),
            instrument_moves: Vec::new(),
            standalone_responses: Vec::new(),
            cut_paths: if solvers.full.is_some() { Some(paths.clone()) } else { None },
            paths,
            last_news,
        }
    }

    /// What has happened in the quarters that are done, and what is expected after them.
    pub(super) fn paths(&self) -> &Paths {
        let planned = self.policy.as_ref().map(|policy| &policy.paths);
        planned.or(self.cut_paths.as_ref()).unwrap_or(&self.paths)
    }

    pub(crate) fn into_paths(self) -> Paths {
        self.policy.map(|policy| policy.paths).or(self.cut_paths).unwrap_or(self.paths)
    }

    fn news_quarters(&self) -> BTreeSet<usize> {
        let mut quarters = news_quarters(&self.shocks);
        quarters.extend(self.policy.iter().flat_map(|policy| news_quarters(&policy.held)));
        // A bank that is given a baseline in levels has something to act on from the start.
        if self.policy.as_ref().is_some_and(|policy| policy.problem.baseline.is_some()) {
            quarters.insert(1);
        }
        quarters
    }

    /// Adds shocks whose news is still to come. They have no effect until it does.
    pub(super) fn add_shocks(
        &mut self,
        solvers: Solvers,
        shocks: &[ScheduledShock],
        accuracy: Accuracy,
    ) -> Result<(), SolveError> {
        let mut sized = shocks.to_vec();
        if let Some(PolicyState { problem, held, .. }) = &mut self.policy {
            held.extend(shocks.iter().filter(|it| problem.holds_rate(it)));
            // The bank's plan holds the rate. But other sizes hold together with that of a monetary
            // shock, so it takes part in sizing them, and people who are not attentive do not see it coming.
            let has_others = self.shocks.iter().chain(shocks).any(|it| !problem.holds_rate(it));
            sized.retain(|it| !problem.holds_rate(it) || has_others && !it.is_of_path);
            if problem.is_noticed_gradually() {
                let rates = sized.iter_mut().filter(|it| problem.holds_rate(it));
                rates.for_each(|it| it.timing = Timing::Surprise);
            }
        }
        for shock in sized {
            self.shocks.push(shock);
            let is_given = shock.delivery == Delivery::Given;
            self.instrument_moves.push(if is_given { shock.size } else { 0.0 });
            self.standalone_responses.push(Vec::new());
        }
        let uncut =
            Solvers { solver: solvers.sizing_solver(), full: None, policy: None, ..solvers };
        for (shock, response) in self.shocks.iter().zip(&mut self.standalone_responses) {
            let namesakes = self.shocks.iter().filter(|other| other.shock == shock.shock);
            let latest = namesakes.map(|other| other.start).max().unwrap_or(shock.start);
            if shock.delivery == Delivery::Impact && latest > shock.start.max(response.len()) {
                let alone = simulate(uncut, &[*shock], accuracy, &mut |_| {})?.into_paths();
                let target = solvers.calibrated.target(shock.shock);
                *response = (0..latest).map(|period| target.read(&alone, period)).collect();
            }
        }
        Ok(())
    }

    /// Moves on by one quarter. After an error the state is half updated, and must be dropped.
    pub(super) fn step(
        &mut self,
        solvers: Solvers,
        accuracy: Accuracy,
        on_revision: OnRevision,
    ) -> Result<(), SolveError> {
        let now = self.quarters_done + 1;
        if self.shocks.iter().any(|shock| shock.revealed_quarters(now).next().is_some()) {
            self.revise(solvers, now, accuracy)?;
        }
        let news = self.news_quarters();
        let rule_paths = self.cut_paths.as_ref().unwrap_or(&self.paths);
        match &mut self.policy {
            _ if !news.contains(&now) => {}
            Some(policy) => {
                let next = news.range(now + 1..).next();
                let until = next.map_or(policy.problem.last_quarter, |next| next - 1);
                policy.revise(solvers, rule_paths, [now, until], accuracy, on_revision)?;
            }
            None => on_revision(now, rule_paths),
        }
        self.quarters_done = now;
        Ok(())
    }

    /// Solves the future again, with the news of quarter `now`.
    fn revise(
        &mut self,
        solvers: Solvers,
        now: usize,
        accuracy: Accuracy,
    ) -> Result<(), SolveError> {
        let solver = solvers.sizing_solver();
        let (mut targets, mut held_targets) = (Vec::new(), Vec::new());
        // For each target, the shock sized on impact whose instrument is moved to hit it, if any.
        let mut adjusted: Vec<Option<usize>> = Vec::new();
        for ((shock, quarter), required) in required_sizes(&self.shocks, now) {
            let end = |&index: &usize| {
                self.shocks[index].expected_quarters(now).last().unwrap_or(quarter)
            };
            // Shocks of one name that start together have one target between them. Each begins at
            // the move that it would need alone, and the longest makes up any difference.
            if required.starting.len() > 1 {
                for &index in &required.starting {
                    if self.shocks[index].known_in(quarter) == now {
                        let size = self.shocks[index].size;
                        let alone = [solvers.target(shock, quarter, end(&index), size)];
                        let mut scratch = solvers.baseline(self.last_news);
                        self.instrument_moves[index] =
                            solver.solve(&mut scratch, now - 1, &alone, Accuracy::Linear)?[0];
                    }
                }
            }
            let longest = required.starting.iter().copied().max_by_key(end);
            let size = self.response_under_way(shock, quarter, now) + required.size;
            let target =
                solvers.target(shock, quarter, longest.as_ref().map_or(quarter, end), size);
            if solvers.calibrated.definition.mechanisms[shock].stays_held {
                held_targets.push(target.clone());
            }
            targets.push(target);
            adjusted.push(longest);
        }
        self.move_revealed_instruments(solvers.calibrated, now);
        let moves = solver.solve(&mut self.paths, now - 1, &targets, accuracy)?;
        for (index, extra_move) in adjusted.into_iter().zip(moves) {
            if let Some(index) = index {
                self.instrument_moves[index] += extra_move;
            }
        }
        if let Some(cut_paths) = &mut self.cut_paths {
            cut_paths.copy_exogenous(&self.paths, now - 1);
            solvers.solver.solve(cut_paths, now - 1, &held_targets, accuracy)?;
        }
        Ok(())
    }

    /// How far the earlier shocks of this name that are known by `now` move its target in `quarter`.
    fn response_under_way(&self, shock: usize, quarter: usize, now: usize) -> f64 {
        let earlier = self.shocks.iter().zip(&self.standalone_responses).filter(|(other, _)| {
            (other.shock, other.delivery) == (shock, Delivery::Impact)
                && other.start < quarter
                && other.known_in(other.start) <= now
        });
        earlier.map(|(_, response)| response[quarter - 1]).sum()
    }

    /// Moves each shock's instrument in those of its quarters that become known `now`.
    fn move_revealed_instruments(&mut self, calibrated: &CalibratedModel, now: usize) {
        for (shock, &amount) in self.shocks.iter().zip(&self.instrument_moves) {
            for quarter in shock.revealed_quarters(now) {
                let instrument = calibrated.instrument(shock.shock, quarter, quarter);
                let share = if quarter > shock.start { instrument.later_share } else { 1.0 };
                instrument.apply(&mut self.paths, share * amount);
            }
        }
    }
}
