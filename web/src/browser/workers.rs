//! The running web workers, which carry out what a screen's `WorkerClient` decides. Messages are JSON text.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use js_sys::{Array, ArrayBuffer};
use midlun_api::protocol::{Reply, ReplyBody, Request, RequestId, WorkerId};
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_i18n::Phrase;
use midlun_screens::shared::WorkerClient;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, MessageEvent, Worker};
use yew::Callback;

/// Workers of one kind, each of which is started when it is first needed. `O` is their output.
///
/// If a worker panics or cannot start, the last request that was posted to it fails with
/// [`DiagnosticKind::WorkerBroken`], and the next request starts another.
pub(crate) struct Workers<O> {
    spawn: fn() -> Result<Worker, JsValue>,
    on_reply: Callback<Reply<O>>,
    running: Vec<Running>,
}

/// A worker, which is terminated when this is dropped.
struct Running {
    id: WorkerId,
    worker: Worker,
    status: Rc<Status>,
    _listeners: [EventListener; 2],
}

#[derive(Default)]
struct Status {
    last_posted: Cell<RequestId>,
    is_broken: Cell<bool>,
}

impl<O: DeserializeOwned + 'static> Workers<O> {
    pub(crate) fn new(
        spawn: fn() -> Result<Worker, JsValue>,
        on_reply: Callback<Reply<O>>,
    ) -> Self {
        Self { spawn, on_reply, running: Vec::new() }
    }

    pub(crate) fn post<Q: Serialize>(&mut self, request: &Request<Q>) {
        let posted = self.started(request.worker).and_then(|running| {
            running.status.last_posted.set(request.id);
            running.worker.post_message(&serde_json::to_string(request).ok()?.into()).ok()
        });
        if posted.is_none() {
            self.on_reply.emit(broken(request.id));
        }
    }

    /// Moves a file's bytes to a worker, for the next request to read. If they do not arrive, that
    /// request fails, so there is nothing to report here.
    pub(crate) fn transfer(&mut self, id: WorkerId, bytes: &ArrayBuffer) {
        if let Some(running) = self.started(id) {
            let _ = running.worker.post_message_with_transfer(bytes, &Array::of1(bytes));
        }
    }

    /// Starts a worker ahead of its first request, and says whether it is running.
    pub(crate) fn start(&mut self, id: WorkerId) -> bool {
        self.started(id).is_some()
    }

    pub(crate) fn is_running(&self, id: WorkerId) -> bool {
        self.running.iter().any(|it| it.id == id && !it.status.is_broken.get())
    }

    pub(crate) fn terminate(&mut self, id: WorkerId) {
        self.running.retain(|it| it.id != id);
    }

    pub(crate) fn terminate_cancelled<Q: Clone>(&mut self, client: &mut WorkerClient<Q>) {
        while let Some(id) = client.next_cancelled() {
            self.terminate(id);
        }
    }

    fn started(&mut self, id: WorkerId) -> Option<&Running> {
        if !self.is_running(id) {
            self.terminate(id);
            let (worker, status) = ((self.spawn)().ok()?, Rc::default());
            let listeners = ["message", "error"].map(|kind| self.listen(&worker, kind, &status));
            self.running.push(Running { id, worker, status, _listeners: listeners });
        }
        self.running.iter().find(|it| it.id == id)
    }

    /// Any event but a message with a reply in it means that the worker has broken down.
    fn listen(&self, worker: &Worker, kind: &'static str, status: &Rc<Status>) -> EventListener {
        let (on_reply, status) = (self.on_reply.clone(), Rc::clone(status));
        EventListener::new(worker, kind, move |event: &Event| {
            let text = event.unchecked_ref::<MessageEvent>().data().as_string();
            let reply = text.and_then(|text| serde_json::from_str(&text).ok());
            on_reply.emit(reply.unwrap_or_else(|| {
                status.is_broken.set(true);
                broken(status.last_posted.get())
            }));
        })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn broken<O>(id: RequestId) -> Reply<O> {
    let error = Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
    Reply { id, body: ReplyBody::Finished(Err(error)) }
}
