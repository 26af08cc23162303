//! The answer in one sentence, and the note under the diagram that helps to read it.

use midlun_api::{INFLATION, Split, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use super::answered::AnsweredQuestion;
use super::cause::{direction, reason};
use super::sentences::{amount, bound, largest_parts, moves};
use super::stages::onward_sentence;

/// The inflation, in per cent, on which the note shows what a number of points means.
const EXAMPLE_INFLATION: f64 = 4.0;

/// Which way inflation goes, how far, when and why, with its markup. Where its parts nearly cancel, it
/// names the two that do, and no peak.
pub fn answer(answered: &AnsweredQuestion, words: &Words) -> String {
    let Some(split) = inflation(answered) else {
        let is_unchanged = answered.question.size() == 0.0;
        return words.get(if is_unchanged { "story-nothing" } else { "answer.unmoved" });
    };
    let (quarter, peak) = (answered.key_quarter(), split.total.largest().1);
    let reason = |sign: f64| {
        let part = largest_parts(&split, quarter, sign).next();
        part.map_or_else(
            || Phrase::new("because.unknown"),
            |it| reason(answered, it, quarter, words),
        )
    };
    if split.cancelling_quarter().is_none() {
        return words.say(
            &Phrase::new("answer")
                .text("direction", direction(peak))
                .phrase("time", TimeScale::Years.label(quarter))
                .phrase("amount", amount(peak, split.total.unit))
                .phrase("reason", reason(peak.signum())),
        );
    }
    // The shock's own effect comes before the reaction to it.
    let sign = split.parts[0].values[quarter - 1].signum();
    words.say(
        &Phrase::new("answer.small")
            .phrase("amount", bound(&split.total))
            .phrase("first", reason(sign))
            .phrase("second", reason(-sign)),
    )
}

/// What the answer's number means, and how far the shock itself goes if it grows, with their markup.
pub fn note(answered: &AnsweredQuestion, words: &Words) -> String {
    let meaning = |split: Split| match split.cancelling_quarter() {
        Some(quarter) => Phrase::new("answer.tug").phrase("time", TimeScale::Years.label(quarter)),
        None => Phrase::new("answer.example")
            .number("before", number::exact(EXAMPLE_INFLATION))
            .number("after", format!("{:.2}", EXAMPLE_INFLATION + split.total.largest().1)),
    };
    let sentences =
        inflation(answered).map(meaning).into_iter().chain(onward_sentence(answered, words));
    Vec::from_iter(sentences.map(|it| words.say(&it))).join(" ")
}

/// Inflation's split, unless inflation does not move.
fn inflation(answered: &AnsweredQuestion) -> Option<Split> {
    answered.subject(INFLATION).filter(|split| moves(&split.total))
}
