//! One variable's path.

use serde::{Deserialize, Serialize};

use crate::model::Unit;

/// A move smaller than this is the solver's own error, and counts as no move.
pub const FLAT: f64 = 1e-7;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    /// One value for each quarter from the first. Every value is finite.
    pub values: Vec<f64>,
}

impl Series {
    /// The value in `quarter`, counted from 1.
    pub fn at(&self, quarter: usize) -> Option<f64> {
        self.values.get(quarter.checked_sub(1)?).copied()
    }

    /// The quarter in which the series is furthest from zero, and its value then.
    pub fn largest(&self) -> (usize, f64) {
        highest_by(&self.values, f64::abs)
    }
}

/// The first quarter whose value scores highest, and that value. A difference as small as the
/// solver's own error counts as none, so a value that is held is credited to its first quarter.
pub fn highest_by(values: &[f64], score: fn(f64) -> f64) -> (usize, f64) {
    let better = |best: (usize, f64), next: (usize, f64)| {
        if score(next.1) > score(best.1) + FLAT { next } else { best }
    };
    (1..).zip(values.iter().copied()).reduce(better).unwrap_or((1, 0.0))
}
