//! The Play screen: the episodes, a turn, a debrief, a friend's result, or a class's ranking.

mod class;
mod debrief;
mod episodes;
mod turn;

use midlun_api::DiagnosticKind;
use midlun_i18n::{Phrase, Words};
use midlun_screens::play::{Action, GameId, GameLink, Play, Route, View};
use midlun_screens::shared::{DatedChart, Household};
use yew::prelude::*;

use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::glossary::Glossary;
use crate::shared::look::Look;
use crate::shared::page::{ScrollToTop, placeholder};
use crate::shared::text::{credit, marked, prose};
use crate::shared::timeline::TimelineFigure;

pub(crate) fn play(
    screen: &Play,
    household: Option<&Household>,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let words = &look.words;
    let (name, body) = match (screen.view(), screen.debrief(), screen.turn()) {
        (View::Episodes, ..) => ("episodes", episodes::episodes(screen, words)),
        (View::Class(game), ..) => ("class", class::class(screen, game, look, act)),
        (View::Result { is_revealed, .. }, Some(it), _) => {
            ("result", debrief::result(&it, *is_revealed, look, act))
        }
        (_, Some(it), _) => ("debrief", debrief::debrief(screen, &it, household, look, act)),
        (_, _, Some(it)) => ("decision", turn::turn(&it, household, look, act)),
        _ if screen.problem().is_some() => ("failed", html! { <h1>{ words.get("play") }</h1> }),
        _ => ("loading", placeholder(words, None)),
    };
    let notice = screen
        .notice()
        .map(|cause| Phrase::new("play.damaged").phrase("cause", cause.phrase().clone()));
    html! {
        <article class="game" data-view={name} data-state={data_state(screen.freshness())}>
            <ScrollToTop on={name} />
            if let Some(notice) = notice {
                <div class="message notice" role="alert">
                    { prose(&words.sentence(&notice)) }
                    <button onclick={emits(act, Action::DismissNotice)}>{ words.get("dismiss") }</button>
                </div>
            }
            { problem(screen, words, act) }
            { body }
        </article>
    }
}

fn problem(screen: &Play, words: &Words, act: &Callback<Action>) -> Html {
    let Some(problem) = screen.problem() else { return html! {} };
    html! {
        <div class="message problem" role="alert">
            { prose(&words.sentence(problem.phrase())) }
            if problem.kind == DiagnosticKind::WorkerBroken {
                <button onclick={emits(act, Action::Retry)}>{ words.get("play.retry") }</button>
            } else {
                <a href={Route::Game.path()}>{ words.get("play.all") }</a>
            }
        </div>
    }
}

/// The game's name, and the way back to the others.
fn game_header(game: &GameId, words: &Words) -> Html {
    html! { <p class="which"><a href={Route::Game.path()}>{ words.get("play.all") }</a><span>{ game.title(words) }</span></p> }
}

fn outdated(link: &GameLink, words: &Words) -> Html {
    html! {
        if link.is_outdated() {
            <div class="message warning">{ prose(&words.get("play-outdated")) }</div>
        }
    }
}

fn figures(charts: Vec<DatedChart>, look: &Look) -> Html {
    let figure = |chart: DatedChart| {
        let (key, caption) = (chart.name.clone(), html! { <h3>{ &chart.label }</h3> });
        html! { <TimelineFigure {key} {chart} {caption} look={look.clone()} /> }
    };
    html! { <div class="charts">{ for charts.into_iter().map(figure) }</div> }
}

fn notes(notes: &[Phrase], game: &GameId, look: &Look) -> Html {
    let (words, model_info) = (&look.words, &game.episode.model);
    html! {
        <div class="notes">
            { for notes.iter().map(|note| html! { <p>{ marked(&words.say(note), words, None) }</p> }) }
            { credit(model_info, words) }
            <Glossary model_info={model_info.clone()} {words} />
        </div>
    }
}
