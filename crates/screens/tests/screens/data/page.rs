//! The Data screen and its workers together, with this file carrying the messages between them as JSON.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use midlun_api::SourceFile;
use midlun_api::estimation::{Estimates, SamplerSettings};
use midlun_api::protocol::WorkerId;
use midlun_api::protocol::estimation::{EstimationReply, EstimationRequest};
use midlun_engine::Catalogue;
use midlun_i18n::Words;
use midlun_screens::data::{Action, DataScreen, StepCharts, TABLE_WORKER};
use midlun_service::EstimationService;

const MODEL: &str = "var x w; varexo e u; parameters rho; rho = 0.6;
    model(linear); x = rho*x(-1) + w + e; w = 0.5*w(-1) + u; end; shocks; var e; stderr 0.01; var u; stderr 0.01; end;";
const CARD: &str = r#"file = "m.mod"
    [estimation]
    from = "2000Q1"
    to = "2009Q4"
    observables = [{ name = "x", label = "=<b>", series = "A", steps = ["log", "difference", "demean"] }]
    priors = [{ parameters = [{ name = "rho", shape = "beta", mean = 0.5, sd = 0.2 }] }]"#;

/// Stands in for the browser's page.
pub(super) struct Page {
    catalogue: Catalogue,
    pub(super) screen: DataScreen,
    pub(super) workers: BTreeMap<WorkerId, EstimationService>,
    /// The replies that the screen has not received yet. A terminated worker's are still delivered.
    replies: VecDeque<EstimationReply>,
}

impl Page {
    /// A page with two copies of a small model, `m` and `n`.
    pub(super) fn open(cores: u32) -> Self {
        let files = ["m", "n"].into_iter().flat_map(|model| {
            [("card.toml", CARD), ("m.mod", MODEL)].map(|(name, text)| SourceFile {
                name: format!("{model}/{name}"),
                text: text.to_owned(),
            })
        });
        Self::with_models(Catalogue::default().with(files), cores)
    }

    /// A page with the VAR selected.
    pub(super) fn open_var() -> Self {
        let mut page = Self::with_models(Catalogue::built_in().clone(), 1);
        page.act(Action::SelectModel("bsvar".to_owned()));
        page
    }

    fn with_models(catalogue: Catalogue, cores: u32) -> Self {
        let screen = DataScreen::new(cores);
        let mut page =
            Self { catalogue, screen, workers: BTreeMap::new(), replies: VecDeque::new() };
        page.run_until(|_| false);
        page
    }

    pub(super) fn worker(&mut self, id: WorkerId) -> &mut EstimationService {
        self.workers.entry(id).or_insert_with(|| EstimationService::new(self.catalogue.clone()))
    }

    pub(super) fn charts(&self) -> StepCharts {
        StepCharts::new(&self.screen, &Words::english()).unwrap()
    }

    pub(super) fn next_request(&mut self) -> Option<EstimationRequest> {
        let request = self.screen.next_request();
        while let Some(worker) = self.screen.worker_client().next_cancelled() {
            self.workers.remove(&worker);
        }
        request
    }

    /// Carries messages until `is_done`, or until none are left.
    pub(super) fn run_until(&mut self, is_done: impl Fn(&DataScreen) -> bool) {
        loop {
            while let Some(request) = self.next_request() {
                let texts = RefCell::new(Vec::new());
                let post = |reply| texts.borrow_mut().push(serde_json::to_string(&reply).unwrap());
                let sent = serde_json::from_str(&serde_json::to_string(&request).unwrap()).unwrap();
                post(self.worker(request.worker).answer(&sent, &post));
                let replies = texts.take().into_iter();
                self.replies.extend(replies.map(|text| serde_json::from_str(&text).unwrap()));
            }
            if is_done(&self.screen) {
                return;
            }
            let Some(reply) = self.replies.pop_front() else { return };
            self.screen.receive(reply);
        }
    }

    pub(super) fn act(&mut self, action: Action) {
        self.screen.act(action);
        self.run_until(|_| false);
    }

    pub(super) fn read(&mut self, name: &str, text: &str) {
        self.worker(TABLE_WORKER).set_file(text.into());
        self.act(Action::ReadTable(name.to_owned()));
    }

    pub(super) fn own_estimates(&self) -> Option<&Rc<Estimates>> {
        Some(&self.screen.model()?.own_estimates.as_ref()?.estimates)
    }
}

/// One series from 1999 to 2011, in numbers that can be read with either decimal mark.
pub(super) fn table(name: &str) -> String {
    let row = |at: usize| {
        format!("{}Q{};1,{:03}\n", 1999 + at / 4, at % 4 + 1, 100 + 5 * at + at * at % 23)
    };
    format!("quarter;{name}\n{}", String::from_iter((0..52).map(row)))
}

pub(super) fn with_data(cores: u32) -> Page {
    let mut page = Page::open(cores);
    page.read("own.csv", &table("A").replace(',', ""));
    page.act(Action::SetSampler(SamplerSettings { draws: 1000, seed: 1 }));
    page
}
