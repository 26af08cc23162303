//! How well a model forecasts, beside three simple rivals.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use crate::series::Quarter;

/// The forecasters that a DSGE model is compared among: the model, a VAR of the domestic series, the
/// same VAR given the foreign series, and a forecast of no change.
pub const FORECASTERS: [&str; 4] = ["dsge", "var", "varx", "naive"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ForecastEvaluation {
    /// The first and the last quarter that forecasts were made from.
    pub origins: [Quarter; 2],
    pub records: Vec<ForecastAccuracy>,
    pub notes: Vec<Phrase>,
}

/// Every forecaster's score for one observable at one horizon.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ForecastAccuracy {
    pub observable: usize,
    pub horizon: usize,
    /// How many forecasts had an outcome to be judged by.
    pub count: usize,
    /// A score for each forecaster. `None` for one that did not make all those forecasts.
    pub scores: [Option<ForecastScore>; FORECASTERS.len()],
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ForecastScore {
    /// The root mean squared error, in the model's units.
    pub rmse: f64,
    /// The shares of the squared error that are bias, variance and covariance. They add up to 1.
    pub shares: [f64; 3],
}

impl ForecastAccuracy {
    /// Theil's U: a forecaster's error divided by that of the forecast of no change.
    pub fn relative(&self, forecaster: usize) -> Option<f64> {
        let ratio = self.scores[forecaster]?.rmse / self.scores[FORECASTERS.len() - 1]?.rmse;
        if ratio.is_finite() { Some(ratio) } else { None }
    }
}
