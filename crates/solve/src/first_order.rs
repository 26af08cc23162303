//! The one stable solution of a model made linear at its baseline, for any leads and lags.
//!
//! Let x(t) be the lags and f(t) the jumps, as in `pencil.rs`. The equations of period t are
//!
//! ```text
//! Aₓ x(t) + A₀ y(t) + A₊ f(t+1) = b(t)          x(t+1) = H x(t) + J y(t)
//! ```
//!
//! where b is whatever pushes them, and H and J only move entries along. With no b, the jumps
//! follow the rule f = G x that `jumps.rs` finds.
//!
//! A b that is known in advance adds a term g: f(t) = G x(t) + g(t). With D = A₀ + A₊ G J,
//!
//! ```text
//! y(t) = P x(t) + h(t)        P = −D⁻¹(Aₓ + A₊ G H)        h(t) = D⁻¹(b(t) − A₊ g(t+1))
//! ```
//!
//! and g(t) follows from h(t) and g(t+1). So a sweep back gives h, and a sweep forward gives y.

use faer::Mat;
use midlun_modfile::{Input, Variable};
use nalgebra::DMatrix;

use crate::direct::divide;
use crate::error::PathError;
use crate::jumps::{Jumps, lacks_rank};
use crate::model::Model;
use crate::paths::Paths;
use crate::pencil::State;
use crate::roots::{Census, Roots};
use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

pub struct FirstOrder {
    /// Kept for the roots, which few callers need.
    scaled: Slopes,
    pub(crate) state: State,
    /// P.
    pub(crate) policy: Mat<f64>,
    /// D⁻¹.
    inverse: Mat<f64>,
    /// G J.
    foresight: Mat<f64>,
    /// The entries of A₊.
    leads: Vec<Term>,
}

impl FirstOrder {
    pub fn new(model: &Model) -> Result<Self, PathError> {
        let slopes = Slopes::of(model)?;
        let (structure, (scaled, units)) = (Structure::new(&slopes)?, slopes.scaled());
        let (count, state) = (slopes.count, State::new(&slopes)?);
        let Jumps { kept, state: own_state, rule } = Jumps::new(&scaled, &structure)?;
        let leads: Vec<Term> = slopes.leads().copied().collect();

        let mut foresight = Mat::<f64>::zeros(state.jumps.len(), count);
        let mut memory = Mat::<f64>::zeros(state.jumps.len(), state.lags.len());
        for (column, &(from, back)) in own_state.lags.iter().enumerate() {
            for (row, &(to, ahead)) in own_state.jumps.iter().enumerate() {
                let (from, to) = (kept[from], kept[to]);
                let entry = match back {
                    -1 => &mut foresight[(state.jump(to, ahead), from)],
                    _ => &mut memory[(state.jump(to, ahead), state.lag(from, back + 1))],
                };
                *entry = rule[(row, column)] * units[to] / units[from];
            }
        }

        // D, and with a column for each equation, −(Aₓ + A₊ G H) above the identity.
        let lags = state.lags.len();
        let mut now = DMatrix::<f64>::zeros(count, count);
        let mut right =
            DMatrix::from_fn(lags + count, count, |row, at| f64::from(row == lags + at));
        for &Term { equation, variable, shift, slope } in &slopes.terms {
            match shift {
                ..0 => right[(state.lag(variable, shift), equation)] -= slope,
                0 => now[(equation, variable)] += slope,
                _ => {
                    let jump = state.jump(variable, shift - 1);
                    (0..count).for_each(|at| now[(equation, at)] += slope * foresight[(jump, at)]);
                    (0..lags).for_each(|at| right[(at, equation)] -= slope * memory[(jump, at)]);
                }
            }
        }
        let both = divide(right, now).ok_or_else(|| lacks_rank(state.jumps.len()))?;
        let policy = Mat::from_fn(count, lags, |row, at| both[(at, row)]);
        let inverse = Mat::from_fn(count, count, |row, at| both[(lags + at, row)]);
        Ok(Self { scaled, state, policy, inverse, foresight, leads })
    }

    pub(crate) fn roots(&self) -> Result<Roots, PathError> {
        Ok(Census::new(&self.scaled, &Structure::new(&self.scaled)?)?.roots)
    }

    pub(crate) fn count(&self) -> usize {
        self.policy.nrows()
    }

    /// Replaces b by y, period after period, for an economy that starts at its baseline.
    pub(crate) fn solve(&self, stacked: &mut [f64]) {
        self.anticipate(stacked);
        self.propagate(stacked);
    }

    /// Replaces b by h.
    pub(crate) fn anticipate(&self, stacked: &mut [f64]) {
        let count = self.count();
        let pushed = stacked.iter().rposition(|push| *push != 0.0).map_or(0, |at| at / count + 1);
        let (mut expected, mut pushes) = (vec![0.0; self.state.jumps.len()], vec![0.0; count]);
        for now in stacked[..pushed * count].chunks_mut(count).rev() {
            pushes.copy_from_slice(now);
            for term in &self.leads {
                let jump = self.state.jump(term.variable, term.shift - 1);
                pushes[term.equation] -= term.slope * expected[jump];
            }
            now.fill(0.0);
            add_product(now, &self.inverse, pushes.iter().copied());
            add_product(&mut expected, &self.foresight, now.iter().copied());
            for (at, &(variable, ahead)) in self.state.jumps.iter().enumerate().rev() {
                expected[at] = if ahead == 0 { now[variable] } else { expected[at - 1] };
            }
        }
    }

    /// Replaces h by y.
    pub(crate) fn propagate(&self, stacked: &mut [f64]) {
        let count = self.count();
        for period in 1..stacked.len() / count {
            let (past, now) = stacked.split_at_mut(period * count);
            add_product(&mut now[..count], &self.policy, self.lags_in(past, period));
        }
    }

    /// x in `period`, from the stacked y.
    pub(crate) fn lags_in(&self, stacked: &[f64], period: usize) -> impl Iterator<Item = f64> {
        self.state.lags.iter().map(move |&(variable, shift)| {
            let then = period.checked_add_signed(shift as isize);
            then.map_or(0.0, |then| stacked[then * self.count() + variable])
        })
    }

    /// Fills `paths` from period `first` to their end, with nothing more to push them.
    pub(crate) fn carry_on(&self, model: &Model, paths: &mut Paths, first: usize) {
        for period in first..paths.length() {
            let lags = self.state.lags.iter().map(|&(at, shift)| {
                paths.read(Input { variable: Variable::Endogenous(at), shift }, period)
                    - model.endogenous[at]
            });
            let mut levels = model.endogenous.clone();
            add_product(&mut levels, &self.policy, lags);
            for (at, level) in levels.into_iter().enumerate() {
                paths.slice_mut(Variable::Endogenous(at), period, 1)[0] = level;
            }
        }
    }
}

/// Adds `matrix` times `vector` to `sum`. Most shocks leave most entries of the vector at zero.
pub(crate) fn add_product(sum: &mut [f64], matrix: &Mat<f64>, vector: impl Iterator<Item = f64>) {
    for (column, weight) in vector.enumerate().filter(|(_, weight)| *weight != 0.0) {
        sum.iter_mut().zip(matrix.col_as_slice(column)).for_each(|(sum, by)| *sum += weight * by);
    }
}
