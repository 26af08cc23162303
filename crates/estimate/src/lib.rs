//! Estimates from data. It is given numbers, and knows no file and no model by name.
//!
//! A [`Filter`] gives the likelihood of a solved model, its smoothed shocks and its forecasts. With
//! [`Prior`]s, a likelihood is a [`Posterior`]. Its [`Peak`] starts each [`Chain`], whose [`Draws`]
//! a [`Summary`] describes. A [`Score`] judges forecasts, such as those of an [`Autoregression`].
//! An [`Svar`] gives the likelihood of a structural VAR, from its data's [`CrossProducts`].
//!
//! Logarithms and exponentials come from `libm`, which rounds alike on every machine.

mod autoregression;
mod chain;
mod climb;
mod filter;
mod least_squares;
mod marginal;
mod mixture;
mod posterior;
mod prior;
mod products;
mod score;
mod summary;
mod svar;

pub use autoregression::Autoregression;
pub use chain::{Chain, Draws, MAX_STORED};
pub use climb::{Climb, Peak};
pub use filter::{Filter, Normal, Observations, Smoothed, normals, simulate};
pub use least_squares::{Regression, RegressionError};
pub use marginal::harmonic_mean;
pub use mixture::quantile;
pub use posterior::Posterior;
pub use prior::{Leaning, Prior, Shape};
pub use products::CrossProducts;
pub use score::Score;
pub use summary::{MASS, Summary};
pub use svar::{Equation, Minnesota, Restriction, Structure, Svar};
