//! Be the governor. docs/play.md gives the method.
//!
//! The economy is a baseline, plus the model's exact response to the player's gaps from the baseline's
//! rate, as in a what-if. Forecasts, hindsight and the split by channel use the linear responses.

mod economy;
mod forecast;
mod hindsight;
mod random;
mod responses;

use midlun_api::Result;
use midlun_api::game::{
    Benchmarks, Course, Ending, FORECAST_QUARTERS, GameAnswer, GameBaseline, GameQuestion,
    GameSetup, LEAD_IN, Review, Turn,
};
use midlun_api::what_if::POLICY_RATE;

use self::economy::{Limits, SteppedEconomy};
use self::forecast::Forecaster;
use self::hindsight::Hindsight;
use self::random::DrawnShocks;
use self::responses::LinearResponses;
use crate::simulate::Simulator;

/// The best course is planned on the linear responses, and then so many times again from the exact
/// course that the last plan gave.
const CORRECTIONS: usize = 2;

/// One game, which any number of players can play.
pub struct Game {
    setup: GameSetup,
    economy: SteppedEconomy,
    responses: LinearResponses,
    forecaster: Forecaster,
    /// A game on a given baseline has none.
    shocks: DrawnShocks,
    benchmarks: Option<Benchmarks>,
}

impl Game {
    pub(crate) fn new(simulator: &mut Simulator, setup: GameSetup) -> Result<Self> {
        let quarters = LEAD_IN + setup.counted() + FORECAST_QUARTERS;
        let responses = LinearResponses::new(simulator, &setup, quarters)?;
        let (baseline, shocks) = match &setup.baseline {
            GameBaseline::Given(baseline) => (baseline.clone(), DrawnShocks::default()),
            GameBaseline::Random(recipe) => random::draw(&setup, recipe, &responses)?,
        };
        Ok(Self {
            economy: SteppedEconomy::new(simulator, &setup, baseline)?,
            forecaster: Forecaster::new(&responses)?,
            setup,
            responses,
            shocks,
            benchmarks: None,
        })
    }

    pub fn setup(&self) -> &GameSetup {
        &self.setup
    }

    /// Answers the page, where only the decisions that a player can take are allowed.
    pub fn answer(&mut self, question: &GameQuestion) -> Result<GameAnswer> {
        if let GameQuestion::Turn(rates) | GameQuestion::Course(rates) = question {
            self.check_decisions(rates)?;
        }
        Ok(match question {
            GameQuestion::Turn(rates) => GameAnswer::Turn(self.turn(rates)?.into()),
            GameQuestion::Course(rates) => GameAnswer::Course(self.course(rates)?.into()),
            GameQuestion::Benchmarks => GameAnswer::Benchmarks(self.benchmarks()?.clone().into()),
        })
    }

    /// Fails unless a player could have set these `rates`.
    pub fn check_decisions(&self, rates: &[f64]) -> Result<()> {
        self.setup.check_decisions(self.inherited_rate(), rates)
    }

    /// How the economy goes with these `rates`. Any after a dismissal are passed over.
    pub fn course(&mut self, rates: &[f64]) -> Result<Course> {
        self.setup.check_rates(rates)?;
        Ok(self.play(rates, Limits::Enforced))
    }

    /// What is shown to a player who has set these `rates`.
    pub fn turn(&mut self, rates: &[f64]) -> Result<Turn> {
        let course = self.course(rates)?;
        if course.ending.is_some() {
            return Ok(Turn { review: Some(self.review(&course)?), course, forecast: None });
        }
        let mut forecast = self.forecaster.forecast(&self.setup, &course, &self.responses);
        forecast.shock = self.shocks.largest_in(&self.setup, course.now());
        Ok(Turn { course, forecast: Some(forecast), review: None })
    }

    pub fn benchmarks(&mut self) -> Result<&Benchmarks> {
        let benchmarks = match self.benchmarks.take() {
            Some(benchmarks) => benchmarks,
            None => {
                let bank = self.bank();
                let unchanged = self.course(&vec![self.inherited_rate(); self.setup.term])?;
                Benchmarks { rule: self.rule(), best: self.best(&bank)?, bank, unchanged }
            }
        };
        Ok(self.benchmarks.insert(benchmarks))
    }

    fn inherited_rate(&self) -> f64 {
        self.setup.inherited_rate(self.economy.baseline())
    }

    fn play(&mut self, rates: &[f64], limits: Limits) -> Course {
        let mut course = self.economy.play(&self.setup, rates, limits);
        for at in 0..course.rates.len() {
            let aftermath =
                self.forecaster.aftermath_loss(&self.setup, &course, self.setup.from + at as i32);
            course.running_losses.push(course.losses[..=at].iter().sum::<f64>() + aftermath);
        }
        if course.ending == Some(Ending::Served) {
            self.forecaster.add_aftermath(&self.setup, &mut course);
        }
        course
    }

    fn bank(&mut self) -> Course {
        let rates = self.economy.baseline().levels(POLICY_RATE, self.setup.from, self.setup.term);
        self.play(&Vec::from_iter(rates.into_iter().flatten()), Limits::Waived)
    }

    /// The advice needs only the quarters that have passed, so the aftermaths wait until the end.
    fn rule(&mut self) -> Course {
        let mut rates = Vec::new();
        loop {
            let course = self.economy.play(&self.setup, &rates, Limits::Enforced);
            if course.ending.is_some() {
                return self.play(&rates, Limits::Enforced);
            }
            rates.push(self.forecaster.advice(&self.setup, &course));
        }
    }

    /// Keeps the last whole course that was an improvement, starting from the `bank`'s.
    fn best(&mut self, bank: &Course) -> Result<Course> {
        let (hindsight, mut best) = (Hindsight::new(&self.setup, &self.responses)?, bank.clone());
        for _ in 0..=CORRECTIONS {
            let rates = hindsight.best_rates(&best)?;
            let course = self.play(&rates, Limits::Waived);
            if course.ending != Some(Ending::Served)
                || course.loss(&self.setup) >= best.loss(&self.setup)
            {
                break;
            }
            best = course;
        }
        Ok(best)
    }

    fn review(&mut self, course: &Course) -> Result<Review> {
        let Benchmarks { best, bank, rule, .. } = self.benchmarks()?.clone();
        let costliest = Hindsight::new(&self.setup, &self.responses)?.costliest(course, &best)?;
        let other = if self.setup.is_random() { rule } else { bank };
        let gaps =
            Vec::from_iter(course.rates.iter().zip(other.rates).map(|(own, other)| own - other));
        Ok(Review { costliest, split: self.responses.split(&gaps) })
    }
}
