//! Lays a few messages over a whole file of them, and joins a file to the one that it goes on in.

use std::collections::BTreeSet;
use std::ops::Range;

use fluent_syntax::ast::Entry;

use crate::order::gathered;
use crate::review::place;
use crate::words::parse;

/// The line that parts a file from its sequel, once they are joined.
macro_rules! seam {
    () => {
        "### The sequel\n"
    };
}
pub(crate) use seam;

/// `base`, with each message and term of `own` in the place of its namesake, or else at the end.
pub fn overlay(base: &str, own: &str) -> String {
    let (mut text, mut added) = (base.to_owned(), String::new());
    let (old, new) = (entries(base), entries(own));
    for (id, span) in old.iter().rev() {
        if let Some((_, own_span)) = new.iter().rfind(|(other, _)| other == id) {
            text.replace_range(span.clone(), &own[own_span.clone()]);
        }
    }
    for (_, span) in new.iter().filter(|(id, _)| old.iter().all(|(other, _)| other != id)) {
        added = added + "\n" + &own[span.clone()];
    }
    format!("{}{added}\n", text.trim_end())
}

/// The file beside it that a file of words goes on in, if its head names one. The front page does without that.
pub fn sequel(text: &str) -> Option<&str> {
    let mut head =
        text.trim_start_matches('\u{feff}').lines().take_while(|line| line.starts_with('#'));
    let name = head.find_map(|line| line.strip_prefix("### Goes on in "))?.trim();
    (!name.contains("..")).then_some(name)
}

/// `text`, and then whatever its `sequel` has that it lacks.
pub fn joined(text: &str, sequel: &str) -> String {
    let own: BTreeSet<&str> = gathered(entries(text).into_iter().map(|(id, _)| id));
    let mut rest = sequel.to_owned();
    for (_, span) in entries(sequel).into_iter().rev().filter(|(id, _)| own.contains(id)) {
        // The lines that follow keep their numbers.
        let mut breaks = sequel[span.clone()].to_owned();
        breaks.retain(|c| c == '\n');
        rest.replace_range(span, &breaks);
    }
    format!("{}\n{}{rest}", text.trim_end(), seam!())
}

/// Each one's id, and where in `text` it stands.
fn entries(text: &str) -> Vec<(&str, Range<usize>)> {
    let resource = parse(text.to_owned()).0;
    let ids = resource.entries().filter_map(|entry| match entry {
        Entry::Message(it) => Some((place(it.id.name, &resource), it.id.name.len())),
        // A term's id follows a hyphen.
        Entry::Term(it) => Some((place(it.id.name, &resource) - 1, it.id.name.len() + 1)),
        _ => None,
    });
    let ids: Vec<(usize, usize)> = ids.collect();
    let ends = ids.iter().skip(1).map(|(start, _)| *start).chain([text.len()]);
    let entry = |(&(start, length), end): (&(usize, usize), usize)| {
        let body = text[start..end].split("\n#").next().unwrap_or_default().trim_end();
        (&text[start..start + length], start..start + body.len())
    };
    ids.iter().zip(ends).map(entry).collect()
}
