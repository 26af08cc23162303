//! Estimates a model from data, and uses it on them. docs/estimation.md is the contract.
//!
//! [`build_sample`] makes a model's observables from a table. An [`Estimator`] turns that sample into
//! estimates, in steps that a caller can spread over threads or workers. With those it gives a shock
//! decomposition and a forecast. A [`RecursiveEvaluation`] compares its forecasts with simple rivals'.
//!
//! A model with hidden states needs the Kalman filter: see `state_space_model.rs`. In a model with no
//! leads, every shock can be read off the data: see `backward_model.rs`.

mod backward_decomposition;
mod backward_fit;
mod backward_forecast;
mod backward_model;
mod equation_regression;
mod estimates;
mod estimator;
mod evaluation;
mod fit;
mod forecast_conditions;
mod observable_names;
mod sample;
mod state_space_model;

pub use estimator::Estimator;
pub use evaluation::{HORIZONS, ParameterSource, RecursiveEvaluation};
pub use fit::fit_equations;
pub use midlun_estimate::MetropolisChain;
pub use observable_names::observable_for_variable;
pub use sample::{available_span, build_sample, extend_sample, match_columns, series_form};
