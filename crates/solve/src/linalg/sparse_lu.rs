//! The sparse LU factorisation of a matrix whose rows and columns are stacked period by period.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::linalg::lu::simplicial::{
    SimplicialLu, factorize_simplicial_numeric_lu, factorize_simplicial_numeric_lu_scratch,
};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Conj, MatMut, Par};

pub(crate) struct SparseLu {
    factors: SimplicialLu<u32, f64>,
    rows: Permutation,
    columns: Permutation,
}

/// A row, a column and a value.
pub(crate) type SparseEntry = Triplet<u32, u32, f64>;

struct Permutation {
    forward: Vec<u32>,
    inverse: Vec<u32>,
}

impl SparseLu {
    /// Returns `None` if the matrix is singular, or if an entry is not finite.
    pub(crate) fn new(entries: &[SparseEntry], variables: usize, periods: usize) -> Option<Self> {
        if entries.iter().any(|entry| !entry.val.is_finite()) {
            return None;
        }
        let size = variables * periods;
        let matrix = SparseColMat::<u32, f64>::try_new_from_triplets(size, size, entries).ok()?;
        let columns = column_order(entries, variables, periods);
        let mut rows = Permutation { forward: vec![0; size], inverse: vec![0; size] };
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

impl Permutation {
    fn as_ref(&self) -> PermRef<'_, u32> {
        PermRef::new_checked(&self.forward, &self.inverse, self.forward.len())
    }
}

/// Orders the columns so that the last period is eliminated first, and within a period the least
/// used variables first.
///
/// Macro models have few leads and many lags, so going backwards causes little fill-in. A
/// general-purpose ordering cannot see that, and its factors are several times slower to make and use.
fn column_order(entries: &[SparseEntry], variables: usize, periods: usize) -> Permutation {
    let mut uses = vec![0_usize; variables];
    entries.iter().for_each(|entry| uses[entry.col as usize % variables] += 1);
    let mut by_use: Vec<usize> = (0..variables).collect();
    by_use.sort_by_key(|&variable| uses[variable]);

    let in_period =
        |period: usize| by_use.iter().map(move |variable| (period * variables + variable) as u32);
    let forward: Vec<u32> = (0..periods).rev().flat_map(in_period).collect();
    let mut inverse = vec![0; forward.len()];
    forward.iter().zip(0..).for_each(|(&column, position)| inverse[column as usize] = position);
    Permutation { forward, inverse }
}
