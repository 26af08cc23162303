//! Operations on vectors that are stored as slices.

use faer::Mat;

/// Adds `weight` × `values` to `sum`, as far as the shorter of the two goes.
#[inline]
pub fn add_scaled(sum: &mut [f64], weight: f64, values: &[f64]) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
}

/// Returns the dot product of two vectors of the same length. It keeps four partial sums, which the
/// compiler can put in one vector register.
#[inline]
pub(crate) fn dot(left: &[f64], right: &[f64]) -> f64 {
    let (left_chunks, left_rest) = left.as_chunks::<4>();
    let (right_chunks, right_rest) = right.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (left, right) in left_chunks.iter().zip(right_chunks) {
        (0..4).for_each(|lane| sums[lane] += left[lane] * right[lane]);
    }
    let rest = left_rest.iter().zip(right_rest).map(|(left, right)| left * right);
    rest.fold((sums[0] + sums[2]) + (sums[1] + sums[3]), |sum, next| sum + next)
}

pub(crate) fn sum_of_squares(values: impl Iterator<Item = f64>) -> f64 {
    values.map(|value| value * value).sum()
}

/// Adds `matrix` × `vector` to `sum`. It skips the vector's zeros, of which most shocks leave many.
pub(crate) fn add_matrix_times_vector(
    sum: &mut [f64],
    matrix: &Mat<f64>,
    vector: impl Iterator<Item = f64>,
) {
    for (column, weight) in vector.enumerate().filter(|(_, weight)| *weight != 0.0) {
        add_scaled(sum, weight, matrix.col_as_slice(column));
    }
}

/// Returns the position in `permutation` of each number from 0 up.
pub(crate) fn inverse_permutation(permutation: impl ExactSizeIterator<Item = usize>) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    permutation.enumerate().for_each(|(position, number)| inverse[number] = position);
    inverse
}
