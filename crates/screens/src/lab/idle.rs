//! Fetches the equations and the determinacy map for the Lab's panels while the worker is idle.
//!
//! The map is fetched a row at a time, so that a slider never waits for more than one row.

use std::rc::Rc;

use midlun_api::protocol::{SolverOutput, SolverQuery, Task};
use midlun_api::{DETERMINACY_MAP_SIDE, Determinacy, ModelEquations, ModelInfo, Result, Scenario};

/// The cells of a determinacy map that have been computed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DeterminacyGrid {
    /// The rows run from the bottom up.
    pub rows: Vec<Rc<[Determinacy]>>,
    /// How many rows are up to date. The rest were computed for earlier parameters.
    pub current_rows: usize,
}

#[derive(Default)]
pub(super) struct IdleRequests {
    /// Each model's id and its equations, or `None` if the worker failed to give them.
    equations: Vec<(String, Option<Rc<ModelEquations>>)>,
    /// The grid, after the part of the scenario that it depends on.
    grid: Option<(Scenario, DeterminacyGrid)>,
}

impl IdleRequests {
    /// The query for the next piece that is missing, if any is.
    pub(super) fn next_query(
        &mut self,
        scenario: &Scenario,
        model: &ModelInfo,
    ) -> Option<SolverQuery> {
        let grid = self.determinacy_grid(scenario, model);
        let task = if self.equations.iter().all(|(id, _)| *id != model.id) {
            Task::Equations
        } else if model.determinacy_map.is_some() && grid.current_rows < DETERMINACY_MAP_SIDE {
            Task::DeterminacyRow(grid.current_rows)
        } else {
            return None;
        };
        let inputs = grid_inputs(scenario, model);
        self.grid = Some((inputs.clone(), grid));
        Some(SolverQuery::new(task, inputs))
    }

    /// A failure is recorded as missing equations or an empty row, so that it is not asked for again.
    pub(super) fn receive(&mut self, query: SolverQuery, output: Result<SolverOutput>) {
        match (query.task, &mut self.grid) {
            (Task::Equations, _) => {
                let equations = match output {
                    Ok(SolverOutput::Equations(equations)) => Some(equations.into()),
                    _ => None,
                };
                self.equations.push((query.scenario.model, equations));
            }
            (Task::DeterminacyRow(row), Some((inputs, grid))) if *inputs == query.scenario => {
                grid.rows.resize(grid.rows.len().max(row + 1), Rc::default());
                grid.rows[row] = match output {
                    Ok(SolverOutput::DeterminacyRow(cells)) => cells[..].into(),
                    _ => Rc::default(),
                };
                grid.current_rows = row + 1;
            }
            _ => {}
        }
    }

    /// Forgets what was fetched for a model whose text has changed.
    pub(super) fn forget_model(&mut self, model: &str) {
        self.equations.retain(|(id, _)| id != model);
        self.grid = None;
    }

    pub(super) fn rename_model(&mut self, old: &str, new: &str) {
        self.forget_model(new);
        self.equations
            .iter_mut()
            .filter(|(id, _)| id == old)
            .for_each(|(id, _)| new.clone_into(id));
    }

    /// Lets the equations be asked for again if they failed, because the model may have been mended.
    pub(super) fn forget_failure(&mut self, model: &str) {
        self.equations.retain(|(id, equations)| id != model || equations.is_some());
    }

    pub(super) fn equations(&self, model: &str) -> Option<&Rc<ModelEquations>> {
        self.equations.iter().find(|(id, _)| id == model)?.1.as_ref()
    }

    pub(super) fn determinacy_grid(
        &self,
        scenario: &Scenario,
        model: &ModelInfo,
    ) -> DeterminacyGrid {
        match &self.grid {
            Some((inputs, grid)) if *inputs == grid_inputs(scenario, model) => grid.clone(),
            Some((inputs, grid)) if inputs.model == model.id => {
                DeterminacyGrid { current_rows: 0, ..grid.clone() }
            }
            _ => DeterminacyGrid::default(),
        }
    }
}

/// The part of `scenario` that the map depends on. That leaves out the shocks, and the two parameters
/// on the map's own axes.
fn grid_inputs(scenario: &Scenario, model: &ModelInfo) -> Scenario {
    let mut inputs = Scenario::new(&model.id, Vec::new());
    (inputs.set, inputs.off) = (scenario.set.clone(), scenario.off.clone());
    inputs.estimates = scenario.estimates;
    for &slider in model.determinacy_map.iter().flatten() {
        inputs.set.remove(&model.sliders[slider].name);
    }
    inputs
}
