//! The same rule as in `doubling.rs`, in about a fifth of the work. Its letters are used here too.
//!
//! Many lags belong to shock processes, which no jump can move. Call those d, and the others e.
//! Doubling finds Yₑ without them, and then, with Φ = F (I − Yₑ Xₑ)⁻¹,
//!
//! ```text
//! Y_d = C + Φ Y_d E_dd          C = Y⁰_d + Φ Yₑ E_ed
//! ```
//!
//! whose series Σ Φᵏ C E_ddᵏ doubles its terms at each step.
//!
//! Doubling is slow for roots near 1, and macro models have them on both sides. The map from λ to
//! (λ − a)/(1 − aλ) spreads those apart, while it keeps the unit circle and the rule as they are.
//! Its period solves
//!
//! ```text
//! (I − aE) x' − aX g = (E − aI) x + X g'          (I − aF) g − aY x' = Y x + (F − aI) g'
//! ```

use nalgebra::DMatrix;

use crate::dense::Dense;
use crate::direct::divide;
use crate::doubling::{Period, VANISHED, feedback};

/// a. It makes roots near 1 fifteen times as far from the circle, and takes 0 to −a.
const SPREAD: f64 = 0.875;
/// These tell a root from the unit circle only if it is far further off than [`crate::UNIT`].
const DOUBLINGS: usize = 14;

impl Period {
    /// `None` unless just one rule is stable, by a clear margin. `is_moved` says which lags are in e.
    pub(crate) fn quick_rule(&self, is_moved: &[bool]) -> Option<Dense> {
        let (moved, given): (Vec<usize>, Vec<usize>) =
            (0..is_moved.len()).partition(|&at| is_moved[at]);
        let jumps = Vec::from_iter(0..self.rule.rows());
        let part = |of: &Dense, rows: &[usize], columns: &[usize]| {
            Dense::from_fn(rows.len(), columns.len(), |row, at| of[(rows[row], columns[at])])
        };
        let own = Self {
            onward: part(&self.onward, &moved, &moved),
            pull: part(&self.pull, &moved, &jumps),
            rule: part(&self.rule, &jumps, &moved),
            backward: self.backward.clone(),
        };
        let rule = own.spread()?.stable_rule(DOUBLINGS)?;

        let mut ahead = self.backward.times(&feedback(&rule, &own.pull)?);
        let (mut sum, mut power) =
            (part(&self.rule, &jumps, &given), part(&self.onward, &given, &given));
        sum.add_product(1.0, &ahead.transposed(), &rule.times(&part(&self.onward, &moved, &given)));
        (0..DOUBLINGS).find(|_| {
            let turned = ahead.transposed();
            sum.add_product(1.0, &turned, &sum.times(&power));
            (ahead, power) = (turned.transposed_times(&ahead), power.times(&power));
            power.largest() < VANISHED && power.largest() * ahead.largest() < f64::EPSILON
        })?;

        let mut whole = Dense::zeros(jumps.len(), is_moved.len());
        for (columns, part) in [(moved, rule), (given, sum)] {
            for &row in &jumps {
                columns
                    .iter()
                    .zip(part.row(row))
                    .for_each(|(&at, entry)| whole[(row, at)] = *entry);
            }
        }
        Some(whole)
    }

    fn spread(&self) -> Option<Self> {
        let (lags, jumps) = (self.onward.rows(), self.backward.rows());
        let entry = |row: usize, at: usize| match (row.checked_sub(lags), at.checked_sub(lags)) {
            (None, None) => self.onward[(row, at)],
            (None, Some(at)) => self.pull[(row, at)],
            (Some(row), None) => self.rule[(row, at)],
            (Some(row), Some(at)) => self.backward[(row, at)],
        };
        let size = lags + jumps;
        let left =
            DMatrix::from_fn(size, size, |row, at| f64::from(row == at) - SPREAD * entry(row, at));
        let right =
            DMatrix::from_fn(size, size, |at, row| entry(row, at) - SPREAD * f64::from(row == at));
        let solved = divide(right, left)?;
        let part = |top: usize, rows: usize, first: usize, columns: usize| {
            Dense::from_fn(rows, columns, |row, at| solved[(first + at, top + row)])
        };
        Some(Self {
            onward: part(0, lags, 0, lags),
            pull: part(0, lags, lags, jumps),
            rule: part(lags, jumps, 0, lags),
            backward: part(lags, jumps, lags, jumps),
        })
    }
}
