//! The one loader of the site's files. static/start.js fetches them for it, or finds them within
//! the single file. It waits out a failed connection, so an error here means that a file is missing.

use std::rc::Rc;

use js_sys::Promise;
use midlun_api::protocol::{BASELINES_FILE, Opening};
use midlun_api::what_if::Baselines;
use midlun_api::{Diagnostic, DiagnosticKind, MAX_MEGABYTES, ModelInfo, SourceFile};
use midlun_i18n::{Phrase, Words, joined, sequel};
use midlun_screens::guides;
use midlun_screens::play::{self, PlayFiles};
use midlun_screens::shared::{HOUSEHOLD_FILE, LIST, listed};
use midlun_screens::what_if::LIST_FILE;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File, Worker};

#[wasm_bindgen(js_namespace = midlun)]
extern "C" {
    /// The language to open in.
    #[wasm_bindgen(js_name = firstLanguage)]
    pub(crate) fn first_language() -> String;
    /// This and the next give a stand-in that has a worker's methods and events.
    #[wasm_bindgen(catch, js_name = startWorker)]
    pub(crate) fn start_worker() -> Result<Worker, JsValue>;
    #[wasm_bindgen(catch, js_name = startAnalyst)]
    pub(crate) fn start_analyst() -> Result<Worker, JsValue>;
    #[wasm_bindgen(js_name = showDataScreen)]
    pub(crate) fn show_data_screen(is_shown: bool) -> Promise;
    /// Logs a panic, and replaces the page with a message.
    #[wasm_bindgen(js_name = reportCrash)]
    pub(crate) fn report_crash(cause: &str);
    #[wasm_bindgen(js_name = fetchFile)]
    fn fetch_file(path: &str) -> Promise;
    #[wasm_bindgen(js_name = languagesAsJson)]
    fn languages_as_json() -> String;
    #[wasm_bindgen(js_name = fetchText)]
    fn fetch_text(path: &str) -> Promise;
    #[wasm_bindgen(js_name = readText)]
    fn read_text(file: &File) -> Promise;
    #[wasm_bindgen(js_name = readBase64)]
    fn read_base64(file: &File) -> Promise;
}

/// The words of one language.
pub(crate) struct LoadedWords {
    pub(crate) words: Rc<Words>,
    /// Whether they include the part that the front page opens without.
    pub(crate) is_whole: bool,
    /// What is wrong with their file, if anything.
    pub(crate) fault: Option<Phrase>,
}

/// Each language's code, and its name for itself.
pub(crate) fn languages() -> Vec<(String, String)> {
    serde_json::from_str(&languages_as_json()).unwrap_or_default()
}

/// English stands in for a language whose file is missing.
pub(crate) async fn words(language: &str, is_whole: bool) -> LoadedWords {
    let file = format!("words/{language}.ftl");
    let Ok(source) = fetch(&file).await else {
        let missing = Phrase::new("words-missing").text("file", &file);
        let fault = if language == "en" { None } else { Some(missing) };
        return LoadedWords { words: Words::english(), is_whole, fault };
    };
    let mut text = source.text;
    if is_whole
        && let Some(name) = sequel(&text)
        && let Ok(more) = fetch(&format!("words/{name}")).await
    {
        text = joined(&text, &more.text);
    }
    let words = Words::new(language, &text);
    let fault = words.fault(&file);
    LoadedWords { words, is_whole, fault }
}

pub(crate) async fn opening() -> Result<Opening, Diagnostic> {
    json("opening.json").await
}

pub(crate) async fn model_infos() -> Result<Vec<ModelInfo>, Diagnostic> {
    json("menus.json").await
}

/// What any what-if starts from, and the site's list of questions.
pub(crate) async fn what_if_files()
-> Result<(Baselines, Result<SourceFile, Diagnostic>), Diagnostic> {
    let list = fetch(LIST_FILE);
    Ok((json(BASELINES_FILE).await?, list.await))
}

pub(crate) async fn household_settings() -> Result<SourceFile, Diagnostic> {
    fetch(HOUSEHOLD_FILE).await
}

async fn json<T: DeserializeOwned>(path: &str) -> Result<T, Diagnostic> {
    let source = fetch(path).await?;
    serde_json::from_str(&source.text).map_err(|_| Phrase::new("solver-mismatched").into())
}

/// The file of each guide that the site lists.
pub(crate) async fn guides() -> Vec<Result<SourceFile, Diagnostic>> {
    listed_files(guides::FOLDER).await
}

/// The file of each lesson that the site lists.
pub(crate) async fn lessons() -> Vec<Result<SourceFile, Diagnostic>> {
    listed_files(guides::lessons::FOLDER).await
}

pub(crate) async fn play_files() -> PlayFiles {
    let guides = fetch(&format!("{}/{LIST}", guides::FOLDER));
    let episodes = listed_files(play::FOLDER).await;
    PlayFiles { episodes, guides: guides.await.map(|list| listed(&list.text)).unwrap_or_default() }
}

async fn listed_files(folder: &str) -> Vec<Result<SourceFile, Diagnostic>> {
    let ids = match fetch(&format!("{folder}/{LIST}")).await {
        Ok(list) => listed(&list.text),
        Err(error) => return vec![Err(error)],
    };
    // They are all asked for before any is waited for.
    let asked: Vec<_> = ids.iter().map(|id| fetch(&format!("{folder}/{id}.toml"))).collect();
    let mut files = Vec::new();
    for file in asked {
        files.push(file.await);
    }
    files
}

/// A file of data, unless it cannot be fetched.
pub(crate) async fn data_file(path: &str) -> Option<Blob> {
    JsFuture::from(fetch_file(path)).await.ok()?.dyn_into().ok()
}

/// Reads a file of the reader's own.
pub(crate) async fn read(file: &File) -> Result<SourceFile, Diagnostic> {
    if file.size() > (MAX_MEGABYTES << 20) as f64 {
        let large = Phrase::new("file-too-large").text("file", file.name());
        return Err(large.number("limit", MAX_MEGABYTES).into());
    }
    let read = if SourceFile::is_mat_file(&file.name()) { read_base64 } else { read_text };
    source(file.name(), read(file)).await
}

fn fetch(path: &str) -> impl Future<Output = Result<SourceFile, Diagnostic>> + use<> {
    source(path.to_owned(), fetch_text(path))
}

async fn source(name: String, text: Promise) -> Result<SourceFile, Diagnostic> {
    match JsFuture::from(text).await.ok().and_then(|text| text.as_string()) {
        Some(text) => Ok(SourceFile { name, text }),
        None => Err(Diagnostic::new(
            DiagnosticKind::FileMissing,
            Phrase::new("file-missing").text("file", name),
        )),
    }
}
