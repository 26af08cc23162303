//! Gets the contents of the files that the Data screen is given. None of them leaves the browser.

use js_sys::ArrayBuffer;
use midlun_api::series::MAX_FILE_MEGABYTES;
use midlun_i18n::Phrase;
use midlun_screens::data::Action;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File};
use yew::Callback;

use crate::browser::site;

/// A file that is ready for the screen.
pub(crate) struct OpenedFile {
    /// A table's bytes, which must reach the table's worker before the screen is given `action`.
    pub(super) bytes: Option<ArrayBuffer>,
    pub(super) action: Action,
}

/// Opens a `.json` file as saved estimates, and any other file as a table.
pub(super) async fn open(file: File) -> OpenedFile {
    if file.name().to_lowercase().ends_with(".json") {
        let action = site::read(&file).await.map_or_else(Action::RejectFile, Action::OpenEstimates);
        return OpenedFile { bytes: None, action };
    }
    open_table(file.name(), Some(&file)).await
}

/// Fetches the table that the site's publisher offers.
pub(super) async fn fetch_site_file(name: String) -> OpenedFile {
    let blob = site::data_file(&name).await;
    open_table(name, blob.as_ref()).await
}

/// Lets the user drop a file anywhere on the page while the Data screen is visible.
pub(super) fn listen_for_drops(dropped: &Callback<File>) {
    crate::browser::files::listen(
        "#desk:not([hidden])",
        &dropped.reform(|mut all: Vec<File>| all.swap_remove(0)),
    );
}

async fn open_table(name: String, blob: Option<&Blob>) -> OpenedFile {
    let reject = |id: &str| {
        let message = Phrase::new(id).text("file", &name).number("limit", MAX_FILE_MEGABYTES);
        OpenedFile { bytes: None, action: Action::RejectFile(message.into()) }
    };
    let Some(blob) = blob else { return reject("file-missing") };
    if blob.size() > (MAX_FILE_MEGABYTES << 20) as f64 {
        return reject("file-too-large");
    }
    match JsFuture::from(blob.array_buffer()).await {
        Ok(bytes) => {
            OpenedFile { bytes: Some(bytes.unchecked_into()), action: Action::ReadTable(name) }
        }
        Err(_) => reject("file-missing"),
    }
}
