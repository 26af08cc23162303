//! Steps the model through a player's rates, adds its response to the baseline, and ends the game.

use midlun_api::game::{Course, Dismissal, Ending, GameSetup};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baseline, LevelSeries, POLICY_RATE, WhatIf, rate_rule};
use midlun_api::{INFLATION, OUTPUT_GAP, Result, Scenario, Shock};
use midlun_solve::Accuracy;

use crate::simulate::{Settings, Simulation, Simulator};

/// Each quarter is solved over so many, unless the card gives its own number, and to a loose tolerance. In QMM
/// that is six times as quick as a what-if, which a class's ranking needs, and within 0.0001 points of it.
const SOLVE_HORIZON: usize = 48;

/// Whether a player is dismissed beyond the episode's limits. The baseline and the best course never are.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Limits {
    Enforced,
    Waived,
}

pub(super) struct SteppedEconomy {
    baseline: Baseline,
    /// The variables that both the model and the baseline have.
    variables: Vec<String>,
    /// The name of the shock that sets the rate.
    rate_shock: String,
    start: Simulation,
    /// The last player's quarters: the rate that was set in each, and the state after it.
    /// So a further turn takes one step.
    steps: Vec<(f64, Simulation)>,
}

impl SteppedEconomy {
    pub(super) fn new(
        simulator: &mut Simulator,
        setup: &GameSetup,
        baseline: Baseline,
    ) -> Result<Self> {
        let scenario = Scenario::new(&setup.model, Vec::new()).with_horizon(setup.term);
        let solve_horizon = Some(simulator.definition.card.solve_horizon.unwrap_or(SOLVE_HORIZON));
        let settings = Settings { accuracy: Accuracy::Loose, solve_horizon };
        let start = Simulation::new(simulator, &scenario, settings)?;
        let model = simulator.definition.model_info();
        let rate_shock = rate_rule(model).map(|rule| rule.shock.clone()).unwrap_or_default();
        let variables = baseline.shared_with(model);
        Ok(Self { baseline, variables, rate_shock, start, steps: Vec::new() })
    }

    pub(super) fn baseline(&self) -> &Baseline {
        &self.baseline
    }

    /// The course to the last of `rates`, or to a dismissal.
    pub(super) fn play(&mut self, setup: &GameSetup, rates: &[f64], limits: Limits) -> Course {
        let mut course = Course::after(self.baseline.between(self.baseline.first, setup.from + -1));
        for (at, &rate) in rates.iter().enumerate() {
            let Ok(moved) = self.step(setup.from, at, rate) else {
                return Course {
                    ending: Some(Ending::Dismissed(Dismissal::BeyondModel)),
                    ..course
                };
            };
            let level = |name: &str| match moved.iter().find(|series| series.name == name) {
                _ if name == POLICY_RATE => Some(rate),
                Some(series) => series.values[at],
                None => self.baseline.level(name, setup.from + at as i32),
            };
            course.add_quarter(level, setup.target);
            course.rates.push(rate);
            if let (Limits::Enforced, Some(cause)) = (limits, dismissal(setup, &course)) {
                return Course { ending: Some(Ending::Dismissed(cause)), ..course };
            }
        }
        Course { ending: (rates.len() == setup.term).then_some(Ending::Served), ..course }
    }

    /// Takes the quarter that is `at` after `from`, and returns the levels up to it. Fails if the model
    /// has no solution there, or an impossible one.
    fn step(&mut self, from: Quarter, at: usize, rate: f64) -> Result<Vec<LevelSeries>> {
        if self.steps.get(at).is_none_or(|(earlier, _)| *earlier != rate) {
            self.steps.truncate(at);
            let mut simulation = self.steps.last().map_or(&self.start, |(_, it)| it).clone();
            let gaps = WhatIf { from: from + at as i32, rates: vec![rate] }.gaps(&self.baseline);
            simulation.step(&[Shock::along(&self.rate_shock, gaps)])?;
            self.steps.push((rate, simulation));
        }
        let levels = |name: &String| {
            let mut response = self.steps[at].1.series(name)?;
            response.values.truncate(at + 1);
            LevelSeries::new(&response, &self.baseline, from)
        };
        self.variables.iter().map(levels).collect()
    }
}

fn dismissal(setup: &GameSetup, course: &Course) -> Option<Dismissal> {
    let beyond = |name: &str, [low, high]: [f64; 2], [below, above]: [Dismissal; 2]| match course
        .latest(name)?
    {
        level if level < low => Some(below),
        level if level > high => Some(above),
        _ => None,
    };
    beyond(INFLATION, setup.inflation_limits, [Dismissal::Deflation, Dismissal::Inflation])
        .or(beyond(OUTPUT_GAP, setup.gap_limits, [Dismissal::Slump, Dismissal::Overheating]))
}
