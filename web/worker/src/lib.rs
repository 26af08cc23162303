//! What the two workers have in common. static/serve.js starts either, and hands it each request.
//! Messages are JSON text.

use midlun_api::protocol::{Reply, ReplyBody, Request, RequestId};
use midlun_api::{Result, SourceFile};
use midlun_engine::Catalogue;
use midlun_i18n::Phrase;
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use wasm_bindgen::JsCast;
use web_sys::DedicatedWorkerGlobalScope;

/// Reads the request in `text`, and posts the last reply to it, which `answer` gives. If the service
/// could not start or the request cannot be read, the reply says why.
pub fn respond<S, Q: DeserializeOwned, O: Serialize>(
    service: &mut Result<S>,
    text: &str,
    answer: impl FnOnce(&mut S, Request<Q>) -> Reply<O>,
) {
    let failure = |error| {
        let id = parse::<Request<IgnoredAny>>(text).map_or(RequestId::default(), |it| it.id);
        Reply { id, body: ReplyBody::Finished(Err(error)) }
    };
    post(match (service, parse(text)) {
        (Ok(service), Ok(request)) => answer(service, request),
        (Err(error), _) => failure(error.clone()),
        (_, Err(error)) => failure(error),
    });
}

/// Turns a panic into an exception with its message. static/serve.js catches that, and tells the
/// page that the worker has broken down.
pub fn throw_on_panic() {
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
}

/// `models` is the text of the site's models.json.
pub fn catalogue(models: &str) -> Result<Catalogue> {
    Ok(Catalogue::default().with(parse::<Vec<SourceFile>>(models)?))
}

pub fn post<O: Serialize>(reply: Reply<O>) {
    // The page takes a message that is not text to mean that the worker has broken down.
    let message = serde_json::to_string(&reply).ok().into();
    // Posting fails only once the page has gone, and then nobody is listening.
    let _ = js_sys::global().unchecked_into::<DedicatedWorkerGlobalScope>().post_message(&message);
}

/// The page wrote `text`, so it can be unreadable only if the page is of another version.
fn parse<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|_| Phrase::new("solver-mismatched").into())
}
