//! The list of episodes, with any game that is under way.

use std::rc::Rc;

use midlun_api::game::Difficulty;
use midlun_i18n::{Phrase, Words};
use midlun_screens::play::{Episode, Play, Route};
use yew::prelude::*;

use crate::shared::text::left_out_file;

pub(super) fn episodes(screen: &Play, words: &Words) -> Html {
    let has_none = screen.episodes().is_empty();
    html! {
        <>
            <h1>{ words.get("play") }</h1>
            <p class="standfirst">{ words.get(if has_none { "play.none" } else { "play.about" }) }</p>
            { for screen.file_errors().iter().map(|error| left_out_file(error, "play.left-out", words)) }
            <ol>{ for screen.episodes().iter().map(|it| episode(screen, it, words)) }</ol>
            if !has_none {
                <p class="teacher"><a href={Route::Class.path()}>{ words.get("play-class.invitation") }</a></p>
            }
        </>
    }
}

fn episode(screen: &Play, episode: &Rc<Episode>, words: &Words) -> Html {
    let ([first, last], title) = (episode.years(), episode.title.in_language(words));
    let span = Phrase::new(if episode.is_random() { "play-span.random" } else { "play-span" });
    let span = span
        .text("first", first.to_string())
        .text("last", last.to_string())
        .number("count", episode.term());
    let button = |label: String, href: String, is_main: bool| {
        let aria_label = format!("{label}: {title}");
        html! { <a class={classes!("button", is_main.then_some("primary"))} {href} aria-label={aria_label}>{ label }</a> }
    };
    let start = |label: &str, difficulty: Difficulty, is_main: bool| {
        button(
            words.get(label),
            screen.new_game(episode, difficulty).fragment(Route::Game),
            is_main,
        )
    };
    let kept = screen.kept(episode);
    let graded = |it: Difficulty| {
        start(
            &format!("play-difficulty.{}", it.name()),
            it,
            kept.is_none() && it == Difficulty::default(),
        )
    };
    html! {
        <li>
            <p class="kicker">{ words.say(&span) }</p>
            <h2>{ title }</h2>
            <p>{ episode.summary.in_language(words) }{ " " }{ episode.is_random().then(|| words.get("play-difficulty.choose")) }</p>
            <div class="actions">
                { for kept.iter().map(|link| button(words.get("play.resume"), link.fragment(Route::Game), true)) }
                if episode.is_random() {
                    { for Difficulty::ALL.map(graded) }
                } else if kept.is_none() {
                    { start("play.start", Difficulty::default(), true) }
                }
            </div>
        </li>
    }
}
