//! The worker, which solves so that the page never has to wait. Messages are JSON text.

use gloo::events::EventListener;
use midlun_lab::{Reply, Service};
use midlun_words::Phrase;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, Event, MessageEvent};

fn main() {
    let mut service = match Service::new() {
        Ok(service) => service,
        Err(error) => return post(Reply::Failed(error.phrase())),
    };
    post(service.ready());
    let listener = EventListener::new(&scope(), "message", move |event: &Event| {
        let text = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
        post(match serde_json::from_str(&text) {
            Ok(request) => service.answer(&request, &post),
            Err(_) => Reply::Failed(Phrase::new("solver-mismatched")),
        });
    });
    listener.forget();
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: Reply) {
    // Posting fails only once the page has gone, and then nobody is listening.
    if let Ok(text) = serde_json::to_string(&reply) {
        let _ = scope().post_message(&text.into());
    }
}
