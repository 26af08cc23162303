//! A chart's title, and the button that closes it.

use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use yew::prelude::*;

use super::callbacks::emits;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) name: String,
    pub(crate) label: String,
    pub(crate) gloss: Option<String>,
    pub(crate) words: Rc<Words>,
    /// Is given `name` when the chart is closed.
    pub(crate) remove: Callback<String>,
}

/// A component of its own, because a new callback would make its chart seem to have changed.
#[function_component]
pub(crate) fn Caption(Props { name, label, gloss, words, remove }: &Props) -> Html {
    html! {
        <>
            <h2>{ label }</h2>
            <button class="remove" aria-label={words.say(&Phrase::new("lab-remove-chart").text("label", label))}
                onclick={emits(remove, name.clone())} />
            <p class="about">{ gloss.clone() }</p>
        </>
    }
}
