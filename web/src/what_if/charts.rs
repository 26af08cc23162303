//! The charts in levels, and those of the difference by channel.

use midlun_api::INFLATION;
use midlun_api::what_if::POLICY_RATE;
use midlun_screens::shared::{DatedChart, Freshness};
use midlun_screens::what_if::{Action, WhatIfScreen};
use yew::prelude::*;

use super::path::PathChart;
use super::sentences_html;
use crate::shared::callbacks::emits;
use crate::shared::classes::part_classes;
use crate::shared::look::Look;
use crate::shared::text::{marked, term};
use crate::shared::timeline::TimelineFigure;

pub(super) fn charts(screen: &WhatIfScreen, look: &Look, act: &Callback<Action>) -> Html {
    let Some(shown) = screen.shown() else { return html! {} };
    let (words, is_draft) = (&look.words, screen.freshness() == Freshness::Pending);
    let (main, others): (Vec<DatedChart>, Vec<DatedChart>) = screen
        .charts(words)
        .into_iter()
        .partition(|it| [INFLATION, POLICY_RATE].contains(&&*it.name));
    let figure = |chart: DatedChart| {
        let (key, is_own) = (chart.name.clone(), shown.is_other_currency(&chart.name));
        let title =
            html! { <h2>{ term(if is_own { "" } else { &chart.name }, &chart.label, words) }</h2> };
        if chart.name == POLICY_RATE {
            let caption =
                html! { <>{ title }<p class="how">{ words.get("what-if-path.how") }</p></> };
            return html! { <PathChart {key} {chart} {caption} {is_draft} look={look.clone()} {act} /> };
        }
        let caption = html! {
            <>
                { title }
                if chart.name != INFLATION && !shown.is_baseline() {
                    <p class="about">{ sentences_html(&shown.sentences_on(&chart.name), words) }</p>
                }
            </>
        };
        html! { <TimelineFigure {key} {chart} {caption} {is_draft} look={look.clone()} /> }
    };
    html! {
        <>
            <div class="charts main">{ for main.into_iter().map(figure) }</div>
            { channels(screen, look, act) }
            <div class="charts secondary">{ for others.into_iter().map(figure) }</div>
        </>
    }
}

fn channels(screen: &WhatIfScreen, look: &Look, act: &Callback<Action>) -> Html {
    let (words, is_shown) = (&look.words, screen.link().shows_channels);
    let is_draft = screen.freshness() == Freshness::Pending;
    let figure = |chart: DatedChart| {
        let (key, caption) = (chart.name.clone(), html! { <h2>{ &chart.label }</h2> });
        html! { <TimelineFigure {key} {chart} {caption} {is_draft} look={look.clone()} /> }
    };
    let model = &screen.link().model;
    let meaning = |part: &str| {
        html! {
            <div class={part_classes(model, part, None)}>
                <dt class="keyed">{ model.part_in(part, words) }</dt><dd>{ model.about_part_in(part, words) }</dd>
            </div>
        }
    };
    html! {
        <section class="by-channel">
            <div class="tools">
                if screen.has_channels() {
                    <button aria-expanded={is_shown.to_string()} onclick={emits(act, Action::ShowChannels(!is_shown))}>{ words.get("what-if-channels") }</button>
                }
                <button disabled={screen.shown().is_some_and(|it| it.is_baseline())} onclick={emits(act, Action::Reset)}>{ words.get("what-if-path.reset") }</button>
            </div>
            if is_shown && screen.has_channels() {
                <p class="about">{ marked(&words.get("what-if-channels.about"), words, None) }</p>
                <div class="charts">{ for screen.channel_charts(words).into_iter().map(figure) }</div>
                <dl>{ for screen.acting_channels().into_iter().map(meaning) }</dl>
            }
        </section>
    }
}
