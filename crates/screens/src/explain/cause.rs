//! Names what a part of a split is due to, as in "higher borrowing costs, which put off spending".
//!
//! A channel's *gauge* is the variable that says which way the channel has moved, such as the
//! exchange rate for the exchange-rate channel. A channel may have a second gauge to fall back on.

use midlun_api::number::direction;
use midlun_api::{ChannelInfo, DIRECT, Part};
use midlun_i18n::{Phrase, Words};

use super::answered::AnsweredQuestion;

/// A gauge is called high or low by its average over this many quarters.
const GAUGE_WINDOW: usize = 8;
/// The direction of a channel when no gauge agrees with its effect.
const MIXED: &str = "mixed";

/// What `part` is due to in `quarter`, as a noun. If a `variable` is given, a clause may follow
/// that says how the cause acts on that variable.
pub(super) fn describe_cause(
    answered: &AnsweredQuestion,
    part: &Part,
    quarter: usize,
    variable: Option<&str>,
    words: &Words,
) -> Phrase {
    let (question, Cause { id, direction, has_turned }) =
        (&answered.question, cause_of(answered, part, quarter));
    let find = |id: String| words.find(&Phrase::new(id).text("way", direction));
    let mechanism = match variable {
        Some(name) if direction != MIXED => {
            // Another channel in the same split may take over some of this channel's effects. The
            // words can then have a narrower clause for that pair.
            let mut others = answered.answer.split(name).into_iter().flat_map(|it| &it.parts);
            let narrower = others.find_map(|it| find(format!("{id}.{name}-beside-{}", it.name)));
            narrower.or_else(|| find(format!("{id}.{name}")))
        }
        _ => None,
    };
    let noun =
        find(id).unwrap_or_else(|| question.model_info().part_in(&part.name, words).to_lowercase());
    let noun = Phrase::new(if has_turned { "cause.earlier" } else { "cause" })
        .text("noun", format!("[{noun}](channel:{})", part.name));
    Phrase::new(if mechanism.is_some() { "cause.explained" } else { "cause" })
        .phrase("noun", noun)
        .text("how", mechanism.unwrap_or_default())
}

/// How `part` moves inflation in `quarter`, as a clause: "a stronger króna makes imports cheaper".
pub(super) fn reason(
    answered: &AnsweredQuestion,
    part: &Part,
    quarter: usize,
    words: &Words,
) -> Phrase {
    let Cause { id, direction: way, has_turned } = cause_of(answered, part, quarter);
    let effect = direction(part.values[quarter - 1]);
    // There is a clause only for each way that makes sense: more spending does not lower prices.
    match words.find(&Phrase::new(format!("be{id}.{way}-{effect}"))) {
        Some(clause) if !has_turned => {
            Phrase::new("cause").text("noun", format!("[{clause}](channel:{})", part.name))
        }
        _ => Phrase::new("because")
            .text("direction", effect)
            .phrase("cause", describe_cause(answered, part, quarter, None, words)),
    }
}

struct Cause {
    /// The id of the message that names the cause.
    id: String,
    direction: &'static str,
    /// Whether the gauge has since crossed its baseline, so that the cause lies in the past.
    has_turned: bool,
}

fn cause_of(answered: &AnsweredQuestion, part: &Part, quarter: usize) -> Cause {
    let question = &answered.question;
    match question.model_info().channel_of(&part.name) {
        Some(channel) => channel_cause(answered, channel, part.values[quarter - 1], quarter),
        None => Cause {
            id: format!("cause-{DIRECT}-{}", question.shock().name),
            direction: question.direction(),
            has_turned: false,
        },
    }
}

/// Names a channel by the first of its gauges that agrees with its `effect` in `quarter`. A gauge
/// that points the other way would mislead the reader.
fn channel_cause(
    answered: &AnsweredQuestion,
    channel: &ChannelInfo,
    effect: f64,
    quarter: usize,
) -> Cause {
    let read_gauge = |gauge: &str, id: String| {
        let values = answered.values(gauge);
        let recent: f64 = values.iter().take(quarter).rev().take(GAUGE_WINDOW).sum();
        let expected = if channel.restrains { -recent } else { recent };
        let has_turned = values.get(quarter - 1).is_some_and(|now| now * recent < 0.0);
        if expected * effect > 0.0 {
            Some(Cause { id, direction: direction(recent), has_turned })
        } else {
            None
        }
    };
    let id = format!("cause-{}", channel.name);
    let first = channel.gauge.as_ref().and_then(|gauge| read_gauge(gauge, id.clone()));
    let second =
        || channel.second_gauge.as_ref().and_then(|it| read_gauge(it, format!("{id}-{it}")));
    first.or_else(second).unwrap_or(Cause { id, direction: MIXED, has_turned: false })
}
