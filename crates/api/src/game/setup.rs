//! All that decides a game's numbers, and the decisions that a player may take.

use std::ops::RangeInclusive;
use std::str::FromStr;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use crate::diagnostic::{Diagnostic, Result, find};
use crate::model::{INFLATION, OUTPUT_GAP};
use crate::series::Quarter;
use crate::text::number;
use crate::what_if::{Baseline, POLICY_RATE, RATE_RANGE};

/// The variables that every game has. The forecast is made from these, in this order.
pub const OBSERVED: [&str; 3] = [POLICY_RATE, INFLATION, OUTPUT_GAP];
/// A player's rate is a multiple of this, in points.
pub const RATE_STEP: f64 = 0.25;
/// A player can move the rate by this many points in a quarter.
pub const LONGEST_MOVE: f64 = 2.0;
/// A game's baseline has up to this many quarters before the term, from which the first forecast is made.
pub const LEAD_IN: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GameSetup {
    pub model: String,
    /// The quarter of the first decision.
    pub from: Quarter,
    /// How many decisions there are, and how many quarters of the forecast after them count in the loss.
    pub term: usize,
    pub aftermath: usize,
    /// The inflation target, the lowest rate, and the rate at which the economy would be at rest. All
    /// are in per cent.
    pub target: f64,
    pub floor: f64,
    pub neutral_rate: f64,
    /// The rate that the player takes over, if it is not the step nearest to the baseline's.
    pub opening_rate: Option<f64>,
    /// The shocks that the forecast allows for, and that a random baseline is drawn from.
    pub shocks: Vec<ShockProcess>,
    /// The lowest and the highest level at which the player stays in office.
    pub inflation_limits: [f64; 2],
    pub gap_limits: [f64; 2],
    pub baseline: GameBaseline,
}

/// One of the model's shocks, which strikes anew in every quarter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockProcess {
    pub name: String,
    /// The standard deviation of what is new in its size.
    pub sd: f64,
    /// The share of last quarter's size that comes again.
    pub persistence: f64,
}

/// The economy as it goes without the player.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum GameBaseline {
    /// It runs from the lead-in to the end of the term, and has no gap in [`OBSERVED`].
    Given(Baseline),
    Random(RandomBaseline),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RandomBaseline {
    pub seed: u32,
    pub difficulty: Difficulty,
    /// The usual unemployment, in per cent, and the labour force, in people.
    pub unemployment: f64,
    pub labour_force: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Difficulty {
    Easy,
    #[default]
    Normal,
    Hard,
}

impl GameSetup {
    /// How many quarters count in the loss.
    pub fn counted(&self) -> usize {
        self.term + self.aftermath
    }

    pub fn is_random(&self) -> bool {
        matches!(self.baseline, GameBaseline::Random(_))
    }

    /// The rate on the player's steps that is nearest to `rate`.
    pub fn nearest_step(&self, rate: f64) -> f64 {
        ((rate / RATE_STEP).round() * RATE_STEP).clamp(self.floor, RATE_RANGE[1]) + 0.0
    }

    /// The rate that the player takes over, in a game with these `levels` before its term.
    pub fn inherited_rate(&self, levels: &Baseline) -> f64 {
        let before = || self.nearest_step(levels.level(POLICY_RATE, self.from + -1).unwrap_or(0.0));
        self.opening_rate.unwrap_or_else(before)
    }

    /// The rates that a player may choose from after a quarter at `previous`.
    pub fn choices(&self, previous: f64) -> RangeInclusive<f64> {
        self.nearest_step(previous - LONGEST_MOVE)..=self.nearest_step(previous + LONGEST_MOVE)
    }

    /// The one of those choices that is nearest to `rate`.
    pub fn nearest_choice(&self, previous: f64, rate: f64) -> f64 {
        let choices = self.choices(previous);
        self.nearest_step(rate).clamp(*choices.start(), *choices.end())
    }

    /// Fails unless a player who took over at the rate `inherited` could have set these `rates`.
    pub fn check_decisions(&self, inherited: f64, rates: &[f64]) -> Result<()> {
        self.check_rates(rates)?;
        let mut previous = inherited;
        for (at, &rate) in rates.iter().enumerate() {
            if self.nearest_choice(previous, rate) != rate {
                let message = Phrase::new("play-refusal.step").number("most", LONGEST_MOVE);
                return Err(self.about_rate(message, at, rate));
            }
            previous = rate;
        }
        Ok(())
    }

    /// Fails if there are more `rates` than decisions, or if one is below the floor or absurdly high.
    pub fn check_rates(&self, rates: &[f64]) -> Result<()> {
        if rates.len() > self.term {
            let message = Phrase::new("play-refusal.many").number("term", self.term);
            return Err(message.number("count", rates.len()).into());
        }
        let (low, high) = (self.floor, RATE_RANGE[1]);
        match rates.iter().position(|rate| !(low..=high).contains(rate)) {
            Some(at) => {
                let message = Phrase::new("what-if-rate-range").number("low", low);
                Err(self.about_rate(message.number("high", high), at, rates[at]))
            }
            None => Ok(()),
        }
    }

    fn about_rate(&self, message: Phrase, at: usize, rate: f64) -> Diagnostic {
        message.number("rate", number::exact(rate)).text("quarter", self.from + at as i32).into()
    }
}

impl Difficulty {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Normal, Self::Hard];

    pub fn name(self) -> &'static str {
        ["easy", "normal", "hard"][self as usize]
    }

    /// What the episode's shocks are multiplied by.
    pub fn scale(self) -> f64 {
        [0.6, 1.0, 1.5][self as usize]
    }
}

impl FromStr for Difficulty {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Self> {
        find("setting", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}
