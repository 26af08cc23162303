//! Forecasts a few series from their own past, given their responses to independent normal shocks.
//!
//! Stack the series period by period in y, and the shocks in ε. From rest, y = B ε + v, where B holds the
//! responses and v is an error of measurement. With the Cholesky factor L of the covariance of y,
//! y = L z. The *innovations* z are independent and standard normal, and each is the news in one value
//! of y, given all those before it. So the past gives its own innovations by forward substitution, and
//! the expected future has none. This is what a Kalman filter finds, with no need of a state.

use nalgebra::DMatrix;

use crate::normal::Normal;

pub struct InnovationsForm {
    series: usize,
    /// The matrix L.
    factor: DMatrix<f64>,
}

impl InnovationsForm {
    /// `responses` is by shock, then by series, and then by lag, for as many periods as will be asked about.
    /// Returns `None` if the covariance is not positive definite.
    pub fn new(responses: &[Vec<Vec<f64>>], measurement_sd: f64) -> Option<Self> {
        let (shocks, first) = (responses.len(), responses.first()?);
        let (series, periods) = (first.len(), first.first()?.len());
        let loadings = DMatrix::from_fn(series * periods, shocks * periods, |row, column| {
            let lag = (row / series).checked_sub(column / shocks);
            lag.map_or(0.0, |lag| responses[column % shocks][row % series][lag])
        });
        let mut covariance = &loadings * loadings.transpose();
        (0..series * periods).for_each(|at| covariance[(at, at)] += measurement_sd.powi(2));
        Some(Self { series, factor: covariance.cholesky()?.unpack() })
    }

    /// The stacked values that are expected in so many `periods` after the stacked `past`, if the first
    /// series cannot go below `floor`.
    pub fn expected(&self, past: &[f64], floor: f64, periods: usize) -> Vec<f64> {
        let value = |row: usize, expected: f64| match past.get(row) {
            Some(&value) => value,
            None if self.is_first(row) => expected.max(floor),
            None => expected,
        };
        self.substitute(past.len() + self.series * periods, value).split_off(past.len())
    }

    /// The stacked forecast for so many `periods` after `past`, if the first series is kept at `held`.
    pub fn forecast(&self, past: &[f64], held: f64, periods: usize) -> Vec<Normal> {
        let future = past.len()..past.len() + self.series * periods;
        let means = self.substitute(future.end, |row, expected| match past.get(row) {
            Some(&value) => value,
            None if self.is_first(row) => held,
            None => expected,
        });
        let mut variances = vec![0.0; future.end];
        for news in future.clone().filter(|row| !self.is_first(*row)) {
            let effects = self.substitute(future.end, |row, expected| match row {
                _ if self.is_first(row) => 0.0,
                _ if row == news => self.factor[(row, row)],
                _ => expected,
            });
            variances.iter_mut().zip(effects).for_each(|(sum, effect)| *sum += effect.powi(2));
        }
        future.map(|row| Normal { mean: means[row], sd: variances[row].sqrt() }).collect()
    }

    fn is_first(&self, row: usize) -> bool {
        row.is_multiple_of(self.series)
    }

    /// The first `rows` of y. `value` gives each, and is told what the rows before it lead one to expect.
    fn substitute(&self, rows: usize, value: impl Fn(usize, f64) -> f64) -> Vec<f64> {
        let mut values = vec![0.0; rows];
        for row in 0..rows {
            let column = self.factor.column(row);
            let innovation = (value(row, values[row]) - values[row]) / column[row];
            (row..rows).for_each(|later| values[later] += column[later] * innovation);
        }
        values
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// r(t) = 0.5 y(t−1) + u(t) and y(t) = 0.8 y(t−1) − 0.3 r(t) + 2 e(t).
    fn small_economy() -> InnovationsForm {
        let respond = |u: f64, e: f64| {
            let (mut rates, mut outputs) = (vec![u], vec![2.0 * e - 0.3 * u]);
            for lag in 1..6 {
                rates.push(0.5 * outputs[lag - 1]);
                outputs.push(0.8 * outputs[lag - 1] - 0.3 * rates[lag]);
            }
            vec![rates, outputs]
        };
        InnovationsForm::new(&[respond(1.0, 0.0), respond(0.0, 1.0)], 0.0).unwrap()
    }

    #[test]
    fn a_held_rate_gives_the_forecast_and_the_errors_that_are_worked_by_hand() {
        let (form, past) = (small_economy(), [1.0, -2.0, 0.5, 3.0]);
        for (floor, by_hand) in [(0.0, [1.5, 1.95]), (2.0, [2.0, 1.8])] {
            let expected = form.expected(&past, floor, 1);
            assert!((0..2).all(|at| (expected[at] - by_hand[at]).abs() < 1e-12), "{expected:?}");
        }
        let forecast = form.forecast(&past, 4.0, 2);
        let expected = [(4.0, 0.0), (1.2, 2.0), (4.0, 0.0), (-0.24, 2.0 * 1.64_f64.sqrt())];
        assert_eq!(forecast.len(), expected.len());
        for (Normal { mean, sd }, (by_hand, error)) in forecast.into_iter().zip(expected) {
            assert!((mean - by_hand).abs() < 1e-12 && (sd - error).abs() < 1e-12, "{mean} {sd}");
        }
    }
}
