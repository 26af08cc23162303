//! Steady states, first-order solutions and perfect-foresight paths for any model that `modfile` reads.
//!
//! Start with a [`Model`], which holds the equations and their steady state.
//!
//! | To find | Use |
//! | --- | --- |
//! | The response to shocks that are known in advance | [`PerfectForesightSolver`] |
//! | The transition that a file's own `perfect_foresight_solver` asks for | [`solve_perfect_foresight`] |
//! | The part of a response that came through each channel | [`ChannelDecomposition`] |
//! | The eigenvalues and the Blanchard-Kahn conditions | [`Roots`] |
//! | The decision rule of the linearised model | [`FirstOrderSolution`] |
//! | Moments, variance decompositions and stochastic simulations | [`StochasticModel`] |
//! | A state-space form for the Kalman filter, at many parameter values | [`StateSpaceBuilder`] |
//! | Forecasts of a linear model with no leads, such as a VAR | [`BackwardSolver`] |
//!
//! The *baseline* is the point at which a model rests and is linearised, usually its steady state.
//! A *shift* is a lead if it is positive and a lag if it is negative. A *stacked* vector holds one
//! period after another: variable or equation i of n, in period t, is entry t·n + i.

mod backward_looking;
mod blanchard_kahn;
mod block_structure;
mod channel_decomposition;
mod error;
mod first_order;
mod jacobian;
mod linalg;
mod model;
mod newton;
mod paths;
mod perfect_foresight;
mod steady_state;

pub use backward_looking::{BackwardPaths, BackwardSolver, Condition, LinearForm};
pub use blanchard_kahn::{BlanchardKahn, Verdict};
pub use channel_decomposition::ChannelDecomposition;
pub use error::{BackwardError, ModelError, RunError, SolveError};
pub use first_order::{
    FirstOrderSolution, MAX_STATES, Moments, Root, Roots, StateSpace, StateSpaceBuilder,
    StochasticModel, UNIT_ROOT_TOLERANCE,
};
pub use linalg::{SmallMatrix, add_scaled};
pub use model::{Link, Model};
pub use paths::Paths;
pub use perfect_foresight::{
    Accuracy, Instrument, PerfectForesightSolver, Target, solve_perfect_foresight,
};
pub use steady_state::SteadyStateWarning;
