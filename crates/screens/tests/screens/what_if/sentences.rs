//! Every sentence, read back against the numbers, over a sweep of paths and in both languages.

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_api::series::{DecimalMark, Quarter};
use midlun_i18n::{Phrase, Words, plain};
use midlun_screens::shared::{Counterfactual, Verdict};
use midlun_screens::what_if::Action;
use regex::Regex;

use super::{FORECAST, Page, icelandic, read};

/// The words by which a sentence is known, in English and in Icelandic.
const SUBJECTS: [(&str, &str); 6] = [
    ("inflation", "^(Inflation|Verðbólga)"),
    ("policy_rate", "^(The interest rate|Vaxtastigið)"),
    ("unemployment", "^(Unemployment|Atvinnuleysi|About|Um) "),
    ("output", "^(The country’s output|Landsframleiðsla)"),
    ("exchange_rate", "^(The króna|The currency|Krónan|Myntin)"),
    ("house_prices", "^(House prices|Húsnæðisverð)"),
];

struct Reader {
    subjects: Vec<(&'static str, Regex)>,
    per_cent: Regex,
    date: Regex,
    people: Regex,
    up: Regex,
    down: Regex,
    /// The kinds of sentence that have been met.
    met: BTreeSet<String>,
}

/// One variable's levels in one model, worked out from the differences. Each is the what-if's and the baseline's.
fn levels(shown: &Counterfactual, variable: &str) -> Vec<Vec<(f64, f64)>> {
    let is_rate = ["inflation", "policy_rate", "unemployment"].contains(&variable);
    let level = |(at, change): (i32, &f64)| {
        let base = shown.baseline.level(variable, shown.what_if.from + at)?;
        Some((if is_rate { base + change } else { base * (1.0 + change / 100.0) }, base))
    };
    shown
        .answer
        .in_models(variable)
        .map(|(_, it)| (0..).zip(&it.values).map_while(level).collect())
        .collect()
}

fn highest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::MIN, f64::max)
}

#[track_caller]
fn assert_printed(printed: &str, value: f64, sentence: &str) {
    let decimals = printed.split_once(['.', ',']).map_or(0, |(_, digits)| digits.len());
    let number: f64 = printed.replace(',', ".").replace('−', "-").parse().unwrap();
    assert!(
        (number - value).abs() <= 0.500_001 * 0.1_f64.powi(decimals as i32),
        "{value}: {sentence}"
    );
}

impl Reader {
    fn new() -> Self {
        let regex = |pattern: &str| Regex::new(pattern).unwrap();
        Self {
            subjects: SUBJECTS.map(|(name, pattern)| (name, regex(pattern))).into(),
            per_cent: regex(r"(−?\d+[.,]\d+)%"),
            date: regex(r"(\d{4})\sQ(\d)|(\d)\.\sársfj\.\s(\d{4})"),
            people: regex(r"^(?:About|Um) ([\d.,]+) "),
            up: regex(r"\b(higher|stronger|more|meiri|hærra|sterkari|fleiri)\b"),
            down: regex(r"\b(lower|weaker|fewer|minni|lægra|veikari|færri)\b"),
            met: BTreeSet::new(),
        }
    }

    fn quarter(&self, sentence: &str) -> Quarter {
        let found = self.date.captures(sentence).expect(sentence);
        let part = |one: usize, other: usize| found.get(one).or(found.get(other)).unwrap().as_str();
        format!("{}Q{}", part(1, 4), part(2, 3)).parse().unwrap()
    }

    fn sign(&self, sentence: &str) -> f64 {
        assert_ne!(self.up.is_match(sentence), self.down.is_match(sentence), "{sentence}");
        if self.up.is_match(sentence) { 1.0 } else { -1.0 }
    }

    fn check(&mut self, shown: &Counterfactual, phrases: &[Phrase], words: &Words) {
        // What each model says of the figure in the sentence before.
        let mut each: Vec<f64> = Vec::new();
        for phrase in phrases {
            let said = &plain(&words.say(phrase));
            self.met.insert(phrase.id().to_owned());
            let figures =
                Vec::from_iter(self.per_cent.captures_iter(said).map(|it| it[1].to_owned()));
            assert!(
                !said.contains(['{', '['])
                    && figures.iter().all(|it| it.contains(',') == words.has_decimal_comma())
            );
            if phrase.id() == "what-if-range" {
                assert_printed(&figures[0], -highest(each.iter().map(|it| -it)), said);
                assert_printed(&figures[1], highest(each.iter().copied()), said);
                continue;
            }
            let is_past =
                ["would have", "would hardly have", "hefð"].iter().any(|it| said.contains(it));
            assert_eq!(is_past, !shown.baseline.is_forecast(shown.what_if.from), "{said}");
            let (variable, _) =
                self.subjects.iter().find(|(_, subject)| subject.is_match(said)).expect(said);
            each = self.check_figures(shown, variable, phrase.id(), said, &figures);
        }
    }

    fn check_figures(
        &self,
        shown: &Counterfactual,
        variable: &str,
        id: &str,
        said: &str,
        figures: &[String],
    ) -> Vec<f64> {
        let (models, is_rate) = (
            levels(shown, variable),
            ["inflation", "policy_rate", "unemployment"].contains(&variable),
        );
        let size = |&(level, base): &(f64, f64)| {
            if is_rate { level - base } else { 100.0 * (level / base - 1.0) }
        };
        let (own, largest) = (&models[0], highest(models[0].iter().map(|it| size(it).abs())));
        if id == "what-if-unmoved" {
            assert!(largest < 0.01, "{said}");
            return Vec::new();
        }
        if id == "what-if-peak" {
            let peaks = Vec::from_iter(models.iter().map(|it| highest(it.iter().map(|it| it.0))));
            assert_printed(&figures[0], peaks[0], said);
            assert_printed(&figures[1], highest(own.iter().map(|it| it.1)), said);
            assert!(
                figures[0] != figures[1]
                    && [own[0].0, own[own.len() - 1].0].iter().all(|it| *it < peaks[0]),
                "{said}"
            );
            return peaks;
        }
        let quarter = self.quarter(said);
        let at = (quarter - shown.what_if.from) as usize;
        assert!(size(&own[at]).abs() > largest - 1e-6, "{said}");
        if id == "what-if-level" {
            assert_printed(&figures[0], own[at].0, said);
            assert_printed(&figures[1], own[at].1, said);
            assert_ne!(figures[0], figures[1]);
            return models.iter().map(|it| it[at].0).collect();
        }
        let sign = self.sign(said);
        if id == "what-if-people" {
            let count: f64 =
                self.people.captures(said).unwrap()[1].replace(['.', ','], "").parse().unwrap();
            let exact =
                size(&own[at]) / 100.0 * shown.baseline.level("labour_force", quarter).unwrap();
            assert!(
                (sign * count - exact).abs() <= (0.05 * exact.abs()).max(5.0),
                "{exact}: {said}"
            );
            return Vec::new();
        }
        assert_printed(&figures[0], sign * size(&own[at]), said);
        models.iter().map(|it| highest(it.iter().map(|it| sign * size(it)))).collect()
    }
}

/// Rises, cuts, zigzags, a late turn and changes too small to see.
fn gaps() -> Vec<Vec<f64>> {
    let steady = [-1.5, -0.25, 0.002, 0.05, 0.5, 2.0].map(|gap| vec![gap; 5]);
    let shaped = [
        vec![0.25],
        vec![-3.0],
        vec![1.0, -1.0, 1.0, -1.0],
        vec![2.0, 2.0, 0.0, -2.0, -3.0, -3.0],
        vec![0.0, 0.0, 0.0, 1.0],
    ];
    steady.into_iter().chain(shaped).collect()
}

#[test]
fn every_sentence_agrees_with_the_numbers() {
    let (mut reader, mut verdicts) = (Reader::new(), BTreeSet::new());
    let (mut page, languages): (Page, [Rc<Words>; 2]) =
        (Page::open("#/what-if"), [Words::english(), icelandic()]);
    for from in ["1993Q1", "2000Q3", "2005Q3", "2008Q1", "2014Q4", "2021Q4", "2024Q2", "2027Q1"] {
        if from == "2027Q1" {
            page.act(Action::OpenFile(read(FORECAST, "forecast.csv")));
        }
        page.act(Action::SetStart(from.parse().unwrap()));
        for gaps in gaps() {
            let link = page.screen.link();
            let rates =
                midlun_api::what_if::WhatIf::above(&link.baseline, link.what_if.from, &gaps).rates;
            let typed = Vec::from_iter(rates.iter().map(f64::to_string)).join(" ");
            page.act(Action::TypeRates(typed, DecimalMark::Point));
            let shown = page.screen.shown().unwrap();
            assert_eq!(shown.what_if.rates, rates);
            for words in &languages {
                shown.findings().iter().for_each(|it| reader.check(shown, &it.sentences, words));
                shown
                    .charted()
                    .for_each(|name| reader.check(shown, &shown.sentences_on(name), words));
            }
            // More jobs are a gain, and so is inflation that is nearer its target.
            let [prices, jobs] = &shown.findings()[..] else { panic!() };
            let said = |phrases: &[Phrase]| plain(&languages[0].say(&phrases[0]));
            if let (Some(verdict), "what-if-people") = (jobs.verdict, jobs.sentences[0].id()) {
                assert_eq!(verdict == Verdict::Gain, reader.sign(&said(&jobs.sentences)) < 0.0);
            }
            if let Some(verdict) = prices.verdict {
                let (said, target) =
                    (said(&prices.sentences), if from == "2027Q1" { 2.0 } else { 2.5 });
                let misses =
                    Vec::from_iter(reader.per_cent.captures_iter(&said).map(|it| {
                        (it[1].replace('−', "-").parse::<f64>().unwrap() - target).abs()
                    }));
                assert!(
                    misses[0] == misses[1] || (verdict == Verdict::Gain) == (misses[0] < misses[1]),
                    "{said}"
                );
                verdicts.insert(format!("{verdict:?}"));
            }
        }
    }
    assert_eq!((reader.met.len(), verdicts.len()), (6, 2), "{:?}", reader.met);
}
