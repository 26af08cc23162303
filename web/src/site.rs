//! The site's own files. static/start.js fetches them, or finds them within the single file.

use std::rc::Rc;

use js_sys::Promise;
use midlun_explainer::{FOLDER, LIST, listed};
use midlun_lab::Opening;
use midlun_scenario::{Error, MAX_MEGABYTES, Menu, Source};
use midlun_words::{Phrase, Words, joined, sequel};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, Worker};

#[wasm_bindgen(js_namespace = midlun)]
extern "C" {
    /// The language to open in.
    #[wasm_bindgen(js_name = firstLanguage)]
    pub(crate) fn first_language() -> String;
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub(crate) fn start_worker() -> Result<Worker, JsValue>;
    #[wasm_bindgen(catch, js_name = startAnalyst)]
    pub(crate) fn start_analyst() -> Result<Worker, JsValue>;
    #[wasm_bindgen(js_name = showDesk)]
    pub(crate) fn show_desk(is_shown: bool) -> Promise;
    #[wasm_bindgen(js_name = fetchFile)]
    pub(crate) fn fetch_file(path: &str) -> Promise;
    #[wasm_bindgen(js_name = languagesAsJson)]
    fn languages_as_json() -> String;
    #[wasm_bindgen(js_name = fetchText)]
    fn fetch_text(path: &str) -> Promise;
    #[wasm_bindgen(js_name = readText)]
    fn read_text(file: &File) -> Promise;
}

/// Each language's code, and its name for itself.
pub(crate) fn languages() -> Vec<(String, String)> {
    serde_json::from_str(&languages_as_json()).unwrap_or_default()
}

/// The words of a language, and what is wrong with them, if anything. The front page need not have them `whole`.
pub(crate) async fn words(language: &str, is_whole: bool) -> (Rc<Words>, Option<Phrase>) {
    let file = format!("words/{language}.ftl");
    let Ok(source) = fetch(&file).await else {
        let missing = Phrase::new("words-missing").text("file", &file);
        return (Words::english(), (language != "en").then_some(missing));
    };
    let mut text = source.text;
    if let Some(name) = sequel(&text).filter(|_| is_whole)
        && let Ok(more) = fetch(&format!("words/{name}")).await
    {
        text = joined(&text, &more.text);
    }
    let words = Words::new(language, &text);
    let fault = words.fault(&file);
    (words, fault)
}

pub(crate) async fn opening() -> Result<Opening, Phrase> {
    json("opening.json").await
}

pub(crate) async fn menus() -> Result<Vec<Menu>, Phrase> {
    json("menus.json").await
}

async fn json<T: DeserializeOwned>(path: &str) -> Result<T, Phrase> {
    let source = fetch(path).await.map_err(|error| error.phrase())?;
    serde_json::from_str(&source.text).map_err(|_| Phrase::new("solver-mismatched"))
}

pub(crate) async fn explainers() -> Vec<Result<Source, Error>> {
    let ids = match fetch(&format!("{FOLDER}/{LIST}")).await {
        Ok(list) => listed(&list.text),
        Err(error) => return vec![Err(error)],
    };
    // They are all asked for before any is waited for.
    let asked: Vec<_> = ids.iter().map(|id| fetch(&format!("{FOLDER}/{id}.toml"))).collect();
    let mut files = Vec::new();
    for file in asked {
        files.push(file.await);
    }
    files
}

/// A file of the reader's own.
pub(crate) async fn read(file: &File) -> Result<Source, Error> {
    if file.size() > (MAX_MEGABYTES << 20) as f64 {
        let large = Phrase::new("file-too-large").text("file", file.name());
        return Err(large.number("limit", MAX_MEGABYTES).into());
    }
    source(file.name(), read_text(file)).await
}

fn fetch(path: &str) -> impl Future<Output = Result<Source, Error>> + use<> {
    source(path.to_owned(), fetch_text(path))
}

async fn source(name: String, text: Promise) -> Result<Source, Error> {
    match JsFuture::from(text).await.ok().and_then(|text| text.as_string()) {
        Some(text) => Ok(Source { name, text }),
        None => Err(Phrase::new("file-missing").text("file", name).into()),
    }
}
