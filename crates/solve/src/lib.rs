//! Steady states, paths and moments, for any model that `modfile` can read.
//!
//! A [`Model`] is the equations with their steady state. A [`Solver`] factors their stacked
//! Jacobian once, and then moves a set of [`Paths`] to the solution as often as asked. A
//! [`Splitter`] says how much of that move came through each channel of [`Link`]s. [`foresee`] solves
//! the run that a file asks for itself, which need not start or end in a steady state.
//!
//! A model's [`Roots`] say whether it has one stable solution, and [`FirstOrder`] is that solution.
//! [`Noise`] adds random shocks to it, for moments and simulations.
//!
//! Estimation solves one linear model for many parameter values. A [`Template`] does that, and gives
//! a [`StateSpace`] of [`Dense`] matrices. If it has no leads, a [`Recursion`] runs it forward along a [`Track`].

mod dense;
mod direct;
mod doubling;
mod error;
mod factors;
mod first_order;
mod foresight;
mod jumps;
mod lu;
mod model;
mod moments;
mod noise;
mod paths;
mod pencil;
mod projector;
mod recursion;
mod roots;
mod search;
mod shortcut;
mod slopes;
mod solver;
mod split;
mod stability;
mod steady;
mod structure;
mod substitution;
mod sweep;
mod system;
mod tangent;
mod template;

pub use dense::{Dense, add_scaled};
pub use error::{ModelError, PathError};
pub use first_order::FirstOrder;
pub use foresight::foresee;
pub use model::{Link, Model};
pub use moments::Moment;
pub use noise::Noise;
pub use paths::Paths;
pub use pencil::MAX_STATES;
pub use recursion::{Goal, Recursion, Track, Weights};
pub use roots::{Diagnosis, Root, Roots, UNIT, Verdict};
pub use solver::{Accuracy, Solver};
pub use split::Splitter;
pub use steady::Doubt;
pub use system::{Control, Lever};
pub use template::{StateSpace, Template};
