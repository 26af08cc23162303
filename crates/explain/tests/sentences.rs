//! Reads every sentence back as a reader would, and holds it against the numbers.

mod page;

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use midlun_explain::{Action, HORIZON, Scene, story};
use midlun_words::{Mark, Words, pieces, plain};
use page::Page;
use regex::{Captures, Regex};

const SHOCKS: [&str; 4] = ["monetary", "fiscal", "exchange-rate", "productivity"];
const TIME: &str = r"(?:(?<years>\d+) years?)?(?: and )?(?:(?<months>\d+) months?)?";
const AMOUNT: &str = r"(?:less than )?\d+\.\d\d(?:%| points)";

/// Words for a cause, the variable or channel that they speak of, and the sign that they give it and its effect.
const CAUSES: [(&str, &str, f64, f64); 12] = [
    ("Icelandic goods being dearer next to foreign ones", "relative_prices", 1.0, -1.0),
    ("Icelandic goods being cheaper next to foreign ones", "relative_prices", -1.0, 1.0),
    ("higher costs at home", "unit_costs", 1.0, 1.0),
    ("lower costs at home", "unit_costs", -1.0, -1.0),
    ("higher borrowing costs", "interest-rate", 1.0, -1.0),
    ("lower borrowing costs", "interest-rate", -1.0, 1.0),
    ("higher household wealth", "real_wealth", 1.0, 1.0),
    ("lower household wealth", "real_wealth", -1.0, -1.0),
    ("a stronger króna", "exchange_rate", 1.0, -1.0),
    ("a weaker króna", "exchange_rate", -1.0, 1.0),
    ("higher expected inflation", "expectations", 1.0, 1.0),
    ("lower expected inflation", "expectations", -1.0, -1.0),
];
const LIFTING: [&str; 6] =
    ["pass on", "encourage", "dearer", "easier to sell", "lifts wages", "extra spending"];
const DRAGGING: [&str; 6] =
    ["prices down", "put off", "cheaper", "harder to sell", "lowers wages", "cut in spending"];

/// `text` without its marks, and with every space alike.
fn as_read(text: &str) -> String {
    plain(text).replace('\u{a0}', " ")
}

fn read<'a>(pattern: &str, text: &'a str) -> Option<Captures<'a>> {
    thread_local!(static KEPT: RefCell<BTreeMap<String, Regex>> = RefCell::default());
    KEPT.with_borrow_mut(|kept| {
        let compile =
            || Regex::new(&pattern.replace("TIME", TIME).replace("AMOUNT", AMOUNT)).unwrap();
        kept.entry(pattern.to_owned()).or_insert_with(compile).captures(text)
    })
}

fn quarter(found: &Captures) -> usize {
    let count = |name| found.name(name).map_or(0, |it| it.as_str().parse::<usize>().unwrap());
    4 * count("years") + count("months") / 3
}

/// One paragraph's sentences, and what the earlier ones have said.
struct Reader<'a> {
    scene: &'a Scene,
    variable: &'static str,
    quarter: usize,
}

impl Reader<'_> {
    /// Checks one sentence, and returns its kind.
    fn check(&mut self, marked: &str) -> &'static str {
        let text = as_read(marked);
        let channel = |piece: midlun_words::Piece<'_>| match piece.mark {
            Some(Mark::Channel(name)) => Some((name.to_owned(), as_read(piece.text))),
            _ => None,
        };
        let causes: Vec<(String, String)> =
            pieces(marked).into_iter().filter_map(channel).collect();
        for (start, variable) in [
            ("Inflation", "inflation"),
            ("Output", "output"),
            ("The króna", "exchange_rate"),
            ("The central bank", "policy_rate"),
            ("Once its move", "policy_rate"),
        ] {
            self.variable = if text.starts_with(start) { variable } else { self.variable };
        }
        let values = self.scene.values(self.variable);
        let extreme = r"is (?<word>[a-z ]+) after TIME, (?<size>AMOUNT) (?<side>above|below) where it would have been$";
        let furthest =
            r"the furthest it gets .* is (?<size>AMOUNT) (?<side>above|below), after TIME$";
        let struggle =
            r"^After TIME, it is pushed up (?<up>AMOUNT) by .* and down (?<down>AMOUNT) by ";
        if let Some(found) = read(extreme, &text) {
            self.quarter = quarter(&found);
            let value = values[self.quarter - 1];
            assert!(values.iter().all(|other| other.abs() < value.abs() + 1e-6), "not the peak");
            let words = match (value > 0.0, self.quarter == HORIZON) {
                (true, false) => ["highest", "strongest"],
                (false, false) => ["lowest", "weakest"],
                (true, true) => ["still rising"; 2],
                (false, true) => ["still falling"; 2],
            };
            assert!(
                words.contains(&&found["word"]) && (&found["side"] == "above") == (value > 0.0)
            );
            self.check_size(&found["size"], value);
            "peak"
        } else if let Some(found) = read(furthest, &text) {
            let value = values[quarter(&found) - 1];
            assert!(values.iter().all(|other| other.abs() < value.abs() + 1e-6), "not the peak");
            assert_eq!(&found["side"] == "above", value > 0.0);
            self.check_size(&found["size"], value);
            "furthest"
        } else if text == "Much of that cancels out" {
            let pushes =
                [1.0, -1.0].map(|it| self.pushing(it).iter().map(|it| it.1.abs()).sum::<f64>());
            assert!(pushes[0].min(pushes[1]) > 0.45 * pushes[0].max(pushes[1]), "{pushes:?}");
            "struggle"
        } else if let Some(found) = read(struggle, &text) {
            self.quarter = quarter(&found);
            for ((sign, size), cause) in [(1.0, "up"), (-1.0, "down")].into_iter().zip(&causes) {
                self.check_size(&found[size], self.check_cause(cause, &text, sign, 0));
            }
            "struggle"
        } else if let Some(found) = read("^(.*) of that comes from ", &text) {
            let sign = values[self.quarter - 1].signum();
            let leader = self.check_cause(&causes[0], &text, sign, 0).abs();
            let share = leader / self.pushing(sign).iter().map(|it| it.1.abs()).sum::<f64>();
            let expected = [(0.9, "Almost all"), (0.5, "Most"), (0.0, "The largest part")];
            assert_eq!(&found[1], expected.iter().find(|it| share >= it.0).unwrap().1, "{share}");
            "leader"
        } else if text.starts_with("The next largest part comes from") {
            self.check_cause(&causes[0], &text, values[self.quarter - 1].signum(), 1);
            "helper"
        } else if text.starts_with("It is partly offset by") {
            self.check_cause(&causes[0], &text, -values[self.quarter - 1].signum(), 0);
            "opponent"
        } else if let Some(found) = read("^After TIME, its rate is (?<side>above|below)", &text) {
            let sign = if &found["side"] == "above" { 1.0 } else { -1.0 };
            assert_eq!(values.iter().position(|it| sign * it > 0.0), Some(quarter(&found) - 1));
            "reversal"
        } else {
            let plain = "(is pulled both ways|further than its first move|bank reacts|usual rule)$";
            assert!(read(plain, &text).is_some(), "no check knows this sentence");
            "lead-in"
        }
    }

    fn check_size(&self, printed: &str, value: f64) {
        let number: f64 = read(r"\d+\.\d\d", printed).unwrap()[0].parse().unwrap();
        match printed.starts_with("less than") {
            true => assert!(value.abs() < number),
            false => assert!((value.abs() - number).abs() <= 0.005, "{printed} for {value}"),
        }
        assert_eq!(printed.ends_with('%'), ["output", "exchange_rate"].contains(&self.variable));
    }

    /// The parts that have this sign now, largest first.
    fn pushing(&self, sign: f64) -> Vec<(&str, f64)> {
        let parts = &self.scene.answer.split(self.variable).unwrap().parts;
        let parts = parts.iter().map(|part| (&*part.name, part.values[self.quarter - 1]));
        let mut parts: Vec<_> = parts.filter(|(_, value)| sign * value > 0.0).collect();
        parts.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        parts
    }

    /// The cause must have this `rank` among the parts with this `sign`. Returns its part.
    fn check_cause(
        &self,
        (name, noun): &(String, String),
        text: &str,
        sign: f64,
        rank: usize,
    ) -> f64 {
        let (expected, value) = self.pushing(sign)[rank];
        assert_eq!(name, expected);
        if let Some(&(_, gauge, way, effect)) = CAUSES.iter().find(|it| it.0 == noun) {
            let own =
                self.scene.question.menu().channel_of(gauge).and_then(|it| it.gauge.as_deref());
            let so_far = &self.scene.values(own.unwrap_or(gauge))[..self.quarter];
            assert!(
                way * so_far.iter().rev().take(8).sum::<f64>() > 0.0 && effect == sign,
                "{noun}"
            );
            let has_turned = way * so_far[self.quarter - 1] < 0.0;
            assert_eq!(text.contains(&format!("{noun} earlier on")), has_turned, "{noun}");
        } else {
            assert!(read("^changes in|^swings in|itself$", noun).is_some(), "{noun}");
        }
        let wrong = if sign > 0.0 { DRAGGING } else { LIFTING };
        let unexplained = if name == "direct" { noun } else { "" };
        let reason = text.split_once(", which").map_or(unexplained, |(_, reason)| reason);
        assert!(
            !wrong.iter().any(|words| reason.contains(words)),
            "the reason points the other way"
        );
        value
    }
}

fn assert_plain_english(text: &str) {
    let faults = [
        r"[-−]\s?\d|\b0\.00\b|NaN|\binf\b",
        r"\b[A-Z]{2,}|_|[{}\[\]$]|\b(story|cause|subject)-|(interest|exchange)-rate",
        r"\b1 (month|year|point)s|\b([02-9]|\d\d+) (month|year|point)\b",
        r"  | [.,]|\.\.|\n|^[a-z]|[^.]$",
    ];
    for fault in faults {
        assert!(read(fault, text).is_none(), "{fault} in: {text}");
    }
}

fn check_story(scene: &Scene, kinds: &mut BTreeSet<&str>) {
    let paragraphs = story::tell(scene, &Words::english());
    println!("{}", scene.question.fragment());
    paragraphs.iter().for_each(|paragraph| assert_plain_english(&as_read(paragraph)));
    if scene.question.amount() == 0.0 {
        return assert!(paragraphs.len() == 1 && paragraphs[0].starts_with("Nothing is changed"));
    }
    for subject in ["[Inflation]", "[Output]"] {
        assert!(paragraphs.iter().any(|paragraph| paragraph.starts_with(subject)), "{subject}");
    }
    for paragraph in &paragraphs {
        let mut reader = Reader { scene, variable: "", quarter: 0 };
        for sentence in paragraph.trim_end_matches('.').split(". ") {
            println!("  {sentence}");
            kinds.insert(reader.check(sentence));
        }
    }
}

#[test]
fn every_sentence_agrees_with_the_numbers() {
    let (mut page, mut kinds) = (Page::open(""), BTreeSet::new());
    for (model, shock) in ["qmm", "qmm-backward", "dynimo", "soe"]
        .iter()
        .flat_map(|it| SHOCKS.map(|shock| (it, shock)))
        .filter(|it| *it != (&"soe", "fiscal"))
    {
        page.act([Action::Open(format!("#/explain?model={model}&shock={shock}"))]);
        assert_eq!(page.explain.notice(), None);
        for quarters in 1..=page.explain.question().route().longest {
            for size in [-2.0_f64, -0.65, -0.05, 0.0, 0.05, 1.0, 2.0] {
                let turn = Action::Turn { is_down: size < 0.0 };
                page.act([turn, Action::Lengthen(quarters), Action::Resize(size.abs())]);
                check_story(page.explain.scene().unwrap(), &mut kinds);
                page.act([Action::Release]);
                check_story(page.explain.scene().unwrap(), &mut kinds);
                let exchange = page.explain.exchange();
                assert_eq!((exchange.problem(), exchange.warnings()), (None, &[][..]));
            }
        }
    }
    let all =
        ["peak", "furthest", "struggle", "leader", "helper", "opponent", "reversal", "lead-in"];
    assert_eq!(kinds, all.into());
}

#[test]
fn a_chosen_channels_sentence_gives_its_part_at_every_time() {
    let effect = r"(?:(?<verb>raises|lowers) NAME by (?<size>AMOUNT)|barely moves NAME)";
    for shock in SHOCKS {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        let scene = page.explain.scene().unwrap();
        assert_eq!(story::effect(scene, "direct", 0), None);
        for variable in ["inflation", "output"] {
            for part in &scene.answer.split(variable).unwrap().parts {
                for (at, &value) in (1..).zip(&part.values) {
                    let text = as_read(&story::effect(scene, &part.name, at).unwrap().to_string());
                    assert_plain_english(&text);
                    assert_eq!(quarter(&read("^After TIME,", &text).unwrap()), at);
                    let found = read(&effect.replace("NAME", variable), &text).unwrap();
                    match found.name("verb") {
                        None => assert!(value.abs() < 0.005, "{text}"),
                        Some(verb) => {
                            assert_eq!(verb.as_str() == "raises", value > 0.0, "{text}");
                            Reader { scene, variable, quarter: at }
                                .check_size(&found["size"], value);
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn the_usual_questions_read_well() {
    let told = SHOCKS.map(|shock| {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        as_read(&story::tell(page.explain.scene().unwrap(), &Words::english()).join("\n"))
    });
    insta::assert_snapshot!(told.join("\n\n"));
}

#[test]
fn the_usual_questions_read_well_in_the_dsge_models() {
    let (mut page, mut told) = (Page::open(""), Vec::new());
    for (model, shock) in
        ["dynimo", "soe"].into_iter().flat_map(|it| SHOCKS.map(|shock| (it, shock)))
    {
        page.act([
            Action::Ask("monetary".to_owned()),
            Action::Consult(model.to_owned()),
            Action::Ask(shock.to_owned()),
        ]);
        if page.explain.question().shock().name == shock {
            let story = story::tell(page.explain.scene().unwrap(), &Words::english());
            told.push(format!("{model}, {shock}\n{}", as_read(&story.join("\n"))));
        }
    }
    insta::assert_snapshot!(told.join("\n\n"));
}
