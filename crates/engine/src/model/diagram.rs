//! The picture of a model that Explain draws: boxes, arrows, and each shock's route through them.

use std::collections::BTreeSet;

use midlun_api::{
    Arrow, BoxPlace, DIRECT, Diagram, MAX_QUARTERS, Node, Result, Route, SourceFile, SpannedText,
    find,
};

use super::card::{ArrowTable, BoxTable, CardSources, DiagramTable, RouteTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;
use super::route_grid::RouteGrid;

/// The variables whose responses Explain accounts for.
const SUBJECTS: [&str; 2] = ["inflation", "output"];
const MAX_STAGES: usize = 8;
const MAX_LANES: f64 = 6.0;
/// The most boxes in one step, if the steps place them.
const MAX_ABREAST: usize = 4;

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
        let arrows: Vec<Arrow> = arrows.collect::<Result<_>>()?;
        let routes = self.table.routes.get_ref().iter().map(|it| self.route(it, &arrows));
        let routes = routes.collect::<Result<_>>()?;
        Ok(Diagram { nodes, arrows, routes })
    }

    /// Whether the card places the boxes itself. Otherwise each route's steps place them.
    fn has_places(&self) -> bool {
        self.table.boxes.iter().any(|it| it.stage.is_some() || it.lanes.is_some())
    }

    /// The place that the card gives a node.
    fn place(&self, node: usize) -> BoxPlace {
        let BoxTable { stage, lanes, .. } = &self.table.boxes[node];
        let lanes = lanes.as_deref().and_then(|it| it.try_into().ok()).unwrap_or_default();
        BoxPlace { node, stage: stage.unwrap_or_default(), lanes }
    }

    fn node(&self, table: &BoxTable) -> Result<Node> {
        let BoxPlace { stage, lanes, .. } = self.place(self.node_index(&table.name)?);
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
            fits || !self.has_places(),
            CardError::BoxPosition { stages: MAX_STAGES, lanes: MAX_LANES },
        )?;
        self.card.require(&table.name, variable.is_some(), CardError::BoxWithoutVariable)?;
        let (name, channel) = (table.name.get_ref().clone(), channel.map(|it| it.name.clone()));
        Ok(Node { name, variable: variable.unwrap_or_default(), channel })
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

    fn route(&self, table: &RouteTable, arrows: &[Arrow]) -> Result<Route> {
        let shock =
            self.card.check(&table.shock, |typed| self.definition.model_info.shock(typed))?;
        let fits = (shock.quarters..=MAX_QUARTERS).contains(&table.longest);
        self.card.require(&table.shock, fits, CardError::RouteLength)?;
        let has_start = table
            .steps
            .first()
            .is_some_and(|first| first.len() == 1 && !first[0].get_ref().is_empty());
        self.card.require(&table.shock, has_start, CardError::RouteStart)?;
        let named = table.steps.iter().flatten().filter(|name| !name.get_ref().is_empty());
        self.require_distinct(named, CardError::BoxRepeatedOnRoute)?;
        let (places, arrows) = if self.has_places() {
            self.as_placed(table, arrows)?
        } else {
            let grid = self.grid(table)?;
            (
                grid.places(),
                Vec::from_iter((0..arrows.len()).filter(|at| grid.has_room(&arrows[*at]))),
            )
        };
        let charts =
            table.charts.iter().map(|name| self.definition.canonical_variable(self.card, name));
        let first = table
            .first
            .as_ref()
            .map(|it| self.card.check(it, |it| find("variable to begin with", it, SUBJECTS)));
        let first = first.transpose()?.unwrap_or(0);
        let mut mechanisms =
            self.definition.model_info.shocks.iter().zip(&self.definition.mechanisms);
        Ok(Route {
            subjects: [SUBJECTS[first], SUBJECTS[1 - first]].map(str::to_owned),
            shock: shock.name.clone(),
            longest: table.longest,
            places,
            arrows,
            charts: charts.collect::<Result<_>>()?,
            has_split: table.split.unwrap_or(true),
            has_caveat: mechanisms.any(|(own, it)| own.name == shock.name && it.caveat.is_some()),
        })
    }

    /// A route's boxes where the card puts them, and every arrow that joins two of them.
    fn as_placed(
        &self,
        table: &RouteTable,
        arrows: &[Arrow],
    ) -> Result<(Vec<BoxPlace>, Vec<usize>)> {
        let mut places: Vec<BoxPlace> = Vec::new();
        for name in table.steps.iter().flatten() {
            let place = self.place(self.node_index(name)?);
            if let Some(other) = places.iter().find(|other| other.overlaps(&place)) {
                let other = self.table.boxes[other.node].name.get_ref().clone();
                return Err(self.card.locate(name.span(), CardError::BoxesOverlap(other).into()));
            }
            places.push(place);
        }
        let has = |node: usize| places.iter().any(|place| place.node == node);
        let joining = (0..arrows.len()).filter(|at| has(arrows[*at].from) && has(arrows[*at].to));
        let joining = joining.collect();
        Ok((places, joining))
    }

    fn grid(&self, table: &RouteTable) -> Result<RouteGrid> {
        let fits = table.steps.len() <= MAX_STAGES
            && table.steps.iter().all(|step| (1..=MAX_ABREAST).contains(&step.len()));
        let limits = CardError::RouteSize { steps: MAX_STAGES, boxes: MAX_ABREAST };
        self.card.require(&table.shock, fits, limits)?;
        let cell = |name: &SpannedText| match name.get_ref().as_str() {
            "" => Ok(None),
            _ => self.node_index(name).map(Some),
        };
        let steps = table.steps.iter().map(|step| step.iter().map(cell).collect());
        Ok(RouteGrid(steps.collect::<Result<_>>()?))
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
