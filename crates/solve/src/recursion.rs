//! A linear model with no leads, run forward one period at a time.
//!
//! Its equations are A y(t) + (terms in the past and in exogenous variables) = 0, so A⁻¹ gives y(t)
//! whatever the roots are. A [`Goal`] hands one exogenous variable the job of putting a measure at a
//! value in that period. With a goal for each shock, that finds the shocks behind some data. With a
//! goal for a few, it is a conditional forecast.

use midlun_modfile::{Formula, Input, Variable};
use nalgebra::{DMatrix, DVector};

/// A linear formula, as each input's weight.
pub type Weights = [(Input, f64)];

pub struct Recursion {
    /// By equation, its terms other than those of A.
    pushes: Vec<Vec<(Input, f64)>>,
    /// By equation, what a push of 1 on it does to each variable that it moves: a column of −A⁻¹.
    effects: Vec<Vec<(usize, f64)>>,
}

/// Every variable in every period so far. Before the first, each was as it is in the first.
#[derive(Clone, Debug)]
pub struct Track {
    endogenous: usize,
    /// The endogenous variables and then the exogenous, period after period.
    width: usize,
    values: Vec<f64>,
}

#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub lever: usize,
    pub measure: &'a Weights,
    pub value: f64,
}

impl Track {
    /// One period, with everything at zero.
    pub fn new(endogenous: usize, exogenous: usize) -> Self {
        let width = endogenous + exogenous;
        Self { endogenous, width, values: vec![0.0; width] }
    }

    pub fn periods(&self) -> usize {
        self.values.len() / self.width
    }

    /// A copy of the first `periods`, of which there is at least one.
    #[must_use]
    pub fn until(&self, periods: usize) -> Self {
        Self { values: self.values[..periods * self.width].to_vec(), ..*self }
    }

    /// Forgets all but the last `periods`.
    pub fn keep_last(&mut self, periods: usize) {
        self.values.drain(..self.periods().saturating_sub(periods) * self.width);
    }

    pub fn exogenous(&self, period: usize) -> &[f64] {
        &self.values[period * self.width..][self.endogenous..self.width]
    }

    /// `input` has no lead.
    pub fn value(&self, input: Input, period: usize) -> f64 {
        let then = period.saturating_sub(input.shift.unsigned_abs() as usize);
        self.values[then * self.width + self.place(input.variable)]
    }

    pub fn read(&self, measure: &Weights, period: usize) -> f64 {
        measure.iter().map(|&(input, weight)| weight * self.value(input, period)).sum()
    }

    fn place(&self, variable: Variable) -> usize {
        match variable {
            Variable::Endogenous(at) => at,
            Variable::Exogenous(at) => self.endogenous + at,
        }
    }
}

impl Recursion {
    /// `None` if an equation has a lead, or if A is singular.
    pub fn new(equations: &[Formula]) -> Option<Self> {
        let count = equations.len();
        let (mut now, mut pushes) = (DMatrix::<f64>::zeros(count, count), vec![Vec::new(); count]);
        for (equation, formula) in equations.iter().enumerate() {
            for (input, slope) in formula.gradient(|_| 0.0) {
                match (input.variable, input.shift) {
                    (_, 1..) => return None,
                    (Variable::Endogenous(at), 0) => now[(equation, at)] = slope,
                    _ => pushes[equation].push((input, slope)),
                }
            }
        }
        let inverse = now.lu().try_inverse().filter(|it| it.sum().is_finite())?;
        let effects = (0..count).map(|equation| {
            (0..count).map(|at| (at, -inverse[(at, equation)])).filter(|it| it.1 != 0.0).collect()
        });
        Some(Self { pushes, effects: effects.collect() })
    }

    /// Adds a period to `track`, in which each goal's lever is whatever meets it, and the other
    /// `exogenous` variables are as given. `None` if the levers cannot meet the goals.
    pub fn step(&self, track: &mut Track, exogenous: &[f64], goals: &[Goal]) -> Option<()> {
        let (period, start) = (track.periods(), track.values.len());
        track.values.resize(start + track.endogenous, 0.0);
        track.values.extend_from_slice(exogenous);
        for (pushes, effects) in self.pushes.iter().zip(&self.effects) {
            let push = track.read(pushes, period);
            effects.iter().for_each(|&(at, effect)| track.values[start + at] += push * effect);
        }
        if goals.is_empty() {
            return Some(());
        }
        let impacts: Vec<Vec<f64>> = goals.iter().map(|it| self.impact(it.lever, track)).collect();
        let slopes = DMatrix::from_fn(goals.len(), goals.len(), |goal, lever| {
            let now = goals[goal].measure.iter().filter(|(input, _)| input.shift == 0);
            now.map(|(input, weight)| weight * impacts[lever][track.place(input.variable)]).sum()
        });
        let gaps = goals.iter().map(|goal| goal.value - track.read(goal.measure, period));
        let moves = slopes.lu().solve(&DVector::from_iterator(goals.len(), gaps))?;
        for (impact, moved) in impacts.iter().zip(&moves) {
            track.values[start..].iter_mut().zip(impact).for_each(|(all, by)| *all += moved * by);
        }
        Some(())
    }

    /// What a move of 1 in an exogenous variable does to a period of `track`.
    fn impact(&self, lever: usize, track: &Track) -> Vec<f64> {
        let own = Input { variable: Variable::Exogenous(lever), shift: 0 };
        let mut impact = vec![0.0; track.width];
        impact[track.place(own.variable)] = 1.0;
        for (pushes, effects) in self.pushes.iter().zip(&self.effects) {
            // A gradient lists its last terms first, and a shock is usually written last.
            if let Some((_, slope)) = pushes.iter().find(|(input, _)| *input == own) {
                effects.iter().for_each(|&(at, effect)| impact[at] += slope * effect);
            }
        }
        impact
    }
}
