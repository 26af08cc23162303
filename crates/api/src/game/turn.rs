//! What a player is shown before a decision, or after the last.

use serde::{Deserialize, Serialize};

use super::course::Course;
use crate::outcome::{NORMAL_95TH_PERCENTILE, Split};

/// A forecast is for so many quarters, from that of the decision.
pub const FORECAST_QUARTERS: usize = 8;

/// It has a forecast while the game goes on, and a review once it has ended.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    pub course: Course,
    pub forecast: Option<Forecast>,
    pub review: Option<Review>,
}

/// Nothing in it depends on the quarter of the decision, or on a later one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    pub inflation: Fan,
    pub output_gap: Fan,
    /// The rate that the model's rule suggests, among those that the player may choose.
    pub advice: f64,
    pub lag: Lag,
    /// How far the latest quarter's inflation was above its forecast, in points.
    pub surprise: f64,
    /// In a random game, the latest quarter's largest shock, and its size in standard deviations.
    pub shock: Option<(String, f64)>,
}

/// One variable's forecast, if the rate is set now and then kept. Each list has [`FORECAST_QUARTERS`] values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fan {
    /// The expected level at the rate that stands, and what each further point on the rate adds to it.
    pub mean: Vec<f64>,
    pub per_point: Vec<f64>,
    /// The standard deviation of the forecast's error.
    pub sd: Vec<f64>,
}

/// What the player's moves so far do to inflation, in points, beside a rate that never moved.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lag {
    /// The effect in the latest quarter.
    pub arrived: f64,
    /// What the next year adds to that, if the rate stays as it stands.
    pub to_come: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    /// The decision that added most to the loss, if any added to it.
    pub costliest: Option<Regret>,
    /// What the player's rates did to inflation in each quarter of the term, beside
    /// the Bank's, or in a random game the rule's. A model without channels has none.
    pub split: Option<Split>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Regret {
    /// The decision's index, from the first.
    pub decision: usize,
    /// The best rate with hindsight, given the decisions before it.
    pub better_rate: f64,
    /// Its share of all the loss that the player could have avoided.
    pub share: f64,
}

impl Fan {
    /// Half of all outcomes, and nine in ten, lie within so many standard deviations.
    pub const BANDS: [(usize, f64); 2] = [(50, 0.674_489_75), (90, NORMAL_95TH_PERCENTILE)];

    /// The forecast after a `change` in the rate, and so many `deviations` above its mean.
    pub fn at(&self, change: f64, deviations: f64) -> Vec<f64> {
        let level =
            |at: usize| self.mean[at] + change * self.per_point[at] + deviations * self.sd[at];
        (0..self.mean.len()).map(level).collect()
    }
}
