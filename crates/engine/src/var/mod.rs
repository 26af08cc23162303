//! What only a Bayesian structural VAR can answer: bands from its own posterior draws, and a saved
//! historical decomposition.
//!
//! A VAR has a card and no `.mod` file. The `var_` modules of `model` write its equations out as a
//! linear model, so the rest of Midlun treats it like any other. docs/cards.md is the contract.

mod historical_decomposition;
mod posterior_draws;

pub(crate) use historical_decomposition::{decomposition_to_save, historical_decomposition};
pub(crate) use posterior_draws::PosteriorDraws;
