//! The page's handle on the worker, which is started when it is first needed.

use gloo::events::EventListener;
use midlun_lab::{Reply, Request};
use midlun_words::Phrase;
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker};
use yew::Callback;

use crate::site;

const BROKEN: &str = "solver-broken";

pub(crate) struct Solver {
    /// Replies that came with the site, and need no worker.
    pub(crate) known: Vec<(Request, Reply)>,
    running: Option<(Worker, [EventListener; 2])>,
    hear: Callback<Reply>,
}

impl Solver {
    pub(crate) fn new(hear: Callback<Reply>) -> Self {
        Self { known: Vec::new(), running: None, hear }
    }

    pub(crate) fn send(&mut self, request: &Request) {
        if let Some((_, reply)) = self.known.iter().find(|(asked, _)| asked == request) {
            return self.hear.emit(reply.clone());
        }
        self.start();
        let post = || {
            self.running.as_ref()?.0.post_message(&serde_json::to_string(request).ok()?.into()).ok()
        };
        if post().is_none() {
            self.hear.emit(broken());
        }
    }

    pub(crate) fn start(&mut self) {
        self.running = self.running.take().or_else(|| {
            let (worker, hear, on_error) =
                (site::start_worker().ok()?, self.hear.clone(), self.hear.clone());
            let listeners = [
                EventListener::new(&worker, "message", move |event: &Event| {
                    let text = event.unchecked_ref::<MessageEvent>().data().as_string();
                    hear.emit(
                        text.and_then(|text| serde_json::from_str(&text).ok())
                            .unwrap_or_else(broken),
                    );
                }),
                EventListener::new(&worker, "error", move |_| on_error.emit(broken())),
            ];
            Some((worker, listeners))
        });
    }

    /// Stops the worker, whatever it is doing. The next request starts another.
    pub(crate) fn stop(&mut self) {
        self.running.take().into_iter().for_each(|(worker, _)| worker.terminate());
    }

    /// Stops a worker that `reply` shows to have broken down.
    pub(crate) fn check(&mut self, reply: &Reply) {
        if matches!(reply, Reply::Failed(problem) if problem.mentions(BROKEN)) {
            self.stop();
        }
    }
}

fn broken() -> Reply {
    Reply::Failed(Phrase::new(BROKEN))
}
