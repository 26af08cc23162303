//! Finds the stable rule f = G x for a first-order solution, by doubling or else from the roots.
//!
//! Doubling is tried first, because it is about three times quicker. DYNIMO's whole first-order
//! solution takes 5.5 million instructions by doubling, and about 16 million from the roots (release
//! build, counted by callgrind).
//!
//! But doubling can only confirm a unique stable solution, and only if no root near the unit circle
//! affects the rule. So the roots are needed for unit roots, for large models, and to say why a
//! model has no unique solution.

use faer::linalg::solvers::SolveLstsq;
use faer::{Mat, Scale};

use super::accelerated_doubling::accelerated_doubling;
use super::eigenvalues::{Root, RootCount};
use super::pencil::shift_and_invert;
use super::reduction::Reduction;
use crate::blanchard_kahn::{BlanchardKahn, Verdict};
use crate::block_structure::BlockStructure;
use crate::error::SolveError;
use crate::jacobian::Jacobian;
use crate::linalg::spectral_projector;
use crate::state_layout::StateLayout;

/// The largest residual that a rule from doubling may leave in its own equation, relative to its size.
const DOUBLING_TOLERANCE: f64 = 1e-13;
/// A rule with a larger entry is close to failing the rank condition, which the roots must judge.
const LARGEST_RULE_ENTRY: f64 = 1e4;
/// Doubling uses products that are made for small matrices, so a larger model is left to faer.
const MAX_DOUBLING_VARIABLES: usize = 200;
/// A pivot of Π₊ this small, relative to the size of Π, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-10;

pub(super) struct StableRule {
    /// The variables that affect G. `layout` numbers each by its position in this list.
    pub(super) variables: Vec<usize>,
    pub(super) layout: StateLayout,
    /// The matrix G.
    pub(super) matrix: Mat<f64>,
}

impl StableRule {
    /// `jacobian` must be equilibrated.
    pub(super) fn new(jacobian: &Jacobian, structure: &BlockStructure) -> Result<Self, SolveError> {
        let variables = structure.upstream(structure.variables_tied_to_leads(jacobian));
        match Self::by_doubling(jacobian, structure, variables) {
            Some(rule) => Ok(rule),
            None => Self::from_roots(jacobian, structure),
        }
    }

    /// Solves for `variables` alone. Returns `None` if there is any doubt about the result.
    fn by_doubling(
        jacobian: &Jacobian,
        structure: &BlockStructure,
        variables: Vec<usize>,
    ) -> Option<Self> {
        if variables.len() > MAX_DOUBLING_VARIABLES {
            return None;
        }
        let restricted = structure.restrict(jacobian, &variables);
        let reduction = Reduction::new(&restricted).ok()?;
        let affected_by_jumps = structure
            .downstream(jacobian.leads().map(|lead| structure.matched_variable[lead.equation]));
        let is_endogenous = |&(position, _): &(usize, i32)| {
            affected_by_jumps.binary_search(&variables[position]).is_ok()
        };
        let is_endogenous = Vec::from_iter(reduction.layout.lags.iter().map(is_endogenous));
        let solved = reduction.solve(&restricted.entries, &[], 0, &[], |form| {
            accelerated_doubling(form, &is_endogenous)
        })?;
        if !(solved.residual <= DOUBLING_TOLERANCE && solved.rule.max_abs() < LARGEST_RULE_ENTRY) {
            return None;
        }
        // The other blocks have no jumps, so nothing could offset an unstable root in them.
        let mut other_blocks = structure.blocks();
        other_blocks.retain(|block| variables.binary_search(&block[0]).is_err());
        let others = RootCount::of_blocks(jacobian, structure, other_blocks).ok()?;
        if !others.unstable_variables.is_empty() {
            return None;
        }
        let matrix = Mat::from_fn(solved.rule.rows(), solved.rule.columns(), |row, column| {
            reduction.offset[(row, column)] + solved.rule[(row, column)]
        });
        Some(Self { variables, layout: reduction.layout, matrix })
    }

    fn from_roots(jacobian: &Jacobian, structure: &BlockStructure) -> Result<Self, SolveError> {
        let RootCount { finite, blanchard_kahn, unstable_variables, .. } =
            RootCount::new(jacobian, structure)?;
        if blanchard_kahn.verdict != Verdict::One {
            return Err(SolveError::BlanchardKahn(blanchard_kahn));
        }
        // A variable that lies downstream of every lead and every unstable root does not affect G.
        let variables = structure
            .upstream(structure.variables_tied_to_leads(jacobian).chain(unstable_variables));
        let restricted = structure.restrict(jacobian, &variables);
        let layout = StateLayout::new(&restricted)?;
        let rank_failure = BlanchardKahn::rank_failure(blanchard_kahn.forward_looking);
        let matrix = rule_from_projector(&restricted, &layout, separating_radius(&finite))?
            .ok_or(SolveError::BlanchardKahn(rank_failure))?;
        Ok(Self { variables, layout, matrix })
    }
}

/// Returns G, or `None` if the rank condition fails.
///
/// A circle of radius r separates the stable roots from the others. Let T be the equations shifted
/// and inverted at σ = −r. The eigenvalues of I − 2rT are then (λ − r)/(λ + r), whose real part is
/// positive just for the roots λ outside the circle. The projector Π onto those roots must send a
/// stable state to zero, so solving Πₓ x + Π₊ f = 0 for f gives G.
fn rule_from_projector(
    jacobian: &Jacobian,
    layout: &StateLayout,
    radius: f64,
) -> Result<Option<Mat<f64>>, SolveError> {
    let (lags, jumps) = (layout.lags.len(), layout.jumps.len());
    if lags == 0 || jumps == 0 {
        return Ok(Some(Mat::zeros(jumps, lags)));
    }
    let inverted = shift_and_invert(jacobian, layout, -radius).ok_or(SolveError::IllConditioned)?;
    let identity = Mat::<f64>::identity(lags + jumps, lags + jumps);
    let projector = spectral_projector(identity - Scale(2.0 * radius) * inverted)
        .ok_or(SolveError::IllConditioned)?;
    let factors = projector.subcols(lags, jumps).col_piv_qr();
    let smallest = SMALLEST_PIVOT * projector.norm_max();
    let has_full_rank = (0..jumps).all(|index| factors.R()[(index, index)].abs() > smallest);
    Ok(if has_full_rank { Some(-factors.solve_lstsq(projector.subcols(0, lags))) } else { None })
}

/// Returns a radius midway between the stable roots and the others. It is kept near 1, so that its
/// powers neither overflow nor vanish.
fn separating_radius(roots: &[Root]) -> f64 {
    let moduli = |is_unstable: bool| {
        let side = roots.iter().filter(move |root| root.is_unstable() == is_unstable);
        side.map(|root| root.modulus())
    };
    (moduli(false).fold(0.98, f64::max) * moduli(true).fold(1.03, f64::min)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Solves y = a y(+1) + x, x = ρ x(−1) and z = κ z(−1) + y, whose rule is y = ρ x(−1)/(1 − aρ).
    fn by_doubling(a: f64, rho: f64, kappa: f64) -> Option<f64> {
        let entries = [
            (0, 0, 0, 1.0),
            (0, 0, 1, -a),
            (0, 1, 0, -1.0),
            (1, 1, 0, 1.0),
            (1, 1, -1, -rho),
            (2, 2, 0, 1.0),
            (2, 2, -1, -kappa),
            (2, 0, 0, -1.0),
        ];
        let jacobian = Jacobian::from_tuples(3, &entries);
        let structure = BlockStructure::new(&jacobian).unwrap();
        Some(StableRule::by_doubling(&jacobian, &structure, vec![0, 1])?.matrix[(0, 0)])
    }

    #[test]
    fn doubling_is_exact_and_leaves_every_doubt_to_the_roots() {
        for kappa in [0.5, 1.0] {
            let rule = by_doubling(0.99, 0.9, kappa).unwrap();
            assert!((rule - 0.9 / (1.0 - 0.99 * 0.9)).abs() < 1e-12);
        }
        // The cases have many solutions, a unit root on either side of the circle, and no solution.
        for (a, rho, kappa) in [
            (1.01, 0.9, 0.5),
            (1.0 - 9e-7, 0.9, 0.5),
            (0.5, 1.0, 0.5),
            (0.5, 1.01, 0.5),
            (0.5, 0.9, 1.01),
        ] {
            assert_eq!(by_doubling(a, rho, kappa), None, "{a}, {rho}, {kappa}");
        }
    }
}
