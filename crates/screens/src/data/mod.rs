//! The Data screen's state, from opening a table to evaluating a model's forecasts.
//!
//! The page turns events into [`Action`]s for a [`DataScreen`], posts the screen's requests to
//! workers, and hands it their replies. One worker keeps the user's table, and answers whatever is
//! quick. An estimation and a forecast evaluation each get workers of their own, which are terminated
//! to cancel them.

mod action;
mod charts;
mod choices;
mod density;
mod estimates;
mod model;
mod results;
mod run;
mod screen;
mod step;
mod workers;

pub use action::{Action, Condition, HistoryPeriod};
pub use charts::{StepCharts, heading_id};
pub use density::ParameterDensities;
pub use estimates::{EstimatesInUse, OwnEstimates};
pub use model::{ModelState, RefusedPrior};
pub use run::EstimationRun;
pub use screen::DataScreen;
pub use step::Step;
pub use workers::{TABLE_WORKER, chain_worker};
