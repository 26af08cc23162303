//! A one-line text box that reports once the user has finished typing.

use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    pub(crate) value: AttrValue,
    #[prop_or_default]
    pub(crate) is_invalid: bool,
    #[prop_or_default]
    pub(crate) is_disabled: bool,
    /// Is given the text when the user presses Enter or leaves the box.
    pub(crate) entered: Callback<String>,
}

#[function_component]
pub(crate) fn TextBox(props: &Props) -> Html {
    // Yew puts an input's value back whenever it redraws, as it does when a worker replies. So
    // unfinished text is kept here, with the value that it was typed over, until that value changes.
    let unfinished = use_state(|| None::<(AttrValue, AttrValue)>);
    let text = match &*unfinished {
        Some((typed_over, text)) if *typed_over == props.value => text,
        _ => &props.value,
    };
    let contents = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let oninput = {
        let (unfinished, value) = (unfinished.setter(), props.value.clone());
        move |event: InputEvent| unfinished.set(Some((value.clone(), contents(&event).into())))
    };
    let onchange = props.entered.reform({
        let unfinished = unfinished.setter();
        move |event: Event| {
            let entered = contents(&event);
            unfinished.set(None);
            entered
        }
    });
    html! {
        <input type="text" aria-label={&props.label} aria-invalid={props.is_invalid.to_string()} disabled={props.is_disabled}
            data-unfinished={(*text != props.value).then_some("")} autocomplete="off" spellcheck="false" value={text} {oninput} {onchange} />
    }
}
