//! A linear model's stable solution, found without its roots.
//!
//! With x the lags and f the jumps, as in `pencil.rs`, and e the shocks, the equations are
//!
//! ```text
//! Aₓ x + A₀ y + A₊ f' + B e = 0
//! ```
//!
//! A₀ may be singular. So write f = G x + g, for a fixed G with no pattern, which moves part of A₊
//! into A₀. One solve then gives y in terms of x, e and g', and `doubling.rs` finds g in terms of x.

use nalgebra::DMatrix;

use crate::dense::{Dense, add_scaled};
use crate::doubling::{Period, feedback};
use crate::error::PathError;
use crate::pencil::State;
use crate::slopes::{Slopes, Term};

/// What does not depend on the slopes' values.
#[derive(Clone)]
pub(crate) struct Direct {
    count: usize,
    pub(crate) state: State,
    /// G.
    pub(crate) guess: Dense,
}

pub(crate) struct Solution {
    /// g in terms of x.
    pub(crate) rule: Dense,
    /// The next x and then the measured variables, in terms of x and e.
    pub(crate) whole: Dense,
    /// The most by which the rule misses its own equation, next to its size.
    pub(crate) miss: f64,
}

impl Direct {
    pub(crate) fn new(slopes: &Slopes) -> Result<Self, PathError> {
        let state = State::new(slopes)?;
        let scattered = |row: usize, at: usize| {
            ((37 * (row + 2) * (at + 3) + 11 * at * at) % 101) as f64 / 500.0 - 0.097
        };
        let guess = Dense::from_fn(state.jumps.len(), state.lags.len(), scattered);
        Ok(Self { count: slopes.count, state, guess })
    }

    /// `pushes` are the terms in so many `shocks`. `None` unless `stable_rule` finds one.
    pub(crate) fn solve(
        &self,
        terms: &[Term],
        (pushes, shocks): (&[Term], usize),
        measured: &[usize],
        stable_rule: impl FnOnce(&Period) -> Option<Dense>,
    ) -> Option<Solution> {
        let now = self.now(terms, pushes, shocks)?;
        let (lags, jumps) = (self.state.lags.len(), self.state.jumps.len());
        let (known, all) = (lags + shocks, now.nrows());

        // Each row below is in terms of x, e and g', in that order.
        let mut next = Dense::zeros(lags + measured.len(), all);
        let measures = measured.iter().map(|&variable| (variable, -1));
        for (row, (variable, shift)) in self.state.lags.iter().copied().chain(measures).enumerate()
        {
            match shift {
                -1 => next.row_mut(row).copy_from_slice(now.column(variable).as_slice()),
                _ => next[(row, row - 1)] = 1.0,
            }
        }
        let mut gaps = Dense::zeros(jumps, all);
        for (row, &(variable, ahead)) in self.state.jumps.iter().enumerate() {
            if ahead == 0 {
                gaps.row_mut(row).copy_from_slice(now.column(variable).as_slice());
            } else {
                next.add_rows_to(gaps.row_mut(row), self.guess.row(row - 1));
                gaps[(row, known + row - 1)] += 1.0;
            }
            add_scaled(gaps.row_mut(row), -1.0, self.guess.row(row));
        }
        let part = |of: &Dense, rows: usize, first: usize, columns: usize| {
            Dense::from_fn(rows, columns, |row, at| of[(row, first + at)])
        };
        let period = Period {
            onward: part(&next, lags, 0, lags),
            pull: part(&next, lags, known, jumps),
            rule: part(&gaps, jumps, 0, lags),
            backward: part(&gaps, jumps, known, jumps),
        };
        let rule = stable_rule(&period)?;

        // g' = Y x', where x' itself depends on g'.
        let expected =
            feedback(&rule, &period.pull)?.times(&rule).times(&part(&next, lags, 0, known));
        let mut miss =
            Dense::from_fn(jumps, lags, |row, at| period.rule[(row, at)] - rule[(row, at)]);
        miss.add_product(1.0, &period.backward.transposed(), &expected);
        let mut whole = part(&next, next.rows(), 0, known);
        whole.add_product(1.0, &part(&next, next.rows(), known, jumps).transposed(), &expected);
        let miss = miss.largest() / rule.largest().max(1.0);
        whole.largest().is_finite().then_some(Solution { rule, whole, miss })
    }

    /// A column for each variable, in terms of x, e and g'.
    fn now(&self, terms: &[Term], pushes: &[Term], shocks: usize) -> Option<DMatrix<f64>> {
        let (state, lags) = (&self.state, self.state.lags.len());
        let known = lags + shocks;
        let mut left = DMatrix::<f64>::zeros(self.count, self.count);
        let mut right = DMatrix::<f64>::zeros(known + state.jumps.len(), self.count);
        for term in pushes {
            right[(lags + term.variable, term.equation)] -= term.slope;
        }
        for &Term { equation, variable, shift, slope } in terms {
            match shift {
                ..0 => right[(state.lag(variable, shift), equation)] -= slope,
                0 => left[(equation, variable)] += slope,
                _ => {
                    let jump = state.jump(variable, shift - 1);
                    right[(known + jump, equation)] -= slope;
                    for (at, (&(lagged, back), weight)) in
                        state.lags.iter().zip(self.guess.row(jump)).enumerate()
                    {
                        match back {
                            -1 => left[(equation, lagged)] += slope * weight,
                            _ => right[(at - 1, equation)] -= slope * weight,
                        }
                    }
                }
            }
        }
        divide(right, left)
    }
}

/// Turns `right`, which has a column for each equation of `left`, into one with a column for each
/// variable. Substitution then runs along whole columns, and skips the factors' many zeros.
pub(crate) fn divide(mut right: DMatrix<f64>, left: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let factors = left.lu();
    factors.p().permute_columns(&mut right);
    let (both, length) = (factors.lu_internal(), right.nrows().max(1));
    let mut columns: Vec<&mut [f64]> = right.as_mut_slice().chunks_mut(length).collect();
    for at in 0..columns.len() {
        let (earlier, [own, ..]) = columns.split_at_mut(at) else { break };
        let weighted = earlier.iter().zip(0..).map(|(column, from)| (column, both[(at, from)]));
        weighted
            .filter(|it| it.1 != 0.0)
            .for_each(|(column, weight)| add_scaled(own, -weight, column));
    }
    for at in (0..columns.len()).rev() {
        let ([.., own], later) = columns.split_at_mut(at + 1) else { break };
        let weighted = later.iter().zip(at + 1..).map(|(column, from)| (column, both[(at, from)]));
        weighted
            .filter(|it| it.1 != 0.0)
            .for_each(|(column, weight)| add_scaled(own, -weight, column));
        let inverse = both[(at, at)].recip();
        own.iter_mut().for_each(|entry| *entry *= inverse);
    }
    right.iter().all(|entry| entry.is_finite()).then_some(right)
}
