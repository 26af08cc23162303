//! The story in the order that it happens. docs/channels.md gives the rules.

use midlun_api::number::direction;
use midlun_api::what_if::POLICY_RATE;
use midlun_api::{EXCHANGE_RATE, INFLATION, Series};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};

use super::answered::AnsweredQuestion;
use super::question::HORIZON;
use super::sentences::{moves, onward_sentence, peak_sentence, subject_paragraph};
use super::summary;

/// A move to the other side of the baseline is told of if it reaches this share of the first move.
const REVERSAL_SHARE: f64 = 0.05;
/// An effect has mostly worn off once no more than this share of its peak is left.
const WORN_OFF_SHARE: f64 = 0.25;
const FOREIGN_RATE: &str = "foreign_rate";

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// The quarter from which the stage is the diagram's caption. No two stages have the same.
    pub quarter: usize,
    /// A few sentences, with their markup.
    pub text: String,
}

/// A stage's own quarter, and its sentences.
type Event = (usize, Vec<Phrase>);

/// The stages, of which the first is the decision, in quarter 1. There are none if nothing is changed.
pub fn stages(answered: &AnsweredQuestion, words: &Words) -> Vec<Stage> {
    let question = &answered.question;
    if question.size() == 0.0 {
        return Vec::new();
    }
    let said = |(quarter, sentences): Event| {
        (quarter, Vec::from_iter(sentences.iter().map(|it| words.say(it))).join(" "))
    };
    let mut reactions = [central_bank(answered), currency(answered)];
    // Whichever of the two leads to the other is told first.
    if let [Some(rate), Some(currency)] = &mut reactions {
        if question.start_node().variable == FOREIGN_RATE {
            rate.0 = rate.0.max(currency.0 + 1);
        } else if question.start_node().variable != POLICY_RATE {
            currency.0 = currency.0.max(rate.0);
        }
    }
    let events = reactions.into_iter().chain([output(answered, words), wearing_off(answered)]);
    let events = events.flatten().map(said).chain(inflation(answered, words));

    let onward = onward_sentence(answered, words).map(|it| format!(" {}", words.say(&it)));
    let text = question.text(".start", words) + &onward.unwrap_or_default();
    let mut stages = vec![Stage { quarter: 1, text }];
    for (quarter, text) in sorted(events, |a, b| a.0 > b.0) {
        let earliest = stages.last().map_or(1, |last| last.quarter + 1);
        stages.push(Stage { quarter: quarter.max(earliest).min(HORIZON), text });
    }
    stages
}

/// How the central bank reacts, or what it does once its own move is over, and why.
fn central_bank(answered: &AnsweredQuestion) -> Option<Event> {
    let rate = moving(answered, POLICY_RATE)?;
    if answered.question.start_node().variable != POLICY_RATE {
        let why = Phrase::new("story-aim").text("direction", direction(rate.largest().1));
        return Some((onset(rate), vec![peak_sentence("story-reaction", rate), why]));
    }
    let share = |value: &f64| value / rate.values[0];
    let crossing = rate.values.iter().position(|it| share(it) < 0.0);
    let (Some(at), true) = (crossing, rate.values.iter().any(|it| share(it) < -REVERSAL_SHARE))
    else {
        return Some((answered.question.quarters() + 1, vec![Phrase::new("story-return")]));
    };
    let way = direction(rate.values[at]);
    let time = TimeScale::Years.label(at + 1);
    let mut sentences =
        vec![Phrase::new("story-reversal").phrase("time", time).text("direction", way)];
    let agrees =
        |subject: &String| answered.values(subject).get(at).is_some_and(|it| direction(*it) == way);
    if answered.question.route().subjects.iter().all(agrees) {
        sentences.push(Phrase::new("story-why-reversal").text("direction", way));
    }
    Some((at + 1, sentences))
}

/// How the currency moves, unless that is the shock, and why if the numbers bear a reason out.
fn currency(answered: &AnsweredQuestion) -> Option<Event> {
    let (question, currency) = (&answered.question, moving(answered, EXCHANGE_RATE)?);
    let (start, way) = (&*question.start_node().variable, direction(currency.largest().1));
    let way_of = |variable: &str| Some(direction(moving(answered, variable)?.largest().1));
    let reason = match start {
        EXCHANGE_RATE => return None,
        FOREIGN_RATE if way != question.direction() => "story-currency.abroad",
        _ if way_of(POLICY_RATE) == Some(way) => "story-currency.rate",
        _ if way != direction(answered.values(INFLATION).iter().sum()) => "story-currency.prices",
        _ => "story-currency",
    };
    Some((onset(currency), vec![Phrase::new(reason).text("direction", way)]))
}

fn output(answered: &AnsweredQuestion, words: &Words) -> Option<Event> {
    let split = answered.moving_subject("output")?;
    let sentences =
        [Phrase::new("story-output")].into_iter().chain(subject_paragraph(answered, &split, words));
    Some((onset(&split.total), sentences.collect()))
}

/// The quarter that the answer is about, and what is said of it. Parts that cancel are given no
/// numbers, which would be larger than the answer's.
fn inflation(answered: &AnsweredQuestion, words: &Words) -> Option<(usize, String)> {
    let split = answered.moving_subject(INFLATION)?;
    let sentences = match split.cancelling_quarter() {
        Some(_) => vec![summary::answer(answered, words), words.say(&summary::timing(answered)?)],
        None => subject_paragraph(answered, &split, words).iter().map(|it| words.say(it)).collect(),
    };
    Some((answered.key_quarter(), sentences.join(" ")))
}

/// When most of the effect on inflation is gone, and whether it then goes to the other side.
fn wearing_off(answered: &AnsweredQuestion) -> Option<Event> {
    let split =
        answered.moving_subject(INFLATION).filter(|it| it.cancelling_quarter().is_none())?;
    let (quarter, peak) = split.total.largest();
    let later = &split.total.values[quarter..];
    let quarter = quarter + 1 + later.iter().position(|it| it / peak <= WORN_OFF_SHARE)?;
    let mut sentences =
        vec![Phrase::new("story-fade").phrase("time", TimeScale::Years.label(quarter))];
    if later.iter().any(|it| it / peak < -WORN_OFF_SHARE) {
        sentences.push(Phrase::new("story-fade.overshoot"));
    }
    Some((quarter, sentences))
}

fn moving<'a>(answered: &'a AnsweredQuestion, variable: &str) -> Option<&'a Series> {
    answered.answer.series(variable).filter(|series| moves(series))
}

/// The first quarter in which a series has come a third of the way to its peak.
fn onset(series: &Series) -> usize {
    let peak = series.largest().1;
    1 + series.values.iter().position(|value| value / peak >= 1.0 / 3.0).unwrap_or(0)
}
