//! A model's roots, and what their count says (Blanchard and Kahn, 1980).
//!
//! Each root outside the unit circle sends the economy off without end, unless the jumps start in
//! just the right place. So one stable solution takes as many such roots as there are jumps. With
//! fewer, some jump is left free, and with more, some root is left unchecked. A unit root counts as
//! stable. The roots are found block by block, which is quicker and keeps repeated ones exact.

use crate::error::PathError;
use crate::first_order::FirstOrder;
use crate::model::Model;
use crate::pencil::State;
use crate::slopes::Slopes;
use crate::structure::Structure;

/// A root this close to the unit circle is on it.
pub const UNIT: f64 = 1e-6;
/// Roots beyond this, or within its inverse, are infinite or zero but for rounding.
const HUGE: f64 = 1e7;
/// Points that are unlikely to be roots. If all are, the equations are singular.
const SHIFTS: [f64; 3] = [-1.0137, 1.0731, -0.9419];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    One,
    Many,
    None,
    /// The count is right, but the jumps cannot reach every unstable root.
    Rank,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Diagnosis {
    pub verdict: Verdict,
    /// The roots outside the unit circle, infinite ones included.
    pub unstable: usize,
    /// The jumps: one for each quarter of each variable's longest lead.
    pub needed: usize,
}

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
        (self.modulus() - 1.0).abs() <= UNIT
    }

    pub fn is_unstable(self) -> bool {
        self.modulus() > 1.0 + UNIT
    }
}

#[derive(Clone, Debug)]
pub struct Roots {
    /// Those that are neither zero nor infinite, smallest first.
    pub finite: Vec<Root>,
    pub diagnosis: Diagnosis,
}

/// The roots, with a verdict from their count alone.
pub(crate) struct Census {
    pub(crate) roots: Roots,
    /// Whether the count is right within every block.
    is_balanced: bool,
    /// The variables of the blocks that have an unstable root.
    pub(crate) unstable: Vec<usize>,
}

impl Roots {
    /// With the full verdict, for which the model is solved if the count is right.
    pub fn of(model: &Model) -> Result<Self, PathError> {
        Self::judged(model, |_| true)
    }

    /// The same, but quicker: a count that is right within every block is taken as enough. The rank
    /// condition then fails only by a coincidence of parameter values.
    pub fn counted(model: &Model) -> Result<Self, PathError> {
        Self::judged(model, |census| !census.is_balanced)
    }

    fn judged(model: &Model, is_in_doubt: fn(&Census) -> bool) -> Result<Self, PathError> {
        let (slopes, _) = Slopes::of(model)?.scaled();
        let mut census = Census::new(&slopes, &Structure::new(&slopes)?)?;
        if census.roots.diagnosis.verdict == Verdict::One && is_in_doubt(&census) {
            match FirstOrder::new(model) {
                Err(PathError::Roots(diagnosis)) => census.roots.diagnosis = diagnosis,
                solved => drop(solved?),
            }
        }
        Ok(census.roots)
    }
}

impl Census {
    /// `slopes` are scaled.
    pub(crate) fn new(slopes: &Slopes, structure: &Structure) -> Result<Self, PathError> {
        Self::among(slopes, structure, structure.blocks())
    }

    /// The same, as if the other blocks' counts were right and they had no finite roots.
    pub(crate) fn among(
        slopes: &Slopes,
        structure: &Structure,
        blocks: impl IntoIterator<Item = Vec<usize>>,
    ) -> Result<Self, PathError> {
        let needed = State::new(slopes)?.jumps.len();
        let (mut finite, mut unstable) = (Vec::new(), Vec::new());
        let (mut excess, mut is_balanced) = (0, true);
        for block in blocks {
            let (own, _) = structure.within(slopes, &block).scaled();
            let state = State::new(&own)?;
            let roots = block_roots(&own, &state)?;
            let outside = roots.iter().filter(|root| root.is_unstable()).count();
            // A lead that only other blocks read adds a jump and an infinite root, which cancel.
            excess += outside as isize - state.jumps.len() as isize;
            is_balanced &= outside == state.jumps.len();
            unstable.extend(block.into_iter().filter(|_| outside > 0));
            finite
                .extend(roots.into_iter().filter(|it| (1.0 / HUGE..HUGE).contains(&it.modulus())));
        }
        finite.sort_by(|one: &Root, other| one.modulus().total_cmp(&other.modulus()));
        let verdict = match excess {
            ..0 => Verdict::Many,
            0 => Verdict::One,
            _ => Verdict::None,
        };
        let diagnosis =
            Diagnosis { verdict, unstable: needed.saturating_add_signed(excess), needed };
        Ok(Self { roots: Roots { finite, diagnosis }, is_balanced, unstable })
    }
}

fn block_roots(slopes: &Slopes, state: &State) -> Result<Vec<Root>, PathError> {
    let shifted = |sigma: f64| Some((sigma, state.pencil(slopes, sigma)?));
    let (sigma, pencil) = SHIFTS.into_iter().find_map(shifted).ok_or(PathError::Singular)?;
    if pencil.nrows() == 0 {
        return Ok(Vec::new());
    }
    let eigenvalues = pencil.eigenvalues().map_err(|_| PathError::IllConditioned)?;
    let root = |value: faer::c64| match value.re * value.re + value.im * value.im {
        ..1e-200 => Root { real: f64::MAX, imaginary: 0.0 },
        square => Root { real: sigma + value.re / square, imaginary: -value.im / square },
    };
    Ok(eigenvalues.into_iter().map(root).collect())
}
