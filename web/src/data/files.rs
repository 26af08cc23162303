//! Gets the contents of the files that the Data screen is given. None of them leaves the browser.

use js_sys::ArrayBuffer;
use midlun_screens::data::Action;
use web_sys::{Blob, File};
use yew::Callback;

use crate::browser::files::table_bytes;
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

/// Fetches a table that the site offers.
pub(super) async fn fetch_site_file(path: String) -> OpenedFile {
    let blob = site::data_file(&path).await;
    open_table(path.rsplit('/').next().unwrap_or_default().to_owned(), blob.as_ref()).await
}

/// Lets the user drop a file anywhere on the page while the Data screen is visible.
pub(super) fn listen_for_drops(dropped: &Callback<File>) {
    crate::browser::files::listen(
        "#desk:not([hidden])",
        &dropped.reform(|mut all: Vec<File>| all.swap_remove(0)),
    );
}

async fn open_table(name: String, blob: Option<&Blob>) -> OpenedFile {
    match table_bytes(&name, blob).await {
        Ok(bytes) => OpenedFile { bytes: Some(bytes), action: Action::ReadTable(name) },
        Err(error) => OpenedFile { bytes: None, action: Action::RejectFile(error) },
    }
}
