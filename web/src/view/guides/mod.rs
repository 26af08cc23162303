//! The Guides screen: the list of explainers, or a tour of one.

mod figure;
mod tour;

use midlun_explainer::{Action, Explainer, Guides};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::text::prose;
use crate::look::Look;

pub(super) fn guides(
    guides: &Guides,
    is_embedded: bool,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    match guides.tour() {
        Some(open) => tour::tour(guides, open, is_embedded, look, act),
        None => list(guides, &look.words),
    }
}

fn list(guides: &Guides, words: &Words) -> Html {
    let entry = |explainer: &Explainer| {
        html! {
            <li>
                <h2><a href={Guides::fragment_of(explainer)}>{ explainer.title.of(words) }</a></h2>
                <p>{ explainer.summary.of(words) }</p>
                <p class="about">{ words.say(&Phrase::new("guide-count").number("count", explainer.steps.len())) }</p>
            </li>
        }
    };
    let fault = |fault: &Phrase| {
        html! {
            <div class="message problem" role="alert">
                <div><p>{ words.get("guides.left-out") }</p>{ prose(&words.say(fault)) }</div>
            </div>
        }
    };
    html! {
        <article class="guides" data-state="exact">
            <h1>{ words.get("guides") }</h1>
            <p class="standfirst">{ words.get(if guides.explainers().is_empty() { "guides.none" } else { "guides.about" }) }</p>
            if let Some(cause) = guides.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.say(&Phrase::new("guides.damaged").phrase("cause", cause.clone()))) }
                </div>
            }
            { for guides.faults().iter().map(fault) }
            <ol>{ for guides.explainers().iter().map(|it| entry(it)) }</ol>
        </article>
    }
}
