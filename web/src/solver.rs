//! The page's handle on the worker. Dropping it stops the worker, whatever that is doing.

use gloo::events::EventListener;
use midlun_lab::{Reply, Request};
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker, WorkerOptions, WorkerType};
use yew::Callback;

/// Trunk writes this beside the page.
const SCRIPT: &str = "./worker_loader.js";

pub(crate) struct Solver {
    worker: Worker,
    /// A worker that is still starting would miss a request, so it is kept here until then.
    waiting: Option<Request>,
    is_ready: bool,
    _listeners: [EventListener; 2],
}

impl Solver {
    /// Starts a worker, whose first reply says that it is ready. `None` is heard if it breaks down.
    pub(crate) fn start(hear: Callback<Option<Reply>>) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(SCRIPT, &options).ok()?;
        let on_error = hear.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event: &Event| {
                let text = event.unchecked_ref::<MessageEvent>().data().as_string();
                hear.emit(text.and_then(|text| serde_json::from_str(&text).ok()));
            }),
            EventListener::new(&worker, "error", move |_| on_error.emit(None)),
        ];
        Some(Self { worker, waiting: None, is_ready: false, _listeners: listeners })
    }

    pub(crate) fn became_ready(&mut self) {
        self.is_ready = true;
        if let Some(request) = self.waiting.take() {
            self.send(request);
        }
    }

    pub(crate) fn send(&mut self, request: Request) {
        if !self.is_ready {
            self.waiting = Some(request);
        } else if let Ok(text) = serde_json::to_string(&request) {
            // Posting fails only for what cannot be copied, and text always can be.
            let _ = self.worker.post_message(&text.into());
        }
    }
}

impl Drop for Solver {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
