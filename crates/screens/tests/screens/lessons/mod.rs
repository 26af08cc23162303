//! The Lessons screen and its worker's service together, with this file carrying the messages between them.

mod class;
mod files;
mod student;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::{ModelInfo, SourceFile};
use midlun_i18n::Words;
use midlun_screens::guides::Action::DrawGuess;
use midlun_screens::guides::lessons::{
    Action, Key, Lessons, Mark, OpenQuestion, QuestionKind, Sheet, View,
};
use midlun_screens::shared::listed;
use midlun_service::SolverService;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../lessons");

fn shipped() -> Vec<SourceFile> {
    let read = |name: &str| std::fs::read_to_string(format!("{FOLDER}/{name}")).unwrap();
    let file = |id: String| SourceFile {
        name: format!("lessons/{id}.toml"),
        text: read(&format!("{id}.toml")),
    };
    listed(&read("list.txt")).into_iter().map(file).collect()
}

fn stored() -> SourceFile {
    let text = include_str!("../../formats/lessons-1/stored.toml");
    SourceFile { name: "lessons/stored.toml".to_owned(), text: text.to_owned() }
}

fn model_infos(service: &SolverService) -> Vec<Rc<ModelInfo>> {
    service.model_infos().into_iter().map(Rc::new).collect()
}

struct Page {
    screen: Lessons,
    service: SolverService,
    store: Rc<RefCell<BTreeMap<String, String>>>,
    files: Vec<SourceFile>,
}

impl Page {
    fn open(files: Vec<SourceFile>, fragment: &str) -> Self {
        let (service, store) = (SolverService::built_in().unwrap(), Rc::default());
        let screen = Lessons::new(&[], &[], Rc::new(RefCell::new(BTreeMap::new())), 0, "");
        let mut page = Self { screen, service, store, files };
        page.reload(fragment, 1);
        page
    }

    fn reload(&mut self, fragment: &str, entropy: u32) {
        let files = Vec::from_iter(self.files.iter().cloned().map(Ok));
        self.screen = Lessons::new(
            &files,
            &model_infos(&self.service),
            self.store.clone(),
            entropy,
            fragment,
        );
        self.settle();
    }

    fn settle(&mut self) {
        while let Some(request) = self.screen.next_request() {
            self.screen.receive(self.service.answer(&request, &drop));
        }
    }

    fn act(&mut self, action: Action) {
        self.screen.act(action);
        self.settle();
    }

    fn sheet(&self) -> &Sheet {
        match self.screen.view() {
            View::Question(sheet, _) | View::Result(sheet) => sheet,
            _ => panic!("no sheet: {:?}", self.screen.notice()),
        }
    }

    fn question(&self) -> &OpenQuestion {
        let View::Question(_, open) = self.screen.view() else { panic!("no question") };
        open
    }

    fn key(&self) -> Key {
        self.question().key().unwrap().clone()
    }

    fn marks(&self) -> Vec<Mark> {
        self.screen.marks(self.sheet())
    }

    fn submit(&mut self) {
        self.act(Action::Answer { unit_words: Words::english().get("lesson-typed.units") });
    }

    /// Types, chooses or draws `values`, as a student would.
    fn answer(&mut self, values: &[f64]) {
        let actions = match self.question().question().kind {
            QuestionKind::Number => vec![Action::Type(
                format!("{:.3} %", values[0]).replace('.', ",").replace('-', "−"),
            )],
            QuestionKind::Choice(_) => vec![Action::Choose(values[0] as usize - 1)],
            QuestionKind::Drawing => {
                let draw = |(quarter, &value)| {
                    Action::Chart(DrawGuess { quarter, value, is_joined: false })
                };
                (1..).zip(values).map(draw).collect()
            }
        };
        actions.into_iter().for_each(|action| self.act(action));
        self.submit();
    }

    /// Answers every question, rightly or else just beyond the tolerance, and ends at the result.
    fn answer_all(&mut self, is_right: impl Fn(usize) -> bool) {
        for index in 0..self.sheet().answers.len() {
            let Key { mut values, within } = self.key();
            match &self.question().question().kind {
                _ if is_right(index) => {}
                QuestionKind::Choice(all) => values[0] = values[0] % all.len() as f64 + 1.0,
                _ => values
                    .iter_mut()
                    .for_each(|it| *it += if within == 0.0 { 1.0 } else { 1.2 * within }),
            }
            self.answer(&values);
            self.act(Action::GoTo(index + 1));
        }
    }
}
