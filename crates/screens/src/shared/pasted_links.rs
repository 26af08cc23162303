//! Finds a class's links in whatever a teacher has pasted: a list, a chat, or rows of a spreadsheet.

use midlun_api::{Diagnostic, Permalink, Result};
use midlun_i18n::{Phrase, Words};

/// Only so many links are read. A line with no link counts as one.
const MAX_LINKS: usize = 500;
/// A longer name is cut to this many characters.
const MAX_NAME: usize = 40;
/// A line of more words is not taken for a name.
const MAX_NAME_WORDS: usize = 3;
/// A link that is handed in ends with a checksum of so many digits.
const EDITION_DIGITS: usize = 8;

/// A link that has been read, or the reason why it is left out.
#[derive(Clone)]
pub(crate) struct Pasted<T> {
    /// The line that the link is on, counted from 1.
    pub(crate) line: usize,
    /// The sender's name, as far as it can be made out.
    pub(crate) name: String,
    pub(crate) content: T,
}

pub(crate) type Skipped = Pasted<Diagnostic>;

/// Reads each link to `route` in `text` with `parse`. The message `none` says that a line has no such link.
pub(crate) fn read_links<T>(
    text: &str,
    (route, none): (&str, &str),
    parse: impl Fn(&str) -> Result<T>,
) -> (Vec<Pasted<T>>, Vec<Skipped>) {
    let (mut links, mut skipped) = (Vec::new(), Vec::new());
    let on_line =
        |(line, text): (usize, &str)| fragments(text, route).into_iter().map(move |it| (line, it));
    let mut all = (1..).zip(text.lines()).flat_map(on_line).peekable();
    // A name may stand alone on the line above its link, as in a mail.
    let mut found = std::iter::from_fn(|| {
        let (line, (name, fragment)) = all.next()?;
        let name_above = name.trim_end_matches([':', ',']);
        let is_name = fragment.is_none()
            && name_above.split(' ').count() <= MAX_NAME_WORDS
            && !name_above.contains([':', ',', '/']);
        let below = all.next_if(|(at, (own, link))| {
            is_name && *at == line + 1 && link.is_some() && (own.is_empty() || own == name_above)
        });
        Some(match below {
            Some((line, (_, link))) => (line, (name_above.to_owned(), link)),
            None => (line, (name, fragment)),
        })
    });
    for (line, (name, fragment)) in found.by_ref().take(MAX_LINKS) {
        match fragment.ok_or_else(|| Phrase::new(none).into()).and_then(|it| parse(&it)) {
            Ok(content) => links.push(Pasted { line, name, content }),
            Err(content) => skipped.push(Skipped { line, name, content }),
        }
    }
    if let Some((line, (name, _))) = found.next() {
        let content = Phrase::new("play-link.too-many").number("limit", MAX_LINKS).into();
        skipped.push(Skipped { line, name, content });
    }
    (links, skipped)
}

impl<T> Pasted<T> {
    pub(crate) fn skip(&self, cause: impl Into<Diagnostic>) -> Skipped {
        Skipped { line: self.line, name: self.name.clone(), content: cause.into() }
    }

    /// The sender's name, or else the number of the line.
    pub(crate) fn name_in(&self, words: &Words) -> String {
        if self.name.is_empty() {
            words.say(&Phrase::new("play-who.line").number("line", self.line))
        } else {
            self.name.clone()
        }
    }
}

impl Skipped {
    /// Says whose link is left out, and why.
    pub(crate) fn phrase(&self) -> Phrase {
        let id = if self.name.is_empty() { "play-skipped" } else { "play-skipped.named" };
        let whose = Phrase::new(id).number("line", self.line).text("name", &self.name);
        whose.phrase("cause", self.content.phrase().clone())
    }
}

/// Reads the checksum that ends a link. It is short if the link was cut.
pub(crate) fn parse_edition(text: &str) -> Result<String> {
    if text.len() == EDITION_DIGITS {
        Ok(text.to_owned())
    } else {
        Err(Phrase::new("play-link.cut").into())
    }
}

/// A name on one line, without the characters that would turn the text around it backwards.
pub(crate) fn tidy_name(typed: &str) -> String {
    let is_shown = |it: &char| {
        !it.is_control() && !matches!(it, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let spaced = Vec::from_iter(typed.split_whitespace()).join(" ");
    String::from_iter(spaced.chars().filter(is_shown).take(MAX_NAME)).trim().to_owned()
}

/// The fragment of each link to `route` in a `line`, with the name that is in the link or else in front of it. A
/// line that has words and no link gives those words, and no fragment.
fn fragments(line: &str, route: &str) -> Vec<(String, Option<String>)> {
    let (mut found, mut before) = (Vec::new(), String::new());
    for word in line.split(|it: char| it.is_whitespace() || "\"<>".contains(it)) {
        // A mail filter may have wrapped the link in one of its own.
        let wrapped = Permalink::pairs(word).map(|(_, value)| value).find(|it| it.contains("#/"));
        let url = if word.contains('#') { word } else { wrapped.as_deref().unwrap_or(word) };
        let url = url.replace("&amp;", "&");
        let Some(start) = url.find(route) else {
            before.extend([" ", word]);
            continue;
        };
        let fragment = url[start..].trim_end_matches(['.', ',', ';', ')', ']', '!', '\'']);
        let own =
            Permalink::pairs(Permalink::route_and_query(fragment).1).find(|(key, _)| key == "name");
        let beside = before.trim_matches([' ', ':', ',', ';', '-']);
        found.push((
            tidy_name(own.as_ref().map_or(beside, |(_, name)| name)),
            Some(fragment.to_owned()),
        ));
        before.clear();
    }
    if found.is_empty() && !line.trim().is_empty() {
        found.push((tidy_name(line), None));
    }
    found
}
