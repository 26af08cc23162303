//! Finds the paths that follow a scenario's shocks, or the model's own random shocks.
//!
//! `schedule` says when each quarter of a shock becomes known, and `state` steps the economy through
//! one quarter of that news. A [`Simulator`] steps it through a whole scenario, and a [`Simulation`]
//! lets the caller supply the news as it goes. `policy` is the bank, where it departs from its rule.

mod curves;
mod frontier;
mod held_rate;
mod own_run;
mod policy;
mod posterior_responses;
mod schedule;
mod simulation;
mod simulator;
mod solved;
mod solver_cache;
mod state;
mod stochastic;
mod warnings;

pub(crate) use curves::curves;
pub(crate) use frontier::frontier;
pub use own_run::OwnRun;
pub(crate) use policy::BaselineTerms;
pub(crate) use posterior_responses::posterior_responses;
pub(crate) use schedule::suspends_rule;
pub use simulation::Simulation;
pub use simulator::Settings;
pub(crate) use simulator::{MAX_SOLVE_HORIZON, Scope, Simulator};
pub(crate) use solved::SolvedScenario;
pub(crate) use solver_cache::SolverCache;
pub(crate) use state::simulate;
pub use stochastic::MAX_SAMPLE;
pub(crate) use stochastic::{analyse_stochastic, fans, finite, moments, sample};
