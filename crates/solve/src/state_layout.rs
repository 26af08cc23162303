//! The order of the entries in the state vector of a linear model with any leads and lags.
//!
//! The state holds each variable from its longest lag to one period short of its longest lead, so
//! no auxiliary variables are needed. History gives the lags. The other entries are the jumps.

use crate::error::SolveError;
use crate::jacobian::Jacobian;

/// The most variables, and the most entries in the state. The work grows with the cube of each.
pub const MAX_STATES: usize = 1000;

/// The most periods from one variable's longest lag to its longest lead. The roots of so long a chain
/// lie around a circle, where they are far slower to find than as many roots of an ordinary model.
pub const MAX_SPAN: usize = 400;

/// The lags come first in the state, and then the jumps.
#[derive(Clone)]
pub(crate) struct StateLayout {
    /// The variable and the shift of each lag. A variable's shifts run −1, −2 and so on.
    pub(crate) lags: Vec<(usize, i32)>,
    /// The variable and the shift of each jump. A variable's shifts run 0, 1 and so on.
    pub(crate) jumps: Vec<(usize, i32)>,
    /// For each variable, where its entries begin in `lags` and in `jumps`.
    starts: Vec<(usize, usize)>,
}

impl StateLayout {
    pub(crate) fn new(jacobian: &Jacobian) -> Result<Self, SolveError> {
        let longest = jacobian.lags_and_leads();
        let size: usize = longest.iter().map(|longest| longest.lags + longest.leads).sum();
        if size.max(jacobian.size) > MAX_STATES
            || longest.iter().any(|it| it.lags + it.leads > MAX_SPAN)
        {
            return Err(SolveError::TooManyStates);
        }
        let (mut lags, mut jumps, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        for (variable, longest) in longest.iter().enumerate() {
            starts.push((lags.len(), jumps.len()));
            lags.extend((1..=longest.lags as i32).map(|lag| (variable, -lag)));
            jumps.extend((0..longest.leads as i32).map(|lead| (variable, lead)));
        }
        Ok(Self { lags, jumps, starts })
    }

    /// Returns the position in `lags` of `variable` at a negative `shift`.
    pub(crate) fn lag_index(&self, variable: usize, shift: i32) -> usize {
        self.starts[variable].0 + (-1 - shift) as usize
    }

    /// Returns the position in `jumps` of `variable` at a `shift` that is not negative.
    pub(crate) fn jump_index(&self, variable: usize, shift: i32) -> usize {
        self.starts[variable].1 + shift as usize
    }
}
