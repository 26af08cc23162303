//! Products of plain slices, summed from the first entry to the last.

use midlun_solve::SmallMatrix;

/// The dot product, over the length of the shorter slice.
pub(crate) fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}

pub(crate) fn matrix_times_vector(matrix: &SmallMatrix, vector: &[f64]) -> Vec<f64> {
    (0..matrix.rows()).map(|row| dot(matrix.row(row), vector)).collect()
}
