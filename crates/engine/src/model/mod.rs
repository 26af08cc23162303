//! A model before any scenario: its card and file, checked against each other, and its calibration.
//!
//! `load` joins a [`Card`] to its `.mod` file as a [`ModelDefinition`], with one module for each
//! section of the card. A [`CalibratedModel`] is a definition at one set of parameter values.

mod backward_solution;
mod calibrated;
mod calibration;
mod card;
mod card_checks;
mod card_error;
pub mod catalogue;
mod channels;
mod curve_diagrams;
mod definition;
mod determinacy;
mod deterministic_terms;
mod diagram;
mod estimates_store;
mod estimation_error;
mod estimation_plan;
mod estimation_table;
mod file_error;
mod file_estimation;
mod file_priors;
mod groups;
mod limits;
mod links;
mod load;
mod optimal_rule;
mod route_grid;
mod shocks;
mod sliders;
mod solve_failure;
mod stability;
mod var_loading;
mod var_mod_text;
mod var_posterior;
mod var_specification;
mod var_table;
mod variables;

pub(crate) use backward_solution::BackwardSolution;
pub use calibrated::CalibratedModel;
pub(crate) use calibrated::Measure;
pub(crate) use calibration::{calibrate, find_steady_state, steady_state_note};
pub(crate) use card::{Delivery, FigureStatistic, PublishedFigure, PublishedTable};
pub(crate) use card_checks::{parameter_origin, table_row_name};
pub use catalogue::Catalogue;
pub(crate) use curve_diagrams::{DeclaredPanel, DeclaredSlope};
pub use definition::ModelDefinition;
pub(crate) use definition::ModelKind;
pub(crate) use deterministic_terms::{
    DeterministicTerm, DeterministicTerms, read_deterministic_terms,
};
pub(crate) use estimates_store::EstimatesStore;
pub(crate) use estimation_error::prefixed;
pub(crate) use file_error::{FileError, file_diagnostic};
pub(crate) use file_estimation::{ErrorSize, FileEstimation};
pub(crate) use links::{equation_references, find_equation};
pub use optimal_rule::OptimalRule;
pub(crate) use solve_failure::{
    blame_parameters, explain_blanchard_kahn, explain_failure, shock_too_large,
};
pub use stability::Stability;
pub(crate) use var_posterior::{VarPosterior, complete_var_parameters, estimated_var_parameters};
pub(crate) use var_specification::VarSpecification;
pub(crate) use var_table::ForceTable;
