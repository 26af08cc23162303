//! The worker, which solves so that the page never has to wait. static/serve.js starts it, and hands
//! it each request. Messages are JSON text.

use midlun_lab::{Reply, Service};
use midlun_scenario::{Catalogue, Source};
use midlun_words::Phrase;
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

const MISMATCHED: &str = "solver-mismatched";

#[wasm_bindgen]
pub struct Solver(Result<Service, Phrase>);

#[wasm_bindgen]
impl Solver {
    /// `models` is the text of the site's models.json.
    #[wasm_bindgen(constructor)]
    pub fn new(models: &str) -> Self {
        let files =
            serde_json::from_str::<Vec<Source>>(models).map_err(|_| Phrase::new(MISMATCHED));
        Self(files.and_then(|it| {
            Service::of(&Catalogue::default().with(it)).map_err(|error| error.phrase())
        }))
    }

    pub fn answer(&mut self, request: &str) {
        post(match (&mut self.0, serde_json::from_str(request)) {
            (Ok(service), Ok(request)) => service.answer(&request, &post),
            (Err(problem), _) => Reply::Failed(problem.clone()),
            _ => Reply::Failed(Phrase::new(MISMATCHED)),
        });
    }
}

/// Trunk builds only programs.
fn main() {}

fn post(reply: Reply) {
    // Posting fails only once the page has gone, and then nobody is listening.
    if let Ok(text) = serde_json::to_string(&reply) {
        let _ = js_sys::global()
            .unchecked_into::<DedicatedWorkerGlobalScope>()
            .post_message(&text.into());
    }
}
