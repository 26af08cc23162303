//! Finds the result links in whatever a teacher has pasted: a list, a chat, or rows of a spreadsheet.

use std::rc::Rc;

use midlun_api::{Diagnostic, Permalink};
use midlun_i18n::Phrase;

use super::episode::Episode;
use super::link::{GameId, GameLink, Player, Route};

/// Only so many links are read. A line with no link counts as one.
const MAX_LINKS: usize = 500;

#[derive(Default)]
pub(super) struct PastedLinks {
    pub(super) text: String,
    /// The game that most of the links are of.
    pub(super) game: Option<GameId>,
    /// The links of that game.
    pub(super) entries: Vec<Entry>,
    pub(super) skipped: Vec<Skipped>,
}

pub(super) struct Entry {
    /// The line that the link is on, counted from 1.
    pub(super) line: usize,
    pub(super) link: GameLink,
}

#[derive(Clone)]
pub(super) struct Skipped {
    pub(super) line: usize,
    /// The player's name, as far as it can be made out.
    pub(super) name: String,
    pub(super) cause: Diagnostic,
}

impl PastedLinks {
    pub(super) fn read(text: String, episodes: &[Rc<Episode>]) -> Self {
        let (mut links, mut skipped) = (Vec::new(), Vec::new());
        let on_line =
            |(line, text): (usize, &str)| fragments(text).into_iter().map(move |it| (line, it));
        let mut found = (1..).zip(text.lines()).flat_map(on_line);
        for (line, (name, fragment)) in found.by_ref().take(MAX_LINKS) {
            let fragment = fragment.ok_or_else(|| Phrase::new("play-link.none").into());
            match fragment.and_then(|it| GameLink::parse_result(&it, episodes)) {
                Ok(mut link) => {
                    link.player.name = name;
                    links.push(Entry { line, link });
                }
                Err(cause) => skipped.push(Skipped { line, name, cause }),
            }
        }
        if let Some((line, (name, _))) = found.next() {
            let cause = Phrase::new("play-link.too-many").number("limit", MAX_LINKS).into();
            skipped.push(Skipped { line, name, cause });
        }

        let players = |game: &&GameId| links.iter().filter(|it| it.link.game == **game).count();
        let game = links.iter().rev().map(|it| &it.link.game).max_by_key(players).cloned();
        let mut entries: Vec<Entry> = Vec::new();
        for entry in links {
            let Player { name, .. } = &entry.link.player;
            let earlier =
                entries.iter().find(|it| !name.is_empty() && it.link.player == entry.link.player);
            match earlier {
                _ if game.as_ref() != Some(&entry.link.game) => {
                    skipped.push(entry.skip(Phrase::new("play-link.other-game").into()))
                }
                Some(it) => skipped.push(
                    entry.skip(Phrase::new("play-link.repeated").number("line", it.line).into()),
                ),
                None => entries.push(entry),
            }
        }
        Self { text, game, entries, skipped }
    }
}

impl Entry {
    pub(super) fn skip(&self, cause: Diagnostic) -> Skipped {
        Skipped { line: self.line, name: self.link.player.name.clone(), cause }
    }
}

/// The fragment of each link in a `line`, with the name that is in the link or else in front of it. A
/// line that has words and no link gives those words, and no fragment.
fn fragments(line: &str) -> Vec<(String, Option<String>)> {
    let (mut found, mut before) = (Vec::new(), String::new());
    for word in line.split(|it: char| it.is_whitespace() || "\"<>".contains(it)) {
        // A mail filter may have wrapped the link in one of its own.
        let wrapped = Permalink::pairs(word).map(|(_, value)| value).find(|it| it.contains("#/"));
        let url = if word.contains('#') { word } else { wrapped.as_deref().unwrap_or(word) };
        let url = url.replace("&amp;", "&");
        let Some(start) = url.find(Route::Game.path()) else {
            before.extend([" ", word]);
            continue;
        };
        let fragment = url[start..].trim_end_matches(['.', ',', ';', ')', ']', '!', '\'']);
        let own =
            Permalink::pairs(Permalink::route_and_query(fragment).1).find(|(key, _)| key == "name");
        let beside = before.trim_matches([' ', ':', ',', ';', '-']);
        found.push((
            Player::tidy_name(own.as_ref().map_or(beside, |(_, name)| name)),
            Some(fragment.to_owned()),
        ));
        before.clear();
    }
    if found.is_empty() && !line.trim().is_empty() {
        found.push((Player::tidy_name(line), None));
    }
    found
}
