//! What the Data screen and its workers say to each other.

use std::rc::Rc;

use midlun_scenario::Fitted;
use midlun_scenario::estimation::{
    Choices, Climb, Conditions, Decimal, Draws, Effort, Estimates, Evaluation, Forecast, History,
    Matched, Peak, Plan, PriorChanges, Quarter, Sample,
};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

/// A worker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
    /// It keeps the table, and does what takes no more than a moment.
    Reader,
    Chains(u32),
    Contest,
}

#[derive(Debug, PartialEq)]
pub enum Order {
    /// A worker that is not running is started first.
    Send(Lane, Request),
    Stop(Lane),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    Offers,
    /// The bytes that the worker was last given.
    Read {
        name: String,
        decimal: Option<Decimal>,
    },
    Simulate {
        model: String,
    },
    Prepare {
        model: String,
        choices: Choices,
    },
    History(Case, Option<Rc<Estimates>>),
    Forecast(Case, Option<Rc<Estimates>>, Conditions),
    /// By least squares.
    Fit(Case),
    /// From each of these starts, with a reply for each.
    Climb(Case, Vec<u32>),
    Peak(Case, Vec<Option<Climb>>),
    /// The chains with these numbers, by turns, with replies as they go.
    Draw(Case, Peak, Effort, Vec<u32>),
    Conclude(Case, Peak, Effort, Vec<Draws>),
    Contest(Case),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    pub model: String,
    pub sample: Rc<Sample>,
    pub priors: PriorChanges,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Offers(Vec<Offer>),
    Read(Reading),
    Prepared(Box<Prepared>),
    History(History),
    Forecast(Forecast),
    Fitted(Vec<Fitted>),
    Climbed(u32, Option<Climb>),
    Peaked(Peak),
    /// A chain's number, the steps that it has just taken, and the draws that it kept.
    Drew(u32, usize, Draws),
    Concluded(Rc<Estimates>),
    /// The rounds of a contest that are done, and out of how many.
    Played(usize, usize),
    Judged(Evaluation),
    Failed(Phrase),
    /// The page says this for a worker that has broken down.
    Broken,
}

/// A model that can be estimated.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub plan: Rc<Plan>,
    pub shipped: Option<Rc<Estimates>>,
}

/// What a table turned out to hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// `None` for a simulation.
    pub name: Option<String>,
    pub span: [Quarter; 2],
    pub columns: Vec<Listed>,
    pub notes: Vec<Phrase>,
    /// The first few cells with text in place of a number, and how many there are in all.
    pub faults: (Vec<Phrase>, usize),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed {
    pub name: String,
    pub span: Option<[Quarter; 2]>,
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prepared {
    pub matches: Vec<Matched>,
    /// The quarters that a sample may span.
    pub available: Option<[Quarter; 2]>,
    /// To estimate on, and the same carried on to the table's end.
    pub sample: Result<Rc<Sample>, Phrase>,
    pub whole: Result<Rc<Sample>, Phrase>,
}
