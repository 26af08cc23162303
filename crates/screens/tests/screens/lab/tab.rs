//! A browser's tab that has the Lab open on a model of the user's own.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::SourceFile;
use midlun_api::protocol::ChannelEdit;
use midlun_screens::lab::{Action, Lab, ModelEdit, ModelStore, OwnAction};
use midlun_screens::shared::Freshness;
use midlun_screens::shared::KeyValueStore;
use midlun_service::SolverService;

pub(super) const MODEL: &str = "var x; varexo e; parameters rho twice; rho = 0.5; twice = 2*rho;
model; x = rho*x(-1) + twice*e; end; shocks; var e = 1; end;";

pub(super) type Memory = RefCell<BTreeMap<String, String>>;

pub(super) struct Tab {
    pub(super) lab: Lab,
    pub(super) service: SolverService,
}

impl Tab {
    pub(super) fn open(store: &Rc<impl KeyValueStore + 'static>, fragment: &str) -> Self {
        Self::open_with(&ModelStore::new(store.clone()), fragment)
    }

    /// The Lab as it is opened again in a page whose store is `store`.
    pub(super) fn open_with(store: &ModelStore, fragment: &str) -> Self {
        let model_info = midlun_engine::catalogue::load("soe").unwrap().model_info().clone();
        let service = SolverService::lazy(midlun_engine::Catalogue::built_in().clone());
        let mut tab = Self {
            lab: Lab::with_store(vec![model_info], fragment, store.clone()).unwrap(),
            service,
        };
        tab.act(Action::Release);
        tab
    }

    pub(super) fn with(store: &Rc<impl KeyValueStore + 'static>, text: &str) -> Self {
        let mut tab = Self::open(store, "");
        tab.drop_files(&[("m.mod", text)]);
        tab
    }

    pub(super) fn act(&mut self, action: Action) {
        self.lab.act(action);
        while let Some(request) = self.lab.next_request() {
            self.lab.receive(self.service.answer(&request, &|_| {}));
        }
    }

    pub(super) fn drop_files(&mut self, files: &[(&str, &str)]) {
        self.act(Action::Own(OwnAction::OpenFiles(Ok(files
            .iter()
            .map(|it| source(it.0, it.1))
            .collect()))));
    }

    pub(super) fn write(&mut self, text: &str) {
        let name = &self.lab.editor().model().unwrap().files[0].name;
        self.act(Action::Own(OwnAction::Edit(ModelEdit::SetText(source(name, text)))));
    }

    pub(super) fn edit_channels(&mut self, edit: ChannelEdit) {
        self.act(Action::Own(OwnAction::Edit(ModelEdit::Channels(edit))));
    }

    /// The response of `x` in the second quarter.
    pub(super) fn x(&self) -> f64 {
        assert_eq!(self.lab.results().freshness(), Freshness::Exact, "{:?}", self.lab.problem());
        (self.lab.results().shown().unwrap().series("x").unwrap().values[1] * 1e9).round() / 1e9
    }

    pub(super) fn id(&self) -> &str {
        &self.lab.link().scenario.model
    }
}

pub(super) fn source(name: &str, text: &str) -> SourceFile {
    SourceFile { name: name.to_owned(), text: text.to_owned() }
}

pub(super) fn typed(text: &str) -> Action {
    Action::Own(OwnAction::Edit(ModelEdit::SetText(source("m.mod", text))))
}

pub(super) fn memory() -> Rc<Memory> {
    Rc::default()
}
