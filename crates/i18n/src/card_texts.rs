//! Joins translations of the models' texts, which are keyed by id, to the texts that they replace.
//!
//! A translator writes `text-qmm-variable-output = …`. The page meets a label only as text, in a
//! chart or inside a message, so `midlun pack` gives each such message the attribute `.for`, with
//! the card's present text. A message whose id names no text keeps the `.for` that its author wrote.

use std::collections::{BTreeMap, BTreeSet};

use crate::syntax::entries;
use crate::words::Words;

/// Every text of some models, by the id of the message that translates it.
pub type CardTexts = BTreeMap<String, String>;

const ATTRIBUTE: &str = ".for";

/// `file`, in which each message that has the id of one of `texts` is `.for` that text.
///
/// `language` is the text of all the files of the same language. A message there that names a text
/// by a `.for` of its own takes precedence over the message that has the text's id.
pub fn link_card_texts(file: &str, language: &str, texts: &CardTexts) -> String {
    let words = Words::new("", language);
    let named = words.ids("text-").into_iter().filter(|id| !texts.contains_key(id));
    let taken: BTreeSet<String> = named.map(|id| words.get(&format!("{id}{ATTRIBUTE}"))).collect();
    let mut linked = file.to_owned();
    for (id, span) in entries(file).into_iter().rev() {
        let Some(text) = texts.get(id) else { continue };
        let lines = file[span.clone()].lines();
        let translation = lines.take_while(|line| !line.trim_start().starts_with(ATTRIBUTE));
        let mut message = Vec::from_iter(translation).join("\n");
        if !taken.contains(text) {
            message += &format!("\n    {ATTRIBUTE} = {}", escaped(text));
        }
        linked.replace_range(span, &message);
    }
    linked
}

/// `text` as one line of Fluent that gives exactly that text.
fn escaped(text: &str) -> String {
    let escape = |(at, c): (usize, char)| {
        let is_outer_space = c == ' ' && (at == 0 || at + 1 == text.len());
        if c.is_control() || is_outer_space || matches!(c, '{' | '}') {
            format!("{{\"\\u{:04X}\"}}", u32::from(c))
        } else {
            c.to_string()
        }
    };
    text.char_indices().map(escape).collect()
}
