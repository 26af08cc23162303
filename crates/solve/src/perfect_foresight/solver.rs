//! Perfect-foresight responses to shocks around a steady state, by the chord method.
//!
//! The paths solve f(y(t−lag), …, y(t+lead), u) = 0 in every period t, with history given and the
//! baseline after the last period. Every Newton step uses the Jacobian at the baseline, which is
//! factored once. The error then shrinks at each step by a factor of about the size of the shock,
//! so a shock of 1% gains two digits a step.
//!
//! If the steps stall, a homotopy takes the shock in stages. Let f₀ be the residuals at the start.
//! A stage solves f = (1 − s)·f₀ for some share s, the Jacobian is factored again there, and s is
//! raised towards 1. Nonlinear equations can also have distant, meaningless solutions. The stages
//! keep to the solution that grows out of the baseline, and fail where that solution ends.
//!
//! A linear model can take its steps with its first-order solution instead. Its paths then do not
//! depend on the number of periods.

use std::rc::Rc;

use midlun_modfile::Formula;

use super::anticipated;
use super::homotopy::Homotopy;
use super::newton_step::{InverseJacobian, LinearSolver, StepSolver};
use super::stability;
use super::stacked_factors::StackedFactors;
use super::stacked_system::{Residuals, StackedSystem, Step};
use super::target::Target;
use crate::error::SolveError;
use crate::first_order::FirstOrderSolution;
use crate::linalg::SmallMatrix;
use crate::model::Model;
use crate::newton::{Acceptance, NewtonOptions, NewtonProblem, newton};
use crate::paths::Paths;

/// The largest residual that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-11;
const LOOSE_TOLERANCE: f64 = 1e-6;
/// A stage before the last is done once its steps have shrunk to this share of its first step.
const STAGE_TOLERANCE: f64 = 1e-3;
/// The iteration has stalled unless each step is, on average, at most this share of the one before.
const MAX_CONTRACTION: f64 = 0.7;
const OPTIONS: NewtonOptions = NewtonOptions { max_iterations: 100, line_search_trials: 1 };
const MAX_FACTORISATIONS: usize = 16;
/// The smallest share of a shock that is worth a stage.
const SMALLEST_STAGE: f64 = 1.0 / 128.0;

pub struct PerfectForesightSolver {
    model: Rc<Model>,
    periods: usize,
    at_baseline: Rc<InverseJacobian>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accuracy {
    /// One Newton step. From the baseline, that is the solution of the linearised model.
    Linear,
    /// The nonlinear solution to about six digits, which takes half as many steps as an exact one.
    Loose,
    Exact,
}

impl PerfectForesightSolver {
    /// Factors the stacked Jacobian for runs of `periods` periods.
    pub fn new(model: Rc<Model>, periods: usize) -> Result<Self, SolveError> {
        let (jacobian, _) = model.derivatives();
        let factors = StackedFactors::time_invariant(&jacobian, periods)?;
        Ok(Self {
            model,
            periods,
            at_baseline: InverseJacobian::new(LinearSolver::Stacked(factors)),
        })
    }

    /// Makes a solver for a linear model from that model's first-order `solution`.
    pub fn from_first_order(
        model: Rc<Model>,
        solution: Rc<FirstOrderSolution>,
        periods: usize,
    ) -> Self {
        let at_baseline = InverseJacobian::new(LinearSolver::FirstOrder(solution));
        Self { model, periods, at_baseline }
    }

    pub fn periods(&self) -> usize {
        self.periods
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    /// Returns a solver for the linearised model, which has the same Jacobian and shares its factors.
    #[must_use]
    pub fn linearised(&self) -> Self {
        Self {
            model: Rc::new(self.model.linearised()),
            periods: self.periods,
            at_baseline: Rc::clone(&self.at_baseline),
        }
    }

    /// Fails if an impulse response shows that the model is explosive or indeterminate. This test
    /// is quicker than finding the roots, but it misses a root that is very close to 1.
    pub fn check_stability(&self) -> Result<(), SolveError> {
        let LinearSolver::Stacked(factors) = &self.at_baseline.method else { return Ok(()) };
        stability::check(factors, self.model.equations.len(), self.periods)
    }

    /// Returns the linear responses of each formula to a move of 1 in the exogenous variables with
    /// these `loadings`. Row t of column s is the response in period t to a move in period s that is
    /// known from period 0, for s below `moves`.
    pub fn anticipated_responses(
        &self,
        loadings: &[(usize, f64)],
        formulas: &[&Formula],
        moves: usize,
    ) -> Vec<SmallMatrix> {
        let system =
            StackedSystem { model: &self.model, first: 0, periods: self.periods, targets: &[] };
        anticipated::responses(&system, &self.at_baseline, loadings, formulas, moves)
    }

    /// Solves a run of periods from `first` on, and returns how far each target's instrument moved.
    /// `paths` must cover the run. It gives the starting values, and is untouched on failure.
    pub fn solve(
        &self,
        paths: &mut Paths,
        first: usize,
        targets: &[Target],
        accuracy: Accuracy,
    ) -> Result<Vec<f64>, SolveError> {
        let system = StackedSystem { model: &self.model, first, periods: self.periods, targets };
        let mut initial = system.residuals(paths).ok_or(SolveError::NoSolution)?;
        let tolerance = if accuracy == Accuracy::Loose { LOOSE_TOLERANCE } else { TOLERANCE };
        if initial.largest <= tolerance {
            return Ok(vec![0.0; targets.len()]);
        }
        let step_solver = StepSolver::new(&system, Rc::clone(&self.at_baseline), None)?;
        if accuracy == Accuracy::Linear {
            // If only the targets are new, the other residuals are rounding and not worth a solve.
            if initial.largest_of_equations <= TOLERANCE {
                initial.equations.fill(0.0);
            }
            let step = step_solver.step(&initial);
            step_solver.apply(&system, &step, paths);
            return Ok(step.instruments);
        }
        let start = Iterate { paths: paths.clone(), instruments: vec![0.0; targets.len()] };
        let solved = solve_in_stages(&system, step_solver, start, &initial, tolerance)
            .ok_or(SolveError::NoSolution)?;
        *paths = solved.paths;
        Ok(solved.instruments)
    }
}

/// The paths, and how far each instrument has moved to reach them.
#[derive(Clone)]
struct Iterate {
    paths: Paths,
    instruments: Vec<f64>,
}

/// Runs the homotopy from `reached`, whose residuals are `initial`. Returns `None` if the solution
/// ends on the way, which shows as stages that keep failing or as a singular Jacobian.
fn solve_in_stages(
    system: &StackedSystem,
    mut step_solver: StepSolver,
    mut reached: Iterate,
    initial: &Residuals,
    tolerance: f64,
) -> Option<Iterate> {
    let mut homotopy = Homotopy::new(SMALLEST_STAGE);
    let (mut factorisations, mut is_factored_here) = (0, false);
    while factorisations <= MAX_FACTORISATIONS {
        let share = homotopy.next_share()?;
        let mut stage = ChordMethod {
            system,
            step_solver: &step_solver,
            iterate: reached.clone(),
            initial,
            tolerance,
            remaining_share: 1.0 - share,
            first_norm: None,
            steps_taken: 0,
        };
        let is_converged = newton(&mut stage, OPTIONS);
        if !is_converged {
            drop(stage);
            homotopy.record_failure();
        } else if share == 1.0 {
            return Some(stage.iterate);
        } else {
            (reached, is_factored_here) = (stage.iterate, false);
            homotopy.record_success();
        }
        if !is_factored_here {
            // Dropping the old factors first keeps the peak of memory down.
            drop(step_solver);
            let factors = system.factor(&reached.paths).ok()?;
            let inverse = InverseJacobian::new(LinearSolver::Stacked(factors));
            step_solver = StepSolver::new(system, inverse, Some(&reached.paths)).ok()?;
            (factorisations, is_factored_here) = (factorisations + 1, true);
        }
    }
    None
}

/// One stage, which iterates until the residuals are `remaining_share` of the `initial` ones.
struct ChordMethod<'a> {
    system: &'a StackedSystem<'a>,
    step_solver: &'a StepSolver,
    iterate: Iterate,
    initial: &'a Residuals,
    tolerance: f64,
    remaining_share: f64,
    /// The length of the stage's first step.
    first_norm: Option<f64>,
    steps_taken: i32,
}

impl NewtonProblem for ChordMethod<'_> {
    type Residuals = Residuals;
    type Step = Step;

    fn residuals(&mut self) -> Option<Residuals> {
        let mut residuals = self.system.residuals(&self.iterate.paths)?;
        if self.remaining_share > 0.0 {
            residuals.subtract(self.remaining_share, self.initial);
        }
        Some(residuals)
    }

    fn is_converged(&self, residuals: &Residuals) -> bool {
        self.remaining_share == 0.0 && residuals.largest <= self.tolerance
    }

    fn step(&mut self, residuals: Residuals) -> Option<Step> {
        Some(self.step_solver.step(&residuals))
    }

    /// The fraction is always 1, because the homotopy takes the place of a line search.
    fn try_step(&mut self, step: &Step, _fraction: f64) -> Acceptance {
        let norm = step.norm();
        let contraction = norm / *self.first_norm.get_or_insert(norm);
        if contraction.is_nan() || contraction > MAX_CONTRACTION.powi(self.steps_taken) {
            return Acceptance::Rejected;
        }
        self.step_solver.apply(self.system, step, &mut self.iterate.paths);
        let moves = self.iterate.instruments.iter_mut().zip(&step.instruments);
        moves.for_each(|(total, change)| *total += change);
        self.steps_taken += 1;
        if self.remaining_share > 0.0 && contraction < STAGE_TOLERANCE {
            Acceptance::Converged
        } else {
            Acceptance::Accepted
        }
    }
}
