//! The reader's question: one shock to one model, with a direction, a size and a duration.
//! docs/scenarios.md describes its link.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, Task};
use midlun_api::{
    Diagnostic, DiagnosticKind, Diagram, ModelInfo, Node, Permalink, Result, Route, Scenario,
    Shock, ShockInfo, number,
};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, sorted};

use crate::shared::household_variables;

/// Explain's horizon in quarters. Five years are long enough to see a shock fade, and short enough
/// to see its shape.
pub const HORIZON: usize = 20;
const ROUTE: &str = "/explain";

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    model_info: Rc<ModelInfo>,
    diagram: Rc<Diagram>,
    /// The index of the shock's route among the diagram's routes.
    route_index: usize,
    shock_info: ShockInfo,
    /// The direction is kept apart from the size, so that it survives a size of zero.
    is_down: bool,
    size: f64,
    quarters: usize,
}

/// Whether a URL's fragment is for Explain. A fragment that names no screen and no scenario is.
pub fn is_explain(fragment: &str) -> bool {
    let (route, query) = Permalink::route_and_query(fragment);
    route.eq_ignore_ascii_case(ROUTE) || (route.is_empty() && query.is_empty())
}

impl Question {
    /// The question that Explain opens with: the first route of the first model that has a diagram.
    pub(super) fn first(model_infos: &[Rc<ModelInfo>]) -> Option<Self> {
        model_infos.iter().find_map(|model_info| Self::default_for(model_info, 0))
    }

    /// Parses the query of a link. It is `None` if that holds no question.
    pub(super) fn parse(query: &str, model_infos: &[Rc<ModelInfo>]) -> Result<Option<Self>> {
        let Some(link) = Permalink::parse(&format!("?{query}"))? else { return Ok(None) };
        let model_info = &model_infos
            [ModelInfo::find(model_infos.iter().map(Rc::as_ref), &link.scenario.model)?];
        let scenario = model_info.resolve(&link.scenario)?;
        match Self::from_scenario(model_info, &scenario) {
            Some(question) if link == Permalink::to(link.scenario.clone()) => Ok(Some(question)),
            _ => Err(Diagnostic::new(DiagnosticKind::LinkNeedsLab, Phrase::new("beyond-explain"))),
        }
    }

    /// The question that asks exactly `scenario`, but for its horizon. It is `None` if Explain
    /// would have to drop or change anything else.
    fn from_scenario(model_info: &Rc<ModelInfo>, scenario: &Scenario) -> Option<Self> {
        let shock = scenario.shocks.first()?;
        let mut question = Self::default_for(model_info, 0)?.for_shock(&shock.name)?;
        let size = shock.size?;
        if size != 0.0 {
            question.is_down = size < 0.0;
        }
        question.set_size(size.abs());
        question.set_duration(shock.quarters?);
        if question.scenario() == scenario.clone().with_horizon(HORIZON) {
            Some(question)
        } else {
            None
        }
    }

    /// The link to this question, with its `#`.
    pub fn fragment(&self) -> String {
        let scenario = Scenario::new(&self.model_info.id, self.scenario().shocks);
        let in_lab = Permalink::to(scenario).fragment();
        format!("#{ROUTE}?{}", Permalink::route_and_query(&in_lab).1)
    }

    /// The link to the same scenario and charts in the Lab.
    pub fn lab_fragment(&self) -> String {
        let variables = Some(self.charts().map(str::to_owned).collect());
        Permalink { variables, ..Permalink::to(self.scenario()) }.fragment()
    }

    pub fn model_info(&self) -> &Rc<ModelInfo> {
        &self.model_info
    }

    pub fn diagram(&self) -> &Diagram {
        &self.diagram
    }

    pub fn route(&self) -> &Route {
        &self.diagram.routes[self.route_index]
    }

    /// The box where the shock begins.
    pub(super) fn start_node(&self) -> &Node {
        &self.diagram.nodes[self.route().start()]
    }

    pub fn shock(&self) -> &ShockInfo {
        &self.shock_info
    }

    /// The direction as `up` or `down`, by which messages select their wording.
    pub fn direction(&self) -> &'static str {
        if self.is_down { "down" } else { "up" }
    }

    /// The shock's size, without its sign.
    pub fn size(&self) -> f64 {
        self.size
    }

    /// How many quarters the shock lasts.
    pub fn quarters(&self) -> usize {
        self.quarters
    }

    /// The question in words, or one `attribute` of it, such as `.size`. That is taken from the shock's
    /// own message if it has one, or else from the general message.
    pub fn text(&self, attribute: &str, words: &Words) -> String {
        let shock = &self.shock_info;
        let phrase = |id: String| {
            Phrase::new(id)
                .text("direction", self.direction())
                .text("label", shock.label_in(words))
                .phrase("size", shock.unit.amount(&number::exact(self.size)))
                .phrase("time", TimeScale::Years.label(self.quarters))
        };
        let own = words.find(&phrase(format!("ask-{}{attribute}", shock.name)));
        own.unwrap_or_else(|| words.say(&phrase(format!("ask{attribute}"))))
    }

    /// The variables that are charted: the two that the sentences are about, and then the route's
    /// others.
    pub fn charts(&self) -> impl Iterator<Item = &str> {
        self.route().subjects.iter().chain(&self.route().charts).map(String::as_str)
    }

    /// The question that was asked as `scenario`. An answer can lag behind the controls, so its
    /// shock, size and duration may differ from this question's.
    pub(super) fn answered_by(&self, scenario: &Scenario) -> Option<Self> {
        if scenario.model != self.model_info.id {
            return None;
        }
        let shock = scenario.shocks.first()?;
        let (size, mut question) = (shock.size?, self.for_shock(&shock.name)?);
        question.is_down = if size == 0.0 { self.is_down } else { size < 0.0 };
        (question.size, question.quarters) = (size.abs(), shock.quarters?);
        Some(question)
    }

    /// The default question about another shock, if the diagram has a route for it.
    pub(super) fn for_shock(&self, shock: &str) -> Option<Self> {
        Self::default_for(
            &self.model_info,
            self.diagram.routes.iter().position(|it| it.shock == shock)?,
        )
    }

    /// The default question about `shock` in the model that suits it best: the first on which, as on its
    /// response to the shock, the card has no caveat. Failing that, it is in this question's model.
    pub(super) fn for_shock_in_best_model(
        &self,
        shock: &str,
        model_infos: &[Rc<ModelInfo>],
    ) -> Option<Self> {
        let own = self.for_shock(shock)?;
        if !own.route().has_caveat {
            return Some(own);
        }
        let is_sound = |it: &&Rc<ModelInfo>| {
            !it.is_variant && it.caveat.is_none() && self.model_info.shares_shock(it, shock)
        };
        let mut others = model_infos
            .iter()
            .filter(is_sound)
            .filter_map(|it| Self::default_for(it, 0)?.for_shock(shock));
        others.find(|other| !other.route().has_caveat).or(Some(own))
    }

    /// This question for another model. If that model has no route for the shock, it is the model's
    /// first question.
    pub(super) fn for_model(&self, model_info: &Rc<ModelInfo>) -> Option<Self> {
        let first = Self::default_for(model_info, 0)?;
        let shock = &self.shock_info.name;
        let is_shared = self.model_info.shares_shock(model_info, shock);
        let Some(mut same) = (if is_shared { first.for_shock(shock) } else { None }) else {
            return Some(first);
        };
        same.set_direction(self.is_down);
        same.set_size(self.size);
        same.set_duration(self.quarters);
        Some(same)
    }

    /// How this question differs from the one that it was made from [for its model](Self::for_model).
    pub(super) fn change_from(&self, old: &Self) -> Option<Phrase> {
        let id = if self.shock_info.name != old.shock_info.name {
            "explain-changed"
        } else if (self.size, self.quarters) != (old.size, old.quarters) {
            "explain-changed.smaller"
        } else {
            return None;
        };
        let ShockInfo { name, label, .. } = &old.shock_info;
        Some(self.model_info.named_in(Phrase::new(id)).name("shock", name, label))
    }

    pub(super) fn set_direction(&mut self, is_down: bool) {
        self.is_down = is_down;
    }

    pub(super) fn set_size(&mut self, size: f64) {
        self.size = size.max(0.0).min(self.shock_info.slider);
    }

    pub(super) fn set_duration(&mut self, quarters: usize) {
        self.quarters = quarters.clamp(1, self.route().longest);
    }

    /// Asks for everything that the sentences, the diagram and the charts need.
    pub(super) fn query(&self) -> SolverQuery {
        let (diagram, route) = (self.diagram(), self.route());
        let arrows = route.arrows.iter().map(|&at| &diagram.arrows[at]);
        let arrows_with_parts = arrows.clone().filter(|arrow| !arrow.parts.is_empty());
        let subjects = if route.has_split { &route.subjects[..] } else { &[] };
        let split =
            sorted_unique(subjects.iter().chain(arrows_with_parts.map(|arrow| &arrow.variable)));
        let for_household = household_variables(&self.model_info);
        let variables = sorted_unique(
            (route.subjects.iter().chain(&route.charts))
                .chain(route.places.iter().map(|it| &diagram.nodes[it.node].variable))
                .chain(&for_household)
                .chain(arrows.map(|arrow| &arrow.variable))
                .chain(
                    self.model_info
                        .channels
                        .iter()
                        .flat_map(|it| it.gauge.iter().chain(&it.second_gauge)),
                ),
        );
        SolverQuery { variables, split, ..SolverQuery::new(Task::Solve, self.scenario()) }
    }

    pub fn scenario(&self) -> Scenario {
        let size = Some(if self.is_down { -self.size } else { self.size });
        let shock =
            Shock { size, quarters: Some(self.quarters), ..Shock::named(&self.shock_info.name) };
        Scenario::new(&self.model_info.id, vec![shock]).with_horizon(HORIZON)
    }

    /// The question about a route's shock, at the size and the duration that the model's card
    /// gives.
    fn default_for(model_info: &Rc<ModelInfo>, route_index: usize) -> Option<Self> {
        let diagram = Rc::clone(model_info.diagram.as_ref()?);
        let shock_info = model_info.shock(&diagram.routes[route_index].shock).ok()?.clone();
        let (is_down, size, quarters) =
            (shock_info.size < 0.0, shock_info.size.abs(), shock_info.quarters);
        Some(Self {
            model_info: Rc::clone(model_info),
            diagram,
            route_index,
            shock_info,
            is_down,
            size,
            quarters,
        })
    }
}

fn sorted_unique<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut names = sorted(names.cloned(), String::gt);
    names.dedup();
    names
}
