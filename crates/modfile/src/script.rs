//! A file as the list of things that Dynare would do, and how far along it Midlun goes.
//!
//! A file may compute several results, with other values for each. Dynare is left holding the last.
//! But MATLAB code after a result is for plots and variations, so Midlun takes the last result that
//! no such code precedes, and always at least the first.

use std::ops::RangeInclusive;

use crate::error::{Error, Span};
use crate::expr::{Expr, Symbol};
use crate::file::ModFile;
use crate::formula::Input;

/// What is to be computed from a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    FirstOrder,
    Foresight,
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub(crate) act: Act,
    /// The text of the value, or else of the statement.
    pub(crate) span: Span,
}

#[derive(Clone, Debug)]
pub(crate) enum Act {
    Assign(Target, Expr),
    /// A value from `estimated_params`, for a target that gets no other.
    Fallback(Target, Expr),
    /// Gives a helper the value that MATLAB has for a parameter, before Dynare changes its own.
    Keep(usize, Expr),
    /// MATLAB code that is not run gives this helper its value.
    Forget(usize),
    Note(String),
    /// Marks a MATLAB statement that is no plain assignment.
    Matlab,
    /// Why the file cannot be followed past here. It stands only after a result.
    Refuse(Error),
    /// Why a perfect-foresight run that has been set up cannot be followed past here.
    Spoil(Error),
    /// Computes the parameters that `steady_state_model` sets.
    Resid,
    Steady {
        is_checked: bool,
    },
    Endval,
    Histval,
    /// Clears what earlier `shocks` blocks gave.
    Overwrite,
    Setup {
        periods: usize,
    },
    Compute(Request),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Target {
    Symbol(Symbol),
    StandardError(usize),
    Variance(usize),
    /// Each with the lesser shock first.
    Covariance(usize, usize),
    Correlation(usize, usize),
    /// An exogenous variable's value in some periods of a simulation.
    Periods(usize, RangeInclusive<usize>),
    /// A variable's value in period 0 of a simulation, or before.
    History(Input),
}

/// A command that computes a result. As in Dynare, it keeps the options of earlier ones.
#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    pub(crate) command: Command,
    /// The endogenous variables that it lists.
    pub(crate) shown: Vec<usize>,
    pub(crate) order: Option<f64>,
    pub(crate) in_logs: bool,
    pub(crate) is_linearised: bool,
    pub(crate) has_bounds: bool,
    /// Options that would change what Dynare prints, and what Midlun does instead.
    pub(crate) passed_over: Vec<(&'static str, &'static str)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Command {
    #[default]
    StochSimul,
    Simul,
    /// Or another that needs data. It is not run.
    Estimation,
}

impl ModFile {
    /// From now on, takes values as the file's chosen command finds them. Otherwise commands are
    /// passed over, as far as the file can be followed.
    pub fn follow_commands(&mut self) {
        self.follows_commands = true;
    }

    /// Whether the file has a command for a perfect-foresight run.
    pub fn has_foresight(&self) -> bool {
        self.chosen(Purpose::Foresight).is_some()
    }

    /// Whether that is all that it computes.
    pub fn has_only_foresight(&self) -> bool {
        self.request().is_some_and(|it| it.command == Command::Simul)
    }

    /// Whether the command that is followed asks for the logs of the variables.
    pub fn is_in_logs(&self) -> bool {
        self.follows_commands && self.request().is_some_and(|it| it.in_logs)
    }

    /// The endogenous variables that the file lists in that command, or else under `varobs`.
    pub fn shown(&self) -> &[usize] {
        self.request().map(|it| &it.shown).filter(|it| !it.is_empty()).unwrap_or(&self.observed)
    }

    /// Where the text that has no bearing on the values begins, if there is any.
    pub fn idle_from(&self) -> Option<usize> {
        self.script.get(self.stop()).map(|step| step.span.start)
    }

    /// The steps that give the first-order model its values.
    pub(crate) fn steps(&self) -> &[Step] {
        &self.script[..self.stop()]
    }

    /// The place in the script of the command that is answered for.
    pub(crate) fn chosen(&self, purpose: Purpose) -> Option<usize> {
        let first =
            |commands: &[Command]| self.requests().find(|it| commands.contains(&it.1.command));
        let (first, request) = match purpose {
            Purpose::Foresight => first(&[Command::Simul]),
            Purpose::FirstOrder => {
                let random = first(&[Command::StochSimul, Command::Estimation]);
                random.filter(|(at, _)| self.refusal(*at).is_none()).or(first(&[Command::Simul]))
            }
        }?;
        let end = self.break_after(first).filter(|_| request.command != Command::Estimation);
        let end =
            end.unwrap_or(if request.command == Command::Estimation { first } else { usize::MAX });
        let later = self.requests().filter(|(at, it)| *at < end && it.command == request.command);
        Some(later.last().map_or(first, |(at, _)| at))
    }

    /// Whether this step's value is taken, for want of another.
    pub(crate) fn falls_back(&self, step: &Step) -> bool {
        matches!(&step.act, Act::Fallback(..))
            && self.request().is_none_or(|it| it.command == Command::Estimation)
    }

    fn request(&self) -> Option<&Request> {
        match &self.script[self.first_order?].act {
            Act::Compute(request) => Some(request),
            _ => None,
        }
    }

    pub(crate) fn stop(&self) -> usize {
        let is_last = |at: &usize| self.follows_commands || self.break_after(*at).is_some();
        self.first_order.filter(is_last).unwrap_or(self.script.len())
    }

    pub(crate) fn requests(&self) -> impl Iterator<Item = (usize, &Request)> {
        self.script.iter().enumerate().filter_map(|(at, step)| match &step.act {
            Act::Compute(request) => Some((at, request)),
            _ => None,
        })
    }

    fn break_after(&self, at: usize) -> Option<usize> {
        let breaks = |step: &Step| match &step.act {
            Act::Compute(request) => request.command == Command::Estimation,
            other => matches!(other, Act::Matlab | Act::Refuse(_)),
        };
        self.script[at + 1..].iter().position(breaks).map(|later| at + 1 + later)
    }

    fn refusal(&self, before: usize) -> Option<&Step> {
        self.script[..before].iter().find(|step| matches!(step.act, Act::Refuse(_)))
    }
}
