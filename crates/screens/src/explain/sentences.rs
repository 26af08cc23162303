//! Explain's sentences on a subject, worked out from the numbers. docs/channels.md gives the rules.
//!
//! The *subjects* are the two variables that the sentences are about: inflation and output.

use midlun_api::number::direction;
use midlun_api::{FLAT, Part, Series, Split, Unit, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};

use super::answered::AnsweredQuestion;
use super::cause::describe_cause;

/// A second part is mentioned if it is at least this share of the total.
const SECOND_PART_SHARE: f64 = 0.2;
/// The largest part is called "almost all", or "most", if it is this share of the parts with its
/// sign.
const ALMOST_ALL_SHARE: f64 = 0.9;
const MOST_SHARE: f64 = 0.5;
/// Two opposing parts are said to nearly cancel if the smaller is at least this share of the larger.
const CANCELLING_SHARE: f64 = 0.6;
/// A smaller move would be printed as 0.00.
const SMALLEST_PRINTED: f64 = 0.005;
/// A small effect is said to be less than the first of these, times a power of ten, that it is under.
const ROUND_BOUNDS: [f64; 4] = [1.0, 2.0, 5.0, 10.0];

/// The sentence on what one part does to the subjects in `quarter`. It is `None` before the shock.
pub fn part_effect(answered: &AnsweredQuestion, part: &str, quarter: usize) -> Option<Phrase> {
    let index = quarter.checked_sub(1)?;
    let mut sentence = Phrase::new("effect").phrase("time", TimeScale::Years.label(quarter));
    let splits = answered.question.route().subjects.iter().filter_map(|it| answered.subject(it));
    for (argument, split) in ["first", "second"].into_iter().zip(splits) {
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

/// The sentences on one subject: its peak, the largest part of that peak, and perhaps a second
/// part. If its parts mostly cancel out, the sentences are about that instead.
pub(super) fn subject_paragraph(
    answered: &AnsweredQuestion,
    split: &Split,
    words: &Words,
) -> Vec<Phrase> {
    let (total, (quarter, peak)) = (&split.total, split.total.largest());
    if let Some(quarter) = split.cancelling_quarter() {
        let [lift, drag] = [1.0, -1.0].map(|sign| {
            let largest = largest_parts(split, quarter, sign).next();
            largest.map_or(0.0, |part| part.values[quarter - 1].abs())
        });
        let are_alike = lift.min(drag) >= CANCELLING_SHARE * lift.max(drag);
        let id = if are_alike { "story-small" } else { "story-small.others" };
        let small = Phrase::new(id).phrase("amount", bound(total));
        return vec![opposing_parts_sentence(answered, split, quarter, words), small];
    }

    let mut sentences = vec![peak_sentence("story-peak", total)];
    let size = |part: &Part| part.values[quarter - 1].abs();
    let mut same_sign = largest_parts(split, quarter, peak.signum());
    let Some(largest) = same_sign.next() else { return sentences };
    let share = match size(largest) / split.sum_with_sign(quarter, peak.signum()) {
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

/// The sentence on how far the shock goes, if it grows.
pub(super) fn onward_sentence(answered: &AnsweredQuestion, words: &Words) -> Option<Phrase> {
    let shocked = answered.grown_shock()?;
    let id = format!("story-onward-{}", shocked.name);
    if words.has(&id) { Some(peak_sentence(&id, shocked)) } else { None }
}

/// The message `id`, with the arguments that describe the largest move in `series`.
pub(super) fn peak_sentence(id: &str, series: &Series) -> Phrase {
    let (quarter, peak) = series.largest();
    Phrase::new(id)
        .phrase("subject", subject_noun(series))
        .text("variable", &series.name)
        .text("direction", direction(peak))
        .text("end", if quarter == series.values.len() { "open" } else { "closed" })
        .phrase("time", TimeScale::Years.label(quarter))
        .phrase("amount", amount(peak, series.unit))
}

fn subject_noun(series: &Series) -> Phrase {
    Phrase::new(format!("subject-{}", series.name))
}

pub(super) fn moves(series: &Series) -> bool {
    series.largest().1.abs() > FLAT
}

/// The parts that have this sign in `quarter`, largest first.
pub(super) fn largest_parts(
    split: &Split,
    quarter: usize,
    sign: f64,
) -> impl Iterator<Item = &Part> {
    let size = |part: &Part| sign * part.values[quarter - 1];
    sorted(split.parts.iter().filter(|part| size(part) > 0.0), |a, b| size(a) < size(b)).into_iter()
}

/// A round amount that `series` stays within, as in "0.1 points".
pub(super) fn bound(series: &Series) -> Phrase {
    let peak = series.largest().1.abs().max(SMALLEST_PRINTED);
    let power = 10_f64.powf(peak.log10().floor());
    let bound = ROUND_BOUNDS.into_iter().map(|it| it * power).find(|it| *it > peak).unwrap_or(peak);
    let digits = number::exact(number::tidy(bound));
    Phrase::new("story-amount").text("unit", series.unit.key()).number("amount", digits)
}

/// `value` with its unit and without its sign. A move too small to print is "less than 0.01".
pub(super) fn amount(value: f64, unit: Unit) -> Phrase {
    let digits = format!("{:.2}", value.abs().max(0.01));
    let amount = Phrase::new("story-amount").text("unit", unit.key()).number("amount", digits);
    if value.abs() < SMALLEST_PRINTED {
        Phrase::new("story-less").phrase("amount", amount)
    } else {
        amount
    }
}
