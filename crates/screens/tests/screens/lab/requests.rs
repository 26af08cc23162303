//! The Lab's requests and replies, as shocks, charts and links change.

use super::page::Page;
use midlun_api::protocol::{Progress, ReplyBody, WorkerId};
use midlun_api::{Shock, Timing};
use midlun_screens::lab::{Action, Edit};
use midlun_screens::shared::Freshness;

fn size(size: f64) -> Edit {
    Edit::Shock(0, Shock { size: Some(size), ..Shock::named("monetary") })
}

#[test]
fn a_moving_slider_gets_drafts_and_a_resting_one_the_exact_answer() {
    let mut page = Page::open("");
    let before = page.lab.results().last_exact().cloned();
    page.act(Action::Slide(size(2.0)));
    assert_eq!((page.rate(), page.lab.results().freshness()), (2.0, Freshness::Pending));
    assert_eq!(page.lab.results().last_exact(), before.as_ref(), "the tables never hold a draft");

    let draft = page.lab.results().shown().cloned();
    page.act(Action::Pause);
    assert_eq!((page.rate(), page.lab.results().freshness()), (2.0, Freshness::Exact));
    assert_ne!(page.lab.results().shown(), draft.as_ref());
    page.lab.act(Action::Release);
    assert_eq!(page.lab.next_request(), None, "it is not solved twice");
}

#[test]
fn the_newest_request_wins_and_nothing_queues() {
    let mut page = Page::open("");
    page.lab.act(Action::Slide(size(1.1)));
    let first = page.lab.next_request().unwrap();
    for moved in [1.2, 1.3, 1.4] {
        page.lab.act(Action::Slide(size(moved)));
        assert_eq!(page.lab.next_request(), None);
    }
    page.lab.receive(page.service.answer(&first, &|_| {}));
    assert_eq!(page.rate(), 1.4);
    page.lab.act(Action::Pause);
    assert_eq!(page.lab.next_request().unwrap().query.scenario.shocks[0].size, Some(1.4));
}

#[test]
fn a_size_slider_does_not_wait_for_the_worker_and_a_late_reply_does_not_pull_it_back() {
    let mut page = Page::open("");
    page.act(Action::Slide(size(1.1)));
    page.lab.act(Action::Pause);
    let exact = page.lab.next_request().unwrap();
    page.lab.act(Action::Slide(size(1.7)));
    assert_eq!((page.rate(), page.lab.results().freshness()), (1.7, Freshness::Pending));
    page.lab.act(Action::Release);
    page.lab.receive(page.service.answer(&exact, &|_| {}));
    assert_eq!((page.rate(), page.lab.results().freshness()), (1.7, Freshness::Pending));
    page.settle();
    assert_eq!((page.rate(), page.lab.results().freshness()), (1.7, Freshness::Exact));
}

#[test]
fn a_length_slider_finds_its_next_step_solved_unless_that_would_be_slow() {
    for (timing, is_ready) in [(Timing::Known, true), (Timing::Surprise, false)] {
        let held = |quarters| {
            let shock = Shock { quarters: Some(quarters), timing, ..Shock::named("monetary") };
            Action::Slide(Edit::Shock(0, shock))
        };
        for (from, to, next) in [(1, 2, 3), (5, 4, 3)] {
            let mut page =
                Page::open(&format!("#/lab?v=1&model=qmm&shock=monetary&quarters={from}"));
            page.act(held(to));
            page.lab.act(held(next));
            let shown = &page.lab.results().shown().unwrap().outcome.scenario;
            assert_eq!(shown.shocks[0].quarters, Some(if is_ready { next } else { to }));
        }
    }
}

#[test]
fn a_start_slider_finds_its_next_step_solved() {
    let from = |start| Action::Slide(Edit::Shock(0, Shock { start, ..Shock::named("monetary") }));
    let mut page = Page::open("#/lab?v=1&model=qmm&shock=monetary");
    page.act(from(2));
    page.lab.act(from(3));
    assert_eq!(page.lab.results().shown().unwrap().outcome.scenario.shocks[0].start, 3);
}

#[test]
fn axes_hold_still_until_the_slider_is_let_go() {
    let mut page = Page::open("");
    let axis = page.lab.results().axis("output");
    page.act(Action::Slide(size(0.05)));
    page.act(Action::Pause);
    assert_eq!(page.lab.results().axis("output"), axis);
    page.act(Action::Release);
    assert!(page.lab.results().axis("output").high() < axis.high() / 10.0);
}

#[test]
fn a_shock_too_large_leaves_the_last_exact_charts_marked_out_of_date() {
    let mut page = Page::open("");
    page.act(Action::Slide(size(2.0)));
    page.act(Action::Edit(size(-1e6)));
    assert_eq!((page.rate(), page.lab.results().freshness()), (1.0, Freshness::OutOfDate));
    assert!(page.lab.problem().unwrap().to_string().contains("too large"));
    page.act(Action::Edit(size(0.5)));
    assert_eq!((page.rate(), page.lab.problem()), (0.5, None));
}

#[test]
fn a_slow_request_is_cancelled_only_when_it_is_not_wanted() {
    let mut page = Page::open("");
    page.lab.act(Action::Edit(size(2.0)));
    let (slow, progress) = (page.lab.next_request().unwrap(), Progress { done: 1, total: 4 });
    page.lab.receive(slow.reply(ReplyBody::Progress(progress)));
    assert_eq!(page.lab.results().waiting(), None);
    page.lab.worker_client().mark_overdue();
    assert_eq!(page.lab.results().waiting(), Some(Some(progress)));
    assert_eq!((page.lab.next_request(), page.lab.worker_client().next_cancelled()), (None, None));
    page.lab.act(Action::Edit(size(3.0)));
    page.settle();
    assert_eq!(page.lab.worker_client().next_cancelled(), Some(WorkerId::MAIN));
    assert_eq!(page.rate(), 3.0);
}

#[test]
fn a_stopped_calculation_waits_to_be_started_again() {
    let mut page = Page::open("");
    page.lab.act(Action::Edit(size(2.0)));
    page.lab.next_request().unwrap();
    page.act(Action::Stop);
    assert_eq!((page.rate(), page.lab.results().was_stopped()), (1.0, true));
    page.act(Action::Retry);
    assert_eq!((page.rate(), page.lab.results().was_stopped()), (2.0, false));
}

#[test]
fn a_pinned_scenario_stays_through_changes_of_size_model_and_horizon() {
    let mut page = Page::open("");
    let output = page.lab.results().shown().unwrap().series("output").unwrap().values.clone();
    for edit in [Edit::Pin, size(2.0), Edit::Model("qmm-backward".to_owned()), Edit::Horizon(12)] {
        page.act(Action::Edit(edit));
    }
    assert_eq!(
        page.lab.results().shown().unwrap().pinned_series("output").unwrap().values,
        output[..12]
    );
    assert_eq!(page.rate(), 2.0);
    assert_eq!(
        Page::open(&page.lab.link().fragment()).lab.results().shown(),
        page.lab.results().shown()
    );
}

#[test]
fn an_edit_past_a_limit_is_refused_and_loses_nothing() {
    let mut page = Page::open("#/lab?v=1&model=qmm&shock=monetary&size=2");
    let link = page.lab.link().clone();
    let late = Shock { start: 400, quarters: Some(2), ..Shock::named("monetary") };
    page.act(Action::Edit(Edit::Shock(0, late)));
    assert!(page.lab.notice().unwrap().to_string().contains("must end by quarter 400"));
    assert_eq!(page.lab.link(), &link);
}

#[test]
fn a_damaged_link_says_why_and_opens_the_default() {
    let page = Page::open("#/lab?v=1&model=qmm&shock=fiscal&vars=outptu");
    assert!(page.lab.notice().unwrap().to_string().contains("did you mean `output`?"));
    assert_eq!(page.lab.link(), Page::open("").lab.link());
}

#[test]
fn a_switch_goes_into_the_link_and_takes_its_channels_bars_away() {
    let mut page = Page::open("");
    let carried = |page: &Page| {
        page.lab
            .results()
            .shown()
            .unwrap()
            .split("output")
            .unwrap()
            .part("exchange-rate")
            .unwrap()
            .values[4]
    };
    let before = carried(&page);
    page.act(Action::Edit(Edit::ToggleChannel("exchange-rate".to_owned())));
    assert!(before < -0.2 && carried(&page) == 0.0);
    assert_eq!(
        Page::open(&page.lab.link().fragment()).lab.results().shown(),
        page.lab.results().shown()
    );
    page.act(Action::Edit(Edit::ToggleChannel("exchange-rate".to_owned())));
    assert_eq!(carried(&page), before);
    page.act(Action::ShowBars(Some(false)));
    assert_eq!(page.lab.results().shown().unwrap().splits, []);
}

#[test]
fn a_variable_that_cannot_be_split_keeps_its_line_and_gets_the_reason() {
    let page = Page::open("#/lab?v=1&model=qmm&shock=fiscal&vars=DI,output&bars=1");
    let answer = page.lab.results().shown().unwrap();
    assert!(answer.series("DI").is_some() && answer.split("DI").is_none());
    assert!(
        answer.split("output").is_some() && answer.refusals[0].phrase().id() == "unserved-split"
    );
}

#[test]
fn a_draft_is_the_same_whichever_came_before_it() {
    let longer = Shock { size: Some(1.5), quarters: Some(2), ..Shock::named("monetary") };
    let alone = "#/lab?v=1&model=qmm&shock=monetary&vars=output";
    for fragment in [alone, &format!("{alone}&shock=fiscal")] {
        let draft = |edits: &[Edit]| {
            let mut page = Page::open(fragment);
            edits.iter().for_each(|edit| page.act(Action::Slide(edit.clone())));
            let answer = page.lab.results().shown().unwrap();
            assert_eq!(answer.outcome.scenario, page.lab.link().scenario);
            let split = answer.split("output").unwrap();
            [&answer.outcome.series[0].values[..], &split.total.values, &split.parts[1].values]
                .concat()
        };
        let fresh = draft(&[size(1.5)]);
        for earlier in [size(-0.5), size(0.0), size(1e-300), Edit::Shock(0, longer.clone())] {
            let after = draft(&[earlier.clone(), size(1.5)]);
            assert!(after.iter().zip(&fresh).all(|(a, b)| (a - b).abs() < 1e-9), "{earlier:?}");
        }
    }
}
