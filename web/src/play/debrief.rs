//! A finished game: the player's own debrief, or the result that a friend has sent.

use midlun_i18n::Words;
use midlun_screens::play::{Action, Debrief, Lesson, Play, Route, Standing};
use midlun_screens::shared::Household;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{figures, game_header, notes, outdated};
use crate::browser::url;
use crate::shared::callbacks::emits;
use crate::shared::classes::colour_class;
use crate::shared::copy::Copyable;
use crate::shared::fields::text_field;
use crate::shared::look::Look;
use crate::shared::text::prose;

pub(super) fn debrief(
    screen: &Play,
    debrief: &Debrief,
    household: Option<&Household>,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (words, link) = (&look.words, debrief.link);
    let (game, episode) = (&link.game, &link.game.episode);
    let lesson = |Lesson { heading, text, guide }: Lesson| {
        let (heading, more) = (words.say(&heading), words.get("play-debrief.why"));
        html! {
            <li>
                <h3>{ &heading }</h3>
                <p>
                    { words.say(&text) }{ " " }
                    { for debrief.guide(guide).map(|href| html! { <a {href} aria-label={format!("{more}: {heading}")}>{ more }</a> }) }
                </p>
            </li>
        }
    };
    let lessons =
        debrief.lessons().into_iter().chain(household.and_then(|it| debrief.who_paid(it, words)));
    let name = words.get("play-send.name");
    html! {
        <>
            <div class="outcome">
                { summary(debrief, words) }
                <div class="actions">
                    <button class="primary" onclick={emits(act, Action::Restart)}>{ words.get("play.again") }</button>
                    if episode.is_random() {
                        <a class="button" href={screen.new_game(episode, game.difficulty).fragment(Route::Game)}>{ words.get("play.another") }</a>
                    }
                    <a class="button" href={Route::Game.path()}>{ words.get("play.all") }</a>
                </div>
            </div>
            <section class="send">
                <h2>{ words.get("play-send") }</h2>
                { text_field(html! { { &name } }, name.clone(), link.player.name.clone(), &act.reform(Action::SetName)) }
                <Copyable label={words.get("play-send.link")} button={words.get("play-send.copy")} rows={1} {words}
                    text={url::link(&link.fragment(Route::Result), words.language())} />
            </section>
            <section>
                <h2>{ words.get("play-debrief.lessons") }</h2>
                <ul class="lessons">{ for lessons.map(lesson) }</ul>
            </section>
            if let Some(epilogue) = &episode.epilogue {
                <section>
                    <h2>{ words.get("play-debrief.epilogue") }</h2>
                    <p>
                        { epilogue.in_language(words) }{ " " }
                        { for debrief.what_if().map(|href| html! { <a {href}>{ words.get("play-debrief.what-if") }</a> }) }
                    </p>
                </section>
            }
            { paths(debrief, look) }
            if let Some((chart, about)) = debrief.channels(words) {
                <section>
                    <h2>{ words.get("play-debrief.channels") }</h2>
                    <p>{ about }</p>
                    { figures(vec![chart], look) }
                </section>
            }
            { notes(&debrief.notes(), game, look) }
        </>
    }
}

/// The charts would give the game away, so they wait to be asked for.
pub(super) fn result(
    debrief: &Debrief,
    is_revealed: bool,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (words, link) = (&look.words, debrief.link);
    html! {
        <>
            { summary(debrief, words) }
            <p class="standfirst">{ link.game.episode.summary.in_language(words) }{ " " }{ words.get("play.about") }</p>
            <div class="actions">
                <a class="button primary" href={link.challenge()}>{ words.get("play-result.beat") }</a>
                if !is_revealed {
                    <button onclick={emits(act, Action::Reveal)}>{ words.get("play-result.reveal") }</button>
                }
            </div>
            if is_revealed {
                { paths(debrief, look) }
            }
            { notes(&debrief.notes(), &link.game, look) }
        </>
    }
}

fn summary(debrief: &Debrief, words: &Words) -> Html {
    let row = |Standing { name, colour, score, is_dismissed }: Standing| {
        html! {
            <li class={colour_class(colour)} ~style={format!("--score:{score}%")}>
                <bdi>{ name }</bdi>
                <span />
                <b>{ if is_dismissed { words.get("play-who.dismissed") } else { score.to_string() } }</b>
            </li>
        }
    };
    html! {
        <>
            <header data-score={debrief.score().to_string()}>
                { game_header(&debrief.link.game, words) }
                <FocusedHeading text={debrief.headline(words)} />
                <p class="standfirst">{ debrief.verdict(words) }</p>
            </header>
            { outdated(debrief.link, words) }
            <ol class="standings" aria-label={words.get("play-debrief.scores")}>{ for debrief.standings(words).into_iter().map(row) }</ol>
            if !debrief.link.game.episode.is_random() {
                <p class="about">{ words.get("play-notes.hindsight") }</p>
            }
        </>
    }
}

fn paths(debrief: &Debrief, look: &Look) -> Html {
    let words = &look.words;
    let warning = |text: String| html! { <div class="message">{ prose(&text) }</div> };
    html! {
        <section>
            <h2>{ words.get("play-debrief.paths") }</h2>
            { for debrief.warnings().iter().map(|it| warning(words.sentence(&it.phrase()))) }
            { figures(debrief.charts(words), look) }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    text: String,
}

/// The button that ended the game is gone, so the heading takes the focus, and a screen reader says the score.
#[function_component]
fn FocusedHeading(HeadingProps { text }: &HeadingProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let has_focus = gloo::utils::document().has_focus().unwrap_or(false);
        node.cast::<HtmlElement>().filter(|_| has_focus).map(|heading| heading.focus());
    });
    html! { <h1 ref={node} tabindex="-1">{ text }</h1> }
}
