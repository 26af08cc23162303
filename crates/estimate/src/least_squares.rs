//! Ordinary least squares: the b that makes y − X b shortest.
//!
//! With X = Q R, b is R⁻¹ Qᵀ y, and its covariance is s² R⁻¹ R⁻ᵀ, where s² is the sum of squared
//! residuals over the degrees of degrees_of_freedom. X's columns are first scaled to one length, so that a
//! small pivot of R means a column that the others nearly make up.

use nalgebra::{DMatrix, DVector};

use crate::vector::dot;

const MIN_PIVOT: f64 = 1e-10;

#[derive(Clone, Debug, PartialEq)]
pub struct Regression {
    pub coefficients: Vec<f64>,
    pub standard_errors: Vec<f64>,
    /// The standard deviation of the residuals, s.
    pub residual_sd: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum RegressionError {
    #[error("{coefficients} coefficients cannot be estimated from {observations} quarters")]
    TooFew { coefficients: usize, observations: usize },
    #[error("the data cannot tell its coefficients apart: a series is constant, or repeats others")]
    Collinear,
}

impl Regression {
    /// Regresses `dependent` on `regressors`, each of which is a series of the same length.
    pub fn new(regressors: &[Vec<f64>], dependent: &[f64]) -> Result<Self, RegressionError> {
        let (coefficients, observations) = (regressors.len(), dependent.len());
        if observations <= coefficients {
            return Err(RegressionError::TooFew { coefficients, observations });
        }
        if regressors.is_empty() {
            let residual_sd = (dot(dependent, dependent) / observations as f64).sqrt();
            return Ok(Self { coefficients: Vec::new(), standard_errors: Vec::new(), residual_sd });
        }
        let length = |values: &Vec<f64>| values.iter().map(|it| it * it).sum::<f64>().sqrt();
        let lengths: Vec<f64> = regressors.iter().map(length).collect();
        let scaled = DMatrix::from_fn(observations, coefficients, |row, at| {
            regressors[at][row] / lengths[at]
        });
        let (q, r) = scaled.clone().qr().unpack();
        if !r.diagonal().iter().all(|pivot| pivot.abs() > MIN_PIVOT) {
            return Err(RegressionError::Collinear);
        }
        let inverse = r
            .solve_upper_triangular(&DMatrix::identity(coefficients, coefficients))
            .ok_or(RegressionError::Collinear)?;

        let dependent = DVector::from_column_slice(dependent);
        let estimates = &inverse * q.tr_mul(&dependent);
        let degrees_of_freedom = (observations - coefficients) as f64;
        let residual_sd = (dependent - scaled * &estimates).norm() / degrees_of_freedom.sqrt();
        let standard_error = |at: usize| residual_sd * inverse.row(at).norm() / lengths[at];
        Ok(Self {
            coefficients: estimates.iter().zip(&lengths).map(|(it, length)| it / length).collect(),
            standard_errors: (0..coefficients).map(standard_error).collect(),
            residual_sd,
        })
    }
}
