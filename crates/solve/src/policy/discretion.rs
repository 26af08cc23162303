//! What a bank that cannot promise expects from changing the rate: the Markov-perfect equilibrium.
//!
//! Each period has its own policymaker, who sets only that period's residual, and knows that every
//! later one will then do what is best from there on. Let Lⁿ be the effect on the series of a
//! surprise residual of 1, when n later policymakers react to it with the residuals d(1), …, d(n):
//!
//! ```text
//! Lⁿ = A d        d(0) = 1        Σₖ βᵏ Lⁿ⁻ʲ(k)ᵀ W Lⁿ(j + k) = 0   for j = 1, …, n
//! ```
//!
//! The sums are the later policymakers' first-order conditions, and W holds the weights. They are
//! linear in d, so backward induction gives L⁰, L¹ and so on, with one square solve for each. Where
//! the equilibrium with no last policymaker exists, Lⁿ converges to its fixed point. Iterating on
//! that fixed point directly is cheaper, but can settle on a wrong one.

use midlun_api::DISCOUNT;

use super::factor;
use crate::linalg::{SmallMatrix, dot};

/// The work grows with the fourth power of the number of policymakers. Any that has more successors
/// than this is taken to expect the same as one that has this many.
const MAX_SUCCESSORS: usize = 119;
/// Policymakers count the loss for this many periods after the last of them.
const MARGIN: usize = 20;

/// Entry n holds Lⁿ, by series and then by period.
pub(super) struct Expectations(Vec<Vec<Vec<f64>>>);

impl Expectations {
    /// `None` if some policymaker has no best choice.
    pub(super) fn new(responses: &[SmallMatrix], weights: &[f64]) -> Option<Self> {
        let (periods, policymakers) = (responses[0].rows(), responses[0].columns());
        let mut effects: Vec<Vec<Vec<f64>>> = Vec::new();
        for successors in 0..policymakers.min(MAX_SUCCESSORS + 1) {
            let residuals = reactions(responses, weights, &effects)?;
            let effect = |series: &SmallMatrix| {
                let counted = 0..periods.min(successors + MARGIN + 1);
                counted.map(|period| dot(&series.row(period)[..=successors], &residuals)).collect()
            };
            effects.push(responses.iter().map(effect).collect());
        }
        Some(Self(effects))
    }

    /// Returns a matrix for each series, whose column s is the effect of a surprise by policymaker s.
    pub(super) fn deviations(&self, periods: usize, policymakers: usize) -> Vec<SmallMatrix> {
        let mut deviations = vec![SmallMatrix::zeros(periods, policymakers); self.0[0].len()];
        for policymaker in 0..policymakers {
            let effects = &self.0[MAX_SUCCESSORS.min(policymakers - 1 - policymaker)];
            for (deviation, effect) in deviations.iter_mut().zip(effects) {
                for (period, value) in (policymaker..periods).zip(effect) {
                    deviation[(period, policymaker)] = *value;
                }
            }
        }
        deviations
    }
}

/// Returns d, for a policymaker whose successors expect these `effects`, from the last one's on.
fn reactions(
    responses: &[SmallMatrix],
    weights: &[f64],
    effects: &[Vec<Vec<f64>>],
) -> Option<Vec<f64>> {
    let successors = effects.len();
    let mut conditions = SmallMatrix::zeros(successors, successors + 1);
    let mut terms: Vec<(usize, f64)> = Vec::new();
    for (row, effect) in effects.iter().rev().enumerate() {
        for ((series, effect), &weight) in responses.iter().zip(effect).zip(weights) {
            if weight == 0.0 {
                continue;
            }
            terms.clear();
            let mut discounted = weight;
            for (period, value) in (row + 1..series.rows()).zip(effect) {
                terms.push((period, discounted * value));
                discounted *= DISCOUNT;
            }
            series.add_listed_rows_to(conditions.row_mut(row), &terms);
        }
    }
    let mut residuals = vec![1.0];
    residuals.extend((0..successors).map(|row| -conditions[(row, 0)]));
    if successors > 0 {
        factor(&conditions.block(0..successors, 1..successors + 1))?
            .solve_vector(&mut residuals[1..]);
    }
    Some(residuals)
}
