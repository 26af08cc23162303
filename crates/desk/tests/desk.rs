//! The Data screen and its workers together, with this file carrying the messages between them as JSON.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use midlun_charts::Theme;
use midlun_desk::{Action, Analyst, Desk, Lane, Order, Reply, Step};
use midlun_scenario::estimation::{Decimal, Effort};
use midlun_scenario::{Catalogue, Source};
use midlun_words::Words;

const MODEL: &str = "var x w; varexo e u; parameters rho; rho = 0.6;
    model(linear); x = rho*x(-1) + w + e; w = 0.5*w(-1) + u; end; shocks; var e; stderr 0.01; var u; stderr 0.01; end;";
const CARD: &str = r#"file = "m.mod"
    [estimation]
    from = "2000Q1"
    to = "2009Q4"
    observables = [{ name = "x", label = "=<b>", series = "A", steps = ["log", "difference", "demean"] }]
    priors = [{ parameters = [{ name = "rho", shape = "beta", mean = 0.5, sd = 0.2 }] }]"#;

struct Page {
    desk: Desk,
    workers: BTreeMap<Lane, Analyst>,
    replies: VecDeque<(Lane, Reply)>,
}

impl Page {
    fn open(cores: u32) -> Self {
        let mut page =
            Self { desk: Desk::new(cores), workers: BTreeMap::new(), replies: VecDeque::new() };
        page.until(|_| false);
        page
    }

    fn worker(&mut self, lane: Lane) -> &mut Analyst {
        let source = |(name, text): (&str, &str)| Source {
            name: format!("m/{name}"),
            text: text.to_owned(),
        };
        let catalogue =
            || Catalogue::default().with([("card.toml", CARD), ("m.mod", MODEL)].map(source));
        self.workers.entry(lane).or_insert_with(|| Analyst::new(catalogue()))
    }

    /// Or until nothing is left to say.
    fn until(&mut self, is_enough: impl Fn(&Desk) -> bool) {
        loop {
            for order in self.desk.orders() {
                match order {
                    Order::Stop(lane) => {
                        self.workers.remove(&lane);
                        self.replies.retain(|(from, _)| *from != lane);
                    }
                    Order::Send(lane, request) => {
                        let (request, mut texts) =
                            (serde_json::to_string(&request).unwrap(), Vec::new());
                        let post = &mut |reply| texts.push(serde_json::to_string(&reply).unwrap());
                        self.worker(lane).answer(serde_json::from_str(&request).unwrap(), post);
                        self.replies.extend(
                            texts.iter().map(|text| (lane, serde_json::from_str(text).unwrap())),
                        );
                    }
                }
            }
            let Some((lane, reply)) = self.replies.pop_front_if(|_| !is_enough(&self.desk)) else {
                return;
            };
            self.desk.receive(lane, reply);
        }
    }

    fn act(&mut self, action: Action) {
        self.desk.act(action);
        self.until(|_| false);
    }

    fn read(&mut self, name: &str, text: &str) {
        self.worker(Lane::Reader).hold(text.into());
        self.act(Action::Read(name.to_owned()));
    }
}

/// From 1999 to 2011.
fn table(name: &str) -> String {
    let row = |at: usize| {
        format!("{}Q{};1,{:03}\n", 1999 + at / 4, at % 4 + 1, 100 + 5 * at + at * at % 23)
    };
    format!("quarter;{name}\n{}", String::from_iter((0..52).map(row)))
}

fn with_data(cores: u32) -> Page {
    let mut page = Page::open(cores);
    page.read("own.csv", &table("A").replace(',', ""));
    page.act(Action::Effort(Effort { draws: 1000, seed: 1 }));
    page
}

#[test]
fn an_ambiguity_and_a_missing_column_can_be_mended_and_a_bad_file_loses_nothing() {
    let mut page = Page::open(2);
    page.read("own.csv", &table("Prices"));
    assert!(
        page.desk.notice.as_ref().unwrap().mentions("data-which-mark")
            && page.desk.reading.is_none()
    );
    page.act(Action::Mark(Decimal::Comma));
    assert!(page.desk.notice.is_none() && page.desk.problem().unwrap().mentions("sample-lacks"));
    page.act(Action::Column("A".to_owned(), "Prices".to_owned()));
    assert_eq!(page.desk.span().unwrap().map(String::from), ["2000Q1", "2009Q4"]);
    assert_eq!(page.desk.whole().unwrap().to().to_string(), "2011Q4");

    page.read("letter.txt", "Dear Sir");
    assert!(
        page.desk
            .notice
            .as_ref()
            .unwrap()
            .to_string()
            .starts_with("letter.txt could not be opened")
    );
    page.act(Action::To("2008Q1".parse().unwrap()));
    assert_eq!(page.desk.sample().unwrap().values.len(), 33);
    page.act(Action::From("2007Q1".parse().unwrap()));
    assert!(page.desk.problem().unwrap().mentions("sample-short"));
}

#[test]
fn estimates_do_not_depend_on_the_cores_or_on_a_run_that_was_cancelled() {
    let estimated = |cores: u32| {
        let mut page = with_data(cores);
        page.desk.act(Action::Estimate);
        page.until(|desk| !desk.beliefs()[0].posterior.is_empty());
        assert!(page.desk.run.is_some() && page.workers.len() == 1 + cores.min(4) as usize);
        page.act(Action::Cancel(Step::Estimate));
        assert!(
            page.desk.own().is_none()
                && page.desk.beliefs()[0].posterior.is_empty()
                && page.workers.len() == 1
        );
        page.act(Action::Estimate);
        assert_eq!(page.workers.len(), 1);
        Rc::clone(page.desk.own().unwrap())
    };
    let mut undisturbed = with_data(2);
    undisturbed.act(Action::Estimate);
    assert!(
        [1, 2, 8].into_iter().all(|cores| estimated(cores) == *undisturbed.desk.own().unwrap())
    );

    let mut later = Page::open(1);
    later.act(Action::Reopen(Source {
        name: "saved.json".to_owned(),
        text: estimated(1).to_json(),
    }));
    assert_eq!(
        (later.desk.step, later.desk.beliefs()),
        (Step::Estimate, undisturbed.desk.beliefs())
    );
}

#[test]
fn each_step_has_its_charts_and_a_cards_text_stays_text() {
    let (mut page, words) = (with_data(2), Words::english());
    let mut show = |actions: &[Action]| {
        actions.iter().for_each(|action| page.act(action.clone()));
        page.desk.exhibit(&words)
    };
    let history = show(&[Action::Go(Step::History)]).unwrap();
    let traces = &history.timelines[0].1.traces;
    for at in 0..40 {
        let bars: f64 = traces[1..].iter().map(|it| it.values[at].unwrap()).sum();
        assert!((bars - traces[0].values[at].unwrap()).abs() < 1e-9);
    }
    assert!(
        history.svg(&Theme::print()).unwrap().contains("=&lt;b&gt;")
            && history.csv().contains(",\"'=<b>")
    );

    let forecast =
        show(&[Action::Go(Step::Forecast), Action::Origin("2010Q4".parse().unwrap())]).unwrap();
    let filled = |at: usize| forecast.timelines[0].1.traces[at].values.iter().flatten().count();
    assert_eq!([0, 1, 2].map(filled), [24, 1 + 4, 1 + 12]);

    assert!(show(&[Action::Go(Step::Errors)]).is_none());
    assert!(show(&[Action::Contest]).unwrap().summary.unwrap().to_string().contains("of 8 cases"));
    assert!(
        show(&[Action::To("2009Q1".parse().unwrap())]).is_none(),
        "the contest was of another sample"
    );
}

#[test]
fn a_worker_that_breaks_down_is_replaced_and_the_estimates_are_kept() {
    let mut page = with_data(1);
    page.act(Action::Estimate);
    page.desk.act(Action::Estimate);
    for lane in [Lane::Chains(0), Lane::Reader] {
        page.desk.receive(lane, Reply::Broken);
    }
    page.until(|_| false);
    assert!(page.workers.is_empty() && page.desk.notice.is_some() && page.desk.own().is_some());
    page.act(Action::Simulate);
    assert_eq!(page.desk.sample().unwrap().source, None);
}
