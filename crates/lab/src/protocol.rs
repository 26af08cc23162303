//! What the page and the worker say to each other.

use std::rc::Rc;

use midlun_scenario::estimation::Responses;
use midlun_scenario::{
    Cell, Curves, Dossier, Formulae, Menu, Moments, Outcome, Scenario, Series, Split, Variance,
};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::project::Project;

pub const DATA_FOLDER: &str = "data";

/// Every name in a request is a proper one, from the menus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub task: Task,
    pub scenario: Scenario,
    pub pinned: Option<Scenario>,
    pub variables: Vec<String>,
    /// Those of the variables that are to be split by channel.
    pub split: Vec<String>,
    /// Whether the linear answer will do, because a slider is moving.
    pub draft: bool,
    /// The user's own model, if one is open. It comes with every request, so any worker can answer.
    pub own: Option<Rc<Project>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    Solve,
    /// Solves, and then gives the same shocks to these models as they stand.
    Compare(Vec<String>),
    /// Solves, and finds the model's demand and supply curves.
    Curves,
    /// The history that is saved with a VAR's estimates, as a split.
    History,
    Moments,
    Variance,
    /// With this seed.
    Simulate(u32),
    /// The perfect-foresight run that the model's file asks for.
    Run,
    /// The rest have replies of their own.
    Load,
    MapRow(usize),
    Typeset,
    Describe,
    /// A few draws of the scenario's estimates, from this one on.
    Draws(usize),
    /// Takes the text of a file of estimates as the user's own, for the scenario's model.
    Adopt(String),
}

impl Request {
    /// With no variables, and nothing pinned.
    pub fn new(task: Task, scenario: Scenario) -> Self {
        Self {
            task,
            scenario,
            pinned: None,
            variables: Vec::new(),
            split: Vec::new(),
            draft: false,
            own: None,
        }
    }

    /// Whether this and `other` differ at most in their accuracy.
    pub(crate) fn asks_for(&self, other: &Self) -> bool {
        (&self.task, &self.scenario, &self.pinned, &self.variables, &self.split)
            == (&other.task, &other.scenario, &other.pinned, &other.variables, &other.split)
            && self.own == other.own
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The models that the service offers.
    Ready(Vec<Menu>),
    Progress {
        done: usize,
        total: usize,
    },
    Solved(Box<Answer>),
    Loaded(Box<Loaded>),
    Mapped(Vec<Cell>),
    Typeset(Box<Formulae>),
    Described(Box<Dossier>),
    Drawn(Vec<Responses>),
    /// Estimates that could not be taken fail the first scenario that asks for them.
    Adopted,
    Failed(Phrase),
}

/// The user's own model, and the notes on it: for first-order results, and for its own run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loaded {
    pub menu: Menu,
    pub notes: Vec<String>,
    pub run_notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answer {
    pub task: Task,
    /// For moments and variances, it has no series.
    pub outcome: Outcome,
    /// With those of the variables that the pinned model has.
    pub pinned: Option<Outcome>,
    pub splits: Vec<Split>,
    /// The other models of a comparison, each with those of the variables that it shares.
    pub rivals: Vec<Outcome>,
    pub moments: Option<Moments>,
    pub variance: Option<Variance>,
    pub curves: Option<Curves>,
    /// Why each split or model that was asked for is missing.
    pub refusals: Vec<Phrase>,
}

/// What the front page needs before its worker has loaded. `midlun pack` solves it with the same service.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Opening {
    /// Only as much of them as Explain needs.
    pub menus: Vec<Menu>,
    /// All that the front page asks when it opens.
    pub answers: Vec<(Request, Reply)>,
    /// The name of the publisher's file of data, in [`DATA_FOLDER`].
    pub data: Option<String>,
}

impl Answer {
    pub fn new(task: &Task, outcome: Outcome) -> Self {
        let (pinned, splits, rivals, moments, variance, curves, refusals) = Default::default();
        Self {
            task: task.clone(),
            outcome,
            pinned,
            splits,
            rivals,
            moments,
            variance,
            curves,
            refusals,
        }
    }

    /// Multiplies every response, which is exact only in a linear model.
    pub fn scale(&mut self, factor: f64) {
        self.values().for_each(|value| *value *= factor);
        let bands =
            [&mut self.outcome].into_iter().chain(&mut self.rivals).flat_map(|it| &mut it.bands);
        bands.for_each(|band| *band = band.scaled(factor));
    }

    /// Rounds every response to so many decimals, which makes it far shorter as text.
    pub fn shorten(&mut self, decimals: i32) {
        let scale = 10_f64.powi(decimals);
        self.values().for_each(|value| *value = (*value * scale).round() / scale);
    }

    fn values(&mut self) -> impl Iterator<Item = &mut f64> {
        let outcomes = [&mut self.outcome].into_iter().chain(&mut self.rivals);
        let totals = outcomes.flat_map(|it| &mut it.series).map(|series| &mut series.values);
        let splits = self.splits.iter_mut().flat_map(|split| {
            split.parts.iter_mut().map(|part| &mut part.values).chain([&mut split.total.values])
        });
        totals.chain(splits).flatten()
    }

    /// The scenario's own outcome, and then each rival's.
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        [&self.outcome].into_iter().chain(&self.rivals)
    }

    /// A variable in each model that has it.
    pub fn in_models<'a>(
        &'a self,
        variable: &'a str,
    ) -> impl Iterator<Item = (&'a str, &'a Series)> {
        self.outcomes()
            .filter_map(move |outcome| Some((&*outcome.scenario.model, outcome.find(variable)?)))
    }

    pub fn series(&self, variable: &str) -> Option<&Series> {
        self.outcome.find(variable)
    }

    pub fn split(&self, variable: &str) -> Option<&Split> {
        self.splits.iter().find(|split| split.total.name == variable)
    }

    pub fn pinned_series(&self, variable: &str) -> Option<&Series> {
        self.pinned.as_ref()?.find(variable)
    }
}
