//! Filters, samplers and regressions. They are given numbers, and know no file and no model by name.
//!
//! - A [`KalmanFilter`] gives a solved model's likelihood, its smoothed shocks and its forecasts.
//! - An [`Svar`] gives a structural VAR's likelihood, from the [`cross_products`] of its data.
//! - Either likelihood, with priors, is a [`Posterior`]. [`search_for_mode`] and [`posterior_mode`]
//!   find where each [`MetropolisChain`] starts, and [`summarise_draws`] describes what the chains drew.
//! - [`Regression`] is ordinary least squares.
//! - [`score_forecasts`] measures the errors of forecasts, such as those of an [`Autoregression`].
//!
//! A seeded estimate is the same on every machine, to the last digit. So logarithms and exponentials
//! come from `libm`, which rounds alike everywhere, and the order of every sum matters.

mod asymmetric_t;
mod autoregression;
mod cross_products;
mod forecast_score;
mod innovations_form;
mod kalman_filter;
mod least_squares;
mod marginal_likelihood;
mod metropolis;
mod mode_search;
mod normal;
mod posterior;
mod posterior_summary;
mod simulation;
mod svar;
mod vector;

pub use asymmetric_t::AsymmetricT;
pub use autoregression::Autoregression;
pub use cross_products::cross_products;
pub use forecast_score::score_forecasts;
pub use innovations_form::InnovationsForm;
pub use kalman_filter::{KalmanFilter, Observations};
pub use least_squares::{Regression, RegressionError};
pub use marginal_likelihood::modified_harmonic_mean;
pub use metropolis::MetropolisChain;
pub use mode_search::{laplace_at_mode, posterior_mode, resume_search, search_for_mode};
pub use normal::{Normal, mixture_quantile, standard_normal_draws};
pub use posterior::Posterior;
pub use posterior_summary::{PosteriorValues, summarise_draws};
pub use simulation::{ShockHistory, simulate};
pub use svar::{FittedEquation, LagRestrictions, MinnesotaPrior, StructuralMatrices, Svar};
