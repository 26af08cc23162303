//! The game's numbers on Iceland's record: against the record, a what-if, and figures worked out separately.

use midlun_api::Scenario;
use midlun_api::game::{
    Course, Dismissal, Ending, FORECAST_QUARTERS, Fan, GameSetup, LONGEST_MOVE,
};
use midlun_api::what_if::{LevelSeries, WhatIf};
use midlun_engine::Game;

use super::{HISTORICAL, qmm, setup};
use crate::what_if::baselines;

fn over_term(course: &Course, setup: &GameSetup) -> f64 {
    course.losses[..setup.term].iter().sum()
}

/// Plays to the end. `change` is given the decision's index, and says how far to move the rate.
pub(super) fn play(game: &mut Game, mut change: impl FnMut(usize) -> f64) -> Course {
    let (setup, mut course) = (game.setup().clone(), game.course(&[]).unwrap());
    while course.ending.is_none() {
        let standing = course.standing_rate(&setup);
        course.rates.push(setup.nearest_choice(standing, standing + change(course.rates.len())));
        game.check_decisions(&course.rates).unwrap();
        let turn = game.turn(&course.rates).unwrap();
        assert_eq!(
            [turn.review.is_some(), turn.forecast.is_none()],
            [turn.course.ending.is_some(); 2]
        );
        course = turn.course;
    }
    course
}

#[test]
fn the_bank_gives_back_the_record_and_the_losses_that_were_worked_out_separately() {
    let record = baselines().record;
    for (id, published) in HISTORICAL.into_iter().zip([282.0, 80.0, 522.0]) {
        let setup = setup(id);
        let bank = qmm().game(setup.clone()).unwrap().benchmarks().unwrap().bank.clone();
        for (name, _) in &record.series {
            let [played, real] =
                [&bank.levels, &record].map(|it| it.levels(name, setup.from, setup.term));
            assert_eq!(played, real, "{id} {name}");
        }
        let loss = over_term(&bank, &setup);
        assert!((loss / published - 1.0).abs() < 0.03, "{id}: {loss}");
    }
}

#[test]
fn hindsight_over_the_term_alone_agrees_with_the_figures_that_were_worked_out_separately() {
    let published =
        [(74.0, [6.7, 7.9, 8.9, 9.6]), (72.0, [4.0, 2.7, 1.5, 0.7]), (215.0, [1.4, 3.2, 5.2, 6.8])];
    for (id, (least, first_rates)) in HISTORICAL.into_iter().zip(published) {
        for aftermath in [0, 4] {
            let setup = GameSetup { aftermath, ..setup(id) };
            let best = qmm().game(setup.clone()).unwrap().benchmarks().unwrap().best.clone();
            let loss = over_term(&best, &setup);
            assert!((loss / least - 1.0).abs() < 0.1, "{id}, {aftermath}: {loss}");
            let is_near =
                best.rates.iter().zip(first_rates).all(|(own, theirs)| (own - theirs).abs() < 0.25);
            assert!(aftermath > 0 || is_near, "{id}: {:?}", best.rates);
        }
    }
}

#[test]
fn nobody_does_better_than_hindsight() {
    for id in HISTORICAL.into_iter().chain(["random"]) {
        let (setup, mut game) = (setup(id), qmm().game(setup(id)).unwrap());
        let all = game.benchmarks().unwrap().clone();
        let mut others = vec![all.bank, all.rule, all.unchanged];
        // The nearest that a player can come, and hindsight with each rate a step up or down.
        let nearest = Vec::from_iter(all.best.rates.iter().map(|rate| setup.nearest_step(*rate)));
        others.push(game.course(&nearest).unwrap());
        assert!(others[3].score(&all.best, &setup) >= 99, "{id}");
        for (at, step) in (0..setup.term).flat_map(|at| [(at, -0.25), (at, 0.25)]) {
            let mut rates = all.best.rates.clone();
            rates[at] = (rates[at] + step).max(setup.floor);
            others.push(game.course(&rates).unwrap());
        }
        for other in others {
            assert!(other.loss(&setup) >= all.best.loss(&setup), "{id}: {:?}", other.rates);
        }
    }
}

#[test]
fn the_economy_is_the_what_if_of_the_decisions() {
    let setup = setup("inflation-2021");
    let course = qmm().game(setup.clone()).unwrap().benchmarks().unwrap().best.clone();
    let what_if = WhatIf { from: setup.from, rates: course.rates.clone() };
    let mut options = Scenario::new("qmm", Vec::new()).with_horizon(setup.term);
    options.attention = 0.0;
    let levels = qmm().what_if(&what_if, &baselines().record, options).unwrap().levels;
    assert_eq!(levels.len(), 7);
    for LevelSeries { name, values, .. } in levels {
        let tolerance = if midlun_api::what_if::is_rate(&name) { 1e-4 } else { 1e-3 };
        for (played, solved) in
            course.levels.levels(&name, setup.from, setup.term).into_iter().zip(values)
        {
            assert!(
                (played.unwrap() - solved.unwrap()).abs() < tolerance,
                "{name}: {played:?} {solved:?}"
            );
        }
    }
}

#[test]
fn a_last_minute_cut_pays_over_the_term_alone_but_not_in_the_score() {
    let (setup, mut game) = (setup("pandemic-2020"), qmm().game(setup("pandemic-2020")).unwrap());
    let best = game.benchmarks().unwrap().best.clone();
    let myopic = qmm()
        .game(GameSetup { aftermath: 0, ..setup.clone() })
        .unwrap()
        .benchmarks()
        .unwrap()
        .best
        .clone();
    assert!(myopic.rates[7] < best.rates[7] - 0.5, "{:?} {:?}", myopic.rates, best.rates);
    let myopic = game.course(&myopic.rates).unwrap();
    assert!(over_term(&myopic, &setup) < over_term(&best, &setup));
    assert!(myopic.loss(&setup) > best.loss(&setup) + 1.0);
}

#[test]
fn the_fan_and_the_lag_foretell_what_the_rate_then_does() {
    let (setup, mut game) = (setup("inflation-2021"), qmm().game(setup("inflation-2021")).unwrap());
    let inflation =
        |game: &mut Game, rates: &[f64]| game.course(rates).unwrap().latest("inflation").unwrap();
    let forecast = game.turn(&[2.0, 3.0]).unwrap().forecast.unwrap();
    let kept = |rate: f64, quarters: usize| [&[2.0, 3.0][..], &vec![rate; quarters]].concat();
    let effect = inflation(&mut game, &kept(4.0, 8)) - inflation(&mut game, &kept(3.0, 8));
    assert!((forecast.inflation.per_point[7] / effect - 1.0).abs() < 0.05, "{effect}");

    let unmoved = |quarters: usize| vec![setup.opening_rate.unwrap(); quarters];
    let arrived = inflation(&mut game, &kept(3.0, 0)) - inflation(&mut game, &unmoved(2));
    let later = inflation(&mut game, &kept(3.0, 4)) - inflation(&mut game, &unmoved(6));
    assert!((forecast.lag.arrived - arrived).abs() < 0.01 && arrived < -0.05, "{arrived}");
    assert!((forecast.lag.to_come / (later - arrived) - 1.0).abs() < 0.05, "{later}");
}

/// docs/play.md quotes these shares.
#[test]
fn history_leaves_the_fan_more_often_than_the_model_would() {
    let shares = HISTORICAL.map(|id| {
        let (setup, mut game) = (setup(id), qmm().game(setup(id)).unwrap());
        let (bank, mut inside) = (game.benchmarks().unwrap().bank.clone(), Vec::new());
        for taken in 0..setup.term {
            let turn = game.turn(&bank.rates[..taken]).unwrap();
            let (change, fan) = (
                bank.rates[taken] - turn.course.standing_rate(&setup),
                turn.forecast.unwrap().inflation,
            );
            let [low, high] = [-1.0, 1.0].map(|sign| fan.at(change, sign * Fan::BANDS[1].1));
            let outcomes = bank.levels.levels(
                "inflation",
                setup.from + taken as i32,
                FORECAST_QUARTERS.min(setup.term - taken),
            );
            inside.extend(
                (0..)
                    .zip(outcomes)
                    .map(|(at, level)| (low[at]..=high[at]).contains(&level.unwrap())),
            );
        }
        100 * inside.iter().filter(|it| **it).count() / inside.len()
    });
    assert_eq!(shares, [73, 94, 82]);
}

#[test]
fn any_decisions_end_in_a_debrief_with_possible_levels() {
    let mut endings = Vec::new();
    for id in HISTORICAL.into_iter().chain(["random"]) {
        // With the widest limits, only the model itself can stop a player.
        let widest =
            GameSetup { inflation_limits: [-50.0, 100.0], gap_limits: [-50.0, 100.0], ..setup(id) };
        for setup in [setup(id), widest] {
            let mut game = qmm().game(setup.clone()).unwrap();
            for style in 0..30_u64 {
                let mut state = style + 1;
                let course = play(&mut game, |at| {
                    state = state * 48271 % 2_147_483_647;
                    let sign = match style {
                        0 | 1 => style == 0,
                        2..10 => (at as u64 / (style - 1)).is_multiple_of(2),
                        10..18 => at as u64 >= style - 9,
                        _ => !state.is_multiple_of(3),
                    };
                    if sign { LONGEST_MOVE } else { -LONGEST_MOVE }
                });
                for (name, levels) in &course.levels.series {
                    assert!(
                        levels.iter().flatten().all(|it| LevelSeries::is_possible(name, *it)),
                        "{id} {name}"
                    );
                }
                let rates = course.levels.levels("policy_rate", setup.from, course.losses.len());
                assert!(rates.into_iter().all(|rate| rate.unwrap() >= setup.floor), "{id} {style}");
                // The race during a game ends where the score begins.
                let (loss, running) = (course.loss(&setup), course.running_losses.last().unwrap());
                assert!(
                    loss.is_finite()
                        && (course.ending != Some(Ending::Served) || (loss - running).abs() < 1e-6)
                );
                endings.push(course.ending.unwrap());
            }
        }
    }
    for cause in [
        Dismissal::Inflation,
        Dismissal::Deflation,
        Dismissal::Overheating,
        Dismissal::Slump,
        Dismissal::BeyondModel,
    ] {
        assert!(endings.contains(&Ending::Dismissed(cause)), "{cause:?}");
    }
}
