//! Where the Data screen's controls report to, and its plain button.

use midlun_i18n::Words;
use midlun_screens::data::Action;
use web_sys::File;
use yew::prelude::*;

use crate::shared::callbacks::emits;

/// Where the controls report to.
pub(super) struct Callbacks {
    pub(super) act: Callback<Action>,
    pub(super) open_files: Callback<Vec<File>>,
    /// Opens the file that has this path on the site.
    pub(super) open_site_file: Callback<String>,
    /// The name of the data file that the site's publisher offers.
    pub(super) site_file: Option<String>,
}

/// A button with the message `id` as its label.
pub(super) fn button(words: &Words, id: &str, act: &Callback<Action>, action: Action) -> Html {
    html! { <button onclick={emits(act, action)}>{ words.get(id) }</button> }
}
