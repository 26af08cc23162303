//! The result links that a teacher has pasted, sorted into those of one game and those left out.

use std::rc::Rc;

use midlun_i18n::Phrase;

use super::episode::Episode;
use super::link::{GameId, GameLink, Route};
use crate::shared::{Pasted, Skipped, read_links};

#[derive(Default)]
pub(super) struct PastedLinks {
    pub(super) text: String,
    /// The game that most of the links are of.
    pub(super) game: Option<GameId>,
    /// The links of that game.
    pub(super) entries: Vec<Pasted<GameLink>>,
    pub(super) skipped: Vec<Skipped>,
}

impl PastedLinks {
    pub(super) fn read(text: String, episodes: &[Rc<Episode>]) -> Self {
        let parse = |fragment: &str| GameLink::parse_result(fragment, episodes);
        let (links, mut skipped) = read_links(&text, (Route::Game.path(), "play-link.none"), parse);
        let players = |game: &&GameId| links.iter().filter(|it| it.content.game == **game).count();
        let game = links.iter().rev().map(|it| &it.content.game).max_by_key(players).cloned();
        let mut entries: Vec<Pasted<GameLink>> = Vec::new();
        for entry in links {
            let is_same = |it: &&Pasted<GameLink>| {
                (&it.name, &it.content.player.rates) == (&entry.name, &entry.content.player.rates)
            };
            match entries.iter().find(is_same).filter(|_| !entry.name.is_empty()) {
                _ if game.as_ref() != Some(&entry.content.game) => {
                    skipped.push(entry.skip(Phrase::new("play-link.other-game")))
                }
                Some(it) => skipped
                    .push(entry.skip(Phrase::new("play-link.repeated").number("line", it.line))),
                None => entries.push(entry),
            }
        }
        Self { text, game, entries, skipped }
    }
}
