//! What the reader asks: one shock, of some size and length. docs/scenarios.md describes its link.

use std::rc::Rc;

use midlun_lab::{Request, Task};
use midlun_scenario::{Diagram, Error, Link, Menu, Node, Route, Scenario, Shock, ShockInfo};
use midlun_words::{Phrase, sorted};

/// Five years: long enough to see a shock fade, and short enough to see its shape.
pub const HORIZON: usize = 20;
const ROUTE: &str = "/explain";

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    menu: Rc<Menu>,
    diagram: Rc<Diagram>,
    /// A place among the diagram's routes.
    route: usize,
    info: ShockInfo,
    /// It is kept apart from the amount, so that it survives an amount of zero.
    is_down: bool,
    amount: f64,
    quarters: usize,
}

/// Whether a URL's fragment is for Explain. One with no page and no scenario is.
pub fn is_explain(fragment: &str) -> bool {
    let (route, query) = Link::route_and_query(fragment);
    route.eq_ignore_ascii_case(ROUTE) || (route.is_empty() && query.is_empty())
}

impl Question {
    /// The first route of the first model that has a diagram.
    pub(crate) fn first(menus: &[Rc<Menu>]) -> Option<Self> {
        menus.iter().find_map(|menu| Self::usual(menu, 0))
    }

    /// The question in a fragment for Explain, if it holds one.
    pub(crate) fn parse(fragment: &str, menus: &[Rc<Menu>]) -> Result<Option<Self>, Error> {
        let (_, query) = Link::route_and_query(fragment);
        let Some(link) = Link::parse(&format!("?{query}"))? else { return Ok(None) };
        let menu = &menus[Menu::find(menus.iter().map(Rc::as_ref), &link.scenario.model)?];
        let scenario = menu.resolve(&link.scenario)?;
        let asked = || {
            let shock = scenario.shocks.first()?;
            let mut question = Self::usual(menu, 0)?.about(&shock.name)?;
            let size = shock.size?;
            question.is_down = if size == 0.0 { question.is_down } else { size < 0.0 };
            question.resize(size.abs());
            question.lengthen(shock.quarters?);
            // Whatever Explain would have to drop or change is for the Lab.
            let is_whole = question.scenario() == scenario.clone().with_horizon(HORIZON);
            (is_whole && link == Link::to(link.scenario.clone())).then_some(question)
        };
        asked().map(Some).ok_or_else(|| Phrase::new("beyond-explain").into())
    }

    /// With its `#`.
    pub fn fragment(&self) -> String {
        let scenario = Scenario::new(&self.menu.id, self.scenario().shocks);
        let in_lab = Link::to(scenario).fragment();
        format!("#{ROUTE}?{}", Link::route_and_query(&in_lab).1)
    }

    /// The same scenario and charts in the Lab.
    pub fn lab_fragment(&self) -> String {
        let variables = Some(self.charts().map(str::to_owned).collect());
        Link { variables, ..Link::to(self.scenario()) }.fragment()
    }

    pub fn menu(&self) -> &Rc<Menu> {
        &self.menu
    }

    pub fn diagram(&self) -> &Diagram {
        &self.diagram
    }

    pub fn route(&self) -> &Route {
        &self.diagram.routes[self.route]
    }

    /// The box where the shock begins.
    pub(crate) fn start(&self) -> &Node {
        &self.diagram.nodes[self.route().steps[0][0]]
    }

    pub fn shock(&self) -> &ShockInfo {
        &self.info
    }

    /// `up` or `down`, which messages select by.
    pub fn direction(&self) -> &'static str {
        if self.is_down { "down" } else { "up" }
    }

    /// The size, without its sign.
    pub fn amount(&self) -> f64 {
        self.amount
    }

    pub fn quarters(&self) -> usize {
        self.quarters
    }

    /// The two variables that the story is about, and then the route's other charts.
    pub fn charts(&self) -> impl Iterator<Item = &str> {
        self.route().told.iter().chain(&self.route().charts).map(String::as_str)
    }

    /// The question that `scenario` answers, where that was this one at another size or length.
    pub(crate) fn answered_by(&self, scenario: &Scenario) -> Option<Self> {
        let shock = scenario.shocks.first().filter(|_| scenario.model == self.menu.id)?;
        let (size, mut question) = (shock.size?, self.about(&shock.name)?);
        question.is_down = if size == 0.0 { self.is_down } else { size < 0.0 };
        (question.amount, question.quarters) = (size.abs(), shock.quarters?);
        Some(question)
    }

    /// The usual question about another shock, if it has a route.
    pub(crate) fn about(&self, shock: &str) -> Option<Self> {
        Self::usual(&self.menu, self.diagram.routes.iter().position(|it| it.shock == shock)?)
    }

    /// This question put to another model, or that model's first if it has no route for the shock.
    pub(crate) fn put_to(&self, menu: &Rc<Menu>) -> Option<Self> {
        let first = Self::usual(menu, 0)?;
        let Some(mut same) = first.about(&self.info.name) else { return Some(first) };
        same.turn(self.is_down);
        same.resize(self.amount);
        same.lengthen(self.quarters);
        Some(same)
    }

    pub(crate) fn turn(&mut self, is_down: bool) {
        self.is_down = is_down;
    }

    pub(crate) fn resize(&mut self, amount: f64) {
        self.amount = amount.max(0.0).min(self.info.slider);
    }

    pub(crate) fn lengthen(&mut self, quarters: usize) {
        self.quarters = quarters.clamp(1, self.route().longest);
    }

    /// Everything that the sentences, the diagram and the charts need.
    pub(crate) fn request(&self) -> Request {
        let (diagram, route) = (self.diagram(), self.route());
        let by_part = diagram.arrows.iter().filter(|arrow| !arrow.parts.is_empty());
        let split = distinct(route.told.iter().chain(by_part.map(|arrow| &arrow.variable)));
        let variables = distinct(
            (route.told.iter().chain(&route.charts))
                .chain(diagram.nodes.iter().map(|node| &node.variable))
                .chain(diagram.arrows.iter().map(|arrow| &arrow.variable))
                .chain(
                    self.menu
                        .channels
                        .iter()
                        .flat_map(|it| it.gauge.iter().chain(&it.second_gauge)),
                ),
        );
        Request { variables, split, ..Request::new(Task::Solve, self.scenario()) }
    }

    pub fn scenario(&self) -> Scenario {
        let size = Some(if self.is_down { -self.amount } else { self.amount });
        let shock = Shock { size, quarters: Some(self.quarters), ..Shock::named(&self.info.name) };
        Scenario::new(&self.menu.id, vec![shock]).with_horizon(HORIZON)
    }

    fn usual(menu: &Rc<Menu>, route: usize) -> Option<Self> {
        let diagram = Rc::clone(menu.diagram.as_ref()?);
        let info = menu.shock(&diagram.routes[route].shock).ok()?.clone();
        let (is_down, amount, quarters) = (info.size < 0.0, info.size.abs(), info.quarters);
        Some(Self { menu: Rc::clone(menu), diagram, route, info, is_down, amount, quarters })
    }
}

fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut names = sorted(names.cloned(), String::gt);
    names.dedup();
    names
}
