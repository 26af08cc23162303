//! Explain's sentences, worked out from the numbers. docs/channels.md gives the rules.
//!
//! The *subjects* are the two variables that the sentences are about: inflation and output.

use midlun_api::{FLAT, Part, Series, Split, Unit};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};

use super::answered::AnsweredQuestion;
use super::cause::{describe_cause, direction};

/// A second part is mentioned if it is at least this share of the total.
const SECOND_PART_SHARE: f64 = 0.2;
/// The largest part is called "almost all", or "most", if it is this share of the parts with its
/// sign.
const ALMOST_ALL_SHARE: f64 = 0.9;
const MOST_SHARE: f64 = 0.5;
/// A smaller move would be printed as 0.00.
const SMALLEST_PRINTED: f64 = 0.005;
/// A shock is still visible while this share of its first move is left.
const VISIBLE_SHARE: f64 = 1.0 / 3.0;
/// The shocked variable is said to go further if its peak is this many times the size asked for.
const FURTHER_FACTOR: f64 = 1.1;
const POLICY_RATE: &str = "policy_rate";

/// Explain's paragraphs, with their markup: one on the shock if it grows, one on each subject that
/// moves, and one on the central bank.
pub fn paragraphs(answered: &AnsweredQuestion, words: &Words) -> Vec<String> {
    let mut paragraphs = match choose_first_sentence(answered, words) {
        FirstSentence::NothingMoves => return vec![words.get("story-nothing")],
        FirstSentence::ShockGrows(sentence) => vec![words.say(&sentence)],
        FirstSentence::FirstSubject => Vec::new(),
    };
    for split in subject_splits(answered).filter(|split| moves(&split.total)) {
        let sentences = subject_paragraph(answered, split, words);
        paragraphs.push(sentences.iter().map(|it| words.say(it)).collect::<Vec<_>>().join(" "));
    }
    paragraphs.extend(central_bank_sentence(answered).map(|sentence| words.say(&sentence)));
    paragraphs
}

/// The sentence on what one part does to the subjects in `quarter`. It is `None` before the shock.
pub fn part_effect(answered: &AnsweredQuestion, part: &str, quarter: usize) -> Option<Phrase> {
    let index = quarter.checked_sub(1)?;
    let mut sentence = Phrase::new("effect").phrase("time", TimeScale::Years.label(quarter));
    for (argument, split) in ["first", "second"].into_iter().zip(subject_splits(answered)) {
        let value = split.part(part).and_then(|it| it.values.get(index)).copied().unwrap_or(0.0);
        let effect = Phrase::new("effect-on")
            .phrase("noun", Phrase::new(format!("subject-{}.within", split.total.name)))
            .text(
                "direction",
                if value.abs() < SMALLEST_PRINTED { "none" } else { direction(value) },
            )
            .phrase("amount", amount(value, split.total.unit));
        sentence = sentence.phrase(argument, effect);
    }
    Some(sentence)
}

/// The quarter that the diagram opens at. It is as near to the first subject's peak as it can be
/// while the shock is still visible. Later on, a variable that was raised may be below its
/// baseline, which would puzzle the reader.
pub(super) fn opening_quarter(answered: &AnsweredQuestion) -> usize {
    let peak = subject_splits(answered).next().map_or(1, |split| split.total.largest().0);
    let shocked = answered.values(&answered.question.start_node().variable);
    let is_visible = |value: &&f64| **value * shocked[0] > VISIBLE_SHARE * shocked[0] * shocked[0];
    shocked.iter().take(peak).take_while(is_visible).count().max(1)
}

enum FirstSentence {
    /// Neither subject moves, and the only sentence says so.
    NothingMoves,
    /// This sentence says how far the shocked variable goes beyond the size that was asked for.
    ShockGrows(Phrase),
    /// The text starts with the [`subject_paragraph`] of the first subject that moves.
    FirstSubject,
}

/// Chooses Explain's first sentence.
///
/// It is usually about the first subject's peak. But a shock whose size holds only on impact can
/// grow far beyond what the reader asked for, and the reader is told that before anything else.
fn choose_first_sentence(answered: &AnsweredQuestion, words: &Words) -> FirstSentence {
    if !subject_splits(answered).any(|split| moves(&split.total)) {
        return FirstSentence::NothingMoves;
    }
    let question = &answered.question;
    if let Some(shocked) = answered.answer.series(&question.start_node().variable) {
        let id = format!("story-onward-{}", shocked.name);
        let grows = shocked.largest().1.abs() > FURTHER_FACTOR * question.size();
        if question.shock().on_impact && grows && words.has(&id) {
            return FirstSentence::ShockGrows(peak_sentence(&id, shocked));
        }
    }
    FirstSentence::FirstSubject
}

/// The sentences on one subject: its peak, the largest part of that peak, and perhaps a second
/// part. If its parts mostly cancel out, the sentences are about that instead.
fn subject_paragraph(answered: &AnsweredQuestion, split: &Split, words: &Words) -> Vec<Phrase> {
    let (total, (quarter, peak)) = (&split.total, split.total.largest());
    let cancelled = |quarter: usize| sum_of(split, quarter, 1.0).min(sum_of(split, quarter, -1.0));
    let most_cancelled =
        (1..=total.values.len()).max_by(|a, b| cancelled(*a).total_cmp(&cancelled(*b)));
    // Where more cancels out than is ever left, the opposing parts matter and the peak is an
    // accident.
    if let Some(quarter) = most_cancelled.filter(|at| cancelled(*at) >= peak.abs()) {
        let opposing = opposing_parts_sentence(answered, split, quarter, words);
        return vec![opposing, peak_sentence("story-balance", total)];
    }

    let mut sentences = vec![peak_sentence("story-peak", total)];
    let size = |part: &Part| part.values[quarter - 1].abs();
    let mut same_sign = largest_parts(split, quarter, peak.signum());
    let Some(largest) = same_sign.next() else { return sentences };
    let share = match size(largest) / sum_of(split, quarter, peak.signum()) {
        ALMOST_ALL_SHARE.. => "all",
        MOST_SHARE.. => "most",
        _ => "largest",
    };
    let cause = describe_cause(answered, largest, quarter, Some(&total.name), words);
    sentences.push(Phrase::new("story-leader").text("share", share).phrase("cause", cause));

    let adding = same_sign.next().map(|part| ("story-helper", part));
    let offsetting =
        largest_parts(split, quarter, -peak.signum()).next().map(|part| ("story-opponent", part));
    let second =
        adding.into_iter().chain(offsetting).max_by(|a, b| size(a.1).total_cmp(&size(b.1)));
    if let Some((id, part)) = second
        && size(part) >= SECOND_PART_SHARE * peak.abs()
    {
        let cause = describe_cause(answered, part, quarter, None, words);
        sentences.push(Phrase::new(id).phrase("cause", cause));
    }
    sentences
}

/// The sentence on the largest part that raises a subject in `quarter`, and the largest that lowers
/// it.
fn opposing_parts_sentence(
    answered: &AnsweredQuestion,
    split: &Split,
    quarter: usize,
    words: &Words,
) -> Phrase {
    let mut sentence = Phrase::new("story-struggle")
        .phrase("subject", subject_noun(&split.total))
        .phrase("time", TimeScale::Years.label(quarter));
    for (sign, cause_argument, size_argument) in
        [(1.0, "lifter", "lift"), (-1.0, "dragger", "drag")]
    {
        if let Some(part) = largest_parts(split, quarter, sign).next() {
            sentence = sentence
                .phrase(cause_argument, describe_cause(answered, part, quarter, None, words))
                .phrase(size_argument, amount(part.values[quarter - 1], split.total.unit));
        }
    }
    sentence
}

/// The sentence on how the central bank reacts, or on what it does once its own move is over.
fn central_bank_sentence(answered: &AnsweredQuestion) -> Option<Phrase> {
    let rate = answered.answer.series(POLICY_RATE).filter(|rate| moves(rate))?;
    if answered.question.start_node().variable != POLICY_RATE {
        return Some(peak_sentence("story-reaction", rate));
    }
    Some(match (1..).zip(&rate.values).find(|(_, value)| **value * rate.values[0] < 0.0) {
        None => Phrase::new("story-return"),
        Some((quarter, value)) => Phrase::new("story-reversal")
            .phrase("time", TimeScale::Years.label(quarter))
            .text("direction", direction(*value)),
    })
}

/// The message `id`, with the arguments that describe the largest move in `series`.
fn peak_sentence(id: &str, series: &Series) -> Phrase {
    let (quarter, peak) = series.largest();
    Phrase::new(id)
        .phrase("subject", subject_noun(series))
        .text("variable", &series.name)
        .text("direction", direction(peak))
        .text("end", if quarter == series.values.len() { "open" } else { "closed" })
        .phrase("time", TimeScale::Years.label(quarter))
        .phrase("amount", amount(peak, series.unit))
}

fn subject_splits(answered: &AnsweredQuestion) -> impl Iterator<Item = &Split> {
    answered.question.route().subjects.iter().filter_map(|name| answered.answer.split(name))
}

fn subject_noun(series: &Series) -> Phrase {
    Phrase::new(format!("subject-{}", series.name))
}

fn moves(series: &Series) -> bool {
    series.largest().1.abs() > FLAT
}

/// The parts that have this sign in `quarter`, largest first.
fn largest_parts(split: &Split, quarter: usize, sign: f64) -> impl Iterator<Item = &Part> {
    let size = |part: &Part| sign * part.values[quarter - 1];
    sorted(split.parts.iter().filter(|part| size(part) > 0.0), |a, b| size(a) < size(b)).into_iter()
}

/// The summed size of the parts that have this sign in `quarter`.
fn sum_of(split: &Split, quarter: usize, sign: f64) -> f64 {
    split.parts.iter().map(|part| (sign * part.values[quarter - 1]).max(0.0)).sum()
}

/// `value` with its unit and without its sign. A move too small to print is "less than 0.01".
fn amount(value: f64, unit: Unit) -> Phrase {
    let digits = format!("{:.2}", value.abs().max(0.01));
    let amount = Phrase::new("story-amount").text("unit", unit.key()).number("amount", digits);
    if value.abs() < SMALLEST_PRINTED {
        Phrase::new("story-less").phrase("amount", amount)
    } else {
        amount
    }
}
