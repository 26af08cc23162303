//! Turns a request into a reply: all that a worker does.

mod estimation;
mod own_definition;
mod solver;

pub use estimation::EstimationService;
pub use solver::SolverService;
