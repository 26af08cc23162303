//! Any policy, as residuals that are added to a model's own policy rule.
//!
//! Let column s of A be the linear response of a series to a residual in period s, announced in
//! period 0. If y₀ is the series under the rule, then any policy gives y = y₀ + A ε for some
//! residuals ε. The rule stays in the model, so the solution stays unique. The approach is that of
//! Hebden and Winkler (FEDS 2021-042) and of de Groot and others (ECB Working Paper 2555).
//!
//! A [`Planner`] chooses ε. Nothing here knows of a model: it works on the matrices alone.

mod attention;
mod complementarity;
mod discretion;
mod planner;
mod responses;

pub use attention::with_attention;
pub use complementarity::Bound;
pub use planner::{Plan, Planner};
pub use responses::Responses;

use crate::linalg::{DenseLu, SmallMatrix};

/// A pivot this small, relative to the matrix's largest entry, means that the matrix is singular.
const SMALLEST_PIVOT: f64 = 1e-13;

/// Factors a square matrix, unless it is singular or not finite.
fn factor(matrix: &SmallMatrix) -> Option<DenseLu> {
    let (factors, smallest) = (DenseLu::new(matrix), SMALLEST_PIVOT * matrix.max_abs());
    if factors.pivots().all(|pivot| pivot.abs() > smallest) { Some(factors) } else { None }
}
