//! Asks the worker about one game, a question at a time, and keeps what it has said.

use midlun_api::game::{Benchmarks, Course, GameAnswer, GameQuestion, GameSetup, Turn};
use midlun_api::protocol::{SolverOutput, SolverQuery, SolverReply, SolverRequest, Task};
use midlun_api::{Diagnostic, Result};

use crate::shared::{Received, WorkerClient};

#[derive(Default)]
pub(super) struct Answers {
    pub(super) client: WorkerClient<SolverQuery>,
    setup: Option<GameSetup>,
    known: Vec<(GameQuestion, Result<GameAnswer>)>,
}

impl Answers {
    /// Turns to this game, and forgets what was known of any other.
    pub(super) fn open(&mut self, setup: Option<GameSetup>) {
        if self.setup != setup {
            (self.setup, self.known) = (setup, Vec::new());
        }
    }

    /// Asks the first of the `wanted` questions that has no answer, unless a request is in flight.
    pub(super) fn next_request(&mut self, wanted: Vec<GameQuestion>) -> Option<SolverRequest> {
        if self.client.is_busy() {
            return None;
        }
        let question = wanted.into_iter().find(|question| self.get(question).is_none())?;
        self.client.send(SolverQuery::about_game(self.setup.clone()?, question));
        self.client.next_request()
    }

    pub(super) fn receive(&mut self, reply: SolverReply) {
        let Some(Received::Finished(request, result)) = self.client.receive(reply) else { return };
        let Task::Play(query) = request.query.task else { return };
        match result {
            _ if self.setup.as_ref() != Some(&query.setup) => {}
            Ok(SolverOutput::Game(answer)) => self.known.push((query.question, Ok(answer))),
            Ok(_) => {}
            Err(error) => self.known.push((query.question, Err(error))),
        }
    }

    /// Forgets what has failed, so that it is asked for again.
    pub(super) fn retry(&mut self) {
        self.known.retain(|(_, answer)| answer.is_ok());
    }

    pub(super) fn get(&self, question: &GameQuestion) -> Option<&Result<GameAnswer>> {
        self.known.iter().find(|(own, _)| own == question).map(|(_, answer)| answer)
    }

    pub(super) fn failure(&self, question: &GameQuestion) -> Option<&Diagnostic> {
        self.get(question)?.as_ref().err()
    }

    pub(super) fn turn(&self, rates: &[f64]) -> Option<&Turn> {
        let answer = self.get(&GameQuestion::Turn(rates.to_vec()))?;
        if let Ok(GameAnswer::Turn(turn)) = answer { Some(turn) } else { None }
    }

    pub(super) fn course(&self, rates: &[f64]) -> Option<&Course> {
        let answer = self.get(&GameQuestion::Course(rates.to_vec()))?;
        if let Ok(GameAnswer::Course(course)) = answer { Some(course) } else { None }
    }

    pub(super) fn benchmarks(&self) -> Option<&Benchmarks> {
        let answer = self.get(&GameQuestion::Benchmarks)?;
        if let Ok(GameAnswer::Benchmarks(benchmarks)) = answer { Some(benchmarks) } else { None }
    }
}
