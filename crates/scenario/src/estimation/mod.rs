//! A model meets data. docs/estimation.md is the contract.
//!
//! The card's [`Plan`] turns a table into a [`Sample`]. An [`Estimator`] turns that into
//! [`Estimates`], in steps that a caller can spread over threads or workers, and with those gives a
//! [`History`] and a [`Forecast`]. A [`Contest`] ends in an [`Evaluation`].

mod bands;
mod card;
mod estimates;
mod estimator;
mod evaluation;
mod outlook;
mod plan;
mod sample;

pub use bands::{Band, Estimated, Responses};
pub(crate) use card::NamedEstimation;
pub use estimates::{Density, Digest, Estimate, Estimates, Provenance, SHIPPED};
pub use estimator::{CHAINS, DEFAULT_DRAWS, DRAWS, Effort, Estimator};
pub use evaluation::{Contest, Evaluation, HORIZONS, Judge, RIVALS, Record};
pub use midlun_data::{Decimal, MAX_FILE_MEGABYTES, Quarter, Table, decode};
pub use midlun_estimate::{Chain, Climb, Draws, Peak, Prior, Score, Shape, Summary};
pub use outlook::{CHANCES, DEFAULT_AHEAD, Forecast, History, MAX_AHEAD};
pub use plan::{Observable, Plan, Unknown};
pub use sample::{Choices, Matched, Reach, Sample};
