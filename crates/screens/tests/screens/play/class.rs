//! A teacher's ranking of pasted links.

use midlun_i18n::Words;
use midlun_screens::play::{Action, Route};

use super::Page;
use crate::what_if::icelandic;

/// The whole link to a result of the pandemic, and the score that its player saw.
fn result(name: &str, rates: &[f64]) -> (String, u32) {
    let mut page = Page::open("#/play?v=1&episode=pandemic-2020");
    page.decide(rates);
    page.act(Action::SetName(name.to_owned()));
    let debrief = page.screen.debrief().unwrap();
    (
        format!("https://bank.example/?lang=en{}", debrief.link.fragment(Route::Result)),
        debrief.score(),
    )
}

fn pasted(lines: &[String]) -> Page {
    let mut page = Page::open("#/play/class");
    page.act(Action::Paste(lines.join("\r\n")));
    page
}

#[test]
fn damaged_links_are_named_and_skipped_and_the_rest_are_ranked() {
    let (good, good_score) = result("=SUM(1,2)", &[3.5, 2.0, 1.0, 1.0, 1.0, 2.0, 3.0, 3.0]);
    let (idle, idle_score) = result("", &[4.5; 8]);
    let (fired, _) = result("Hawks", &[6.5, 8.5, 10.5, 12.5, 14.5, 16.5, 18.5, 20.5]);
    let wrapped =
        form_urlencoded::Serializer::new(String::new()).append_pair("url", &idle).finish();
    let page = pasted(&[
        fired.clone(),
        format!("Row 2, left:\t<{idle}>."),
        String::new(),
        good[..good.len() - 3].to_owned(),
        format!("\"{}\"", good.replace('&', "&amp;")),
        good.clone(),
        good.replace("SUM", "A").replace("3.5,2,", "1,1,"),
        good.replace("SUM", "B").replace("pandemic-2020", "boom-2004"),
        good.replace("SUM", "C").replace(",3,3&", "&"),
        "Sorry, I lost mine".to_owned(),
        format!("https://filter.example/?{wrapped}&id=1"),
        format!("{}00000000", &fired.replace("Hawks", "Old")[..fired.len() - 10]),
    ]);
    let (ranking, words) = (page.screen.ranking().unwrap(), Words::english());
    let rows = ranking.players.iter().map(|it| (it.rank, it.name(&words), it.score));
    let expected = [
        (1, "=SUM(1,2)", good_score),
        (2, "Row 2, left", idle_score),
        (2, "Line 11", idle_score),
        (4, "Hawks", 0),
        (4, "Old", 0),
    ];
    assert_eq!(
        Vec::from_iter(rows),
        expected.map(|(rank, name, score)| (rank, name.to_owned(), score))
    );
    assert!(
        ranking.players[4].remarks(&words).ends_with("The episode has changed since this game.")
    );
    assert_eq!(
        Vec::from_iter(ranking.skipped().map(|it| words.say(&it))),
        [
            "Line 4 (=SUM(1,2)) is left out: the end of the link is missing",
            "Line 6 (=SUM(1,2)) is left out: it repeats line 5",
            "Line 7 (=A(1,2)) is left out: a rate moves in quarter points, by at most 2 at a time, so that for 2019Q2 cannot be 1",
            "Line 8 (=B(1,2)) is left out: it is of another game than most of the links",
            "Line 9 (=C(1,2)) is left out: the game in this link was not played to its end",
            "Line 10 (Sorry, I lost mine) is left out: it has no link to a game",
        ]
    );
    assert_eq!(ranking.charts(&words)[0].timeline.traces.len(), 5 + 2);

    for (words, delimiter, rate) in [(words, b',', "3.5"), (icelandic(), b';', "3,5")] {
        let text = ranking.csv(&words);
        let rows = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .from_reader(text.as_bytes())
            .into_records();
        let rows = Vec::from_iter(rows.map(Result::unwrap));
        assert_eq!(
            (rows.len(), &rows[0][1], &rows[0][2], &rows[0][5]),
            (11, "'=SUM(1,2)", &*good_score.to_string(), rate)
        );
        assert!(rows.iter().flatten().all(|cell| !cell.starts_with('=')));
    }
    assert_eq!(page.reloaded("#/play/class").screen.ranking().unwrap().players.len(), 5);
}

#[test]
fn links_past_the_limit_are_refused_in_one_line() {
    let (link, _) = result("", &[4.5; 8]);
    let page = pasted(&vec![link; 5000]);
    let ranking = page.screen.ranking().unwrap();
    let skipped = Vec::from_iter(ranking.skipped().map(|it| it.to_string()));
    assert!(
        ranking.players.len() == 500
            && skipped.len() == 1
            && skipped[0].starts_with("Line 501 is left out: only 500"),
        "{skipped:?}"
    );
}
