//! The responses to a move that is announced for any period, from one backward pass.
//!
//! The solution is the same in every period. So if h is the term that a move in the last period S
//! adds to the decision rule, a move in period s adds h(u + S − s) in period u. Let the row ψ(j) be the
//! effect of that term on one variable, j periods later. The variable's response in period t is then
//!
//! ```text
//! W(t, S − s)        where        W(a, b) = ψ(a) h(b) + W(a − 1, b + 1)
//! ```
//!
//! This is the idea of the fake news algorithm of Auclert, Bardóczy, Rognlie and Straub (2021).

use std::collections::BTreeMap;

use super::solution::FirstOrderSolution;
use crate::linalg::{SmallMatrix, add_scaled, dot};

impl FirstOrderSolution {
    /// Fills each variable's matrix, which has a row for each period and a column for each move.
    /// `forcing` is the stacked b of the last move.
    pub(crate) fn fill_anticipated_responses(
        &self,
        mut forcing: Vec<f64>,
        by_variable: &mut BTreeMap<usize, SmallMatrix>,
    ) {
        let count = self.variable_count();
        self.backward_pass(&mut forcing);
        let terms = SmallMatrix::from_fn(count, forcing.len() / count, |row, period| {
            forcing[period * count + row]
        });
        for (&variable, responses) in by_variable {
            let effects = self.later_effects(variable, responses.rows());
            let (products, mut sums) =
                (effects.transposed().transposed_times(&terms), vec![0.0; terms.columns()]);
            for period in 0..responses.rows() {
                sums.remove(0);
                sums.push(0.0);
                add_scaled(&mut sums, 1.0, products.row(period));
                let by_move = responses.row_mut(period).iter_mut().rev();
                by_move.zip(&sums).for_each(|(response, sum)| *response = *sum);
            }
        }
    }

    /// Returns ψ for `variable`, with a row for each of so many `periods`.
    fn later_effects(&self, variable: usize, periods: usize) -> SmallMatrix {
        let mut effects = SmallMatrix::zeros(periods, self.variable_count());
        effects[(0, variable)] = 1.0;
        for period in 1..periods {
            for (lag, &(lagged, shift)) in self.layout.lags.iter().enumerate() {
                if let Some(nearer) = period.checked_add_signed(shift as isize) {
                    effects[(period, lagged)] +=
                        dot(effects.row(nearer), self.decision_rule.col_as_slice(lag));
                }
            }
        }
        effects
    }
}
