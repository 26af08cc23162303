//! The worker that solves scenarios, so that the page never has to wait.

use midlun_lab::{Reply, Service};
use midlun_words::Phrase;
use midlun_worker::{catalogue, post, read};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Solver(Result<Service, Phrase>);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(models: &str) -> Self {
        Self(catalogue(models).map(Service::lazy))
    }

    pub fn answer(&mut self, request: &str) {
        post(match (&mut self.0, read(request)) {
            (Ok(service), Ok(request)) => service.answer(&request, &post),
            (Err(problem), _) => Reply::Failed(problem.clone()),
            (_, Err(problem)) => Reply::Failed(problem),
        });
    }
}

/// Trunk builds only programs.
fn main() {}
