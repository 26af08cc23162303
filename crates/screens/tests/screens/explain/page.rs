//! Explain and its worker's service together, with this file carrying the messages between them.

use std::rc::Rc;

use midlun_screens::explain::{Action, Explain};
use midlun_service::SolverService;

pub(crate) struct Page {
    pub(crate) explain: Explain,
    service: SolverService,
}

impl Page {
    pub(crate) fn open(fragment: &str) -> Self {
        let service = SolverService::built_in().unwrap();
        let model_infos = service.model_infos();
        let explain =
            Explain::new(model_infos.into_iter().map(Rc::new).collect(), fragment).unwrap();
        let mut page = Self { explain, service };
        page.act([]);
        page
    }

    /// Takes `actions` at once, and then lets the worker catch up.
    pub(crate) fn act<const COUNT: usize>(&mut self, actions: [Action; COUNT]) {
        actions.into_iter().for_each(|action| self.explain.act(action));
        while let Some(request) = self.explain.next_request() {
            self.explain.receive(self.service.answer(&request, &|_| {}));
        }
    }
}
