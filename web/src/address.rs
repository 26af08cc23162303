//! The URL. Its fragment says what is on show, and its query how: docs/publishing.md is the contract.

use gloo::utils::{history, window};
use midlun_lab::Embed;
use wasm_bindgen::JsValue;
use web_sys::Url;

const LANGUAGE: &str = "lang";
const PRESENT: &str = "present";

/// What the query asks for. It outlasts Back and Forward.
#[derive(Clone, PartialEq)]
pub(crate) struct Manner {
    /// `None` leaves it to the browser.
    pub(crate) language: Option<String>,
    pub(crate) embed: Option<Embed>,
    pub(crate) is_presenting: bool,
}

impl Manner {
    pub(crate) fn read() -> Self {
        let get = |key: &str| url()?.search_params().get(key);
        let embed = get("embed").map(|part| Embed::read(&part, get("chart")));
        Self { language: get(LANGUAGE), embed, is_presenting: get(PRESENT).is_some() }
    }

    pub(crate) fn write(&self) {
        let Some(url) = url().filter(|_| *self != Self::read()) else { return };
        let query = url.search_params();
        for (key, value) in
            [(LANGUAGE, self.language.as_deref()), (PRESENT, self.is_presenting.then_some("1"))]
        {
            value.map_or_else(|| query.delete(key), |value| query.set(key, value));
        }
        set(&url.href(), private().as_deref(), false);
    }

    /// The whole URL of `fragment` on the ordinary page, in the language that was asked for.
    pub(crate) fn link(&self, fragment: &str) -> String {
        let language = self.language.as_deref().map(js_sys::encode_uri_component);
        let query =
            language.map(|it| format!("?{LANGUAGE}={}", String::from(it))).unwrap_or_default();
        format!("{}{query}{fragment}", page())
    }
}

/// With no query or fragment.
pub(crate) fn page() -> String {
    let whole = window().location().href().unwrap_or_default();
    whole.split(['?', '#']).next().unwrap_or_default().to_owned()
}

pub(crate) fn is_local_file() -> bool {
    page().starts_with("file:")
}

pub(crate) fn fragment() -> String {
    private().unwrap_or_else(public)
}

fn public() -> String {
    window().location().hash().unwrap_or_default()
}

/// What a reload, Back or Forward is to show in place of the URL's own fragment. The URL holds a
/// model's text as it was a moment ago, and this leads to the newest edits.
fn private() -> Option<String> {
    history().state().ok()?.as_string()
}

/// Goes there, as a click on a link would.
pub(crate) fn follow(fragment: &str) {
    let _ = window().location().set_hash(fragment);
}

/// Rewrites the URL. Back undoes a `step`. If the browser refuses, only the link is lost.
pub(crate) fn set(new: &str, private: Option<&str>, step: bool) {
    let state = private.map_or(JsValue::NULL, JsValue::from_str);
    let _ = match step && new != public() {
        true => history().push_state_with_url(&state, "", Some(new)),
        false => history().replace_state_with_url(&state, "", Some(new)),
    };
}

fn url() -> Option<Url> {
    Url::new(&window().location().href().ok()?).ok()
}
