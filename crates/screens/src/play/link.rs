//! Parses and writes the links to a game, a result and a class. docs/play.md is the contract.
//!
//! ```text
//! #/play/result?v=1&episode=random&seed=7&difficulty=hard&name=Team+2&rates=5.5,6,…&edition=1c291ca3
//! ```

use std::rc::Rc;

use midlun_api::game::{Difficulty, GameSetup};
use midlun_api::{LONGEST_LINK, Permalink, Result, Shock, check_version, find, number};
use midlun_i18n::{Phrase, Words};

use super::episode::Episode;
use crate::shared::{parse_edition, tidy_name};

pub const DEFAULT_SEED: u32 = 1;

const VERSION: usize = 1;
const KEYS: [&str; 9] =
    ["v", "episode", "seed", "difficulty", "rival", "rival_rates", "name", "rates", "edition"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// A game, or with no query the list of episodes.
    Game,
    Result,
    Class,
}

/// One game. Everyone who plays it meets the same economy.
#[derive(Clone, Debug)]
pub struct GameId {
    pub episode: Rc<Episode>,
    pub seed: u32,
    pub difficulty: Difficulty,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Player {
    /// It is empty if the player has given none.
    pub name: String,
    pub rates: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GameLink {
    pub game: GameId,
    pub player: Player,
    /// A friend's result that the player is trying to beat.
    pub(super) rival: Option<Player>,
    /// The edition of the episode that was played, if the link that was opened gave one.
    pub(super) edition: Option<String>,
}

/// Whether a URL's fragment is for the Play screen.
pub fn is_play(fragment: &str) -> bool {
    Route::of(fragment).is_some()
}

impl Route {
    pub fn path(self) -> &'static str {
        ["#/play", "#/play/result", "#/play/class"][self as usize]
    }

    pub(super) fn of(fragment: &str) -> Option<Self> {
        let (route, _) = Permalink::route_and_query(fragment);
        [Self::Game, Self::Result, Self::Class]
            .into_iter()
            .find(|it| route.eq_ignore_ascii_case(&it.path()[1..]))
    }
}

impl GameId {
    pub fn setup(&self) -> GameSetup {
        self.episode.setup(self.seed, self.difficulty)
    }

    /// The episode's title, with the difficulty and the seed if they matter.
    pub fn title(&self, words: &Words) -> String {
        let title = self.episode.title.in_language(words).clone();
        if !self.episode.is_random() {
            return title;
        }
        let difficulty = Phrase::new(format!("play-difficulty.{}", self.difficulty.name()));
        let phrase =
            Phrase::new("play-seeded").text("title", title).phrase("difficulty", difficulty);
        words.say(&phrase.text("seed", self.seed.to_string()))
    }

    /// The fragment that opens this game from its start, or the class's page for it.
    pub fn fragment(&self, route: Route) -> String {
        GameLink::new(self.clone()).fragment(route)
    }
}

impl PartialEq for GameId {
    fn eq(&self, other: &Self) -> bool {
        self.episode.id == other.episode.id
            && (!self.episode.is_random()
                || (self.seed, self.difficulty) == (other.seed, other.difficulty))
    }
}

impl Player {
    /// The player's name, or else "your friend".
    pub(super) fn name_in(&self, words: &Words) -> String {
        if self.name.is_empty() { words.get("play-who.friend") } else { self.name.clone() }
    }
}

impl GameLink {
    pub(super) fn new(game: GameId) -> Self {
        Self { game, player: Player::default(), rival: None, edition: None }
    }

    /// Reads what follows the `?` of `fragment`.
    pub(super) fn parse(fragment: &str, episodes: &[Rc<Episode>]) -> Result<Self> {
        let (_, query) = Permalink::route_and_query(fragment);
        if query.len() > LONGEST_LINK {
            return Err(Phrase::new("link-too-long").number("limit", LONGEST_LINK).into());
        }
        let (mut episode, mut seed, mut difficulty) = (None, DEFAULT_SEED, Difficulty::default());
        let (mut player, mut rival, mut edition) = (Player::default(), None::<Player>, None);
        for (key, value) in Permalink::pairs(query) {
            match KEYS[find("setting", &key, KEYS)?] {
                "v" => check_version(&value, VERSION, "play-link.newer")?,
                "episode" => {
                    episode = Some(find("episode", &value, episodes.iter().map(|it| &*it.id))?)
                }
                "seed" => seed = number::parse_seed(&value)?,
                "difficulty" => difficulty = value.parse()?,
                "rival" => rival.get_or_insert_default().name = tidy_name(&value),
                "rival_rates" => rival.get_or_insert_default().rates = Shock::parse_path(&value)?,
                "name" => player.name = tidy_name(&value),
                "rates" => player.rates = Shock::parse_path(&value)?,
                _ => edition = Some(parse_edition(&value)?),
            }
        }
        let episode =
            Rc::clone(&episodes[episode.ok_or_else(|| Phrase::new("play-link.no-episode"))?]);
        Ok(Self { game: GameId { episode, seed, difficulty }, player, rival, edition })
    }

    /// Reads a link that must be of a played game. The edition comes last, so a link that has it is whole.
    pub(super) fn parse_result(fragment: &str, episodes: &[Rc<Episode>]) -> Result<Self> {
        match Self::parse(fragment, episodes)? {
            link if link.player.rates.is_empty() => Err(Phrase::new("play-link.no-rates").into()),
            link if link.edition.is_none() => Err(Phrase::new("play-link.cut").into()),
            link => Ok(Self { rival: None, ..link }),
        }
    }

    pub fn fragment(&self, route: Route) -> String {
        let GameId { episode, seed, difficulty } = &self.game;
        let mut query = form_urlencoded::Serializer::new(format!("v={VERSION}"));
        query.append_pair("episode", &episode.id);
        if episode.is_random() {
            query
                .append_pair("seed", &seed.to_string())
                .append_pair("difficulty", difficulty.name());
        }
        let rival = self
            .rival
            .iter()
            .filter(|_| route == Route::Game)
            .map(|it| (["rival", "rival_rates"], it));
        for ([name, rates], player) in rival.chain([(["name", "rates"], &self.player)]) {
            if !player.name.is_empty() {
                query.append_pair(name, &player.name);
            }
            if !player.rates.is_empty() {
                query.append_pair(rates, &printed(&player.rates));
            }
        }
        if !self.player.rates.is_empty() {
            query.append_pair("edition", self.edition.as_ref().unwrap_or(&episode.edition));
        }
        format!("{}?{}", route.path(), query.finish().replace("%2C", ","))
    }

    /// Whether the episode's numbers have changed since these decisions were taken.
    pub fn is_outdated(&self) -> bool {
        self.edition.as_ref().is_some_and(|edition| *edition != self.game.episode.edition)
    }

    /// The fragment of a new game against this link's player.
    pub fn challenge(&self) -> String {
        Self { rival: Some(self.player.clone()), ..Self::new(self.game.clone()) }
            .fragment(Route::Game)
    }
}

pub(super) fn printed(rates: &[f64]) -> String {
    Vec::from_iter(rates.iter().map(|rate| number::exact(*rate))).join(",")
}
