//! Finds the roots (the generalised eigenvalues) of a linear model, and counts the unstable ones.
//!
//! The roots are found block by block, which is quicker and keeps repeated roots exact.

use super::pencil::shift_and_invert;
use crate::blanchard_kahn::{BlanchardKahn, Verdict};
use crate::block_structure::BlockStructure;
use crate::error::SolveError;
use crate::jacobian::Jacobian;
use crate::state_layout::StateLayout;

/// A root this close to the unit circle is a unit root.
pub const UNIT_ROOT_TOLERANCE: f64 = 1e-6;
/// A root larger than this is infinite but for rounding, and one smaller than its inverse is zero.
const LARGEST_FINITE_ROOT: f64 = 1e7;
/// Values of σ for shift-and-invert that are unlikely to be roots. If all three are roots, the
/// equations are singular.
const SIGMAS: [f64; 3] = [-1.0137, 1.0731, -0.9419];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Root {
    pub real: f64,
    pub imaginary: f64,
}

impl Root {
    pub fn modulus(self) -> f64 {
        self.real.hypot(self.imaginary)
    }

    pub fn is_unit(self) -> bool {
        (self.modulus() - 1.0).abs() <= UNIT_ROOT_TOLERANCE
    }

    pub fn is_unstable(self) -> bool {
        self.modulus() > 1.0 + UNIT_ROOT_TOLERANCE
    }
}

pub(super) struct RootCount {
    /// The roots that are neither zero nor infinite, smallest first.
    pub(super) finite: Vec<Root>,
    /// The verdict from the count alone, without the rank condition.
    pub(super) blanchard_kahn: BlanchardKahn,
    /// Whether each block has as many unstable roots as it has jumps.
    pub(super) matches_in_every_block: bool,
    /// The variables of the blocks that have an unstable root.
    pub(super) unstable_variables: Vec<usize>,
}

impl RootCount {
    /// `jacobian` must be equilibrated.
    pub(super) fn new(jacobian: &Jacobian, structure: &BlockStructure) -> Result<Self, SolveError> {
        Self::of_blocks(jacobian, structure, structure.blocks())
    }

    /// Counts the roots of `blocks` alone, as if the other blocks' counts matched.
    pub(super) fn of_blocks(
        jacobian: &Jacobian,
        structure: &BlockStructure,
        blocks: Vec<Vec<usize>>,
    ) -> Result<Self, SolveError> {
        let forward_looking = StateLayout::new(jacobian)?.jumps.len();
        let (mut finite, mut unstable_variables) = (Vec::new(), Vec::new());
        let (mut excess, mut matches_in_every_block) = (0, true);
        for block in blocks {
            let block_jacobian = structure.restrict(jacobian, &block).equilibrated().jacobian;
            let layout = StateLayout::new(&block_jacobian)?;
            let roots = all_roots(&block_jacobian, &layout)?;
            let unstable = roots.iter().filter(|root| root.is_unstable()).count();
            // A lead that only other blocks read adds a jump and an infinite root, which cancel.
            excess += unstable as isize - layout.jumps.len() as isize;
            matches_in_every_block &= unstable == layout.jumps.len();
            if unstable > 0 {
                unstable_variables.extend(block);
            }
            let finite_sizes = 1.0 / LARGEST_FINITE_ROOT..LARGEST_FINITE_ROOT;
            finite.extend(roots.into_iter().filter(|root| finite_sizes.contains(&root.modulus())));
        }
        finite.sort_by(|one: &Root, other| one.modulus().total_cmp(&other.modulus()));
        let verdict = match excess {
            ..0 => Verdict::Many,
            0 => Verdict::One,
            _ => Verdict::None,
        };
        let unstable_roots = forward_looking.saturating_add_signed(excess);
        let blanchard_kahn = BlanchardKahn { verdict, unstable_roots, forward_looking };
        Ok(Self { finite, blanchard_kahn, matches_in_every_block, unstable_variables })
    }
}

/// Returns λ = σ + 1/μ for each eigenvalue μ of the shifted and inverted equations.
fn all_roots(jacobian: &Jacobian, layout: &StateLayout) -> Result<Vec<Root>, SolveError> {
    let invert = |sigma: f64| Some((sigma, shift_and_invert(jacobian, layout, sigma)?));
    let (sigma, inverted) = SIGMAS.into_iter().find_map(invert).ok_or(SolveError::Singular)?;
    if inverted.nrows() == 0 {
        return Ok(Vec::new());
    }
    let eigenvalues = inverted.eigenvalues().or(Err(SolveError::IllConditioned))?;
    let root = |value: faer::c64| match value.re * value.re + value.im * value.im {
        ..1e-200 => Root { real: f64::MAX, imaginary: 0.0 },
        square => Root { real: sigma + value.re / square, imaginary: -value.im / square },
    };
    Ok(eigenvalues.into_iter().map(root).collect())
}
