//! All that a VAR needs of its data: the sums of products of its variables, their lags and a constant.
//!
//! With variables z and p lags, those are Σ w wᵀ, where w is [z(t), z(t−1), …, z(t−p), 1].

use midlun_api::estimation::CrossProducts;
use nalgebra::{DMatrix, DVector};

/// `data` are by period and then by variable. The first `lags` periods serve only as lags.
pub fn cross_products(data: &[Vec<f64>], lags: usize) -> CrossProducts {
    let size = data.first().map_or(0, Vec::len) * (lags + 1) + 1;
    let mut sums: Vec<Vec<f64>> = (1..=size).map(|length| vec![0.0; length]).collect();
    for window in data.windows(lags + 1) {
        let stacked: Vec<f64> = window.iter().rev().flatten().copied().chain([1.0]).collect();
        for (row, one) in sums.iter_mut().zip(&stacked) {
            row.iter_mut().zip(&stacked).for_each(|(sum, other)| *sum += one * other);
        }
    }
    CrossProducts { lags, sums }
}

/// Σ w wᵀ as a full matrix. The products may come from a user's file, so the result is `None` unless
/// they have the shape that so many `variables` give.
pub(crate) fn moment_matrix(products: &CrossProducts, variables: usize) -> Option<DMatrix<f64>> {
    let size = products.lags.checked_add(1)?.checked_mul(variables)?.checked_add(1)?;
    if !products.sums.iter().map(Vec::len).eq(1..=size) {
        return None;
    }
    Some(DMatrix::from_fn(size, size, |row, at| products.sums[row.max(at)][row.min(at)]))
}

/// The covariance of the residuals when each variable is regressed on its own lags and a constant.
/// `moments` is Σ w wᵀ. Returns `None` if some variable's regressors are collinear.
pub(crate) fn autoregression_covariance(
    moments: &DMatrix<f64>,
    variables: usize,
    lags: usize,
) -> Option<DMatrix<f64>> {
    let constant = moments.nrows() - 1;
    // A residual is a weighted sum of the entries of w.
    let residual_weights = |variable: usize| {
        let own_lags = (1..=lags).map(|lag| lag * variables + variable);
        let regressors: Vec<usize> = own_lags.chain([constant]).collect();
        let rows = moments.select_rows(&regressors);
        let coefficients =
            rows.select_columns(&regressors).cholesky()?.solve(&rows.column(variable));
        let mut weights = DVector::zeros(constant + 1);
        weights[variable] = 1.0;
        for (&at, coefficient) in regressors.iter().zip(&coefficients) {
            weights[at] = -coefficient;
        }
        Some(weights)
    };
    let weights: Vec<DVector<f64>> = (0..variables).map(residual_weights).collect::<Option<_>>()?;
    let periods = moments[(constant, constant)];
    Some(DMatrix::from_fn(variables, variables, |one, other| {
        weights[one].dot(&(moments * &weights[other])) / periods
    }))
}
