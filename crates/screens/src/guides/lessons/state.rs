//! The state of the Lessons screen: the list of lessons, a student's sheet, or a class's marks.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, SolverReply, SolverRequest};
use midlun_api::{Diagnostic, ModelInfo, Permalink, Result, SourceFile, number};
use midlun_i18n::Phrase;

use super::action::Action;
use super::lesson::Lesson;
use super::marks::{HandedIn, Marks};
use super::question::QuestionKind;
use super::sheet::{MAX_ANSWER, Route, Sheet};
use super::solved::{Mark, OpenQuestion, SolvedQuestions};
use super::typed_answer;
use crate::guides;
use crate::shared::{Freshness, KeyValueStore, PresenterKey, Received, WorkerClient, tidy_name};

/// The keys under which the browser keeps the pasted links, and each lesson's last sheet as its link.
const CLASS_KEY: &str = "midlun.lesson-class.1";
const SHEET_KEY: &str = "midlun.lesson.1.";
/// A new seed is below this, so that it is short to read out.
const SEEDS: u32 = 1_000_000;
/// A drawn line is kept to so many digits, which makes its link shorter.
const DRAWN_DIGITS: usize = 3;

pub struct Lessons {
    lessons: Vec<Rc<Lesson>>,
    /// Why each lesson that is missing from the list could not be fetched or read.
    file_errors: Vec<Diagnostic>,
    /// The route and the sheet that are on show, or `None` for the list. A class's sheet has only its lesson.
    shown: Option<(Route, Sheet)>,
    /// What has been typed or chosen for each question, and is not yet its answer.
    drafts: Vec<String>,
    /// Why the last link, or the last answer, was not accepted.
    notice: Option<Diagnostic>,
    handed_in: HandedIn,
    solved: SolvedQuestions,
    store: Rc<dyn KeyValueStore>,
    /// The next seed comes from this.
    entropy: u32,
    client: WorkerClient<SolverQuery>,
}

pub enum View<'a> {
    List,
    Question(&'a Sheet, &'a OpenQuestion),
    Result(&'a Sheet),
    /// Holds the lesson whose link is to be given out.
    Class(&'a Rc<Lesson>),
}

impl Lessons {
    /// Shows what `fragment` asks for. A file with a mistake is left out, and the list says why.
    pub fn new(
        files: &[Result<SourceFile>],
        model_infos: &[Rc<ModelInfo>],
        store: Rc<dyn KeyValueStore>,
        entropy: u32,
        fragment: &str,
    ) -> Self {
        let (mut lessons, mut file_errors) = (Vec::new(), Vec::new());
        for file in files {
            match file.as_ref().map_err(Clone::clone).and_then(|it| Lesson::read(it, model_infos)) {
                Ok(lesson) => lessons.push(Rc::new(lesson)),
                Err(error) => file_errors.push(error),
            }
        }
        let handed_in = HandedIn::read(store.get(CLASS_KEY).unwrap_or_default(), &lessons);
        let (shown, drafts, notice, solved, client) = Default::default();
        let mut screen = Self {
            lessons,
            file_errors,
            shown,
            drafts,
            notice,
            handed_in,
            solved,
            store,
            entropy,
            client,
        };
        screen.act(Action::Open(fragment.to_owned()));
        screen
    }

    pub fn act(&mut self, action: Action) {
        self.notice = self.try_to_act(action).err();
    }

    /// What a presenter's key does: it goes through the questions.
    pub fn action_for_key(&self, key: PresenterKey) -> Option<Action> {
        let place = match self.view() {
            View::Question(sheet, _) => sheet.question,
            View::Result(sheet) => sheet.answers.len(),
            View::List | View::Class(_) => return None,
        };
        Some(Action::GoTo(key.step(place)))
    }

    pub fn next_request(&mut self) -> Option<SolverRequest> {
        if !self.client.is_busy() {
            let shown = self.shown.as_ref().map(|(_, sheet)| sheet.sized(sheet.question));
            self.solved.send_next_query(shown, &mut self.client);
        }
        self.client.next_request()
    }

    pub fn receive(&mut self, reply: SolverReply) {
        if let Some(Received::Finished(request, result)) = self.client.receive(reply) {
            self.solved.receive(request.id, result);
        }
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.client
    }

    pub fn view(&self) -> View<'_> {
        match &self.shown {
            Some((Route::Class, sheet)) => View::Class(&sheet.lesson),
            Some((Route::Result, sheet)) => View::Result(sheet),
            Some((_, sheet)) if let Some(open) = self.solved.get(sheet.sized(sheet.question)) => {
                View::Question(sheet, open)
            }
            _ => View::List,
        }
    }

    /// The text and the chart of the question on show.
    pub fn shown_guide(&self) -> Option<&guides::OpenGuide> {
        if let View::Question(_, open) = self.view() { Some(open.guide()) } else { None }
    }

    pub fn lessons(&self) -> &[Rc<Lesson>] {
        &self.lessons
    }

    /// Why each lesson that is missing from the list could not be fetched or read.
    pub fn file_errors(&self) -> &[Diagnostic] {
        &self.file_errors
    }

    /// Why the last link, or the last answer, was not accepted.
    pub fn notice(&self) -> Option<&Diagnostic> {
        self.notice.as_ref()
    }

    /// Why a question that is wanted has no key.
    pub fn problem(&self) -> Option<&Diagnostic> {
        if let View::Question(_, open) = self.view() {
            open.problem()
        } else {
            self.solved.problem()
        }
    }

    pub fn freshness(&self) -> Freshness {
        match (self.view(), self.progress()) {
            (View::Question(_, open), _) => open.guide().freshness(),
            (_, (done, all)) if done < all => Freshness::Pending,
            _ => Freshness::Exact,
        }
    }

    /// How many of the questions that are wanted have been solved, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        self.solved.progress()
    }

    /// What has been typed for a question, or the place of what has been chosen.
    pub fn draft(&self, question: usize) -> &str {
        self.drafts.get(question).map_or("", String::as_str)
    }

    /// The marks of the sheet that is on show.
    pub fn marks(&self, sheet: &Sheet) -> Vec<Mark> {
        self.solved.marks(sheet)
    }

    /// The class's marks, once every key that they need has come.
    pub fn class_marks(&self) -> Option<Marks<'_>> {
        if self.freshness() == Freshness::Exact {
            Some(Marks::new(&self.handed_in, &self.solved))
        } else {
            None
        }
    }

    pub fn pasted_text(&self) -> &str {
        &self.handed_in.text
    }

    /// The sheet that this browser has kept for a lesson, if there is one.
    pub fn kept_sheet(&self, lesson: &Lesson) -> Option<Sheet> {
        Sheet::parse(&self.store.get(&format!("{SHEET_KEY}{}", lesson.id))?, &self.lessons).ok()
    }

    /// The link to what is shown, with its `#`.
    pub fn fragment(&self) -> String {
        let shown = self.shown.as_ref().map(|(route, sheet)| sheet.fragment(*route));
        shown.unwrap_or_else(|| Route::Question.path().to_owned())
    }

    fn try_to_act(&mut self, action: Action) -> Result<()> {
        let Some((route, mut sheet)) = self.shown.clone() else {
            return if let Action::Open(fragment) = action { self.open(&fragment) } else { Ok(()) };
        };
        let (index, count) = (sheet.question, sheet.answers.len());
        match action {
            Action::Open(fragment) => self.open(&fragment)?,
            Action::Paste(text) => {
                self.store.set(CLASS_KEY, if text.is_empty() { None } else { Some(&text) });
                let lesson =
                    |it: &HandedIn| it.sheets.first().map(|it| it.content.lesson.id.clone());
                let before =
                    std::mem::replace(&mut self.handed_in, HandedIn::read(text, &self.lessons));
                if route == Route::Class && lesson(&before) != lesson(&self.handed_in) {
                    self.solved = SolvedQuestions::default();
                }
                self.show(route, sheet);
            }
            Action::Chart(guides::Action::Retry) => self.solved.retry(),
            _ if route == Route::Class => {}
            Action::GoTo(to) => {
                let route = if to < count { Route::Question } else { Route::Result };
                self.show(route, Sheet { question: to.min(count - 1), ..sheet });
            }
            Action::Chart(action) => {
                self.solved.want(&sheet.lesson, sheet.sized(index)).guide.act(action)
            }
            Action::Type(text) => self.drafts[index] = text,
            Action::Choose(choice) => self.drafts[index] = (choice + 1).to_string(),
            Action::Answer { .. } if !sheet.answers[index].is_empty() => {}
            Action::Answer { unit_words } => {
                sheet.answers[index] = self.drafted_answer(&sheet, &unit_words)?;
                self.keep_and_show(route, sheet);
            }
            Action::SetName(name) => {
                self.keep_and_show(route, Sheet { name: tidy_name(&name), ..sheet })
            }
            Action::Restart => {
                let new = Sheet {
                    seed: Some(self.new_seed()),
                    name: sheet.name,
                    ..Sheet::new(&sheet.lesson)
                };
                self.keep_and_show(Route::Question, new);
            }
        }
        Ok(())
    }

    /// A link with no seed goes on with the sheet that the browser has kept, or else draws a seed.
    fn open(&mut self, fragment: &str) -> Result<()> {
        let route = Route::of(fragment).unwrap_or(Route::Question);
        let parsed = match (Permalink::route_and_query(fragment).1, self.lessons.first()) {
            ("", Some(first)) if route == Route::Class => Ok(Some(Sheet::new(first))),
            ("", _) => Ok(None),
            _ => Sheet::parse(fragment, &self.lessons).map(Some),
        };
        let Ok(Some(mut sheet)) = parsed else {
            (self.shown, self.solved) = Default::default();
            return parsed.map(drop);
        };
        let kept = self.kept_sheet(&sheet.lesson);
        match kept {
            _ if route == Route::Class => sheet = Sheet::new(&sheet.lesson),
            Some(kept) if sheet.seed.is_none() => sheet = kept,
            None if sheet.seed.is_none() => sheet.seed = Some(self.new_seed()),
            // An earlier address, such as Back leads to, takes no answer back.
            Some(kept) if kept.has_questions_of(&sheet) && kept.extends(&sheet) => {
                sheet = Sheet { question: sheet.question, ..kept };
            }
            _ => {}
        }
        self.show(route, sheet);
        Ok(())
    }

    fn keep_and_show(&mut self, route: Route, sheet: Sheet) {
        let key = format!("{SHEET_KEY}{}", sheet.lesson.id);
        self.store.set(&key, Some(&sheet.fragment(Route::Question)));
        self.show(route, sheet);
    }

    /// Shows `sheet`, and asks for the questions that it or the class needs.
    fn show(&mut self, route: Route, sheet: Sheet) {
        let goes_on =
            self.shown.as_ref().is_some_and(|(last_route, last)| match (last_route, route) {
                (Route::Class, Route::Class) => true,
                _ => last.has_questions_of(&sheet) && sheet.extends(last),
            });
        if !goes_on {
            (self.solved, self.drafts) =
                (SolvedQuestions::default(), vec![String::new(); sheet.answers.len()]);
        }
        if route == Route::Class {
            self.handed_in.sheets.iter().for_each(|it| self.solved.want_answered(&it.content));
        } else {
            self.solved.want(&sheet.lesson, sheet.sized(sheet.question));
            self.solved.want_answered(&sheet);
        }
        self.shown = Some((route, sheet));
    }

    /// What has been typed, chosen or drawn for the question on show.
    fn drafted_answer(&self, sheet: &Sheet, unit_words: &str) -> Result<Vec<f64>> {
        let (index, missing) = (sheet.question, || Phrase::new("lesson-typed.missing"));
        if sheet.lesson.questions[index].kind != QuestionKind::Drawing {
            let draft =
                Some(self.draft(index)).filter(|it| !it.trim().is_empty()).ok_or_else(missing)?;
            return Ok(vec![
                typed_answer::parse(draft, unit_words)?.clamp(-MAX_ANSWER, MAX_ANSWER),
            ]);
        }
        let guide = &self.solved.get(sheet.sized(index)).ok_or_else(missing)?.guide;
        let is_drawn = guide.pending_guess().is_some_and(|guess| guess.is_drawn());
        let line = guide.guess_as_series().filter(|_| is_drawn).ok_or_else(missing)?;
        Ok(line
            .values
            .into_iter()
            .map(|it| number::significant(number::tidy(it), DRAWN_DIGITS))
            .collect())
    }

    fn new_seed(&mut self) -> u32 {
        self.entropy = crc32fast::hash(&self.entropy.to_le_bytes()).wrapping_add(1);
        self.entropy % SEEDS
    }
}
