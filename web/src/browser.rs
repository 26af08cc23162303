//! What the page reads from the browser, and hears from it: the colours, the size and the reader's settings.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use midlun_charts::Theme;
use midlun_words::Words;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{EventTarget, MediaQueryList, ResizeObserver};
use yew::Callback;

use crate::canvas;

/// The style sheets lay Explain out for a phone at the same width.
const NARROW: &str = "screen and (width < 52rem)";
const CALM: &str = "(prefers-reduced-motion: reduce)";
const DARK: &str = "(prefers-color-scheme: dark)";
const PAPER: &str = "print";
/// The theme keeps to its light colours while the root has this attribute.
const LIGHT: &str = "data-light";
/// Milliseconds from the start of a frame until it is surely on the screen.
const SHOWN: u32 = 100;
/// In pixels.
const USUAL_TYPE: f64 = 16.0;

/// Tells the browser the page's language and its title.
pub(crate) fn speak(words: &Words) {
    document().set_title(&words.get("site-title"));
    let _ = document_element().set_attribute("lang", words.language());
}

/// Gives the root an attribute that the style sheets read, or takes it away. Says whether it had it.
pub(crate) fn flag(name: &str, is_on: bool) -> bool {
    let had = document_element().has_attribute(name);
    let _ = document_element().toggle_attribute_with_force(name, is_on);
    had
}

/// Calls `then` after the next frame has been painted.
pub(crate) fn once_painted(then: Callback<()>) {
    let later =
        Closure::once_into_js(move || drop(Timeout::new(SHOWN, move || then.emit(())).forget()));
    let _ = window().request_animation_frame(later.unchecked_ref());
}

pub(crate) fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

pub(crate) fn is_narrow() -> bool {
    media(NARROW).is_some_and(|list| list.matches())
}

pub(crate) fn is_calm() -> bool {
    media(CALM).is_some_and(|list| list.matches())
}

fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

/// The charts take their colours from the style sheet's custom properties.
pub(crate) fn theme() -> Theme {
    let pen = canvas::create().as_ref().and_then(canvas::context);
    Theme::from_properties(|name| {
        let value = root_style(&format!("--{name}"));
        // A canvas gives a colour back as `#rrggbb`, however it was written.
        let Some(pen) = pen.as_ref().filter(|_| name != "font") else { return value };
        ["transparent", &value].into_iter().for_each(|colour| pen.set_fill_style_str(colour));
        pen.fill_style().as_string().unwrap_or(value)
    })
}

/// For a file, whichever colours the page is in.
pub(crate) fn light_theme() -> Theme {
    let (was_light, theme) = (flag(LIGHT, true), theme());
    flag(LIGHT, was_light);
    theme
}

pub(crate) fn zoom() -> f64 {
    root_style("font-size")
        .trim_end_matches("px")
        .parse()
        .map_or(1.0, |size: f64| size / USUAL_TYPE)
}

fn root_style(property: &str) -> String {
    let style = window().get_computed_style(&document_element()).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}

pub(crate) fn is_printing() -> bool {
    media(PAPER).is_some_and(|list| list.matches())
}

/// Calls `then` before a page is printed, and again once it is laid out for the paper, until dropped.
pub(crate) fn on_printing(then: &Callback<()>) -> Vec<EventListener> {
    let listen = |target: &EventTarget, event: &'static str| {
        let then = then.clone();
        EventListener::new(target, event, move |_| then.emit(()))
    };
    let paper = media(PAPER).map(|list| listen(&list, "change"));
    [listen(&window(), "beforeprint")].into_iter().chain(paper).collect()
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
    for list in [DARK, CALM, PAPER].into_iter().filter_map(media) {
        listen(&list, "change", &restyled);
    }
    // Firefox prints a canvas as it stands on the screen, which may be in the dark colours.
    let is_light = document_element().has_attribute(LIGHT);
    for (event, is_light) in [("beforeprint", true), ("afterprint", is_light)] {
        listen(
            &window(),
            event,
            &restyled.reform(move |()| {
                flag(LIGHT, is_light);
            }),
        );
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
