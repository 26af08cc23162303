//! The rail and the thumb of a slider.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::callbacks::emits_if_some;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    /// The value, as a screen reader is to say it.
    pub(crate) spoken: AttrValue,
    pub(crate) value: f64,
    pub(crate) low: f64,
    pub(crate) high: f64,
    pub(crate) step: f64,
    pub(crate) dragged: Callback<f64>,
    #[prop_or_default]
    pub(crate) released: Callback<()>,
}

/// The rail is coloured from zero, or from its start, to the thumb.
#[function_component]
pub(crate) fn Range(props: &Props) -> Html {
    let Props { value, low, high, step, ref released, .. } = *props;
    let along = |at: f64| if high > low { (at - low) / (high - low) } else { 0.0 };
    let (from, to) = if low < 0.0 && high > 0.0 {
        (along(value.min(0.0)), along(value.max(0.0)))
    } else {
        (-1.0, along(value))
    };
    let fill = format!("--from:{from:.4};--to:{to:.4}");
    let oninput = emits_if_some(&props.dragged, |event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().parse().ok()
    });
    html! {
        <input type="range" aria-label={&props.label} aria-valuetext={&props.spoken} ~style={fill}
            min={low.to_string()} max={high.to_string()} step={step.to_string()} value={value.to_string()}
            {oninput} onchange={released.reform(drop)} onpointerup={released.reform(drop)}
            onblur={released.reform(drop)} />
    }
}
