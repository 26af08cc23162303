//! The question as a heading, and the controls for its shock, its model, and the shock's direction,
//! size and duration.

use midlun_api::{Route, number};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, plain};
use midlun_screens::explain::{Action, Explain, Question};
use yew::prelude::*;

use crate::shared::callbacks::emits;
use crate::shared::range::Range;
use crate::shared::select::{Choice, Select};
use crate::shared::text::marked;

/// The size slider has this many steps.
const SIZE_STEPS: f64 = 40.0;

pub(super) fn heading(question: &Question, words: &Words) -> Html {
    html! { <h1>{ marked(&question_text(question, "", words), words, None) }</h1> }
}

pub(super) fn shock_choice(question: &Question, words: &Words, act: &Callback<Action>) -> Html {
    let label = |route: &Route| {
        let fallback = question
            .model_info()
            .shock(&route.shock)
            .map(|it| it.label_in(words))
            .unwrap_or_default();
        words.or(&format!("ask-{}.choice", route.shock), &fallback)
    };
    let button = |route: &Route| {
        let onchange = emits(act, Action::SelectShock(route.shock.clone()));
        radio("shock", label(route), route == question.route(), onchange)
    };
    let choice =
        |route: &Route| Choice { value: route.shock.clone(), label: label(route), heading: None };
    let (buttons, menu) = question.routes_on_offer();
    let choices: Vec<Choice> = menu.into_iter().map(choice).collect();
    html! {
        <>
            <div class="choices" role="radiogroup" aria-label={words.get("explain-choices")}>
                { for buttons.into_iter().map(button) }
            </div>
            if !choices.is_empty() {
                <Select label={words.get("explain-more")} {choices} choose={act.reform(Action::SelectShock)} />
            }
        </>
    }
}

pub(super) fn model_choice(explain: &Explain, words: &Words, act: &Callback<Action>) -> Html {
    let choices: Vec<Choice> =
        explain.models().map(|model_info| Choice::model(model_info, words)).collect();
    html! {
        if choices.len() > 1 {
            <div class="according">
                <span aria-hidden="true">{ words.get("lab-model") }</span>
                <Select label={words.get("lab-model")} value={explain.question().model_info().id.clone()} {choices}
                    choose={act.reform(Action::SelectModel)} />
            </div>
        }
    }
}

pub(super) fn sliders(question: &Question, words: &Words, act: &Callback<Action>) -> Html {
    let direction_radio = |direction: &str| {
        let onchange = emits(act, Action::SetDirection { is_down: direction == "down" });
        radio(
            "direction",
            question_text(question, &format!(".{direction}"), words),
            question.direction() == direction,
            onchange,
        )
    };
    let shock = question.shock();
    let size = question_text(question, ".size", words);
    let duration = words.say(&TimeScale::Years.label(question.quarters()));
    let released = emits(act, Action::Release);
    html! {
        <div class="dials">
            <div class="dial">
                <span class="lead">
                    <span class="turn" role="radiogroup" aria-label={words.get("explain-direction")}>
                        { for ["up", "down"].map(direction_radio) }
                    </span>
                    { words.get("explain-by") }
                </span>
                <Range label={words.get("explain-size")} spoken={plain(&size)} value={question.size()}
                    low={0.0} high={shock.slider} step={shock.slider / SIZE_STEPS}
                    dragged={act.reform(Action::SetSize)} released={&released} />
                <b>{ marked(&size, words, None) }</b>
            </div>
            <div class="dial">
                <span class="lead"><span>{ marked(&question_text(question, ".for", words), words, None) }</span></span>
                <Range label={words.get("explain-length")} spoken={duration.clone()} value={question.quarters() as f64}
                    low={1.0} high={question.route().longest as f64} step={1.0}
                    dragged={act.reform(|quarters: f64| Action::SetDuration(quarters as usize))} {released} />
                <b>{ duration }</b>
            </div>
        </div>
    }
}

/// A text about the question: this attribute of the shock's own message if it has one, or else of
/// the general message.
fn question_text(question: &Question, attribute: &str, words: &Words) -> String {
    let shock = question.shock();
    let phrase = |id: String| {
        Phrase::new(id)
            .text("direction", question.direction())
            .text("label", shock.label_in(words))
            .phrase("size", shock.unit.amount(&number::exact(question.size())))
    };
    let own = words.find(&phrase(format!("ask-{}{attribute}", shock.name)));
    own.unwrap_or_else(|| words.say(&phrase(format!("ask{attribute}"))))
}

fn radio(name: &'static str, label: String, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label><input type="radio" {name} {checked} {onchange} /><span>{ label }</span></label> }
}
