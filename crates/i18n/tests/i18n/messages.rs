//! Messages in English, and in a second language that needs no code.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use midlun_i18n::{Mark, Phrase, Piece, Words, pieces, plain};
use regex::Regex;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn points(digits: &str) -> Phrase {
    Phrase::new("amount").text("unit", "points").number("amount", digits)
}

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

fn file(language: &str) -> String {
    let read = |name: &str| fs::read_to_string(format!("{ROOT}/static/words/{name}")).unwrap();
    let first = read(&format!("{language}.ftl"));
    midlun_i18n::joined(&first, &read(midlun_i18n::sequel(&first).unwrap()))
}

#[test]
fn english_has_every_message_that_the_code_names_and_every_term_that_it_marks() {
    let english = Words::english();
    assert_eq!(english.mistakes(), []);
    let named = Regex::new(r#"(?:Phrase::new|words\.get)\("([^"]+)"\)"#).unwrap();
    let mut count = 0;
    let files = ["crates", "web"].map(|it| sources(&Path::new(ROOT).join(it))).concat();
    for file in files.iter().filter(|path| path.iter().any(|folder| folder == "src")) {
        for found in named.captures_iter(&fs::read_to_string(file).unwrap()) {
            assert!(english.find(&Phrase::new(&found[1])).is_some(), "{file:?}: {}", &found[1]);
            count += 1;
        }
    }
    assert!(count > 100, "the search has lost sight of the code");

    let text = file("en");
    for piece in text.lines().filter(|line| !line.starts_with('#')).flat_map(pieces) {
        if let Some(Mark::Term(name)) = piece.mark {
            assert!(english.has(&format!("term-{name}")), "{name}");
        }
    }
}

#[test]
fn every_meaning_is_one_sentence() {
    let english = Words::english();
    for id in english.ids("term-") {
        let meaning = english.get(&format!("{id}.meaning"));
        assert!(meaning.ends_with('.') && !meaning.contains(". "), "{id}: {meaning}");
    }
}

#[test]
fn a_plural_follows_the_digits_as_printed() {
    let long = "0.30000000000000004";
    let said = ["1", "1.0", "0.10", "21", long].map(|digits| points(digits).to_string());
    assert_eq!(
        said,
        ["1 point", "1.0 points", "0.10 points", "21 points", &format!("{long} points")]
    );
}

#[test]
fn a_second_language_has_its_own_plurals_and_decimal_mark_and_english_behind_it() {
    let text = "decimal-mark = ,\namount = { $amount } { $amount ->\n [one] A\n *[other] B\n }\n";
    let words = Words::new("is", text);
    assert_eq!(["21", "11", "2.00"].map(|it| words.say(&points(it))), ["21 A", "11 B", "2,00 B"]);
    assert_eq!((words.get("player-play"), words.digits("−0.5")), ("Play".into(), "−0,5".into()));
}

#[test]
fn a_mistake_gives_its_line_and_loses_only_its_message() {
    let words =
        Words::new("is", "\u{feff}dismiss = A\r\nplayer-play = B }\r\nplayer-pause = C\r\n");
    assert_eq!(words.mistakes(), [2]);
    assert_eq!(
        ["dismiss", "player-play", "player-pause"].map(|id| words.get(id)),
        ["A", "Play", "C"]
    );
}

#[test]
fn a_mistake_says_its_cause() {
    for (text, cause) in [
        ("site-name Bank", "its id, an equals sign and its text"),
        ("site-nmae = Bank", "has no `site-nmae`"),
        ("site-name = { $x }", "has no `$x`"),
        ("site-name = B\u{fffd}nk", "UTF-8"),
    ] {
        let fault = Words::new("en", &format!("term-own = Own\n{text}")).fault("en.ftl").unwrap();
        let said = Words::english().say(&fault);
        assert!(
            said.contains("`en.ftl` has a mistake at line 2") && said.contains(cause),
            "{said}"
        );
    }
}

#[test]
fn marks_come_apart_and_a_stray_bracket_stays_text() {
    let text = "a [ [b](strong)[c](channel:x) [d](gdp) ](";
    let marked = pieces(text).into_iter().filter_map(|Piece { text, mark }| Some((text, mark?)));
    let expected = [("b", Mark::Strong), ("c", Mark::Channel("x")), ("d", Mark::Term("gdp"))];
    assert_eq!(marked.collect::<Vec<_>>(), expected);
    assert_eq!(plain(text), "a [ bc d ](");
}

#[test]
fn a_message_that_would_mislead_is_a_mistake_too() {
    let peak = Phrase::new("story-reversal").text("direction", "down").text("time", "T");
    let reversal = "story-reversal = A { $time } { story-side }";
    assert_eq!(Words::new("is", reversal).say(&peak), "A T below");
    for mistake in [
        "story-side = { $direction ->\n *[upp] yfir\n [nidur] undir\n }",
        "story-side = { $directon }",
        "story-side = { story-sid }",
        "story-side = l\u{fffd}gri",
    ] {
        let words = Words::new("is", &format!("{reversal}\n{mistake}\n"));
        assert_eq!((words.mistakes(), &*words.say(&peak)), (&[2][..], "A T below"), "{mistake}");
    }
    let own = "-k = { $case ->\n *[a] A\n [b] B\n }\ndismiss = { -k(case: \"b\") }";
    assert_eq!(Words::new("is", own).get("dismiss"), "B");
    let english = file("en");
    assert_eq!(Words::new("en", &(english + "\n")).mistakes(), []);
}

#[test]
fn icelandic_and_english_have_the_same_messages() {
    assert_eq!(Words::new("is", &file("is")).mistakes(), []);
    let [english, icelandic] = ["en", "is"].map(|language| {
        let (mut ids, mut message) = (BTreeSet::new(), String::new());
        for found in Regex::new(r"(?m)^(?:([a-z][\w-]*)| +(\.[\w-]+)) =")
            .unwrap()
            .captures_iter(&file(language))
        {
            message = found.get(1).map_or(message, |id| id.as_str().to_owned());
            ids.insert(format!("{message}{}", found.get(2).map_or("", |it| it.as_str())));
        }
        // These stand for a card's words, which are English already.
        ids.retain(|id| !id.starts_with("text-"));
        ids
    });
    assert!(english.len() > 400);
    assert_eq!(english.symmetric_difference(&icelandic).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn a_first_file_wins_over_its_sequel_and_english_as_it_comes_is_not_read_twice() {
    let words =
        Words::new("is", &midlun_i18n::joined("dismiss = A", "# Note\ndismiss = B\nguides = C\n"));
    assert_eq!(
        (words.get("dismiss") + &words.get("guides"), words.mistakes()),
        ("AC".to_owned(), &[][..])
    );
    assert!(std::rc::Rc::ptr_eq(&Words::new("en", &file("en")), &Words::english()));
}

#[test]
fn the_page_says_a_label_where_the_command_says_an_id() {
    let inner = Phrase::new("no-switch").name("channel", "exchange-rate", "The króna");
    let phrase = Phrase::new("in-pinned").phrase("cause", inner);
    assert!(phrase.to_string().contains("`exchange-rate`"));
    assert!(Words::english().say(&phrase).contains("`The króna`"));
}

#[test]
fn a_sentence_gets_a_capital_but_a_name_at_its_start_does_not() {
    let placed = |cause: Phrase| {
        Phrase::new("fault-at")
            .text("place", "rbc.mod:1:1")
            .text("quote", "")
            .phrase("cause", cause)
    };
    let in_file = Phrase::new("with-parameters")
        .text("changes", "a")
        .phrase("cause", placed(Phrase::new("stopped")));
    let no_channels = Phrase::new("no-channels").name("model", "rbc.mod", "rbc.mod");
    let unknown = Phrase::new("unknown-name").text("kind", "shock").text("typed", "t");
    let starts =
        [in_file, no_channels, unknown].map(|it| Words::english().sentence(&it)[..7].to_owned());
    assert_eq!(starts, ["rbc.mod", "rbc.mod", "There i"]);
}

#[test]
fn icelandic_has_the_singular_after_21() {
    let words = Words::new("is", &file("is"));
    for (id, name, singular, plural) in [
        ("sample-wild", "times", "sinni", "sinnum"),
        ("evaluation-rounds", "count", "sinni", "sinnum"),
        ("bands-lost", "all", "drætti", "dráttum"),
        ("desk-tally", "all", "tilviki", "tilvikum"),
    ] {
        for (count, noun) in [(21, singular), (11, plural)] {
            let said = words.say(&Phrase::new(id).number(name, count)).replace('\u{a0}', " ");
            assert!(said.contains(&format!("{count} {noun}")), "{said}");
        }
    }
}
