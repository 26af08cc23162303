//! The quarter that a chart reads out. It follows a mouse or the arrow keys, and stays where a
//! finger taps.

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{EventTarget, HtmlCanvasElement};
use yew::prelude::*;

use super::callbacks::emits_if_some;

/// The cursor's quarter, counted from 1. A tap outside the charts removes the cursor, and so does a
/// touch on a chart that turns out to scroll the page.
#[hook]
pub(crate) fn use_cursor() -> UseStateHandle<Option<usize>> {
    let cursor = use_state_eq(|| None);
    let setter = cursor.setter();
    use_memo((), move |()| {
        [("pointerup", false), ("pointercancel", true)].map(|(name, is_on_chart)| {
            let setter = setter.clone();
            EventListener::new(&window(), name, move |event| {
                if is_chart(event.target()) == is_on_chart {
                    setter.set(None);
                }
            })
        })
    });
    cursor
}

/// Removes the cursor when a mouse leaves the chart. A finger leaves it at the end of every tap.
pub(crate) fn on_leave(set: &Callback<Option<usize>>) -> Callback<PointerEvent> {
    emits_if_some(set, |event: PointerEvent| (event.pointer_type() == "mouse").then_some(None))
}

/// Whether an event's target is a chart.
pub(crate) fn is_chart(target: Option<EventTarget>) -> bool {
    target.is_some_and(|it| it.is_instance_of::<HtmlCanvasElement>())
}
