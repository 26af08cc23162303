//! The presenter's keys, which are heard wherever the focus is unless a control has a use for them.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use midlun_screens::shared::PresenterKey;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, MouseEvent};
use yew::Callback;

/// These controls have a use of their own for the arrow keys, once they have the focus.
const CONTROLS: &str = "input, select, textarea, canvas, .scrolls";
/// These controls give the focus up after a click, so that the keys go on working for a presenter.
const CLICKED: &str = "input:not([type=text]), canvas";

/// Listens until the result is dropped. Escape calls `leave`.
pub(super) fn listen(on_key: Callback<PresenterKey>, leave: Callback<()>) -> [EventListener; 2] {
    let pressed = move |event: &Event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let is_covered =
            document().query_selector("dialog[open], :popover-open").is_ok_and(|it| it.is_some());
        if is_covered || event.alt_key() || event.ctrl_key() || event.meta_key() {
            return;
        }
        let key = match event.key().as_str() {
            "Escape" => return leave.emit(()),
            "ArrowLeft" | "PageUp" => PresenterKey::Back,
            "ArrowRight" | "PageDown" => PresenterKey::Forward,
            "ArrowUp" => PresenterKey::More,
            "ArrowDown" => PresenterKey::Less,
            _ => return,
        };
        if focused(CONTROLS).is_none() {
            event.prevent_default();
            on_key.emit(key);
        }
    };
    // A label passes the focus on only after its click.
    let pointed = |event: &Event| {
        if event.unchecked_ref::<MouseEvent>().detail() > 0 {
            Timeout::new(0, || {
                drop(focused(CLICKED).map(|it| it.unchecked_into::<HtmlElement>().blur()))
            })
            .forget();
        }
    };
    [
        EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            pressed,
        ),
        EventListener::new(&window(), "click", pointed),
    ]
}

fn focused(selector: &str) -> Option<Element> {
    document().active_element().filter(|element| element.matches(selector).unwrap_or(false))
}
