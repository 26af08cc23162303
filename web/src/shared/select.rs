//! A drop-down list that always shows the value that it is given.

use js_sys::{Function, Reflect};
use midlun_api::ModelInfo;
use midlun_i18n::Words;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(crate) struct Choice {
    pub(crate) value: String,
    pub(crate) label: String,
    /// Neighbours with the same heading are grouped under it.
    pub(crate) heading: Option<String>,
}

impl Choice {
    pub(crate) fn model(model_info: &ModelInfo, words: &Words) -> Self {
        Self { value: model_info.id.clone(), label: model_info.title_in(words), heading: None }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    /// `None` makes it a menu of things to add, which shows its label and has no value of its own.
    #[prop_or_default]
    pub(crate) value: Option<String>,
    pub(crate) choices: Vec<Choice>,
    pub(crate) choose: Callback<String>,
}

#[function_component]
pub(crate) fn Select(props: &Props) -> Html {
    let node = use_node_ref();
    // Firefox keeps the old choice when only the `selected` attribute changes.
    let restore = {
        let (node, value) = (node.clone(), props.value.clone().unwrap_or_default());
        move || node.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(&value))
    };
    use_effect_with((props.value.clone(), props.choices.len()), {
        let restore = restore.clone();
        move |_| restore()
    });
    let onchange = props.choose.reform(move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().value();
        restore();
        chosen
    });

    let groups = props.choices.chunk_by(|one, next| one.heading == next.heading).map(|group| {
        let option = |choice: &Choice| html! { <option value={choice.value.clone()}>{ &choice.label }</option> };
        let options: Html = group.iter().map(option).collect();
        match group[0].heading.clone() {
            Some(heading) => html! { <optgroup label={heading}>{ options }</optgroup> },
            None => options,
        }
    });
    let is_menu = props.value.is_none();
    // On a closed list these keys choose at once, which in a menu would add something at each press.
    let onkeydown = is_menu.then_some(|event: KeyboardEvent| {
        let key = event.key();
        let is_letter = key.chars().count() == 1 && !(event.ctrl_key() || event.meta_key());
        let moves = ["Arrow", "Page", "Home", "End"].iter().any(|name| key.starts_with(name));
        if (is_letter || moves) && event.target().and_then(|list| open(&list)).is_some() {
            event.prevent_default();
        }
    });
    html! {
        <select ref={node} class={classes!(is_menu.then_some("add"))} aria-label={&props.label} {onchange} {onkeydown}>
            if is_menu {
                <option value="" disabled=true>{ format!("+ {}", props.label) }</option>
            }
            { for groups }
        </select>
    }
}

/// Drops the list down. web-sys has no binding for this, and not every browser has the method.
fn open(list: &JsValue) -> Option<JsValue> {
    let show: Function = Reflect::get(list, &"showPicker".into()).ok()?.dyn_into().ok()?;
    show.call0(list).ok()
}
