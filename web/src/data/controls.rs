//! The buttons, lists and text boxes that every step of the Data screen is built from.

use midlun_api::series::Quarter;
use midlun_i18n::Words;
use midlun_screens::data::Action;
use web_sys::File;
use yew::prelude::*;

use crate::shared::callbacks::{emits, emits_if_some};
use crate::shared::select::{Choice, Select};
use crate::shared::text_box::TextBox;

/// Where the controls report to.
pub(super) struct Callbacks {
    pub(super) act: Callback<Action>,
    pub(super) open_file: Callback<File>,
    /// The name of the data file that the site's publisher offers, and the callback that opens it.
    pub(super) site_file: Option<(String, Callback<String>)>,
}

/// A button with the message `id` as its label.
pub(super) fn button(words: &Words, id: &str, act: &Callback<Action>, action: Action) -> Html {
    html! { <button onclick={emits(act, action)}>{ words.get(id) }</button> }
}

/// A text box with its label in front.
pub(super) fn text_field(
    label: Html,
    aria_label: String,
    value: String,
    report: &Callback<String>,
) -> Html {
    html! { <label class="field typed">{ label }<TextBox label={aria_label} {value} entered={report} /></label> }
}

pub(super) fn choice(value: String, label: String) -> Choice {
    Choice { value, label, heading: None }
}

/// A drop-down list with its label in front.
pub(super) fn select_field(
    label: String,
    value: String,
    choices: impl Iterator<Item = Choice>,
    choose: Callback<String>,
) -> Html {
    html! { <label class="field">{ &label }<Select label={label.clone()} {value} choices={Vec::from_iter(choices)} {choose} /></label> }
}

/// A drop-down list of the quarters from `first` to `last`, widened if need be to include `value`.
pub(super) fn quarter_field(
    label: String,
    value: Quarter,
    [first, last]: [Quarter; 2],
    choose: &Callback<Quarter>,
) -> Html {
    let choices = Quarter::all(&(first.min(value)..=last.max(value)))
        .map(|it| choice(it.to_string(), it.to_string()));
    select_field(
        label,
        value.to_string(),
        choices,
        emits_if_some(choose, |text: String| text.parse().ok()),
    )
}
