//! Linear equations with any leads and lags, as one square matrix.
//!
//! The equations are Σ A(s) y(t+s) = 0. Their roots are the λ for which M(λ) = Σ A(s) λˢ is
//! singular. Their state w holds each variable from its longest lag to just short of its longest
//! lead: the lags are given by history, and the rest, the jumps, are free.
//!
//! Moving w on a period is no matrix if some root is infinite, but for a σ that is no root,
//! T = (move on − σ)⁻¹ always is. z = T w solves z(k+1) = σ z(k) + w(k) for each variable, together
//! with the equations, and that takes one solve with M(σ). T's eigenvalues are 1/(λ − σ).

use faer::Mat;
use faer::linalg::solvers::Solve;

use crate::error::PathError;
use crate::slopes::Slopes;

/// The most variables, and the most entries in the state. The work grows with their cube.
pub const MAX_STATES: usize = 1000;
/// A pivot of M(σ) this small counts as zero. The equations are scaled.
const SMALLEST_PIVOT: f64 = 1e-12;

/// Where each variable, at each of its dates, stands in the state. Lags come first.
#[derive(Clone)]
pub(crate) struct State {
    /// Each entry's variable and its shift, which is negative for a lag.
    pub(crate) lags: Vec<(usize, i32)>,
    pub(crate) jumps: Vec<(usize, i32)>,
    /// For each variable, where its lags and its jumps begin.
    starts: Vec<(usize, usize)>,
}

impl State {
    pub(crate) fn new(slopes: &Slopes) -> Result<Self, PathError> {
        let reach = slopes.reach();
        let size: usize = reach.iter().map(|(lag, lead)| lag + lead).sum();
        if size.max(slopes.count) > MAX_STATES {
            return Err(PathError::TooManyStates);
        }
        let (mut lags, mut jumps, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        for (variable, &(lag, lead)) in reach.iter().enumerate() {
            starts.push((lags.len(), jumps.len()));
            lags.extend((1..=lag as i32).map(|back| (variable, -back)));
            jumps.extend((0..lead as i32).map(|ahead| (variable, ahead)));
        }
        Ok(Self { lags, jumps, starts })
    }

    /// The place among the lags of a variable at a negative `shift`.
    pub(crate) fn lag(&self, variable: usize, shift: i32) -> usize {
        self.starts[variable].0 + (-1 - shift) as usize
    }

    /// The place among the jumps of a variable at a `shift` that is not negative.
    pub(crate) fn jump(&self, variable: usize, shift: i32) -> usize {
        self.starts[variable].1 + shift as usize
    }

    /// T, for the equations that this state was made for. `None` if σ is a root.
    pub(crate) fn pencil(&self, slopes: &Slopes, sigma: f64) -> Option<Mat<f64>> {
        let size = self.lags.len() + self.jumps.len();
        // z(shift) is σ^shift z(0) plus these multiples of w's entries.
        let carried = |variable: usize, shift: i32| {
            let behind =
                (shift..0).map(move |at| (self.lag(variable, at), -sigma.powi(shift - 1 - at)));
            let ahead = (0..shift).map(move |at| {
                (self.lags.len() + self.jump(variable, at), sigma.powi(shift - 1 - at))
            });
            behind.chain(ahead)
        };
        let mut at_sigma = Mat::<f64>::zeros(slopes.count, slopes.count);
        let mut now = Mat::<f64>::zeros(slopes.count, size);
        for term in &slopes.terms {
            at_sigma[(term.equation, term.variable)] += term.slope * sigma.powi(term.shift);
            for (entry, weight) in carried(term.variable, term.shift) {
                now[(term.equation, entry)] -= term.slope * weight;
            }
        }
        let factors = at_sigma.partial_piv_lu();
        if !(0..slopes.count).all(|at| factors.U()[(at, at)].abs() > SMALLEST_PIVOT) {
            return None;
        }
        factors.solve_in_place(&mut now);

        let mut pencil = Mat::<f64>::zeros(size, size);
        for (row, &(variable, shift)) in self.lags.iter().chain(&self.jumps).enumerate() {
            let power = sigma.powi(shift);
            (0..size).for_each(|entry| pencil[(row, entry)] = power * now[(variable, entry)]);
            carried(variable, shift).for_each(|(entry, weight)| pencil[(row, entry)] += weight);
        }
        pencil.is_all_finite().then_some(pencil)
    }
}
