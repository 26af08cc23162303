//! Turns a model and a scenario into an outcome. The command line and the browser both call this.
//!
//! A [`ModelDefinition`] is a `.mod` file joined to its card, and a [`Catalogue`] holds a set of
//! them. An [`Engine`] answers every question about one definition. It solves a whole scenario as a
//! [`Run`], or one quarter at a time as a [`Simulation`].
//!
//! The engine only delegates. The work is done in these folders, none of which imports the engine
//! or a folder that is listed below it:
//!
//! - `model` reads and checks a card and its file, and calibrates the model.
//! - `simulate` finds the paths that follow a scenario's shocks, or the model's random shocks.
//! - `decompose` splits a response among channels, and a variance among shocks.
//! - `published` compares a model's results with those in its paper.
//! - `export` writes a scenario as a Dynare file, and typesets the equations.
//! - `var` works with the posterior draws of a structural VAR.
//! - `what_if` adds a response to a baseline in levels.
//! - `game` plays Be the governor, a quarter at a time.
//! - [`estimation`] brings in data.

mod decompose;
mod engine;
pub mod estimation;
mod export;
mod game;
mod model;
mod published;
mod run;
mod simulate;
mod var;
mod what_if;

pub use engine::Engine;
pub use export::card_texts;
pub use game::Game;
pub use midlun_modfile::SolutionMethod;
pub use midlun_solve::{Accuracy, Root};
pub use model::{CalibratedModel, Catalogue, ModelDefinition, OptimalRule, Stability, catalogue};
pub use run::Run;
pub use simulate::{MAX_SAMPLE, OwnRun, Settings, Simulation};
pub use what_if::WhatIfOutcome;
