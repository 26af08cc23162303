//! The picture of a model that Explain draws: boxes, arrows, and each shock's route through them.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::card::{NamedArrow, NamedBox, NamedDiagram, NamedRoute};
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::scenario::MAX_QUARTERS;
use crate::source::{Placed, Source};
use crate::split::DIRECT;

/// The variables that Explain tells its story about.
const TOLD: [&str; 2] = ["inflation", "output"];
const MAX_STAGES: usize = 8;
const MAX_LANES: f64 = 6.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
    /// Never empty.
    pub routes: Vec<Route>,
}

/// A box.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Node {
    pub name: String,
    pub variable: String,
    pub channel: Option<String>,
    /// Its place along the flow, from 1, and what it covers across it.
    pub stage: usize,
    pub lanes: [f64; 2],
}

/// Its weight follows the sum of some parts of a variable, or with none the whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arrow {
    /// Places among the nodes.
    pub from: usize,
    pub to: usize,
    pub variable: String,
    pub parts: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub shock: String,
    /// The most quarters that Explain offers.
    pub longest: usize,
    /// Inflation and output, in the order that the story takes them.
    pub told: [String; 2],
    /// The nodes that the shock reaches, in the order that it reaches them. It starts at one.
    pub steps: Vec<Vec<usize>>,
    /// The variables charted after inflation and output.
    pub charts: Vec<String>,
}

impl Node {
    fn covers(&self, other: &Self) -> bool {
        self.stage == other.stage
            && self.lanes[0] < other.lanes[1]
            && other.lanes[0] < self.lanes[1]
    }
}

impl Arrow {
    /// The part that it carries, if it carries just one, whose colour it then has.
    pub fn part(&self) -> Option<&str> {
        self.parts.first().filter(|_| self.parts.len() == 1).map(String::as_str)
    }
}

impl Route {
    /// At which step the shock reaches a node, from 0.
    pub fn step_of(&self, node: usize) -> Option<usize> {
        self.steps.iter().position(|step| step.contains(&node))
    }
}

/// A card's diagram, while it is checked.
pub(crate) struct Sketch<'a> {
    pub(crate) definition: &'a Definition,
    pub(crate) named: &'a NamedDiagram,
    pub(crate) card: &'a Source,
}

impl Sketch<'_> {
    pub(crate) fn check(&self) -> Result<Diagram> {
        let has_split =
            |name: &&str| self.definition.menu.variable(name).is_ok_and(|it| it.has_split);
        let Some(first) = self.named.routes.get_ref().first() else {
            let none = Error::File("a diagram needs a route".to_owned());
            return Err(self.card.fault(self.named.routes.span(), &none));
        };
        let needs = "a route needs splits that serve `inflation` and `output`";
        self.card.require(&first.shock, TOLD.iter().all(has_split), needs)?;
        self.require_distinct(
            self.named.boxes.iter().map(|it| &it.name),
            "two boxes have this name",
        )?;
        let shocks = self.named.routes.get_ref().iter().map(|it| &it.shock);
        self.require_distinct(shocks, "this shock has a route already")?;
        let nodes: Vec<Node> =
            self.named.boxes.iter().map(|it| self.node(it)).collect::<Result<_>>()?;
        let arrows = self.named.arrows.iter().map(|it| self.arrow(it, &nodes));
        let routes = self.named.routes.get_ref().iter().map(|it| self.route(it, &nodes));
        let (arrows, routes) = (arrows.collect::<Result<_>>()?, routes.collect::<Result<_>>()?);
        Ok(Diagram { nodes, arrows, routes })
    }

    fn node(&self, named: &NamedBox) -> Result<Node> {
        let (stage, lanes) = (named.stage, <[f64; 2]>::try_from(&*named.lanes).unwrap_or_default());
        let menu = &self.definition.menu;
        let channel = named.channel.as_ref().map(|it| self.card.check(it, |it| menu.channel(it)));
        let channel = channel.transpose()?;
        let own = named.variable.as_ref().map(|it| self.definition.variable_in(self.card, it));
        let variable = own.transpose()?.or_else(|| channel?.gauge.clone());
        let fits = (1..=MAX_STAGES).contains(&stage)
            && 0.0 <= lanes[0]
            && lanes[0] < lanes[1]
            && lanes[1] <= MAX_LANES;
        self.card.require(&named.name, fits, &format!(
            "a box stands at a stage from 1 to {MAX_STAGES}, and its two lanes rise from 0 to {MAX_LANES} at most"
        ))?;
        self.card.require(
            &named.name,
            variable.is_some(),
            "a box needs a `variable`, or a `channel` with a `gauge`",
        )?;
        let (name, channel) = (named.name.get_ref().clone(), channel.map(|it| it.name.clone()));
        Ok(Node { name, variable: variable.unwrap_or_default(), channel, stage, lanes })
    }

    fn arrow(&self, named: &NamedArrow, nodes: &[Node]) -> Result<Arrow> {
        let (from, to) = (self.node_at(&named.from)?, self.node_at(&named.to)?);
        self.card.require(&named.to, from != to, "an arrow joins two different boxes")?;
        let variable = named.of.as_ref().map(|it| self.definition.variable_in(self.card, it));
        let variable = variable.transpose()?.unwrap_or_else(|| nodes[from].variable.clone());
        let parts = named.parts.iter().map(|part| {
            let definition = self.definition;
            self.card.check(part, |typed| {
                let plan = &definition.wiring.splits[definition.split_serving(&variable)?];
                let channels = plan.channels.iter().map(|&at| &*definition.menu.channels[at].name);
                let parts: Vec<&str> = channels.chain([DIRECT]).collect();
                match find("channel", typed, parts.iter().copied()) {
                    Err(_) if definition.menu.channel(typed).is_ok() => Err(Error::File(format!(
                        "this channel has no links in the split of `{variable}`"
                    ))),
                    found => Ok(parts[found?].to_owned()),
                }
            })
        });
        Ok(Arrow { from, to, parts: parts.collect::<Result<_>>()?, variable })
    }

    fn route(&self, named: &NamedRoute, nodes: &[Node]) -> Result<Route> {
        let shock = self.card.check(&named.shock, |typed| self.definition.menu.shock(typed))?;
        let fits = (shock.quarters..=MAX_QUARTERS).contains(&named.longest);
        self.card.require(
            &named.shock,
            fits,
            &format!("`longest` runs from the shock's own length to {MAX_QUARTERS}"),
        )?;
        let has_start = named.steps.first().is_some_and(|first| first.len() == 1);
        self.card.require(&named.shock, has_start, "a route's first step is one box")?;
        self.require_distinct(named.steps.iter().flatten(), "this box is on the route already")?;
        let mut placed: Vec<&Node> = Vec::new();
        for name in named.steps.iter().flatten() {
            let node = &nodes[self.node_at(name)?];
            if let Some(other) = placed.iter().find(|other| other.covers(node)) {
                self.card.require(
                    name,
                    false,
                    &format!("this box would lie on `{}`", other.name),
                )?;
            }
            placed.push(node);
        }
        let step = |names: &Vec<Placed>| names.iter().map(|name| self.node_at(name)).collect();
        let charts = named.charts.iter().map(|name| self.definition.variable_in(self.card, name));
        let first = named
            .first
            .as_ref()
            .map(|it| self.card.check(it, |it| find("variable to begin with", it, TOLD)));
        let first = first.transpose()?.unwrap_or(0);
        Ok(Route {
            told: [TOLD[first], TOLD[1 - first]].map(str::to_owned),
            shock: shock.name.clone(),
            longest: named.longest,
            steps: named.steps.iter().map(step).collect::<Result<_>>()?,
            charts: charts.collect::<Result<_>>()?,
        })
    }

    fn node_at(&self, typed: &Placed) -> Result<usize> {
        let names = self.named.boxes.iter().map(|named| named.name.get_ref().as_str());
        self.card.check(typed, |typed| find("box", typed, names))
    }

    fn require_distinct<'a>(
        &self,
        mut names: impl Iterator<Item = &'a Placed>,
        rule: &str,
    ) -> Result<()> {
        let mut seen = BTreeSet::new();
        names.try_for_each(|name| {
            self.card.require(name, seen.insert(name.get_ref().to_lowercase()), rule)
        })
    }
}
