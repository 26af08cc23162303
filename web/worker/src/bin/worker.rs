//! The worker that solves scenarios, so that the page never has to wait.

use midlun_api::Result;
use midlun_service::SolverService;
use midlun_worker::{catalogue, post, respond};
use wasm_bindgen::prelude::*;

/// The class that static/serve.js constructs.
#[wasm_bindgen]
pub struct Solver(Result<SolverService>);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(models: &str) -> Self {
        Self(catalogue(models).map(SolverService::lazy))
    }

    pub fn answer(&mut self, request: &str) {
        respond(&mut self.0, request, |service, request| service.answer(&request, &post));
    }
}

/// Runs when the module starts, before static/serve.js constructs a [`Solver`].
fn main() {
    midlun_worker::throw_on_panic();
}
