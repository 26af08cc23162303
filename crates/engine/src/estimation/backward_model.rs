//! A model with no leads, run through a sample that reveals every one of its shocks.
//!
//! Each observable has an *instrument*: the shock that is set, in each quarter, so that the model gives
//! that observable's data. This finds the shocks, and a variable with no series follows from its
//! equation. Before the sample, every series is taken to have stood at its first value. Only the level
//! of a variable with no series rests on that assumption, because an equation is used only from the
//! quarter in which all its lags are known.
//!
//! A *row* is a quarter's index in the sample. Paths begin one period earlier, so row r is period r + 1.

use std::collections::BTreeMap;

use midlun_api::estimation::{EstimationPlan, Observable, Sample};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, Result};
use midlun_estimate::standard_normal_draws;
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};
use midlun_solve::{BackwardPaths, Condition};

use crate::model::{
    BackwardSolution, DeterministicTerm, DeterministicTerms, ModelDefinition, file_diagnostic,
    read_deterministic_terms,
};

/// The quarters in which a variable with no series settles, or a simulation forgets its start.
const BURN_IN: usize = 200;

#[derive(Clone)]
pub(super) struct BackwardModel {
    pub(super) plan: EstimationPlan,
    pub(super) file: ModFile,
    pub(super) values: Calibration,
    pub(super) deterministic_terms: DeterministicTerms,
    /// The first quarter that least squares fit.
    pub(super) fitted_from: Option<Quarter>,
    /// The first quarter of a simulation within the sample.
    pub(super) replayed_from: Option<Quarter>,
    /// Each observable's formula, as weights on the model's variables.
    pub(super) measurements: Vec<Vec<(Input, f64)>>,
    equations: Vec<Formula>,
}

impl BackwardModel {
    pub(super) fn new(definition: &ModelDefinition) -> Result<Self> {
        let (plan, file) = (definition.plan()?.clone(), definition.file.clone());
        let values = definition.calibration.clone();
        let observables: Vec<&str> = plan.observables.iter().map(|it| &*it.formula).collect();
        let mut equations = Formula::parametric(&file, &values, &observables)
            .map_err(|error| file_diagnostic(file.locate(error)))?;
        let observables = equations.split_off(file.equations.len());
        let measurements = observables.iter().map(|it| it.gradient(|_| 0.0)).collect();
        let table = definition.card.estimation.as_ref().and_then(|it| it.least_squares.as_ref());
        let deterministic_terms = match table {
            // The terms were checked when the card was loaded, so no error needs the card's text.
            Some(table) => {
                read_deterministic_terms(&table.calendar, definition, &definition.source)?
            }
            // A VAR has a shock for each observable, and its constant comes after those.
            None => [(plan.observables.len(), DeterministicTerm::Constant)].into(),
        };
        let (fitted_from, replayed_from) = table.map(|it| (it.from, it.replay)).unzip();
        Ok(Self {
            plan,
            file,
            values,
            deterministic_terms,
            fitted_from,
            replayed_from,
            measurements,
            equations,
        })
    }

    /// Solves the model with `overrides`, by the parameters' indices, in place of the file's values.
    pub(super) fn solve(&self, overrides: &BTreeMap<usize, f64>) -> Result<BackwardSolution> {
        BackwardSolution::new(&self.file, &mut self.equations.clone(), overrides)
    }

    pub(super) fn solve_each(&self, all: &[BTreeMap<usize, f64>]) -> Result<Vec<BackwardSolution>> {
        all.iter().map(|overrides| self.solve(overrides)).collect()
    }

    /// The exogenous variables in `quarter`, with every shock at zero.
    pub(super) fn deterministic_values(&self, quarter: Quarter, has_dummies: bool) -> Vec<f64> {
        let mut values = vec![0.0; self.file.exogenous.len()];
        for (&at, term) in &self.deterministic_terms {
            values[at] = match *term {
                DeterministicTerm::Constant => 1.0,
                DeterministicTerm::Trend => f64::from(quarter - self.plan.from) / 4.0,
                DeterministicTerm::Dummy(date) => f64::from(has_dummies && date == quarter),
            };
        }
        values
    }

    /// The condition that puts this observable at `value`, if the observable has an instrument.
    pub(super) fn condition(&self, observable: usize, value: f64) -> Option<Condition<'_>> {
        let Observable { instrument, is_exponential, .. } = self.plan.observables[observable];
        let value = if is_exponential { libm::log(value) } else { value };
        Some(Condition { shock: instrument?, measure: &self.measurements[observable], value })
    }

    /// Every observable in a period of `paths`.
    pub(super) fn observe(&self, paths: &BackwardPaths, period: usize) -> Vec<f64> {
        let observe = |(observable, measurement): (&Observable, &Vec<(Input, f64)>)| {
            let value = paths.evaluate(measurement, period);
            if observable.is_exponential { libm::exp(value) } else { value }
        };
        self.plan.observables.iter().zip(&self.measurements).map(observe).collect()
    }

    /// The paths that give the data: the quarter before `sample`, and then each quarter in it.
    pub(super) fn paths_through(
        &self,
        solution: &BackwardSolution,
        sample: &Sample,
    ) -> Result<BackwardPaths> {
        let first_rows = self.first_observed_rows(sample);
        let conditions = |row: usize| -> Vec<Condition> {
            let value = |at: usize| sample.values.get(row.max(first_rows[at]))?[at];
            self.observables_in_data().filter_map(|at| self.condition(at, value(at)?)).collect()
        };
        let mut paths = self.settled_paths(solution, sample.from, &conditions(0))?;
        for (row, quarter) in Quarter::all(&(sample.from..=sample.to())).enumerate() {
            solution.step(
                &mut paths,
                &self.deterministic_values(quarter, true),
                &conditions(row),
            )?;
        }
        Ok(paths)
    }

    /// For each equation, the first row in which all of its variables and their lags are known.
    pub(super) fn first_usable_rows(&self, sample: &Sample) -> Vec<usize> {
        let first_rows = self.first_observed_rows(sample);
        let mut known_from = BTreeMap::<Variable, usize>::new();
        for at in self.observables_in_data() {
            let variables = self.measurements[at].iter().map(|(input, _)| input.variable);
            known_from.extend(variables.map(|variable| (variable, first_rows[at])));
        }
        let usable_from = |known_from: &BTreeMap<Variable, usize>, equation: &Formula| {
            let row = |input: Input| {
                Some(known_from.get(&input.variable)? + input.shift.unsigned_abs() as usize)
            };
            equation.inputs().filter_map(row).max().unwrap_or(0)
        };
        // A variable with no series is known once the equation that is named for it can be used.
        let mut unobserved: Vec<(Variable, usize)> = Vec::new();
        for (at, equation) in self.file.equations.iter().enumerate() {
            let namesake =
                self.file.endogenous.iter().position(|it| equation.tag("name") == Some(&it.name));
            if let Some(variable) = namesake.map(Variable::Endogenous)
                && !known_from.contains_key(&variable)
            {
                unobserved.push((variable, at));
            }
        }
        // Such variables may depend on each other, so there are as many passes as variables.
        for _ in 0..unobserved.len() {
            for &(variable, equation) in &unobserved {
                known_from.remove(&variable);
                known_from.insert(variable, usable_from(&known_from, &self.equations[equation]));
            }
        }
        self.equations.iter().map(|equation| usable_from(&known_from, equation)).collect()
    }

    /// The indices of the equations that have a random shock.
    pub(super) fn stochastic_equations(&self) -> impl Iterator<Item = usize> {
        let is_shock = |input: Input| match input.variable {
            Variable::Exogenous(at) => self.values.standard_errors[at] > 0.0,
            Variable::Endogenous(_) => false,
        };
        (0..self.equations.len()).filter(move |&at| self.equations[at].inputs().any(is_shock))
    }

    /// How many rows serve only as initial conditions, before the model can run by itself.
    pub(super) fn presample_length(&self, sample: &Sample) -> usize {
        let first_rows = self.first_usable_rows(sample);
        let length = self.stochastic_equations().map(|at| first_rows[at]).max().unwrap_or(0);
        length.min(sample.values.len())
    }

    /// The longest lag in any equation or observable.
    pub(super) fn max_lag(&self) -> usize {
        let measured = self.measurements.iter().flatten().map(|(input, _)| *input);
        let inputs = self.equations.iter().flat_map(Formula::inputs).chain(measured);
        inputs.map(|input| input.shift.unsigned_abs() as usize).max().unwrap_or(0)
    }

    /// The observables under random shocks, in each quarter of the paper's span.
    pub(super) fn simulate(&self, solution: &BackwardSolution, seed: u64) -> Result<Vec<Vec<f64>>> {
        let starting_values: Vec<Condition> = self
            .observables_in_data()
            .filter_map(|at| self.condition(at, self.plan.observables[at].start?))
            .collect();
        let mut paths = self.settled_paths(solution, self.plan.from, &starting_values)?;
        let mut draws = standard_normal_draws(seed);
        let next_quarter = |quarter: Quarter| {
            let mut exogenous = self.deterministic_values(quarter, true);
            for ((value, sd), draw) in exogenous.iter_mut().zip(&solution.shock_sds).zip(&mut draws)
            {
                *value += sd * draw;
            }
            solution.step(&mut paths, &exogenous, &[])?;
            Ok(self.observe(&paths, paths.periods() - 1))
        };
        Quarter::all(&(self.plan.from..=self.plan.to)).map(next_quarter).collect()
    }

    /// Paths of one period, in which every variable is zero.
    pub(super) fn zero_paths(&self) -> BackwardPaths {
        BackwardPaths::new(self.file.endogenous.len(), self.file.exogenous.len())
    }

    /// The indices of the observables that come from a table, and are not another's yearly change.
    fn observables_in_data(&self) -> impl Iterator<Item = usize> {
        (0..self.measurements.len()).filter(|&at| self.plan.observables[at].change_of.is_none())
    }

    fn first_observed_rows(&self, sample: &Sample) -> Vec<usize> {
        (0..self.measurements.len())
            .map(|at| sample.values.iter().position(|row| row[at].is_some()).unwrap_or(0))
            .collect()
    }

    /// Paths of one period, in which the model has met these conditions for a long time.
    fn settled_paths(
        &self,
        solution: &BackwardSolution,
        quarter: Quarter,
        conditions: &[Condition],
    ) -> Result<BackwardPaths> {
        let (mut paths, exogenous) = (self.zero_paths(), self.deterministic_values(quarter, false));
        for _ in 0..BURN_IN {
            solution.step(&mut paths, &exogenous, conditions)?;
        }
        paths.keep_last(1);
        Ok(paths)
    }
}

/// The error for paths that have grown beyond what a number can hold.
pub(super) fn explosive() -> Diagnostic {
    Phrase::new("explosive").into()
}
