//! Be the governor, with this file carrying the messages to and from the worker's service.

mod class;
mod debrief;
mod economy;
mod episodes;
mod random;
mod screen;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;
use std::rc::Rc;

use midlun_api::game::{Difficulty, GameSetup};
use midlun_api::what_if::Baselines;
use midlun_api::{ModelInfo, Result, SourceFile};
use midlun_engine::{Engine, catalogue};
use midlun_i18n::Words;
use midlun_screens::play::{Action, Episode, FOLDER, Play, PlayFiles};
use midlun_screens::shared::{Household, HouseholdSettings, LIST, listed};
use midlun_service::SolverService;

use crate::what_if::baselines;

const HISTORICAL: [&str; 3] = ["boom-2004", "pandemic-2020", "inflation-2021"];

type Store = Rc<RefCell<BTreeMap<String, String>>>;

fn source(name: &str) -> SourceFile {
    let text = fs::read_to_string(format!("{}/../../{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    SourceFile { name: name.to_owned(), text }
}

fn episode_file(id: &str) -> SourceFile {
    source(&format!("{FOLDER}/{id}.toml"))
}

fn qmm() -> Engine {
    Engine::new(catalogue::load("qmm").unwrap())
}

fn models() -> Vec<Rc<ModelInfo>> {
    ["qmm", "soe"].map(|id| Rc::new(catalogue::load(id).unwrap().model_info().clone())).into()
}

fn read(source: &SourceFile) -> Result<Episode> {
    Episode::among(source, &models(), &baselines())
}

fn setup(id: &str) -> GameSetup {
    read(&episode_file(id)).unwrap().setup(1, Difficulty::Normal)
}

fn household() -> Household {
    Household::new(HouseholdSettings::read(&source("data/household.toml")).unwrap().into())
}

fn shipped() -> PlayFiles {
    let ids = |folder: &str| listed(&source(&format!("{folder}/{LIST}")).text);
    let episodes = ids(FOLDER).iter().map(|id| Ok(episode_file(id))).collect();
    PlayFiles { episodes, guides: ids("explainers") }
}

struct Page {
    screen: Play,
    service: SolverService,
    store: Store,
}

impl Page {
    fn open(fragment: &str) -> Self {
        Self::on_site(&shipped(), &baselines(), Store::default(), fragment)
    }

    fn on_site(files: &PlayFiles, baselines: &Baselines, store: Store, fragment: &str) -> Self {
        let screen = Play::new(files, &models(), baselines, store.clone(), 41, fragment);
        let service = SolverService::lazy(midlun_engine::Catalogue::built_in().clone());
        let mut page = Self { screen, service, store };
        page.settle();
        page
    }

    /// The same browser, after a reload at `fragment`.
    fn reloaded(&self, fragment: &str) -> Self {
        Self::on_site(&shipped(), &baselines(), self.store.clone(), fragment)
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

    fn decide(&mut self, rates: &[f64]) {
        for &rate in rates {
            self.act(Action::Try(rate));
            self.act(Action::Decide);
        }
    }

    /// Every word and number of the turn that is on show.
    fn turn_in(&self, words: &Words) -> String {
        let turn = self.screen.turn().unwrap();
        let charts =
            turn.charts(words).map(|(chart, states)| (chart, states.map(|it| words.say(&it))));
        let lag = turn.lag().map(|(parts, share)| (parts.map(|it| words.say(&it)), share));
        let said = Vec::from_iter(
            [turn.date(), turn.decision()].iter().chain(&turn.notes()).map(|it| words.say(it)),
        );
        let people = (turn.mortgage(&household(), words), turn.out_of_work(words));
        format!(
            "{:?}",
            (
                turn.headline(words),
                turn.subheading(Some(&household()), words),
                said,
                charts,
                lag,
                people,
                turn.advice(),
                turn.choices()
            )
        )
    }
}
