//! The Lab and its worker's service together, with this file carrying the messages between them.

use midlun_screens::lab::{Action, Lab};
use midlun_service::SolverService;

pub(crate) struct Page {
    pub(crate) lab: Lab,
    pub(crate) service: SolverService,
}

impl Page {
    pub(crate) fn open(fragment: &str) -> Self {
        let service = SolverService::built_in().unwrap();
        let mut page = Self { lab: Lab::new(service.model_infos(), fragment).unwrap(), service };
        page.settle();
        page
    }

    pub(crate) fn settle(&mut self) {
        while let Some(request) = self.lab.next_request() {
            self.lab.receive(self.service.answer(&request, &|_| {}));
        }
    }

    pub(crate) fn act(&mut self, action: Action) {
        self.lab.act(action);
        self.settle();
    }

    /// The policy rate in the first quarter, as charted.
    pub(crate) fn rate(&self) -> f64 {
        let rate = self.lab.results().shown().unwrap().series("policy_rate").unwrap().values[0];
        (rate * 1e6).round() / 1e6
    }
}
