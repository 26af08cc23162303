//! The questions, the dragged path, and things done in the wrong order.

use midlun_api::protocol::{SolverOutput, SolverQuery};
use midlun_api::series::DecimalMark;
use midlun_api::what_if::Baselines;
use midlun_api::{DiagnosticKind, Warning};
use midlun_charts::Mark;
use midlun_i18n::Words;
use midlun_screens::shared::{Freshness, PresenterKey, Verdict};
use midlun_screens::what_if::Action;

use super::{FORECAST, LIST, Page, baselines, read};

fn largest_gap(one: &[f64], other: &[f64]) -> f64 {
    assert_eq!(one.len(), other.len());
    one.iter().zip(other).fold(0.0, |gap, (a, b)| (a - b).abs().max(gap))
}

#[test]
fn it_opens_on_a_question_and_its_answer_with_a_band_of_three_models() {
    let (page, words) = (Page::open("#/what-if"), Words::english());
    assert_eq!(
        page.screen.headline(&words),
        "What if the bank had raised rates six months earlier in 2021?"
    );
    assert!(
        page.answer().starts_with("Inflation would have peaked at 8.6%, not 10.0%. Three models")
    );
    let shown = page.screen.shown().unwrap();
    assert_eq!(
        Vec::from_iter(shown.answer.outcomes().map(|it| &*it.scenario.model)),
        ["qmm", "dynimo", "bsvar"]
    );
    assert_eq!(
        Vec::from_iter(shown.findings().iter().map(|it| it.verdict)),
        [Some(Verdict::Gain), Some(Verdict::Price)]
    );
    assert_eq!((page.screen.freshness(), shown.warnings()), (Freshness::Exact, &[][..]));

    let charts = page.screen.charts(&words);
    let names =
        ["inflation", "policy_rate", "output", "unemployment", "exchange_rate", "house_prices"];
    assert_eq!(Vec::from_iter(charts.iter().map(|it| &*it.name)), names);
    let [.., target, band] = &charts[0].timeline.traces[..] else { panic!() };
    let Mark::Band(high) = &band.mark else { panic!() };
    // This is 2023Q1, in which inflation was 9.98.
    let each =
        Vec::from_iter(shown.answer.in_models("inflation").map(|(_, it)| 9.98 + it.values[7]));
    let ends = [f64::min, f64::max].map(|pick| each.iter().copied().reduce(pick).unwrap());
    assert!(largest_gap(&[band.values[11].unwrap(), high[11].unwrap()], &ends) < 1e-8);
    assert_eq!(target.values[11], Some(2.5));
}

#[test]
fn each_listed_path_is_what_its_question_says() {
    let (page, record) = (Page::open("#/what-if"), baselines().record);
    let [earlier, never, more, uncut] = page.screen.questions() else { panic!() };
    let recorded = |quarter| record.level("policy_rate", quarter).unwrap();
    assert!(
        earlier.link.what_if.dated_rates().all(|(quarter, rate)| rate == recorded(quarter + 2))
    );
    assert!(
        never.link.what_if.rates.iter().all(|rate| *rate == recorded(never.link.what_if.from + -1))
    );
    assert!(more.link.what_if.gaps(&record).iter().all(|gap| (0.8..=2.1).contains(gap)));
    assert!(
        uncut
            .link
            .what_if
            .dated_rates()
            .all(|(quarter, rate)| rate == 3.0 && recorded(quarter) < 3.0)
    );
}

#[test]
fn a_drag_needs_no_worker_holds_the_axes_and_ends_near_the_exact_answer() {
    let (mut page, words) = (Page::open("#/what-if"), Words::english());
    let axes = |page: &Page| {
        Vec::from_iter(page.screen.charts(&words).iter().map(|it| it.timeline.axis()))
    };
    let in_models = |page: &Page| {
        let series = page.screen.shown().unwrap().answer.in_models("inflation");
        Vec::from_iter(series.map(|(_, it)| it.values.clone()))
    };
    let held = axes(&page);
    page.screen.act(Action::Draw([(1, 4.1), (5, 11.9)]));
    assert_eq!(page.screen.link().what_if.rates[..7], [1.73, 4.0, 6.0, 8.0, 10.0, 12.0, 8.07]);
    assert!(page.screen.next_request().is_none() && page.screen.chart_export(&words).is_none());
    assert_eq!((page.screen.freshness(), axes(&page)), (Freshness::Pending, held.clone()));
    assert_eq!(page.screen.shown().unwrap().warnings(), [Warning::LargeWhatIf]);

    let draft = in_models(&page);
    page.act(Action::Pause);
    assert_eq!((page.screen.freshness(), axes(&page)), (Freshness::Exact, held.clone()));
    // Only QMM is nonlinear. Its draft sets out from the last exact answer, and so beats the linear one.
    let (exact, query) =
        (in_models(&page), SolverQuery { draft: true, ..page.screen.query().unwrap() });
    let Ok(SolverOutput::Answer(linear)) = page.service.output(&query) else { panic!() };
    let linear_error = largest_gap(&linear.series("inflation").unwrap().values, &exact[0]);
    for ((draft, exact), limit) in draft.iter().zip(&exact).zip([linear_error, 1e-8, 1e-8]) {
        assert!(largest_gap(draft, exact) < 0.99 * limit);
    }
    page.act(Action::Release);
    assert_ne!(axes(&page), held);
}

#[test]
fn the_bars_are_the_engines_split() {
    let mut page = Page::open("#/what-if?v=1&from=2020Q1&rate=3,5,1,2,4");
    assert!(page.screen.channel_charts(&Words::english()).is_empty());
    page.screen.act(Action::ShowChannels(true));
    assert_eq!(page.screen.channel_charts(&Words::english()).len(), 2);
    let query = SolverQuery {
        split: vec!["inflation".to_owned(), "output".to_owned()],
        ..page.screen.query().unwrap()
    };
    let Ok(SolverOutput::Answer(expected)) = page.service.output(&query) else { panic!() };
    for (own, split) in page.screen.shown().unwrap().answer.splits.iter().zip(&expected.splits) {
        assert!(largest_gap(&own.total.values, &split.total.values) < 1e-12);
        for (own, part) in own.parts.iter().zip(&split.parts) {
            assert!(largest_gap(&own.values, &part.values) < 1e-3, "{}", part.name);
        }
    }
    page.act(Action::SelectModel("bsvar".to_owned()));
    assert!(
        !page.screen.has_channels() && page.screen.channel_charts(&Words::english()).is_empty()
    );
}

#[test]
fn an_impossible_level_is_never_drawn_and_the_path_can_be_drawn_back() {
    let (mut page, words) =
        (Page::open("#/what-if?v=1&from=2005Q1&rate=8,8,8,8,8,8,8,8,8,8,8,8"), Words::english());
    page.screen.act(Action::Draw([(0, -10.0), (11, -10.0)]));
    for action in [Action::Pause, Action::Release] {
        assert_eq!(page.screen.freshness(), Freshness::OutOfDate);
        assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::ShockTooLarge);
        assert!(
            page.levels("unemployment").iter().all(|it| *it > 0.0)
                && page.screen.chart_export(&words).is_none()
        );
        assert_eq!(page.screen.charts(&words)[1].timeline.traces[0].values[4], Some(-10.0));
        page.act(action);
    }
    page.act(Action::Reset);
    assert_eq!(
        page.answer(),
        "These are the rates that the bank did set, so this is what happened."
    );
}

#[test]
fn a_late_reply_never_passes_for_the_answer_to_a_newer_question() {
    let mut page = Page::open("#/what-if");
    page.screen.act(Action::Ask(1));
    let request = page.screen.next_request().unwrap();
    page.screen.act(Action::SelectModel("dynimo".to_owned()));
    assert_eq!(page.screen.freshness(), Freshness::Stale);
    page.screen.act(Action::Ask(2));
    page.screen.receive(page.service.answer(&request, &|_| {}));
    assert_eq!(page.screen.freshness(), Freshness::Stale);
    page.settle();
    assert_eq!(
        page.levels("inflation"),
        Page::open(&page.screen.link().fragment()).levels("inflation")
    );
    assert_eq!((page.screen.asked(), &*page.screen.shown().unwrap().model.id), (Some(2), "dynimo"));
}

#[test]
fn new_dates_keep_the_rates_that_they_still_cover_and_a_typing_mistake_keeps_all() {
    let mut page = Page::open("#/what-if?v=1&from=2022Q1&rate=5,6");
    page.act(Action::SetStart("2021Q4".parse().unwrap()));
    page.act(Action::SetEnd("2022Q3".parse().unwrap()));
    for typed in ["5 six", "5 600", &"5 ".repeat(30)] {
        page.act(Action::TypeRates(typed.to_owned(), DecimalMark::Point));
        assert!(page.screen.notice().is_some());
    }
    assert_eq!(page.screen.link().what_if.rates, [1.73, 5.0, 6.0, 5.07]);
    page.act(Action::TypeRates("7,25; 7".to_owned(), DecimalMark::Comma));
    page.act(page.screen.action_for_key(PresenterKey::More));
    assert_eq!((&page.levels("policy_rate")[..2], page.screen.notice()), (&[7.5, 7.25][..], None));
    page.act(Action::SetStart("2025Q4".parse().unwrap()));
    assert_eq!(page.screen.link().what_if.rates, [7.39]);
}

#[test]
fn a_publishers_baseline_opens_on_no_change_against_todays_decision() {
    let site = Some(read(FORECAST, "forecast.csv").unwrap().baseline.into());
    let (page, words) =
        (Page::on_site(&Baselines { site, ..baselines() }, LIST, "#/what-if"), Words::english());
    assert_eq!(page.screen.headline(&words), "What if the bank left its rate at 1.75% for a year?");
    assert!(
        page.answer().starts_with("Inflation would be 2.4% in 2028 Q3, not 2.1%."),
        "{}",
        page.answer()
    );
    let charts = page.screen.charts(&words);
    let names = Vec::from_iter(charts[1].timeline.traces.iter().map(|it| &*it.name));
    assert_eq!(
        (&names[..2], charts[1].timeline.forecast_from),
        (&["No change", "Today’s decision"][..], Some(4))
    );
    assert_eq!((&*charts[4].label, page.screen.questions().len()), ("The currency", 7));
}

#[test]
fn a_file_that_cannot_be_read_loses_nothing_and_one_with_only_a_rate_has_an_answer() {
    let mut page = Page::open("#/what-if?v=1&from=2022Q1&rate=5,6");
    let before = page.answer();
    page.act(Action::OpenFile(read("quarter,rate\n2027Q1,5\n2027Q2,5\n", "own.csv")));
    assert!(
        page.screen.notice().unwrap().to_string().contains("`policy_rate`")
            && page.answer() == before
    );
    page.act(Action::OpenFile(read("quarter,policy_rate\n2027Q1,5\n2027Q2,5\n", "own.csv")));
    assert_eq!(page.answer(), "The interest rate would be 6.00% in 2027 Q1, not 5.00%.");
}
