//! The sparse LU factorisation of a matrix whose rows and columns are stacked period by period.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::sparse::linalg::lu::simplicial::{
    SimplicialLu, factorize_simplicial_numeric_lu, factorize_simplicial_numeric_lu_scratch,
};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Conj, MatMut, Par};

use super::column_order::{Permutation, column_order};

pub(crate) struct SparseLu {
    factors: SimplicialLu<u32, f64>,
    rows: Permutation,
    columns: Permutation,
}

/// A row, a column and a value.
pub(crate) type SparseEntry = Triplet<u32, u32, f64>;

impl SparseLu {
    /// Returns `None` if the matrix is singular, or if an entry is not finite.
    pub(crate) fn new(entries: &[SparseEntry], variables: usize, periods: usize) -> Option<Self> {
        if entries.iter().any(|entry| !entry.val.is_finite()) {
            return None;
        }
        let size = variables * periods;
        let matrix = SparseColMat::<u32, f64>::try_new_from_triplets(size, size, entries).ok()?;
        let columns = column_order(matrix.symbolic(), variables);
        let mut rows = Permutation::zeros(size);
        let mut factors = SimplicialLu::new();
        let scratch = factorize_simplicial_numeric_lu_scratch::<u32, f64>(size, size);
        factorize_simplicial_numeric_lu(
            &mut rows.forward,
            &mut rows.inverse,
            &mut factors,
            matrix.as_ref(),
            columns.as_ref(),
            MemStack::new(&mut MemBuffer::new(scratch)),
        )
        .ok()?;

        // faer does not report a zero pivot, but a solve with one is not finite.
        let (lu, mut test_vector) = (Self { factors, rows, columns }, vec![1.0; size]);
        lu.solve(&mut test_vector);
        if test_vector.iter().all(|value| value.is_finite()) { Some(lu) } else { None }
    }

    /// Replaces each right-hand side by its solution. Several can be given end to end.
    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        let size = self.rows.forward.len();
        let count = right_sides.len() / size;
        let scratch = faer::linalg::temp_mat_scratch::<f64>(size, count);
        self.factors.solve_in_place_with_conj(
            self.rows.as_ref(),
            self.columns.as_ref(),
            Conj::No,
            MatMut::from_column_major_slice_mut(right_sides, size, count),
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(scratch)),
        );
    }
}
