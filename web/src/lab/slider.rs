//! A slider, with a box beside it in which any value can be typed.

use std::rc::Rc;

use midlun_api::{Diagnostic, Scenario, number};
use midlun_i18n::{Phrase, Words};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::shared::callbacks::emits_if_some;
use crate::shared::range::Range;
use crate::shared::text::prose;

/// A signed slider has this many steps on each side of zero.
const STEPS: f64 = 40.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scale {
    /// The slider runs from minus this value to plus this value.
    Signed(f64),
    /// The slider counts whole quarters, from 1 to this value.
    Quarters(f64),
    /// The slider keeps these ends, whatever is typed.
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
    pub(super) on_input: Callback<Input>,
}

#[function_component]
pub(super) fn Slider(props: &Props) -> Html {
    let Props { ref label, ref unit, ref words, value, scale, ref on_input } = *props;
    // This holds text in the box that has not been accepted: the slider's value when it was typed, the
    // text, and its error if it has one. The text is dropped once the slider's value changes.
    let typed = use_state(|| None::<(f64, String, Option<Phrase>)>);
    let pending = (*typed).clone().filter(|(typed_over, ..)| *typed_over == value);
    let error = pending.as_ref().and_then(|(.., error)| error.clone());
    let text = pending.map_or_else(|| words.digits(&number::exact(value)), |(_, text, _)| text);

    // A typed value may lie beyond the slider, which then grows until another is typed.
    let (Scale::Signed(default_end)
    | Scale::Quarters(default_end)
    | Scale::Fixed { step: default_end, .. }) = scale;
    let end_for = move |value: f64| (value.abs() / default_end).ceil().max(1.0) * default_end;
    let end = use_mut_ref(|| default_end);
    end.replace_with(|end| end.max(end_for(value)));
    let high = *end.borrow();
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
    let on_enter = emits_if_some(on_input, move |event: Event| {
        let parsed = parse(&contents(&event), scale);
        typed.set(
            parsed
                .as_ref()
                .err()
                .map(|error| (value, contents(&event), Some(error.phrase().clone()))),
        );
        let accepted = parsed.ok()?;
        end.replace(end_for(accepted));
        Some(Input::Typed(accepted))
    });
    html! {
        <div class="slider">
            <span class="name">{ label }</span>
            <Range {label} spoken={format!("{} {unit}", words.digits(&value.to_string()))} {value} {low} {high} {step}
                dragged={on_input.reform(Input::Dragged)} released={on_input.reform(|()| Input::Released)} />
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

fn parse(text: &str, scale: Scale) -> Result<f64, Diagnostic> {
    match scale {
        Scale::Signed(_) | Scale::Fixed { .. } => number::parse(text),
        Scale::Quarters(_) => {
            Scenario::parse_quarters(text, "the-typed-number").map(|quarters| quarters as f64)
        }
    }
}
