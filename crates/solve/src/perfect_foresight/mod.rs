//! Perfect-foresight paths, by Newton's method on the equations of all periods at once.
//!
//! [`PerfectForesightSolver`] finds responses to shocks around a steady state, and factors its
//! Jacobian once for all of them. [`solve_perfect_foresight`] finds a file's own transition from one
//! state to another, and factors at every step.

mod anticipated;
mod block_solver;
mod homotopy;
mod newton_step;
mod period_lu;
mod solver;
pub(crate) mod stability;
mod stacked_factors;
mod stacked_system;
mod target;
mod terminal_model;
mod transition;

pub use solver::{Accuracy, PerfectForesightSolver};
pub(crate) use stacked_factors::StackedFactors;
pub use target::{Instrument, Target};
pub use terminal_model::terminal_stability;
pub use transition::solve_perfect_foresight;
