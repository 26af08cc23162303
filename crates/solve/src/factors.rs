//! A stacked Jacobian, ready to solve with.
//!
//! Equation or variable i of n, in period t, is row or column t·n + i.

use crate::error::PathError;
use crate::lu::{Entry, Lu};
use crate::slopes::{Slopes, Term};
use crate::sweep::Sweep;

pub(crate) enum Factors {
    Swept(Box<Sweep>),
    General(Box<Lu>),
}

impl Factors {
    /// For slopes that are the same in every period. A sweep is many times quicker, where it works.
    pub(crate) fn steady(slopes: &Slopes, periods: usize) -> Result<Self, PathError> {
        match Sweep::new(slopes, periods) {
            Some(sweep) => Ok(Self::Swept(sweep.into())),
            None => Self::general(&stacked(slopes, periods), slopes.count, periods),
        }
    }

    pub(crate) fn general(
        entries: &[Entry],
        variables: usize,
        periods: usize,
    ) -> Result<Self, PathError> {
        Ok(Self::General(Lu::new(entries, variables, periods)?.into()))
    }

    /// Replaces b by J⁻¹b, where J is the matrix that was factored. Several can be given end to end.
    pub(crate) fn solve(&self, right_sides: &mut [f64]) {
        match self {
            Self::Swept(sweep) => sweep.solve(right_sides),
            Self::General(lu) => lu.solve(right_sides),
        }
    }
}

fn stacked(slopes: &Slopes, periods: usize) -> Vec<Entry> {
    let place = |period: usize, at: usize| (period * slopes.count + at) as u32;
    let entries = |&Term { equation, variable, shift, slope }: &Term| {
        (0..periods).filter_map(move |period| {
            let read = period.checked_add_signed(shift as isize).filter(|&at| at < periods)?;
            Some(Entry::new(place(period, equation), place(read, variable), slope))
        })
    };
    slopes.terms.iter().flat_map(entries).collect()
}

#[cfg(test)]
mod tests {
    use rand::rngs::Xoshiro256PlusPlus;
    use rand::{RngExt, SeedableRng};

    use super::*;

    fn slopes(count: usize, terms: &[(usize, usize, i32, f64)]) -> Slopes {
        let term = |&(equation, variable, shift, slope)| Term { equation, variable, shift, slope };
        Slopes { count, terms: terms.iter().map(term).collect() }
    }

    #[test]
    fn a_sweep_gives_what_general_factors_do_for_any_leads_lags_and_units() {
        let mut source = Xoshiro256PlusPlus::seed_from_u64(1);
        for spread in [0, 1, 6].repeat(100) {
            let (count, periods) = (source.random_range(1..9), source.random_range(5..30));
            let units = Vec::from_iter(
                (0..count).map(|_| 10_f64.powi(source.random_range(-spread..=spread))),
            );
            let (mut terms, reach) = (Vec::new(), source.random_range(0..5));
            for equation in 0..count {
                // Its own variable is not the one with its number, so pivots must be sought.
                let own = (equation + 1) % count;
                terms.push((equation, own, 0, 1.0 / units[own]));
                for _ in 0..source.random_range(0..5) {
                    let (variable, shift) =
                        (source.random_range(0..count), source.random_range(-4..=reach));
                    terms.push((
                        equation,
                        variable,
                        shift,
                        source.random_range(-0.24..0.24) / units[variable],
                    ));
                }
            }
            let slopes = slopes(count, &terms);
            // Two right sides, of which the second ends in zeros.
            let mut swept =
                Vec::from_iter((0..2 * count * periods).map(|_| source.random_range(-1.0..1.0)));
            swept[count * (periods + 3)..].fill(0.0);
            let mut general = swept.clone();
            let factors = Factors::steady(&slopes, periods).unwrap();
            // Units that are far apart can cost a sweep digits, and its probe then turns it down.
            assert!(spread > 1 || matches!(factors, Factors::Swept(_)), "{terms:?}");
            factors.solve(&mut swept);
            Lu::new(&stacked(&slopes, periods), count, periods).unwrap().solve(&mut general);
            for (at, (swept, general)) in swept.iter().zip(general).enumerate() {
                assert!((swept - general).abs() < 1e-11 * units[at % count], "{terms:?}");
            }
        }
    }

    #[test]
    fn what_needs_a_pivot_from_another_period_is_left_to_general_factors() {
        // y(−1) + a y + y(+1) = b. With a = 1, its last two periods alone are singular.
        for own in [0.0, 1e-6, 1.0, 1.0 + 1e-6] {
            let slopes = slopes(1, &[(0, 0, -1, 1.0), (0, 0, 0, own), (0, 0, 1, 1.0)]);
            let (factors, mut values) =
                (Factors::steady(&slopes, 4).unwrap(), [1.0, 2.0, 3.0, 5.0]);
            factors.solve(&mut values);
            let [a, b, c, d] = values;
            let misses = [
                own * a + b - 1.0,
                a + own * b + c - 2.0,
                b + own * c + d - 3.0,
                c + own * d - 5.0,
            ];
            assert!(misses.iter().all(|miss| miss.abs() < 1e-13), "{own}: {misses:?}");
        }
        let twice = slopes(2, &[(0, 0, 0, 1.0), (0, 1, 0, 1.0), (1, 0, 0, 2.0), (1, 1, 0, 2.0)]);
        assert!(matches!(Factors::steady(&twice, 4), Err(PathError::Singular)));
    }
}
