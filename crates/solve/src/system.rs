//! The equations of a run of periods, stacked, together with the targets to be met in them.

use std::ops::Range;

use midlun_modfile::{Formula, Input, Variable};

use crate::error::PathError;
use crate::factors::Factors;
use crate::lu::Entry;
use crate::model::Model;
use crate::paths::Paths;

/// Exogenous variables that move together, in each of some periods.
#[derive(Clone, Debug, PartialEq)]
pub struct Lever {
    /// Each variable, and how far it moves when the lever moves by 1.
    pub moves: Vec<(usize, f64)>,
    pub periods: Range<usize>,
    /// The part of the first period's move that is made in each later one.
    pub later: f64,
}

/// A lever to be moved as far as it takes for `target` to equal `value` in `period`.
#[derive(Clone, Debug)]
pub struct Control<'a> {
    pub lever: Lever,
    pub target: &'a Formula,
    pub period: usize,
    pub value: f64,
}

impl Lever {
    pub fn pull(&self, paths: &mut Paths, amount: f64) {
        for &(exogenous, weight) in &self.moves {
            let variable = Variable::Exogenous(exogenous);
            let levels = paths.slice_mut(variable, self.periods.start, self.periods.len());
            for (level, period) in levels.iter_mut().zip(self.periods.clone()) {
                *level += weight * amount * self.part(period);
            }
        }
    }

    /// How far `input`, as read in `period`, moves when the lever moves by 1.
    pub(crate) fn reaches(&self, input: Input, period: usize) -> f64 {
        let when = period.checked_add_signed(input.shift as isize);
        let moved = self.moves.iter().find(|(at, _)| input.variable == Variable::Exogenous(*at));
        moved.zip(when).map_or(0.0, |((_, weight), when)| weight * self.part(when))
    }

    fn part(&self, period: usize) -> f64 {
        match self.periods.contains(&period) {
            true if period == self.periods.start => 1.0,
            true => self.later,
            false => 0.0,
        }
    }
}

/// The periods being solved. Earlier ones are history, and later ones stay at baseline.
#[derive(Clone, Copy)]
pub(crate) struct System<'a> {
    pub(crate) model: &'a Model,
    pub(crate) first: usize,
    pub(crate) periods: usize,
    pub(crate) controls: &'a [Control<'a>],
}

/// By how much each stacked equation and each target misses.
pub(crate) struct Misses {
    pub(crate) equations: Vec<f64>,
    pub(crate) targets: Vec<f64>,
    /// The largest miss, relative to its scale: of all, and of the equations alone.
    pub(crate) worst: f64,
    pub(crate) worst_equation: f64,
}

impl Misses {
    /// Takes away `part` of `other`. The result is for finding a step, and `worst` is not updated.
    pub(crate) fn subtract(&mut self, part: f64, other: &Self) {
        let others = other.equations.iter().chain(&other.targets);
        let own = self.equations.iter_mut().chain(&mut self.targets);
        own.zip(others).for_each(|(miss, other)| *miss -= part * other);
    }
}

impl System<'_> {
    pub(crate) fn size(&self) -> usize {
        self.model.equations.len() * self.periods
    }

    /// Where `input`, as read in `period`, stands among the unknowns, if it is one.
    pub(crate) fn unknown(&self, input: Input, period: usize) -> Option<usize> {
        let Variable::Endogenous(variable) = input.variable else { return None };
        let offset = period.checked_add_signed(input.shift as isize)?.checked_sub(self.first)?;
        (offset < self.periods).then_some(offset * self.model.equations.len() + variable)
    }

    /// Those of the stacked equations in the first so many `periods`, and zero in the rest. Also the
    /// largest, relative to its scale, which is not finite unless all are.
    pub(crate) fn residuals(&self, paths: &Paths, periods: usize) -> (Vec<f64>, f64) {
        let count = self.model.equations.len();
        let (mut stacked, mut scratch, mut worst) = (vec![0.0; self.size()], Vec::new(), 0);
        for (at, (equation, scale)) in
            self.model.equations.iter().zip(&self.model.scales).enumerate()
        {
            let read = |input: Input| paths.slice(input, self.first, periods);
            // As bits, sizes keep their order, and NaN comes last.
            let mut largest = 0;
            for (period, residual) in
                stacked.chunks_exact_mut(count).zip(equation.values(periods, read, &mut scratch))
            {
                period[at] = *residual;
                largest = residual.abs().to_bits().max(largest);
            }
            worst = (f64::from_bits(largest) / scale).abs().to_bits().max(worst);
        }
        (stacked, f64::from_bits(worst))
    }

    /// `None` if the paths have left the region where the equations make sense.
    pub(crate) fn misses(&self, paths: &Paths) -> Option<Misses> {
        // Before the first step, that leaves few periods to look at.
        let periods = paths.calm_from().saturating_sub(self.first).min(self.periods);
        let (equations, mut worst) = self.residuals(paths, periods);
        let (mut targets, worst_equation) = (Vec::with_capacity(self.controls.len()), worst);
        for control in self.controls {
            let miss = paths.evaluate(control.target, control.period) - control.value;
            worst = worst.max(miss.abs() / control.value.abs().max(1.0));
            targets.push(miss);
        }
        let finite = worst_equation.is_finite() && targets.iter().all(|miss| miss.is_finite());
        finite.then_some(Misses { equations, targets, worst, worst_equation })
    }

    /// Factors the Jacobian along `paths`.
    pub(crate) fn factor(&self, paths: &Paths) -> Result<Factors, PathError> {
        let count = self.model.equations.len();
        let mut entries = Vec::new();
        for (at, equation) in self.model.equations.iter().enumerate() {
            for (offset, period) in (self.first..self.first + self.periods).enumerate() {
                let slopes = self.slopes(equation, Some(paths), period);
                for &(input, slope) in slopes.iter().filter(|(_, slope)| *slope != 0.0) {
                    let entry =
                        |to: usize| Entry::new((offset * count + at) as u32, to as u32, slope);
                    entries.extend(self.unknown(input, period).map(entry));
                }
            }
        }
        Factors::general(&entries, count, self.periods)
    }

    /// The derivative of the stacked equations with respect to `lever`, by row.
    pub(crate) fn push(&self, lever: &Lever, paths: Option<&Paths>) -> Vec<(usize, f64)> {
        let count = self.model.equations.len();
        let mut column = Vec::new();
        for (at, equation) in self.model.equations.iter().enumerate() {
            let moved = |input: &Input| {
                lever.moves.iter().any(|(moved, _)| input.variable == Variable::Exogenous(*moved))
            };
            for input in equation.inputs().filter(moved) {
                let felt = |when: usize| when.checked_add_signed(-input.shift as isize);
                let window = self.first..self.first + self.periods;
                for period in
                    lever.periods.clone().filter_map(felt).filter(|at| window.contains(at))
                {
                    let slopes = self.slopes(equation, paths, period);
                    let slope = slopes.iter().find(|(by, _)| *by == input).map_or(0.0, |by| by.1);
                    let row = (period - self.first) * count + at;
                    column.push((row, slope * lever.reaches(input, period)));
                }
            }
        }
        column
    }

    pub(crate) fn slopes(
        &self,
        of: &Formula,
        paths: Option<&Paths>,
        period: usize,
    ) -> Vec<(Input, f64)> {
        match paths {
            Some(paths) => of.gradient(|input| paths.read(input, period)),
            None => of.gradient(|input| self.model.baseline(input.variable)),
        }
    }

    /// Adds a move in every stacked variable to `paths`.
    fn shift(&self, paths: &mut Paths, moves: &[f64]) {
        let count = self.model.equations.len();
        for variable in 0..count {
            let levels = paths.slice_mut(Variable::Endogenous(variable), self.first, self.periods);
            let moves = moves[variable..].iter().step_by(count);
            levels.iter_mut().zip(moves).for_each(|(level, by)| *level += by);
        }
    }

    pub(crate) fn advance(&self, paths: &mut Paths, step: &Step) {
        self.shift(paths, &step.variables);
        for (control, by) in self.controls.iter().zip(&step.levers) {
            control.lever.pull(paths, *by);
        }
    }
}

/// A move in every unknown.
pub(crate) struct Step {
    pub(crate) variables: Vec<f64>,
    pub(crate) levers: Vec<f64>,
}

impl Step {
    pub(crate) fn length(&self) -> f64 {
        self.variables.iter().chain(&self.levers).map(|by| by * by).sum::<f64>().sqrt()
    }
}
