//! A file as the list of things that Dynare would do, and how much of that list Midlun runs.
//!
//! A file may compute several results, with different values for each, and Dynare is left holding
//! the last. But MATLAB code after a result is usually for plots and variations. So Midlun takes
//! the last result before any such code, and always at least the first result.

use std::ops::RangeInclusive;

use midlun_api::Span;

use super::estimation::EstimationValue;
use super::expr::{Expr, Input, Symbol};
use crate::error::{IgnoredOption, NoteKind, SpannedError};

/// What is to be computed from a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SolutionMethod {
    FirstOrder,
    PerfectForesight,
}

/// Everything that a file does outside `model` and `steady_state_model`, in the file's order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Script {
    pub(crate) statements: Vec<Statement>,
    /// The index of the command that first-order results answer for.
    first_order_task: Option<usize>,
    /// Whether values are taken as that command finds them, and not as the file leaves them.
    pub(crate) follows_commands: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) kind: StatementKind,
    /// The span of the assigned value, or else of the statement.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum StatementKind {
    Assign(Target, Expr),
    /// A starting value from `estimated_params`, which is used if its target gets no other value.
    EstimationStart(Target, Expr),
    /// A number that is computed only if the file is estimated.
    ForEstimation(EstimationValue, Expr),
    /// The values that a condition or a loop had as the file was read. They chose the statements
    /// that follow, so it is an error if they are now others.
    Assume(Expr, Vec<f64>),
    /// Copies a parameter to the MATLAB variable with this index, before Dynare changes the
    /// parameter.
    CopyToMatlab(usize, Expr),
    /// MATLAB code that is not run assigns the variable with this index, so its value is unknown.
    InvalidateMatlab(usize),
    Note(NoteKind),
    /// Marks a MATLAB statement that is not a plain assignment.
    MatlabCode,
    /// An error after a result. It is raised only if the script is run this far.
    Deferred(SpannedError),
    /// MATLAB code changes the perfect-foresight run that has been set up. The error is raised only
    /// if that run is solved.
    InvalidateSetup(SpannedError),
    /// Computes the parameters that `steady_state_model` sets.
    Resid,
    Steady {
        is_checked: bool,
    },
    Endval,
    Histval,
    /// Clears the values by period that earlier blocks gave, and their variances unless they are kept.
    OverwriteShocks {
        keeps_variances: bool,
    },
    PerfectForesightSetup {
        periods: usize,
        /// Whether the final values are made a steady state, as `endval_steady` asks.
        finds_end: bool,
    },
    Compute(ComputingTask),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Target {
    Symbol(Symbol),
    StandardError(usize),
    Variance(usize),
    /// In a covariance or a correlation, the shock with the lower index comes first.
    Covariance(usize, usize),
    Correlation(usize, usize),
    /// An exogenous variable's value in some periods of a simulation.
    Periods(usize, RangeInclusive<usize>),
    /// The factor by which `mshocks` multiplies that value.
    Factor(usize, RangeInclusive<usize>),
    /// A variable's value in period 0 of a simulation, or before.
    History(Input),
    PlannerDiscount,
    /// The weight on the covariance of two endogenous variables, or on the variance of one.
    LossWeight(usize, usize),
    /// The least and the greatest value that `osr` may give a parameter.
    LowerBound(usize),
    UpperBound(usize),
}

/// A command that computes a result. As in Dynare, it inherits the options of earlier commands.
#[derive(Clone, Debug, Default)]
pub(crate) struct ComputingTask {
    pub(crate) kind: TaskKind,
    /// The endogenous variables that the command lists.
    pub(crate) listed_variables: Vec<usize>,
    pub(crate) order: Option<u16>,
    pub(crate) is_loglinear: bool,
    pub(crate) is_linearised: bool,
    pub(crate) is_lmmcp: bool,
    pub(crate) solve_algo: Option<f64>,
    pub(crate) stack_solve_algo: Option<f64>,
    /// The options that would change what Dynare prints, and that Midlun does not follow.
    pub(crate) ignored_options: Vec<IgnoredOption>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TaskKind {
    #[default]
    StochSimul,
    PerfectForesight,
    /// `estimation`, or another command that needs data. It is not run.
    Estimation,
}

impl ComputingTask {
    /// Whether Dynare's solver respects `mcp` tags under these options.
    pub(crate) fn has_bounds(&self) -> bool {
        self.is_lmmcp
            || self.stack_solve_algo == Some(7.0) && matches!(self.solve_algo, Some(10.0 | 11.0))
    }

    pub(crate) fn set_ignored_option(&mut self, option: IgnoredOption, is_on: bool) {
        self.ignored_options.retain(|it| *it != option);
        if is_on {
            self.ignored_options.push(option);
        }
    }
}

impl Script {
    /// Takes the values as they stand at the first `estimation`, or else at the end of the file.
    pub(crate) fn select_estimation(&mut self) {
        let first = self.tasks().find(|(_, task)| task.kind == TaskKind::Estimation).map(|it| it.0);
        (self.first_order_task, self.follows_commands) = (first, true);
    }

    /// The parser calls this once, after the last statement.
    pub(crate) fn select_first_order_task(&mut self) {
        self.first_order_task = self.selected_task(SolutionMethod::FirstOrder);
    }

    /// The command that first-order results answer for.
    pub(crate) fn first_order_task(&self) -> Option<&ComputingTask> {
        self.task(self.first_order_task?)
    }

    /// The statements that give the first-order model its values.
    pub(crate) fn first_order_statements(&self) -> &[Statement] {
        let stops_at = |at: &usize| self.follows_commands || self.barrier_after(*at).is_some();
        &self.statements[..self.first_order_task.filter(stops_at).unwrap_or(self.statements.len())]
    }

    /// The index of the command that results by this method answer for.
    pub(crate) fn selected_task(&self, method: SolutionMethod) -> Option<usize> {
        let first_of =
            |kinds: &[TaskKind]| self.tasks().find(|(_, task)| kinds.contains(&task.kind));
        let (first, task) = match method {
            SolutionMethod::PerfectForesight => first_of(&[TaskKind::PerfectForesight]),
            SolutionMethod::FirstOrder => first_of(&[TaskKind::StochSimul, TaskKind::Estimation])
                .filter(|(at, _)| !self.has_error_before(*at))
                .or(first_of(&[TaskKind::PerfectForesight])),
        }?;
        if task.kind == TaskKind::Estimation {
            return Some(first);
        }
        let end = self.barrier_after(first).unwrap_or(usize::MAX);
        let alike = self.tasks().filter(|(at, other)| *at < end && other.kind == task.kind);
        Some(alike.last().map_or(first, |(at, _)| at))
    }

    /// Whether the command that is followed asks for the logs of the variables.
    pub(crate) fn is_loglinear(&self) -> bool {
        self.follows_commands && self.first_order_task().is_some_and(|task| task.is_loglinear)
    }

    /// Whether `statement` is a starting value from `estimated_params` that stands in for a missing
    /// value. It does so only if the file's result is an estimation, or if the file has no result.
    pub(crate) fn uses_estimation_start(&self, statement: &Statement) -> bool {
        matches!(statement.kind, StatementKind::EstimationStart(..))
            && self.first_order_task().is_none_or(|task| task.kind == TaskKind::Estimation)
    }

    /// The statement with this index, if it computes a result.
    pub(crate) fn task(&self, at: usize) -> Option<&ComputingTask> {
        match &self.statements[at].kind {
            StatementKind::Compute(task) => Some(task),
            _ => None,
        }
    }

    /// Every command that computes a result, with its index.
    pub(crate) fn tasks(&self) -> impl Iterator<Item = (usize, &ComputingTask)> {
        (0..self.statements.len()).filter_map(|at| Some((at, self.task(at)?)))
    }

    /// The index of the first statement after `at` past which the values cannot be known.
    fn barrier_after(&self, at: usize) -> Option<usize> {
        let is_barrier = |statement: &Statement| match &statement.kind {
            StatementKind::Compute(task) => task.kind == TaskKind::Estimation,
            other => matches!(other, StatementKind::MatlabCode | StatementKind::Deferred(_)),
        };
        self.statements[at + 1..].iter().position(is_barrier).map(|later| at + 1 + later)
    }

    fn has_error_before(&self, at: usize) -> bool {
        self.statements[..at].iter().any(|it| matches!(it.kind, StatementKind::Deferred(_)))
    }
}
