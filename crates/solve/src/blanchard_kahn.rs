//! The result of checking the Blanchard-Kahn (1980) conditions for a unique stable solution.
//!
//! Each root outside the unit circle makes the economy explode, unless the forward-looking
//! variables jump to just the right values. A unique stable solution therefore needs as many
//! unstable roots as there are forward-looking variables. A unit root counts as stable.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlanchardKahn {
    pub verdict: Verdict,
    /// The number of roots outside the unit circle, infinite ones included.
    pub unstable_roots: usize,
    /// The number of forward-looking variables. Each counts once for each period of its longest lead.
    pub forward_looking: usize,
}

/// How many stable solutions a model has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    One,
    /// There are too few unstable roots, so the model is indeterminate.
    Many,
    /// There are too many unstable roots, so the model is explosive.
    None,
    /// The counts match, but the rank condition fails: no jump can offset some unstable root.
    Rank,
}

impl BlanchardKahn {
    pub(crate) fn rank_failure(forward_looking: usize) -> Self {
        Self { verdict: Verdict::Rank, unstable_roots: forward_looking, forward_looking }
    }
}
