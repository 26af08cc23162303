//! The Data screen's workers, which read spreadsheets and estimate. No other screen downloads this.

use midlun_desk::{Analyst, Reply};
use midlun_words::Phrase;
use midlun_worker::{catalogue, post, read};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Solver(Result<Analyst, Phrase>);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(models: &str) -> Self {
        Self(catalogue(models).map(Analyst::new))
    }

    /// The file that the next request is to read.
    pub fn hold(&mut self, bytes: Vec<u8>) {
        if let Ok(analyst) = &mut self.0 {
            analyst.hold(bytes);
        }
    }

    pub fn answer(&mut self, request: &str) {
        match (&mut self.0, read(request)) {
            (Ok(analyst), Ok(request)) => analyst.answer(request, &mut post),
            (Err(problem), _) => post(Reply::Failed(problem.clone())),
            (_, Err(problem)) => post(Reply::Failed(problem)),
        }
    }
}

/// Trunk builds only programs.
fn main() {}
