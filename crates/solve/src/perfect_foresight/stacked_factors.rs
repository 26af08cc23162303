//! Factors a stacked Jacobian, with the block solver where that works and by sparse LU otherwise.

use super::block_solver::BlockSolver;
use crate::error::SolveError;
use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::{SparseEntry, SparseLu};

pub(crate) struct StackedFactors(Method);

enum Method {
    Block(Box<BlockSolver>),
    Sparse(Box<SparseLu>),
}

impl StackedFactors {
    /// Factors a Jacobian that is the same in every period. The block solver is tried first,
    /// because it is many times quicker.
    pub(crate) fn time_invariant(jacobian: &Jacobian, periods: usize) -> Result<Self, SolveError> {
        match BlockSolver::new(jacobian, periods) {
            Some(solver) => Ok(Self(Method::Block(solver.into()))),
            None => Self::sparse(&stacked_entries(jacobian, periods), jacobian.size, periods),
        }
    }

    pub(super) fn sparse(
        entries: &[SparseEntry],
        variables: usize,
        periods: usize,
    ) -> Result<Self, SolveError> {
        let factors = SparseLu::new(entries, variables, periods).ok_or(SolveError::Singular)?;
        Ok(Self(Method::Sparse(factors.into())))
    }

    /// Replaces b by J⁻¹b, where J is the matrix that was factored. Several right-hand sides can be
    /// given end to end.
    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        match &self.0 {
            Method::Block(solver) => solver.solve(right_sides),
            Method::Sparse(factors) => factors.solve(right_sides),
        }
    }
}

fn stacked_entries(jacobian: &Jacobian, periods: usize) -> Vec<SparseEntry> {
    let stacked = |period: usize, index: usize| (period * jacobian.size + index) as u32;
    let in_every_period = |&Derivative { equation, variable, shift, value }: &Derivative| {
        (0..periods).filter_map(move |period| {
            let read = period.checked_add_signed(shift as isize).filter(|&read| read < periods)?;
            Some(SparseEntry::new(stacked(period, equation), stacked(read, variable), value))
        })
    };
    jacobian.entries.iter().flat_map(in_every_period).collect()
}

#[cfg(test)]
mod tests {
    use rand::rngs::Xoshiro256PlusPlus;
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn the_block_solver_agrees_with_sparse_lu_for_any_leads_lags_and_units() {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
        for spread in [0, 1, 6].repeat(100) {
            let (count, periods) = (random.random_range(1..9), random.random_range(5..30));
            let units = Vec::from_iter(
                (0..count).map(|_| 10_f64.powi(random.random_range(-spread..=spread))),
            );
            let (mut terms, max_lead) = (Vec::new(), random.random_range(0..5));
            for equation in 0..count {
                // An equation's main variable has another number, so the solver must pivot.
                let own = (equation + 1) % count;
                terms.push((equation, own, 0, 1.0 / units[own]));
                for _ in 0..random.random_range(0..5) {
                    let (variable, shift) =
                        (random.random_range(0..count), random.random_range(-4..=max_lead));
                    terms.push((
                        equation,
                        variable,
                        shift,
                        random.random_range(-0.24..0.24) / units[variable],
                    ));
                }
            }
            let jacobian = Jacobian::from_tuples(count, &terms);
            // There are two right-hand sides, of which the second ends in zeros.
            let mut by_blocks =
                Vec::from_iter((0..2 * count * periods).map(|_| random.random_range(-1.0..1.0)));
            by_blocks[count * (periods + 3)..].fill(0.0);
            let mut by_sparse_lu = by_blocks.clone();
            let factors = StackedFactors::time_invariant(&jacobian, periods).unwrap();
            // Units that are far apart can make the block solver fail its own accuracy check.
            assert!(spread > 1 || matches!(factors.0, Method::Block(_)), "{terms:?}");
            factors.solve(&mut by_blocks);
            SparseLu::new(&stacked_entries(&jacobian, periods), count, periods)
                .unwrap()
                .solve(&mut by_sparse_lu);
            for (at, (by_blocks, by_sparse_lu)) in by_blocks.iter().zip(by_sparse_lu).enumerate() {
                assert!((by_blocks - by_sparse_lu).abs() < 1e-11 * units[at % count], "{terms:?}");
            }
        }
    }

    #[test]
    fn what_needs_a_pivot_from_another_period_is_left_to_sparse_lu() {
        // The equation is y(−1) + a y + y(+1) = b. With a = 1, the last two periods alone are singular.
        for own in [0.0, 1e-6, 1.0, 1.0 + 1e-6] {
            let jacobian =
                Jacobian::from_tuples(1, &[(0, 0, -1, 1.0), (0, 0, 0, own), (0, 0, 1, 1.0)]);
            let (factors, mut values) =
                (StackedFactors::time_invariant(&jacobian, 4).unwrap(), [1.0, 2.0, 3.0, 5.0]);
            factors.solve(&mut values);
            let [a, b, c, d] = values;
            let residuals = [
                own * a + b - 1.0,
                a + own * b + c - 2.0,
                b + own * c + d - 3.0,
                c + own * d - 5.0,
            ];
            assert!(
                residuals.iter().all(|residual| residual.abs() < 1e-13),
                "{own}: {residuals:?}"
            );
        }
        let twice = Jacobian::from_tuples(
            2,
            &[(0, 0, 0, 1.0), (0, 1, 0, 1.0), (1, 0, 0, 2.0), (1, 1, 0, 2.0)],
        );
        assert!(matches!(StackedFactors::time_invariant(&twice, 4), Err(SolveError::Singular)));
    }
}
