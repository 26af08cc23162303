//! Files that the reader chooses, or drops on the page. None of them leaves the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use js_sys::ArrayBuffer;
use midlun_api::protocol::{MAX_FILES, too_large};
use midlun_api::series::MAX_FILE_MEGABYTES;
use midlun_api::{Diagnostic, SourceFile};
use midlun_i18n::Phrase;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, DragEvent, Event, File, FileList, HtmlInputElement};
use yew::{Callback, TargetCast};

use super::site;

/// While the page has an element that `selector` finds, files can be dropped anywhere. The listener
/// stays for as long as the page lives.
pub(crate) fn listen(selector: &'static str, dropped: &Callback<Vec<File>>) {
    for kind in ["dragover", "drop"] {
        let dropped = dropped.clone();
        let heard = move |event: &Event| {
            let is_shown = document().query_selector(selector).is_ok_and(|it| it.is_some());
            let Some(carried) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
            if !is_shown || !carried.types().includes(&"Files".into(), 0) {
                return;
            }
            event.prevent_default();
            if kind == "drop"
                && let Some(files) = carried.files().filter(|files| files.length() > 0)
            {
                dropped.emit(listed(&files));
            }
        };
        EventListener::new_with_options(
            &window(),
            kind,
            EventListenerOptions::enable_prevent_default(),
            heard,
        )
        .forget();
    }
}

pub(crate) fn listed(files: &FileList) -> Vec<File> {
    (0..files.length()).filter_map(|at| files.get(at)).collect()
}

/// The files that were chosen in the input that `event` is from.
pub(crate) fn chosen_files(event: &Event) -> Vec<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let files = input.files().map(|it| listed(&it)).unwrap_or_default();
    // The same files can then be chosen again, once they are mended.
    input.set_value("");
    files
}

/// The bytes of the CSV file or the workbook with this `name`. There is no `blob` if it could not be fetched.
pub(crate) async fn table_bytes(
    name: &str,
    blob: Option<&Blob>,
) -> Result<ArrayBuffer, Diagnostic> {
    let refusal = |id: &str| Phrase::new(id).text("file", name).number("limit", MAX_FILE_MEGABYTES);
    let blob = blob.ok_or_else(|| refusal("file-missing"))?;
    if blob.size() > (MAX_FILE_MEGABYTES << 20) as f64 {
        return Err(refusal("file-too-large").into());
    }
    let bytes = JsFuture::from(blob.array_buffer()).await.map_err(|_| refusal("file-missing"))?;
    Ok(bytes.unchecked_into())
}

/// The text of a model's files.
pub(crate) async fn read_all(files: Vec<File>) -> Result<Vec<SourceFile>, Diagnostic> {
    if files.len() > MAX_FILES {
        return Err(too_large());
    }
    let mut sources = Vec::new();
    for file in &files {
        sources.push(site::read(file).await?);
    }
    Ok(sources)
}
