//! The What if screen, with this file carrying the messages to and from the worker's service.

mod screen;
mod sentences;
mod sharing;

use std::rc::Rc;

use midlun_api::protocol::BaselineOutput;
use midlun_api::what_if::Baselines;
use midlun_api::{Result, SourceFile};
use midlun_data::{SHIPPED_RECORD, Table, read_baseline};
use midlun_i18n::{Words, plain};
use midlun_screens::what_if::{Action, WhatIfScreen};
use midlun_service::SolverService;

const FORECAST: &str = include_str!("../../../../../examples/forecast.csv");
const LIST: &str = include_str!("../../../../../data/what-ifs.toml");

fn read(table: &str, file: &str) -> Result<BaselineOutput> {
    let (baseline, notes) = read_baseline(&Table::from_csv(table)?, file, "2027Q1".parse()?)?;
    Ok(BaselineOutput { baseline, notes })
}

pub(crate) fn baselines() -> Baselines {
    Baselines { record: read(SHIPPED_RECORD, "iceland.csv").unwrap().baseline.into(), site: None }
}

pub(crate) fn icelandic() -> Rc<Words> {
    let files = [
        include_str!("../../../../../static/words/is.ftl"),
        include_str!("../../../../../static/words/more/is.ftl"),
    ];
    Words::new("is", &midlun_i18n::joined(files[0], files[1]))
}

pub(crate) struct Page {
    pub(crate) screen: WhatIfScreen,
    service: SolverService,
}

impl Page {
    pub(crate) fn open(fragment: &str) -> Self {
        Self::on_site(&baselines(), LIST, fragment)
    }

    fn on_site(baselines: &Baselines, list: &str, fragment: &str) -> Self {
        let service = SolverService::built_in().unwrap();
        let model_infos = Vec::from_iter(service.model_infos().into_iter().map(Rc::new));
        let list = Ok(SourceFile { name: "what-ifs.toml".to_owned(), text: list.to_owned() });
        let screen = WhatIfScreen::new(&model_infos, baselines, &list, fragment).unwrap();
        let mut page = Self { screen, service };
        page.settle();
        page
    }

    fn act(&mut self, action: Action) {
        self.screen.act(action);
        self.settle();
    }

    fn settle(&mut self) {
        while let Some(request) = self.screen.next_request() {
            self.screen.receive(self.service.answer(&request, &|_| {}));
        }
    }

    /// The sentences under the question, in English.
    fn answer(&self) -> String {
        let sentences =
            self.screen.shown().unwrap().findings().into_iter().flat_map(|it| it.sentences);
        plain(&Vec::from_iter(sentences.map(|it| Words::english().say(&it))).join(" "))
            .replace('\u{a0}', " ")
    }

    fn levels(&self, variable: &str) -> Vec<f64> {
        self.screen
            .shown()
            .unwrap()
            .series(variable)
            .unwrap()
            .values
            .iter()
            .flatten()
            .copied()
            .collect()
    }
}
