//! The transformations that turn a published series into a model's variable.

use nalgebra::{DMatrix, DVector};
use serde::Deserialize;

/// The usual smoothness of a quarterly trend.
const SMOOTHNESS: f64 = 1600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step {
    Log,
    /// From the quarter before, so the series begins a quarter later.
    Difference,
    /// log(1 + x/4), for an annual rate given as a fraction.
    QuarterlyRate,
    /// Less its Hodrick-Prescott trend.
    HpCycle,
    Demean,
    /// Less the mean of its own quarter of the year.
    Deseason,
}

impl Step {
    pub(crate) fn apply(self, values: &[f64]) -> Vec<f64> {
        let less_means = |every: usize| {
            let own = |at: usize| values[at % every..].iter().step_by(every);
            (0..values.len())
                .map(|at| values[at] - own(at).sum::<f64>() / own(at).len() as f64)
                .collect()
        };
        match self {
            Self::Log => values.iter().map(|value| value.ln()).collect(),
            Self::Difference => values.windows(2).map(|pair| pair[1] - pair[0]).collect(),
            Self::QuarterlyRate => values.iter().map(|value| (value / 4.0).ln_1p()).collect(),
            Self::HpCycle => hp_cycle(values),
            Self::Demean => less_means(1),
            Self::Deseason => less_means(4),
        }
    }
}

/// The trend τ solves (I + λ DᵀD) τ = x, where D takes second differences.
fn hp_cycle(values: &[f64]) -> Vec<f64> {
    let second = DMatrix::from_fn(values.len().saturating_sub(2), values.len(), |row, column| {
        column.checked_sub(row).and_then(|at| [1.0, -2.0, 1.0].get(at).copied()).unwrap_or(0.0)
    });
    let matrix =
        DMatrix::identity(values.len(), values.len()) + SMOOTHNESS * second.tr_mul(&second);
    let values = DVector::from_column_slice(values);
    // The matrix is positive definite, so it has the factor.
    let trend = matrix.cholesky().map_or_else(|| values.clone(), |factor| factor.solve(&values));
    (values - trend).data.into()
}
