//! Taking turns, and what survives a reload, a failed worker or a damaged link.

use std::rc::Rc;

use midlun_api::protocol::ReplyBody;
use midlun_api::what_if::Baselines;
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_i18n::{Phrase, Words, plain};
use midlun_screens::play::{Action, View};
use midlun_screens::shared::{Freshness, PresenterKey};

use super::{Page, household, shipped};
use crate::what_if::{baselines, icelandic};

const GAME: &str = "#/play?v=1&episode=inflation-2021";
const RATES: [f64; 16] =
    [1.5, 2.5, 3.5, 4.25, 5.0, 5.5, 6.0, 6.5, 7.0, 7.0, 7.5, 8.0, 8.0, 7.5, 7.0, 7.0];

#[test]
fn nothing_in_a_turn_changes_with_later_data() {
    let (words, mut page) = (Words::english(), Page::open(GAME));
    for (taken, rate) in RATES.into_iter().enumerate() {
        // Every figure from the quarter of this decision on is changed, the Bank's own rate among them.
        let changed_from = |first: usize| {
            let mut record = (*baselines().record).clone();
            for (_, levels) in &mut record.series {
                levels[124 + first..]
                    .iter_mut()
                    .flatten()
                    .for_each(|level| *level = 0.9 * *level + 1.0);
            }
            let site = Baselines { record: Rc::new(record), site: None };
            let mut other =
                Page::on_site(&shipped(), &site, Default::default(), &page.screen.fragment());
            other.act(Action::AskAdviser);
            other.act(Action::Try(rate));
            other.turn_in(&words)
        };
        let others = [0, 1, 6, 15]
            .contains(&taken)
            .then(|| [changed_from(taken), changed_from(taken.max(1) - 1)]);
        page.act(Action::AskAdviser);
        page.act(Action::Try(rate));
        if let Some([later, latest]) = others {
            assert_eq!(later, page.turn_in(&words), "{taken}");
            assert!(taken == 0 || latest != later);
        }
        page.act(Action::Decide);
    }
}

#[test]
fn trying_a_rate_moves_the_fan_and_the_mortgage_but_not_the_axes_and_asks_for_nothing() {
    let (words, mut page) = (Words::english(), Page::open(GAME));
    let look = |page: &Page| {
        let turn = page.screen.turn().unwrap();
        let [(chart, _), _] = turn.charts(&words);
        (
            turn.rate,
            chart.timeline.traces[0].values[14].unwrap(),
            chart.timeline.axis(),
            turn.mortgage(&household(), &words),
        )
    };
    let before = look(&page);
    page.screen.act(Action::Try(9.0));
    assert!(page.screen.next_request().is_none());
    let after = look(&page);
    assert_eq!((before.0, after.0, before.2), (0.75, 2.75, after.2));
    assert!(after.1 < before.1 - 1.5, "{before:?} {after:?}");
    // An annuity of 40 million over 480 months, at 2.25% and at 4.25%.
    assert_eq!(
        [before.3, after.3],
        [("126,457\u{a0}kr.".into(), None), ("173,448\u{a0}kr.".into(), Some("+46,991".into()))]
    );
    page.act(Action::Try(-3.0));
    assert_eq!(look(&page).0, 0.0);
}

#[test]
fn every_turn_of_every_episode_has_its_words_in_both_languages() {
    for id in ["inflation-2021", "boom-2004", "pandemic-2020", "random&seed=5&difficulty=hard"] {
        let (mut page, mut headlines) =
            (Page::open(&format!("#/play?v=1&episode={id}")), Vec::new());
        while let Some(turn) = page.screen.turn() {
            headlines.push(turn.headline(&Words::english()));
            assert_ne!(headlines.last(), Some(&turn.headline(&icelandic())));
            for words in [Words::english(), icelandic()] {
                let shown = page.turn_in(&words);
                assert!(
                    !shown.contains("play-") && !shown.contains("{$") && !shown.contains("NaN"),
                    "{shown}"
                );
            }
            page.act(Action::AskAdviser);
            page.decide(&[page.screen.turn().unwrap().advice().unwrap()]);
        }
        assert!(page.screen.debrief().is_some() && headlines.len() >= 8, "{id}");
    }
}

#[test]
fn a_second_press_before_the_quarter_arrives_takes_no_decision() {
    let mut page = Page::open(GAME);
    page.screen.act(Action::Try(1.25));
    page.screen.act(Action::Decide);
    page.screen.act(Action::Decide);
    assert_eq!(
        (page.screen.turn().unwrap().taken(), page.screen.freshness()),
        (0, Freshness::Pending)
    );
    page.settle();
    assert!(page.screen.fragment().contains("&rates=1.25&"), "{}", page.screen.fragment());
}

#[test]
fn a_reload_or_the_class_link_goes_on_from_the_latest_decision() {
    let mut page = Page::open(GAME);
    page.decide(&RATES[..2]);
    let lagging = page.screen.fragment();
    page.decide(&RATES[2..5]);
    for fragment in [&lagging, GAME] {
        assert_eq!(page.reloaded(fragment).screen.fragment(), page.screen.fragment());
    }
    let list = page.reloaded("#/play");
    let kept = list
        .screen
        .episodes()
        .iter()
        .map(|it| list.screen.kept(it).map(|link| link.player.rates.len()));
    assert_eq!(Vec::from_iter(kept), [Some(5), None, None, None]);
    // Another game's link opens as it is, and looking at it loses nothing.
    assert_eq!(page.reloaded(&format!("{GAME}&rates=0.5")).screen.turn().unwrap().taken(), 1);
    assert_eq!(page.reloaded(GAME).screen.turn().unwrap().taken(), 5);
    page.act(Action::Restart);
    assert_eq!(page.reloaded(GAME).screen.turn().unwrap().taken(), 0);
}

#[test]
fn a_game_survives_its_worker() {
    let mut page = Page::open(GAME);
    page.screen.act(Action::Decide);
    let crash = Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
    let request = page.screen.next_request().unwrap();
    page.screen.receive(request.reply(ReplyBody::Finished(Err(crash))));
    assert!(page.screen.problem().is_some() && page.screen.turn().is_none());
    page.act(Action::Retry);
    assert_eq!(page.screen.turn().unwrap().taken(), 1);
}

#[test]
fn a_reply_about_a_game_that_was_left_is_not_shown_in_the_next() {
    let mut page = Page::open("#/play");
    page.screen.act(Action::Open(GAME.to_owned()));
    let late = page.screen.next_request().unwrap();
    page.screen.act(Action::Open("#/play?v=1&episode=boom-2004".to_owned()));
    page.screen.receive(page.service.answer(&late, &drop));
    page.settle();
    assert_eq!(page.screen.turn().unwrap().rate, 5.25);
}

#[test]
fn a_damaged_link_says_why() {
    for (query, cause) in [
        ("?v=2&episode=random&new=1", "newer Midlun"),
        ("?v=1&episode=boom-2005", "did you mean `boom-2004`"),
        ("?v=1&seed=3", "names no episode"),
        ("?v=1&episode=random&seed=-1", "the seed"),
        ("?v=1&episode=boom-2004&rates=5,x", "`x` is not a number"),
        ("?v=1&episode=boom-2004&rates=5,5.1", "2004Q2 cannot be 5.1"),
        ("?v=1&episode=boom-2004&rates=9", "by at most 2"),
        ("?v=1&episode=pandemic-2020&rates=4,4,4,4,4,4,4,4,4", "8 decisions"),
        ("/result?v=1&episode=boom-2004&rates=5,5", "end of the link is missing"),
        ("/result?v=1&episode=boom-2004&rates=5,5&edition=12345678", "not played to its end"),
    ] {
        let screen = Page::open(&format!("#/play{query}")).screen;
        let said = screen.notice().cloned().or(screen.problem()).unwrap().to_string();
        assert!(
            said.contains(cause) && screen.turn().is_none() && screen.debrief().is_none(),
            "{query}: {said}"
        );
    }
}

#[test]
fn a_presenter_plays_with_the_arrows_and_each_new_random_game_has_another_seed() {
    let mut page = Page::open(GAME);
    for key in [
        PresenterKey::More,
        PresenterKey::More,
        PresenterKey::Less,
        PresenterKey::Forward,
        PresenterKey::Back,
    ] {
        page.act(page.screen.action_for_key(key).unwrap());
    }
    let turn = page.screen.turn().unwrap();
    assert!(turn.standing_rate == 1.0 && turn.advice().is_some());

    let random = Rc::clone(&page.screen.episodes()[3]);
    let first = page.screen.new_game(&random, Default::default());
    page.act(Action::Open(first.fragment(midlun_screens::play::Route::Game)));
    assert!(matches!(page.screen.view(), View::Game(link) if link.game == first));
    assert_ne!(page.screen.new_game(&random, Default::default()), first);
}

#[test]
fn the_line_under_the_news_reacts_to_the_player() {
    let (words, mut said) = (Words::english(), String::new());
    for rates in [&RATES[..9], &[0.75; 8]] {
        let mut page = Page::open(GAME);
        for &rate in rates {
            let turn = page.screen.turn().unwrap();
            let lag =
                turn.lag().map(|(parts, _)| parts.map(|it| plain(&words.say(&it))).join(". "));
            said += &format!(
                "{} | {}\n",
                turn.subheading(Some(&household()), &words).1,
                lag.unwrap_or_default()
            );
            page.decide(&[rate]);
        }
        page.act(Action::AskAdviser);
        said += &format!("{}\n\n", page.screen.turn().unwrap().subheading(None, &words).1);
    }
    insta::assert_snapshot!(said);
}
