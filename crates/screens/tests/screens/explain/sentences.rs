//! Reads every sentence back as a reader would, and holds it against the numbers.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use midlun_api::Warning;
use midlun_i18n::{Mark, Words, pieces, plain};
use midlun_screens::explain::{Action, AnsweredQuestion, HORIZON, sentences};
use regex::{Captures, Regex};

use super::page::Page;

const SHOCKS: [&str; 4] = ["monetary", "fiscal", "exchange-rate", "productivity"];
/// The routes of the shocks that Explain keeps in its menu.
const MENU_ROUTES: [(&str, &str); 11] = [
    ("qmm", "wages"),
    ("qmm", "prices"),
    ("qmm", "demand"),
    ("qmm", "foreign-rate"),
    ("dynimo", "wages"),
    ("dynimo", "demand"),
    ("dynimo", "foreign-rate"),
    ("soe", "wages"),
    ("soe", "foreign-rate"),
    ("moses", "wages"),
    ("moses", "prices"),
];
const TIME: &str = r"(?:(?<years>\d+) years?)?(?: and )?(?:(?<months>\d+) months?)?";
const AMOUNT: &str = r"(?:less than )?\d+\.\d\d(?:%| points)";

/// Words for a cause, the variable or channel that they speak of, and the sign that they give it and its effect.
const CAUSES: [(&str, &str, f64, f64); 14] = [
    ("households borrowing more", "credit", 1.0, 1.0),
    ("households borrowing less", "credit", -1.0, -1.0),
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
const RAISING_WORDS: [&str; 6] =
    ["pass on", "encourage", "dearer", "easier to sell", "lifts wages", "extra spending"];
const LOWERING_WORDS: [&str; 6] =
    ["prices down", "put off", "cheaper", "harder to sell", "lowers wages", "cut in spending"];

/// `text` without its markup, and with plain spaces for its non-breaking ones.
fn as_read(text: &str) -> String {
    plain(text).replace('\u{a0}', " ")
}

fn read<'a>(pattern: &str, text: &'a str) -> Option<Captures<'a>> {
    thread_local!(static COMPILED: RefCell<BTreeMap<String, Regex>> = RefCell::default());
    COMPILED.with_borrow_mut(|kept| {
        let compile =
            || Regex::new(&pattern.replace("TIME", TIME).replace("AMOUNT", AMOUNT)).unwrap();
        kept.entry(pattern.to_owned()).or_insert_with(compile).captures(text)
    })
}

fn quarter(found: &Captures) -> usize {
    let count = |name| found.name(name).map_or(0, |it| it.as_str().parse::<usize>().unwrap());
    4 * count("years") + count("months") / 3
}

/// Reads one paragraph's sentences in turn. It remembers the variable and the quarter that the
/// earlier sentences named.
struct Reader<'a> {
    answered: &'a AnsweredQuestion,
    variable: &'static str,
    quarter: usize,
}

impl Reader<'_> {
    /// Checks one sentence, and returns its kind.
    fn check(&mut self, marked: &str) -> &'static str {
        let text = as_read(marked);
        let channel = |piece: midlun_i18n::Piece<'_>| match piece.mark {
            Some(Mark::Channel(name)) => Some((name.to_owned(), as_read(piece.text))),
            _ => None,
        };
        let causes: Vec<(String, String)> =
            pieces(marked).into_iter().filter_map(channel).collect();
        for (start, variable) in [
            ("Inflation", "inflation"),
            ("Output", "output"),
            ("The króna", "exchange_rate"),
            ("Wages", "wages"),
            ("Household spending", "consumption"),
            ("The central bank", "policy_rate"),
            ("Once its move", "policy_rate"),
        ] {
            self.variable = if text.starts_with(start) { variable } else { self.variable };
        }
        let values = self.answered.values(self.variable);
        let extreme = r"(?:is|are) (?<word>[a-z ]+) after TIME, (?<size>AMOUNT) (?<side>above|below) where (?:it|they) would have been$";
        let furthest =
            r"the furthest it gets .* is (?<size>AMOUNT) (?<side>above|below), after TIME$";
        let opposing =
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
            let sums = [1.0, -1.0]
                .map(|it| self.parts_with_sign(it).iter().map(|it| it.1.abs()).sum::<f64>());
            assert!(sums[0].min(sums[1]) > 0.45 * sums[0].max(sums[1]), "{sums:?}");
            "opposing parts"
        } else if let Some(found) = read(opposing, &text) {
            self.quarter = quarter(&found);
            for ((sign, size), cause) in [(1.0, "up"), (-1.0, "down")].into_iter().zip(&causes) {
                self.check_size(&found[size], self.check_cause(cause, &text, sign, 0));
            }
            "opposing parts"
        } else if let Some(found) = read("^(.*) of that comes from ", &text) {
            let sign = values[self.quarter - 1].signum();
            let largest = self.check_cause(&causes[0], &text, sign, 0).abs();
            let share =
                largest / self.parts_with_sign(sign).iter().map(|it| it.1.abs()).sum::<f64>();
            let expected = [(0.9, "Almost all"), (0.5, "Most"), (0.0, "The largest part")];
            assert_eq!(&found[1], expected.iter().find(|it| share >= it.0).unwrap().1, "{share}");
            "largest part"
        } else if text.starts_with("The next largest part comes from") {
            self.check_cause(&causes[0], &text, values[self.quarter - 1].signum(), 1);
            "adding part"
        } else if text.starts_with("It is partly offset by") {
            self.check_cause(&causes[0], &text, -values[self.quarter - 1].signum(), 0);
            "offsetting part"
        } else if let Some(found) = read("^After TIME, its rate is (?<side>above|below)", &text) {
            let sign = if &found["side"] == "above" { 1.0 } else { -1.0 };
            assert_eq!(values.iter().position(|it| sign * it > 0.0), Some(quarter(&found) - 1));
            "reversal"
        } else {
            let plain =
                "(is pulled both ways|further than (its|their) first move|bank reacts|usual rule)$";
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
        assert_eq!(printed.ends_with('%'), !["inflation", "policy_rate"].contains(&self.variable));
    }

    /// The parts that have this sign now, largest first.
    fn parts_with_sign(&self, sign: f64) -> Vec<(&str, f64)> {
        let parts = &self.answered.answer.split(self.variable).unwrap().parts;
        let parts = parts.iter().map(|part| (&*part.name, part.values[self.quarter - 1]));
        let mut parts: Vec<_> = parts.filter(|(_, value)| sign * value > 0.0).collect();
        parts.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
        parts
    }

    /// Checks that the cause has this `rank` among the parts with this `sign`, and returns the
    /// value of its part.
    fn check_cause(
        &self,
        (name, noun): &(String, String),
        text: &str,
        sign: f64,
        rank: usize,
    ) -> f64 {
        let (expected, value) = self.parts_with_sign(sign)[rank];
        assert_eq!(name, expected);
        if let Some(&(_, gauge, way, effect)) = CAUSES.iter().find(|it| it.0 == noun) {
            let own = self
                .answered
                .question
                .model_info()
                .channel_of(gauge)
                .and_then(|it| it.gauge.as_deref());
            let so_far = &self.answered.values(own.unwrap_or(gauge))[..self.quarter];
            assert!(
                way * so_far.iter().rev().take(8).sum::<f64>() > 0.0 && effect == sign,
                "{noun}"
            );
            let has_turned = way * so_far[self.quarter - 1] < 0.0;
            assert_eq!(text.contains(&format!("{noun} earlier on")), has_turned, "{noun}");
        } else {
            assert!(read("^changes in|^swings in|itself$", noun).is_some(), "{noun}");
        }
        let wrong = if sign > 0.0 { LOWERING_WORDS } else { RAISING_WORDS };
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

fn check_paragraphs(answered: &AnsweredQuestion, kinds: &mut BTreeSet<&str>) {
    let paragraphs = sentences::paragraphs(answered, &Words::english());
    println!("{}", answered.question.fragment());
    paragraphs.iter().for_each(|paragraph| assert_plain_english(&as_read(paragraph)));
    if answered.question.size() == 0.0 {
        return assert!(paragraphs.len() == 1 && paragraphs[0].starts_with("Nothing is changed"));
    }
    for subject in ["[Inflation]", "[Output]"] {
        assert!(paragraphs.iter().any(|paragraph| paragraph.starts_with(subject)), "{subject}");
    }
    for paragraph in &paragraphs {
        let mut reader = Reader { answered, variable: "", quarter: 0 };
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
                let turn = Action::SetDirection { is_down: size < 0.0 };
                page.act([turn, Action::SetDuration(quarters), Action::SetSize(size.abs())]);
                check_paragraphs(page.explain.answered().unwrap(), &mut kinds);
                page.act([Action::Release]);
                check_paragraphs(page.explain.answered().unwrap(), &mut kinds);
                let client = page.explain.client();
                assert_eq!((client.problem(), client.warnings()), (None, &[][..]));
            }
        }
    }
    let all = [
        "peak",
        "furthest",
        "opposing parts",
        "largest part",
        "adding part",
        "offsetting part",
        "reversal",
        "lead-in",
    ];
    assert_eq!(kinds, all.into());
}

#[test]
fn the_questions_in_the_menu_agree_with_the_numbers_and_read_well() {
    let (mut page, mut texts) = (Page::open(""), Vec::new());
    for (model, shock) in MENU_ROUTES {
        page.act([Action::Open(format!("#/explain?model={model}&shock={shock}"))]);
        assert_eq!(page.explain.notice(), None);
        let answered = page.explain.answered().unwrap();
        check_paragraphs(answered, &mut BTreeSet::new());
        for split in ["inflation", "output"].map(|it| answered.answer.split(it).unwrap()) {
            let limit = 3.0 * split.total.largest().1.abs();
            let mut values = split.parts.iter().flat_map(|part| &part.values);
            assert!(values.all(|it| it.abs() < limit), "{model}, {shock}: the parts cancel");
        }
        let paragraphs = sentences::paragraphs(answered, &Words::english()).into_iter();
        let caveats = page.explain.client().warnings().iter().map(|it| format!("! {it}"));
        let text = Vec::from_iter(caveats.chain(paragraphs)).join("\n");
        texts.push(format!("{model}, {shock}\n{}", as_read(&text)));

        let longest = Action::SetDuration(page.explain.question().route().longest);
        let turn = Action::SetDirection { is_down: true };
        page.act([turn, longest, Action::SetSize(2.0), Action::Release]);
        check_paragraphs(page.explain.answered().unwrap(), &mut BTreeSet::new());
        let mut warnings = page.explain.client().warnings().iter();
        assert!(warnings.all(|it| matches!(it, Warning::ShockCaveat { .. })), "{model}, {shock}");
    }
    insta::assert_snapshot!(texts.join("\n\n"));
}

#[test]
fn a_chosen_channels_sentence_gives_its_part_at_every_time() {
    let effect = r"(?:(?<verb>raises|lowers) NAME by (?<size>AMOUNT)|barely moves NAME)";
    for shock in SHOCKS {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        let answered = page.explain.answered().unwrap();
        assert_eq!(sentences::part_effect(answered, "direct", 0), None);
        for variable in ["inflation", "output"] {
            for part in &answered.answer.split(variable).unwrap().parts {
                for (at, &value) in (1..).zip(&part.values) {
                    let text = as_read(
                        &sentences::part_effect(answered, &part.name, at).unwrap().to_string(),
                    );
                    assert_plain_english(&text);
                    assert_eq!(quarter(&read("^After TIME,", &text).unwrap()), at);
                    let found = read(&effect.replace("NAME", variable), &text).unwrap();
                    match found.name("verb") {
                        None => assert!(value.abs() < 0.005, "{text}"),
                        Some(verb) => {
                            assert_eq!(verb.as_str() == "raises", value > 0.0, "{text}");
                            Reader { answered, variable, quarter: at }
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
    let texts = SHOCKS.map(|shock| {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        as_read(
            &sentences::paragraphs(page.explain.answered().unwrap(), &Words::english()).join("\n"),
        )
    });
    insta::assert_snapshot!(texts.join("\n\n"));
}

#[test]
fn the_usual_questions_read_well_in_the_dsge_models() {
    let (mut page, mut texts) = (Page::open(""), Vec::new());
    for (model, shock) in
        ["dynimo", "soe"].into_iter().flat_map(|it| SHOCKS.map(|shock| (it, shock)))
    {
        page.act([
            Action::SelectShock("monetary".to_owned()),
            Action::SelectModel(model.to_owned()),
            Action::SelectShock(shock.to_owned()),
        ]);
        if page.explain.question().shock().name == shock {
            let paragraphs =
                sentences::paragraphs(page.explain.answered().unwrap(), &Words::english());
            texts.push(format!("{model}, {shock}\n{}", as_read(&paragraphs.join("\n"))));
        }
    }
    insta::assert_snapshot!(texts.join("\n\n"));
}
