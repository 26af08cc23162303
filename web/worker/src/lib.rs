//! What the two workers have in common. static/serve.js starts either, and hands it each request.
//! Messages are JSON text.

use midlun_scenario::{Catalogue, Source};
use midlun_words::Phrase;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::DedicatedWorkerGlobalScope;

/// `models` is the text of the site's models.json.
pub fn catalogue(models: &str) -> Result<Catalogue, Phrase> {
    Ok(Catalogue::default().with(read::<Vec<Source>>(models)?))
}

pub fn read<T: DeserializeOwned>(text: &str) -> Result<T, Phrase> {
    serde_json::from_str(text).map_err(|_| Phrase::new("solver-mismatched"))
}

pub fn post(reply: impl Serialize) {
    // Posting fails only once the page has gone, and then nobody is listening.
    if let Ok(text) = serde_json::to_string(&reply) {
        let _ = js_sys::global()
            .unchecked_into::<DedicatedWorkerGlobalScope>()
            .post_message(&text.into());
    }
}
