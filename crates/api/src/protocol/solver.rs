//! What every screen but Data can ask of the solver's worker, and what it gets back.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::answer::Answer;
use super::envelope::{Reply, Request};
use super::own_model::OwnModel;
use crate::game::{GameAnswer, GameQuery, GameQuestion, GameSetup};
use crate::{Determinacy, DrawResponses, ModelDescription, ModelEquations, ModelInfo, Scenario};

pub type SolverRequest = Request<SolverQuery>;
pub type SolverReply = Reply<SolverOutput>;

/// A task, and the scenario to do it for. Every name in it is spelt as in the model's [`ModelInfo`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SolverQuery {
    pub task: Task,
    pub scenario: Scenario,
    /// A second scenario, which the Lab draws beside the first.
    pub pinned: Option<Scenario>,
    pub variables: Vec<String>,
    /// The variables whose responses are to be split by channel.
    pub split: Vec<String>,
    /// Whether a draft will do. A draft is the linear answer, which is quick enough for a moving slider.
    pub draft: bool,
    /// The user's own model, if one is open. It comes with every query, so a new worker can answer.
    pub own: Option<Rc<OwnModel>>,
}

/// The tasks up to `Run` give an [`Answer`]. Each of the rest has a [`SolverOutput`] of its own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Finds the responses to the scenario's shocks.
    Solve,
    /// Solves, and then gives the same shocks to these models, at their published parameters.
    Compare(Vec<String>),
    /// Finds the least loss at each weight on output, and the loss under each regime.
    Frontier,
    /// Solves, and finds the curves of the diagram with this name, or else of the model's first.
    Curves(Option<String>),
    /// Gives the historical decomposition that is saved with a VAR's estimates, as a split.
    History,
    Moments,
    Variance,
    /// Simulates random shocks from this seed.
    Simulate(u32),
    /// Does the perfect-foresight run that the model's file asks for.
    Run,
    /// Reads the user's own model.
    LoadOwnModel,
    /// Finds this row of the determinacy map, counting from the bottom.
    DeterminacyRow(usize),
    Equations,
    Description,
    /// Finds the responses at [`draws_per_request`] posterior draws, from this draw on.
    Draws(usize),
    /// Takes the text of a file of estimates as the user's own, for the scenario's model. If they
    /// are refused, every scenario that asks for the user's estimates fails with the same error.
    UseOwnEstimates(String),
    /// Plays a game in the scenario's model. The rest of the scenario is not used.
    Play(Box<GameQuery>),
}

/// Draws are fetched a few at a time, so that a slider never waits long for the worker. A best
/// policy or a floor must be found again for each draw, which takes as long as ten draws without.
pub fn draws_per_request(scenario: &Scenario) -> usize {
    if scenario.policy.overrides_rule() { 1 } else { 10 }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum SolverOutput {
    Answer(Box<Answer>),
    OwnModel(Box<LoadedModel>),
    DeterminacyRow(Vec<Determinacy>),
    Equations(Box<ModelEquations>),
    Description(Box<ModelDescription>),
    Draws(Vec<DrawResponses>),
    OwnEstimatesAccepted,
    Game(GameAnswer),
}

/// What the worker found in the user's own model.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LoadedModel {
    pub model_info: ModelInfo,
    /// Where Midlun's first-order results may differ from Dynare's, in English.
    pub notes: Vec<String>,
    /// The same, for the file's perfect-foresight run.
    pub run_notes: Vec<String>,
    /// The equations, if the model has channels that were defined by clicking.
    pub equations: Vec<EquationOutline>,
    /// The links of those channels that the equations no longer have. The model is solved without them.
    pub stale_links: Vec<String>,
}

/// Enough of an equation to find it again after an edit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EquationOutline {
    /// The name by which a channel's link refers to the equation.
    pub reference: String,
    pub text: String,
}

impl SolverQuery {
    /// An exact query with no variables and no pinned scenario.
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

    /// A question about the game with this `setup`.
    pub fn about_game(setup: GameSetup, question: GameQuestion) -> Self {
        let scenario = Scenario::new(&setup.model, Vec::new());
        Self::new(Task::Play(GameQuery { setup, question }.into()), scenario)
    }

    /// Whether the two queries differ at most in that one is for a draft.
    pub fn asks_same_as(&self, other: &Self) -> bool {
        (&self.task, &self.scenario, &self.pinned, &self.variables, &self.split)
            == (&other.task, &other.scenario, &other.pinned, &other.variables, &other.split)
            && self.own == other.own
    }
}
