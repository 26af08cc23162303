//! The request and the reply that carry every message between the page and a worker.

use serde::{Deserialize, Serialize};

use crate::Result;

/// Asks a worker to answer `query`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request<Q> {
    pub id: RequestId,
    /// The worker that the page is to post it to. The worker itself is not told.
    #[serde(skip)]
    pub worker: WorkerId,
    pub query: Q,
}

/// What a worker says about the request with this id. `O` is the output of that request's query.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply<O> {
    pub id: RequestId,
    pub body: ReplyBody<O>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ReplyBody<O> {
    Progress(Progress),
    /// A part of the output, such as some of a chain's draws. More replies follow.
    Partial(O),
    /// The last reply. Every request gets exactly one, unless it is cancelled.
    Finished(Result<O>),
}

/// How many of a calculation's steps are done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    pub done: usize,
    pub total: usize,
}

/// Tells a request from every other that the page has made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct RequestId(pub u32);

/// One of a screen's workers. Only the Data screen has more than one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct WorkerId(pub u32);

impl WorkerId {
    pub const MAIN: Self = Self(0);
}

impl<Q> Request<Q> {
    pub fn reply<O>(&self, body: ReplyBody<O>) -> Reply<O> {
        Reply { id: self.id, body }
    }
}
