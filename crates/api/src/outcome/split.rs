//! A response, split into the parts that came through each channel. docs/channels.md explains it.

use serde::{Deserialize, Serialize};

use super::series::{FLAT, Series};
use super::superposition::convolve;

/// A part that is this small next to the whole may come only from the solve having a last quarter.
const UNSEEN: f64 = 1e-4;

/// In every quarter, the parts and the remainder add up to the total.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    pub total: Series,
    /// The direct part first, and then each channel's. They add up to the linearised model's response.
    pub parts: Vec<Part>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub name: String,
    /// One finite value for each quarter from the first, in the total's unit.
    pub values: Vec<f64>,
}

impl Split {
    pub fn part(&self, name: &str) -> Option<&Part> {
        self.parts.iter().find(|part| part.name == name)
    }

    /// The parts that are not zero throughout, or as good as zero next to the others.
    pub fn acting(&self) -> impl Iterator<Item = &Part> {
        let [low, high] = self.extent();
        let least = FLAT.max(UNSEEN * (high - low));
        self.parts.iter().filter(move |part| part.values.iter().any(|value| value.abs() > least))
    }

    /// The lowest and the highest value that the stacked parts or the total reach.
    pub fn extent(&self) -> [f64; 2] {
        let reach = |side: fn(f64, f64) -> f64| {
            let stack = |at: usize| self.parts.iter().map(|part| side(part.values[at], 0.0)).sum();
            let stacks = (0..self.total.values.len()).map(stack);
            stacks.chain(self.total.values.iter().copied()).fold(0.0, side)
        };
        [reach(f64::min), reach(f64::max)]
    }

    /// The summed size of the parts that have this `sign` in `quarter`, which is counted from 1.
    pub fn sum_with_sign(&self, quarter: usize, sign: f64) -> f64 {
        self.parts.iter().map(|part| (sign * part.values[quarter - 1]).max(0.0)).sum()
    }

    /// The quarter in which the parts cancel most, if more cancels there than is ever left over. The
    /// total's peak is then an accident.
    pub fn cancelling_quarter(&self) -> Option<usize> {
        let cancelled = |at: usize| self.sum_with_sign(at, 1.0).min(self.sum_with_sign(at, -1.0));
        let most =
            (1..=self.total.values.len()).max_by(|a, b| cancelled(*a).total_cmp(&cancelled(*b)));
        most.filter(|at| cancelled(*at) >= self.total.largest().1.abs().max(FLAT))
    }

    /// The split after these `surprises`, if this is the split after one.
    #[must_use]
    pub fn convolved(&self, surprises: &[f64], horizon: usize) -> Self {
        let mut split = self.clone();
        let parts = split.parts.iter_mut().map(|part| &mut part.values);
        parts
            .chain([&mut split.total.values])
            .for_each(|it| *it = convolve(it, surprises, horizon));
        split
    }

    /// What the model's nonlinearity adds to the parts, in each quarter.
    pub fn remainder(&self) -> Vec<f64> {
        let linear = |at: usize| self.parts.iter().map(|part| part.values[at]).sum::<f64>();
        self.total.values.iter().enumerate().map(|(at, total)| total - linear(at)).collect()
    }
}
