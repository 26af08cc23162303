//! Guides with no slider, steps of text alone, links, and steps about a household.

use midlun_api::SourceFile;
use midlun_i18n::{Mark, Words, pieces};
use midlun_screens::guides::{Action, Guides};

use super::files::render_all;
use super::screen::Page;
use super::{service, shipped};
use crate::household::household;
use crate::what_if::baselines;

const STORED: &str = include_str!("../../formats/explainer-1-without-slider.toml");

fn file() -> SourceFile {
    SourceFile { name: "own.toml".to_owned(), text: STORED.to_owned() }
}

#[test]
fn a_step_of_text_alone_needs_no_answer_and_has_its_link() {
    let guides = Guides::new(&[Ok(file())], &service().1, &baselines(), "#/explainers?id=own");
    let open = guides.open_guide().unwrap();
    let text = open.text(&Words::english()).unwrap().remove(0);
    assert_eq!(pieces(&text)[1].mark, Some(Mark::Link("https://example.org/a?b=c#d")));
    assert!(!open.step().has_chart() && open.chart_export(&Words::english()).is_none());
}

#[test]
fn with_no_slider_nothing_changes_the_size() {
    let mut page = Page::among(vec![file()], "#/explainers?id=own&step=2&scale=0.5");
    page.act(Action::SetScale(1.5));
    let open = page.guides.open_guide().unwrap();
    assert!(!open.has_slider() && open.scale() == 1.0);
    assert_eq!(open.text(&Words::english()).unwrap(), ["By [1 times the usual size](strong)."]);
}

#[test]
fn a_households_step_is_saved_with_its_figures_and_as_no_advice() {
    let page = Page::among(vec![file()], "#/explainers?id=own&step=3");
    let export = page
        .guides
        .open_guide()
        .unwrap()
        .household_export(&household(), &Words::english())
        .unwrap();
    let csv = export.csv().replace('\u{a0}', " ");
    for expected in [
        "Debt: With the change (million kr.)",
        "Indexed to prices · Loan: 40,000,000 kr.",
        "not advice",
    ] {
        assert!(csv.contains(expected), "{expected}: {csv}");
    }
}

#[test]
fn a_link_that_is_not_https_or_a_step_that_mixes_kinds_is_refused_at_its_line() {
    let address = "https://example.org/a?b=c#d";
    let mistakes = [
        (
            address,
            "http://example.org",
            "12:33: a link must be a whole address that starts with https://",
        ),
        (address, "javascript:alert`1`", "12:33: a link must"),
        (address, "//example.org", "12:33: a link must"),
        (address, "www.example.org", "12:33: a link must"),
        (address, "https://bank.is@example.org", "12:33: a link must"),
        (
            "text.en = \"Its debt.\"",
            "text.en = \"Its debt.\"\ntext.is = \"[a](ftp://b)\"",
            "24:16: a link must",
        ),
        (
            "heading.en = \"Text alone\"",
            "heading.en = \"Text alone\"\nbars = true",
            "11:14: a step with no `chart`",
        ),
        (
            "\"indexed\"",
            "\"indexd\"",
            "21:13: there is no kind of loan called `indexd`; did you mean `indexed`",
        ),
        ("\"debt\"", "\"output\"", "20:9: there is no household's chart called `output`"),
        ("household =", "bars = true\nhousehold =", "20:9: a household's chart has one line"),
    ];
    assert!(render_all(&[STORED.to_owned()])[0].is_ok());
    let results = render_all(&mistakes.map(|(from, to, _)| STORED.replacen(from, to, 1)));
    for (result, (_, to, expected)) in results.into_iter().zip(mistakes) {
        let message = result.unwrap_err().to_string();
        assert!(message.starts_with(&format!("own.toml:{expected}")), "{to}: {message}");
    }
}

#[test]
fn the_steps_that_old_links_name_come_before_those_about_debt() {
    let page = Page::among(shipped(), "#/explainers?v=1&id=fall-in-the-krona&step=5");
    let open = page.guides.open_guide().unwrap();
    assert_eq!(open.step().heading.in_language(&Words::english()), "Households pay");
    let kinds = open.guide().steps.iter().filter_map(|step| Some(step.household?.kind?.name()));
    assert_eq!(Vec::from_iter(kinds), ["indexed", "foreign"]);
}
