//! A slider, with a box beside it in which any value can be typed.

use std::rc::Rc;

use midlun_api::{Diagnostic, Scenario, number};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Edit};
use yew::prelude::*;

use crate::shared::callbacks::emits_if_some;
use crate::shared::range::Range;
use crate::shared::text::prose;
use crate::shared::text_box::TextBox;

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

/// A slider's callback, which makes the `edit` for each of its values.
pub(super) fn editing(
    act: &Callback<Action>,
    edit: impl Fn(f64) -> Edit + 'static,
) -> Callback<Input> {
    act.reform(move |input: Input| match input {
        Input::Dragged(value) => Action::Slide(edit(value)),
        Input::Typed(value) => Action::Edit(edit(value)),
        Input::Released => Action::Release,
    })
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
    // Refused text stays in the box, with its error, until the slider's value changes.
    let refused = use_state(|| None::<(f64, String, Phrase)>);
    let (text, error) = match &*refused {
        Some((typed_over, text, error)) if *typed_over == value => {
            (text.clone(), Some(words.sentence(error)))
        }
        _ => (words.digits(&number::exact(value)), None),
    };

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
    let entered = emits_if_some(on_input, move |text: String| {
        let parsed = parse(&text, scale);
        refused.set(parsed.as_ref().err().map(|error| (value, text, error.phrase().clone())));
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
                <TextBox label={words.say(&Phrase::new("lab-typed").text("label", label.as_str()))} value={text} is_invalid={error.is_some()} {entered} />
                <span class="unit">{ unit }</span>
            </span>
            if let Some(error) = error {
                <div class="error" role="alert">{ prose(&error) }</div>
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
