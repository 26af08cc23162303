//! The presenter's keys, which are heard wherever the focus is unless a control has a use for them.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, window};
use midlun_screens::shared::{FocusUse, PresenterKey};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent};
use yew::Callback;

/// These controls have a use of their own for the arrow keys, once they have the focus.
const CONTROLS: &str = "input, select, textarea, canvas, .scrolls, .drawable";

/// Listens until the result is dropped. Escape calls `leave`.
pub(super) fn listen(on_key: Callback<PresenterKey>, leave: Callback<()>) -> [EventListener; 2] {
    let focus_use = Rc::new(Cell::new(FocusUse::Tabbed));
    let pointed = {
        let focus_use = Rc::clone(&focus_use);
        move |_: &Event| focus_use.set(FocusUse::Pointed)
    };
    let pressed = move |event: &Event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        let name = event.key();
        focus_use.set(focus_use.get().after_key(&name, focused("[type=text]").is_some()));
        let is_covered =
            document().query_selector("dialog[open], :popover-open").is_ok_and(|it| it.is_some());
        if is_covered || event.alt_key() || event.ctrl_key() || event.meta_key() {
            return;
        }
        let key = match name.as_str() {
            "Escape" => return leave.emit(()),
            "ArrowLeft" | "PageUp" => PresenterKey::Back,
            "ArrowRight" | "PageDown" => PresenterKey::Forward,
            "ArrowUp" => PresenterKey::More,
            "ArrowDown" => PresenterKey::Less,
            _ => return,
        };
        if let Some(control) = focused(CONTROLS) {
            // A model's text is edited with the arrows, however its box was reached.
            let is_editing = focused("textarea").is_some() && FocusUse::Typing.keeps(&name);
            if is_editing || focus_use.get().keeps(&name) {
                return;
            }
            // A text box gives up what was typed in it only when it loses the focus.
            let _ = control.unchecked_into::<HtmlElement>().blur();
        }
        event.prevent_default();
        event.stop_propagation();
        on_key.emit(key);
    };
    // The keys are heard before the control hears them, so that it cannot act on them too.
    let first = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    [
        EventListener::new_with_options(&window(), "keydown", first, pressed),
        EventListener::new(&window(), "pointerdown", pointed),
    ]
}

fn focused(selector: &str) -> Option<Element> {
    document().active_element().filter(|element| element.matches(selector).unwrap_or(false))
}
