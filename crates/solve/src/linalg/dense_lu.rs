//! The LU factorisation of a small square matrix, with partial pivoting: P A = L U.
//!
//! The factors are nalgebra's, and no other file of this crate uses nalgebra. Unlike faer's, its
//! elimination is plain scalar code that rounds alike on every machine, which seeded estimates need.

use nalgebra::{DMatrix, DVector, DVectorViewMut, Dyn, LU};

use super::small_matrix::SmallMatrix;

pub(crate) struct DenseLu(LU<f64, Dyn, Dyn>);

impl DenseLu {
    pub(crate) fn new(matrix: &SmallMatrix) -> Self {
        Self::from_fn(matrix.rows(), |row, column| matrix[(row, column)])
    }

    /// Factors the matrix whose `entry` in each row and column is given.
    pub(crate) fn from_fn(size: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        Self(DMatrix::from_fn(size, size, entry).lu())
    }

    /// Lists the diagonal of U.
    pub(crate) fn pivots(&self) -> impl Iterator<Item = f64> {
        (0..self.size()).map(|index| self.0.lu_internal()[(index, index)])
    }

    pub(crate) fn determinant(&self) -> f64 {
        self.0.determinant()
    }

    /// Returns A⁻¹, or `None` if A is singular or the inverse is not finite.
    pub(crate) fn inverse(&self) -> Option<SmallMatrix> {
        let size = self.size();
        if size == 0 {
            return Some(SmallMatrix::zeros(0, 0));
        }
        let inverse = self.0.try_inverse()?;
        if !all_finite(inverse.as_slice()) {
            return None;
        }
        Some(SmallMatrix::from_fn(size, size, |row, column| inverse[(row, column)]))
    }

    /// Replaces b by A⁻¹b, where b is not empty. Returns false if a pivot is zero.
    pub(crate) fn solve_vector(&self, right_side: &mut [f64]) -> bool {
        self.0.solve_mut(&mut DVectorViewMut::from_slice(right_side, self.size()))
    }

    /// Returns A⁻¹B, or `None` if that is not finite. The substitutions run along whole rows of B,
    /// so they can skip the many zeros in the factors of a model's equations.
    pub(crate) fn solve_matrix(&self, mut right_sides: SmallMatrix) -> Option<SmallMatrix> {
        let (size, factors) = (self.size(), self.0.lu_internal());
        self.permute_rows(&mut right_sides);
        let eliminate = |right_sides: &mut SmallMatrix, row: usize, from: usize| {
            let weight = factors[(row, from)];
            if weight != 0.0 {
                right_sides.add_row(row, -weight, from);
            }
        };
        for row in 0..size {
            (0..row).for_each(|from| eliminate(&mut right_sides, row, from));
        }
        for row in (0..size).rev() {
            (row + 1..size).for_each(|from| eliminate(&mut right_sides, row, from));
            let inverse_pivot = factors[(row, row)].recip();
            let solved = right_sides.row_mut(row);
            solved.iter_mut().for_each(|entry| *entry *= inverse_pivot);
            if !all_finite(solved) {
                return None;
            }
        }
        Some(right_sides)
    }

    /// Replaces B by P B.
    fn permute_rows(&self, matrix: &mut SmallMatrix) {
        let mut sources = DVector::from_iterator(self.size(), 0..self.size());
        self.0.p().permute_rows(&mut sources);
        for row in 0..self.size() {
            // A source above this row has been swapped away, to where its own source was.
            let mut source = sources[row];
            while source < row {
                source = sources[source];
            }
            matrix.swap_rows(row, source);
        }
    }

    fn size(&self) -> usize {
        self.0.lu_internal().nrows()
    }
}

/// The fold has no early exit, so that the compiler can vectorise it.
fn all_finite(values: &[f64]) -> bool {
    values.iter().fold(true, |all, value| all & value.is_finite())
}
