//! A vector autoregression with one lag and a constant, fitted by least squares:
//! y(t) = c + A y(t−1) + B x(t), where x is given from outside.

use crate::filter::{Observations, dot};
use crate::least_squares::{Regression, RegressionError};

pub struct Autoregression {
    /// The places among the measures of y and of x.
    own: Vec<usize>,
    given: Vec<usize>,
    /// For each of y, its c, its row of A and its row of B.
    coefficients: Vec<Vec<f64>>,
}

impl Autoregression {
    /// Each equation is fitted on the periods that have all that it needs.
    pub fn fit(
        data: &Observations,
        own: &[usize],
        given: &[usize],
    ) -> Result<Self, RegressionError> {
        let mut fitted =
            Self { own: own.to_vec(), given: given.to_vec(), coefficients: Vec::new() };
        for &at in own {
            let row = |pair: &[Vec<Option<f64>>]| {
                Some((fitted.regressors(&pair[0], &pair[1])?, pair[1][at]?))
            };
            let (rows, outcomes): (Vec<Vec<f64>>, Vec<f64>) =
                data.windows(2).filter_map(row).unzip();
            let column = |at: usize| rows.iter().map(|row| row[at]).collect();
            let columns: Vec<Vec<f64>> = (0..1 + own.len() + given.len()).map(column).collect();
            fitted.coefficients.push(Regression::new(&columns, &outcomes)?.coefficients);
        }
        Ok(fitted)
    }

    /// `later`, with forecasts in the places of y, on from `last`. A missing x keeps its last value.
    pub fn forecast(&self, last: &[Option<f64>], later: &Observations) -> Vec<Vec<Option<f64>>> {
        let mut before = last.to_vec();
        let period = |actual: &Vec<Option<f64>>| {
            let mut now = vec![None; actual.len()];
            self.given.iter().for_each(|&at| now[at] = actual[at].or(before[at]));
            let regressors = self.regressors(&before, &now);
            for (&at, coefficients) in self.own.iter().zip(&self.coefficients) {
                now[at] = regressors.as_ref().map(|regressors| dot(coefficients, regressors));
            }
            before.clone_from(&now);
            now
        };
        later.iter().map(period).collect()
    }

    fn regressors(&self, before: &[Option<f64>], now: &[Option<f64>]) -> Option<Vec<f64>> {
        let lags = self.own.iter().map(|&at| before[at]);
        [Some(1.0)].into_iter().chain(lags).chain(self.given.iter().map(|&at| now[at])).collect()
    }
}
