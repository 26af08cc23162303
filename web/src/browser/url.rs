//! The URL. Its fragment says what is on show, and its query how: docs/publishing.md is the contract.

use gloo::utils::{history, window};
use midlun_screens::shared::Embed;
use wasm_bindgen::JsValue;
use web_sys::Url;

const LANGUAGE: &str = "lang";
const PRESENT: &str = "present";

/// What the URL's query asks for. These options outlast Back and Forward.
#[derive(Clone, PartialEq)]
pub(crate) struct PageOptions {
    /// `None` leaves the choice of language to the browser.
    pub(crate) language: Option<String>,
    pub(crate) embed: Option<Embed>,
    pub(crate) is_presenting: bool,
}

/// How a rewrite of the URL enters the browser's history.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum HistoryUpdate {
    Replace,
    /// Back undoes the change.
    Push,
}

impl PageOptions {
    pub(crate) fn read() -> Self {
        let get = |key: &str| url()?.search_params().get(key);
        let embed = get("embed").map(|part| Embed::read(&part, get("chart")));
        Self { language: get(LANGUAGE), embed, is_presenting: get(PRESENT).is_some() }
    }

    pub(crate) fn write(&self) {
        if *self == Self::read() {
            return;
        }
        let Some(url) = url() else { return };
        let query = url.search_params();
        for (key, value) in
            [(LANGUAGE, self.language.as_deref()), (PRESENT, self.is_presenting.then_some("1"))]
        {
            value.map_or_else(|| query.delete(key), |value| query.set(key, value));
        }
        write(&url.href(), private_fragment().as_deref(), HistoryUpdate::Replace);
    }
}

/// The whole URL of `fragment` on the ordinary page, in the language that the reader sees.
pub(crate) fn link(fragment: &str, language: &str) -> String {
    let language = String::from(js_sys::encode_uri_component(language));
    format!("{}?{LANGUAGE}={language}{fragment}", page())
}

/// The same in the presenter view.
pub(crate) fn presenter_link(fragment: &str, language: &str) -> String {
    link(&format!("&{PRESENT}=1{fragment}"), language)
}

/// The page's URL, with no query or fragment.
pub(crate) fn page() -> String {
    let whole = window().location().href().unwrap_or_default();
    whole.split(['?', '#']).next().unwrap_or_default().to_owned()
}

pub(crate) fn is_local_file() -> bool {
    page().starts_with("file:")
}

pub(crate) fn fragment() -> String {
    private_fragment().unwrap_or_else(public_fragment)
}

fn public_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The fragment that a reload, Back or Forward is to show in place of the URL's own. The URL holds
/// the user's model as it was a moment ago, while this fragment leads to the newest edits.
fn private_fragment() -> Option<String> {
    history().state().ok()?.as_string()
}

/// Goes to `fragment`, as a click on a link would.
pub(crate) fn follow(fragment: &str) {
    let _ = window().location().set_hash(fragment);
}

/// Rewrites the URL. `private` is kept in the history, for [`fragment`] to prefer. If the browser
/// refuses, only the link is lost.
pub(crate) fn write(new: &str, private: Option<&str>, update: HistoryUpdate) {
    let state = private.map_or(JsValue::NULL, JsValue::from_str);
    let _ = if update == HistoryUpdate::Push && new != public_fragment() {
        history().push_state_with_url(&state, "", Some(new))
    } else {
        history().replace_state_with_url(&state, "", Some(new))
    };
}

fn url() -> Option<Url> {
    Url::new(&window().location().href().ok()?).ok()
}
