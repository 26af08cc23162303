//! Whether a symmetric matrix gives a quadratic form that is never negative.

use faer::{Mat, Side};

use super::small_matrix::SmallMatrix;

/// An eigenvalue this far below zero, once the diagonal is scaled to 1, is rounding error.
const ROUNDING: f64 = 1e-9;

/// Cholesky's method succeeds exactly if a matrix is positive definite, and a semidefinite matrix
/// becomes so when a little is added to its diagonal.
pub(crate) fn is_positive_semidefinite(matrix: &SmallMatrix) -> bool {
    let used: Vec<usize> =
        (0..matrix.rows()).filter(|&row| matrix.row(row).iter().any(|it| *it != 0.0)).collect();
    if !used.iter().all(|&index| matrix[(index, index)] > 0.0) {
        return false;
    }
    let scale = |index: usize| matrix[(index, index)].sqrt();
    let scaled = Mat::from_fn(used.len(), used.len(), |row, column| {
        let (row, column) = (used[row], used[column]);
        matrix[(row, column)] / scale(row) / scale(column) + ROUNDING * f64::from(row == column)
    });
    used.is_empty() || scaled.llt(Side::Lower).is_ok()
}
