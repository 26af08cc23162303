//! All that a VAR needs of its data: the sums of products of its variables, their lags and a constant.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CrossProducts {
    pub lags: usize,
    /// The lower triangle of Σ w wᵀ, where w is [z(t), z(t−1), …, z(t−lags), 1].
    sums: Vec<Vec<f64>>,
}

impl CrossProducts {
    /// `data` are by period, then by variable. The first `lags` periods serve only as lags.
    pub fn of(data: &[Vec<f64>], lags: usize) -> Self {
        let size = data.first().map_or(0, Vec::len) * (lags + 1) + 1;
        let mut sums: Vec<Vec<f64>> = (1..=size).map(|length| vec![0.0; length]).collect();
        for window in data.windows(lags + 1) {
            let stacked: Vec<f64> = window.iter().rev().flatten().copied().chain([1.0]).collect();
            for (row, one) in sums.iter_mut().zip(&stacked) {
                row.iter_mut().zip(&stacked).for_each(|(sum, other)| *sum += one * other);
            }
        }
        Self { lags, sums }
    }

    /// Σ w wᵀ. `None` unless it is that of so many `variables`.
    pub(crate) fn matrix(&self, variables: usize) -> Option<DMatrix<f64>> {
        let size = self.lags.checked_add(1)?.checked_mul(variables)?.checked_add(1)?;
        let is_whole = self.sums.iter().map(Vec::len).eq(1..=size);
        is_whole
            .then(|| DMatrix::from_fn(size, size, |row, at| self.sums[row.max(at)][row.min(at)]))
    }

    /// The covariance of what is left of each variable by a regression on its own lags and a constant.
    pub(crate) fn surprises(&self, variables: usize) -> Option<DMatrix<f64>> {
        let sums = self.matrix(variables)?;
        let last = sums.nrows() - 1;
        let residual = |variable: usize| {
            let lagged = (1..=self.lags).map(|lag| lag * variables + variable);
            let own: Vec<usize> = lagged.chain([last]).collect();
            let rows = sums.select_rows(&own);
            let fitted = rows.select_columns(&own).cholesky()?.solve(&rows.column(variable));
            let mut weights = DVector::zeros(last + 1);
            weights[variable] = 1.0;
            own.iter().zip(&fitted).for_each(|(&at, coefficient)| weights[at] = -coefficient);
            Some(weights)
        };
        let residuals: Vec<DVector<f64>> = (0..variables).map(residual).collect::<Option<_>>()?;
        let covariance = |one: usize, other: usize| {
            residuals[one].dot(&(&sums * &residuals[other])) / sums[(last, last)]
        };
        Some(DMatrix::from_fn(variables, variables, covariance))
    }
}
