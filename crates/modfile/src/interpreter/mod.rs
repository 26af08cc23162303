//! Runs a file's assignments and commands in order, to give every parameter and shock its value.

mod assignment;
mod calibration;
mod covariance;
mod estimation;
mod evaluation;
mod known_values;
mod solver;
mod value;

use std::collections::BTreeMap;

use midlun_api::Span;

use crate::ast::{Ast, Input, SolutionMethod, Statement, StatementKind, Symbol, Target, TaskKind};
use crate::error::{Hint, Result, RuntimeError, SpannedError};
use covariance::MAX_CORRELATED;
use evaluation::number;
use solver::RunResult;
use value::Value;

pub use calibration::{Calibration, DeterministicShock, PerfectForesightSetup};
pub(crate) use known_values::KnownValues;
pub(crate) use solver::Failure;
pub use solver::SteadyStateSolver;

pub(crate) struct Interpreter<'a> {
    ast: &'a Ast,
    overrides: &'a BTreeMap<usize, f64>,

    current: Calibration,
    /// The value of each temporary. An error is kept here, because it matters only if something
    /// reads the value.
    temporaries: Vec<Option<Result<Value>>>,
    /// The parameters that `steady_state_model` last computed.
    computed_parameters: BTreeMap<usize, f64>,
    /// Each parameter whose last assignment came to no number, with the reason.
    failed_parameters: Vec<(Symbol, SpannedError)>,
    covariances: BTreeMap<(usize, usize), f64>,
    /// The correlation behind each covariance that was given as one.
    correlations: BTreeMap<(usize, usize), f64>,
    /// The span of the last covariance or correlation, where an invalid matrix is reported.
    covariance_span: Span,
    /// Whether the endogenous values stand for a steady state that has not been found.
    are_guesses: bool,
    /// The values that were in place when `endval` was reached.
    start: Option<Calibration>,
    history: Option<Vec<(Input, f64)>>,
    /// The run as `perfect_foresight_setup` left it, or why it cannot be solved.
    setup: Option<Result<PerfectForesightSetup>>,
    operations: usize,
}

impl<'a> Interpreter<'a> {
    pub(crate) fn new(ast: &'a Ast, overrides: &'a BTreeMap<usize, f64>) -> Self {
        // Variables start at zero, as in Dynare.
        let current = Calibration {
            parameters: (0..ast.parameters.len()).map(|at| overrides.get(&at).copied()).collect(),
            exogenous: vec![0.0; ast.exogenous.len()],
            endogenous: vec![0.0; ast.endogenous.len()],
            closed_form: ast.steady_state_model.is_some(),
            is_checked: true,
            standard_errors: vec![0.0; ast.exogenous.len()],
            ..Calibration::default()
        };
        Self {
            ast,
            overrides,
            current,
            temporaries: vec![None; ast.temporary_names.len()],
            computed_parameters: BTreeMap::new(),
            failed_parameters: Vec::new(),
            covariances: BTreeMap::new(),
            correlations: BTreeMap::new(),
            covariance_span: 0..0,
            are_guesses: false,
            start: None,
            history: None,
            setup: None,
            operations: 0,
        }
    }

    /// Runs the script up to the command that first-order results answer for. Without a `solver`, a
    /// value that is computed from a steady state needs a `steady_state_model` block.
    pub(crate) fn calibrate<E>(
        mut self,
        solver: Option<SteadyStateSolver<E>>,
    ) -> RunResult<Calibration, E> {
        let statements = self.ast.script.first_order_statements();
        self.run(statements, solver)?;
        self.finish().map_err(Failure::from)
    }

    /// The values, once the script has been run up to the command that first-order results answer for.
    pub(crate) fn finish(mut self) -> Result<Calibration> {
        self.assign_starting_values()?;
        self.assign_estimated_shocks()?;
        self.current.endogenous = self.run_steady_state_model()?;
        self.require_model_parameters()?;
        self.current.parameters = self.parameters();
        self.factor_covariances()?;
        Ok(self.current)
    }

    pub(crate) fn set_parameters(&mut self, values: &[(usize, f64)]) {
        for &(parameter, value) in values {
            self.current.parameters[parameter] = Some(value);
        }
    }

    /// The values as they stand, for one trial of a search. The limit on operations is for one run
    /// of the file, so a trial does not count towards it.
    pub(crate) fn trial_values(&mut self) -> Result<Calibration> {
        let operations = self.operations;
        let endogenous = self.run_steady_state_model();
        self.operations = operations;
        Ok(Calibration {
            endogenous: endogenous?,
            parameters: self.parameters(),
            ..self.current.clone()
        })
    }

    /// Runs the script up to the file's own perfect-foresight run, and returns that run.
    pub(crate) fn perfect_foresight_setup<E>(
        mut self,
        solver: SteadyStateSolver<E>,
    ) -> RunResult<PerfectForesightSetup, E> {
        let script = &self.ast.script;
        let selected = script.selected_task(SolutionMethod::PerfectForesight);
        let Some((at, task)) = selected.and_then(|at| Some((at, script.task(at)?))) else {
            let error = SpannedError::new(0..0, RuntimeError::NoPerfectForesightRun);
            return Err(error.with_hint(Hint::AddPerfectForesightCommands).into());
        };
        if let Some(planner) = &self.ast.planner {
            let kind = RuntimeError::PerfectForesightWithPlanner(planner.command.clone());
            return Err(SpannedError::new(script.statements[at].span.clone(), kind).into());
        }
        if let Some(rule) = self.ast.simple_rule().filter(|rule| rule.statement < at) {
            let kind = RuntimeError::PerfectForesightWithPlanner("osr".to_owned());
            return Err(SpannedError::new(rule.span.clone(), kind).into());
        }
        self.run(&script.statements[..at], Some(solver))?;
        self.require_model_parameters()?;
        let (parameters, span) = (self.parameters(), script.statements[at].span.clone());
        let Some(setup) = self.setup else {
            return Err(SpannedError::new(span, RuntimeError::SolverBeforeSetup).into());
        };
        let mut setup = setup?;
        setup.end.parameters = parameters;
        Ok(PerfectForesightSetup {
            is_linearised: task.is_linearised,
            has_bounds: task.has_bounds(),
            span,
            ..setup
        })
    }

    pub(crate) fn run<E>(
        &mut self,
        statements: &[Statement],
        solver: Option<SteadyStateSolver<E>>,
    ) -> RunResult<(), E> {
        for Statement { kind, span } in statements {
            match kind {
                StatementKind::Assign(target, value) => self.assign(target, value, span)?,
                StatementKind::CopyToMatlab(at, value) => {
                    self.assign(&Target::Symbol(Symbol::Temporary(*at)), value, span)?
                }
                StatementKind::InvalidateMatlab(at) => {
                    self.temporaries[*at] = Some(Err(SpannedError::new(
                        span.clone(),
                        RuntimeError::SkippedMatlabValue,
                    )));
                }
                StatementKind::Deferred(error) => return Err(error.clone().into()),
                StatementKind::InvalidateSetup(error) => {
                    self.setup = self.setup.take().map(|_| Err(error.clone()))
                }
                // `resid` runs the block only for the parameters that it sets. If the block still
                // fails at the next steady state, the error is reported there.
                StatementKind::Resid => drop(self.run_steady_state_model()),
                StatementKind::Steady { is_checked } => {
                    self.current.is_checked &= is_checked;
                    self.steady(solver)?;
                }
                StatementKind::Compute(task) if task.kind == TaskKind::StochSimul => {
                    self.factor_covariances()?;
                    let all =
                        (0..self.current.exogenous.len()).map(|at| (at, self.current.impulse(at)));
                    let moving = Vec::from_iter(all.filter(|(_, it)| !it.is_empty()));
                    self.current.earlier.extend(moving);
                    self.steady(solver)?;
                }
                StatementKind::Endval => self.start = Some(self.current.clone()),
                StatementKind::Histval => self.history = Some(Vec::new()),
                StatementKind::Assume(expr, numbers) => {
                    let value =
                        self.evaluate(expr, span, |it, at, _| Ok(it.current.endogenous[at]))?;
                    if value.numbers() != numbers {
                        return Err(SpannedError::new(
                            span.clone(),
                            RuntimeError::ConditionChanged,
                        )
                        .into());
                    }
                }
                StatementKind::OverwriteShocks { keeps_variances } => {
                    self.current.deterministic_shocks.clear();
                    if !keeps_variances {
                        self.current.standard_errors.fill(0.0);
                        (self.covariances, self.correlations) = Default::default();
                    }
                }
                StatementKind::PerfectForesightSetup { periods, finds_end } => {
                    if *finds_end && self.start.is_none() {
                        self.start = Some(self.current.clone());
                    }
                    // Dynare 5.3 runs `steady_state_model` here, whether or not the file says `steady`.
                    if *finds_end || self.current.closed_form {
                        self.steady(solver)?;
                    }
                    self.setup = Some(Ok(self.capture_setup(*periods, span)));
                }
                StatementKind::EstimationStart(..)
                | StatementKind::ForEstimation(..)
                | StatementKind::Note(_)
                | StatementKind::MatlabCode
                | StatementKind::Compute(_) => {}
            }
        }
        Ok(())
    }

    /// Runs `steady_state_model`, and returns the endogenous values with its results in place of
    /// any guess.
    fn run_steady_state_model(&mut self) -> Result<Vec<f64>> {
        let Some(block) = &self.ast.steady_state_model else {
            return Ok(self.current.endogenous.clone());
        };
        // The block may not read a starting guess, or its own results from an earlier run.
        let mut found: Vec<Option<f64>> = vec![None; self.current.endogenous.len()];
        self.computed_parameters.clear();
        for Statement { kind, span } in block {
            let StatementKind::Assign(Target::Symbol(symbol), expr) = kind else { continue };
            let value = self.evaluate(expr, span, |interpreter, at, span| {
                found[at]
                    .ok_or_else(|| interpreter.used_before_assignment(Symbol::Endogenous(at), span))
            });
            match *symbol {
                Symbol::Endogenous(at) => found[at] = Some(number(&value?, span)?),
                Symbol::Parameter(at) => {
                    self.computed_parameters.insert(at, number(&value?, span)?);
                }
                Symbol::Temporary(at) => self.temporaries[at] = Some(value),
                Symbol::Exogenous(_) | Symbol::Local(_) => {}
            }
        }
        Ok(found
            .iter()
            .zip(&self.current.endogenous)
            .map(|(it, guess)| it.unwrap_or(*guess))
            .collect())
    }

    fn steady<E>(&mut self, solver: Option<SteadyStateSolver<E>>) -> RunResult<(), E> {
        self.current.endogenous = self.run_steady_state_model()?;
        match solver {
            Some(solver) => {
                self.require_model_parameters()?;
                self.current.endogenous =
                    solver(&Calibration { parameters: self.parameters(), ..self.current.clone() })
                        .map_err(Failure::Solver)?;
            }
            None => self.are_guesses = !self.current.closed_form,
        }
        Ok(())
    }

    fn parameters(&self) -> Vec<Option<f64>> {
        let mut parameters = self.current.parameters.clone();
        for (&at, &value) in &self.computed_parameters {
            parameters[at] = Some(value);
        }
        parameters
    }

    pub(crate) fn factor_covariances(&mut self) -> Result<()> {
        let factors =
            covariance::cholesky_columns(&self.current.standard_errors, &self.covariances);
        self.current.correlated = factors.ok_or_else(|| {
            SpannedError::new(self.covariance_span.clone(), RuntimeError::InvalidCovarianceMatrix)
                .with_hint(Hint::CovarianceBounds { limit: MAX_CORRELATED })
        })?;
        Ok(())
    }

    fn capture_setup(&self, periods: usize, span: &Span) -> PerfectForesightSetup {
        let mut start = self.start.clone().unwrap_or_else(|| self.current.clone());
        if self.history.is_some() {
            // What `histval` leaves out is zero.
            start.endogenous.fill(0.0);
            start.exogenous.fill(0.0);
        }
        let (end, history) = (self.current.clone(), self.history.clone().unwrap_or_default());
        PerfectForesightSetup {
            end,
            start,
            history,
            periods,
            is_linearised: false,
            has_bounds: false,
            span: span.clone(),
        }
    }
}
