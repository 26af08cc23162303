//! A line to a running worker, which is stopped when the line is dropped. Messages are JSON text.

use gloo::events::EventListener;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker};
use yew::Callback;

pub(crate) struct Line {
    pub(crate) worker: Worker,
    _listeners: [EventListener; 2],
}

impl Line {
    /// `hear` is given `None` if the worker breaks down.
    pub(crate) fn new<R: DeserializeOwned + 'static>(
        worker: Worker,
        hear: Callback<Option<R>>,
    ) -> Self {
        let on_error = hear.clone();
        let heard = move |event: &Event| {
            let text = event.unchecked_ref::<MessageEvent>().data().as_string();
            hear.emit(text.and_then(|text| serde_json::from_str(&text).ok()));
        };
        let listeners = [
            EventListener::new(&worker, "message", heard),
            EventListener::new(&worker, "error", move |_| on_error.emit(None)),
        ];
        Self { worker, _listeners: listeners }
    }

    /// `None` if it could not be sent.
    pub(crate) fn send(&self, request: &impl Serialize) -> Option<()> {
        self.worker.post_message(&serde_json::to_string(request).ok()?.into()).ok()
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
