//! A radio button with a name, and a line under it that says what it means.

use midlun_i18n::Words;
use yew::prelude::*;

/// The name is the message `id`, and the line is its `.about`.
pub(super) fn radio(
    group: String,
    id: &str,
    is_chosen: bool,
    words: &Words,
    onchange: Callback<Event>,
) -> Html {
    html! {
        <label>
            <input type="radio" name={group} checked={is_chosen} {onchange} />
            <span><b>{ words.get(id) }</b>{ " " }<span>{ words.get(&format!("{id}.about")) }</span></span>
        </label>
    }
}
