//! Chooses the order in which the sparse LU factorisation eliminates the columns of a stacked matrix.
//!
//! Macro models have few leads and many lags, so going backwards through the periods causes little
//! fill-in. A general-purpose ordering cannot see that, and its factors are then several times slower
//! to make and use. But going backwards fills a block of leads × lags in every period. Where that
//! block is large and the equations are sparse, the column approximate minimum degree ordering
//! (COLAMD; Davis and others, 2004) fills far less.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::perm::PermRef;
use faer::sparse::SymbolicSparseColMatRef;
use faer::sparse::linalg::colamd;

/// COLAMD is used if leads × lags is at least this many times a period's nonzero entries.
const FILL_RATIO: usize = 20;

pub(super) struct Permutation {
    pub(super) forward: Vec<u32>,
    pub(super) inverse: Vec<u32>,
}

impl Permutation {
    pub(super) fn zeros(size: usize) -> Self {
        Self { forward: vec![0; size], inverse: vec![0; size] }
    }

    pub(super) fn as_ref(&self) -> PermRef<'_, u32> {
        PermRef::new_checked(&self.forward, &self.inverse, self.forward.len())
    }
}

pub(super) fn column_order(pattern: SymbolicSparseColMatRef<u32>, variables: usize) -> Permutation {
    let periods = pattern.ncols() / variables;
    let (mut uses, mut is_led, mut is_lagged) =
        (vec![0_usize; variables], vec![false; variables], vec![false; variables]);
    for column in 0..pattern.ncols() {
        let (period, variable) = (column / variables, column % variables);
        for row in pattern.row_idx_of_col(column) {
            uses[variable] += 1;
            is_led[variable] |= row / variables < period;
            is_lagged[variable] |= row / variables > period;
        }
    }
    let [leads, lags] = [is_led, is_lagged].map(|all| all.into_iter().filter(|it| *it).count());
    let entries_per_period = pattern.compute_nnz() / periods;
    if leads * lags >= FILL_RATIO * entries_per_period
        && let Some(order) = minimum_degree(pattern)
    {
        return order;
    }
    backwards(&uses, periods)
}

/// The last period comes first, and within a period the least used variables.
fn backwards(uses: &[usize], periods: usize) -> Permutation {
    let mut by_use: Vec<usize> = (0..uses.len()).collect();
    by_use.sort_by_key(|&variable| uses[variable]);
    let in_period =
        |period: usize| by_use.iter().map(move |variable| (period * uses.len() + variable) as u32);
    let forward: Vec<u32> = (0..periods).rev().flat_map(in_period).collect();
    let mut inverse = vec![0; forward.len()];
    forward.iter().zip(0..).for_each(|(&column, position)| inverse[column as usize] = position);
    Permutation { forward, inverse }
}

fn minimum_degree(pattern: SymbolicSparseColMatRef<u32>) -> Option<Permutation> {
    let (size, mut order) = (pattern.ncols(), Permutation::zeros(pattern.ncols()));
    let mut scratch =
        MemBuffer::new(colamd::order_scratch::<u32>(size, size, pattern.compute_nnz()));
    let (control, stack) = (colamd::Control::default(), MemStack::new(&mut scratch));
    colamd::order(&mut order.forward, &mut order.inverse, pattern, control, stack).ok()?;
    Some(order)
}
