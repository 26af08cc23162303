//! Finds the multipliers that keep the policy rate on its held values and above its floor.
//!
//! The rate is r = q + M μ. In a held period r is given and μ is free. In a period with a floor f,
//! r ≥ f and μ ≥ 0, and one of the two is an equality. In any other period μ = 0.
//!
//! This is a mixed linear complementarity problem, and is solved by principal pivoting: guess the
//! periods in which the floor binds, solve for μ there, and change the guess wherever an inequality
//! fails. Changing all such periods at once usually takes a few steps, but can cycle. Changing only
//! the earliest (Murty's rule) always ends if M is a P-matrix. A rate that is known to be held for
//! long can make M anything, and then there may be no solution, or more than one.

use super::factor;
use crate::error::SolveError;
use crate::linalg::{SmallMatrix, dot};

const MAX_PIVOTS: usize = 300;
/// An inequality that fails by less than this fails only by rounding.
const TOLERANCE: f64 = 1e-11;

/// What is required of the policy rate in one period.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bound {
    Free,
    Held(f64),
    Floor(f64),
}

pub(super) struct Complementarity<'a> {
    /// The matrix M.
    pub(super) effects: &'a SmallMatrix,
    /// The vector q.
    pub(super) unbounded: &'a [f64],
    pub(super) bounds: &'a [Bound],
}

impl Complementarity<'_> {
    /// Returns μ. The first guess is that the floor binds where the `earlier` multipliers say so.
    pub(super) fn solve(&self, earlier: &[f64]) -> Result<Vec<f64>, SolveError> {
        let is_held = |bound: &Bound| matches!(bound, Bound::Held(_));
        let held = Vec::from_iter(self.bounds.iter().map(is_held));
        let guess = held.iter().zip(earlier).map(|(is_held, earlier)| *is_held || *earlier > 0.0);
        let found = self.pivot(guess.collect(), usize::MAX).or_else(|| self.pivot(held.clone(), 1));
        found.ok_or_else(|| match self.multipliers(&held) {
            Some(_) => SolveError::NoPathAboveFloor,
            None => SolveError::Uncontrollable,
        })
    }

    /// Changes at most so many periods `at_once`. Gives up when a guess comes round again.
    fn pivot(&self, mut binds: Vec<bool>, at_once: usize) -> Option<Vec<f64>> {
        let mut tried: Vec<Vec<bool>> = Vec::new();
        while tried.len() < MAX_PIVOTS && !tried.contains(&binds) {
            let multipliers = self.multipliers(&binds)?;
            let fails = |&period: &usize| match self.bounds[period] {
                Bound::Floor(_) if binds[period] => multipliers[period] < 0.0,
                Bound::Floor(floor) => {
                    let rate = self.unbounded[period] + dot(self.effects.row(period), &multipliers);
                    rate < floor - TOLERANCE
                }
                Bound::Free | Bound::Held(_) => false,
            };
            let failing = Vec::from_iter((0..binds.len()).filter(fails).take(at_once));
            if failing.is_empty() {
                return Some(multipliers);
            }
            tried.push(binds.clone());
            failing.into_iter().for_each(|period| binds[period] = !binds[period]);
        }
        None
    }

    /// Returns the μ that puts the rate on its bound wherever that `binds`, and is zero elsewhere.
    fn multipliers(&self, binds: &[bool]) -> Option<Vec<f64>> {
        let (mut periods, mut gaps) = (Vec::new(), Vec::new());
        for (period, bound) in self.bounds.iter().enumerate() {
            if let (Bound::Held(level) | Bound::Floor(level), true) = (bound, binds[period]) {
                periods.push(period);
                gaps.push(level - self.unbounded[period]);
            }
        }
        let mut multipliers = vec![0.0; binds.len()];
        if !periods.is_empty() {
            factor(&self.effects.select(&periods, &periods))?.solve_vector(&mut gaps);
            periods.iter().zip(gaps).for_each(|(&period, value)| multipliers[period] = value);
        }
        Some(multipliers)
    }
}
