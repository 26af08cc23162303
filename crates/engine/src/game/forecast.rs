//! The forecast and the adviser's suggestion, from the figures that the player has seen and no others.

use midlun_api::game::{Course, FORECAST_QUARTERS, Fan, Forecast, GameSetup, Lag, OBSERVED};
use midlun_api::series::Quarter;
use midlun_api::{Result, number};
use midlun_estimate::InnovationsForm;
use midlun_i18n::Phrase;

use super::responses::LinearResponses;

/// The standard deviation that is given to a surprise in the rate, in points. It is so large that the
/// player's rate says nothing about the other shocks.
const RATE_SURPRISE_SD: f64 = 100.0;
/// The error with which a published figure is taken to be measured, in points.
const MEASUREMENT_SD: f64 = 0.01;
/// What is still to come of past moves is counted over so many quarters.
const LAG_QUARTERS: usize = 4;

pub(super) struct Forecaster(InnovationsForm);

impl Forecaster {
    pub(super) fn new(responses: &LinearResponses) -> Result<Self> {
        let scaled = |values: &Vec<f64>| values.iter().map(|it| RATE_SURPRISE_SD * it).collect();
        let mut all = vec![Vec::from_iter(responses.to_rate.iter().map(scaled))];
        for series in &responses.to_shocks {
            all.push(series[..OBSERVED.len()].iter().map(|it| it.values.clone()).collect());
        }
        let form = InnovationsForm::new(&all, MEASUREMENT_SD);
        form.map(Self).ok_or_else(|| Phrase::new("play-refusal.no-forecast").into())
    }

    /// The rate that the model's rule is expected to set, among the player's choices.
    pub(super) fn advice(&self, setup: &GameSetup, course: &Course) -> f64 {
        let rate = setup.neutral_rate + self.0.expected(&past(setup, course), f64::MIN, 1)[0];
        setup.nearest_choice(course.standing_rate(setup), rate)
    }

    /// The loss that would be expected in the aftermath, if the term ended with the quarter `last`.
    pub(super) fn aftermath_loss(&self, setup: &GameSetup, course: &Course, last: Quarter) -> f64 {
        let mut ended = Course::after(course.levels.between(course.levels.first, last));
        self.add_aftermath(setup, &mut ended);
        ended.losses.iter().sum()
    }

    /// Adds to a whole term the quarters that are then expected, if the rule takes over.
    pub(super) fn add_aftermath(&self, setup: &GameSetup, course: &mut Course) {
        let floor = setup.floor - setup.neutral_rate;
        let expected = self.0.expected(&past(setup, course), floor, setup.aftermath);
        course.levels.forecast_from = Some(course.levels.last() + 1);
        for quarter in expected.chunks(OBSERVED.len()) {
            let level = |name: &str| {
                let index = OBSERVED.iter().position(|it| *it == name)?;
                Some(number::tidy(at_rest(setup)[index] + quarter[index]))
            };
            course.add_quarter(level, setup.target);
        }
    }

    pub(super) fn forecast(
        &self,
        setup: &GameSetup,
        course: &Course,
        responses: &LinearResponses,
    ) -> Forecast {
        let held = course.standing_rate(setup) - setup.neutral_rate;
        let past = past(setup, course);
        let stacked = self.0.forecast(&past, held, FORECAST_QUARTERS);
        let (earlier, latest) = past.split_at(past.len() - OBSERVED.len());
        let surprise = latest[1] - self.0.forecast(earlier, latest[0], 1)[1].mean;
        let per_point = responses.to_gaps(&[1.0; FORECAST_QUARTERS]);
        let fan = |series: usize| {
            let own = stacked.iter().skip(series).step_by(OBSERVED.len());
            let (mean, sd) = own.map(|it| (at_rest(setup)[series] + it.mean, it.sd)).unzip();
            Fan { mean, per_point: per_point[series].clone(), sd }
        };
        let (advice, lag) = (self.advice(setup, course), lag(setup, course, responses));
        Forecast { inflation: fan(1), output_gap: fan(2), advice, lag, surprise, shock: None }
    }
}

/// The level of each of [`OBSERVED`] when nothing disturbs the economy.
pub(super) fn at_rest(setup: &GameSetup) -> [f64; 3] {
    [setup.neutral_rate, setup.target, 0.0]
}

/// Each of [`OBSERVED`] less its level at rest, stacked quarter by quarter.
fn past(setup: &GameSetup, Course { levels, .. }: &Course) -> Vec<f64> {
    let deviations = |quarter: Quarter| {
        let own = OBSERVED.into_iter().zip(at_rest(setup));
        own.map(move |(name, rest)| levels.level(name, quarter).map_or(0.0, |level| level - rest))
    };
    Quarter::all(&(levels.first..=levels.last())).flat_map(deviations).collect()
}

fn lag(setup: &GameSetup, course: &Course, responses: &LinearResponses) -> Lag {
    let Some(latest) = course.rates.len().checked_sub(1) else { return Lag::default() };
    let inherited = setup.inherited_rate(&course.levels);
    let rates = course.rates.iter().chain([&course.rates[latest]; LAG_QUARTERS]);
    let inflation = &responses.to_gaps(&Vec::from_iter(rates.map(|rate| rate - inherited)))[1];
    Lag {
        arrived: inflation[latest],
        to_come: inflation[latest + LAG_QUARTERS] - inflation[latest],
    }
}
