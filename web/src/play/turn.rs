//! One decision: the news, the two fans, what is on its way, and the controls.

use midlun_api::game::RATE_STEP;
use midlun_api::number;
use midlun_i18n::{Phrase, Words};
use midlun_screens::play::{Action, OpenTurn, Route};
use midlun_screens::shared::{DatedChart, Household};
use yew::prelude::*;

use super::{ScrollToTop, notes, outdated};
use crate::shared::callbacks::emits;
use crate::shared::look::Look;
use crate::shared::range::Range;
use crate::shared::text::marked;
use crate::shared::timeline::TimelineFigure;

pub(super) fn turn(
    turn: &OpenTurn,
    household: Option<&Household>,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (words, game, taken) = (&look.words, &turn.link.game, turn.taken());
    let (is_warning, subheading) = turn.subheading(household, words);
    let figure = |(chart, [now, ahead]): (DatedChart, [Phrase; 2])| {
        let caption = html! { <><h2>{ marked(&words.say(&now), words, None) }</h2><p>{ marked(&words.say(&ahead), words, None) }</p></> };
        html! { <TimelineFigure {chart} {caption} look={look.clone()} /> }
    };
    let [inflation, output_gap] = turn.charts(words).map(figure);
    html! {
        <>
            <ScrollToTop on={taken.to_string()} />
            <header aria-live="polite">
                <p class="kicker">{ words.say(&turn.date()) }</p>
                <progress aria-hidden="true" value={taken.to_string()} max={game.episode.term().to_string()} />
                // A new element for each quarter is what makes the news slide in.
                { for [html! { <h1 key={taken}>{ turn.headline(words) }</h1> }] }
                <p class={classes!("race", is_warning.then_some("alarm"))}>{ subheading }</p>
            </header>
            { outdated(turn.link, words) }
            <div class="charts">{ inflation }{ lag(turn, words) }{ output_gap }</div>
            { controls(turn, household, words, act) }
            { notes(&turn.notes(), game, look) }
            <div class="actions">
                <a class="button" href={Route::Game.path()}>{ words.get("play.all") }</a>
                if taken > 0 {
                    <button onclick={emits(act, Action::Restart)}>{ words.get("start-again") }</button>
                }
            </div>
        </>
    }
}

fn lag(turn: &OpenTurn, words: &Words) -> Html {
    let Some((parts, share)) = turn.lag() else {
        return html! { <p class="lag about">{ words.get("play-lag.none") }</p> };
    };
    html! {
        <div class="lag">
            { for parts.map(|part| html! { <p>{ marked(&words.say(&part), words, None) }</p> }) }
            <div ~style={format!("--arrived:{share:.3}")} />
        </div>
    }
}

fn controls(
    turn: &OpenTurn,
    household: Option<&Household>,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (rate, standing, (low, high)) =
        (turn.rate, turn.standing_rate, turn.choices().into_inner());
    let per_cent = |rate: f64| {
        words.say(&Phrase::new("play-rate.level").number("rate", number::unsigned(rate, 2)))
    };
    let nudge = |id: &str, sign: &'static str, step: f64| {
        html! { <button type="button" class="nudge" aria-label={words.get(id)} onclick={emits(act, Action::Try(rate + step))}>{ sign }</button> }
    };
    let fact = |id: &str, (level, change): (String, Option<String>)| {
        html! { <div><dt>{ words.get(id) }</dt><dd><b>{ level }</b>{ " " }<small>{ change }</small></dd></div> }
    };
    let change = (rate != standing).then(|| words.digits(&number::signed(rate - standing, 2)));
    let (advice, on_advice) = match turn.advice() {
        Some(advice) if advice == rate => (Phrase::new("play-adviser.agrees"), Action::AskAdviser),
        Some(advice) => (
            Phrase::new("play-adviser.says").number("rate", number::unsigned(advice, 2)),
            Action::Try(advice),
        ),
        None => (Phrase::new("play-adviser"), Action::AskAdviser),
    };
    let onsubmit = act.reform(|event: SubmitEvent| {
        event.prevent_default();
        Action::Decide
    });
    html! {
        <form class="deciding" {onsubmit}>
            <p class="vote">{ words.get("play-vote") }</p>
            <dl>
                { fact("play-rate", (per_cent(rate), change)) }
                { for household.map(|it| fact("play-fact.mortgage", turn.mortgage(it, words))) }
                { for turn.out_of_work(words).map(|it| fact("play-fact.out-of-work", it)) }
            </dl>
            <div class="rate">
                { nudge("play-rate.lower", "\u{2212}", -RATE_STEP) }
                <Range label={words.get("play-rate")} spoken={per_cent(rate)} value={rate - standing} low={low - standing} high={high - standing}
                    step={RATE_STEP} dragged={act.reform(move |change: f64| Action::Try(standing + change))} />
                { nudge("play-rate.higher", "+", RATE_STEP) }
            </div>
            <div class="actions">
                <button type="button" class="adviser" onclick={emits(act, on_advice)}>{ words.say(&advice) }</button>
                <button type="submit" class="primary">{ words.say(&turn.decision()) }</button>
            </div>
        </form>
    }
}
