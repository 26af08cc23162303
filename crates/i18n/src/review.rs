//! Finds the messages of a translation that can be read, but would say the wrong thing.
//!
//! Fluent takes the default where no key fits, so a translated key would turn "below" into "above".

use std::collections::BTreeSet;

use fluent_bundle::FluentResource;
use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

use crate::order::gathered;
use crate::phrase::Phrase;
use crate::syntax::place;

/// An id with one of these prefixes ends in a name from a card, so English need not have it.
const FAMILIES: [&str; 15] = [
    "ask-",
    "cause-",
    "channel-",
    "difference-",
    "gauge-",
    "group-",
    "model-",
    "parameter-",
    "shock-",
    "spelling-",
    "story-onward-",
    "subject-",
    "term-",
    "text-",
    "variable-",
];
const PLURALS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];
/// English only prints these arguments, but another language may select its wording by them.
const OPEN: [&str; 2] = ["kind", "variable"];

/// A name that must be spelt as it is in English.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Name<'a> {
    Variable(&'a str),
    /// A variable, and a key that it is matched against.
    Key(&'a str, &'a str),
    /// A message or one of the file's own terms.
    Entry(&'a str),
    /// What a browser makes of a byte that is not UTF-8.
    Garbled,
}

/// For each faulty entry of `own`, the byte at which its id stands and what is wrong with it.
pub(crate) fn faulty(own: &FluentResource, english: &FluentResource) -> Vec<(usize, Phrase)> {
    let mut known: BTreeSet<Name> = gathered(entries(english).flat_map(|(_, names)| names));
    known.extend(entries(english).map(|(id, _)| Name::Entry(id)));
    let used: BTreeSet<Name> = gathered(entries(own).flat_map(|(_, names)| names));
    let is_needed = |id: &str| {
        let is_term = own.source()[..place(id, own)].ends_with('-');
        let is_named = known.contains(&Name::Entry(id)) || used.contains(&Name::Entry(id));
        is_term || is_named || FAMILIES.iter().any(|family| id.starts_with(family))
    };
    let ids: BTreeSet<&str> = gathered(entries(own).map(|(id, _)| id));
    let is_known = |name: &Name| match name {
        Name::Key(variable, key) if PLURALS.contains(key) || OPEN.contains(variable) => true,
        Name::Entry(id) if ids.contains(id) => true,
        _ => known.contains(name),
    };
    let unknown = |name: &str| Phrase::new("words-mistake.unknown").text("name", name);
    let fault = |(id, names): (&str, Vec<Name>)| {
        let cause = match names.iter().find(|name| !is_known(name)) {
            Some(Name::Variable(name)) => unknown(&format!("${name}")),
            Some(Name::Key(_, key)) => unknown(&format!("[{key}]")),
            Some(Name::Entry(name)) => unknown(name),
            Some(Name::Garbled) => Phrase::new("words-mistake.garbled"),
            None if is_needed(id) => return None,
            None => unknown(id),
        };
        Some((place(id, own), cause))
    };
    entries(own).filter_map(fault).collect()
}

/// Each message and term, with the names that it uses.
fn entries(resource: &FluentResource) -> impl Iterator<Item = (&str, Vec<Name<'_>>)> {
    resource.entries().filter_map(|entry| {
        let (id, value, attributes) = match entry {
            Entry::Message(it) => (it.id.name, it.value.as_ref(), &it.attributes),
            Entry::Term(it) => (it.id.name, Some(&it.value), &it.attributes),
            _ => return None,
        };
        let patterns = value.into_iter().chain(attributes.iter().map(|it| &it.value));
        // A term has arguments of its own, such as a grammatical case.
        let counts = |name: &Name| matches!(entry, Entry::Message(_)) || *name == Name::Garbled;
        Some((id, patterns.flat_map(names).filter(counts).collect()))
    })
}

fn names<'a>(pattern: &Pattern<&'a str>) -> Vec<Name<'a>> {
    let mut found = Vec::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { value } => {
                found.extend(value.contains('\u{fffd}').then_some(Name::Garbled));
            }
            PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                found.extend(name(inline));
            }
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                found.extend(name(selector));
                for variant in variants {
                    found.extend(names(&variant.value));
                    if let (Some(Name::Variable(variable)), VariantKey::Identifier { name: key }) =
                        (name(selector), &variant.key)
                    {
                        found.push(Name::Key(variable, key));
                    }
                }
            }
        }
    }
    found
}

fn name<'a>(inline: &InlineExpression<&'a str>) -> Option<Name<'a>> {
    match inline {
        InlineExpression::VariableReference { id } => Some(Name::Variable(id.name)),
        InlineExpression::MessageReference { id, .. }
        | InlineExpression::TermReference { id, .. } => Some(Name::Entry(id.name)),
        _ => None,
    }
}
