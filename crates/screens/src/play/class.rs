//! A class's ranking, with every score worked out again from the decisions in its link.

use std::rc::Rc;

use midlun_api::game::{Benchmarks, Course, Ending, GameQuestion};
use midlun_api::spreadsheet::{self, Field};
use midlun_api::{Diagnostic, number};
use midlun_i18n::{Phrase, Words, plain, sorted};

use super::answers::Answers;
use super::charts::{self, Benchmark, PlayerLine};
use super::link::{GameId, GameLink};
use super::pasted::PastedLinks;
use crate::shared::{ChartExport, DatedChart, Pasted, Skipped};

pub struct Ranking<'a> {
    /// The game that the players played, unless no link could be read.
    pub game: Option<&'a GameId>,
    /// The best comes first.
    pub players: Vec<RankedPlayer<'a>>,
    /// The row whose path stands out in the charts.
    pub highlighted: usize,
    skipped: Vec<Skipped>,
    benchmarks: Option<&'a Benchmarks>,
}

pub struct RankedPlayer<'a> {
    /// Players with the same loss share a rank.
    pub rank: usize,
    pub score: u32,
    pub loss: f64,
    entry: &'a Pasted<GameLink>,
    course: &'a Course,
}

impl RankedPlayer<'_> {
    pub fn name(&self, words: &Words) -> String {
        self.entry.name_in(words)
    }

    /// Says so if the player was dismissed, or if the episode has changed since the game.
    pub fn remarks(&self, words: &Words) -> String {
        let dismissed =
            Phrase::new("play-class.dismissed").number("count", self.course.rates.len());
        let remarks = [
            (self.is_dismissed(), dismissed),
            (self.entry.content.is_outdated(), Phrase::new("play-class.outdated")),
        ];
        Vec::from_iter(remarks.iter().filter(|(applies, _)| *applies).map(|(_, it)| words.say(it)))
            .join(" ")
    }

    fn is_dismissed(&self) -> bool {
        self.course.ending != Some(Ending::Served)
    }

    /// Those who were dismissed come last, and the earliest of them last of all.
    fn order(&self) -> (bool, isize, f64) {
        (self.is_dismissed(), -(self.course.rates.len() as isize), self.loss)
    }
}

impl<'a> Ranking<'a> {
    pub(super) fn new(pasted: &'a PastedLinks, answers: &'a Answers, highlighted: usize) -> Self {
        let (game, benchmarks) = (pasted.game.as_ref(), answers.benchmarks());
        let (mut players, mut skipped) = (Vec::new(), pasted.skipped.clone());
        if let Some((setup, Benchmarks { best, .. })) = game.map(GameId::setup).zip(benchmarks) {
            for entry in &pasted.entries {
                match finished_course(entry, answers) {
                    Ok(course) => {
                        let (score, loss) = (course.score(best, &setup), course.loss(&setup));
                        players.push(RankedPlayer { rank: 0, score, loss, entry, course });
                    }
                    Err(cause) => skipped.push(entry.skip(cause)),
                }
            }
        }
        let mut players = sorted(players, |a, b| a.order() > b.order());
        for row in 0..players.len() {
            let tied = players[..row].last().filter(|above| above.order() == players[row].order());
            players[row].rank = tied.map_or(row + 1, |above| above.rank);
        }
        Self {
            game,
            players,
            highlighted,
            skipped: sorted(skipped, |a, b| a.line > b.line),
            benchmarks,
        }
    }

    /// A sentence on each link that is left out, which says whose it is and why.
    pub fn skipped(&self) -> impl Iterator<Item = Phrase> {
        self.skipped.iter().map(Skipped::phrase)
    }

    /// The scores of those who did not play, such as the real Bank's.
    pub fn benchmark_scores(&self, words: &Words) -> Vec<(String, u32)> {
        let Some((setup, all)) = self.game.map(GameId::setup).zip(self.benchmarks) else {
            return Vec::new();
        };
        let lines = Benchmark::charted(&setup).iter().map(|it| it.line(all, words));
        lines.map(|line| (line.name, line.course.score(&all.best, &setup))).collect()
    }

    pub fn charts(&self, words: &Words) -> Vec<DatedChart> {
        let Some(((setup, all), chosen)) = self
            .game
            .map(GameId::setup)
            .zip(self.benchmarks)
            .zip(self.players.get(self.highlighted))
        else {
            return Vec::new();
        };
        let mut lines = vec![PlayerLine::own(chosen.name(words), chosen.course)];
        lines.extend([Benchmark::usual(&setup), Benchmark::Best].map(|it| it.line(all, words)));
        for other in self.players.iter().filter(|it| !std::ptr::eq(*it, chosen)) {
            lines.push(PlayerLine::in_background(other.name(words), other.course));
        }
        charts::comparisons(&lines, &setup, words)
    }

    pub fn notes(&self) -> Vec<Phrase> {
        self.game
            .zip(self.players.first())
            .map(|(game, first)| charts::notes(game, first.course))
            .unwrap_or_default()
    }

    /// A row for each player, and then for each link that is left out. The last column says what the numbers are.
    pub fn csv(&self, words: &Words) -> String {
        let setup = self.game.map(GameId::setup);
        let quarters =
            setup.iter().flat_map(|it| (0..it.term as i32).map(|at| (it.from + at).to_string()));
        let heading = |name: &str| words.get(&format!("play-column.{name}"));
        let header = Vec::from_iter(
            ["rank", "name", "score", "loss", "remarks"].map(heading).into_iter().chain(quarters),
        );
        let texts =
            Vec::from_iter(self.players.iter().map(|it| [it.name(words), it.remarks(words)]));
        let left_out = self
            .skipped
            .iter()
            .zip(self.skipped())
            .map(|(it, why)| [it.name_in(words), words.say(&why)]);
        let (left_out, empty) = (Vec::from_iter(left_out), Field::Text(""));

        let mut rows = Vec::new();
        for (player, [name, remarks]) in self.players.iter().zip(&texts) {
            let loss = number::tidy((100.0 * player.loss).round() / 100.0);
            let [rank, score, loss] =
                [player.rank as f64, f64::from(player.score), loss].map(Field::Number);
            let mut row = vec![rank, Field::Text(name), score, loss, Field::Text(remarks)];
            row.extend(player.course.rates.iter().copied().map(Field::Number));
            rows.push(row);
        }
        rows.extend(
            left_out
                .iter()
                .map(|[name, why]| vec![empty, Field::Text(name), empty, empty, Field::Text(why)]),
        );
        let notes = self.notes().into_iter().map(|it| plain(&words.say(&it)));
        let about = Vec::from_iter(self.game.map(|it| it.title(words)).into_iter().chain(notes));
        spreadsheet::annotated(&header, rows, &about, words)
    }

    pub(super) fn export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        let shown = (self.charts(words), Vec::new());
        Some(charts::export(
            self.game?,
            self.players.first()?.course,
            words.get("play-class.paths"),
            shown,
            words,
        ))
    }
}

fn finished_course<'a>(
    entry: &Pasted<GameLink>,
    answers: &'a Answers,
) -> Result<&'a Course, Diagnostic> {
    let rates = &entry.content.player.rates;
    answers.course(rates).filter(|course| course.ending.is_some()).ok_or_else(|| {
        let failure = answers.failure(&GameQuestion::Course(rates.clone()));
        failure.cloned().unwrap_or_else(|| Phrase::new("play-link.unfinished").into())
    })
}
