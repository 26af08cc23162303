//! What a player is told at the end, read back against the rates.

use midlun_api::Warning;
use midlun_i18n::Words;
use midlun_screens::play::{Action, Route};

use super::{Page, episode_file, household, qmm, setup, shipped};
use crate::what_if::{baselines, icelandic};

fn played(episode: &str, rates: &str) -> Page {
    Page::open(&format!("#/play?v=1&episode={episode}&rates={rates}"))
}

fn lessons(page: &Page, words: &Words) -> Vec<(String, String)> {
    let debrief = page.screen.debrief().unwrap();
    let all = debrief.lessons().into_iter().chain(debrief.who_paid(&household(), words));
    let each = all.inspect(|it| assert!(debrief.guide(it.guide).is_some(), "{}", it.guide));
    each.map(|it| (words.say(&it.heading), words.say(&it.text))).collect()
}

#[test]
fn each_way_of_playing_gets_its_own_sentences() {
    let mut all = String::new();
    for (episode, rates, expected) in [
        (
            "inflation-2021",
            "1.25,3,5,6.75,7.75,7.75,7.5,6.75,6.5,6.5,7,8,8.75,9.5,9.75,9.5",
            &["In good time"][..],
        ),
        (
            "inflation-2021",
            "0.75,1,1,1.75,2.5,3.5,5,5.75,6.5,8,9,9.25,9.25,9.25,9.25,8.75",
            &["Too late"],
        ),
        ("inflation-2021", "2,3,4,4,4,4,4,4,4,4,4,4,4,4,4,4", &["Too little"]),
        (
            "inflation-2021",
            "2.75,4.75,6.75,8.75,10.75,12.75,12.75,12.75,12.75,12.75,12.75,12.75",
            &["In good time", "Too much"],
        ),
        (
            "inflation-2021",
            "2.75,4.75,6.75,4.75,6.75,8.75,6.75,8.75,6.75,8.75,6.75,8.75,6.75,8.75,6.75,8.75",
            &["In good time", "Stop and go"],
        ),
        ("pandemic-2020", "6.5,8.5,8.5,8.5,8.5,8.5,8.5,8.5", &["Too little", "The wrong way"]),
        (
            "boom-2004",
            "6.5,8,9,9.5,10,11,11,11,11.5,12,13,13,13,13,13,13",
            &["In time, but not far enough"],
        ),
        ("boom-2004", "3.25,3,3,3,3,3,3,3,3,3,3,3,3,3,3,3", &["The wrong way"]),
    ] {
        let page = played(episode, rates);
        let said = lessons(&page, &Words::english());
        let headings = said
            .iter()
            .map(|(heading, _)| heading)
            .filter(|it| !it.contains("mattered") && !it.contains("paid"));
        assert_eq!(Vec::from_iter(headings), expected, "{rates}");
        let debrief = page.screen.debrief().unwrap();
        all += &format!(
            "{episode} {rates}\n{}. {}\n",
            debrief.headline(&Words::english()),
            debrief.verdict(&Words::english())
        );
        for ((heading, text), (_, other)) in said.iter().zip(lessons(&page, &icelandic())) {
            assert!(*text != other && !other.contains('{'), "{other}");
            all += &format!("  {heading}: {text}\n");
        }
    }
    insta::assert_snapshot!(all);
}

#[test]
fn the_decision_that_mattered_most_is_the_one_mistake_in_a_perfect_game() {
    let (setup, mut game) = (setup("inflation-2021"), qmm().game(setup("inflation-2021")).unwrap());
    let best = game.benchmarks().unwrap().best.rates.clone();
    for at in [0, 5, 9] {
        let mut rates = best.clone();
        rates[at] -= 1.0;
        let regret = game.turn(&rates).unwrap().review.unwrap().costliest.unwrap();
        assert_eq!((regret.decision, regret.better_rate), (at, setup.nearest_step(best[at])));
        assert!((0.3..=1.0).contains(&regret.share), "{regret:?}");
    }
}

#[test]
fn the_channels_add_up_to_the_gap_between_the_players_line_and_the_banks() {
    let (page, words) = (played("pandemic-2020", "3.5,2,1,1,1,1,1,1"), Words::english());
    let debrief = page.screen.debrief().unwrap();
    let (chart, about) = debrief.channels(&words).unwrap();
    let (lines, bars) = (&debrief.charts(&words)[1].timeline, chart.timeline);
    assert!(about.contains("the real Bank") && about.contains("“The króna”"), "{about}");
    assert_eq!(
        Vec::from_iter(lines.traces.iter().map(|it| &*it.name)),
        ["You", "The real Bank", "The adviser", "Perfect hindsight", "Target"]
    );
    for at in 0..8 {
        let gap = lines.traces[0].values[at + 2].unwrap() - lines.traces[1].values[at + 2].unwrap();
        let parts: f64 = bars.traces[1..].iter().map(|it| it.values[at].unwrap()).sum();
        assert!((parts - gap).abs() < 0.03 && (at < 4 || gap > 0.5), "{at}: {parts} {gap}");
    }
    assert_eq!(debrief.warnings(), []);
}

#[test]
fn a_friend_sees_the_same_score_and_then_races_it() {
    let (mut page, words) = (Page::open("#/play?v=1&episode=pandemic-2020"), Words::english());
    page.decide(&[3.5, 2.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0]);
    page.act(Action::SetName("  Lið\u{202e} <2> &\n[x](strong) ".to_owned()));
    let (score, result) =
        page.screen.debrief().map(|it| (it.score(), it.link.fragment(Route::Result))).unwrap();
    assert!(!result.contains("score") && result == page.screen.shared_fragment());

    let mut friend = Page::open(&result);
    let debrief = friend.screen.debrief().unwrap();
    assert_eq!(
        debrief.headline(&words),
        format!("Lið <2> & [x](strong) scored {score} out of 100")
    );
    friend.act(Action::Open(debrief.link.challenge()));
    friend.decide(&[4.5; 7]);
    assert!(friend.screen.turn().unwrap().subheading(None, &words).1.contains("behind Lið <2>"));
    friend.decide(&[4.5]);
    let standings = friend.screen.debrief().unwrap().standings(&words);
    let of = |name: &str| standings.iter().find(|it| it.name.starts_with(name)).unwrap().score;
    assert_eq!([of("Lið"), of("You"), of("Perfect")], [score, of("Doing nothing"), 100]);
}

#[test]
fn a_result_and_its_downloads_say_so_if_a_number_of_the_episode_has_changed() {
    let mut page = Page::open("#/play?v=1&episode=pandemic-2020");
    page.decide(&[6.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5, 8.5]);
    for (old, new, has_changed) in [
        ("has gone bust", "is gone", false),
        ("target = 2.5", "target = 2", true),
        ("sd = 2 }", "sd = 3 }", true),
    ] {
        let (mut files, mut file) = (shipped(), episode_file("pandemic-2020"));
        file.text = file.text.replace(old, new);
        files.episodes = vec![Ok(file)];
        let later =
            Page::on_site(&files, &baselines(), Default::default(), &page.screen.fragment());
        let debrief = later.screen.debrief().unwrap();
        assert_eq!(
            (debrief.link.is_outdated(), debrief.warnings()),
            (has_changed, vec![Warning::LargeWhatIf]),
            "{new}"
        );
        let csv = later.screen.chart_export(&Words::english()).unwrap().csv();
        assert!(
            csv.contains("episode has changed") == has_changed
                && csv.contains("rough guide")
                && csv.contains("no verdict"),
            "{csv}"
        );
    }
}
