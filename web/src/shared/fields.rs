//! Lists, text boxes, radio buttons and file pickers, each with its label.

use midlun_api::series::Quarter;
use web_sys::File;
use yew::prelude::*;

use super::callbacks::emits_if_some;
use super::select::{Choice, Select};
use super::text_box::TextBox;
use crate::browser::files::chosen_files;

pub(crate) const TABLE_EXTENSIONS: &str = ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.mat";

/// A text box with its label in front.
pub(crate) fn text_field(
    label: Html,
    aria_label: String,
    value: String,
    report: &Callback<String>,
) -> Html {
    html! { <label class="field typed">{ label }<TextBox label={aria_label} {value} entered={report} /></label> }
}

pub(crate) fn choice(value: String, label: String) -> Choice {
    Choice { value, label, heading: None }
}

/// A drop-down list with its label in front.
pub(crate) fn select_field(
    label: String,
    value: String,
    choices: impl Iterator<Item = Choice>,
    choose: Callback<String>,
) -> Html {
    html! { <label class="field">{ &label }<Select label={label.clone()} {value} choices={Vec::from_iter(choices)} {choose} /></label> }
}

/// A drop-down list of the quarters from `first` to `last`, widened if need be to include `value`.
pub(crate) fn quarter_field(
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

/// A radio button that is drawn as a button, with `content` on it.
pub(crate) fn radio(
    name: &'static str,
    content: Html,
    checked: bool,
    onchange: Callback<Event>,
) -> Html {
    html! { <label class="pick"><input type="radio" {name} {checked} {onchange} /><span>{ content }</span></label> }
}

pub(crate) fn file_button(label: String, accept: &'static str, open: &Callback<File>) -> Html {
    html! { <label class="file"><input type="file" {accept} onchange={emits_if_some(open, |event: Event| chosen_files(&event).pop())} />{ label }</label> }
}

/// A button that opens one file or several, of any kind.
pub(crate) fn files_button(label: String, open: &Callback<Vec<File>>) -> Html {
    let onchange = emits_if_some(open, |event: Event| {
        Some(chosen_files(&event)).filter(|all| !all.is_empty())
    });
    html! { <label class="file"><input type="file" multiple=true {onchange} />{ label }</label> }
}
