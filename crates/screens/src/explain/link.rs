//! A link to Explain: a question, and what the reader is looking at in its answer.
//! docs/scenarios.md is the contract.

use std::rc::Rc;

use midlun_api::{ModelInfo, Permalink, Result, find, number};

use super::question::{HORIZON, Question};

const CLOCK: &str = "clock";
const CHANNEL: &str = "channel";

/// What the reader has picked in an answer.
#[derive(Default)]
pub(super) struct Picks {
    /// The quarter that the diagram shows.
    pub(super) quarter: Option<usize>,
    /// The part of the splits that is highlighted.
    pub(super) part: Option<String>,
}

/// `None` if the link holds no question.
pub(super) fn parse(
    fragment: &str,
    model_infos: &[Rc<ModelInfo>],
) -> Result<Option<(Question, Picks)>> {
    let Some(question) = Question::parse(&scenario_query(fragment), model_infos)? else {
        return Ok(None);
    };
    let mut picks = Picks::default();
    for (key, value) in Permalink::pairs(Permalink::route_and_query(fragment).1) {
        if key == CLOCK {
            picks.quarter = Some(number::parse_count(&value, "the-clock", 0..=HORIZON)?);
        } else if key == CHANNEL {
            let parts = Vec::from_iter(question.model_info().parts());
            picks.part = Some(parts[find("channel", &value, parts.iter().copied())?].to_owned());
        }
    }
    Ok(Some((question, picks)))
}

pub(super) fn fragment(question: &Question, picks: &Picks) -> String {
    let mut fragment = question.fragment();
    fragment.extend(picks.quarter.map(|quarter| format!("&{CLOCK}={quarter}")));
    // A channel's name has nothing in it that a URL must encode.
    fragment.extend(picks.part.as_ref().map(|part| format!("&{CHANNEL}={part}")));
    fragment
}

/// The link's query without the keys that only Explain knows.
pub(super) fn scenario_query(fragment: &str) -> String {
    let pairs = Permalink::route_and_query(fragment).1.split('&');
    let is_pick = |pair: &&str| matches!(pair.split('=').next(), Some(CLOCK | CHANNEL));
    Vec::from_iter(pairs.filter(|pair| !is_pick(pair))).join("&")
}
