//! The client through which every screen talks to its workers.

use std::sync::atomic::{AtomicU32, Ordering};

use midlun_api::protocol::{Progress, Reply, ReplyBody, Request, RequestId, WorkerId};
use midlun_api::{DiagnosticKind, Result};

/// Numbers a screen's requests, matches replies to them, and cancels them. `Q` is the type of query.
///
/// It touches no worker itself. After each event the page terminates the workers that
/// [`Self::next_cancelled`] names, posts the requests from [`Self::next_request`], and starts any
/// worker that is not running. So a request after a cancellation or a crash goes to a new worker.
pub struct WorkerClient<Q> {
    /// The oldest comes first. A worker answers its requests in this order.
    in_flight: Vec<InFlight<Q>>,
    /// The workers that the page has still to terminate.
    cancelled: Vec<WorkerId>,
}

/// A request that has not had its last reply.
pub struct InFlight<Q> {
    pub request: Request<Q>,
    /// The worker's latest report, if it has made one.
    pub progress: Option<Progress>,
    /// Whether the request has taken long enough for the screen to mention it.
    pub is_overdue: bool,
    is_posted: bool,
}

/// A reply that the screen must act on.
#[derive(Debug, PartialEq)]
pub enum Received<Q, O> {
    Partial(WorkerId, O),
    Finished(Request<Q>, Result<O>),
}

/// Screens take turns with one worker, so ids are counted for the whole page. One screen can then
/// never take a late reply to another's request for its own. No request has the id 0.
static NEXT_ID: AtomicU32 = AtomicU32::new(1);

impl<Q> Default for WorkerClient<Q> {
    fn default() -> Self {
        Self { in_flight: Vec::new(), cancelled: Vec::new() }
    }
}

impl<Q: Clone> WorkerClient<Q> {
    pub fn send(&mut self, query: Q) -> RequestId {
        self.send_to(WorkerId::MAIN, query)
    }

    pub fn send_to(&mut self, worker: WorkerId, query: Q) -> RequestId {
        let id = RequestId(NEXT_ID.fetch_add(1, Ordering::Relaxed));
        let request = Request { id, worker, query };
        self.in_flight.push(InFlight {
            request,
            progress: None,
            is_overdue: false,
            is_posted: false,
        });
        id
    }

    /// The oldest request that the page has not yet posted.
    pub fn next_request(&mut self) -> Option<Request<Q>> {
        let next = self.in_flight.iter_mut().find(|it| !it.is_posted)?;
        next.is_posted = true;
        Some(next.request.clone())
    }

    /// Returns `None` for a report of progress, which is recorded, and for a reply to a request that
    /// is not in flight. If the worker has crashed, its other requests are cancelled.
    pub fn receive<O>(&mut self, reply: Reply<O>) -> Option<Received<Q, O>> {
        let index = self.in_flight.iter().position(|it| it.request.id == reply.id)?;
        match reply.body {
            ReplyBody::Progress(progress) => {
                self.in_flight[index].progress = Some(progress);
                None
            }
            ReplyBody::Partial(output) => {
                Some(Received::Partial(self.in_flight[index].request.worker, output))
            }
            ReplyBody::Finished(result) => {
                let request = self.in_flight.remove(index).request;
                if result.as_ref().is_err_and(|error| error.kind == DiagnosticKind::WorkerBroken) {
                    self.cancel(request.worker);
                }
                Some(Received::Finished(request, result))
            }
        }
    }

    /// Forgets the worker's requests, and has the page terminate it. That is the only way to
    /// interrupt a worker, because it reads no message while it is calculating.
    pub fn cancel(&mut self, worker: WorkerId) {
        self.in_flight.retain(|it| it.request.worker != worker);
        self.cancelled.push(worker);
    }

    /// A worker that the page must terminate before it posts another request.
    pub fn next_cancelled(&mut self) -> Option<WorkerId> {
        self.cancelled.pop()
    }

    /// The page calls this when the requests in flight have taken long enough to mention.
    pub fn mark_overdue(&mut self) {
        self.in_flight.iter_mut().for_each(|it| it.is_overdue = true);
    }

    /// Whether any reply is still to come.
    pub fn is_busy(&self) -> bool {
        !self.in_flight.is_empty()
    }

    /// The request that this worker is working on.
    pub fn in_flight(&self, worker: WorkerId) -> Option<&InFlight<Q>> {
        self.in_flight.iter().find(|it| it.request.worker == worker)
    }
}

#[cfg(test)]
mod tests {
    use midlun_api::Diagnostic;
    use midlun_i18n::Phrase;

    use super::*;

    const OTHER: WorkerId = WorkerId(1);

    fn post(client: &mut WorkerClient<char>, worker: WorkerId, query: char) -> Request<char> {
        client.send_to(worker, query);
        client.next_request().unwrap()
    }

    #[test]
    fn replies_find_their_requests_in_any_order() {
        let mut client = WorkerClient::default();
        let (first, second) =
            (post(&mut client, WorkerId::MAIN, 'a'), post(&mut client, OTHER, 'b'));
        assert_eq!(client.next_request(), None);
        let progress = Progress { done: 1, total: 2 };
        assert_eq!(client.receive(first.reply(ReplyBody::<u8>::Progress(progress))), None);
        assert_eq!(client.in_flight(WorkerId::MAIN).unwrap().progress, Some(progress));
        let part = client.receive(second.reply(ReplyBody::Partial(1)));
        assert_eq!(part, Some(Received::Partial(OTHER, 1)));
        for request in [second, first] {
            assert!(client.is_busy());
            let received = client.receive(request.reply(ReplyBody::Finished(Ok(2))));
            assert_eq!(received, Some(Received::Finished(request, Ok(2))));
        }
        assert!(!client.is_busy());
    }

    #[test]
    fn a_reply_to_a_cancelled_request_or_to_another_client_is_ignored() {
        let mut client = WorkerClient::default();
        let foreign = post(&mut WorkerClient::default(), WorkerId::MAIN, 'a');
        let cancelled = post(&mut client, WorkerId::MAIN, 'a');
        client.cancel(WorkerId::MAIN);
        post(&mut client, WorkerId::MAIN, 'a');
        assert_eq!(
            [client.next_cancelled(), client.next_cancelled()],
            [Some(WorkerId::MAIN), None]
        );
        for request in [foreign, cancelled] {
            assert_eq!(client.receive(request.reply(ReplyBody::Finished(Ok(0)))), None);
        }
        assert!(client.is_busy());
    }

    #[test]
    fn a_crash_ends_the_requests_of_that_worker_alone() {
        let mut client = WorkerClient::default();
        let [_, last, _] =
            [WorkerId::MAIN, WorkerId::MAIN, OTHER].map(|it| post(&mut client, it, 'a'));
        let crash = Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
        assert!(client.receive(last.reply(ReplyBody::<u8>::Finished(Err(crash)))).is_some());
        assert!(client.in_flight(WorkerId::MAIN).is_none() && client.in_flight(OTHER).is_some());
        assert_eq!(client.next_cancelled(), Some(WorkerId::MAIN));
    }
}
