//! The rule f = G x that keeps a linear model stable, with lags x and jumps f as in `pencil.rs`.
//!
//! `direct.rs` is tried first. It is quick, but can only say yes, and only where no root near the
//! unit circle has a part in the rule.
//!
//! Otherwise the roots decide. Take a circle of radius r between the stable ones and the others.
//! With σ = −r, the eigenvalues of I − 2rT are (λ − r)/(λ + r), whose real part is positive just for
//! the roots outside it. The projector Π onto those must send a stable state to zero, and solving
//! Πₓ x + Π₊ f = 0 gives G. If it cannot be solved, the rank condition fails.

use faer::linalg::solvers::SolveLstsq;
use faer::{Mat, Scale};

use crate::direct::{Direct, Solution};
use crate::error::PathError;
use crate::pencil::State;
use crate::projector::projector;
use crate::roots::{Census, Diagnosis, Root, Verdict};
use crate::slopes::Slopes;
use crate::structure::Structure;

/// The most by which a direct rule may miss its own equation, next to its size.
const TOLERANCE: f64 = 1e-13;
/// A larger rule is close to failing the rank condition, which is for the roots to judge.
const LARGEST_RULE: f64 = 1e4;
/// The products of `dense.rs` are made for small matrices, so a larger model is left to the library's.
const MAX_DIRECT: usize = 200;
/// A pivot of Π₊ this small, next to the size of Π, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-10;

pub(crate) struct Jumps {
    /// The variables that have a part in G. `state` numbers them by their places here.
    pub(crate) kept: Vec<usize>,
    pub(crate) state: State,
    pub(crate) rule: Mat<f64>,
}

impl Jumps {
    /// `slopes` are scaled.
    pub(crate) fn new(slopes: &Slopes, structure: &Structure) -> Result<Self, PathError> {
        let ahead =
            slopes.leads().flat_map(|term| [term.variable, structure.paired[term.equation]]);
        if let Some(jumps) = Self::direct(slopes, structure, structure.upstream(ahead.clone())) {
            return Ok(jumps);
        }
        let Census { roots, unstable, .. } = Census::new(slopes, structure)?;
        if roots.diagnosis.verdict != Verdict::One {
            return Err(PathError::Roots(roots.diagnosis));
        }
        // What lies downstream of every lead and every unstable root has no part in G.
        let kept = structure.upstream(ahead.chain(unstable));
        let own = structure.within(slopes, &kept);
        let state = State::new(&own)?;
        let rule = projected(&own, &state, radius(&roots.finite))?;
        Ok(Self { kept, state, rule: rule.ok_or_else(|| lacks_rank(roots.diagnosis.needed))? })
    }

    fn direct(slopes: &Slopes, structure: &Structure, kept: Vec<usize>) -> Option<Self> {
        let own = Some(structure.within(slopes, &kept)).filter(|it| it.count <= MAX_DIRECT)?;
        let direct = Direct::new(&own).ok()?;
        let moved =
            structure.downstream(slopes.leads().map(|term| structure.paired[term.equation]));
        let is_moved = |&(variable, _): &(usize, i32)| moved.binary_search(&kept[variable]).is_ok();
        let is_moved = Vec::from_iter(direct.state.lags.iter().map(is_moved));
        let Solution { rule, miss, .. } =
            direct.solve(&own.terms, (&[], 0), &[], |period| period.quick_rule(&is_moved))?;
        // The other blocks have no jumps to check an unstable root with.
        let is_left = |block: &Vec<usize>| kept.binary_search(&block[0]).is_err();
        let rest = Census::among(slopes, structure, structure.blocks().into_iter().filter(is_left));
        let whole = |row: usize, at: usize| direct.guess[(row, at)] + rule[(row, at)];
        let is_sound =
            miss <= TOLERANCE && rule.largest() < LARGEST_RULE && rest.ok()?.unstable.is_empty();
        let rule = Mat::from_fn(rule.rows(), rule.columns(), whole);
        is_sound.then_some(Self { kept, state: direct.state, rule })
    }
}

/// For a model with so many `jumps`, and as many unstable roots.
pub(crate) fn lacks_rank(jumps: usize) -> PathError {
    PathError::Roots(Diagnosis { verdict: Verdict::Rank, unstable: jumps, needed: jumps })
}

/// G, or `None` if the rank condition fails.
fn projected(slopes: &Slopes, state: &State, radius: f64) -> Result<Option<Mat<f64>>, PathError> {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::slopes::Term;

    /// y = a y(+1) + x, x = ρ x(−1) and z = κ z(−1) + y. The rule is y = ρ x(−1) / (1 − a ρ).
    fn direct(a: f64, rho: f64, kappa: f64) -> Option<f64> {
        let terms = [
            (0, 0, 0, 1.0),
            (0, 0, 1, -a),
            (0, 1, 0, -1.0),
            (1, 1, 0, 1.0),
            (1, 1, -1, -rho),
            (2, 2, 0, 1.0),
            (2, 2, -1, -kappa),
            (2, 0, 0, -1.0),
        ];
        let term = |(equation, variable, shift, slope)| Term { equation, variable, shift, slope };
        let slopes = Slopes { count: 3, terms: terms.map(term).into() };
        Some(Jumps::direct(&slopes, &Structure::new(&slopes).unwrap(), vec![0, 1])?.rule[(0, 0)])
    }

    #[test]
    fn the_direct_rule_is_exact_and_leaves_every_doubt_to_the_roots() {
        for kappa in [0.5, 1.0] {
            assert!((direct(0.99, 0.9, kappa).unwrap() - 0.9 / (1.0 - 0.99 * 0.9)).abs() < 1e-12);
        }
        // Many solutions, a root that counts as a unit root on either side, and none.
        for (a, rho, kappa) in [
            (1.01, 0.9, 0.5),
            (1.0 - 9e-7, 0.9, 0.5),
            (0.5, 1.0, 0.5),
            (0.5, 1.01, 0.5),
            (0.5, 0.9, 1.01),
        ] {
            assert_eq!(direct(a, rho, kappa), None, "{a}, {rho}, {kappa}");
        }
    }
}
