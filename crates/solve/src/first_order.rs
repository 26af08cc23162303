//! The one stable solution of a model made linear at its baseline, for any leads and lags.
//!
//! Let x(t) be the lags and f(t) the jumps, as in `pencil.rs`. The equations of period t are
//!
//! ```text
//! Aₓ x(t) + A₀ y(t) + A₊ f(t+1) = b(t)          x(t+1) = H x(t) + J y(t)
//! ```
//!
//! where b is whatever pushes them, and H and J only move entries along. Take a circle of radius r
//! between the stable roots and the others. With σ = −r, the eigenvalues of I − 2rT are
//! (λ − r)/(λ + r), whose real part is positive just for the roots outside it. The projector Π onto
//! those must send a stable state to zero, and solving Πₓ x + Π₊ f = 0 gives f = G x. If it cannot
//! be solved, the rank condition fails.
//!
//! A b that is known in advance adds a term g: f(t) = G x(t) + g(t). With D = A₀ + A₊ G J,
//!
//! ```text
//! y(t) = P x(t) + h(t)        P = −D⁻¹(Aₓ + A₊ G H)        h(t) = D⁻¹(b(t) − A₊ g(t+1))
//! ```
//!
//! and g(t) follows from h(t) and g(t+1). So a sweep back gives h, and a sweep forward gives y.

use faer::linalg::solvers::{DenseSolveCore, SolveLstsq};
use faer::{Mat, Scale};
use midlun_modfile::{Input, Variable};

use crate::error::PathError;
use crate::model::Model;
use crate::paths::Paths;
use crate::pencil::State;
use crate::projector::projector;
use crate::roots::{Census, Diagnosis, Root, Roots, Verdict};
use crate::slopes::{Slopes, Term};
use crate::structure::Structure;

/// A pivot of Π₊ this small, next to the size of Π, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-10;

pub struct FirstOrder {
    pub(crate) roots: Roots,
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
        let Census { roots, unstable, .. } = Census::new(&scaled, &structure)?;
        if roots.diagnosis.verdict != Verdict::One {
            return Err(PathError::Roots(roots.diagnosis));
        }
        let rank = PathError::Roots(Diagnosis { verdict: Verdict::Rank, ..roots.diagnosis });
        let (count, state) = (slopes.count, State::new(&slopes)?);
        let leads: Vec<Term> = slopes.terms.iter().filter(|it| it.shift > 0).copied().collect();

        // What lies downstream of every lead and every unstable root has no part in G.
        let ahead = leads.iter().flat_map(|term| [term.variable, structure.paired[term.equation]]);
        let kept = structure.upstream(ahead.chain(unstable));
        let own = structure.within(&scaled, &kept);
        let own_state = State::new(&own)?;
        let rule = jump_rule(&own, &own_state, radius(&roots.finite))?.ok_or(rank)?;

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

        let mut now = Mat::<f64>::zeros(count, count);
        let mut past = Mat::<f64>::zeros(count, state.lags.len());
        for &Term { equation, variable, shift, slope } in &slopes.terms {
            match shift {
                ..0 => past[(equation, state.lag(variable, shift))] -= slope,
                0 => now[(equation, variable)] += slope,
                _ => {
                    let jump = state.jump(variable, shift - 1);
                    (0..count).for_each(|at| now[(equation, at)] += slope * foresight[(jump, at)]);
                    (0..past.ncols())
                        .for_each(|at| past[(equation, at)] -= slope * memory[(jump, at)]);
                }
            }
        }
        let inverse = now.partial_piv_lu().inverse();
        let policy = &inverse * past;
        let is_finite = inverse.is_all_finite() && policy.is_all_finite();
        is_finite.then_some(Self { roots, state, policy, inverse, foresight, leads }).ok_or(rank)
    }

    pub fn roots(&self) -> &Roots {
        &self.roots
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

/// G, or `None` if the rank condition fails.
fn jump_rule(slopes: &Slopes, state: &State, radius: f64) -> Result<Option<Mat<f64>>, PathError> {
    let (lags, jumps) = (state.lags.len(), state.jumps.len());
    if lags == 0 || jumps == 0 {
        return Ok(Some(Mat::zeros(jumps, lags)));
    }
    let pencil = state.pencil(slopes, -radius).ok_or(PathError::IllConditioned)?;
    let identity = Mat::<f64>::identity(lags + jumps, lags + jumps);
    let unstable = projector(identity - Scale(2.0 * radius) * pencil)?;
    let factors = unstable.subcols(lags, jumps).col_piv_qr();
    let smallest = SMALLEST_PIVOT * unstable.norm_max();
    let has_rank = (0..jumps).all(|at| factors.R()[(at, at)].abs() > smallest);
    Ok(has_rank.then(|| -factors.solve_lstsq(unstable.subcols(0, lags))))
}

/// Midway between the stable roots and the others, and near 1 so that its powers stay in range.
fn radius(roots: &[Root]) -> f64 {
    let sizes = |is_unstable: bool| {
        roots.iter().filter(move |root| root.is_unstable() == is_unstable).map(|it| it.modulus())
    };
    (sizes(false).fold(0.98, f64::max) * sizes(true).fold(1.03, f64::min)).sqrt()
}

/// Adds `matrix` times `vector` to `sum`. Most shocks leave most entries of the vector at zero.
pub(crate) fn add_product(sum: &mut [f64], matrix: &Mat<f64>, vector: impl Iterator<Item = f64>) {
    for (column, weight) in vector.enumerate().filter(|(_, weight)| *weight != 0.0) {
        sum.iter_mut().zip(matrix.col_as_slice(column)).for_each(|(sum, by)| *sum += weight * by);
    }
}
