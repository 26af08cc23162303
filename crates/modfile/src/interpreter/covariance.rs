//! Correlated shocks, as sums of independent ones.
//!
//! Their covariance matrix is Σ = L Lᵀ, with L lower triangular in the order of declaration
//! (Cholesky). Column j of L is what one standard deviation of independent shock j does to them all.

use std::collections::{BTreeMap, BTreeSet};

/// The most shocks that can be correlated. The work grows with the cube of their number.
pub(super) const MAX_CORRELATED: usize = 200;
/// A remainder below this share of a variance is rounding error, as when two shocks are perfectly
/// correlated.
const ROUNDING: f64 = 1e-10;

/// Each exogenous variable that moves, and by how much.
pub(super) type Impulse = Vec<(usize, f64)>;

/// The columns of L for the shocks in `covariances`, whose keys have the lower index first. Returns
/// `None` if Σ is not positive semidefinite, or if too many shocks are correlated.
pub(super) fn cholesky_columns(
    standard_errors: &[f64],
    covariances: &BTreeMap<(usize, usize), f64>,
) -> Option<BTreeMap<usize, Impulse>> {
    let named = covariances.iter().filter(|(_, it)| **it != 0.0).flat_map(|(it, _)| [it.0, it.1]);
    let shocks = Vec::from_iter(named.collect::<BTreeSet<usize>>());
    if shocks.len() > MAX_CORRELATED {
        return None;
    }
    let mut columns: Vec<Vec<f64>> = Vec::new();
    for (at, &shock) in shocks.iter().enumerate() {
        let remainder = |row: usize| {
            let given = covariances.get(&(shock, shocks[row])).copied().unwrap_or(0.0);
            let whole = if row == at { standard_errors[shock].powi(2) } else { given };
            whole - columns.iter().map(|earlier| earlier[at] * earlier[row]).sum::<f64>()
        };
        let is_negligible = |row: usize| {
            remainder(row).abs() <= ROUNDING * standard_errors[shock] * standard_errors[shocks[row]]
        };
        let (mut column, pivot) = (vec![0.0; shocks.len()], remainder(at).sqrt());
        if !(at..shocks.len()).all(is_negligible) {
            (at..shocks.len()).for_each(|row| column[row] = remainder(row) / pivot);
        }
        if !column.iter().all(|entry| entry.is_finite()) {
            return None;
        }
        columns.push(column);
    }
    let sparse = |column: Vec<f64>| {
        shocks.iter().copied().zip(column).filter(|(_, entry)| *entry != 0.0).collect()
    };
    Some(shocks.iter().copied().zip(columns.into_iter().map(sparse)).collect())
}
