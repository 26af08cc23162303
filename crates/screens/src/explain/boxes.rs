//! What a box of the diagram says.
//!
//! At a time, each box has its number. In the summary only two have one, so that none can seem to
//! contradict the answer: the first has what the reader set, and inflation's has the answer's.

use midlun_api::number::direction;
use midlun_api::{FLAT, INFLATION, Node, Unit, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use super::answered::AnsweredQuestion;

pub struct BoxContents {
    pub label: String,
    /// The id of the box's term in the glossary, if it has one.
    pub term: Option<String>,
    /// How the box's variable has moved, with its markup.
    pub value: String,
}

impl BoxContents {
    /// The contents in `quarter`, or with none in the summary.
    pub fn new(
        answered: &AnsweredQuestion,
        node: &Node,
        quarter: Option<usize>,
        words: &Words,
    ) -> Self {
        let model_info = answered.question.model_info();
        let term_of = |name: &str| Some(format!("term-{name}")).filter(|id| words.has(id));
        let (term, label) = match (term_of(&node.name), &node.channel) {
            (Some(term), _) => (Some(term.clone()), words.get(&term)),
            (None, Some(channel)) => (None, model_info.part_in(channel, words)),
            (None, None) => {
                (term_of(&node.variable), model_info.public_label(&node.variable, words))
            }
        };
        let unit = answered.answer.series(&node.variable).map_or(Unit::Percent, |it| it.unit);
        let value = match quarter {
            Some(at) => {
                signed(&number::signed(answered.node_value(node, Some(at as f64)), 2), unit)
            }
            None => summary(answered, node, unit, words),
        };
        Self { label, term, value: words.say(&value) }
    }
}

fn summary(answered: &AnsweredQuestion, node: &Node, unit: Unit, words: &Words) -> Phrase {
    let (question, value) = (&answered.question, answered.node_value(node, None));
    let dated = |id: &str, value: Phrase, quarter: usize| {
        Phrase::new(id).phrase("value", value).phrase("time", TimeScale::Years.label(quarter))
    };
    if value.abs() < FLAT {
        return Phrase::new("diagram-way.none");
    }
    if node.variable == INFLATION {
        return match answered.cancelling_quarter() {
            Some(_) => Phrase::new("diagram-way.small"),
            None => dated(
                "diagram-dated.after",
                signed(&number::signed(value, 2), unit),
                answered.key_quarter(),
            ),
        };
    }
    if node == question.start_node() {
        let shock = question.shock();
        let sign = if question.direction() == "down" { '\u{2212}' } else { '+' };
        let size = shock.unit.amount(&number::exact(question.size()));
        let size = Phrase::new("diagram-dated.size").text("sign", sign).phrase("size", size);
        let id = match (shock.lasting, shock.on_impact) {
            (true, _) => "diagram-dated.lasting",
            (_, true) => "diagram-dated.at-first",
            _ => "diagram-dated.for",
        };
        let set = dated(id, size, question.quarters());
        return match answered.grown_shock() {
            Some(grown) => {
                let (quarter, peak) = grown.largest();
                let later =
                    dated("diagram-dated.after", signed(&number::signed(peak, 2), unit), quarter);
                Phrase::new("diagram-dated.growing").phrase("value", set).phrase("later", later)
            }
            None => set,
        };
    }
    let own = format!("diagram-way-{}", node.variable);
    let id = if words.has(&own) { &own } else { "diagram-way" };
    Phrase::new(id).text("direction", direction(value))
}

/// A printed number, whose sign is kept apart from its digits, with its unit.
fn signed(printed: &str, unit: Unit) -> Phrase {
    let (sign, digits) = printed.split_at(printed.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
    Phrase::new("diagram.value")
        .text("unit", unit.key())
        .text("sign", sign)
        .number("amount", digits)
}
