//! The browser's own interfaces. This file has the document's: its colours, its size, the reader's
//! settings, and the events that change them.

pub(crate) mod files;
pub(crate) mod save;
pub(crate) mod site;
pub(crate) mod storage;
pub(crate) mod url;
pub(crate) mod workers;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use midlun_charts::Theme;
use midlun_i18n::Words;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, EventTarget, HtmlCanvasElement, HtmlElement, HtmlImageElement,
    MediaQueryList, ResizeObserver,
};
use yew::Callback;

/// The style sheets lay Explain out for a phone at the same width.
const NARROW: &str = "screen and (width < 52rem)";
const REDUCED_MOTION: &str = "(prefers-reduced-motion: reduce)";
const DARK: &str = "(prefers-color-scheme: dark)";
const PRINT: &str = "print";
/// The theme keeps to its light colours while the root has this attribute.
const LIGHT: &str = "data-light";
/// Milliseconds from the start of a frame until it is surely on the screen.
const PAINT_DELAY: u32 = 100;
/// The usual size of the page's type, in pixels.
const USUAL_FONT_SIZE: f64 = 16.0;

/// Tells the browser the page's language and its title.
pub(crate) fn set_language(words: &Words) {
    document().set_title(&words.get("site-title"));
    let _ = document_element().set_attribute("lang", words.language());
}

/// Gives the root an attribute that the style sheets read, or takes it away. Says whether the root had it.
pub(crate) fn set_root_flag(name: &str, is_on: bool) -> bool {
    let had = document_element().has_attribute(name);
    let _ = document_element().toggle_attribute_with_force(name, is_on);
    had
}

/// Calls `then` after the next frame has been painted.
pub(crate) fn once_painted(then: Callback<()>) {
    let later = Closure::once_into_js(move || {
        drop(Timeout::new(PAINT_DELAY, move || then.emit(())).forget())
    });
    let _ = window().request_animation_frame(later.unchecked_ref());
}

/// Has the browser ask before the page is closed or reloaded, whenever `has_unsaved_work` says so.
pub(crate) fn confirm_leaving_while(has_unsaved_work: impl Fn() -> bool + 'static) {
    let options = EventListenerOptions::enable_prevent_default();
    let ask = move |event: &web_sys::Event| {
        if has_unsaved_work() {
            event.prevent_default();
        }
    };
    EventListener::new_with_options(&window(), "beforeunload", options, ask).forget();
}

pub(crate) fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

pub(crate) fn is_narrow() -> bool {
    media(NARROW).is_some_and(|list| list.matches())
}

pub(crate) fn prefers_reduced_motion() -> bool {
    media(REDUCED_MOTION).is_some_and(|list| list.matches())
}

fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

/// The charts take their colours from the style sheet's custom properties.
pub(crate) fn theme() -> Theme {
    let context = new_canvas().as_ref().and_then(canvas_context);
    Theme::from_properties(|name| {
        let value = root_style(&format!("--{name}"));
        if name == "font" {
            return value;
        }
        // A canvas gives a colour back as `#rrggbb`, however it was written.
        let Some(context) = &context else { return value };
        ["transparent", &value].into_iter().for_each(|colour| context.set_fill_style_str(colour));
        context.fill_style().as_string().unwrap_or(value)
    })
}

/// The light theme, which a saved picture uses whichever colours the page is in.
pub(crate) fn light_theme() -> Theme {
    let (was_light, theme) = (set_root_flag(LIGHT, true), theme());
    set_root_flag(LIGHT, was_light);
    theme
}

pub(crate) fn headline_font() -> String {
    root_style("--headline-font")
}

/// The logo that the style sheet puts before the site's name, once it has loaded.
pub(crate) async fn logo() -> Option<HtmlImageElement> {
    let brand = document().query_selector(".brand").ok()??;
    let style = window().get_computed_style_with_pseudo_elt(&brand, "::before").ok()??;
    let (image, background) =
        (HtmlImageElement::new().ok()?, style.get_property_value("background-image").ok()?);
    image.set_src(background.split('"').nth(1)?);
    JsFuture::from(image.decode()).await.ok().map(|_| image)
}

/// Scrolls to the element with this id, and gives it the keyboard's focus.
pub(crate) fn go_to(id: &str) {
    if let Some(element) =
        document().get_element_by_id(id).and_then(|it| it.dyn_into::<HtmlElement>().ok())
    {
        element.scroll_into_view();
        let _ = element.focus();
    }
}

pub(crate) fn new_canvas() -> Option<HtmlCanvasElement> {
    document().create_element("canvas").ok()?.dyn_into().ok()
}

pub(crate) fn canvas_context(canvas: &HtmlCanvasElement) -> Option<CanvasRenderingContext2d> {
    canvas.get_context("2d").ok()??.dyn_into().ok()
}

/// How much larger than usual the page's type is.
pub(crate) fn zoom() -> f64 {
    root_style("font-size")
        .trim_end_matches("px")
        .parse()
        .map_or(1.0, |size: f64| size / USUAL_FONT_SIZE)
}

fn root_style(property: &str) -> String {
    let style = window().get_computed_style(&document_element()).ok().flatten();
    style.and_then(|style| style.get_property_value(property).ok()).unwrap_or_default()
}

pub(crate) fn is_printing() -> bool {
    media(PRINT).is_some_and(|list| list.matches())
}

/// Calls `then` before the page is printed, and again once it is laid out for the paper, until the
/// result is dropped.
pub(crate) fn on_printing(then: &Callback<()>) -> Vec<EventListener> {
    let listen = |target: &EventTarget, event: &'static str| {
        let then = then.clone();
        EventListener::new(target, event, move |_| then.emit(()))
    };
    let paper = media(PRINT).map(|list| listen(&list, "change"));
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
    for list in [DARK, REDUCED_MOTION, PRINT].into_iter().filter_map(media) {
        listen(&list, "change", &restyled);
    }
    // Firefox prints a canvas as it stands on the screen, which may be in the dark colours.
    let is_light = document_element().has_attribute(LIGHT);
    for (event, is_light) in [("beforeprint", true), ("afterprint", is_light)] {
        listen(
            &window(),
            event,
            &restyled.reform(move |()| {
                set_root_flag(LIGHT, is_light);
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
