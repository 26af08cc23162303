//! Solves scenarios for one model, and keeps the factors that the next one will need.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_solve::{Accuracy, PathError, Paths, Solver};

use crate::definition::Definition;
use crate::economy::Economy;
use crate::error::{Error, Result};
use crate::menu::Menu;
use crate::news::{self, Event};
use crate::scenario::Scenario;
use crate::warning::{self, Warning};

/// Quarters solved beyond the last that matters, so that the end of the run is not felt there.
const MARGIN: usize = 80;
const SHORTEST_SOLVE: usize = 120;
const LONGEST_SOLVE: usize = 1000;
/// One solver for the scenario on screen, and one for the scenario pinned beside it.
const SOLVERS_KEPT: usize = 2;

pub struct Engine {
    definition: Rc<Definition>,
    /// The one used last comes last.
    kept: Vec<(Rc<Economy>, Solver)>,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// A linear run is a draft. It has no warnings, which can take more solves than it does.
    pub accuracy: Accuracy,
    /// How many quarters are solved from each date of news. By default, enough.
    pub solve_horizon: Option<usize>,
}

impl Default for Settings {
    fn default() -> Self {
        Self { accuracy: Accuracy::Exact, solve_horizon: None }
    }
}

/// A solved scenario.
pub struct Run {
    pub(crate) economy: Rc<Economy>,
    pub(crate) scenario: Scenario,
    pub(crate) paths: Paths,
    pub(crate) events: Vec<Event>,
    pub(crate) solve_horizon: usize,
    pub(crate) warnings: Vec<Warning>,
}

impl Engine {
    pub fn new(definition: Definition) -> Self {
        Self { definition: Rc::new(definition), kept: Vec::new() }
    }

    pub fn definition(&self) -> &Definition {
        &self.definition
    }

    pub fn menu(&self) -> &Menu {
        &self.definition.menu
    }

    /// The model with these parameters in place of its own.
    pub fn economy(&self, set: &BTreeMap<String, f64>) -> Result<Rc<Economy>> {
        match self.kept.iter().find(|(economy, _)| economy.set == *set) {
            Some((economy, _)) => Ok(Rc::clone(economy)),
            None => Economy::new(Rc::clone(&self.definition), set).map(Rc::new),
        }
    }

    pub fn run(&mut self, scenario: &Scenario, settings: Settings) -> Result<Run> {
        self.run_with_progress(scenario, settings, &mut |_, _| {})
    }

    /// `progress` hears how many dates of news have been solved, and out of how many.
    pub fn run_with_progress(
        &mut self,
        scenario: &Scenario,
        settings: Settings,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Run> {
        self.definition.require_card()?;
        let scenario = self.menu().resolve(scenario)?;
        let economy = self.economy(&scenario.set)?;
        let events = news::events(&economy, &scenario)?;
        let needed = events.iter().map(|event| event.last).fold(scenario.horizon, usize::max);
        let solve_horizon = settings.solve_horizon.unwrap_or(SHORTEST_SOLVE.max(needed + MARGIN));
        if !(needed..=LONGEST_SOLVE).contains(&solve_horizon) {
            let (what, given) = ("for this scenario, the solve horizon", solve_horizon.to_string());
            return Err(Error::OutOfRange { what, low: needed, high: LONGEST_SOLVE, given });
        }

        let explain = |error: PathError| Error::unsolved(error, &scenario, &events);
        let solver = self.solver(&economy, solve_horizon).map_err(explain)?;
        let mut attempt = |accuracy: Accuracy| {
            let paths = news::play(&economy, solver, &events, accuracy, progress)?;
            let (economy, scenario, events) =
                (Rc::clone(&economy), scenario.clone(), events.clone());
            let mut run =
                Run { economy, scenario, paths, events, solve_horizon, warnings: Vec::new() };
            if settings.accuracy == Accuracy::Exact {
                run.warnings = warning::find(&run, solver, accuracy);
            }
            Ok(run)
        };
        match attempt(settings.accuracy) {
            // A long-held rate can leave no exact path, however ordinary its size. The linear
            // answer still shows what goes wrong, as long as it keeps within reason.
            Err(PathError::NoSolution) if events.iter().any(Event::suspends_rule) => {
                let trapped = |run: &Run| matches!(run.warnings[..], [Warning::HeldRate { .. }]);
                let linear = attempt(Accuracy::Linear).ok().filter(trapped);
                let mut run = linear.ok_or_else(|| explain(PathError::NoSolution))?;
                run.warnings.push(Warning::LinearOnly);
                Ok(run)
            }
            result => result.map_err(explain),
        }
    }

    fn solver(
        &mut self,
        economy: &Rc<Economy>,
        periods: usize,
    ) -> std::result::Result<&Solver, PathError> {
        let fits = |(kept, solver): &(Rc<Economy>, Solver)| {
            Rc::ptr_eq(kept, economy) && solver.periods() == periods
        };
        let entry = match self.kept.iter().position(fits) {
            Some(at) => self.kept.remove(at),
            None => {
                // Room is made first: factors are most of the memory that Midlun uses.
                self.kept.drain(..self.kept.len().saturating_sub(SOLVERS_KEPT - 1));
                (Rc::clone(economy), Solver::new(Rc::clone(&economy.model), periods)?)
            }
        };
        self.kept.push(entry);
        Ok(&self.kept[self.kept.len() - 1].1)
    }
}

impl Error {
    fn unsolved(error: PathError, scenario: &Scenario, events: &[Event]) -> Self {
        const CONFLICT: &str =
            "the model has no way to deliver all these sizes at once; try fewer or shorter shocks";
        let error = match error {
            PathError::NoSolution => Self::too_large(events),
            PathError::Singular => Self::Refused(format!("the model cannot be solved: {error}")),
            PathError::Uncontrollable => Self::Refused(CONFLICT.to_owned()),
        };
        if scenario.set.is_empty() {
            return error;
        }
        let changed = scenario.changes().collect::<Vec<String>>().join(", ");
        Self::Refused(format!("{error}. A changed parameter may be the cause: {changed}"))
    }

    pub(crate) fn too_large(events: &[Event]) -> Self {
        Self::TooLarge { held_rate: events.iter().any(Event::suspends_rule) }
    }
}
