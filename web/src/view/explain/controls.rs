//! The question, the choice of shock, and its direction, size and length.

use midlun_charts::Clock;
use midlun_explain::{Action, Explain, Question};
use midlun_scenario::{Route, number};
use midlun_words::{Phrase, Words, plain};
use yew::prelude::*;

use crate::view::always;
use crate::view::range::Range;
use crate::view::select::{Choice, Select};
use crate::view::text::marked;

/// The size slider has this many steps.
const STEPS: f64 = 40.0;

pub(super) fn question(question: &Question, words: &Words) -> Html {
    html! { <h1>{ marked(&ask(question, "", words), words, None) }</h1> }
}

pub(super) fn choices(question: &Question, words: &Words, act: &Callback<Action>) -> Html {
    let choice = |route: &Route| {
        let own =
            question.menu().shock(&route.shock).map(|it| it.label_in(words)).unwrap_or_default();
        let label = words.or(&format!("ask-{}.choice", route.shock), &own);
        radio(
            "shock",
            label,
            route == question.route(),
            always(act, Action::Ask(route.shock.clone())),
        )
    };
    html! {
        <div class="choices" role="radiogroup" aria-label={words.get("explain-choices")}>
            { for question.diagram().routes.iter().map(choice) }
        </div>
    }
}

pub(super) fn model(explain: &Explain, words: &Words, act: &Callback<Action>) -> Html {
    let choices: Vec<Choice> = explain.models().map(|menu| Choice::model(menu, words)).collect();
    html! {
        if choices.len() > 1 {
            <div class="according">
                <span aria-hidden="true">{ words.get("lab-model") }</span>
                <Select label={words.get("lab-model")} value={explain.question().menu().id.clone()} {choices}
                    choose={act.reform(Action::Consult)} />
            </div>
        }
    }
}

pub(super) fn dials(question: &Question, words: &Words, act: &Callback<Action>) -> Html {
    let turn = |way: &str| {
        let onchange = always(act, Action::Turn { is_down: way == "down" });
        radio(
            "direction",
            ask(question, &format!(".{way}"), words),
            question.direction() == way,
            onchange,
        )
    };
    let shock = question.shock();
    let size = ask(question, ".size", words);
    let length = words.say(&Clock::Years.tell(question.quarters()));
    let released = always(act, Action::Release);
    html! {
        <div class="dials">
            <div class="dial">
                <span class="lead">
                    <span class="turn" role="radiogroup" aria-label={words.get("explain-direction")}>
                        { for ["up", "down"].map(turn) }
                    </span>
                    { words.get("explain-by") }
                </span>
                <Range label={words.get("explain-size")} spoken={plain(&size)} value={question.amount()}
                    low={0.0} high={shock.slider} step={shock.slider / STEPS}
                    dragged={act.reform(Action::Resize)} released={&released} />
                <b>{ marked(&size, words, None) }</b>
            </div>
            <div class="dial">
                <span class="lead"><span>{ marked(&ask(question, ".for", words), words, None) }</span></span>
                <Range label={words.get("explain-length")} spoken={length.clone()} value={question.quarters() as f64}
                    low={1.0} high={question.route().longest as f64} step={1.0}
                    dragged={act.reform(|quarters: f64| Action::Lengthen(quarters as usize))} {released} />
                <b>{ length }</b>
            </div>
        </div>
    }
}

/// The shock's own version of a message about the question, or else the general one.
fn ask(question: &Question, attribute: &str, words: &Words) -> String {
    let shock = question.shock();
    let phrase = |id: String| {
        Phrase::new(id)
            .text("direction", question.direction())
            .text("label", shock.label_in(words))
            .phrase("size", shock.unit.amount(&number::exact(question.amount())))
    };
    let own = words.find(&phrase(format!("ask-{}{attribute}", shock.name)));
    own.unwrap_or_else(|| words.say(&phrase(format!("ask{attribute}"))))
}

fn radio(name: &'static str, label: String, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label><input type="radio" {name} {checked} {onchange} /><span>{ label }</span></label> }
}
