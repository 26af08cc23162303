//! Merges files of messages: a publisher's changes into a file, and a file with its continuation.

use std::collections::BTreeSet;

use crate::order::gathered;
use crate::syntax::{entries, separator};

/// `base`, in which each message and term of `own` replaces the one with its id, or is added at the end.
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

/// The name of the file that continues this one, if its opening comments name one. The front page
/// opens without the continuation, so that it loads sooner.
pub fn sequel(text: &str) -> Option<&str> {
    let mut head =
        text.trim_start_matches('\u{feff}').lines().take_while(|line| line.starts_with('#'));
    let name = head.find_map(|line| line.strip_prefix("### Goes on in "))?.trim();
    (!name.contains("..")).then_some(name)
}

/// `text`, followed by the messages of its `continuation` that it lacks.
pub fn joined(text: &str, sequel: &str) -> String {
    let own: BTreeSet<&str> = gathered(entries(text).into_iter().map(|(id, _)| id));
    let mut rest = sequel.to_owned();
    for (_, span) in entries(sequel).into_iter().rev().filter(|(id, _)| own.contains(id)) {
        // The message's line breaks stay, so that later mistakes are reported at the right line.
        let mut breaks = sequel[span.clone()].to_owned();
        breaks.retain(|c| c == '\n');
        rest.replace_range(span, &breaks);
    }
    format!("{}\n{}{rest}", text.trim_end(), separator!())
}
