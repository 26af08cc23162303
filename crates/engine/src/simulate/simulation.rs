//! A simulation that its caller steps a quarter at a time, supplying each quarter's news.

use std::rc::Rc;

use midlun_api::{Diagnostic, Result, Scenario, Series, Shock};
use midlun_solve::{Accuracy, SolveError};

use super::policy::{PolicyProblem, require_above_floor};
use super::schedule::{ScheduledShock, schedule, suspends_rule};
use super::simulator::{Settings, Simulator, require_solve_horizon};
use super::solved::read_series;
use super::solver_cache::SolverCache;
use super::state::{SimulationState, Solvers};
use crate::model::{ModelKind, explain_failure};

/// An economy part of the way through a scenario's horizon.
///
/// Nobody in the model foresees what a later [`Self::step`] will bring. The bank keeps to the
/// scenario's policy throughout. A clone shares the
/// factorisations and copies only the paths, so it is cheap to try a choice and go back.
///
/// ```no_run
/// # use midlun_api::{Scenario, Shock};
/// # use midlun_engine::{Engine, Settings, catalogue};
/// let mut engine = Engine::new(catalogue::load("soe")?);
/// let mut simulation = engine.start_simulation(&Scenario::new("soe", vec![]), Settings::default())?;
/// simulation.step(&[Shock::named("world-demand")])?;
///
/// let mut trial = simulation.clone();
/// trial.step(&[Shock { size: Some(0.25), quarters: Some(1), ..Shock::named("monetary") }])?;
/// let (with_rise, without) = (trial.series("inflation")?, simulation.series("inflation")?);
/// # Ok::<(), midlun_api::Diagnostic>(())
/// ```
///
/// Unlike a [`crate::Run`], a simulation has no warnings, and never puts the linear answer in place
/// of a nonlinear path that does not exist.
#[derive(Clone)]
pub struct Simulation {
    scenario: Scenario,
    accuracy: Accuracy,
    cache: Rc<SolverCache>,
    /// With channels switched off, any later shock may have to be sized in the full model.
    full_cache: Option<Rc<SolverCache>>,
    /// Every shock so far, dated from the first quarter.
    shocks: Vec<ScheduledShock>,
    state: SimulationState,
}

impl Simulation {
    pub(crate) fn new(
        simulator: &mut Simulator,
        scenario: &Scenario,
        settings: Settings,
    ) -> Result<Self> {
        let (scenario, calibrated) = simulator.prepare(scenario)?;
        let (definition, accuracy) = (&calibrated.definition, settings.accuracy);
        let shocks = schedule(definition, &scenario.shocks, 1)?;
        let periods = simulator.solve_horizon(&scenario, &shocks, settings)?;
        let explain = |error| explain_failure(definition, error, &scenario, suspends_rule(&shocks));
        let full_cache = match scenario.off[..] {
            [] => None,
            _ => Some(simulator.cache(&calibrated, &[], periods).map_err(explain)?),
        };
        let cache = simulator.cache(&calibrated, &scenario.off, periods).map_err(explain)?;
        cache.check_stability(accuracy).map_err(explain)?;
        require_above_floor(definition, &scenario, shocks.iter())?;
        let policy = PolicyProblem::new(&cache, &scenario, &shocks, true).map_err(explain)?;
        let solvers = cache.solvers(full_cache.as_deref(), policy.as_ref());
        let mut state =
            SimulationState::new(solvers, solvers.last_news(&shocks).max(scenario.horizon));
        retry_linear(solvers, accuracy, &mut state, &|state, accuracy| {
            state.add_shocks(solvers, &shocks, accuracy)
        })
        .map_err(explain)?;
        Ok(Self { scenario, accuracy, cache, full_cache, shocks, state })
    }

    /// How many quarters have been stepped through.
    pub fn quarters_done(&self) -> usize {
        self.state.quarters_done
    }

    /// Moves on by one quarter, in which `news` arrives.
    ///
    /// The shocks are written as in a scenario that begins in this quarter: a `start` of 1 is now,
    /// and an announcement is made now. Shocks from earlier steps carry on by their own timing.
    ///
    /// After an error the simulation is unchanged. A step past the scenario's horizon is an error.
    pub fn step(&mut self, news: &[Shock]) -> Result<()> {
        let shocks = self.schedule_news(news)?;
        let solvers = self.cache.solvers(self.full_cache.as_deref(), None);
        let stepped = retry_linear(solvers, self.accuracy, &mut self.state, &|state, accuracy| {
            state.add_shocks(solvers, &shocks, accuracy)?;
            state.step(solvers, accuracy, &mut |_, _| {})
        });
        stepped.map_err(|error| {
            let is_held = suspends_rule(&shocks) || suspends_rule(&self.shocks);
            explain_failure(&solvers.calibrated.definition, error, &self.scenario, is_held)
        })?;
        self.shocks.extend(shocks);
        Ok(())
    }

    /// A variable's deviation from the baseline over the whole horizon: what happened in the first
    /// [`Self::quarters_done`] quarters, and then what is expected if there is no more news.
    pub fn series(&self, variable: &str) -> Result<Series> {
        let (state, horizon) = (&self.state, self.scenario.horizon);
        read_series(&self.cache.calibrated, state.paths(), &self.shocks, horizon, variable)
    }

    fn schedule_news(&self, news: &[Shock]) -> Result<Vec<ScheduledShock>> {
        let (definition, done) = (&self.cache.calibrated.definition, self.quarters_done());
        let (now, horizon) = (done + 1, self.scenario.horizon);
        if now > horizon {
            return Err(Diagnostic::out_of_range("the-start", 1, horizon, &now.to_string()));
        }
        // The news is resolved before it is dated, so that a start of 0 cannot reach into the past.
        let model_info = &definition.model_info;
        let mut shocks = model_info.resolve(&Scenario::new(&model_info.id, news.to_vec()))?.shocks;
        shocks.iter_mut().for_each(|shock| shock.start += done);
        let shocks = schedule(definition, &shocks, now)?;
        require_solve_horizon(self.cache.solver.periods(), &self.scenario, &shocks)?;
        require_above_floor(definition, &self.scenario, self.shocks.iter().chain(&shocks))?;
        if let Some(policy) = &self.state.policy {
            let free = policy.problem.free_quarters();
            let mut held = shocks.iter().filter(|it| policy.problem.holds_rate(it));
            if let Some(long) = held.find(|it| it.last > done + free) {
                let quarters = (long.last - done).to_string();
                return Err(Diagnostic::out_of_range("the-length", 1, free, &quarters));
            }
        }
        Ok(shocks)
    }
}

/// Applies `change` to `state` only if it succeeds. One Newton step solves a linear model, and only
/// rounding can keep it from the tolerance, so such a model gets a second try with that one step.
fn retry_linear(
    solvers: Solvers,
    accuracy: Accuracy,
    state: &mut SimulationState,
    change: &dyn Fn(&mut SimulationState, Accuracy) -> Result<(), SolveError>,
) -> Result<(), SolveError> {
    let attempt = |accuracy: Accuracy| {
        let mut changed = state.clone();
        change(&mut changed, accuracy).map(|()| changed)
    };
    let is_linear = solvers.calibrated.definition.kind != ModelKind::Nonlinear;
    *state = match attempt(accuracy) {
        Err(SolveError::NoSolution) if is_linear => attempt(Accuracy::Linear)?,
        changed => changed?,
    };
    Ok(())
}
