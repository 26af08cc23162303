//! A slider, with a box beside it in which any value can be typed.

use std::rc::Rc;

use midlun_scenario::{Error, Scenario, number};
use midlun_words::{Phrase, Words};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::view::range::Range;
use crate::view::sometimes;
use crate::view::text::prose;

/// A signed slider has this many steps on each side of zero.
const STEPS: f64 = 40.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    /// From minus this to plus this.
    Signed(f64),
    /// Whole quarters, from 1 to this.
    Quarters(f64),
    /// It stays as it is, whatever is typed.
    Fixed { low: f64, high: f64, step: f64 },
}

#[derive(Clone, Copy)]
pub(super) enum Input {
    Dragged(f64),
    Released,
    Typed(f64),
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) label: AttrValue,
    pub(super) unit: AttrValue,
    pub(super) words: Rc<Words>,
    pub(super) value: f64,
    pub(super) scale: Scale,
    pub(super) report: Callback<Input>,
}

#[function_component]
pub(super) fn Slider(props: &Props) -> Html {
    let Props { ref label, ref unit, ref words, value, scale, ref report } = *props;
    // What is in the box but has not been accepted, and why not. It goes once the value changes.
    let typed = use_state(|| None::<(f64, String, Option<Phrase>)>);
    let pending = (*typed).clone().filter(|(over, ..)| *over == value);
    let error = pending.as_ref().and_then(|(.., error)| error.clone());
    let text = pending.map_or_else(|| words.digits(&number::exact(value)), |(_, text, _)| text);

    // A typed value may lie beyond the slider, which then grows until another is typed.
    let (Scale::Signed(usual) | Scale::Quarters(usual) | Scale::Fixed { step: usual, .. }) = scale;
    let reach_for = move |value: f64| (value.abs() / usual).ceil().max(1.0) * usual;
    let reach = use_mut_ref(|| usual);
    reach.replace_with(|reach| reach.max(reach_for(value)));
    let high = *reach.borrow();
    let (low, high, step) = match scale {
        Scale::Signed(_) => (-high, high, high / STEPS),
        Scale::Quarters(_) => (1.0, high, 1.0),
        Scale::Fixed { low, high, step } => (low, high, step),
    };
    let contents = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let on_key = {
        let typed = typed.clone();
        move |event: InputEvent| typed.set(Some((value, contents(&event), None)))
    };
    let on_enter = sometimes(report, move |event: Event| {
        let read = read(&contents(&event), scale);
        typed.set(read.as_ref().err().map(|error| (value, contents(&event), Some(error.phrase()))));
        let accepted = read.ok()?;
        reach.replace(reach_for(accepted));
        Some(Input::Typed(accepted))
    });
    html! {
        <div class="slider">
            <span class="name">{ label }</span>
            <Range {label} spoken={format!("{} {unit}", words.digits(&value.to_string()))} {value} {low} {high} {step}
                dragged={report.reform(Input::Dragged)} released={report.reform(|()| Input::Released)} />
            <span class="typed">
                <input type="text" aria-label={words.say(&Phrase::new("lab-typed").text("label", label.as_str()))} aria-invalid={error.is_some().to_string()}
                    autocomplete="off" spellcheck="false" value={text} oninput={on_key} onchange={on_enter} />
                <span class="unit">{ unit }</span>
            </span>
            if let Some(error) = error {
                <div class="error" role="alert">{ prose(&words.say(&error)) }</div>
            }
        </div>
    }
}

fn read(text: &str, scale: Scale) -> Result<f64, Error> {
    match scale {
        Scale::Signed(_) | Scale::Fixed { .. } => number::parse(text),
        Scale::Quarters(_) => {
            Scenario::parse_quarters(text, "the-typed-number").map(|quarters| quarters as f64)
        }
    }
}
