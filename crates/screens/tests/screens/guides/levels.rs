//! Guides with what-ifs: their dated blanks, and their charts in levels.

use midlun_api::SourceFile;
use midlun_api::what_if::WhatIf;
use midlun_engine::{Engine, catalogue};
use midlun_i18n::Words;
use midlun_screens::guides::{Action, SCALE_RANGE};

use super::files::render_all;
use super::screen::Page;
use crate::what_if::baselines;

const GUIDE: &str = r#"version = 1
title.en = "Title"
summary.en = "Summary"
horizon = 12

[scenarios.more]
link = "https://example.org/#/what-if?v=1&from=2021Q4&rate=4,5,6,7"
label.en = "More"

[scenarios.rise]
link = "model=qmm&shock=monetary"
label.en = "Rise"

[[steps]]
chart = "inflation"
heading.en = "Heading"
text.en = """{level more inflation 2022Q4}; {actual more output 2022Q4}; {peak more inflation}; {actual-peak more inflation};
{actual-peak-time more inflation}; {level more policy_rate 2022Q1}; {size more}; {length more}; {jobs-lost more}."""
"#;

#[test]
fn each_dated_blank_is_the_engines_number() {
    let (record, what_if) = (
        baselines().record,
        WhatIf { from: "2021Q4".parse().unwrap(), rates: vec![4.0, 5.0, 6.0, 7.0] },
    );
    let mut options = midlun_api::Scenario::new("qmm", Vec::new()).with_horizon(12);
    options.attention = 0.0;
    let solved =
        Engine::new(catalogue::load("qmm").unwrap()).what_if(&what_if, &record, options).unwrap();
    let inflation = Vec::from_iter(
        solved.levels.iter().find(|it| it.name == "inflation").unwrap().values.iter().flatten(),
    );
    let (quarter, points) = solved.outcome.find("unemployment").unwrap().largest();
    let people =
        points / 100.0 * record.level("labour_force", what_if.from + (quarter as i32 - 1)).unwrap();
    let expected = format!(
        "{:.1}%; 129.5; {:.1}%; 10.0%; 2023 Q1; 5.00%; 2.55 points; 1 year; {}.",
        inflation[4],
        inflation.iter().fold(0.0, |peak, it| it.max(peak)),
        10.0 * (people / 10.0).round()
    );
    let rendered = render_all(&[GUIDE.to_owned()]).remove(0).unwrap().replace('\u{a0}', " ");
    assert!(rendered.contains(&expected), "{expected}\n{rendered}");
}

#[test]
fn a_mistake_about_a_what_if_names_its_line() {
    let cases = [
        ("from=2021Q4", "from=2025Q3", ":7:8: the path runs to 2026Q2"),
        ("inflation 2022Q4", "inflation 2025Q1", "write a quarter from 2021Q4 to 2024Q3"),
        ("{peak more", "{peak rise", "this blank needs a what-if"),
        ("jobs-lost more", "estimated-to more", "needs a VAR"),
        ("chart = \"inflation\"", "chart = \"wages\"", "the baseline has no `wages`"),
        (
            "heading.en",
            "lines = [\"more\", \"rise\"]\nheading.en",
            "what-ifs with one baseline and one start",
        ),
        ("heading.en", "answer.en = \"A\"\nheading.en", "no answer to guess"),
    ];
    let errors = render_all(&cases.map(|(from, to, _)| GUIDE.replacen(from, to, 1)));
    for (error, (.., cause)) in errors.into_iter().zip(cases) {
        let error = error.unwrap_err().to_string();
        assert!(error.starts_with("own.toml:") && error.contains(cause), "{error}");
    }
}

#[test]
fn the_slider_scales_the_gap() {
    let (mut page, words) =
        (Page::open("#/explainers?v=1&id=raising-sooner&step=2"), Words::english());
    let chart =
        |page: &Page| page.guides.open_guide().unwrap().dated_chart(&words).unwrap().timeline;
    let whole = chart(&page);
    page.act(Action::SetScale(0.5));
    page.act(Action::Pause);
    let (half, open_guide) = (chart(&page), page.guides.open_guide().unwrap());
    // This is 2022Q1, in which the rate was 2.45.
    assert_eq!([&whole, &half].map(|it| it.traces[0].values[7]), [Some(5.07), Some(3.76)]);
    assert_eq!(half.callouts, [7, 7]);
    assert!(
        open_guide
            .lab_fragment()
            .starts_with("#/what-if?v=1&from=2021Q2&rate=1.305,1.775,2.635,3.76,")
    );
    assert!(open_guide.chart_export(&words).unwrap().csv().contains("2022Q1,3.76,2.45,"));

    page.act(Action::GoToStep(0));
    let names = Vec::from_iter(chart(&page).traces.iter().map(|it| it.name.clone()));
    assert!(
        names == ["What happened", "Target"] && !page.guides.open_guide().unwrap().has_slider()
    );
}

#[test]
fn the_axis_has_room_for_the_largest_scale_and_holds_still() {
    let text = GUIDE.replace("4,5,6,7", "8,9,10,11").replace("\"inflation\"", "\"policy_rate\"");
    let file = SourceFile { name: "own.toml".to_owned(), text };
    let mut page = Page::among(vec![file], "#/explainers?v=1&id=own");
    let [least, most] = SCALE_RANGE.map(|scale| {
        page.act(Action::SetScale(scale));
        page.act(Action::Pause);
        page.guides.open_guide().unwrap().dated_chart(&Words::english()).unwrap().timeline
    });
    assert!(most.extent()[1] > least.extent()[1] + 4.0);
    assert_eq!(least.axis(), most.axis());
}

#[test]
fn what_drove_inflation_runs_to_the_latest_quarter_and_says_where_its_estimates_end() {
    let (page, words) = (Page::open("#/explainers?v=1&id=what-drove-inflation"), Words::english());
    let open_guide = page.guides.open_guide().unwrap();
    assert!(
        open_guide.text(&words).unwrap()[1].contains("estimated on the data up to [2019\u{a0}Q4]")
    );
    let record = baselines().record;
    let latest =
        (0..).map(|back| record.last() + -back).find(|it| record.level("output", *it).is_some());
    let csv = open_guide.chart_export(&words).unwrap().csv();
    assert!(csv.lines().last().unwrap().starts_with(&latest.unwrap().to_string()));
}
