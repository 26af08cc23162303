//! A vector autoregression with one lag and a constant, fitted by least squares:
//! y(t) = c + A y(t−1) + B x(t), where x is exogenous. It is a simple rival for a model's forecasts.

use crate::kalman_filter::Observations;
use crate::least_squares::{Regression, RegressionError};
use crate::vector::dot;

pub struct Autoregression {
    /// The indices among the observables of y and of x.
    endogenous: Vec<usize>,
    exogenous: Vec<usize>,
    /// For each entry of y, its constant, its row of A and its row of B.
    coefficients: Vec<Vec<f64>>,
}

impl Autoregression {
    /// Fits each equation on the periods in which none of its values is missing.
    pub fn fit(
        data: &Observations,
        endogenous: &[usize],
        exogenous: &[usize],
    ) -> Result<Self, RegressionError> {
        let mut fitted = Self {
            endogenous: endogenous.to_vec(),
            exogenous: exogenous.to_vec(),
            coefficients: Vec::new(),
        };
        for &at in endogenous {
            let row = |pair: &[Vec<Option<f64>>]| {
                Some((fitted.regressors(&pair[0], &pair[1])?, pair[1][at]?))
            };
            let (rows, dependent): (Vec<Vec<f64>>, Vec<f64>) =
                data.windows(2).filter_map(row).unzip();
            let column = |at: usize| rows.iter().map(|row| row[at]).collect();
            let columns: Vec<Vec<f64>> =
                (0..1 + endogenous.len() + exogenous.len()).map(column).collect();
            fitted.coefficients.push(Regression::new(&columns, &dependent)?.coefficients);
        }
        Ok(fitted)
    }

    /// Forecasts y in the periods of `later`, from the `last` period that is known. Only x is read
    /// from `later`, and a missing x keeps its last value.
    pub fn forecast(&self, last: &[Option<f64>], later: &Observations) -> Vec<Vec<Option<f64>>> {
        let mut previous = last.to_vec();
        let period = |actual: &Vec<Option<f64>>| {
            let mut current = vec![None; actual.len()];
            self.exogenous.iter().for_each(|&at| current[at] = actual[at].or(previous[at]));
            let regressors = self.regressors(&previous, &current);
            for (&at, coefficients) in self.endogenous.iter().zip(&self.coefficients) {
                current[at] = regressors.as_ref().map(|regressors| dot(coefficients, regressors));
            }
            previous.clone_from(&current);
            current
        };
        later.iter().map(period).collect()
    }

    fn regressors(&self, previous: &[Option<f64>], current: &[Option<f64>]) -> Option<Vec<f64>> {
        let lags = self.endogenous.iter().map(|&at| previous[at]);
        [Some(1.0)]
            .into_iter()
            .chain(lags)
            .chain(self.exogenous.iter().map(|&at| current[at]))
            .collect()
    }
}
