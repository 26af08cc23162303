//! A finished game: its score beside others', what decided it, and who paid.

use std::rc::Rc;

use midlun_api::game::{
    Benchmarks, Course, Ending, GameBaseline, GameSetup, LOSS_WEIGHTS, Review, loss_terms,
};
use midlun_api::what_if::{WhatIf, is_large};
use midlun_api::{Part, Warning, highest_by, number};
use midlun_charts::{ThemeColour, TimeScale, Timeline};
use midlun_i18n::{Phrase, Words, sorted};

use super::answers::Answers;
use super::charts::{self, Benchmark, PlayerLine};
use super::lessons::{Lesson, lessons};
use super::link::{GameLink, printed};
use super::turn::out_of_work;
use crate::shared::{ChartExport, DatedChart, Household, split_traces};

/// What can decide a game: the three terms of the loss, and the aftermath.
const CAUSES: [&str; 4] = ["inflation", "gap", "moves", "aftermath"];

pub struct Debrief<'a> {
    pub link: &'a GameLink,
    /// Whether the reader is the player.
    is_own: bool,
    setup: GameSetup,
    course: &'a Course,
    review: &'a Review,
    benchmarks: &'a Benchmarks,
    rival: Option<&'a Course>,
    guides: &'a [String],
}

/// One row of the table of scores.
#[derive(Clone, Debug, PartialEq)]
pub struct Standing {
    pub name: String,
    pub colour: ThemeColour,
    pub score: u32,
    pub is_dismissed: bool,
}

impl<'a> Debrief<'a> {
    pub(super) fn new(
        link: &'a GameLink,
        is_own: bool,
        answers: &'a Answers,
        guides: &'a [String],
    ) -> Option<Self> {
        let turn = answers.turn(&link.player.rates)?;
        let rival = link.rival.as_ref().and_then(|rival| answers.course(&rival.rates));
        Some(Self {
            link,
            is_own,
            setup: link.game.setup(),
            course: &turn.course,
            review: turn.review.as_ref()?,
            benchmarks: answers.benchmarks()?,
            rival: rival.filter(|course| course.ending.is_some()),
            guides,
        })
    }

    pub fn score(&self) -> u32 {
        self.score_of(self.course)
    }

    pub fn headline(&self, words: &Words) -> String {
        let id = if self.course.ending == Some(Ending::Served) {
            "play-scored"
        } else {
            "play-dismissed"
        };
        let phrase = Phrase::new(if self.is_own { id.to_owned() } else { format!("{id}.other") })
            .text("name", self.link.player.name_in(words))
            .number("score", self.score())
            .number("count", self.course.rates.len());
        words.say(&phrase)
    }

    /// Why the player was dismissed, or else how the score compares with the opponent's.
    pub fn verdict(&self, words: &Words) -> String {
        if let Some(Ending::Dismissed(cause)) = self.course.ending {
            return words.get(&format!("play-dismissal.{}", cause.name()));
        }
        let (opponent, own) = (self.opponent(words), self.score());
        let place = ["behind", "level", "ahead"]
            [(own.cmp(&self.score_of(opponent.course)) as i8 + 1) as usize];
        let mut verdict = opponent.named_in(Phrase::new("play-verdict")).text("place", place);
        if opponent.course.ending == Some(Ending::Served) && place != "level" {
            let [own, theirs] =
                [self.course, opponent.course].map(|course| self.loss_by_cause(course));
            let sign = if place == "ahead" { -1.0 } else { 1.0 };
            let (cause, _) =
                highest_by(&[0, 1, 2, 3].map(|at| sign * (own[at] - theirs[at])), |it| it);
            let why = Phrase::new(format!("play-verdict.{place}")).text("cause", CAUSES[cause - 1]);
            verdict = why.phrase("verdict", verdict);
        }
        words.say(&verdict)
    }

    /// Everyone's score, the highest first.
    pub fn standings(&self, words: &Words) -> Vec<Standing> {
        let lines = self
            .lines(words)
            .into_iter()
            .chain([Benchmark::Unchanged.line(self.benchmarks, words)]);
        let standing = |PlayerLine { name, colour, course, .. }| Standing {
            name,
            colour,
            score: self.score_of(course),
            is_dismissed: course.ending != Some(Ending::Served),
        };
        sorted(lines.map(standing), |a, b| a.score < b.score)
    }

    /// What the player did, and then the decision that mattered most.
    pub fn lessons(&self) -> Vec<Lesson> {
        let inherited = self.setup.inherited_rate(&self.course.levels);
        let mut all =
            lessons(&self.course.rates, &self.benchmarks.best.rates, inherited, &self.setup);
        all.extend(self.review.costliest.map(|regret| {
            let points = (regret.share * f64::from(100 - self.score())).round();
            let is_counted = self.course.ending == Some(Ending::Served) && points >= 1.0;
            Lesson::new("play-costliest", "raising-the-rate", |text| {
                text.phrase("quarter", TimeScale::Dates(self.setup.from).label(regret.decision + 1))
                    .number("rate", number::unsigned(self.course.rates[regret.decision], 2))
                    .number("better", number::unsigned(regret.better_rate, 2))
                    .number("points", if is_counted { points } else { 0.0 })
            })
        }));
        all
    }

    /// The dearest month of the household's loan, and the people out of work at the end, beside the opponent's.
    pub fn who_paid(&self, household: &Household, words: &Words) -> Option<Lesson> {
        let opponent = self.opponent(words);
        let payment = |course: &Course| {
            let highest = course.rates.iter().copied().fold(self.setup.floor, f64::max);
            household.settings.money(self.link.game.episode.payment(household, highest), words)
        };
        // A dismissed player is compared over the quarters that both have played.
        let last = self.course.now().min(opponent.course.now());
        let people =
            |course: &Course| Some(words.say(&number::grouped(out_of_work(course, last)? as u64)));
        let (own, theirs) = (people(self.course)?, people(opponent.course)?);
        Some(Lesson::new("play-who-paid", "my-mortgage", |text| {
            opponent
                .named_in(text)
                .text("payment", payment(self.course))
                .text("their_payment", payment(opponent.course))
                .text("people", &own)
                .text("their_people", &theirs)
                .phrase("quarter", TimeScale::Dates(last).label(1))
        }))
    }

    /// The fragment that opens a guide, if the site has it.
    pub fn guide(&self, id: &str) -> Option<String> {
        self.guides.iter().any(|own| own == id).then(|| format!("#/explainers?id={id}"))
    }

    /// The fragment that opens the player's rates on the What if screen, if the game is on Iceland's record.
    pub fn what_if(&self) -> Option<String> {
        let rates = printed(&self.course.rates);
        let is_open = self.course.levels.is_record && self.course.ending == Some(Ending::Served);
        is_open.then(|| format!("#/what-if?v=1&from={}&rate={rates}", self.setup.from))
    }

    pub fn charts(&self, words: &Words) -> Vec<DatedChart> {
        charts::comparisons(&self.lines(words), &self.setup, words)
    }

    /// What the player's rates did to inflation by each channel, and a few sentences on the largest. `None`
    /// if they made no difference.
    pub fn channels(&self, words: &Words) -> Option<(DatedChart, String)> {
        let (split, model) = (self.review.split.as_ref()?, &self.link.game.episode.model);
        let (quarter, _) = split.total.largest();
        let size = |part: &Part| part.values[quarter - 1].abs();
        let largest = &split.acting().max_by(|a, b| size(a).total_cmp(&size(b)))?.name;
        let about = Benchmark::usual(&self.setup)
            .line(self.benchmarks, words)
            .named_in(Phrase::new("play-debrief.channels-about"));
        let about = about
            .text("channel", model.part_in(largest, words))
            .text("meaning", model.about_part_in(largest, words));
        let timeline = Timeline {
            time_scale: TimeScale::Dates(self.setup.from),
            traces: split_traces(split, model, words, |values| {
                values.iter().copied().map(Some).collect()
            }),
            default_cursor: Some(quarter - 1),
            ..Timeline::default()
        };
        let (label, unit) =
            (words.get("play-chart.channels"), words.say(&split.total.unit.words()));
        let chart = DatedChart {
            name: "inflation-channels".to_owned(),
            label,
            unit,
            timeline: Rc::new(timeline),
        };
        Some((chart, words.say(&about)))
    }

    /// Says so if the player's rates are further from the baseline's than the model can be trusted with.
    pub fn warnings(&self) -> Vec<Warning> {
        let what_if = WhatIf { from: self.setup.from, rates: self.course.rates.clone() };
        match &self.setup.baseline {
            GameBaseline::Given(baseline) if is_large(&what_if.gaps(baseline)) => {
                vec![Warning::LargeWhatIf]
            }
            _ => Vec::new(),
        }
    }

    pub fn notes(&self) -> Vec<Phrase> {
        let score = Phrase::new("play-notes.score").number("months", 3 * self.setup.aftermath);
        [score].into_iter().chain(charts::notes(&self.link.game, self.course)).collect()
    }

    pub(super) fn export(&self, words: &Rc<Words>) -> ChartExport {
        let shown = (self.charts(words), self.warnings());
        let mut export =
            charts::export(&self.link.game, self.course, self.headline(words), shown, words);
        export.notes.extend(self.link.is_outdated().then(|| words.get("play-outdated")));
        export
    }

    /// The loss of a whole term that is due to each of [`CAUSES`].
    fn loss_by_cause(&self, course: &Course) -> [f64; 4] {
        let GameSetup { from, term, target, .. } = self.setup;
        let [inflation, gap, moves] = [0, 1, 2].map(|index| {
            let values =
                (0..term).map(|at| loss_terms(&course.levels, from + at as i32, target)[index]);
            LOSS_WEIGHTS[index] * values.map(|it| it * it).sum::<f64>()
        });
        [inflation, gap, moves, course.losses[term..].iter().sum()]
    }

    fn score_of(&self, course: &Course) -> u32 {
        course.score(&self.benchmarks.best, &self.setup)
    }

    fn opponent(&self, words: &Words) -> PlayerLine<'a> {
        PlayerLine::rival(self.link, self.rival, words)
            .unwrap_or_else(|| Benchmark::usual(&self.setup).line(self.benchmarks, words))
    }

    fn lines(&self, words: &Words) -> Vec<PlayerLine<'a>> {
        let name =
            if self.is_own { words.get("play-who.you") } else { self.link.player.name_in(words) };
        let others =
            Benchmark::charted(&self.setup).iter().map(|it| it.line(self.benchmarks, words));
        [PlayerLine::own(name, self.course)]
            .into_iter()
            .chain(PlayerLine::rival(self.link, self.rival, words))
            .chain(others)
            .collect()
    }
}
