//! One step of an explainer: its words, and the ways to the other steps.

use midlun_explainer::{Action, Guides, Tour};
use midlun_lab::Nudge;
use midlun_scenario::Error;
use midlun_words::{Phrase, Words};
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::figure::{dial, figure};
use crate::browser;
use crate::look::Look;
use crate::view::glossary::Glossary;
use crate::view::text::{Lighting, credit, failure, marked, prose};
use crate::view::{always, state};

const LIST: &str = "#/explainers";

pub(super) fn tour(
    guides: &Guides,
    tour: &Tour,
    is_embedded: bool,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (explainer, words, menus) = (tour.explainer(), &look.words, tour.menus());
    let choose = act.reform(Action::Choose);
    let lighting = Lighting { menu: menus[0], chosen: tour.chosen(), choose: &choose };
    let paragraphs = |filled: Result<Vec<String>, Error>| match filled {
        Ok(all) => {
            all.iter().map(|it| html! { <p>{ marked(it, words, Some(lighting)) }</p> }).collect()
        }
        Err(error) => {
            html! { <div class="message problem" role="alert">{ prose(&words.say(&error.phrase())) }</div> }
        }
    };
    let state = state(tour.freshness());
    let is_busy = (state == "pending").to_string();
    html! {
        <article class="tour" data-state={state} data-step={(tour.at() + 1).to_string()}>
            <header>
                <a href={LIST}>{ words.get("guides.all") }</a>
                <h1>{ explainer.title.of(words) }</h1>
            </header>
            <section class="story told" aria-live="polite" aria-busy={is_busy.clone()}>
                <Heading place={(explainer.id.clone(), tour.at())} count={count(tour, tour.at(), words)} text={tour.step().heading.of(words).clone()} />
                { paragraphs(tour.text(words)) }
            </section>
            <div class="shown">{ messages(tour, words, act) }{ figure(tour, look, &choose, act) }</div>
            <section class="story answer" aria-live="polite" aria-busy={is_busy}>
                { paragraphs(tour.answer(words)) }
                { tour.verdict().map(|verdict| html! { <p class="verdict">{ words.say(&verdict) }</p> }) }
            </section>
            { steps(guides, tour, is_embedded, words, act) }
            if !tour.is_history() {
                { dial(tour, words, act) }
            }
            <div class="notes">
                if !is_embedded {
                    <p>
                        { marked(&words.get("explain-method"), words, None) }{ " " }
                        <a href={tour.lab_fragment()}>{ words.get("explain-open-lab") }</a>
                    </p>
                }
                { for menus.iter().map(|menu| credit(menu, words)) }
                <Glossary menu={menus[0]} {words} />
            </div>
        </article>
    }
}

fn count(tour: &Tour, at: usize, words: &Words) -> String {
    words.say(
        &Phrase::new("guide-step")
            .number("step", at + 1)
            .number("count", tour.explainer().steps.len()),
    )
}

fn messages(tour: &Tour, words: &Words, act: &Callback<Action>) -> Html {
    let warning = |warning: &Phrase| html! { <div class="message warning" role="status">{ prose(&words.say(warning)) }</div> };
    html! {
        <>
            if let Some(problem) = tour.problem() {
                <div class="message problem" role="alert">
                    { failure(&words.say(problem), tour.plot(words).is_some(), words) }
                    <button onclick={always(act, Action::Retry)}>{ words.get("start-again") }</button>
                </div>
            }
            { for tour.warnings().iter().map(warning) }
        </>
    }
}

/// One button leads all the way through, so that the focus can stay on it.
fn steps(
    guides: &Guides,
    tour: &Tour,
    is_embedded: bool,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (at, all) = (tour.at(), &tour.explainer().steps);
    let (label, onward) = match guides.nudged(Nudge::Forward) {
        Some(Action::Reveal) => ("guess.reveal", Action::Reveal),
        Some(go @ Action::Go(_)) => ("guide-step.next", go),
        _ if is_embedded => ("start-again", Action::Go(0)),
        Some(open) => ("guide-step.following", open),
        None => ("guides.all", Action::Open(LIST.to_owned())),
    };
    let dot = |to: usize| {
        html! {
            <button aria-label={count(tour, to, words)} title={all[to].heading.of(words).clone()}
                aria-current={(to == at).then_some("step")} onclick={always(act, Action::Go(to))} />
        }
    };
    html! {
        <nav class="steps" aria-label={words.get("guide-step.list")}>
            <button disabled={at == 0} onclick={always(act, Action::Go(at.saturating_sub(1)))}>{ words.get("guide-step.back") }</button>
            <button class="onward" onclick={always(act, onward)}>{ words.get(label) }</button>
            <span class="dots">{ for (0..all.len()).map(dot) }</span>
        </nav>
    }
}

#[derive(PartialEq, Properties)]
struct HeadingProps {
    /// The explainer's id, and the step.
    place: (String, usize),
    count: String,
    text: String,
}

/// On a phone the way onward is far below it, so it comes back into view with each step.
#[function_component]
fn Heading(HeadingProps { place, count, text }: &HeadingProps) -> Html {
    let (node, last) = (use_node_ref(), use_mut_ref(|| None::<String>));
    use_effect_with(place.clone(), {
        let node = node.clone();
        move |(id, _): &(String, usize)| {
            if last.replace(Some(id.clone())).as_ref() != Some(id) {
                return browser::scroll_to_top();
            }
            let nearest = ScrollIntoViewOptions::new();
            nearest.set_block(ScrollLogicalPosition::Nearest);
            node.cast::<Element>()
                .iter()
                .for_each(|it| it.scroll_into_view_with_scroll_into_view_options(&nearest));
        }
    });
    html! { <h2 ref={node}><span class="kicker">{ count }</span>{ " " }{ text }</h2> }
}
