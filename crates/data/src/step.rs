//! The transformations that turn a published series into a model's variable.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use crate::x11;

/// The usual smoothness of a quarterly trend.
const SMOOTHNESS: f64 = 1600.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Step {
    Log,
    /// From the quarter before, so the series begins a quarter later.
    Difference,
    /// From the same quarter of the year before, so the series begins a year later.
    AnnualDifference,
    /// The sum of all its values so far.
    Cumulate,
    /// A hundredth of it, for a series that is always given in per cent.
    PerCent,
    /// It as a fraction, whether it is given so or in per cent.
    Rate,
    /// exp(4x) − 1, for a quarter's rate given as a logarithm.
    AnnualRate,
    /// log(1 + x/4), for an annual rate given as a fraction.
    QuarterlyRate,
    /// Less its Hodrick-Prescott trend.
    HpCycle,
    Demean,
    /// Less the mean of its own quarter of the year.
    Deseason,
    /// Less a seasonal pattern that may change over the years, by the X-11 method.
    Seasonal,
    /// Without its irregular part, by X-11's five-quarter Henderson average.
    Smooth,
}

impl Step {
    /// A missing value is NaN, before and after. `libm` rounds alike in a browser and outside it.
    pub(crate) fn apply(self, values: &[f64]) -> Vec<f64> {
        let less_means = |every: usize| {
            let means: Vec<f64> =
                (0..every).map(|first| mean(values.iter().skip(first).step_by(every))).collect();
            values.iter().zip(means.iter().cycle()).map(|(value, mean)| value - mean).collect()
        };
        match self {
            Self::Log => values.iter().map(|value| libm::log(*value)).collect(),
            Self::Difference | Self::AnnualDifference => {
                values.iter().skip(self.lost()).zip(values).map(|(now, then)| now - then).collect()
            }
            Self::Cumulate => {
                let start = values.iter().position(|it| !it.is_nan()).unwrap_or(values.len());
                let mut sums = values.to_vec();
                (start + 1..sums.len()).for_each(|at| sums[at] += sums[at - 1]);
                sums
            }
            Self::PerCent => values.iter().map(|value| value / 100.0).collect(),
            Self::Rate => values.to_vec(),
            Self::AnnualRate => values.iter().map(|value| libm::expm1(4.0 * value)).collect(),
            Self::QuarterlyRate => values.iter().map(|value| libm::log1p(value / 4.0)).collect(),
            Self::HpCycle => across_gaps(values, hp_cycle),
            Self::Demean => less_means(1),
            Self::Deseason => less_means(4),
            Self::Seasonal => across_gaps(values, x11::adjusted),
            Self::Smooth => across_gaps(values, x11::henderson),
        }
    }

    /// The quarters that it costs at the start of a series.
    fn lost(self) -> usize {
        match self {
            Self::Difference => 1,
            Self::AnnualDifference => 4,
            _ => 0,
        }
    }

    /// The quarters that these cost together.
    pub fn lost_by(steps: &[Self]) -> i32 {
        steps.iter().map(|step| step.lost() as i32).sum()
    }

    pub fn removes_mean(self) -> bool {
        matches!(self, Self::Demean | Self::Deseason)
    }
}

/// Of those that are not missing.
pub(crate) fn mean<'a>(values: impl Iterator<Item = &'a f64>) -> f64 {
    let present = values.filter(|value| !value.is_nan());
    let (sum, count) = present.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// Runs `filter` from the first value to the last. A gap is bridged for it, and is a gap again after.
///
/// The bridge is a straight line between the same quarters of other years, so that it keeps the
/// seasons. Where one of those is lacking, it is a line between the gap's two ends.
fn across_gaps(values: &[f64], filter: fn(&[f64]) -> Vec<f64>) -> Vec<f64> {
    let is_known = |at: &usize| !values[*at].is_nan();
    let known: Vec<usize> = (0..values.len()).filter(is_known).collect();
    let (Some(&first), Some(&last)) = (known.first(), known.last()) else { return values.to_vec() };
    let bridge = |at: usize, every: usize| {
        let before = (first..=at).rev().step_by(every).find(is_known)?;
        let after = (at..=last).step_by(every).find(is_known)?;
        let along = (at - before) as f64 / (after - before).max(1) as f64;
        Some(values[before] + along * (values[after] - values[before]))
    };
    let whole: Vec<f64> =
        (first..=last).filter_map(|at| bridge(at, 4).or_else(|| bridge(at, 1))).collect();
    let (filtered, mut result) = (filter(&whole), values.to_vec());
    known.into_iter().for_each(|at| result[at] = filtered[at - first]);
    result
}

/// The trend τ solves (I + λ DᵀD) τ = x, where D takes second differences.
fn hp_cycle(values: &[f64]) -> Vec<f64> {
    const SECOND: [f64; 3] = [1.0, -2.0, 1.0];
    let mut matrix = DMatrix::identity(values.len(), values.len());
    let weights = DVector::from_column_slice(&SECOND);
    for first in 0..values.len().saturating_sub(2) {
        matrix.view_mut((first, first), (3, 3)).ger(SMOOTHNESS, &weights, &weights, 1.0);
    }
    let values = DVector::from_column_slice(values);
    // The matrix is positive definite, so it has the factor.
    let trend = matrix.cholesky().map_or_else(|| values.clone(), |factor| factor.solve(&values));
    (values - trend).data.into()
}
