//! The diagram that Explain draws: boxes, arrows, and each shock's route through them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    /// There is at least one route.
    pub routes: Vec<Route>,
}

/// A box in the diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub name: String,
    pub variable: String,
    pub channel: Option<String>,
}

/// Where a route has one of its boxes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct BoxPlace {
    /// An index into the diagram's nodes.
    pub node: usize,
    /// The box's position along the flow, counted from 1.
    pub stage: usize,
    /// Where the box begins and ends across the flow.
    pub lanes: [f64; 2],
}

/// An arrow's weight follows the sum of some `parts` of a variable's split. With no parts it follows
/// the whole variable.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arrow {
    /// Both ends are indices into the diagram's nodes.
    pub from: usize,
    pub to: usize,
    pub variable: String,
    pub parts: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub shock: String,
    /// The most quarters that Explain offers for the shock.
    pub longest: usize,
    /// Inflation and output, in the order of their charts.
    pub subjects: [String; 2],
    /// The boxes that the shock reaches, in the order that it reaches them. There is at least one.
    pub places: Vec<BoxPlace>,
    /// The arrows that are drawn, as indices into the diagram's.
    pub arrows: Vec<usize>,
    /// The variables that are charted after inflation and output.
    pub charts: Vec<String>,
    /// Whether the response is split by channel. If not, all of it is put down to the shock itself.
    pub has_split: bool,
    /// Whether the card cautions against the model's response to the shock.
    pub has_caveat: bool,
}

impl BoxPlace {
    pub fn overlaps(&self, other: &Self) -> bool {
        self.stage == other.stage
            && self.lanes[0] < other.lanes[1]
            && other.lanes[0] < self.lanes[1]
    }
}

impl Arrow {
    /// The part that the arrow carries, if it carries only one. It then has that part's colour.
    pub fn part(&self) -> Option<&str> {
        match &self.parts[..] {
            [only] => Some(only),
            _ => None,
        }
    }
}

impl Route {
    /// The index of the node where the shock begins.
    pub fn start(&self) -> usize {
        self.places[0].node
    }
}
