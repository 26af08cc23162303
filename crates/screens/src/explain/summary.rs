//! The answer in one sentence, and the note under the diagram that helps to read it.

use midlun_api::number::direction;
use midlun_api::{INFLATION, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use super::answered::AnsweredQuestion;
use super::cause::reason;
use super::sentences::{amount, bound, largest_parts, onward_sentence};

/// The inflation, in per cent, on which the answer shows what a number of points means.
const EXAMPLE_INFLATION: f64 = 4.0;
/// A peak in this quarter or later is said to take time, unless the shock is still on.
const LATE_QUARTER: usize = 4;

/// Which way inflation goes, how far, when and why, with its markup. Where its parts nearly cancel, it
/// names the two that do, and no peak.
pub fn answer(answered: &AnsweredQuestion, words: &Words) -> String {
    let Some(split) = answered.moving_subject(INFLATION) else {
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
                .number("before", number::exact(EXAMPLE_INFLATION))
                .number("after", number::unsigned(EXAMPLE_INFLATION + peak, 2))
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

/// How far the shock itself goes if it grows, and a word on the timing, with their markup.
pub fn note(answered: &AnsweredQuestion, words: &Words) -> String {
    let sentences = onward_sentence(answered, words).into_iter().chain(timing(answered));
    Vec::from_iter(sentences.map(|it| words.say(&it))).join(" ")
}

/// When the parts that cancel are strongest, or else why the peak is so late, or so near the shock's size.
pub(super) fn timing(answered: &AnsweredQuestion) -> Option<Phrase> {
    match answered.moving_subject(INFLATION)?.cancelling_quarter() {
        Some(quarter) => {
            Some(Phrase::new("answer.tug").phrase("time", TimeScale::Years.label(quarter)))
        }
        None if answered.key_quarter() >= LATE_QUARTER.max(answered.question.quarters() + 1) => {
            Some(Phrase::new("answer.slow"))
        }
        None if is_compounded(answered) => Some(Phrase::new("answer.compound")),
        None => None,
    }
}

/// Whether prices themselves are the shock, and inflation at once moves by just a little more.
fn is_compounded(answered: &AnsweredQuestion) -> bool {
    let ratio = answered.values(INFLATION)[0].abs() / answered.question.size();
    answered.question.shock().name == "prices" && (1.005..1.1).contains(&ratio)
}
