//! The teacher's page: one link to give out, and a ranking of the links that come back.

use std::rc::Rc;

use midlun_api::game::Difficulty;
use midlun_i18n::{Phrase, Words};
use midlun_screens::play::{Action, GameId, Play, RankedPlayer, Ranking, Route};
use yew::prelude::*;

use super::{figures, notes};
use crate::browser::{save, url};
use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::class_page::{paste_box, skipped_links};
use crate::shared::copy::Copyable;
use crate::shared::fields::{choice, select_field};
use crate::shared::look::Look;

pub(super) fn class(screen: &Play, game: &GameId, look: &Look, act: &Callback<Action>) -> Html {
    let (words, (done, all)) = (&look.words, screen.progress());
    html! {
        <>
            <header>
                <p class="which"><a href={Route::Game.path()}>{ words.get("play.all") }</a></p>
                <h1>{ words.get("play-class") }</h1>
                <p class="standfirst">{ words.get("play-class.about") }</p>
            </header>
            <section class="send">
                <h2>{ words.get("play-class.give") }</h2>
                { choices(screen, game, words, act) }
                <Copyable label={words.get("play-class.link")} button={words.get("share-link.copy")} rows={1} {words}
                    text={url::link(&game.fragment(Route::Game), words.language())} />
                <p class="about">
                    if url::is_local_file() {
                        { words.get("share-link.local") }{ " " }
                    }
                    <a href={url::presenter_link(&game.fragment(Route::Game), words.language())}>{ words.get("play-class.project") }</a>
                </p>
            </section>
            { paste_box(screen.pasted_text(), words, &act.reform(Action::Paste)) }
            if let Some(ranking) = screen.ranking() {
                { results(&ranking, look, act) }
            } else if screen.problem().is_none() {
                <progress aria-label={words.get("lab-solving")} value={done.to_string()} max={all.to_string()} />
            }
        </>
    }
}

fn choices(screen: &Play, game: &GameId, words: &Words, act: &Callback<Action>) -> Html {
    let open = act.reform(|game: GameId| Action::Open(game.fragment(Route::Class)));
    let games =
        Vec::from_iter(screen.episodes().iter().map(|it| screen.new_game(it, game.difficulty)));
    let episodes = screen
        .episodes()
        .iter()
        .map(|it| choice(it.id.clone(), it.title.in_language(words).clone()));
    let on_episode = emits_if_some(&open, move |id: String| {
        games.iter().find(|it| it.episode.id == id).cloned()
    });
    let grade = |it: Difficulty| {
        choice(it.name().to_owned(), words.get(&format!("play-difficulty.{}", it.name())))
    };
    let on_grade = emits_if_some(&open, {
        let game = game.clone();
        move |name: String| Some(GameId { difficulty: name.parse().ok()?, ..game.clone() })
    });
    html! {
        <div class="actions">
            { select_field(words.get("play-class.episode"), game.episode.id.clone(), episodes, on_episode) }
            if game.episode.is_random() {
                { select_field(words.get("play-difficulty"), game.difficulty.name().to_owned(), Difficulty::ALL.into_iter().map(grade), on_grade) }
            }
        </div>
    }
}

fn results(ranking: &Ranking, look: &Look, act: &Callback<Action>) -> Html {
    let words = &look.words;
    html! {
        <>
            { skipped_links(ranking.skipped(), words) }
            if let (Some(game), false) = (ranking.game, ranking.players.is_empty()) {
                <section>
                    <h2>{ words.say(&Phrase::new("play-class.ranking").text("game", game.title(words))) }</h2>
                    { table(ranking, words, act) }
                </section>
                <section>
                    <h2>{ words.get("play-class.paths") }</h2>
                    <p class="about">{ words.get("play-class.paths-about") }</p>
                    { figures(ranking.charts(words), look) }
                </section>
                { notes(&ranking.notes(), game, look) }
            }
        </>
    }
}

fn table(ranking: &Ranking, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let row = |(at, player): (usize, &RankedPlayer)| {
        html! {
            <tr>
                <td>{ player.rank }</td>
                <th scope="row">
                    <button aria-pressed={(at == ranking.highlighted).to_string()} onclick={emits(act, Action::Highlight(at))}><bdi>{ player.name(words) }</bdi></button>
                    <small>{ player.remarks(words) }</small>
                </th>
                <td><b>{ player.score }</b></td>
            </tr>
        }
    };
    let others = ranking
        .benchmark_scores(words)
        .into_iter()
        .map(|(name, score)| format!("{name}: {score}."));
    let csv = ranking.csv(words);
    let download = move |_| drop(save::text("midlun-class.csv".to_owned(), "text/csv", &csv));
    html! {
        <>
            <p class="about">{ Vec::from_iter(others).join(" ") }</p>
            <div class="actions"><button onclick={download}>{ words.get("play-class.csv") }</button></div>
            <div class="ranking">
                <table class="figures">
                    <thead><tr>{ for ["rank", "name", "score"].map(|it| html! { <th scope="col">{ words.get(&format!("play-column.{it}")) }</th> }) }</tr></thead>
                    <tbody>{ for ranking.players.iter().enumerate().map(row) }</tbody>
                </table>
            </div>
        </>
    }
}
