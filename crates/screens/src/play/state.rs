//! What the Play screen has open, what the player does to it, and what the browser keeps of it.

use std::rc::Rc;

use midlun_api::game::{Difficulty, GameQuestion, RATE_STEP};
use midlun_api::protocol::{SolverQuery, SolverReply, SolverRequest};
use midlun_api::what_if::Baselines;
use midlun_api::{Diagnostic, DiagnosticKind, ModelInfo, Permalink, Result, SourceFile};
use midlun_i18n::{Phrase, Words};

use super::action::Action;
use super::answers::Answers;
use super::class::Ranking;
use super::debrief::Debrief;
use super::episode::Episode;
use super::link::{GameId, GameLink, Player, Route};
use super::pasted::PastedLinks;
use super::turn::OpenTurn;
use crate::shared::{ChartExport, Freshness, KeyValueStore, PresenterKey, WorkerClient, tidy_name};

/// The browser keeps the link of each episode's latest game under this and the episode's id.
const GAME_KEY: &str = "midlun.game.";
/// It keeps the text with a class's links under this, which ends in the version of that format.
const CLASS_KEY: &str = "midlun.class.1";
/// A seed that the screen offers has at most four digits, so that it can be read out to a room.
const OFFERED_SEEDS: u32 = 9973;

/// The site's files that the screen needs.
#[derive(Clone, Default)]
pub struct PlayFiles {
    pub episodes: Vec<Result<SourceFile>>,
    /// The ids of the site's guides, to which a debrief may link.
    pub guides: Vec<String>,
}

pub enum View {
    Episodes,
    Game(GameLink),
    /// Someone else's game.
    Result {
        link: GameLink,
        is_revealed: bool,
    },
    /// The teacher's page, and the game that it offers a link to.
    Class(GameId),
}

pub struct Play {
    episodes: Vec<Rc<Episode>>,
    file_errors: Vec<Diagnostic>,
    guides: Vec<String>,
    store: Rc<dyn KeyValueStore>,
    view: View,
    /// The rate that is being tried, unless it is the one that stands.
    tried: Option<f64>,
    has_asked_adviser: bool,
    pasted: PastedLinks,
    highlighted: usize,
    /// The seed of the next random game.
    seed: u32,
    answers: Answers,
    notice: Option<Diagnostic>,
}

impl Play {
    /// `entropy` is any number that differs from one visit to the next.
    pub fn new(
        files: &PlayFiles,
        model_infos: &[Rc<ModelInfo>],
        baselines: &Baselines,
        store: Rc<dyn KeyValueStore>,
        entropy: u32,
        fragment: &str,
    ) -> Self {
        let (mut episodes, mut file_errors) = (Vec::new(), Vec::new());
        for file in files.episodes.clone() {
            match file.and_then(|source| Episode::among(&source, model_infos, baselines)) {
                Ok(episode) => episodes.push(Rc::new(episode)),
                Err(error) => file_errors.push(error),
            }
        }
        let mut screen = Self {
            pasted: PastedLinks::read(store.get(CLASS_KEY).unwrap_or_default(), &episodes),
            episodes,
            file_errors,
            guides: files.guides.clone(),
            store,
            view: View::Episodes,
            tried: None,
            has_asked_adviser: false,
            highlighted: 0,
            seed: entropy % OFFERED_SEEDS,
            answers: Answers::default(),
            notice: None,
        };
        screen.act(Action::Open(fragment.to_owned()));
        screen
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open(&fragment),
            Action::Try(rate) => self.tried = self.turn().map(|turn| turn.nearest_choice(rate)),
            Action::Decide => self.decide(),
            Action::AskAdviser => self.has_asked_adviser = true,
            Action::Restart => {
                self.change_game(|link| (link.player.rates, link.edition) = Default::default())
            }
            Action::SetName(name) => self.change_game(|link| link.player.name = tidy_name(&name)),
            Action::Reveal => {
                if let View::Result { is_revealed, .. } = &mut self.view {
                    *is_revealed = true;
                }
            }
            Action::Paste(text) => {
                self.store.set(CLASS_KEY, if text.is_empty() { None } else { Some(&text) });
                (self.pasted, self.highlighted) = (PastedLinks::read(text, &self.episodes), 0);
            }
            Action::Highlight(row) => self.highlighted = row,
            Action::Retry => self.answers.retry(),
            Action::DismissNotice => self.notice = None,
        }
        self.answers.open(self.game_in_play().map(GameId::setup));
    }

    pub fn action_for_key(&self, key: PresenterKey) -> Option<Action> {
        let rate = self.turn()?.rate;
        Some(match key {
            PresenterKey::More => Action::Try(rate + RATE_STEP),
            PresenterKey::Less => Action::Try(rate - RATE_STEP),
            PresenterKey::Forward => Action::Decide,
            PresenterKey::Back => Action::AskAdviser,
        })
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    pub fn episodes(&self) -> &[Rc<Episode>] {
        &self.episodes
    }

    /// Why some of the site's episodes are left out.
    pub fn file_errors(&self) -> &[Diagnostic] {
        &self.file_errors
    }

    /// Why the link that was followed could not be opened.
    pub fn notice(&self) -> Option<&Diagnostic> {
        self.notice.as_ref()
    }

    /// A game of `episode` that the player has not met, if it is random.
    pub fn new_game(&self, episode: &Rc<Episode>, difficulty: Difficulty) -> GameId {
        GameId { episode: Rc::clone(episode), seed: self.seed, difficulty }
    }

    /// The latest game of `episode` that this browser has kept.
    pub fn kept(&self, episode: &Episode) -> Option<GameLink> {
        let fragment = self.store.get(&format!("{GAME_KEY}{}", episode.id))?;
        GameLink::parse(&fragment, &self.episodes).ok().filter(|link| !link.player.rates.is_empty())
    }

    pub fn pasted_text(&self) -> &str {
        &self.pasted.text
    }

    pub fn fragment(&self) -> String {
        match &self.view {
            View::Episodes => Route::Game.path().to_owned(),
            View::Game(link) => link.fragment(Route::Game),
            View::Result { link, .. } => link.fragment(Route::Result),
            View::Class(game) => game.fragment(Route::Class),
        }
    }

    /// The fragment for someone else. A finished game is sent as its result, which gives nothing away.
    pub fn shared_fragment(&self) -> String {
        self.debrief().map_or_else(|| self.fragment(), |it| it.link.fragment(Route::Result))
    }

    /// The decision that is to be taken. While the next quarter is being solved, it is the last one.
    pub fn turn(&self) -> Option<OpenTurn<'_>> {
        let View::Game(link) = &self.view else { return None };
        let rates = &link.player.rates[..];
        let turn = match self.answers.turn(rates) {
            Some(turn) if turn.forecast.is_some() || self.debrief().is_some() => turn,
            _ if self.problem().is_some() => return None,
            _ => self.answers.turn(rates.split_last()?.1)?,
        };
        OpenTurn::new(link, turn, &self.answers, self.tried, self.has_asked_adviser)
    }

    /// The debrief of the player's own game, or of a friend's result.
    pub fn debrief(&self) -> Option<Debrief<'_>> {
        let (link, is_own) = match &self.view {
            View::Game(link) => (link, true),
            View::Result { link, .. } => (link, false),
            View::Episodes | View::Class(_) => return None,
        };
        let (answered, wanted) = self.progress();
        if answered < wanted {
            return None;
        }
        Debrief::new(link, is_own, &self.answers, &self.guides)
    }

    /// The class's ranking, once every link has been played through.
    pub fn ranking(&self) -> Option<Ranking<'_>> {
        let is_ready = matches!(self.view, View::Class(_)) && self.freshness() == Freshness::Exact;
        is_ready.then(|| Ranking::new(&self.pasted, &self.answers, self.highlighted))
    }

    /// How many of the questions that the screen needs have been answered, and out of how many.
    pub fn progress(&self) -> (usize, usize) {
        let wanted = self.wanted();
        (
            wanted.iter().filter(|question| self.answers.get(question).is_some()).count(),
            wanted.len(),
        )
    }

    /// Why the screen cannot show what its link asks for. A mistake in a rival's or a pupil's link is not that.
    pub fn problem(&self) -> Option<Diagnostic> {
        let is_fatal = |question: &GameQuestion, error: &Diagnostic| {
            !matches!(question, GameQuestion::Course(_))
                || error.kind == DiagnosticKind::WorkerBroken
        };
        let fatal =
            |it: &GameQuestion| self.answers.failure(it).filter(|error| is_fatal(it, error));
        if let Some(error) = self.wanted().iter().find_map(fatal) {
            return Some(error.clone());
        }
        let View::Result { link, .. } = &self.view else { return None };
        let is_unfinished = self.answers.turn(&link.player.rates)?.course.ending.is_none();
        is_unfinished.then(|| Phrase::new("play-link.unfinished").into())
    }

    pub fn freshness(&self) -> Freshness {
        match self.progress() {
            _ if self.problem().is_some() => Freshness::OutOfDate,
            (done, all) if done == all => Freshness::Exact,
            _ => Freshness::Pending,
        }
    }

    pub fn chart_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        if self.freshness() != Freshness::Exact {
            return None;
        }
        match &self.view {
            View::Episodes => None,
            View::Class(_) => self.ranking()?.export(words),
            _ => self
                .debrief()
                .map(|it| it.export(words))
                .or_else(|| Some(self.turn()?.export(words))),
        }
    }

    /// Why the screen will never have charts to embed.
    pub fn why_no_charts(&self) -> Option<Diagnostic> {
        let has_none = matches!(self.view, View::Episodes | View::Class(_));
        self.notice
            .clone()
            .or(self.problem())
            .or(has_none.then(|| Phrase::new("embed-no-chart").into()))
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.answers.client
    }

    pub fn next_request(&mut self) -> Option<SolverRequest> {
        self.answers.next_request(self.wanted())
    }

    pub fn receive(&mut self, reply: SolverReply) {
        self.answers.receive(reply);
    }

    fn open(&mut self, fragment: &str) {
        (self.tried, self.has_asked_adviser) = (None, false);
        (self.view, self.notice) = match self.read(fragment) {
            Ok(view) => (view, None),
            Err(error) => (View::Episodes, Some(error)),
        };
        if matches!(&self.view, View::Game(link) if link.game.seed == self.seed) {
            self.seed = (self.seed + 1) % OFFERED_SEEDS;
        }
    }

    fn read(&self, fragment: &str) -> Result<View> {
        let is_bare = Permalink::route_and_query(fragment).1.is_empty();
        Ok(match (Route::of(fragment), self.episodes.first()) {
            (Some(Route::Class), Some(first)) if is_bare => {
                View::Class(self.new_game(first, Difficulty::default()))
            }
            (None, _) => View::Episodes,
            _ if is_bare => View::Episodes,
            (Some(Route::Game), _) => {
                View::Game(self.resumed(GameLink::parse(fragment, &self.episodes)?))
            }
            (Some(Route::Result), _) => View::Result {
                link: GameLink::parse_result(fragment, &self.episodes)?,
                is_revealed: false,
            },
            (Some(Route::Class), _) => View::Class(GameLink::parse(fragment, &self.episodes)?.game),
        })
    }

    /// The kept game, if it is the link's own game carried further. The URL can lag behind a quick player.
    fn resumed(&self, link: GameLink) -> GameLink {
        match self.kept(&link.game.episode) {
            Some(kept)
                if kept.game == link.game && kept.player.rates.starts_with(&link.player.rates) =>
            {
                GameLink { rival: link.rival.or(kept.rival), ..kept }
            }
            _ => link,
        }
    }

    /// Does nothing while the last decision's quarter has yet to arrive.
    fn decide(&mut self) {
        let Some(rate) = self.turn().filter(OpenTurn::is_current).map(|turn| turn.rate) else {
            return;
        };
        self.change_game(|link| link.player.rates.push(rate));
    }

    fn change_game(&mut self, change: impl FnOnce(&mut GameLink)) {
        let View::Game(link) = &mut self.view else { return };
        change(link);
        // The quarter that is on show until the next arrives keeps the rate that was set in it.
        (self.tried, self.has_asked_adviser) = (link.player.rates.last().copied(), false);
        self.store
            .set(&format!("{GAME_KEY}{}", link.game.episode.id), Some(&link.fragment(Route::Game)));
    }

    fn game_in_play(&self) -> Option<&GameId> {
        match &self.view {
            View::Episodes => None,
            View::Game(link) | View::Result { link, .. } => Some(&link.game),
            View::Class(_) => self.pasted.game.as_ref(),
        }
    }

    /// What the screen needs to know, most urgent first.
    fn wanted(&self) -> Vec<GameQuestion> {
        let (mut wanted, others): (Vec<GameQuestion>, Vec<&Player>) = match &self.view {
            View::Game(link) | View::Result { link, .. } => {
                (vec![GameQuestion::Turn(link.player.rates.clone())], link.rival.iter().collect())
            }
            View::Class(_) if self.pasted.game.is_some() => {
                (Vec::new(), self.pasted.entries.iter().map(|it| &it.content.player).collect())
            }
            View::Episodes | View::Class(_) => return Vec::new(),
        };
        wanted.push(GameQuestion::Benchmarks);
        wanted.extend(others.into_iter().map(|player| GameQuestion::Course(player.rates.clone())));
        wanted
    }
}
