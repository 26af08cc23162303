//! A file's own perfect-foresight run: the transition from its initial to its terminal values.
//!
//! The paths solve the stacked equations, with history given before the first period and the
//! terminal values after the last. Neither need be a steady state, so no one Jacobian serves
//! throughout, and Newton's method factors it at each step. That also settles which side of a `max`
//! or `min` holds in each period. If full steps fail, a line search shortens them. If that fails
//! too, a homotopy brings in the history and the shocks by stages, each solved from the one before.

use std::collections::HashMap;

use midlun_modfile::{Formula, Input, ModFile, PerfectForesightSetup, Variable};

use super::homotopy::Homotopy;
use super::stacked_factors::StackedFactors;
use super::stacked_system::{StackedSystem, Step};
use super::terminal_model::{plain_model, terminal_model};
use crate::error::{Dependence, ModelError, RunError};
use crate::jacobian::LagsAndLeads;
use crate::linalg::sum_of_squares;
use crate::model::{Model, bind_equations, with_auxiliary};
use crate::newton::{Acceptance, NewtonOptions, NewtonProblem, newton};
use crate::paths::Paths;

/// The largest residual that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-12;
/// This residual is accepted where rounding keeps the steps from doing better.
const LOOSE_TOLERANCE: f64 = 1e-9;
const MAX_ITERATIONS: usize = 50;
const LINE_SEARCH_TRIALS: i32 = 12;
const SMALLEST_STAGE: f64 = 1.0 / 1024.0;
const MAX_UNKNOWNS: u64 = 1_000_000;
/// The limit on periods × equations × (1 + leads + lags), with which the factors' size grows.
const MAX_SIZE: u64 = 100_000_000;
/// The limit on periods × equations × (1 + leads) × (1 + lags), which bounds the work of one
/// factorisation.
const MAX_WORK: u64 = 20_000_000_000;
/// The limit on that work summed over all factorisations.
const MAX_TOTAL_WORK: u64 = 60_000_000_000;
const MAX_FACTORISATIONS: u64 = 600;
/// Factors that took more work than this are reused for further steps.
const REUSE_THRESHOLD: u64 = 100_000_000;
/// Factors are reused while each step cuts the sum of squared residuals to this share or less.
const REUSE_CONTRACTION: f64 = 0.3;
/// These two are limits on the factor by which a step may multiply the sum of squared residuals.
const ANY_DEFINED_STEP: f64 = f64::INFINITY;
const ONLY_IMPROVING_STEPS: f64 = 1.0;

/// Returns the level of every variable in each period of `run`.
pub fn solve_perfect_foresight(
    file: &ModFile,
    run: &PerfectForesightSetup,
) -> Result<Paths, ModelError> {
    let run_error = |error: RunError| ModelError::Run { span: run.span.clone(), error };
    let model = terminal_model(file, run)?;
    let mut budget = Budget::new(&model, run.periods).map_err(run_error)?;
    if let Some(late) =
        run.end.deterministic_shocks.iter().find(|shock| *shock.periods.end() > run.periods)
    {
        return Err(run_error(RunError::ShockAfterEnd {
            name: file.exogenous[late.exogenous].name.clone(),
            period: *late.periods.end(),
            last_period: run.periods,
        }));
    }
    let system = StackedSystem { model: &model, first: 0, periods: run.periods, targets: &[] };
    let initial = with_auxiliary(file, &bind_equations(file, &run.end)?, &run.start);
    let mut reached = Paths::baseline(&model, run.periods);
    let (mut homotopy, mut first_failure) = (Homotopy::new(SMALLEST_STAGE), None);
    while let Some(share) = homotopy.next_share()
        && budget.factorisations > 0
    {
        let mut start = reached.clone();
        impose_history_and_shocks(&mut start, &model, run, &initial, share);
        let mut result = solve_stage(system, &mut budget, start.clone(), ANY_DEFINED_STEP);
        if result.is_err() && first_failure.is_none() {
            result = solve_stage(system, &mut budget, start, ONLY_IMPROVING_STEPS);
        }
        match result {
            Ok(paths) if share == 1.0 => return Ok(paths),
            Ok(paths) => {
                reached = paths;
                homotopy.record_success();
            }
            Err(largest) => {
                first_failure.get_or_insert(largest);
                homotopy.record_failure();
            }
        }
    }
    let is_singular = system.factor(&reached).is_err();
    let at_end = Iterate::new(system, reached).largest_residual();
    if is_singular && at_end.relative.is_finite() {
        let dependence = Dependence::of(&plain_model(file, run)?);
        return Err(dependence.map_or(run_error(RunError::Singular), ModelError::Dependent));
    }
    let LargestResidual { equation, period, residual, .. } = first_failure.unwrap_or(at_end);
    // The equations that define changes follow the file's own, and are linear.
    let equation = equation.min(file.equations.len() - 1);
    Err(ModelError::NoPath { equation, period: period + 1, residual })
}

/// Puts the history and the shocks this `share` of the way from the terminal values to their own.
/// `initial` has the endogenous values before the first period.
fn impose_history_and_shocks(
    paths: &mut Paths,
    model: &Model,
    run: &PerfectForesightSetup,
    initial: &[f64],
    share: f64,
) {
    let blend =
        |variable: Variable, value: f64| (1.0 - share) * model.baseline(variable) + share * value;
    let history: HashMap<Input, f64> = run.history.iter().copied().collect();
    let endogenous = (0..).map(Variable::Endogenous).zip(initial);
    let exogenous = (0..).map(Variable::Exogenous).zip(&run.start.exogenous);
    for (variable, initial) in endogenous.chain(exogenous) {
        let given = |back: usize| history.get(&Input { variable, shift: -(back as i32) });
        paths.set_history(variable, |back| blend(variable, *given(back).unwrap_or(initial)));
    }
    for (variable, &level) in (0..).map(Variable::Exogenous).zip(&model.exogenous) {
        paths.slice_mut(variable, 0, run.periods).fill(level);
    }
    for setting in &run.end.deterministic_shocks {
        let variable = Variable::Exogenous(setting.exogenous);
        let (first, last) = setting.periods.clone().into_inner();
        // A factor acts on the value that an earlier setting has blended already.
        let base = (1.0 - share) * model.baseline(variable);
        for level in paths.slice_mut(variable, first - 1, last + 1 - first) {
            *level = if setting.is_factor {
                base + (*level - base) * setting.value
            } else {
                blend(variable, setting.value)
            };
        }
    }
}

/// The work that a run may still do.
struct Budget {
    factorisations: usize,
    reuses_factors: bool,
}

impl Budget {
    /// Fails if a run of so many `periods` would take too much time or memory.
    fn new(model: &Model, periods: usize) -> Result<Self, RunError> {
        let mut longest = vec![LagsAndLeads::default(); model.endogenous.len()];
        for Input { variable, shift } in model.equations.iter().flat_map(Formula::inputs) {
            if let Variable::Endogenous(index) = variable {
                longest[index].include(shift);
            }
        }
        let lags: u64 = longest.iter().map(|longest| longest.lags as u64).sum();
        let leads: u64 = longest.iter().map(|longest| longest.leads as u64).sum();
        let equations = model.equations.len();
        let unknowns = equations as u64 * periods as u64;
        let work = unknowns.saturating_mul((1 + lags) * (1 + leads));
        if unknowns.max(model.exogenous.len() as u64 * periods as u64) > MAX_UNKNOWNS
            || unknowns * (1 + lags + leads) > MAX_SIZE
            || work > MAX_WORK
        {
            return Err(RunError::TooLarge { periods, equations, lags, leads });
        }
        let factorisations = (MAX_TOTAL_WORK / work.max(500 * unknowns)).min(MAX_FACTORISATIONS);
        Ok(Self { factorisations: factorisations as usize, reuses_factors: work > REUSE_THRESHOLD })
    }
}

/// Runs Newton's method from `start`, with steps that multiply the sum of squared residuals by less
/// than `max_growth`. Fails with the largest residual of the best paths that it found.
fn solve_stage(
    system: StackedSystem,
    budget: &mut Budget,
    start: Paths,
    max_growth: f64,
) -> Result<Paths, LargestResidual> {
    let options = NewtonOptions {
        max_iterations: MAX_ITERATIONS.min(budget.factorisations),
        line_search_trials: LINE_SEARCH_TRIALS,
    };
    let iterate = Iterate::new(system, start);
    let (best_residual, best_paths) = (iterate.largest_residual(), iterate.paths.clone());
    let mut problem = FullNewton { iterate, budget, max_growth, best_residual, best_paths };
    newton(&mut problem, options);
    if problem.best_residual.relative <= LOOSE_TOLERANCE {
        Ok(problem.best_paths)
    } else {
        Err(problem.best_residual)
    }
}

/// Newton's method with a new Jacobian at each iteration. A step may make the residuals larger, so
/// the best paths so far are kept.
struct FullNewton<'a, 'b> {
    iterate: Iterate<'a>,
    budget: &'b mut Budget,
    max_growth: f64,
    best_residual: LargestResidual,
    best_paths: Paths,
}

impl NewtonProblem for FullNewton<'_, '_> {
    type Residuals = Vec<f64>;
    /// The factors of J, and J⁻¹f.
    type Step = (StackedFactors, Vec<f64>);

    fn residuals(&mut self) -> Option<Vec<f64>> {
        Some(self.iterate.residuals.clone())
    }

    fn is_converged(&self, _: &Vec<f64>) -> bool {
        self.best_residual.relative <= TOLERANCE
    }

    fn step(&mut self, mut residuals: Vec<f64>) -> Option<Self::Step> {
        self.budget.factorisations -= 1;
        let factors = self.iterate.system.factor(&self.iterate.paths).ok()?;
        factors.solve(&mut residuals);
        Some((factors, residuals))
    }

    fn try_step(&mut self, (factors, correction): &Self::Step, fraction: f64) -> Acceptance {
        if !self.iterate.try_correction(correction, fraction, self.max_growth) {
            return Acceptance::Rejected;
        }
        if self.budget.reuses_factors {
            let options = NewtonOptions { max_iterations: MAX_ITERATIONS, line_search_trials: 1 };
            newton(&mut ReusedFactors { iterate: &mut self.iterate, factors }, options);
        }
        let largest = self.iterate.largest_residual();
        if largest.relative < self.best_residual.relative {
            (self.best_residual, self.best_paths) = (largest, self.iterate.paths.clone());
        } else if self.best_residual.relative <= LOOSE_TOLERANCE {
            return Acceptance::Converged;
        }
        Acceptance::Accepted
    }
}

/// Further steps with the same factors, for as long as each gains enough.
struct ReusedFactors<'a, 'b> {
    iterate: &'b mut Iterate<'a>,
    factors: &'b StackedFactors,
}

impl NewtonProblem for ReusedFactors<'_, '_> {
    type Residuals = Vec<f64>;
    type Step = Vec<f64>;

    fn residuals(&mut self) -> Option<Vec<f64>> {
        Some(self.iterate.residuals.clone())
    }

    /// These steps end when one gains too little. [`FullNewton`] then judges the result.
    fn is_converged(&self, _: &Vec<f64>) -> bool {
        false
    }

    fn step(&mut self, mut residuals: Vec<f64>) -> Option<Vec<f64>> {
        self.factors.solve(&mut residuals);
        Some(residuals)
    }

    fn try_step(&mut self, correction: &Vec<f64>, fraction: f64) -> Acceptance {
        if self.iterate.try_correction(correction, fraction, REUSE_CONTRACTION) {
            Acceptance::Accepted
        } else {
            Acceptance::Rejected
        }
    }
}

/// Paths, with their stacked residuals.
struct Iterate<'a> {
    system: StackedSystem<'a>,
    paths: Paths,
    residuals: Vec<f64>,
}

#[derive(Clone, Copy, Default)]
struct LargestResidual {
    equation: usize,
    period: usize,
    residual: f64,
    /// The residual's size relative to the equation's terms, or infinity if it is undefined.
    relative: f64,
}

impl<'a> Iterate<'a> {
    fn new(system: StackedSystem<'a>, paths: Paths) -> Self {
        let (residuals, _) = system.equation_residuals(&paths, system.periods);
        Self { system, paths, residuals }
    }

    /// Subtracts `fraction` of `correction` from the paths, if that multiplies the sum of squared
    /// residuals by less than `max_growth`. Returns whether it did.
    fn try_correction(&mut self, correction: &[f64], fraction: f64, max_growth: f64) -> bool {
        let variables = correction.iter().map(|change| -change * fraction).collect();
        let mut paths = self.paths.clone();
        self.system.apply(&Step { variables, instruments: Vec::new() }, &mut paths);
        let next = Self::new(self.system, paths);
        let is_accepted = next.sum_of_squares() < max_growth * self.sum_of_squares();
        if is_accepted {
            *self = next;
        }
        is_accepted
    }

    fn sum_of_squares(&self) -> f64 {
        sum_of_squares(self.residuals.iter().copied())
    }

    fn largest_residual(&self) -> LargestResidual {
        let scales = &self.system.model.residual_scales;
        let mut largest = LargestResidual::default();
        for (index, &residual) in self.residuals.iter().enumerate() {
            let (period, equation) = (index / scales.len(), index % scales.len());
            let relative = if residual.is_finite() {
                residual.abs() / scales[equation]
            } else {
                f64::INFINITY
            };
            if relative > largest.relative {
                largest = LargestResidual { equation, period, residual, relative };
            }
        }
        largest
    }
}
