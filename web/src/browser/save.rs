//! Hands things to the reader: as a download, or on the clipboard.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlCanvasElement, Url};

/// Milliseconds for which a file is kept for the browser to save.
const URL_LIFETIME: u32 = 60_000;

/// Downloads `text` as a file of the media type `kind`. Returns the file's name, if it could be made.
pub(crate) fn text(name: String, kind: &str, text: &str) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    blob(name, &Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).ok()?)
}

/// As [`text`], for what is on a canvas.
pub(crate) async fn png(name: String, canvas: &HtmlCanvasElement) -> Option<String> {
    let encoded = Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&error, &error));
    });
    blob(name, &JsFuture::from(encoded).await.ok()?.dyn_into().ok()?)
}

/// Puts `text` on the clipboard, and says whether that worked. A page that is not on a secure connection has no clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

pub(crate) fn blob(name: String, blob: &Blob) -> Option<String> {
    let link: HtmlAnchorElement = document().create_element("a").ok()?.dyn_into().ok()?;
    let url = Url::create_object_url_with_blob(blob).ok()?;
    link.set_href(&url);
    link.set_download(&name);
    link.click();
    Timeout::new(URL_LIFETIME, move || drop(Url::revoke_object_url(&url))).forget();
    Some(name)
}
