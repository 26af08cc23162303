//! A central bank that departs from its rule. docs/policy.md explains the method.
//!
//! The shocks are first sized under the rule, as in any scenario. A [`PolicyState`] then gives the
//! same innovations to an economy whose bank adds its own residuals to the rule, so that every policy
//! faces the same disturbance. A [`PolicyProblem`] holds what that bank knows and wants.

mod cache;
mod horizon_check;
mod loss;
mod problem;
mod state;

pub(super) use cache::PolicyCache;
pub(super) use horizon_check::horizon_warning;
pub(super) use loss::{loss, multiplier};
pub(crate) use problem::{BaselineTerms, PolicyProblem};
pub(super) use problem::{require_above_floor, rule_shock};
pub(super) use state::PolicyState;
