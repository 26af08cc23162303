//! The sparse LU factors of any stacked Jacobian.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::linalg::lu::simplicial::{
    SimplicialLu, factorize_simplicial_numeric_lu, factorize_simplicial_numeric_lu_scratch,
};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Conj, MatMut, Par};

use crate::error::PathError;

pub(crate) type Entry = Triplet<u32, u32, f64>;

pub(crate) struct Lu {
    lu: SimplicialLu<u32, f64>,
    rows: Order,
    columns: Order,
}

/// A permutation and its inverse.
struct Order(Vec<u32>, Vec<u32>);

impl Order {
    fn as_ref(&self) -> PermRef<'_, u32> {
        PermRef::new_checked(&self.0, &self.1, self.0.len())
    }
}

impl Lu {
    pub(crate) fn new(
        entries: &[Entry],
        variables: usize,
        periods: usize,
    ) -> Result<Self, PathError> {
        if entries.iter().any(|entry| !entry.val.is_finite()) {
            return Err(PathError::Singular);
        }
        let size = variables * periods;
        let matrix = SparseColMat::<u32, f64>::try_new_from_triplets(size, size, entries)
            .map_err(|_| PathError::Singular)?;
        let columns = column_order(entries, variables, periods);
        let (mut lu, mut rows) = (SimplicialLu::new(), Order(vec![0; size], vec![0; size]));
        let scratch = factorize_simplicial_numeric_lu_scratch::<u32, f64>(size, size);
        factorize_simplicial_numeric_lu(
            &mut rows.0,
            &mut rows.1,
            &mut lu,
            matrix.as_ref(),
            columns.as_ref(),
            MemStack::new(&mut MemBuffer::new(scratch)),
        )
        .map_err(|_| PathError::Singular)?;

        // The factorisation passes over a zero pivot in silence, but a solve shows it.
        let (factors, mut probe) = (Self { lu, rows, columns }, vec![1.0; size]);
        factors.solve(&mut probe);
        probe.iter().all(|value| value.is_finite()).then_some(factors).ok_or(PathError::Singular)
    }

    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        let size = self.rows.0.len();
        let count = right_sides.len() / size;
        let scratch = faer::linalg::temp_mat_scratch::<f64>(size, count);
        self.lu.solve_in_place_with_conj(
            self.rows.as_ref(),
            self.columns.as_ref(),
            Conj::No,
            MatMut::from_column_major_slice_mut(right_sides, size, count),
            Par::Seq,
            MemStack::new(&mut MemBuffer::new(scratch)),
        );
    }
}

/// Eliminates the last period first, and within a period the least used variables first.
///
/// Macro models have few leads and many lags, so going backwards fills in little. A general-purpose
/// ordering cannot see that, and gives factors that are several times slower to make and to use.
fn column_order(entries: &[Entry], variables: usize, periods: usize) -> Order {
    let mut uses = vec![0_usize; variables];
    entries.iter().for_each(|entry| uses[entry.col as usize % variables] += 1);
    let mut within: Vec<usize> = (0..variables).collect();
    within.sort_by_key(|&variable| uses[variable]);

    let in_period = |period: usize| within.iter().map(move |at| (period * variables + at) as u32);
    let forward: Vec<u32> = (0..periods).rev().flat_map(in_period).collect();
    let mut inverse = vec![0; forward.len()];
    forward.iter().zip(0..).for_each(|(&column, place)| inverse[column as usize] = place);
    Order(forward, inverse)
}
