//! Reads a sentence back as a reader would, and holds it against the numbers.

use std::cell::RefCell;
use std::collections::BTreeMap;

use midlun_i18n::{Mark, Words, pieces, plain};
use midlun_screens::explain::{AnsweredQuestion, HORIZON, summary};
use regex::{Captures, Regex};

const TIME: &str = r"(?:(?<years>\d+) years?)?(?: and )?(?:(?<months>\d+) months?)?";
const AMOUNT: &str = r"(?:less than )?\d+\.\d\d(?:%| points)";

/// Words for a cause, the variable or channel that they speak of, and the sign that they give it and its effect.
const CAUSES: [(&str, &str, f64, f64); 14] = [
    ("households borrowing more", "credit", 1.0, 1.0),
    ("households borrowing less", "credit", -1.0, -1.0),
    ("Icelandic goods being dearer next to foreign ones", "relative_prices", 1.0, -1.0),
    ("Icelandic goods being cheaper next to foreign ones", "relative_prices", -1.0, 1.0),
    ("higher costs for firms", "unit_costs", 1.0, 1.0),
    ("lower costs for firms", "unit_costs", -1.0, -1.0),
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
pub(super) fn as_read(text: &str) -> String {
    plain(text).replace('\u{a0}', " ")
}

pub(super) fn read<'a>(pattern: &str, text: &'a str) -> Option<Captures<'a>> {
    thread_local!(static COMPILED: RefCell<BTreeMap<String, Regex>> = RefCell::default());
    COMPILED.with_borrow_mut(|kept| {
        let compile =
            || Regex::new(&pattern.replace("TIME", TIME).replace("AMOUNT", AMOUNT)).unwrap();
        kept.entry(pattern.to_owned()).or_insert_with(compile).captures(text)
    })
}

pub(super) fn quarter(found: &Captures) -> usize {
    let count = |name| found.name(name).map_or(0, |it| it.as_str().parse::<usize>().unwrap());
    4 * count("years") + count("months") / 3
}

fn largest(values: &[f64]) -> f64 {
    values.iter().copied().max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap()
}

/// The name and the words of each channel that a text marks.
fn causes(marked: &str) -> Vec<(String, String)> {
    let channel = |piece: midlun_i18n::Piece<'_>| match piece.mark {
        Some(Mark::Channel(name)) => Some((name.to_owned(), as_read(piece.text))),
        _ => None,
    };
    pieces(marked).into_iter().filter_map(channel).collect()
}

/// Reads one paragraph's sentences in turn. It remembers the variable and the quarter that the
/// earlier sentences named.
pub(super) struct Reader<'a> {
    pub(super) answered: &'a AnsweredQuestion,
    pub(super) variable: &'static str,
    pub(super) quarter: usize,
}

impl Reader<'_> {
    /// Checks one sentence, and returns its kind.
    pub(super) fn check(&mut self, marked: &str) -> &'static str {
        let text = as_read(marked);
        let causes = causes(marked);
        for (start, variable) in [
            ("Inflation", "inflation"),
            ("Output", "output"),
            ("The króna", "exchange_rate"),
            ("The move in the króna", "exchange_rate"),
            ("In this model, each move in wages", "wages"),
            ("Household spending", "consumption"),
            ("The central bank", "policy_rate"),
            ("Once its move", "policy_rate"),
        ] {
            self.variable = if text.starts_with(start) { variable } else { self.variable };
        }
        let values = self.answered.values(self.variable);
        let extreme = r"(?:is|are) (?<word>[a-z ]+) after TIME, (?<size>AMOUNT) (?<side>above|below) where (?:it|they) would have been$";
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
        } else if let Some(found) = read(
            r"^(?:Those nearly cancel, so|Other things move it too, and in all) it stays within (\d[\d.]*)",
            &text,
        ) {
            self.check_small(&found[1]);
            "opposing parts"
        } else if let Some(found) = read("^The króna gets (stronger|weaker)$", &text) {
            assert_eq!(&found[1] == "stronger", largest(values) > 0.0);
            "currency"
        } else if let Some(found) =
            read("^That is because (krónur|money|prices at home|the economy) (.*)", &text)
        {
            let is_up =
                read("more interest|less abroad|are lower|is now busier", &found[2]).is_some();
            let [rate, inflation, output] =
                ["policy_rate", "inflation", "output"].map(|it| self.answered.values(it));
            let evidence = match &found[1] {
                "krónur" => vec![largest(values), largest(rate)],
                "money" => vec![largest(values), -largest(self.answered.values("foreign_rate"))],
                "prices at home" => vec![largest(values), -inflation.iter().sum::<f64>()],
                _ => [rate, inflation, output].map(|it| it[self.quarter - 1]).to_vec(),
            };
            assert!(evidence.iter().all(|it| (*it > 0.0) == is_up), "{evidence:?}");
            "reason"
        } else if let Some(found) = read("^It looks ahead, and (raises|cuts) the rate", &text) {
            assert_eq!(&found[1] == "raises", largest(values) > 0.0);
            "reason"
        } else if let Some(found) =
            read("^After TIME, most of the effect on inflation has worn off", &text)
        {
            let values = self.answered.values("inflation");
            let [before, now] = [2, 1].map(|back| values[quarter(&found) - back] / largest(values));
            assert!(before > 0.25 && now <= 0.25, "{before} {now}");
            "worn off"
        } else if text.starts_with("Later it swings a little the other way") {
            let values = self.answered.values("inflation");
            assert!(values.iter().any(|it| it / largest(values) < -0.25));
            "worn off"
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
            self.quarter = quarter(&found);
            assert_eq!(values.iter().position(|it| sign * it > 0.0), Some(self.quarter - 1));
            "reversal"
        } else {
            let plain = "(is pulled both ways|further than its first move|builds up|leads to another|bank reacts|usual rule|country produces)$";
            assert!(read(plain, &text).is_some(), "no check knows this sentence");
            "lead-in"
        }
    }

    /// Checks that the variable stays under a round bound, and that its parts cancel by more than it ever moves.
    fn check_small(&self, bound: &str) {
        let (peak, bound) =
            (largest(self.answered.values(self.variable)).abs(), bound.parse::<f64>().unwrap());
        assert!(peak < bound && bound <= (2.5 * peak).max(0.01), "{peak} within {bound}");
        for sign in [1.0, -1.0] {
            assert!(self.parts_with_sign(sign).iter().map(|it| it.1.abs()).sum::<f64>() >= peak);
        }
    }

    /// Checks the answer, and returns its kind.
    pub(super) fn check_answer(&mut self, marked: &str) -> &'static str {
        let (text, values, reasons) =
            (as_read(marked), self.answered.values("inflation"), causes(marked));
        let clear = r"^Inflation (?<verb>rises|falls), and after TIME is (?<size>AMOUNT) (?<side>higher|lower) than it would have been \(say (?<example>−?[\d.]+)% instead of 4%\), mainly because [^.]+\.$";
        let signs = if let Some(found) = read(clear, &text) {
            self.quarter = quarter(&found);
            let value = values[self.quarter - 1];
            assert!((value - largest(values)).abs() < 1e-6, "not the peak");
            assert_eq!([&found["verb"] == "rises", &found["side"] == "higher"], [value > 0.0; 2]);
            assert!(
                (midlun_api::number::parse(&found["example"]).unwrap() - 4.0 - value).abs()
                    <= 0.005
            );
            self.check_size(&found["size"], value);
            vec![value.signum()]
        } else {
            let small = r"^Inflation changes little, by less than ([\d.]+) points at any time, because [^.]+ but [^.]+\.$";
            let note = as_read(&summary::note(self.answered, &Words::english()));
            self.quarter = quarter(
                &read("strongest after about TIME, and they nearly cancel", &note).unwrap(),
            );
            self.check_small(&read(small, &text).unwrap()[1]);
            let is_up = self.parts_with_sign(1.0)[0].0 == reasons[0].0;
            if is_up { vec![1.0, -1.0] } else { vec![-1.0, 1.0] }
        };
        assert_eq!(reasons.len(), signs.len());
        for ((part, clause), sign) in reasons.iter().zip(&signs) {
            assert_eq!(part, self.parts_with_sign(*sign)[0].0);
            let wrong = if *sign > 0.0 {
                "imports cheaper|prices down|cool|lower cost|have cut"
            } else {
                "imports dearer|raise|heat|higher cost|prices up"
            };
            let is_clause = !text.contains(&format!("by {clause}"));
            assert!(!is_clause || read(wrong, clause).is_none(), "{clause}");
            assert!(
                is_clause
                    || text.contains(&format!(
                        "pushed {} by {clause}",
                        if *sign > 0.0 { "up" } else { "down" }
                    ))
            );
        }
        if signs.len() == 1 { "clear answer" } else { "small answer" }
    }

    pub(super) fn check_size(&self, printed: &str, value: f64) {
        let number: f64 = read(r"\d+\.\d\d", printed).unwrap()[0].parse().unwrap();
        match printed.starts_with("less than") {
            true => assert!(value.abs() < number),
            false => assert!((value.abs() - number).abs() <= 0.005, "{printed} for {value}"),
        }
        assert_eq!(printed.ends_with('%'), !["inflation", "policy_rate"].contains(&self.variable));
    }

    /// The parts that have this sign now, largest first.
    fn parts_with_sign(&self, sign: f64) -> Vec<(&str, f64)> {
        let Some(split) = self.answered.answer.split(self.variable) else {
            return vec![("direct", self.answered.values(self.variable)[self.quarter - 1])];
        };
        let parts = split.parts.iter().map(|part| (&*part.name, part.values[self.quarter - 1]));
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
            assert!(read("^changes in|^swings in|itself$|themselves$", noun).is_some(), "{noun}");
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

pub(super) fn assert_plain_english(text: &str) {
    let faults = [
        r"[-−]\s?\d|\b0\.00\b|NaN|\binf\b",
        r"\b[A-Z]{2,}|_|[{}\[\]$]|\b(story|cause|subject)-|(interest|exchange)-rate",
        r" 1 (month|year|point)s|\b([02-9]|\d\d+) (month|year|point)\b",
        r"  | [.,]|\.\.|\n|^[a-z]|[^.]$",
    ];
    for fault in faults {
        assert!(read(fault, text).is_none(), "{fault} in: {text}");
    }
}
