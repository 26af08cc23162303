//! Steady states, first-order solutions and perfect-foresight paths for any model that `modfile` reads.
//!
//! Start with a [`Model`], which holds the equations and their steady state.
//!
//! | To find | Use |
//! | --- | --- |
//! | The response to shocks that are known in advance | [`PerfectForesightSolver`] |
//! | The transition that a file's own `perfect_foresight_solver` asks for | [`solve_perfect_foresight`] |
//! | The best policy, a path for the policy rate, or a floor under it | [`Planner`] |
//! | The part of a response that came through each channel | [`ChannelDecomposition`] |
//! | The eigenvalues and the Blanchard-Kahn conditions | [`Roots`] |
//! | The decision rule of the linearised model | [`FirstOrderSolution`] |
//! | Moments, variance decompositions and stochastic simulations | [`StochasticModel`] |
//! | The best coefficients for a simple rule | [`VarianceLoss`] and [`nelder_mead`] |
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
mod decision_rule;
mod dependence;
mod error;
mod first_order;
mod jacobian;
mod linalg;
mod model;
mod nelder_mead;
mod newton;
mod paths;
mod perfect_foresight;
mod planner;
mod policy;
mod state_layout;
mod steady_state;

pub use backward_looking::{BackwardPaths, BackwardSolver, Condition, LinearForm};
pub use blanchard_kahn::{BlanchardKahn, Verdict};
pub use channel_decomposition::ChannelDecomposition;
pub use error::{BackwardError, Dependence, ModelError, PlannerError, RunError, SolveError};
pub use first_order::{
    FirstOrderSolution, Moments, Root, Roots, StateSpace, StateSpaceBuilder, StochasticModel,
    UNIT_ROOT_TOLERANCE, VarianceLoss,
};
pub use linalg::{SmallMatrix, add_scaled};
pub use model::{Link, Model};
pub use nelder_mead::{Minimum, nelder_mead};
pub use paths::Paths;
pub use perfect_foresight::{
    Accuracy, Instrument, PerfectForesightSolver, Target, solve_perfect_foresight,
    terminal_stability,
};
pub use policy::{Bound, Plan, Planner, Responses, with_attention};
pub use state_layout::{MAX_SPAN, MAX_STATES};
pub use steady_state::SteadyStateWarning;
