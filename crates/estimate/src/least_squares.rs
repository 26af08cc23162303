//! Ordinary least squares: the b that makes y − X b shortest.
//!
//! With X = Q R, it is R⁻¹ Qᵀ y, and its covariance is s² R⁻¹ R⁻ᵀ, where s² is the sum of squared
//! residuals over the degrees of freedom. X's columns are first scaled to one length, so that a
//! small pivot of R means a column that the others nearly make up.

use nalgebra::{DMatrix, DVector};

use crate::filter::dot;

const SMALLEST_PIVOT: f64 = 1e-10;

#[derive(Clone, Debug, PartialEq)]
pub struct Regression {
    pub coefficients: Vec<f64>,
    pub standard_errors: Vec<f64>,
    /// s.
    pub residual_deviation: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum RegressionError {
    #[error("{coefficients} coefficients cannot be estimated from {observations} quarters")]
    TooFew { coefficients: usize, observations: usize },
    #[error("the data cannot tell its coefficients apart: a series is constant, or repeats others")]
    Collinear,
}

impl Regression {
    /// Each of `regressors` is as long as `outcomes`.
    pub fn new(regressors: &[Vec<f64>], outcomes: &[f64]) -> Result<Self, RegressionError> {
        let (coefficients, observations) = (regressors.len(), outcomes.len());
        if observations <= coefficients {
            return Err(RegressionError::TooFew { coefficients, observations });
        }
        if regressors.is_empty() {
            let residual_deviation = (dot(outcomes, outcomes) / observations as f64).sqrt();
            return Ok(Self {
                coefficients: Vec::new(),
                standard_errors: Vec::new(),
                residual_deviation,
            });
        }
        let length = |values: &Vec<f64>| values.iter().map(|it| it * it).sum::<f64>().sqrt();
        let lengths: Vec<f64> = regressors.iter().map(length).collect();
        let scaled = DMatrix::from_fn(observations, coefficients, |row, at| {
            regressors[at][row] / lengths[at]
        });
        let (q, r) = scaled.clone().qr().unpack();
        let inverse = r
            .solve_upper_triangular(&DMatrix::identity(coefficients, coefficients))
            .filter(|_| r.diagonal().iter().all(|pivot| pivot.abs() > SMALLEST_PIVOT))
            .ok_or(RegressionError::Collinear)?;

        let outcomes = DVector::from_column_slice(outcomes);
        let estimates = &inverse * q.tr_mul(&outcomes);
        let freedom = (observations - coefficients) as f64;
        let residual_deviation = (outcomes - scaled * &estimates).norm() / freedom.sqrt();
        let error = |at: usize| residual_deviation * inverse.row(at).norm() / lengths[at];
        Ok(Self {
            coefficients: estimates.iter().zip(&lengths).map(|(it, length)| it / length).collect(),
            standard_errors: (0..coefficients).map(error).collect(),
            residual_deviation,
        })
    }
}
