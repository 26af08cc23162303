//! Hands things to the reader: as a download, or on the clipboard.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise};
use midlun_lab::Exhibit;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, Url};

use crate::{browser, canvas};

/// Milliseconds for which a file is kept for the browser to save.
const KEPT: u32 = 60_000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Format {
    Svg,
    Png,
    Csv,
}

impl Format {
    pub(crate) const ALL: [Self; 3] = [Self::Svg, Self::Png, Self::Csv];

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Csv => "csv",
        }
    }
}

/// Returns the file's name, if it could be made.
pub(crate) async fn exhibit(exhibit: &Exhibit, format: Format) -> Option<String> {
    let (name, theme) =
        (format!("{}.{}", exhibit.file_stem(), format.extension()), browser::light_theme());
    match format {
        Format::Svg => text(name, "image/svg+xml", &exhibit.sheet(&theme).svg().ok()?),
        Format::Csv => text(name, "text/csv", &exhibit.csv()),
        Format::Png => {
            let picture = canvas::picture(&exhibit.sheet(&theme))?;
            let encoded = Promise::new(&mut |resolve, reject| {
                let _ = picture.to_blob(&resolve).map_err(|error| reject.call1(&error, &error));
            });
            download(name, &JsFuture::from(encoded).await.ok()?.dyn_into().ok()?)
        }
    }
}

pub(crate) fn text(name: String, kind: &str, text: &str) -> Option<String> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    download(
        name,
        &Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).ok()?,
    )
}

/// Says whether it worked. A page that is not on a secure connection has no clipboard.
pub(crate) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

fn download(name: String, blob: &Blob) -> Option<String> {
    let link: HtmlAnchorElement = document().create_element("a").ok()?.dyn_into().ok()?;
    let url = Url::create_object_url_with_blob(blob).ok()?;
    link.set_href(&url);
    link.set_download(&name);
    link.click();
    Timeout::new(KEPT, move || drop(Url::revoke_object_url(&url))).forget();
    Some(name)
}
