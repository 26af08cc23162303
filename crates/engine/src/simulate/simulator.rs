//! Solves whole scenarios for one model, and keeps the factorisations that the next one may need.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use midlun_api::{Diagnostic, Regime, Result, Scenario, Warning};
use midlun_solve::{Accuracy, SolveError};

use super::policy::{BaselineTerms, PolicyProblem, horizon_warning, require_above_floor};
use super::schedule::{ScheduledShock, last_quarter, schedule, suspends_rule};
use super::solved::SolvedScenario;
use super::solver_cache::SolverCache;
use super::state::simulate;
use super::warnings::find_warnings;
use crate::model::{CalibratedModel, EstimatesStore, ModelDefinition, ModelKind, explain_failure};

/// A draft keeps at most so many revisions, which spares its split a second simulation.
const MAX_KEPT_REVISIONS: usize = 12;
/// Quarters solved beyond the last that matters, so that the terminal condition is not felt there.
const SOLVE_MARGIN: usize = 80;
const DEFAULT_SOLVE_HORIZON: usize = 120;
pub(crate) const MAX_SOLVE_HORIZON: usize = 1000;
/// One cache is for the scenario on screen, and one for a pinned scenario or for the full model.
const MAX_CACHES: usize = 2;

/// How a scenario is solved.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// A linear run is a draft. It has no warnings, because they can take more solves than it does.
    pub accuracy: Accuracy,
    /// How many quarters are solved from each quarter with news. By default, enough.
    pub solve_horizon: Option<usize>,
}

/// How much of a scenario is wanted.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scope<'a> {
    Paths,
    /// The paths, for a bank whose baseline is off its aims already. The scenario's floor is a level.
    FromBaseline(&'a BaselineTerms),
    /// Only the linearised model's loss may be read, which a planner finds without the paths.
    LossAlone,
}

pub(crate) struct Simulator {
    pub(crate) definition: Rc<ModelDefinition>,
    pub(crate) estimates: EstimatesStore,
    /// The most recently used comes last.
    caches: Vec<Rc<SolverCache>>,
}

impl Settings {
    pub(super) const DRAFT: Self = Self { accuracy: Accuracy::Linear, solve_horizon: None };
}

impl Default for Settings {
    fn default() -> Self {
        Self { accuracy: Accuracy::Exact, solve_horizon: None }
    }
}

impl Simulator {
    pub(crate) fn new(definition: Rc<ModelDefinition>) -> Self {
        let estimates = EstimatesStore::new(Rc::clone(&definition));
        Self { definition, estimates, caches: Vec::new() }
    }

    /// The model with the parameters in `set` in place of its own.
    pub(crate) fn calibrate(&self, set: &BTreeMap<String, f64>) -> Result<Rc<CalibratedModel>> {
        match self.caches.iter().find(|cache| cache.calibrated.set == *set) {
            Some(cache) => Ok(Rc::clone(&cache.calibrated)),
            None => CalibratedModel::new(Rc::clone(&self.definition), set).map(Rc::new),
        }
    }

    pub(crate) fn solve(
        &mut self,
        scenario: &Scenario,
        settings: Settings,
    ) -> Result<SolvedScenario> {
        let (scenario, calibrated) = self.prepare(scenario)?;
        self.solve_prepared(&scenario, &calibrated, (settings, Scope::Paths), &mut |_, _| {})
    }

    /// Resolves `scenario`, and calibrates the model to its parameters.
    pub(crate) fn prepare(&self, scenario: &Scenario) -> Result<(Scenario, Rc<CalibratedModel>)> {
        self.definition.require_scenarios()?;
        if !scenario.off.is_empty() {
            self.definition.require_channels()?;
        }
        let scenario = self.definition.model_info.resolve(scenario)?;
        let calibrated = self.calibrate(&self.estimates.changed_parameters(&scenario)?)?;
        Ok((scenario, calibrated))
    }

    /// Solves what [`Self::prepare`] returned. `progress` is told how many quarters with news are
    /// done, and out of how many.
    pub(crate) fn solve_prepared(
        &mut self,
        scenario: &Scenario,
        calibrated: &Rc<CalibratedModel>,
        (settings, scope): (Settings, Scope),
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<SolvedScenario> {
        let definition = &calibrated.definition;
        let shocks = schedule(definition, &scenario.shocks, 1)?;
        let solve_horizon = self.solve_horizon(scenario, &shocks, settings)?;
        if !matches!(scope, Scope::FromBaseline(_)) {
            require_above_floor(definition, scenario, shocks.iter())?;
        }
        let is_held = suspends_rule(&shocks) || scenario.policy.floor.is_some();
        let explain = |error| explain_failure(definition, error, scenario, is_held);
        let (cache, full_cache) =
            self.caches_for(calibrated, scenario, &shocks, solve_horizon).map_err(explain)?;
        let drift = cache.check_stability(settings.accuracy).map_err(explain)?;
        let mut policy = PolicyProblem::new(&cache, scenario, &shocks, false).map_err(explain)?;
        match (&mut policy, scope) {
            (Some(problem), Scope::LossAlone) => problem.last_quarter = 0,
            (Some(problem), Scope::FromBaseline(terms)) => {
                problem.baseline = Some(Rc::new(terms.clone()));
            }
            _ => {}
        }
        let mut attempt = |accuracy: Accuracy| {
            // One Newton step of a nonlinear model would leave a planned rate off its bounds.
            let is_linearised =
                accuracy == Accuracy::Linear && (policy.is_some() || scope == Scope::LossAlone);
            let solvers_of =
                if is_linearised { SolverCache::linear_solvers } else { SolverCache::solvers };
            let solvers = solvers_of(&cache, full_cache.as_deref(), policy.as_ref());
            let (mut revised_in, mut revisions) = (BTreeSet::new(), Vec::new());
            let state = simulate(solvers, &shocks, accuracy, &mut |revision| {
                revised_in.insert(revision.quarter);
                if is_linearised && revised_in.len() <= MAX_KEPT_REVISIONS {
                    revisions.push((revision.quarter, revision.paths.clone()));
                } else {
                    revisions.clear();
                }
                if revision.done < revision.total {
                    progress(revision.done, revision.total);
                }
            })?;
            // A frontier must know whether its marks are sound, but has too many points to check them all.
            let is_checked = settings.accuracy == Accuracy::Exact
                || scope == Scope::LossAlone && scenario.policy.regime != Regime::Commitment;
            let doubt = match &state.policy {
                Some(policy) if is_checked => horizon_warning(policy, &cache, scenario.horizon),
                _ => None,
            };
            let mut solved = SolvedScenario {
                calibrated: Rc::clone(calibrated),
                scenario: scenario.clone(),
                shocks: shocks.clone(),
                solve_horizon,
                is_linear: is_linearised || definition.kind != ModelKind::Nonlinear,
                revised_in,
                revisions,
                policy: policy.clone(),
                planned_series: state.policy.as_ref().map(|policy| policy.plan.series.clone()),
                paths: state.into_paths(),
                warnings: Vec::new(),
            };
            if settings.accuracy == Accuracy::Exact {
                solved.warnings = find_warnings(&solved, solvers, accuracy);
                solved.warnings.extend(drift.clone());
            }
            // The slump is then to blame, and not what people know of the rate.
            if doubt == Some(Warning::StuckAtFloor) {
                solved.warnings.retain(|it| !matches!(it, Warning::HeldRate { .. }));
            }
            solved.warnings.extend(doubt);
            Ok(solved)
        };
        match attempt(settings.accuracy) {
            // One Newton step solves a linear model. Only rounding can keep it from the tolerance.
            Err(SolveError::NoSolution) if definition.kind != ModelKind::Nonlinear => {
                attempt(Accuracy::Linear).map_err(explain)
            }
            // A long-held rate can leave no exact path, however ordinary its size. The linear
            // answer still shows what goes wrong, as long as nothing else about it needs a warning.
            Err(SolveError::NoSolution) if is_held => {
                let warns_only_of_held_rate = |solved: &SolvedScenario| {
                    matches!(
                        solved.warnings[..],
                        [Warning::HeldRate { .. }] | [Warning::HeldRate { .. }, Warning::Drifts]
                    )
                };
                let linear = attempt(Accuracy::Linear).ok().filter(warns_only_of_held_rate);
                let mut solved = linear.ok_or_else(|| explain(SolveError::NoSolution))?;
                solved.warnings.push(Warning::LinearOnly);
                Ok(solved)
            }
            result => result.map_err(explain),
        }
    }

    /// The cache for the scenario's model, and for the full model if a shock must be sized there.
    pub(crate) fn caches_for(
        &mut self,
        calibrated: &Rc<CalibratedModel>,
        scenario: &Scenario,
        shocks: &[ScheduledShock],
        periods: usize,
    ) -> Result<(Rc<SolverCache>, Option<Rc<SolverCache>>), SolveError> {
        let mechanisms = &calibrated.definition.mechanisms;
        let needs_full =
            !scenario.off.is_empty() && shocks.iter().any(|it| !mechanisms[it.shock].stays_held);
        let full = if needs_full { Some(self.cache(calibrated, &[], periods)?) } else { None };
        Ok((self.cache(calibrated, &scenario.off, periods)?, full))
    }

    pub(super) fn cache(
        &mut self,
        calibrated: &Rc<CalibratedModel>,
        off: &[String],
        periods: usize,
    ) -> Result<Rc<SolverCache>, SolveError> {
        let fits = |cache: &Rc<SolverCache>| {
            Rc::ptr_eq(&cache.calibrated, calibrated)
                && cache.off == off
                && cache.solver.periods() == periods
        };
        let cache = match self.caches.iter().position(fits) {
            Some(index) => self.caches.remove(index),
            None => {
                let reusable = self.caches.last().map(|last| last.reusable_decompositions());
                // Room is made first, because factorisations are most of the memory in use.
                self.caches.drain(..self.caches.len().saturating_sub(MAX_CACHES - 1));
                let reusable = reusable.unwrap_or_default();
                Rc::new(SolverCache::new(Rc::clone(calibrated), off, periods, reusable)?)
            }
        };
        self.caches.push(Rc::clone(&cache));
        Ok(cache)
    }

    /// How many quarters to solve from each quarter with news.
    pub(super) fn solve_horizon(
        &self,
        scenario: &Scenario,
        shocks: &[ScheduledShock],
        settings: Settings,
    ) -> Result<usize> {
        let shortest = self.definition.card.solve_horizon.unwrap_or(DEFAULT_SOLVE_HORIZON);
        let enough = shortest.max(last_quarter(scenario, shocks) + SOLVE_MARGIN);
        let periods = settings.solve_horizon.unwrap_or(enough);
        require_solve_horizon(periods, scenario, shocks)?;
        Ok(periods)
    }
}

/// Fails unless a solve of so many `periods` covers the horizon and the shocks, within the limit.
pub(super) fn require_solve_horizon(
    periods: usize,
    scenario: &Scenario,
    shocks: &[ScheduledShock],
) -> Result<()> {
    let needed = last_quarter(scenario, shocks);
    if (needed..=MAX_SOLVE_HORIZON).contains(&periods) {
        return Ok(());
    }
    let given = periods.to_string();
    Err(Diagnostic::out_of_range("the-solve-horizon", needed, MAX_SOLVE_HORIZON, &given))
}
