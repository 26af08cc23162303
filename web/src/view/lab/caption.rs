//! A chart's title, and the button that closes it.

use std::rc::Rc;

use midlun_lab::{Action, Edit};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use crate::view::always;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) name: String,
    pub(super) label: String,
    pub(super) gloss: Option<String>,
    pub(super) words: Rc<Words>,
    pub(super) act: Callback<Action>,
}

/// A component of its own, because a new callback would make its chart seem to have changed.
#[function_component]
pub(super) fn Caption(Props { name, label, gloss, words, act }: &Props) -> Html {
    html! {
        <>
            <h2>{ label }</h2>
            <button class="remove" aria-label={words.say(&Phrase::new("lab-remove-chart").text("label", label))}
                onclick={always(act, Action::Edit(Edit::RemoveChart(name.clone())))} />
            <p class="about">{ gloss.clone() }</p>
        </>
    }
}
