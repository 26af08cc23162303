//! Solves scenarios for one model, and keeps the factors that the next one will need.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_solve::{Accuracy, PathError, Paths};
use midlun_words::Phrase;

use crate::definition::Definition;
use crate::economy::Economy;
use crate::error::{Error, Result};
use crate::estimation::Estimates;
use crate::menu::Menu;
use crate::news::{self, Event, Stage};
use crate::scenario::Scenario;
use crate::var::Cloud;
use crate::verdict;
use crate::warning::{self, Warning};
use crate::workings::Workings;

/// Quarters solved beyond the last that matters, so that the end of the run is not felt there.
const MARGIN: usize = 80;
const SHORTEST_SOLVE: usize = 120;
pub(crate) const LONGEST_SOLVE: usize = 1000;
/// Workings for the scenario on screen, and for the one pinned beside it or for the full model.
const KEPT: usize = 2;

pub struct Engine {
    definition: Rc<Definition>,
    /// The one used last comes last.
    kept: Vec<Rc<Workings>>,
    pub(crate) own_estimates: Option<Rc<Estimates>>,
    /// A VAR's draws, as the last scenario had them.
    pub(crate) cloud: Option<Rc<Cloud>>,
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
    pub(crate) provenance: Vec<Phrase>,
    pub(crate) cloud: Option<Rc<Cloud>>,
}

impl Engine {
    pub fn new(definition: Definition) -> Self {
        Self { definition: Rc::new(definition), kept: Vec::new(), own_estimates: None, cloud: None }
    }

    /// Another for the same model, with nothing kept.
    pub(crate) fn twin(&self) -> Self {
        Self {
            definition: Rc::clone(&self.definition),
            kept: Vec::new(),
            own_estimates: None,
            cloud: None,
        }
    }

    pub fn definition(&self) -> &Definition {
        &self.definition
    }

    pub fn menu(&self) -> &Menu {
        &self.definition.menu
    }

    /// The model with these parameters in place of its own.
    pub fn economy(&self, set: &BTreeMap<String, f64>) -> Result<Rc<Economy>> {
        match self.kept.iter().find(|kept| kept.economy.set == *set) {
            Some(kept) => Ok(Rc::clone(&kept.economy)),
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
        self.definition.require_scenarios()?;
        if !scenario.off.is_empty() {
            self.definition.require_channels()?;
        }
        let scenario = self.menu().resolve(scenario)?;
        let economy = self.economy(&self.changed(&scenario)?)?;
        let (provenance, cloud) = (self.provenance(&scenario), self.cloud(&scenario)?);
        let events = news::events(&economy, &scenario)?;
        let needed = events.iter().map(|event| event.last).fold(scenario.horizon, usize::max);
        let shortest = self.definition.card.solve_horizon.unwrap_or(SHORTEST_SOLVE);
        let solve_horizon = settings.solve_horizon.unwrap_or(shortest.max(needed + MARGIN));
        if !(needed..=LONGEST_SOLVE).contains(&solve_horizon) {
            let (what, given) = ("the-solve-horizon", solve_horizon.to_string());
            return Err(Error::OutOfRange { what, low: needed, high: LONGEST_SOLVE, given });
        }

        let explain = |error: PathError| economy.definition.unsolved(error, &scenario, &events);
        let (full, own) = self.workings(&economy, &scenario, &events, solve_horizon)?;
        let drift = verdict::require_stable(&own, settings.accuracy).map_err(explain)?;
        let full = full.as_ref().map(|full| &full.solver);
        let stage = Stage { economy: &economy, solver: &own.solver, full };
        let mut attempt = |accuracy: Accuracy| {
            let paths = news::play(stage, &events, accuracy, &mut |revision| {
                if revision.done < revision.total {
                    progress(revision.done, revision.total);
                }
            })?;
            let (economy, scenario, events) =
                (Rc::clone(&economy), scenario.clone(), events.clone());
            let (warnings, provenance, cloud) = (Vec::new(), provenance.clone(), cloud.clone());
            let mut run = Run {
                economy,
                scenario,
                paths,
                events,
                solve_horizon,
                warnings,
                provenance,
                cloud,
            };
            if settings.accuracy == Accuracy::Exact {
                run.warnings = warning::find(&run, &own.solver, accuracy);
                run.warnings.extend(drift.clone());
            }
            Ok(run)
        };
        match attempt(settings.accuracy) {
            // One step solves a linear model. Only rounding can keep it from the tolerance.
            Err(PathError::NoSolution) if economy.definition.is_first_order() => {
                attempt(Accuracy::Linear).map_err(explain)
            }
            // A long-held rate can leave no exact path, however ordinary its size. The linear
            // answer still shows what goes wrong, as long as it keeps within reason.
            Err(PathError::NoSolution) if events.iter().any(Event::suspends_rule) => {
                let trapped = |run: &Run| {
                    matches!(
                        run.warnings[..],
                        [Warning::HeldRate { .. }] | [Warning::HeldRate { .. }, Warning::Drifts]
                    )
                };
                let linear = attempt(Accuracy::Linear).ok().filter(trapped);
                let mut run = linear.ok_or_else(|| explain(PathError::NoSolution))?;
                run.warnings.push(Warning::LinearOnly);
                Ok(run)
            }
            result => result.map_err(explain),
        }
    }

    /// What `scenario` is solved with, after the full model's if that is needed too.
    pub(crate) fn workings(
        &mut self,
        economy: &Rc<Economy>,
        scenario: &Scenario,
        events: &[Event],
        periods: usize,
    ) -> Result<(Option<Rc<Workings>>, Rc<Workings>)> {
        let mechanisms = &economy.definition.mechanisms;
        let needs_full = !scenario.off.is_empty()
            && events.iter().any(|event| !mechanisms[event.shock].stays_held);
        let mut get = |off: &[String]| {
            self.factored(economy, off, periods)
                .map_err(|it| economy.definition.unsolved(it, scenario, events))
        };
        Ok((needs_full.then(|| get(&[])).transpose()?, get(&scenario.off)?))
    }

    fn factored(
        &mut self,
        economy: &Rc<Economy>,
        off: &[String],
        periods: usize,
    ) -> std::result::Result<Rc<Workings>, PathError> {
        let fits = |kept: &Rc<Workings>| {
            Rc::ptr_eq(&kept.economy, economy)
                && kept.off == off
                && kept.solver.periods() == periods
        };
        let workings = match self.kept.iter().position(fits) {
            Some(at) => self.kept.remove(at),
            None => {
                let lent = self.kept.last().map(|last| last.lend()).unwrap_or_default();
                // Room is made first: factors are most of the memory that Midlun uses.
                self.kept.drain(..self.kept.len().saturating_sub(KEPT - 1));
                Rc::new(Workings::new(Rc::clone(economy), off, periods, lent)?)
            }
        };
        self.kept.push(Rc::clone(&workings));
        Ok(workings)
    }
}
