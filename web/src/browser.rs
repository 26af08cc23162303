//! What the page reads from the browser, and hears from it: the URL, the colours and the size.

use gloo::events::EventListener;
use gloo::utils::{document, document_element, history, window};
use midlun_charts::Theme;
use wasm_bindgen::closure::Closure;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{EventTarget, ResizeObserver};
use yew::Callback;

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Rewrites the URL. Back undoes a `step`. If the browser refuses, only the link is lost.
pub(crate) fn set_fragment(new: &str, step: bool) {
    let _ = match step && new != fragment() {
        true => history().push_state_with_url(&JsValue::NULL, "", Some(new)),
        false => history().replace_state_with_url(&JsValue::NULL, "", Some(new)),
    };
}

/// The charts take their colours from the style sheet's custom properties.
pub(crate) fn theme() -> Theme {
    let style = window().get_computed_style(&document_element()).ok().flatten();
    Theme::from_properties(|name| {
        let value =
            style.as_ref().and_then(|style| style.get_property_value(&format!("--{name}")).ok());
        value.unwrap_or_default()
    })
}

/// Calls `navigated` when the URL is changed from outside, and `restyled` when charts need drawing
/// again for reasons of their own. It listens for as long as the page lives.
pub(crate) fn watch(navigated: Callback<()>, restyled: Callback<()>) {
    let listen = |target: &EventTarget, event: &'static str, callback: &Callback<()>| {
        let callback = callback.clone();
        EventListener::new(target, event, move |_| callback.emit(())).forget();
    };
    listen(&window(), "hashchange", &navigated);
    listen(&window(), "resize", &restyled);
    listen(&document().fonts(), "loadingdone", &restyled);
    if let Ok(Some(dark)) = window().match_media("(prefers-color-scheme: dark)") {
        listen(&dark, "change", &restyled);
    }
    // A scroll bar that comes or goes changes the page's width, but not the window's.
    let mut width = document_element().client_width();
    let resized = Closure::<dyn FnMut()>::new(move || {
        if std::mem::replace(&mut width, document_element().client_width()) != width {
            restyled.emit(());
        }
    });
    if let Ok(observer) = ResizeObserver::new(resized.into_js_value().unchecked_ref()) {
        observer.observe(&document_element());
    }
}
