//! Correlated shocks, as sums of independent ones.
//!
//! Their covariance matrix is Σ = L Lᵀ, with L lower triangular in the order of declaration
//! (Cholesky). Column j of L is what one standard deviation of independent shock j does to them all.

use std::collections::{BTreeMap, BTreeSet};

/// The work grows with their cube.
pub(crate) const MAX_CORRELATED: usize = 200;
/// This part of a variance is rounding, as where two shocks are perfectly correlated.
const ROUNDING: f64 = 1e-10;

/// Each shock that moves, and by how much.
pub(crate) type Impulse = Vec<(usize, f64)>;

/// The columns of L for the shocks that `covariances` name, each by the lesser shock first.
/// `None` if no random variables could have them, or if they are too many.
pub(crate) fn factor(
    deviations: &[f64],
    covariances: &BTreeMap<(usize, usize), f64>,
) -> Option<BTreeMap<usize, Impulse>> {
    let named = covariances.iter().filter(|(_, it)| **it != 0.0).flat_map(|(it, _)| [it.0, it.1]);
    let shocks = Vec::from_iter(named.collect::<BTreeSet<usize>>());
    if shocks.len() > MAX_CORRELATED {
        return None;
    }
    let mut columns: Vec<Vec<f64>> = Vec::new();
    for (at, &shock) in shocks.iter().enumerate() {
        let left = |row: usize| {
            let given = covariances.get(&(shock, shocks[row])).copied().unwrap_or(0.0);
            let whole = if row == at { deviations[shock].powi(2) } else { given };
            whole - columns.iter().map(|earlier| earlier[at] * earlier[row]).sum::<f64>()
        };
        let is_nothing =
            |row: usize| left(row).abs() <= ROUNDING * deviations[shock] * deviations[shocks[row]];
        let (mut column, pivot) = (vec![0.0; shocks.len()], left(at).sqrt());
        if !(at..shocks.len()).all(is_nothing) {
            (at..shocks.len()).for_each(|row| column[row] = left(row) / pivot);
        }
        column.iter().all(|entry| entry.is_finite()).then(|| columns.push(column))?;
    }
    let sparse = |column: Vec<f64>| {
        shocks.iter().copied().zip(column).filter(|(_, entry)| *entry != 0.0).collect()
    };
    Some(shocks.iter().copied().zip(columns.into_iter().map(sparse)).collect())
}
