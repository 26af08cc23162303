//! The Guides screen, with this file carrying the messages to and from the worker's service.

use std::collections::BTreeSet;

use midlun_api::SourceFile;
use midlun_i18n::Words;
use midlun_screens::guides::{Action, Guides};
use midlun_screens::shared::{Freshness, PresenterKey, model_colour};
use midlun_service::SolverService;
use regex::Regex;

use super::{service, shipped, source};
use crate::what_if::baselines;

const GUESS: &str = "#/explainers?v=1&id=raising-the-rate&step=2";

pub(crate) struct Page {
    pub(crate) guides: Guides,
    service: SolverService,
}

impl Page {
    pub(crate) fn open(fragment: &str) -> Self {
        Self::among(shipped(), fragment)
    }

    pub(super) fn among(files: Vec<SourceFile>, fragment: &str) -> Self {
        let (service, model_infos) = service();
        let files: Vec<_> = files.into_iter().map(Ok).collect();
        let mut page =
            Self { guides: Guides::new(&files, &model_infos, &baselines(), fragment), service };
        page.act(Action::Pause);
        page
    }

    pub(crate) fn act(&mut self, action: Action) {
        self.guides.act(action);
        while let Some(request) = self.guides.next_request() {
            self.guides.receive(self.service.answer(&request, &|_| {}));
        }
    }

    fn lines(&self) -> Vec<Vec<f64>> {
        let (open_guide, words) = (self.guides.open_guide().unwrap(), Words::english());
        let plot = open_guide.plot(&words).unwrap();
        plot.columns(&open_guide.step().variable, &words).iter().map(|it| it.1.to_vec()).collect()
    }
}

#[test]
fn a_version_1_link_opens_whole() {
    let fragment = include_str!("../../formats/explainer-link-1.txt").trim();
    let page = Page::open(fragment);
    let open_guide = page.guides.open_guide().unwrap();
    assert_eq!((&*open_guide.guide().id, open_guide.step_index()), ("raising-the-rate", 3));
    assert_eq!(open_guide.scenario().shocks[0].size, Some(0.5));
    assert_eq!(page.guides.fragment(), fragment);
}

#[test]
fn nothing_gives_the_answer_away_until_it_is_asked_for() {
    let (mut page, words) = (Page::open(GUESS), Words::english());
    let open_guide = page.guides.open_guide().unwrap();
    assert_eq!(page.lines(), [[0.0; 20]]);
    assert!(
        open_guide.answer(&words).unwrap().is_empty() && open_guide.chart_export(&words).is_none()
    );

    page.act(Action::DrawGuess { quarter: 2, value: 0.1, is_joined: false });
    page.act(Action::DrawGuess { quarter: 6, value: -0.3, is_joined: true });
    page.act(Action::SetGuessForYear { year: 4, value: 0.2 });
    page.act(Action::Reveal);
    page.act(Action::SetGuessForYear { year: 1, value: 0.4 });
    let [answer, guess] = &page.lines()[..] else { panic!("there are not two lines") };
    assert!((answer[4] + 0.25).abs() < 0.005);
    let tenths = guess.iter().map(|value| (value * 100.0).round() / 10.0);
    let expected =
        [0., 1., 0., -1., -2., -3., 0., 0., 0., 0., 0., 0., 0.5, 1., 1.5, 2., 1.5, 1., 0.5, 0.];
    assert_eq!(tenths.collect::<Vec<f64>>(), expected);
    let guess_summary = page
        .guides
        .open_guide()
        .unwrap()
        .guess_summary()
        .unwrap()
        .to_string()
        .replace('\u{a0}', " ");
    assert!(guess_summary.contains("after 18 months, to 0.30 points below"), "{guess_summary}");
}

#[test]
fn a_moving_slider_stretches_the_answer_and_a_still_one_solves_again() {
    let mut page = Page::open("#/explainers?v=1&id=fall-in-the-krona&step=3");
    let (before, axis) = (page.lines()[0][1], page.guides.open_guide().unwrap().axis());
    page.act(Action::SetScale(1.5));
    assert_eq!(page.guides.open_guide().unwrap().freshness(), Freshness::Pending);
    assert_eq!(page.lines()[0][1], 1.5 * before);
    page.act(Action::Pause);
    let (open_guide, nonlinearity) =
        (page.guides.open_guide().unwrap(), page.lines()[0][1] / (1.5 * before) - 1.0);
    assert!(open_guide.freshness() == Freshness::Exact && open_guide.axis() == axis);
    assert!((1e-6..0.05).contains(&nonlinearity.abs()), "{nonlinearity}");
}

#[test]
fn an_answer_for_a_guide_that_was_closed_is_not_shown_in_the_next() {
    let mut page = Page::open("#/explainers");
    page.guides.act(Action::Open("#/explainers?v=1&id=fall-in-the-krona".to_owned()));
    let stale = page.guides.next_request().unwrap();
    page.guides.act(Action::Open(GUESS.to_owned()));
    assert!(page.guides.next_request().is_none());
    page.guides.receive(page.service.answer(&stale, &|_| {}));
    page.act(Action::Reveal);

    let mut undisturbed = Page::open(GUESS);
    undisturbed.act(Action::Reveal);
    assert_eq!(page.lines(), undisturbed.lines());
}

#[test]
fn a_presenters_key_goes_through_every_step_and_answer_of_every_guide() {
    let (mut page, mut presses) = (Page::open("#/explainers"), 0);
    while let Some(action) = page.guides.action_for_key(PresenterKey::Forward) {
        page.act(action);
        presses += 1;
    }
    assert_eq!(presses, page.guides.guides().iter().map(|it| it.steps.len() + 1).sum::<usize>());
}

#[test]
fn the_back_key_retraces_every_step_of_every_guide() {
    let (mut page, mut presses) = (Page::open("#/explainers"), 0);
    while let Some(action) = page.guides.action_for_key(PresenterKey::Back) {
        page.guides.act(action);
        presses += 1;
        assert!(presses < 200, "the key leads round in a circle");
    }
    assert_eq!(presses, page.guides.guides().iter().map(|it| it.steps.len()).sum::<usize>());
    assert_eq!(page.guides.fragment(), Guides::fragment_of(&page.guides.guides()[0]));
}

#[test]
fn starting_again_hides_the_answer_and_forgets_the_guess() {
    let mut page = Page::open(GUESS);
    page.act(Action::SetGuessForYear { year: 1, value: 0.2 });
    page.act(Action::Reveal);
    page.act(Action::Restart);
    assert_eq!(page.guides.open_guide().unwrap().step_index(), 0);
    page.act(Action::GoToStep(1));
    assert_eq!(page.lines(), [[0.0; 20]]);
}

#[test]
fn a_size_with_no_solution_shows_the_last_that_had_one() {
    let file = source("explainers/fall-in-the-krona.toml");
    let file = SourceFile { text: file.text.replace("size=-5", "size=-60"), ..file };
    let (service, model_infos) = service();
    let link = "#/explainers?v=1&id=fall-in-the-krona&scale=0.25";
    let mut page =
        Page { guides: Guides::new(&[Ok(file)], &model_infos, &baselines(), link), service };
    page.act(Action::Pause);
    let solved = page.lines();
    page.act(Action::SetScale(1.5));
    page.act(Action::Pause);
    assert_eq!(page.guides.open_guide().unwrap().freshness(), Freshness::OutOfDate);
    assert_eq!(page.lines(), solved);
}

#[test]
fn a_line_has_its_models_colour_or_else_one_that_no_model_has() {
    let colours = |step: usize| {
        let page = Page::open(&format!("#/explainers?v=1&id=why-models-disagree&step={step}"));
        let plot = page.guides.open_guide().unwrap().plot(&Words::english()).unwrap();
        Vec::from_iter(plot.lines.iter().map(|line| line.colour))
    };
    let ([qmm, _, soe], [usual, nimble, other]) =
        (colours(1).try_into().unwrap(), colours(4).try_into().unwrap());
    assert_eq!([usual, other], [soe, qmm]);
    let models: BTreeSet<usize> = service().1.iter().map(|it| model_colour(it)).collect();
    assert!(!models.contains(&nimble));
}

#[test]
fn the_vars_line_has_the_same_name_beside_a_guess_as_beside_the_models() {
    let mut page = Page::open("#/explainers?v=1&id=what-the-data-say&step=2");
    let names = |page: &Page| {
        let plot = page.guides.open_guide().unwrap().plot(&Words::english()).unwrap();
        Vec::from_iter(plot.lines.into_iter().map(|line| line.name))
    };
    page.act(Action::SetGuessForYear { year: 1, value: 0.2 });
    page.act(Action::Reveal);
    let guessed = names(&page).remove(0);
    page.act(Action::GoToStep(2));
    assert_eq!(names(&page).pop(), Some(guessed));
}

/// `adds` and `takes` check their own signs, so a key for the same quarter agrees with the text.
#[test]
fn the_key_under_the_bars_is_for_the_quarter_that_the_text_tells_of() {
    let part_value = Regex::new(r"\{(?:adds|takes) \S+ \S+ \S+ (\w+)\}").unwrap();
    let mut count = 0;
    for file in shipped() {
        let guide: toml::Table = toml::from_str(&file.text).unwrap();
        for step in guide["steps"].as_array().unwrap() {
            for found in part_value.captures_iter(step["text"]["en"].as_str().unwrap()) {
                assert_eq!(step.get("moment").and_then(|it| it.as_str()), Some(&found[1]));
                count += 1;
            }
        }
    }
    assert!(count >= 11, "{count}");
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
        assert!(
            guides.open_guide().is_none() && guides.notice().unwrap().to_string().contains(words)
        );
    }
    let broken = SourceFile { name: "broken.toml".to_owned(), text: "\nversion = one".to_owned() };
    let guides = Guides::new(
        &[Ok(broken), Ok(shipped().remove(0))],
        &service().1,
        &baselines(),
        "#/explainers",
    );
    assert_eq!(guides.guides().len(), 1);
    assert!(guides.file_errors()[0].to_string().starts_with("broken.toml:2:"));
}
