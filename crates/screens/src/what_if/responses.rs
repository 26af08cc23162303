//! Gets the models' responses to a path from the worker, and works them out itself while the path is dragged.

use midlun_api::protocol::{Answer, SolverOutput, SolverQuery, SolverReply, SolverRequest};
use midlun_api::what_if::AFTERMATH;
use midlun_api::{Diagnostic, INFLATION, ModelInfo, Result};

use super::superposition::{add, superpose};
use crate::shared::{MAX_PATH, Received, WorkerClient};

/// The variables whose differences are split by channel.
pub(super) const SPLIT: [&str; 2] = [INFLATION, "output"];

/// Two answers are kept. One is exact, for the last path that was at rest. The other is the linear
/// response to one surprise, which gives the effect of any change to that path, and the split by channel.
#[derive(Default)]
pub(super) struct Responses {
    pub(super) client: WorkerClient<SolverQuery>,
    exact: Option<(SolverQuery, Answer)>,
    unit: Option<(SolverQuery, Result<Answer>)>,
    failure: Option<(SolverQuery, Diagnostic)>,
}

impl Responses {
    /// The exact answer is asked for first, unless the path `is_moving`.
    pub(super) fn next_request(
        &mut self,
        wanted: &SolverQuery,
        model: &ModelInfo,
        is_moving: bool,
    ) -> Option<SolverRequest> {
        let unit = unit_query(wanted, model);
        let lacks_unit = self.unit.as_ref().is_none_or(|(query, _)| *query != unit);
        let lacks_exact = !self.is_exact(wanted) && self.failure(wanted).is_none();
        if self.client.is_busy() {
            return None;
        }
        if lacks_exact && !is_moving {
            self.client.send(wanted.clone());
        } else if lacks_unit {
            self.client.send(unit);
        }
        self.client.next_request()
    }

    /// Says whether the reply has brought anything.
    pub(super) fn receive(&mut self, reply: SolverReply) -> bool {
        let Some(Received::Finished(request, result)) = self.client.receive(reply) else {
            return false;
        };
        match (request.query, result) {
            (query, Ok(SolverOutput::Answer(it))) if query.draft => {
                self.unit = Some((query, Ok(*it)))
            }
            (query, Ok(SolverOutput::Answer(it))) => self.exact = Some((query, *it)),
            (query, Err(error)) if query.draft => self.unit = Some((query, Err(error))),
            (query, Err(error)) => self.failure = Some((query, error)),
            _ => {}
        }
        true
    }

    pub(super) fn is_exact(&self, wanted: &SolverQuery) -> bool {
        self.exact.as_ref().is_some_and(|(query, _)| query == wanted)
    }

    pub(super) fn failure(&self, wanted: &SolverQuery) -> Option<&Diagnostic> {
        self.failure.as_ref().filter(|(query, _)| query == wanted).map(|(_, error)| error)
    }

    /// Forgets what has failed, so that it is asked for again.
    pub(super) fn retry(&mut self) {
        self.failure = None;
        self.unit.take_if(|(_, result)| result.is_err());
    }

    /// The best answer to `wanted` that can be had without the worker.
    pub(super) fn answer(&self, wanted: &SolverQuery, model: &ModelInfo) -> Option<Answer> {
        let unit = self.unit.as_ref().filter(|(query, _)| *query == unit_query(wanted, model));
        let Some((_, Ok(unit))) = unit else {
            return self.exact.as_ref().filter(|(query, _)| query == wanted).map(|it| it.1.clone());
        };
        let mut answer = superpose(unit, gaps(wanted), &wanted.scenario);
        let is_near = |query: &SolverQuery| {
            (&query.task, &query.variables, query.scenario.horizon, gaps(query).len())
                == (&wanted.task, &wanted.variables, wanted.scenario.horizon, gaps(wanted).len())
        };
        if let Some((query, exact)) = self.exact.as_ref().filter(|(query, _)| is_near(query)) {
            let changes =
                Vec::from_iter(gaps(wanted).iter().zip(gaps(query)).map(|(new, old)| new - old));
            let mut near = Answer { splits: answer.splits, ..exact.clone() };
            add(&mut near, &superpose(unit, &changes, &wanted.scenario));
            near.outcome.scenario.clone_from(&wanted.scenario);
            answer = near;
        }
        for split in &mut answer.splits {
            split.total = answer.outcome.find(&split.total.name)?.clone();
        }
        Some(answer)
    }
}

fn gaps(query: &SolverQuery) -> &[f64] {
    query.scenario.shocks.first().map_or(&[], |shock| &shock.path)
}

/// Asks the models of `wanted` about one surprise, for as long as any path's charts can be.
fn unit_query(wanted: &SolverQuery, model: &ModelInfo) -> SolverQuery {
    let mut query = SolverQuery { draft: true, ..wanted.clone() };
    query.scenario.horizon = MAX_PATH + AFTERMATH;
    query.scenario.shocks.iter_mut().for_each(|shock| shock.path = vec![1.0]);
    let can_split = |name: &&String| {
        SPLIT.contains(&name.as_str()) && model.variable(name).is_ok_and(|it| it.has_split)
    };
    query.split = wanted.variables.iter().filter(can_split).cloned().collect();
    query
}
