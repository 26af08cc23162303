//! The page's handle on the worker. Dropping it stops the worker, whatever that is doing.

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::{Array, Reflect};
use midlun_lab::{Reply, Request};
use wasm_bindgen::{JsCast, JsValue};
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
        let fresh = || Some((Worker::new_with_options(SCRIPT, &options).ok()?, Array::new()));
        let (worker, said) = take_early().or_else(fresh)?;
        let read = |data: JsValue| serde_json::from_str(&data.as_string()?).ok();
        said.into_iter().for_each(|data| hear.emit(read(data)));
        let on_error = hear.clone();
        let listeners = [
            EventListener::new(&worker, "message", move |event: &Event| {
                hear.emit(read(event.unchecked_ref::<MessageEvent>().data()));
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

/// The worker that static/start.js has started, and what it has said so far. Only once.
fn take_early() -> Option<(Worker, Array)> {
    let early = Reflect::get(&window(), &"earlySolver".into()).ok()?;
    Reflect::delete_property(&window(), &"earlySolver".into()).ok()?;
    let worker: Worker = Reflect::get(&early, &"worker".into()).ok()?.dyn_into().ok()?;
    worker.set_onmessage(None);
    worker.set_onerror(None);
    Some((worker, Reflect::get(&early, &"said".into()).ok()?.dyn_into().ok()?))
}

impl Drop for Solver {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
