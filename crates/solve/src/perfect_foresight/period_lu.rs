//! Solves one period's equations for that period's variables, given the lags and ignoring the leads.
//!
//! Let A₀ hold the derivatives with no lead or lag. With the variables in the order of their
//! blocks, the factors A₀ = D L U, with D diagonal, are about as sparse as A₀ is. Each pivot pairs a
//! variable with an equation. The variable starts as that equation's right-hand side over its entry
//! of D. It then loses a multiple of each lag in the equation, and a multiple of one other variable
//! for each entry of L and of U. So a solve is one flat list of eliminations.

use faer::Mat;

use crate::block_structure::BlockStructure;
use crate::jacobian::{Derivative, Equilibrated, Jacobian};
use crate::linalg::inverse_permutation;

/// A pivot this small, once rows and columns are scaled, would lose too many digits.
const SMALLEST_PIVOT: f64 = 1e-7;

pub(super) struct PeriodLu {
    /// The pivot of each equation.
    pub(super) pivots: Vec<Pivot>,
    pub(super) eliminations: Vec<Elimination>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Pivot {
    pub(super) variable: usize,
    /// One over the entry of D.
    pub(super) inverse: f64,
}

/// Subtracts `weight` times the variable `from`, as it was `lag` periods ago, from the variable `to`.
#[derive(Clone, Copy)]
pub(super) struct Elimination {
    pub(super) to: usize,
    pub(super) from: usize,
    pub(super) lag: usize,
    pub(super) weight: f64,
}

impl PeriodLu {
    /// Returns `None` if A₀ is singular, or nearly so.
    pub(super) fn new(jacobian: &Jacobian) -> Option<Self> {
        let size = jacobian.size;
        let current = jacobian.entries.iter().filter(|entry| entry.shift == 0);
        let current = Jacobian { size, entries: current.copied().collect() };
        let order = column_order(&current)?;
        let Equilibrated { jacobian: scaled, row_scales, column_scales } = current.equilibrated();
        let column_of = inverse_permutation(order.iter().copied());
        let mut matrix = Mat::<f64>::zeros(size, size);
        for entry in &scaled.entries {
            matrix[(entry.equation, column_of[entry.variable])] += entry.value;
        }
        let factors = matrix.partial_piv_lu();
        let (lower, upper) = (factors.L(), factors.U());
        if !(0..size).all(|index| upper[(index, index)].abs() > SMALLEST_PIVOT) {
            return None;
        }

        let scale = |column: usize| column_scales[order[column]];
        let inverse = |column: usize| scale(column) / upper[(column, column)];
        let mut pivots = vec![Pivot::default(); size];
        for (column, &equation) in factors.P().arrays().0.iter().enumerate() {
            pivots[equation] =
                Pivot { variable: order[column], inverse: row_scales[equation] * inverse(column) };
        }
        let of_lag = |&Derivative { equation, variable, shift, value }: &Derivative| Elimination {
            to: pivots[equation].variable,
            from: variable,
            lag: shift.unsigned_abs() as usize,
            weight: pivots[equation].inverse * value,
        };
        let lags = jacobian.entries.iter().filter(|entry| entry.shift < 0);
        let mut eliminations = Vec::from_iter(lags.map(of_lag));
        // In this order, an elimination seldom has to wait for the result of the one before.
        eliminations.sort_by_key(|elimination| (elimination.lag, elimination.from));
        let mut eliminate = |to: usize, from: usize, weight: f64| {
            if weight != 0.0 {
                eliminations.push(Elimination { to: order[to], from: order[from], lag: 0, weight });
            }
        };
        for from in 0..size {
            for to in from + 1..size {
                eliminate(to, from, lower[(to, from)] * inverse(to) / inverse(from));
            }
        }
        for from in (0..size).rev() {
            for to in 0..from {
                eliminate(to, from, upper[(to, from)] * inverse(to) / scale(from));
            }
        }
        Some(Self { pivots, eliminations })
    }
}

/// Puts each block before those that it depends on, and within a block the least used variables
/// first. Returns `None` if the equations cannot be matched with the variables.
fn column_order(current: &Jacobian) -> Option<Vec<usize>> {
    let mut uses = vec![0_usize; current.size];
    current.entries.iter().for_each(|entry| uses[entry.variable] += 1);
    let mut blocks = BlockStructure::new(current).ok()?.blocks();
    blocks.iter_mut().for_each(|block| block.sort_by_key(|&variable| uses[variable]));
    Some(blocks.concat())
}
