//! A class's marks, each worked out again from the seed and the answers in its link.

use std::rc::Rc;

use midlun_api::spreadsheet::{self, Field};
use midlun_i18n::{Phrase, Words, sorted};

use super::lesson::Lesson;
use super::sheet::{Route, Sheet};
use super::solved::{Mark, SolvedQuestions};
use crate::shared::{Pasted, Skipped, read_links};

/// The links that a teacher has pasted, sorted into those of one lesson and those left out.
#[derive(Default)]
pub(super) struct HandedIn {
    pub(super) text: String,
    /// They are all of the lesson that most of the links are of.
    pub(super) sheets: Vec<Pasted<Sheet>>,
    skipped: Vec<Skipped>,
}

pub struct Marks<'a> {
    /// The lesson that was marked, unless no link could be read.
    pub lesson: Option<&'a Rc<Lesson>>,
    /// They are in the order in which they were pasted.
    pub sheets: Vec<MarkedSheet<'a>>,
    skipped: &'a [Skipped],
}

pub struct MarkedSheet<'a> {
    pub marks: Vec<Mark>,
    pasted: &'a Pasted<Sheet>,
    /// The first other line that has the same seed, or else the same name.
    twin: Option<(&'static str, usize)>,
}

impl HandedIn {
    pub(super) fn read(text: String, lessons: &[Rc<Lesson>]) -> Self {
        let parse = |fragment: &str| Sheet::parse_handed_in(fragment, lessons);
        let (links, mut skipped) =
            read_links(&text, (Route::Question.path(), "lesson-link.none"), parse);
        let count = |id: &&String| links.iter().filter(|it| it.content.lesson.id == **id).count();
        let lesson = links.iter().rev().map(|it| &it.content.lesson.id).max_by_key(count).cloned();
        let mut sheets: Vec<Pasted<Sheet>> = Vec::new();
        for link in links {
            let is_same = |it: &&Pasted<Sheet>| {
                (&it.name, it.content.seed, &it.content.answers)
                    == (&link.name, link.content.seed, &link.content.answers)
            };
            match sheets.iter().find(is_same) {
                _ if lesson.as_ref() != Some(&link.content.lesson.id) => {
                    skipped.push(link.skip(Phrase::new("lesson-link.other-lesson")));
                }
                Some(it) => skipped
                    .push(link.skip(Phrase::new("play-link.repeated").number("line", it.line))),
                None => sheets.push(link),
            }
        }
        Self { text, sheets, skipped: sorted(skipped, |a, b| a.line > b.line) }
    }
}

impl<'a> Marks<'a> {
    pub(super) fn new(
        HandedIn { sheets, skipped, .. }: &'a HandedIn,
        solved: &SolvedQuestions,
    ) -> Self {
        let marked = |pasted: &'a Pasted<Sheet>| {
            let others = || sheets.iter().filter(|it| !std::ptr::eq(*it, pasted));
            let seed = others().find(|it| it.content.seed == pasted.content.seed);
            let name = others().find(|it| !it.name.is_empty() && it.name == pasted.name);
            let twin = seed.map(|it| ("lesson-class.same-seed", it.line));
            let twin = twin.or(name.map(|it| ("lesson-class.same-name", it.line)));
            MarkedSheet { marks: solved.marks(&pasted.content), pasted, twin }
        };
        let lesson = sheets.first().map(|it| &it.content.lesson);
        Self { lesson, sheets: sheets.iter().map(marked).collect(), skipped }
    }

    /// A sentence on each link that is left out, which says whose it is and why.
    pub fn skipped(&self) -> impl Iterator<Item = Phrase> {
        self.skipped.iter().map(Skipped::phrase)
    }

    /// How many students have each question right.
    pub fn right_by_question(&self) -> Vec<usize> {
        let right = |at: usize| self.sheets.iter().filter(|it| it.marks[at] == Mark::Right).count();
        (0..self.lesson.map_or(0, |it| it.questions.len())).map(right).collect()
    }

    /// A row for each student, and then for each link that is left out. A question's cell is 1 if the
    /// answer is right, 0 if it is wrong, and otherwise empty.
    pub fn csv(&self, words: &Words) -> String {
        let columns =
            ["play-column.name", "play-column.score", "lesson-class.seed", "play-column.remarks"];
        let questions = (1..=self.right_by_question().len()).map(|place| place.to_string());
        let header = Vec::from_iter(columns.map(|id| words.get(id)).into_iter().chain(questions));
        let texts =
            Vec::from_iter(self.sheets.iter().map(|it| [it.name(words), it.remarks(words)]));
        let left_out = Vec::from_iter(
            self.skipped.iter().map(|it| [it.name_in(words), words.say(&it.phrase())]),
        );
        let (mut rows, empty) = (Vec::new(), Field::Text(""));
        for (sheet, [name, remarks]) in self.sheets.iter().zip(&texts) {
            let seed = f64::from(sheet.pasted.content.seed.unwrap_or_default());
            let mut row = vec![
                Field::Text(name),
                Field::Number(sheet.score() as f64),
                Field::Number(seed),
                Field::Text(remarks),
            ];
            row.extend(sheet.marks.iter().map(|mark| match mark {
                Mark::Right => Field::Number(1.0),
                Mark::Wrong => Field::Number(0.0),
                Mark::Unanswered | Mark::Unmarked => empty,
            }));
            rows.push(row);
        }
        rows.extend(
            left_out
                .iter()
                .map(|[name, why]| vec![Field::Text(name), empty, empty, Field::Text(why)]),
        );
        let title = self.lesson.map(|it| it.title.in_language(words).clone());
        let about = Vec::from_iter(title.into_iter().chain([words.get("lessons.open")]));
        spreadsheet::annotated(&header, rows, &about, words)
    }
}

impl MarkedSheet<'_> {
    pub fn name(&self, words: &Words) -> String {
        self.pasted.name_in(words)
    }

    pub fn score(&self) -> usize {
        Mark::score(&self.marks)
    }

    /// The link to the student's own result.
    pub fn fragment(&self) -> String {
        self.pasted.content.fragment(Route::Result)
    }

    /// Says what the teacher should look into.
    pub fn remarks(&self, words: &Words) -> String {
        let mut remarks =
            Vec::from_iter(self.twin.map(|(id, line)| Phrase::new(id).number("line", line)));
        if self.pasted.content.is_outdated() {
            remarks.push(Phrase::new("lesson-outdated"));
        }
        if self.marks.contains(&Mark::Unmarked) {
            remarks.push(Phrase::new("lesson-class.unmarked"));
        }
        Vec::from_iter(remarks.iter().map(|it| words.say(it))).join(" ")
    }
}
