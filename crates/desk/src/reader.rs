//! The talk with the worker that keeps the table.

use std::mem::discriminant;

use crate::protocol::{Prepared, Reply, Request};

#[derive(Default)]
pub(crate) struct Reader {
    /// What it is working on, in order.
    asked: Vec<Request>,
    /// Its last answer of each kind.
    answers: Vec<(Request, Reply)>,
}

impl Reader {
    pub(crate) fn ask(&mut self, request: Request) {
        self.asked.push(request);
    }

    pub(crate) fn is_busy(&self) -> bool {
        !self.asked.is_empty()
    }

    /// The request that a reply has just come to.
    pub(crate) fn answered(&mut self) -> Option<Request> {
        self.is_busy().then(|| self.asked.remove(0))
    }

    pub(crate) fn keep(&mut self, request: Request, reply: Reply) {
        self.answers.retain(|(asked, _)| discriminant(asked) != discriminant(&request));
        self.answers.push((request, reply));
    }

    pub(crate) fn forget_answers(&mut self) {
        self.answers.clear();
    }

    pub(crate) fn answer(&self, request: &Request) -> Option<&Reply> {
        self.answers.iter().find(|(asked, _)| asked == request).map(|(_, reply)| reply)
    }

    /// The last for this model, whatever was chosen then.
    pub(crate) fn prepared(&self, own: &str) -> Option<&Prepared> {
        self.answers.iter().find_map(|pair| match pair {
            (Request::Prepare { model, .. }, Reply::Prepared(prepared)) if model == own => {
                Some(&**prepared)
            }
            _ => None,
        })
    }
}
