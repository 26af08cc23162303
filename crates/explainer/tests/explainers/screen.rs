//! The Guides screen, with this file carrying the messages to and from the worker's service.

use midlun_explainer::{Action, Guides};
use midlun_lab::{Freshness, Nudge, Service};
use midlun_scenario::Source;
use midlun_words::Words;

use crate::{service, shipped};

const GUESS: &str = "#/explainers?v=1&id=raising-the-rate&step=2";

struct Page {
    guides: Guides,
    service: Service,
}

impl Page {
    fn open(fragment: &str) -> Self {
        let (service, menus) = service();
        let files: Vec<_> = shipped().into_iter().map(Ok).collect();
        let mut page = Self { guides: Guides::new(&files, &menus, fragment), service };
        page.act(Action::Rest);
        page
    }

    fn act(&mut self, action: Action) {
        self.guides.act(action);
        while let Some(request) = self.guides.next_request() {
            self.guides.receive(self.service.answer(&request, &|_| {}));
        }
    }

    fn lines(&self) -> Vec<Vec<f64>> {
        let (tour, words) = (self.guides.tour().unwrap(), Words::english());
        let plot = tour.plot(&words).unwrap();
        plot.columns(&tour.step().variable, &words).iter().map(|it| it.1.to_vec()).collect()
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let fragment = include_str!("../formats/link-1.txt").trim();
    let page = Page::open(fragment);
    let tour = page.guides.tour().unwrap();
    assert_eq!((&*tour.explainer().id, tour.at()), ("raising-the-rate", 3));
    assert_eq!(tour.scenario().shocks[0].size, Some(0.5));
    assert_eq!(page.guides.fragment(), fragment);
}

#[test]
fn nothing_gives_the_answer_away_until_it_is_asked_for() {
    let (mut page, words) = (Page::open(GUESS), Words::english());
    let tour = page.guides.tour().unwrap();
    assert_eq!(page.lines(), [[0.0; 20]]);
    assert!(tour.answer(&words).unwrap().is_empty() && tour.exhibit(&words).is_none());

    page.act(Action::Draw { quarter: 2, value: 0.1, is_joined: false });
    page.act(Action::Draw { quarter: 6, value: -0.3, is_joined: true });
    page.act(Action::Set { year: 4, value: 0.2 });
    page.act(Action::Reveal);
    page.act(Action::Set { year: 1, value: 0.4 });
    let [answer, guess] = &page.lines()[..] else { panic!("there are not two lines") };
    assert!((answer[4] + 0.25).abs() < 0.005);
    let tenths = guess.iter().map(|value| (value * 100.0).round() / 10.0);
    let expected =
        [0., 1., 0., -1., -2., -3., 0., 0., 0., 0., 0., 0., 0.5, 1., 1.5, 2., 1.5, 1., 0.5, 0.];
    assert_eq!(tenths.collect::<Vec<f64>>(), expected);
    let verdict = page.guides.tour().unwrap().verdict().unwrap().to_string().replace('\u{a0}', " ");
    assert!(verdict.contains("after 18 months, to 0.30 points below"), "{verdict}");
}

#[test]
fn a_moving_slider_stretches_the_answer_and_a_still_one_solves_again() {
    let mut page = Page::open("#/explainers?v=1&id=fall-in-the-krona&step=3");
    let (before, axis) = (page.lines()[0][1], page.guides.tour().unwrap().axis());
    page.act(Action::Rescale(1.5));
    assert_eq!(page.guides.tour().unwrap().freshness(), Freshness::Pending);
    assert_eq!(page.lines()[0][1], 1.5 * before);
    page.act(Action::Rest);
    let (tour, bend) = (page.guides.tour().unwrap(), page.lines()[0][1] / (1.5 * before) - 1.0);
    assert!(tour.freshness() == Freshness::Exact && tour.axis() == axis);
    assert!((1e-6..0.05).contains(&bend.abs()), "{bend}");
}

#[test]
fn a_presenters_key_goes_through_every_step_and_answer_of_every_guide() {
    let (mut page, mut presses) = (Page::open("#/explainers"), 0);
    while let Some(action) = page.guides.nudged(Nudge::Forward) {
        page.act(action);
        presses += 1;
    }
    assert_eq!(
        presses,
        page.guides.explainers().iter().map(|it| it.steps.len() + 1).sum::<usize>()
    );
}

#[test]
fn a_damaged_link_or_file_says_why_and_leaves_the_list() {
    for (query, words) in [
        ("novelty=1&v=2", "from a newer version"),
        ("v=1&id=raising-the-rat", "did you mean `raising-the-rate`"),
        ("v=1&id=raising-the-rate&step=70", "from 1 to 6"),
        ("v=1&id=raising-the-rate&scale=NaN", "not a number"),
    ] {
        let guides = Page::open(&format!("#/explainers?{query}")).guides;
        assert!(guides.tour().is_none() && guides.notice().unwrap().to_string().contains(words));
    }
    let broken = Source { name: "broken.toml".to_owned(), text: "\nversion = one".to_owned() };
    let guides = Guides::new(&[Ok(broken), Ok(shipped().remove(0))], &service().1, "#/explainers");
    assert_eq!(guides.explainers().len(), 1);
    assert!(guides.faults()[0].to_string().starts_with("broken.toml:2:"));
}
