//! The workers that read spreadsheets and estimate. They serve the Data screen, and a file that is
//! opened in What if.

use midlun_api::Diagnostic;
use midlun_api::protocol::{BaselineQuery, ReplyBody, Request};
use midlun_service::EstimationService;
use midlun_worker::{catalogue, post, respond};
use wasm_bindgen::prelude::*;

/// The class that the worker's script makes. It has this name in every worker's module.
#[wasm_bindgen]
pub struct Solver(Result<EstimationService, Diagnostic>);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(models: &str) -> Self {
        Self(catalogue(models).map(EstimationService::new))
    }

    /// Takes the bytes of the file that the next request is to read.
    pub fn hold(&mut self, bytes: Vec<u8>) {
        if let Ok(service) = &mut self.0 {
            service.set_file(bytes);
        }
    }

    pub fn answer(&mut self, request: &str) {
        if serde_json::from_str::<Request<BaselineQuery>>(request).is_ok() {
            return respond(&mut self.0, request, |service, request| {
                request.reply(ReplyBody::Finished(service.read_baseline(&request.query)))
            });
        }
        respond(&mut self.0, request, |service, request| service.answer(&request, &post));
    }
}

/// Runs when the module starts, before static/serve.js constructs a [`Solver`].
fn main() {
    midlun_worker::throw_on_panic();
}
