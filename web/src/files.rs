//! Files that the reader chooses, or drops on the page. None of them leaves the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use midlun_lab::{MAX_FILES, too_large};
use midlun_scenario::Source;
use midlun_words::Phrase;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Event, File, FileList};
use yew::Callback;

use crate::site;

/// While the page has an element that `selector` finds, files can be dropped anywhere. It listens
/// for as long as the page lives.
pub(crate) fn listen(selector: &'static str, dropped: &Callback<Vec<File>>) {
    for kind in ["dragover", "drop"] {
        let dropped = dropped.clone();
        let heard = move |event: &Event| {
            let is_shown = document().query_selector(selector).is_ok_and(|it| it.is_some());
            let carried = event.unchecked_ref::<DragEvent>().data_transfer();
            let Some(carried) =
                carried.filter(|it| is_shown && it.types().includes(&"Files".into(), 0))
            else {
                return;
            };
            event.prevent_default();
            if let Some(files) =
                carried.files().filter(|files| kind == "drop" && files.length() > 0)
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

/// The text of a model's files.
pub(crate) async fn read_all(files: Vec<File>) -> Result<Vec<Source>, Phrase> {
    if files.len() > MAX_FILES {
        return Err(too_large());
    }
    let mut sources = Vec::new();
    for file in &files {
        sources.push(site::read(file).await.map_err(|error| error.phrase())?);
    }
    Ok(sources)
}
