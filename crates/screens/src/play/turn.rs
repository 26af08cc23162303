//! One decision: the news, where the economy stands, and what the rate that is being tried would do.

use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::game::{Benchmarks, Course, FORECAST_QUARTERS, Forecast, GameSetup, Lag, Turn};
use midlun_api::series::Quarter;
use midlun_api::what_if::{LABOUR_FORCE, UNEMPLOYMENT};
use midlun_api::{INFLATION, OUTPUT_GAP, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use super::answers::Answers;
use super::charts::{self, Benchmark, FanChart, PlayerLine};
use super::link::GameLink;
use crate::shared::{ChartExport, DatedChart, Household};

/// Inflation or the output gap is called on target within the first of these points, and far off beyond the second.
const MISSES: [f64; 2] = [1.0, 3.5];
/// A move in inflation of less than this, in points, may not show in print.
pub(super) const UNSEEN_MOVE: f64 = 0.1;

pub struct OpenTurn<'a> {
    pub link: &'a GameLink,
    /// The rate that is being tried, and the one that stands.
    pub rate: f64,
    pub standing_rate: f64,
    pub(super) setup: GameSetup,
    pub(super) course: &'a Course,
    pub(super) forecast: &'a Forecast,
    benchmarks: Option<&'a Benchmarks>,
    rival: Option<&'a Course>,
    has_asked_adviser: bool,
}

impl<'a> OpenTurn<'a> {
    pub(super) fn new(
        link: &'a GameLink,
        Turn { course, forecast, .. }: &'a Turn,
        answers: &'a Answers,
        tried: Option<f64>,
        has_asked_adviser: bool,
    ) -> Option<Self> {
        let setup = link.game.setup();
        let standing_rate = course.standing_rate(&setup);
        Some(Self {
            link,
            rate: tried.unwrap_or(standing_rate),
            standing_rate,
            setup,
            course,
            forecast: forecast.as_ref()?,
            benchmarks: answers.benchmarks(),
            rival: link.rival.as_ref().and_then(|rival| answers.course(&rival.rates)),
            has_asked_adviser,
        })
    }

    /// How many decisions have been taken.
    pub fn taken(&self) -> usize {
        self.course.rates.len()
    }

    /// Whether this decision is still to be taken.
    pub(super) fn is_current(&self) -> bool {
        self.taken() == self.link.player.rates.len()
    }

    pub fn choices(&self) -> RangeInclusive<f64> {
        self.setup.choices(self.standing_rate)
    }

    pub(super) fn nearest_choice(&self, rate: f64) -> f64 {
        self.setup.nearest_choice(self.standing_rate, rate)
    }

    /// The date, and which decision of the term this is.
    pub fn date(&self) -> Phrase {
        let date =
            Phrase::new(if self.setup.is_random() { "play-turn.random" } else { "play-turn" })
                .phrase("quarter", TimeScale::Dates(self.course.now() + 1).label(1));
        date.number("number", self.taken() + 1).number("term", self.setup.term)
    }

    /// The fans of inflation and of the output gap, each with a few words on where that stands and where it is heading.
    pub fn charts(&self, words: &Words) -> [(DatedChart, [Phrase; 2]); 2] {
        let (low, high) = self.choices().into_inner();
        let chart = FanChart {
            setup: &self.setup,
            own: self.course,
            opponent: self.opponent(words),
            change: self.rate - self.standing_rate,
            reach: [low, high].map(|end| end - self.standing_rate),
        };
        let fans = [
            (INFLATION, &self.forecast.inflation, self.setup.target),
            (OUTPUT_GAP, &self.forecast.output_gap, 0.0),
        ];
        fans.map(|(variable, fan, target)| {
            let state = |level: f64| {
                let size = MISSES.iter().filter(|it| (level - target).abs() > **it).count();
                let state = [["on", "on"], ["low", "high"], ["lowest", "highest"]][size]
                    [usize::from(level > target)];
                Phrase::new(format!("play-state.{variable}")).text("state", state)
            };
            let now = state(self.course.latest(variable).unwrap_or(target));
            let ahead = state(fan.at(chart.change, 0.0)[FORECAST_QUARTERS - 1]);
            let now = Phrase::new(format!("play-now.{variable}")).phrase("state", now);
            (
                chart.of(variable, fan, words),
                [now, Phrase::new("play-ahead").phrase("state", ahead)],
            )
        })
    }

    /// What the charts' forecasts assume.
    fn assumption(&self) -> Phrase {
        Phrase::new("play-assumption").number("rate", number::unsigned(self.rate, 2))
    }

    /// What the player's moves have done to inflation and what is still on its way, with the share that
    /// has arrived. `None` if both are too little to print.
    pub fn lag(&self) -> Option<([Phrase; 2], f64)> {
        let Lag { arrived, to_come } = self.forecast.lag;
        let part = |id: &str, points: f64| {
            let direction =
                if points.abs() < UNSEEN_MOVE { "same" } else { number::direction(points) };
            Phrase::new(id)
                .text("direction", direction)
                .number("points", number::unsigned(points.abs(), 1))
        };
        let otherwise = number::unsigned(self.course.latest(INFLATION)? - arrived, 1);
        let parts = [
            part("play-lag.arrived", arrived).number("level", otherwise),
            part("play-lag.to-come", to_come),
        ];
        let share = arrived.abs() / (arrived.abs() + to_come.abs());
        (arrived.abs().max(to_come.abs()) >= UNSEEN_MOVE).then_some((parts, share))
    }

    /// The monthly payment on the household's loan at the rate that is being tried, and how far that is from today's.
    pub fn mortgage(&self, household: &Household, words: &Words) -> (String, Option<String>) {
        let [tried, standing] = [self.rate, self.standing_rate]
            .map(|rate| self.link.game.episode.payment(household, rate));
        let change = (tried != standing).then(|| signed_count(tried - standing, words));
        (household.settings.money(tried, words), change)
    }

    /// How many people are out of work, and how many more than in the quarter before.
    pub fn out_of_work(&self, words: &Words) -> Option<(String, Option<String>)> {
        let [now, before] = [0, -1].map(|back| out_of_work(self.course, self.course.now() + back));
        let change = now.zip(before).filter(|(now, before)| now != before && self.taken() > 0);
        Some((
            words.say(&number::grouped(now? as u64)),
            change.map(|(now, before)| signed_count(now - before, words)),
        ))
    }

    /// The adviser's rate, once it has been asked for.
    pub fn advice(&self) -> Option<f64> {
        self.has_asked_adviser.then_some(self.forecast.advice)
    }

    /// What the button that takes the decision says.
    pub fn decision(&self) -> Phrase {
        let change = self.rate - self.standing_rate;
        let direction = if change == 0.0 { "same" } else { number::direction(change) };
        Phrase::new("play-decide")
            .text("direction", direction)
            .number("rate", number::unsigned(self.rate, 2))
    }

    pub fn notes(&self) -> Vec<Phrase> {
        [Phrase::new(if self.setup.is_random() {
            "play-notes.fan"
        } else {
            "play-notes.fan-on-record"
        })]
        .into_iter()
        .chain(charts::notes(&self.link.game, self.course))
        .collect()
    }

    pub(super) fn export(&self, words: &Rc<Words>) -> ChartExport {
        let fans = self.charts(words).map(|(chart, _)| chart).into();
        charts::export(
            &self.link.game,
            self.course,
            words.say(&self.assumption()),
            (fans, Vec::new()),
            words,
        )
    }

    /// Whom the player is racing, from the first decision on. Only the quarters up to now may be read from it.
    pub(super) fn opponent(&self, words: &Words) -> Option<PlayerLine<'a>> {
        if self.taken() == 0 {
            return None;
        }
        let usual = || Some(Benchmark::usual(&self.setup).line(self.benchmarks?, words));
        PlayerLine::rival(self.link, self.rival, words).or_else(usual)
    }
}

/// The people who are out of work in `quarter`, to the nearest hundred.
pub(super) fn out_of_work(course: &Course, quarter: Quarter) -> Option<f64> {
    let level = |name: &str| course.levels.level(name, quarter);
    Some((level(UNEMPLOYMENT)? * level(LABOUR_FORCE)? / 1e4).round() * 100.0)
}

fn signed_count(change: f64, words: &Words) -> String {
    let sign = if change < 0.0 { '\u{2212}' } else { '+' };
    format!("{sign}{}", words.say(&number::grouped(change.abs().round() as u64)))
}
