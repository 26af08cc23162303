//! Steady states and perfect-foresight paths, for any model that `modfile` can read.
//!
//! A [`Model`] is the equations with their steady state. A [`Solver`] factors their stacked
//! Jacobian once, and then moves a set of [`Paths`] to the solution as often as asked.

mod error;
mod factors;
mod model;
mod paths;
mod solver;
mod steady;
mod system;
mod tangent;

pub use error::{ModelError, PathError};
pub use model::Model;
pub use paths::Paths;
pub use solver::{Accuracy, Solver};
pub use system::{Control, Lever};
