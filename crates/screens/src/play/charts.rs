//! A game's charts: the forecast's fan, and several players' courses side by side.

use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::game::{
    Benchmarks, Course, FORECAST_QUARTERS, Fan, GameQuestion, GameSetup, OBSERVED,
};
use midlun_api::protocol::{Answer, SolverQuery};
use midlun_api::series::Quarter;
use midlun_api::what_if::POLICY_RATE;
use midlun_api::{INFLATION, Outcome, Warning, number};
use midlun_charts::{Axis, Mark, ThemeColour, TimeScale, Timeline, Trace};
use midlun_i18n::{Phrase, Words, plain};

use super::link::{GameId, GameLink};
use crate::shared::{ChartExport, DatedChart, Plot, target_trace};

/// A fan's chart has so many quarters of the past.
const PAST_QUARTERS: usize = 7;
/// A comparison begins so many quarters before the term.
const QUARTERS_BEFORE: i32 = 2;

/// One player's course, and how it is drawn.
#[derive(Clone)]
pub(super) struct PlayerLine<'a> {
    pub(super) name: String,
    /// How messages that name an opponent choose their words: a benchmark's name, or `friend`.
    role: &'static str,
    pub(super) colour: ThemeColour,
    pub(super) mark: Mark,
    pub(super) course: &'a Course,
}

/// Those whom a player is set against. Each keeps one colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Benchmark {
    Bank,
    Rule,
    Best,
    Unchanged,
}

impl Benchmark {
    pub(super) fn name(self) -> &'static str {
        ["bank", "rule", "best", "unchanged"][self as usize]
    }

    pub(super) fn line<'a>(self, all: &'a Benchmarks, words: &Words) -> PlayerLine<'a> {
        let (course, colour, mark) = match self {
            Self::Bank => (&all.bank, ThemeColour::Plain, Mark::Line),
            Self::Rule => (&all.rule, ThemeColour::Model(4), Mark::Line),
            Self::Best => (&all.best, ThemeColour::Model(2), Mark::Dashes),
            Self::Unchanged => (&all.unchanged, ThemeColour::Muted, Mark::Line),
        };
        PlayerLine {
            name: words.get(&format!("play-who.{}", self.name())),
            role: self.name(),
            colour,
            mark,
            course,
        }
    }

    /// Those that a debrief draws.
    pub(super) fn charted(setup: &GameSetup) -> &'static [Self] {
        &[Self::Bank, Self::Rule, Self::Best][usize::from(setup.is_random())..]
    }

    /// The one to beat. Nobody really set the rate in a random game.
    pub(super) fn usual(setup: &GameSetup) -> Self {
        if setup.is_random() { Self::Rule } else { Self::Bank }
    }
}

impl<'a> PlayerLine<'a> {
    pub(super) fn own(name: String, course: &'a Course) -> Self {
        Self { name, role: "friend", colour: ThemeColour::Current, mark: Mark::Line, course }
    }

    /// The line of the rival in `link`, if there is one and that `course` is known.
    pub(super) fn rival(
        link: &GameLink,
        course: Option<&'a Course>,
        words: &Words,
    ) -> Option<Self> {
        let name = link.rival.as_ref()?.name_in(words);
        Some(Self { colour: ThemeColour::Model(3), ..Self::own(name, course?) })
    }

    pub(super) fn in_background(name: String, course: &'a Course) -> Self {
        Self { colour: ThemeColour::Muted, mark: Mark::Background, ..Self::own(name, course) }
    }

    /// Gives `message` the arguments by which it names this opponent.
    pub(super) fn named_in(&self, message: Phrase) -> Phrase {
        message.text("who", self.role).text("name", &self.name)
    }

    /// `variable` over so many `steps` from `first`, with values only in the quarters that are `shown`.
    fn trace(
        &self,
        variable: &str,
        first: Quarter,
        steps: usize,
        shown: RangeInclusive<Quarter>,
    ) -> Trace {
        let level = |quarter: Quarter| {
            if shown.contains(&quarter) {
                self.course.levels.level(variable, quarter)
            } else {
                None
            }
        };
        let values = (0..steps as i32).map(|at| level(first + at)).collect();
        Trace { name: self.name.clone(), mark: self.mark.clone(), colour: self.colour, values }
    }
}

/// What a fan's chart is made of.
pub(super) struct FanChart<'a> {
    pub(super) setup: &'a GameSetup,
    pub(super) own: &'a Course,
    pub(super) opponent: Option<PlayerLine<'a>>,
    /// How far the tried rate is from the one that stands, and how far it can be.
    pub(super) change: f64,
    pub(super) reach: [f64; 2],
}

impl FanChart<'_> {
    /// The axis has room for every rate that can be tried, so it holds still through a turn.
    pub(super) fn of(&self, variable: &str, fan: &Fan, words: &Words) -> DatedChart {
        let (now, steps) = (self.own.now(), PAST_QUARTERS + FORECAST_QUARTERS);
        let first = now + (1 - PAST_QUARTERS as i32);
        let ahead = |change: f64, deviations: f64| {
            let latest = [None; PAST_QUARTERS - 1].into_iter().chain([self.own.latest(variable)]);
            Vec::from_iter(latest.chain(fan.at(change, deviations).into_iter().map(Some)))
        };
        let trace = |id: &str, mark: Mark, colour: ThemeColour, values| Trace {
            name: words.get(id),
            mark,
            colour,
            values,
        };
        let rate = number::unsigned(self.own.standing_rate(self.setup) + self.change, 2);
        let own = PlayerLine::own(words.get("play-line.now"), self.own);
        let mut traces = vec![
            trace("play-line.ahead", Mark::Dashes, ThemeColour::Current, ahead(self.change, 0.0)),
            own.trace(variable, first, steps, first..=now),
        ];
        traces.extend(reference(variable, self.setup, steps, words));
        traces.extend(
            self.opponent
                .iter()
                .map(|it| it.trace(variable, first, steps, self.setup.from + -1..=now)),
        );
        let past = traces[1..].iter().flat_map(|it| &it.values).flatten().copied();
        let outer = Fan::BANDS[1].1;
        let future = [
            fan.at(self.reach[0], 0.0),
            fan.at(self.reach[1], 0.0),
            fan.at(0.0, -outer),
            fan.at(0.0, outer),
        ];
        let [low, high] = past
            .chain(future.concat())
            .fold([0.0, 0.0], |[low, high], it| [it.min(low), it.max(high)]);
        if self.change != 0.0 {
            traces.push(trace(
                "play-line.unchanged",
                Mark::Background,
                ThemeColour::Muted,
                ahead(0.0, 0.0),
            ));
        }
        for (chance, deviations) in Fan::BANDS {
            let name = words.say(&Phrase::new("trace-chance").number("chance", chance));
            let (mark, values) =
                (Mark::Band(ahead(self.change, deviations)), ahead(self.change, -deviations));
            traces.push(Trace { name, mark, colour: ThemeColour::Current, values });
        }
        let timeline = Timeline {
            held_axis: Some(Axis::tight(low, high)),
            callouts: vec![steps - 1, PAST_QUARTERS - 1, 0],
            forecast_from: Some(PAST_QUARTERS),
            forecast_label: Some(words.say(&Phrase::new("play-line.assumed").number("rate", rate))),
            ..timeline(first, traces)
        };
        titled(variable, timeline, words)
    }
}

/// The policy rate, inflation and the output gap under each of `lines`, of which the first is on top.
pub(super) fn comparisons(
    lines: &[PlayerLine],
    setup: &GameSetup,
    words: &Words,
) -> Vec<DatedChart> {
    let (first, before) = (setup.from + -QUARTERS_BEFORE, QUARTERS_BEFORE as usize);
    let (steps, last) = (before + setup.counted(), setup.from + setup.counted() as i32);
    let chart = |variable: &str| {
        let traces = lines.iter().map(|line| line.trace(variable, first, steps, first..=last));
        let traces = traces.chain(reference(variable, setup, steps, words)).collect();
        let default_cursor = lines.first().map(|line| (line.course.now() - first) as usize);
        let timeline = Timeline {
            forecast_from: Some(before + setup.term),
            default_cursor,
            ..timeline(first, traces)
        };
        titled(variable, timeline, words)
    };
    OBSERVED.map(chart).into()
}

/// What a reader must be told about a game's method and data.
pub(super) fn notes(game: &GameId, course: &Course) -> Vec<Phrase> {
    if game.episode.is_random() {
        return vec![Phrase::new("play-notes.random")];
    }
    vec![Phrase::new("play-notes.history"), course.levels.credit()]
}

/// `charts` for saving or embedding, under `title` and the game's own name.
pub(super) fn export(
    game: &GameId,
    course: &Course,
    title: String,
    (charts, warnings): (Vec<DatedChart>, Vec<Warning>),
    words: &Rc<Words>,
) -> ChartExport {
    let (setup, model) = (game.setup(), &game.episode.model);
    let time_scale = TimeScale::Dates(setup.from);
    let query = SolverQuery::about_game(setup, GameQuestion::Course(course.rates.clone()));
    let outcome = Outcome { warnings, ..Outcome::plain(query.scenario, Vec::new()) };
    let answer = Answer::new(&query.task, outcome);
    let variables = charts.iter().map(|chart| chart.name.clone()).collect();
    let plot = Plot::new(&Rc::new(answer), model, time_scale);
    let mut export = ChartExport::for_public(plot, variables, std::slice::from_ref(model), words);
    export.notes.extend((!game.episode.is_random()).then(|| words.get("play-notes.hindsight")));
    let notes = Vec::from_iter(notes(game, course).iter().map(|it| plain(&words.say(it))));
    export.sources.extend(notes.last().cloned());
    export.notes.extend(notes);
    let context = words.say(&Phrase::new("play.titled").text("game", game.title(words)));
    ChartExport { title, subtitle: context.clone(), context, dated: charts, ..export }
}

fn reference(variable: &str, setup: &GameSetup, steps: usize, words: &Words) -> Option<Trace> {
    let target = |level: f64| target_trace(vec![Some(level); steps], words);
    match variable {
        POLICY_RATE => None,
        INFLATION => Some(target(setup.target)),
        _ => Some(Trace { name: words.get("play-line.balanced"), ..target(0.0) }),
    }
}

fn timeline(first: Quarter, traces: Vec<Trace>) -> Timeline {
    Timeline {
        time_scale: TimeScale::Dates(first),
        traces,
        has_labels: true,
        ..Timeline::default()
    }
}

fn titled(variable: &str, mut timeline: Timeline, words: &Words) -> DatedChart {
    if variable == POLICY_RATE {
        timeline.decimals = Some(2);
    }
    let [label, unit] = ["chart", "unit"].map(|part| words.get(&format!("play-{part}.{variable}")));
    DatedChart { name: variable.to_owned(), label, unit, timeline: Rc::new(timeline) }
}
