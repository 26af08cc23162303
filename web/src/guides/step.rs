//! One step of a guide: its text, and the buttons that lead to the other steps.

use midlun_api::Diagnostic;
use midlun_i18n::{Phrase, Words};
use midlun_screens::guides::{Action, Guides, OpenGuide};
use midlun_screens::shared::PresenterKey;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::chart::{chart, scale_slider};
use crate::browser;
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::glossary::Glossary;
use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::text::{Highlight, credit, failure, marked, prose, what_if_notes};

const LIST_FRAGMENT: &str = "#/explainers";

pub(super) fn step(
    guides: &Guides,
    open_guide: &OpenGuide,
    is_embedded: bool,
    household: &SharedHousehold,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    let (guide, words, model_infos) = (open_guide.guide(), &look.words, open_guide.model_infos());
    let choose = act.reform(Action::TogglePart);
    let highlight =
        Highlight { model_info: model_infos[0], chosen: open_guide.chosen_part(), choose: &choose };
    let state = data_state(open_guide.freshness());
    let is_busy = (state == "pending").to_string();
    html! {
        <article class={classes!("tour", (!open_guide.step().has_chart()).then_some("text-alone"), guides.is_busy().then_some("solving"))} data-state={state} data-step={(open_guide.step_index() + 1).to_string()}>
            <header>
                <a href={LIST_FRAGMENT}>{ words.get("guides.all") }</a>
                <h1>{ guide.title.in_language(words) }</h1>
            </header>
            <section class="story told" aria-live="polite" aria-busy={is_busy.clone()}>
                <Heading guide_and_step={(guide.id.clone(), open_guide.step_index())} count={step_counter(open_guide, open_guide.step_index(), words)} text={open_guide.step().heading.in_language(words).clone()} />
                { paragraphs(open_guide.text(words), highlight, words) }
            </section>
            <div class="shown">{ messages(open_guide, words, act) }{ chart(open_guide, household, look, &choose, act) }</div>
            <section class="story answer" aria-live="polite" aria-busy={is_busy}>
                { paragraphs(open_guide.answer(words), highlight, words) }
                { open_guide.guess_summary().map(|guess_summary| html! { <p class="verdict">{ words.say(&guess_summary) }</p> }) }
            </section>
            { navigation(guides, open_guide, is_embedded, words, act) }
            if open_guide.has_slider() {
                { scale_slider(open_guide, words, act) }
            }
            <div class="notes">
                if !is_embedded && open_guide.step().has_chart() {
                    <p>
                        { marked(&words.get("explain-method"), words, None) }{ " " }
                        <a href={open_guide.lab_fragment()}>{ words.get(if open_guide.is_what_if() { "what-if-open" } else { "explain-open-lab" }) }</a>
                    </p>
                }
                if open_guide.step().has_chart() {
                    { for open_guide.first_counterfactual().map(|it| what_if_notes(&it, words)) }
                }
                { for model_infos.iter().map(|model_info| credit(model_info, words)) }
                <Glossary model_info={model_infos[0]} {words} />
            </div>
        </article>
    }
}

/// A text with its blanks filled, or why they could not be.
pub(super) fn paragraphs(
    filled: Result<Vec<String>, Diagnostic>,
    highlight: Highlight,
    words: &Words,
) -> Html {
    match filled {
        Ok(texts) => {
            texts.iter().map(|it| html! { <p>{ marked(it, words, Some(highlight)) }</p> }).collect()
        }
        Err(error) => {
            html! { <div class="message problem" role="alert">{ prose(&words.sentence(error.phrase())) }</div> }
        }
    }
}

pub(super) fn warnings(open_guide: &OpenGuide, words: &Words) -> Html {
    let warning = |warning: &Phrase| html! { <div class="message warning" role="status">{ prose(&words.sentence(warning)) }</div> };
    open_guide.warnings().iter().map(warning).collect()
}

fn step_counter(open_guide: &OpenGuide, index: usize, words: &Words) -> String {
    words.say(
        &Phrase::new("guide-step")
            .number("step", index + 1)
            .number("count", open_guide.guide().steps.len()),
    )
}

fn messages(open_guide: &OpenGuide, words: &Words, act: &Callback<Action>) -> Html {
    html! {
        <>
            if let Some(problem) = open_guide.problem() {
                <div class="message problem" role="alert">
                    { failure(&words.sentence(problem.phrase()), open_guide.plot(words).is_some(), words) }
                    <button onclick={emits(act, Action::Retry)}>{ words.get("start-again") }</button>
                </div>
            }
            { warnings(open_guide, words) }
        </>
    }
}

/// The buttons between steps. One of them leads all the way through a guide, so that the keyboard
/// focus can stay on it.
fn navigation(
    guides: &Guides,
    open_guide: &OpenGuide,
    is_embedded: bool,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let (index, steps) = (open_guide.step_index(), &open_guide.guide().steps);
    let (label, onward) = match guides.action_for_key(PresenterKey::Forward) {
        Some(Action::Reveal) => ("guess.reveal", Action::Reveal),
        Some(go @ Action::GoToStep(_)) => ("guide-step.next", go),
        _ if is_embedded => ("start-again", Action::Restart),
        Some(open) => ("guide-step.following", open),
        None => ("guides.all", Action::Open(LIST_FRAGMENT.to_owned())),
    };
    let dot = |to: usize| {
        html! {
            <button aria-label={step_counter(open_guide, to, words)} title={steps[to].heading.in_language(words).clone()}
                aria-current={(to == index).then_some("step")} onclick={emits(act, Action::GoToStep(to))} />
        }
    };
    html! {
        <nav class="steps" aria-label={words.get("guide-step.list")}>
            <button disabled={index == 0} onclick={emits(act, Action::GoToStep(index.saturating_sub(1)))}>{ words.get("guide-step.back") }</button>
            <button class="onward" onclick={emits(act, onward)}>{ words.get(label) }</button>
            <span class="dots">{ for (0..steps.len()).map(dot) }</span>
        </nav>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct HeadingProps {
    /// The guide's id, and the index of the step.
    pub(super) guide_and_step: (String, usize),
    pub(super) count: String,
    pub(super) text: String,
}

/// A step's heading, which scrolls into view whenever the step changes. On a phone, the button to
/// the next step is far below it.
#[function_component]
pub(super) fn Heading(HeadingProps { guide_and_step, count, text }: &HeadingProps) -> Html {
    let (node, last) = (use_node_ref(), use_mut_ref(|| None::<String>));
    use_effect_with(guide_and_step.clone(), {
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
