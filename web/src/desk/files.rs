//! The files that the Data screen is given. None of them leaves the browser.

use js_sys::ArrayBuffer;
use midlun_desk::Action;
use midlun_lab::DATA_FOLDER;
use midlun_scenario::estimation::MAX_FILE_MEGABYTES;
use midlun_words::Phrase;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File};
use yew::Callback;

use crate::site;

/// What to do with a file, after the reader has been given its bytes if it is to have them.
pub(super) type Opened = (Option<ArrayBuffer>, Action);

/// A `.json` file is taken for saved estimates, and any other for a table.
pub(super) async fn open(file: File) -> Opened {
    if file.name().to_lowercase().ends_with(".json") {
        return (
            None,
            site::read(&file)
                .await
                .map_or_else(|error| Action::Refuse(error.phrase()), Action::Reopen),
        );
    }
    table(file.name(), Some(&file)).await
}

/// The publisher's.
pub(super) async fn fetch(name: String) -> Opened {
    let blob = JsFuture::from(site::fetch_file(&format!("{DATA_FOLDER}/{name}"))).await;
    table(name, blob.ok().as_ref().and_then(JsCast::dyn_ref)).await
}

/// While the screen is on show, a file can be dropped anywhere.
pub(super) fn listen(dropped: &Callback<File>) {
    crate::files::listen(
        "#desk:not([hidden])",
        &dropped.reform(|mut all: Vec<File>| all.swap_remove(0)),
    );
}

async fn table(name: String, blob: Option<&Blob>) -> Opened {
    let refuse = |id: &str| {
        (
            None,
            Action::Refuse(Phrase::new(id).text("file", &name).number("limit", MAX_FILE_MEGABYTES)),
        )
    };
    let Some(blob) = blob else { return refuse("file-missing") };
    if blob.size() > (MAX_FILE_MEGABYTES << 20) as f64 {
        return refuse("file-too-large");
    }
    match JsFuture::from(blob.array_buffer()).await {
        Ok(bytes) => (Some(bytes.unchecked_into()), Action::Read(name)),
        Err(_) => refuse("file-missing"),
    }
}
