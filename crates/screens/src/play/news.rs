//! What a turn says in words: the headline, and under it how the player is doing.

use midlun_api::game::{Course, GameSetup, RATE_STEP};
use midlun_api::{FLAT, INFLATION, OUTPUT_GAP, number};
use midlun_i18n::{Phrase, Words};

use super::charts::Benchmark;
use super::turn::{OpenTurn, UNSEEN_MOVE};
use crate::shared::Household;

/// A shock makes the headline if it is at least so many standard deviations.
const NEWSWORTHY: f64 = 1.0;
/// The player is warned after going this share of the way from the target to a limit.
const WARNING_SHARE: f64 = 0.65;
/// Two players are level if their scores so far differ by less than this many per cent.
const LEVEL: f64 = 2.0;
/// Inflation is a surprise if it is so many points from its forecast.
const SURPRISE: f64 = 0.6;
/// The mortgage is remarked on when it first passes each of these multiples of its first payment.
const MILESTONES: [f64; 3] = [1.5, 2.0, 3.0];
/// The adviser gives the forecast for so many quarters ahead as a reason.
const ADVISERS_HORIZON: usize = 4;

impl OpenTurn<'_> {
    /// The briefing, or else the latest quarter's news.
    pub fn headline(&self, words: &Words) -> String {
        let (episode, now) = (&self.link.game.episode, self.course.now());
        let dated = episode.news.iter().find(|(quarter, _)| *quarter == now);
        match dated {
            _ if self.taken() == 0 => episode.briefing.in_language(words).clone(),
            Some((_, news)) => news.in_language(words).clone(),
            None => self.shock_news(words).unwrap_or_else(|| words.say(&self.inflation_news())),
        }
    }

    /// The adviser's reason if that was asked for, or a warning of dismissal, or at first the player's task.
    /// Otherwise anything remarkable, and who is doing better. The flag says that it is a warning.
    pub fn subheading(&self, household: Option<&Household>, words: &Words) -> (bool, String) {
        let phrases = match (self.advice(), self.warning()) {
            (Some(rate), _) => vec![self.advice_with_reason(rate)],
            (_, Some(warning)) => return (true, words.say(&warning)),
            _ if self.taken() == 0 => vec![self.task(words)],
            _ => {
                let remark =
                    household.and_then(|it| self.milestone(it)).or_else(|| self.surprise());
                remark.into_iter().chain(self.race(words)).collect()
            }
        };
        (false, Vec::from_iter(phrases.iter().map(|it| words.say(it))).join(" "))
    }

    fn task(&self, words: &Words) -> Phrase {
        let task = Phrase::new("play-task").number("target", number::exact(self.setup.target));
        let (who, name) = match &self.link.rival {
            Some(rival) => ("friend", rival.name_in(words)),
            None => (Benchmark::usual(&self.setup).name(), String::new()),
        };
        task.text("who", who).text("name", name)
    }

    fn advice_with_reason(&self, rate: f64) -> Phrase {
        let change = rate - self.standing_rate;
        let inflation = self.forecast.inflation.mean[ADVISERS_HORIZON] - self.setup.target;
        let reason = match self.course.latest(OUTPUT_GAP) {
            _ if change.abs() < RATE_STEP => "none",
            _ if change * inflation > 0.0 => INFLATION,
            Some(gap) if change * gap > 0.0 => OUTPUT_GAP,
            _ => "neutral",
        };
        let advice = Phrase::new(format!("play-advice.{reason}"))
            .text("direction", number::direction(change));
        advice.number("rate", number::unsigned(rate, 2))
    }

    fn milestone(&self, household: &Household) -> Option<Phrase> {
        let first = self.setup.inherited_rate(&self.course.levels);
        let payment = |rate: f64| self.link.game.episode.payment(household, rate);
        let multiple = |rate: f64| payment(rate) / payment(first);
        let (latest, earlier) = self.course.rates.split_last()?;
        let (now, before) =
            (multiple(*latest), multiple(earlier.iter().copied().fold(first, f64::max)));
        let is_new = MILESTONES.iter().any(|it| before < *it && now >= *it);
        is_new.then(|| {
            Phrase::new("play-milestone").number("rise", number::unsigned(100.0 * (now - 1.0), 0))
        })
    }

    fn surprise(&self) -> Option<Phrase> {
        let size = self.forecast.surprise;
        let phrase = Phrase::new("play-surprise").text("direction", number::direction(size));
        (size.abs() >= SURPRISE).then(|| phrase.number("points", number::unsigned(size.abs(), 1)))
    }

    /// Compares the scores that the two would have if the term ended now.
    fn race(&self, words: &Words) -> Option<Phrase> {
        let opponent = self.opponent(words)?;
        let latest =
            |course: &Course| Some(course.running_losses.get(self.taken() - 1)?.max(FLAT).sqrt());
        let (own, Some(theirs)) = (latest(self.course)?, latest(opponent.course)) else {
            return Some(opponent.named_in(Phrase::new("play-race.outlasted")));
        };
        let (id, lead) = match 100.0 * (theirs / own - 1.0) {
            lead @ LEVEL.. => ("play-race.ahead", lead),
            lead if lead <= -LEVEL => ("play-race.behind", -lead),
            _ => ("play-race.level", 0.0),
        };
        Some(opponent.named_in(Phrase::new(id)).number("lead", number::unsigned(lead, 0)))
    }

    fn warning(&self) -> Option<Phrase> {
        let GameSetup { target, inflation_limits, gap_limits, .. } = self.setup;
        let near = |(variable, rest, limits): (&str, f64, [f64; 2])| {
            let miss = self.course.latest(variable)? - rest;
            let limit = limits.into_iter().find(|limit| miss / (limit - rest) > WARNING_SHARE)?;
            let warning = Phrase::new(format!("play-warning.{variable}"))
                .text("direction", number::direction(miss));
            Some(warning.number("limit", number::unsigned(limit, 1)))
        };
        [(INFLATION, target, inflation_limits), (OUTPUT_GAP, 0.0, gap_limits)]
            .into_iter()
            .find_map(near)
    }

    fn shock_news(&self, words: &Words) -> Option<String> {
        let (name, size) =
            self.forecast.shock.as_ref().filter(|(_, size)| size.abs() >= NEWSWORTHY)?;
        let label = self.link.game.episode.model.shock(name).ok()?.label_in(words);
        let direction = number::direction(*size);
        let own = words.find(&Phrase::new(format!("play-shock-{name}.{direction}")));
        Some(own.unwrap_or_else(|| {
            words.say(&Phrase::new("play-shock").text("label", label).text("direction", direction))
        }))
    }

    fn inflation_news(&self) -> Phrase {
        let [now, before] = [0, -1].map(|back| {
            self.course.levels.level(INFLATION, self.course.now() + back).unwrap_or(0.0)
        });
        let direction = if (now - before).abs() < UNSEEN_MOVE {
            "same"
        } else {
            number::direction(now - before)
        };
        Phrase::new("play-quiet")
            .text("direction", direction)
            .number("level", number::unsigned(now, 1))
    }
}
