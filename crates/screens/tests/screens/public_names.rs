//! The public's screens and their downloads have one name for each thing, and none of the models' own.

use midlun_charts::Theme;
use midlun_i18n::{Words, plain};
use midlun_screens::shared::ChartExport;
use midlun_screens::{explain, guides};
use regex::Regex;

use crate::household::household;

/// All that a reader finds in the picture and in the table.
fn saved(export: &ChartExport) -> String {
    let svg = export.figure(&Theme::print()).svg().unwrap();
    format!("{} {}", Regex::new("<[^>]*>").unwrap().replace_all(&svg, " "), export.csv())
}

fn assert_public(text: &str) {
    // The models' titles, and the abbreviations in their sources, are names and not mnemonics.
    let titles =
        Regex::new(r"\b(QMM|DYNIMO|SOE|VAR|DSGE|MOSES|GDP|CC BY|BIS|OECD|Q\d)\b|\dQ\d").unwrap();
    let jargon = Regex::new(r"(?i:standard dev|policy rate|output gap|trend labour|interest rate abroad)|\b[A-Z]{2,}\d?\b|\w_\w").unwrap();
    let text = titles.replace_all(text, "");
    assert_eq!(jargon.find(&text).map(|it| it.as_str()), None, "{text}");
}

#[test]
fn explain_and_what_if_save_each_chart_under_the_name_that_it_has_on_screen() {
    let (mut page, words) = (crate::explain::page::Page::open(""), Words::english());
    for model in ["qmm", "dynimo", "soe", "moses"] {
        page.act([explain::Action::SelectModel(model.to_owned())]);
        for route in page.explain.question().diagram().routes.clone() {
            page.act([explain::Action::SelectShock(route.shock)]);
            let export = page.explain.chart_export(&words).unwrap();
            assert_public(&saved(&export));
            assert_eq!(export.label("policy_rate"), "Interest rate");
        }
    }
    assert_public(&saved(
        &crate::what_if::Page::open("#/what-if?from=2021Q2&rate=3&bars=1")
            .screen
            .chart_export(&words)
            .unwrap(),
    ));
}

#[test]
fn so_does_every_step_of_every_guide() {
    let (mut page, words, mut count) =
        (crate::guides::screen::Page::open("#/explainers"), Words::english(), 0);
    while let Some(action) =
        page.guides.action_for_key(midlun_screens::shared::PresenterKey::Forward)
    {
        page.act(action);
        page.act(guides::Action::Reveal);
        let open = page.guides.open_guide().unwrap();
        let export = open
            .chart_export(&words)
            .or_else(|| open.household_export(&household(), &words))
            .unwrap();
        let (label, size) = open.slider_texts(&words);
        let texts = [
            open.text(&words).unwrap(),
            open.answer(&words).unwrap(),
            vec![label, size, saved(&export)],
        ];
        assert_public(&plain(&texts.concat().join(" ")));
        count += 1;
    }
    assert!(count > 70, "{count}");
}
