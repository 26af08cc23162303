//! Be the governor: a game's terms, and what the engine says about a player's decisions.
//! docs/play.md is the contract.

mod course;
mod setup;
mod turn;

use serde::{Deserialize, Serialize};

pub use self::course::{Benchmarks, Course, Dismissal, Ending, LOSS_WEIGHTS, loss_terms};
pub use self::setup::{
    Difficulty, GameBaseline, GameSetup, LEAD_IN, LONGEST_MOVE, OBSERVED, RATE_STEP,
    RandomBaseline, ShockProcess,
};
pub use self::turn::{FORECAST_QUARTERS, Fan, Forecast, Lag, Regret, Review, Turn};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GameQuery {
    pub setup: GameSetup,
    pub question: GameQuestion,
}

/// Each list has the rate that a player set in each quarter so far, in per cent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum GameQuestion {
    Turn(Vec<f64>),
    Course(Vec<f64>),
    Benchmarks,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum GameAnswer {
    Turn(Box<Turn>),
    Course(Box<Course>),
    Benchmarks(Box<Benchmarks>),
}
