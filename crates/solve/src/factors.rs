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

pub(crate) fn stacked(slopes: &Slopes, periods: usize) -> Vec<Entry> {
    let place = |period: usize, at: usize| (period * slopes.count + at) as u32;
    let entries = |&Term { equation, variable, shift, slope }: &Term| {
        (0..periods).filter_map(move |period| {
            let read = period.checked_add_signed(shift as isize).filter(|&at| at < periods)?;
            Some(Entry::new(place(period, equation), place(read, variable), slope))
        })
    };
    slopes.terms.iter().flat_map(entries).collect()
}
