//! How far forecasts missed, and Theil's (1966) decomposition of their error.
//!
//! The mean squared error has three parts. *Bias* is the squared gap between the means of the
//! forecasts and the outcomes. *Variance* is the squared gap between their standard deviations.
//! *Covariance* is the rest, which a perfect correlation would remove.

use midlun_api::estimation::ForecastScore;

/// Each pair is a forecast and its outcome. Returns `None` if there are no pairs, or if the error is
/// not finite.
pub fn score_forecasts(pairs: &[(f64, f64)]) -> Option<ForecastScore> {
    let mean = |term: &dyn Fn(f64, f64) -> f64| {
        pairs.iter().map(|&(forecast, outcome)| term(forecast, outcome)).sum::<f64>()
            / pairs.len() as f64
    };
    let squared_error = mean(&|forecast, outcome| (forecast - outcome).powi(2));
    if !squared_error.is_finite() {
        return None;
    }
    let forecast_mean = mean(&|forecast, _| forecast);
    let outcome_mean = mean(&|_, outcome| outcome);
    let forecast_sd = mean(&|forecast, _| (forecast - forecast_mean).powi(2)).sqrt();
    let outcome_sd = mean(&|_, outcome| (outcome - outcome_mean).powi(2)).sqrt();
    let share = |gap: f64| if squared_error > 0.0 { gap * gap / squared_error } else { 0.0 };
    let (bias, variance) = (share(forecast_mean - outcome_mean), share(forecast_sd - outcome_sd));
    Some(ForecastScore {
        rmse: squared_error.sqrt(),
        shares: [bias, variance, (1.0 - bias - variance).max(0.0)],
    })
}
