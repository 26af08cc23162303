//! The picture of a model that Explain draws: boxes, arrows, and each shock's route through them.

use std::collections::BTreeSet;

use midlun_api::{
    Arrow, DIRECT, Diagram, MAX_QUARTERS, Node, Result, Route, SourceFile, SpannedText, find,
};

use super::card::{ArrowTable, BoxTable, CardSources, DiagramTable, RouteTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;

/// The variables whose responses Explain accounts for.
const SUBJECTS: [&str; 2] = ["inflation", "output"];
const MAX_STAGES: usize = 8;
const MAX_LANES: f64 = 6.0;

/// An inherited diagram is left out if it does not fit the model.
pub(super) fn add_diagram(definition: &mut ModelDefinition, sources: CardSources) -> Result<()> {
    let Some(table) = &definition.card.diagram else { return Ok(()) };
    let card = sources.of(&sources.own.diagram);
    let checked = DiagramCheck { definition, table, card }.check();
    match checked {
        Err(_) if sources.own.diagram.is_none() => {}
        diagram => definition.model_info.diagram = Some(diagram?.into()),
    }
    Ok(())
}

/// A card's diagram, and what it is checked against.
struct DiagramCheck<'a> {
    definition: &'a ModelDefinition,
    table: &'a DiagramTable,
    card: &'a SourceFile,
}

impl DiagramCheck<'_> {
    fn check(&self) -> Result<Diagram> {
        let has_split =
            |name: &&str| self.definition.model_info.variable(name).is_ok_and(|it| it.has_split);
        let Some(first) = self.table.routes.get_ref().first() else {
            return Err(self.card.locate(self.table.routes.span(), CardError::NoRoute.into()));
        };

        self.card.require(
            &first.shock,
            SUBJECTS.iter().all(has_split),
            CardError::RouteWithoutSplits,
        )?;
        self.require_distinct(self.table.boxes.iter().map(|it| &it.name), CardError::DuplicateBox)?;
        let shocks = self.table.routes.get_ref().iter().map(|it| &it.shock);
        self.require_distinct(shocks, CardError::DuplicateRoute)?;
        let nodes: Vec<Node> =
            self.table.boxes.iter().map(|it| self.node(it)).collect::<Result<_>>()?;
        let arrows = self.table.arrows.iter().map(|it| self.arrow(it, &nodes));
        let routes = self.table.routes.get_ref().iter().map(|it| self.route(it, &nodes));
        let (arrows, routes) = (arrows.collect::<Result<_>>()?, routes.collect::<Result<_>>()?);
        Ok(Diagram { nodes, arrows, routes })
    }

    fn node(&self, table: &BoxTable) -> Result<Node> {
        let (stage, lanes) = (table.stage, <[f64; 2]>::try_from(&*table.lanes).unwrap_or_default());
        let model_info = &self.definition.model_info;
        let channel =
            table.channel.as_ref().map(|it| self.card.check(it, |it| model_info.channel(it)));
        let channel = channel.transpose()?;
        let own =
            table.variable.as_ref().map(|it| self.definition.canonical_variable(self.card, it));
        let variable = own.transpose()?.or_else(|| channel?.gauge.clone());
        let fits = (1..=MAX_STAGES).contains(&stage)
            && 0.0 <= lanes[0]
            && lanes[0] < lanes[1]
            && lanes[1] <= MAX_LANES;
        self.card.require(
            &table.name,
            fits,
            CardError::BoxPosition { stages: MAX_STAGES, lanes: MAX_LANES },
        )?;
        self.card.require(&table.name, variable.is_some(), CardError::BoxWithoutVariable)?;
        let (name, channel) = (table.name.get_ref().clone(), channel.map(|it| it.name.clone()));
        Ok(Node { name, variable: variable.unwrap_or_default(), channel, stage, lanes })
    }

    fn arrow(&self, table: &ArrowTable, nodes: &[Node]) -> Result<Arrow> {
        let (from, to) = (self.node_index(&table.from)?, self.node_index(&table.to)?);
        self.card.require(&table.to, from != to, CardError::ArrowToItself)?;
        let variable =
            table.of.as_ref().map(|it| self.definition.canonical_variable(self.card, it));
        let variable = variable.transpose()?.unwrap_or_else(|| nodes[from].variable.clone());
        let parts = table.parts.iter().map(|part| {
            let definition = self.definition;
            self.card.check(part, |typed| {
                let split = &definition.channel_links.splits[definition.split_index(&variable)?];
                let channels = split
                    .channels
                    .iter()
                    .map(|&channel| &*definition.model_info.channels[channel].name);
                let parts: Vec<&str> = channels.chain([DIRECT]).collect();
                match find("channel", typed, parts.iter().copied()) {
                    Err(_) if definition.model_info.channel(typed).is_ok() => {
                        Err(CardError::ChannelNotInSplit(variable.clone()).into())
                    }
                    found => Ok(parts[found?].to_owned()),
                }
            })
        });
        Ok(Arrow { from, to, parts: parts.collect::<Result<_>>()?, variable })
    }

    fn route(&self, table: &RouteTable, nodes: &[Node]) -> Result<Route> {
        let shock =
            self.card.check(&table.shock, |typed| self.definition.model_info.shock(typed))?;
        let fits = (shock.quarters..=MAX_QUARTERS).contains(&table.longest);
        self.card.require(&table.shock, fits, CardError::RouteLength)?;
        let has_start = table.steps.first().is_some_and(|first| first.len() == 1);
        self.card.require(&table.shock, has_start, CardError::RouteStart)?;
        self.require_distinct(table.steps.iter().flatten(), CardError::BoxRepeatedOnRoute)?;
        let mut placed: Vec<&Node> = Vec::new();
        for name in table.steps.iter().flatten() {
            let node = &nodes[self.node_index(name)?];
            if let Some(other) = placed.iter().find(|other| other.overlaps(node)) {
                let overlap = CardError::BoxesOverlap(other.name.clone());
                return Err(self.card.locate(name.span(), overlap.into()));
            }
            placed.push(node);
        }
        let step =
            |names: &Vec<SpannedText>| names.iter().map(|name| self.node_index(name)).collect();
        let charts =
            table.charts.iter().map(|name| self.definition.canonical_variable(self.card, name));
        let first = table
            .first
            .as_ref()
            .map(|it| self.card.check(it, |it| find("variable to begin with", it, SUBJECTS)));
        let first = first.transpose()?.unwrap_or(0);
        Ok(Route {
            subjects: [SUBJECTS[first], SUBJECTS[1 - first]].map(str::to_owned),
            shock: shock.name.clone(),
            longest: table.longest,
            steps: table.steps.iter().map(step).collect::<Result<_>>()?,
            charts: charts.collect::<Result<_>>()?,
        })
    }

    fn node_index(&self, typed: &SpannedText) -> Result<usize> {
        let names = self.table.boxes.iter().map(|table| table.name.get_ref().as_str());
        self.card.check(typed, |typed| find("box", typed, names))
    }

    fn require_distinct<'a>(
        &self,
        mut names: impl Iterator<Item = &'a SpannedText>,
        mistake: CardError,
    ) -> Result<()> {
        let mut seen = BTreeSet::new();
        names.try_for_each(|name| {
            self.card.require(name, seen.insert(name.get_ref().to_lowercase()), &mistake)
        })
    }
}
