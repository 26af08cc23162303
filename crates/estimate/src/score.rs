//! How far forecasts missed, and in what way (Theil, 1966).
//!
//! The mean squared error is the squared gap between the means of forecasts and outcomes, plus the
//! squared gap between their standard deviations, plus a rest that a better correlation would remove.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Score {
    /// The root of the mean squared error.
    pub rmse: f64,
    /// The parts of the squared error that are bias, variance and covariance. They add up to 1.
    pub shares: [f64; 3],
}

impl Score {
    /// Each pair is a forecast and its outcome. `None` if there are none.
    pub fn of(pairs: &[(f64, f64)]) -> Option<Self> {
        let mean = |of: &dyn Fn(&(f64, f64)) -> f64| {
            pairs.iter().map(of).sum::<f64>() / pairs.len() as f64
        };
        let squared = Some(mean(&|it| (it.0 - it.1).powi(2))).filter(|it| it.is_finite())?;
        let centres = (mean(&|it| it.0), mean(&|it| it.1));
        let spreads =
            (mean(&|it| (it.0 - centres.0).powi(2)), mean(&|it| (it.1 - centres.1).powi(2)));
        let share = |gap: f64| if squared > 0.0 { gap * gap / squared } else { 0.0 };
        let (bias, variance) =
            (share(centres.0 - centres.1), share(spreads.0.sqrt() - spreads.1.sqrt()));
        Some(Self {
            rmse: squared.sqrt(),
            shares: [bias, variance, (1.0 - bias - variance).max(0.0)],
        })
    }
}
