//! The transformations that turn a published series into a model's variable.

use midlun_api::series::Transformation;
use nalgebra::{DMatrix, DVector};

use crate::x11;

/// The usual smoothing parameter of the Hodrick-Prescott filter for quarterly data.
const HP_LAMBDA: f64 = 1600.0;

/// Applies one transformation, with NaN for a missing value in both the input and the result. The
/// logarithms are from `libm`, which rounds alike in a browser and outside it.
pub(crate) fn apply(step: Transformation, values: &[f64]) -> Vec<f64> {
    let subtract_means = |period: usize| {
        let means: Vec<f64> =
            (0..period).map(|first| mean(values.iter().skip(first).step_by(period))).collect();
        values.iter().zip(means.iter().cycle()).map(|(value, mean)| value - mean).collect()
    };
    match step {
        Transformation::Log => values.iter().map(|value| libm::log(*value)).collect(),
        Transformation::Difference | Transformation::AnnualDifference => values
            .iter()
            .skip(step.quarters_lost())
            .zip(values)
            .map(|(now, then)| now - then)
            .collect(),
        Transformation::Cumulate => {
            let start = values.iter().position(|it| !it.is_nan()).unwrap_or(values.len());
            let mut sums = values.to_vec();
            (start + 1..sums.len()).for_each(|at| sums[at] += sums[at - 1]);
            sums
        }
        Transformation::PerCent => values.iter().map(|value| value / 100.0).collect(),
        Transformation::Rate => values.to_vec(),
        Transformation::AnnualRate => values.iter().map(|value| libm::expm1(4.0 * value)).collect(),
        Transformation::QuarterlyRate => {
            values.iter().map(|value| libm::log1p(value / 4.0)).collect()
        }
        Transformation::HpCycle => filter_with_gaps(values, hp_cycle),
        Transformation::Demean => subtract_means(1),
        Transformation::Deseason => subtract_means(4),
        Transformation::Seasonal => filter_with_gaps(values, x11::seasonally_adjusted),
        Transformation::Smooth => filter_with_gaps(values, x11::henderson),
    }
}

/// The mean of the values that are not missing.
pub(crate) fn mean<'a>(values: impl Iterator<Item = &'a f64>) -> f64 {
    let present = values.filter(|value| !value.is_nan());
    let (sum, count) = present.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// Runs `filter` from the first known value to the last. Gaps are interpolated for the filter, and
/// are gaps again in the result.
///
/// The interpolation is linear between the same quarters of other years, which keeps the seasonal
/// pattern. If one of those quarters is lacking, it is linear between the gap's two ends.
fn filter_with_gaps(values: &[f64], filter: fn(&[f64]) -> Vec<f64>) -> Vec<f64> {
    let is_known = |at: &usize| !values[*at].is_nan();
    let known: Vec<usize> = (0..values.len()).filter(is_known).collect();
    let (Some(&first), Some(&last)) = (known.first(), known.last()) else { return values.to_vec() };
    let interpolate = |at: usize, period: usize| {
        let before = (first..=at).rev().step_by(period).find(is_known)?;
        let after = (at..=last).step_by(period).find(is_known)?;
        let along = (at - before) as f64 / (after - before).max(1) as f64;
        Some(values[before] + along * (values[after] - values[before]))
    };
    let whole: Vec<f64> =
        (first..=last).filter_map(|at| interpolate(at, 4).or_else(|| interpolate(at, 1))).collect();
    let (filtered, mut result) = (filter(&whole), values.to_vec());
    known.into_iter().for_each(|at| result[at] = filtered[at - first]);
    result
}

/// The series x less its Hodrick-Prescott trend. The trend τ solves
/// (I + λ DᵀD) τ = x, where D takes second differences.
fn hp_cycle(values: &[f64]) -> Vec<f64> {
    const SECOND_DIFFERENCE: [f64; 3] = [1.0, -2.0, 1.0];
    let mut matrix = DMatrix::identity(values.len(), values.len());
    let weights = DVector::from_column_slice(&SECOND_DIFFERENCE);
    for first in 0..values.len().saturating_sub(2) {
        matrix.view_mut((first, first), (3, 3)).ger(HP_LAMBDA, &weights, &weights, 1.0);
    }
    let values = DVector::from_column_slice(values);
    // The matrix is positive definite, so it always has a Cholesky factor.
    let trend = matrix.cholesky().map_or_else(|| values.clone(), |factor| factor.solve(&values));
    (values - trend).data.into()
}
