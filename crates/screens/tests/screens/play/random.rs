//! Games that are drawn from the model's shocks.

use midlun_api::game::{Course, Difficulty, Ending, Fan, Forecast, GameBaseline, GameSetup};
use midlun_engine::Game;

use super::economy::play;
use super::{episode_file, qmm, read};

const SEEDS: u32 = 100;

fn games(difficulty: Difficulty, seeds: u32) -> impl Iterator<Item = (GameSetup, Game)> {
    let (episode, mut engine) = (read(&episode_file("random")).unwrap(), qmm());
    (0..seeds)
        .map(move |seed| episode.setup(seed, difficulty))
        .map(move |it| (it.clone(), engine.game(it).unwrap()))
}

/// The rule's course, and for inflation and the gap, whether each outcome lay in each earlier fan's 90% band.
fn follow_rule(game: &mut Game, setup: &GameSetup) -> (Course, [Vec<bool>; 2]) {
    let (mut turn, mut fans) = (game.turn(&[]).unwrap(), Vec::new());
    while let Some(forecast) = turn.forecast {
        let change = forecast.advice - turn.course.standing_rate(setup);
        let band = |fan: &Fan| [-1.0, 1.0].map(|sign| fan.at(change, sign * Fan::BANDS[1].1));
        fans.push([band(&forecast.inflation), band(&forecast.output_gap)]);
        turn = game.turn(&[&turn.course.rates[..], &[forecast.advice]].concat()).unwrap();
    }
    let course = turn.course;
    let inside = [(0, "inflation"), (1, "output_gap")].map(|(variable, name)| {
        let outcomes = course.levels.levels(name, setup.from, course.rates.len());
        let of_turn = |(taken, bands): (usize, &[[Vec<f64>; 2]; 2])| {
            let [low, high] = &bands[variable];
            Vec::from_iter(
                low.iter()
                    .zip(high)
                    .zip(&outcomes[taken..])
                    .map(|((low, high), it)| (low..=high).contains(&&it.unwrap())),
            )
        };
        fans.iter().enumerate().flat_map(of_turn).collect()
    });
    (course, inside)
}

#[test]
fn over_many_seeds_the_fan_holds_nine_in_ten_and_no_lazy_player_beats_the_rule() {
    let (mut inside, mut losses, mut dismissed, mut lazy_wins) =
        ([Vec::new(), Vec::new()], [0.0; 4], 0, 0);
    for (setup, mut game) in games(Difficulty::Normal, SEEDS) {
        let (rule, covered) = follow_rule(&mut game, &setup);
        assert_eq!(rule, game.benchmarks().unwrap().rule);
        inside.iter_mut().zip(covered).for_each(|(all, more)| all.extend(more));
        let [still, raising, cutting] =
            [0.0, 0.25, -0.25].map(|change| play(&mut game, |_| change).loss(&setup));
        let all = [rule.loss(&setup), still, raising, cutting];
        assert!(all.iter().all(|loss| *loss >= game.benchmarks().unwrap().best.loss(&setup)));
        losses.iter_mut().zip(all).for_each(|(mean, loss)| *mean += loss / f64::from(SEEDS));
        dismissed += u32::from(rule.ending != Some(Ending::Served));
        lazy_wins += u32::from(still < all[0]);
    }
    let shares = inside.map(|all| all.iter().filter(|it| **it).count() as f64 / all.len() as f64);
    assert!(shares.iter().all(|share| (0.85..=0.95).contains(share)), "{shares:?}");
    assert!(losses[1..].iter().all(|loss| *loss > losses[0]), "{losses:?}");
    assert!(dismissed <= 2 && lazy_wins <= 5, "{dismissed} {lazy_wins}");
}

#[test]
fn each_grade_is_harder_than_the_last_and_its_fan_is_as_much_wider() {
    let mean_loss = |difficulty: Difficulty| {
        let (mut total, mut inside) = (0.0, Vec::new());
        for (setup, mut game) in games(difficulty, 30) {
            let (rule, [covered, _]) = follow_rule(&mut game, &setup);
            total += rule.loss(&setup);
            inside.extend(covered);
        }
        let share = inside.iter().filter(|it| **it).count() as f64 / inside.len() as f64;
        assert!((0.85..=0.95).contains(&share), "{difficulty:?}: {share}");
        total
    };
    let [easy, normal, hard] = Difficulty::ALL.map(mean_loss);
    assert!(1.5 * easy < normal && 1.5 * normal < hard, "{easy} {normal} {hard}");
}

/// A result's link holds only its seed, so these numbers must never change. The browser's tests find them too.
#[test]
fn a_seed_always_gives_the_same_game() {
    let (setup, mut game) = games(Difficulty::Hard, 8).last().unwrap();
    let bank = &game.benchmarks().unwrap().bank;
    insta::assert_snapshot!(format!(
        "{:?}",
        ["policy_rate", "inflation"].map(|it| bank.levels.levels(it, setup.from + 12, 4))
    ));
}

#[test]
fn a_turn_is_the_same_whatever_shocks_come_later() {
    let (setup, mut game) = games(Difficulty::Normal, 4).last().unwrap();
    let drawn = game.benchmarks().unwrap().bank.levels.between(setup.from + -12, setup.from + 15);
    let rates = game.benchmarks().unwrap().rule.rates.clone();
    for taken in [0, 1, 7, 15] {
        let mut other = midlun_api::what_if::Baseline { forecast_from: None, ..drawn.clone() };
        for (_, levels) in &mut other.series {
            levels[12 + taken..].iter_mut().flatten().for_each(|level| *level += 1.0);
        }
        let mut expected = game.turn(&rates[..taken]).unwrap();
        expected.forecast.as_mut().unwrap().shock = None;
        let baseline = GameBaseline::Given(other);
        assert_eq!(
            qmm()
                .game(GameSetup { baseline, ..setup.clone() })
                .unwrap()
                .turn(&rates[..taken])
                .unwrap(),
            expected
        );
    }
}

#[test]
fn the_news_is_of_the_shock_that_has_just_moved_the_economy() {
    let (mut products, mut squares) = (0.0, 0.0);
    for (setup, mut game) in games(Difficulty::Normal, 60) {
        let mut turn = game.turn(&[]).unwrap();
        while let Some(earlier) = turn.forecast {
            let rate = turn.course.standing_rate(&setup);
            turn = game.turn(&[&turn.course.rates[..], &[rate]].concat()).unwrap();
            let Some(Forecast { shock: Some((name, size)), surprise, .. }) = &turn.forecast else {
                break;
            };
            let miss = turn.course.latest("inflation").unwrap() - earlier.inflation.mean[0];
            assert!((surprise - miss).abs() < 1e-6);
            if name == "prices" {
                (products, squares) = (products + size * surprise, squares + size * size);
            }
        }
    }
    // One standard deviation of this shock raises prices by 0.2% at once.
    assert!((products / squares - 0.2).abs() < 0.04, "{}", products / squares);
}
