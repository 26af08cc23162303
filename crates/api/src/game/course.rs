//! How the economy went under one player, the loss that it counts for, and the score.

use serde::{Deserialize, Serialize};

use super::setup::GameSetup;
use crate::model::{DEFAULT_RATE_CHANGE_WEIGHT, INFLATION, OUTPUT_GAP};
use crate::series::Quarter;
use crate::what_if::{Baseline, POLICY_RATE};

/// The weight of each of the [`loss_terms`].
pub const LOSS_WEIGHTS: [f64; 3] = [1.0, 1.0, DEFAULT_RATE_CHANGE_WEIGHT];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Course {
    /// The economy from the lead-in to the last quarter that has been played. After a whole term, the
    /// aftermath follows as a forecast.
    pub levels: Baseline,
    /// The decisions that took effect.
    pub rates: Vec<f64>,
    /// The loss in each of those quarters, from the term's first.
    pub losses: Vec<f64>,
    /// For each decision, the whole loss if the term had ended with it.
    pub running_losses: Vec<f64>,
    /// `None` while there are decisions to take.
    pub ending: Option<Ending>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Served,
    Dismissed(Dismissal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dismissal {
    Inflation,
    Deflation,
    Overheating,
    Slump,
    /// The next quarter has no solution, or a level that cannot be.
    BeyondModel,
}

/// The courses that a player's is set against.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Benchmarks {
    /// The baseline itself.
    pub bank: Course,
    /// The course of a player who always takes the adviser's suggestion.
    pub rule: Course,
    pub best: Course,
    /// The course of a player who never moves the rate.
    pub unchanged: Course,
}

/// What the loss squares in `quarter`: inflation less its target, the output gap's mean over a year, and
/// the change in the rate.
pub fn loss_terms(levels: &Baseline, quarter: Quarter, target: f64) -> [f64; 3] {
    let level = |name: &str, back: i32| levels.level(name, quarter + -back).unwrap_or(0.0);
    let gap = (0..4).map(|back| level(OUTPUT_GAP, back)).sum::<f64>() / 4.0;
    [level(INFLATION, 0) - target, gap, level(POLICY_RATE, 0) - level(POLICY_RATE, 1)]
}

impl Course {
    /// A course that has yet to begin, after these `levels`.
    pub fn after(levels: Baseline) -> Self {
        let (rates, losses, running_losses, ending) = Default::default();
        Self { levels, rates, losses, running_losses, ending }
    }

    /// Adds the next quarter and its loss. `level` gives each series' value by its name.
    pub fn add_quarter(&mut self, level: impl Fn(&str) -> Option<f64>, target: f64) {
        self.levels.series.iter_mut().for_each(|(name, values)| values.push(level(name)));
        let terms = loss_terms(&self.levels, self.levels.last(), target);
        self.losses.push(terms.iter().zip(LOSS_WEIGHTS).map(|(it, weight)| weight * it * it).sum());
    }

    /// The last quarter that has happened.
    pub fn now(&self) -> Quarter {
        self.levels.forecast_from.map_or(self.levels.last(), |first| first + -1)
    }

    pub fn latest(&self, name: &str) -> Option<f64> {
        self.levels.level(name, self.now())
    }

    /// The rate that stands if the player does nothing.
    pub fn standing_rate(&self, setup: &GameSetup) -> f64 {
        self.rates.last().copied().unwrap_or_else(|| setup.inherited_rate(&self.levels))
    }

    /// The loss of a finished game. After a dismissal, the last quarter's counts for each that was left.
    pub fn loss(&self, setup: &GameSetup) -> f64 {
        let left = setup.counted() - self.losses.len();
        self.losses.iter().sum::<f64>() + left as f64 * self.losses.last().unwrap_or(&0.0)
    }

    /// From 0 to 100: the typical miss of the `best` course, as a share of this one's. A player who was
    /// dismissed has none.
    pub fn score(&self, best: &Self, setup: &GameSetup) -> u32 {
        let (own, least) = (self.loss(setup), best.loss(setup));
        match self.ending {
            Some(Ending::Served) if own > least => (100.0 * (least / own).sqrt()).round() as u32,
            Some(Ending::Served) => 100,
            _ => 0,
        }
    }
}

impl Dismissal {
    pub fn name(self) -> &'static str {
        ["inflation", "deflation", "overheating", "slump", "beyond-model"][self as usize]
    }
}
