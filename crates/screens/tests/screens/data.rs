//! The Data screen and its workers together. The tests carry the messages between them as JSON.

use std::cell::RefCell;
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use midlun_api::estimation::{Estimates, SamplerSettings};
use midlun_api::protocol::estimation::{EstimationReply, EstimationRequest};
use midlun_api::protocol::{ReplyBody, WorkerId};
use midlun_api::series::DecimalMark;
use midlun_api::{Diagnostic, DiagnosticKind, SourceFile};
use midlun_charts::Theme;
use midlun_engine::Catalogue;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, Step, StepCharts, TABLE_WORKER, chain_worker};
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
struct Page {
    screen: DataScreen,
    workers: BTreeMap<WorkerId, EstimationService>,
    /// The replies that the screen has not received yet. A terminated worker's are still delivered.
    replies: VecDeque<EstimationReply>,
}

impl Page {
    fn open(cores: u32) -> Self {
        let screen = DataScreen::new(cores);
        let mut page = Self { screen, workers: BTreeMap::new(), replies: VecDeque::new() };
        page.run_until(|_| false);
        page
    }

    fn worker(&mut self, id: WorkerId) -> &mut EstimationService {
        let source = |(name, text): (&str, &str)| SourceFile {
            name: format!("m/{name}"),
            text: text.to_owned(),
        };
        let catalogue =
            || Catalogue::default().with([("card.toml", CARD), ("m.mod", MODEL)].map(source));
        self.workers.entry(id).or_insert_with(|| EstimationService::new(catalogue()))
    }

    fn next_request(&mut self) -> Option<EstimationRequest> {
        let request = self.screen.next_request();
        while let Some(worker) = self.screen.worker_client().next_cancelled() {
            self.workers.remove(&worker);
        }
        request
    }

    /// Carries messages until `is_done`, or until none are left.
    fn run_until(&mut self, is_done: impl Fn(&DataScreen) -> bool) {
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

    fn act(&mut self, action: Action) {
        self.screen.act(action);
        self.run_until(|_| false);
    }

    fn read(&mut self, name: &str, text: &str) {
        self.worker(TABLE_WORKER).set_file(text.into());
        self.act(Action::ReadTable(name.to_owned()));
    }

    fn own_estimates(&self) -> Option<&Rc<Estimates>> {
        self.screen.model()?.own_estimates.as_ref()
    }
}

/// One series from 1999 to 2011, in numbers that can be read with either decimal mark.
fn table(name: &str) -> String {
    let row = |at: usize| {
        format!("{}Q{};1,{:03}\n", 1999 + at / 4, at % 4 + 1, 100 + 5 * at + at * at % 23)
    };
    format!("quarter;{name}\n{}", String::from_iter((0..52).map(row)))
}

fn with_data(cores: u32) -> Page {
    let mut page = Page::open(cores);
    page.read("own.csv", &table("A").replace(',', ""));
    page.act(Action::SetSampler(SamplerSettings { draws: 1000, seed: 1 }));
    page
}

#[test]
fn an_ambiguity_and_a_missing_column_can_be_mended_and_a_bad_file_loses_nothing() {
    let mut page = Page::open(2);
    page.read("own.csv", &table("Prices"));
    assert!(
        page.screen.notice.as_ref().unwrap().kind == DiagnosticKind::DecimalMarkUnknown
            && page.screen.table.is_none()
    );
    page.act(Action::SetDecimalMark(DecimalMark::Comma));
    assert!(page.screen.notice.is_none());
    assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::SeriesMissing);
    page.act(Action::SelectColumn { series: "A".to_owned(), column: "Prices".to_owned() });
    assert_eq!(page.screen.span().unwrap().map(String::from), ["2000Q1", "2009Q4"]);
    assert_eq!(page.screen.extended_sample().unwrap().to().to_string(), "2011Q4");

    page.read("letter.txt", "Dear Sir");
    assert!(
        page.screen
            .notice
            .as_ref()
            .unwrap()
            .to_string()
            .starts_with("letter.txt could not be opened")
    );
    page.act(Action::SetSampleEnd("2008Q1".parse().unwrap()));
    assert_eq!(page.screen.sample().unwrap().values.len(), 33);
    page.act(Action::SetSampleStart("2007Q1".parse().unwrap()));
    assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::SampleTooShort);
}

#[test]
fn estimates_do_not_depend_on_the_cores_or_on_a_run_that_was_cancelled() {
    let estimated = |cores: u32| {
        let mut page = with_data(cores);
        page.screen.act(Action::Estimate);
        page.run_until(|screen| !screen.densities()[0].posterior.is_empty());
        assert!(page.screen.run.is_some() && page.workers.len() == 1 + cores.min(4) as usize);
        page.act(Action::CancelEstimation);
        assert!(
            page.own_estimates().is_none()
                && page.screen.densities()[0].posterior.is_empty()
                && page.workers.len() == 1
        );
        page.act(Action::Estimate);
        assert_eq!(page.workers.len(), 1);
        Rc::clone(page.own_estimates().unwrap())
    };
    let mut undisturbed = with_data(2);
    undisturbed.act(Action::Estimate);
    assert!(
        [1, 2, 8]
            .into_iter()
            .all(|cores| estimated(cores) == *undisturbed.own_estimates().unwrap())
    );

    let mut later = Page::open(1);
    later.act(Action::OpenEstimates(SourceFile {
        name: "saved.json".to_owned(),
        text: estimated(1).to_json(),
    }));
    assert_eq!(
        (later.screen.step, later.screen.densities()),
        (Step::Estimate, undisturbed.screen.densities())
    );
}

#[test]
fn each_step_has_its_charts_and_a_cards_text_stays_text() {
    let (mut page, words) = (with_data(2), Words::english());
    let mut show = |actions: &[Action]| {
        actions.iter().for_each(|action| page.act(action.clone()));
        StepCharts::new(&page.screen, &words)
    };
    let history = show(&[Action::GoToStep(Step::History)]).unwrap();
    let traces = &history.timelines[0].1.traces;
    for at in 0..40 {
        let bars: f64 = traces[1..].iter().map(|it| it.values[at].unwrap()).sum();
        assert!((bars - traces[0].values[at].unwrap()).abs() < 1e-9);
    }
    assert!(
        history.svg(&Theme::print()).unwrap().contains("=&lt;b&gt;")
            && history.csv().contains(",\"'=<b>")
    );

    let forecast = show(&[
        Action::GoToStep(Step::Forecast),
        Action::SetForecastOrigin("2010Q4".parse().unwrap()),
    ])
    .unwrap();
    let filled = |at: usize| forecast.timelines[0].1.traces[at].values.iter().flatten().count();
    assert_eq!([0, 1, 2].map(filled), [24, 1 + 4, 1 + 12]);

    assert!(show(&[Action::GoToStep(Step::Evaluation)]).is_none());
    assert!(
        show(&[Action::EvaluateForecasts])
            .unwrap()
            .summary
            .unwrap()
            .to_string()
            .contains("of 8 cases")
    );
    assert!(
        show(&[Action::SetSampleEnd("2009Q1".parse().unwrap())]).is_none(),
        "the evaluation was of another sample"
    );
}

#[test]
fn a_worker_that_breaks_down_is_replaced_and_the_estimates_are_kept() {
    let mut page = with_data(1);
    page.act(Action::Estimate);
    page.screen.act(Action::Estimate);
    page.screen.act(Action::GoToStep(Step::History));
    for worker in [chain_worker(0), TABLE_WORKER] {
        let request = page.next_request().unwrap();
        assert_eq!(request.worker, worker);
        let broken = Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
        page.screen.receive(request.reply(ReplyBody::Finished(Err(broken))));
    }
    page.run_until(|_| false);
    assert!(
        page.workers.is_empty() && page.screen.notice.is_some() && page.own_estimates().is_some()
    );
    page.act(Action::SimulateTable);
    assert_eq!(page.screen.sample().unwrap().source, None);
}

#[test]
fn an_evaluation_reports_its_progress_and_a_cancelled_one_shows_nothing() {
    let mut page = with_data(1);
    page.act(Action::GoToStep(Step::Evaluation));
    page.screen.act(Action::EvaluateForecasts);
    page.run_until(|screen| screen.evaluation_progress().is_some_and(|it| it.done > 0));
    let progress = page.screen.evaluation_progress().unwrap();
    assert!(progress.done == 1 && progress.total > 1 && !page.screen.is_busy());
    page.act(Action::CancelEvaluation);
    assert!(page.screen.evaluation_progress().is_none() && page.workers.len() == 1);
    assert!(StepCharts::new(&page.screen, &Words::english()).is_none());
}
