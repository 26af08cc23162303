//! Shows and hides the Data screen, which is a WebAssembly module of its own and draws itself.

use midlun_i18n::{Phrase, Words};
use wasm_bindgen_futures::JsFuture;
use yew::html::Scope;
use yew::prelude::*;

use super::{App, Message};
use crate::browser::site;
use crate::shared::page::placeholder;

#[derive(Default)]
pub(super) struct DataModule {
    /// The language that the screen is shown in, or `None` while it is hidden.
    shown_in: Option<String>,
    /// `None` until the module has loaded or failed to.
    pub(super) has_loaded: Option<bool>,
}

impl DataModule {
    /// The module is also told of a change of language, by being shown again.
    pub(super) fn update(&mut self, link: &Scope<App>, is_shown: bool, language: &str) {
        let shown_in = is_shown.then_some(language);
        if self.shown_in.as_deref() == shown_in {
            return;
        }
        self.shown_in = shown_in.map(str::to_owned);
        let shown = JsFuture::from(site::show_data_screen(is_shown));
        if is_shown {
            link.send_future(async { Message::DataModuleLoaded(shown.await.is_ok()) });
        }
    }

    /// What stands in for the screen, unless its module has loaded.
    pub(super) fn placeholder(&self, words: &Words) -> Option<Html> {
        let failure = match self.has_loaded {
            Some(true) => return None,
            Some(false) => Some(words.sentence(&Phrase::new("solver-broken"))),
            None => None,
        };
        Some(placeholder(words, failure))
    }
}
