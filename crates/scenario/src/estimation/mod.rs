//! A model meets data. docs/estimation.md is the contract.
//!
//! The card's [`Plan`] turns a table into a [`Sample`]. An [`Estimator`] turns that into
//! [`Estimates`], in steps that a caller can spread over threads or workers, and with those gives a
//! [`History`] and a [`Forecast`]. A [`Contest`] ends in an [`Evaluation`].
//!
//! A model with hidden states is filtered. One with no leads, whose every shock can be read off the
//! data, is run forward instead: see `backward.rs`.

mod backward;
mod bands;
mod card;
mod conditional;
mod estimates;
mod estimator;
mod evaluation;
mod filtered;
mod least_squares;
mod matching;
mod naming;
mod outlook;
mod plan;
mod planning;
pub(crate) mod priors;
mod sample;
mod screening;
mod span;

pub(crate) use backward::Tuned;
pub use bands::{Band, Estimated, Responses};
pub(crate) use card::NamedEstimation;
pub use conditional::Conditions;
pub use estimates::{Density, Digest, Estimate, Estimates, Provenance, SHIPPED, Story};
pub use estimator::{CHAINS, DEFAULT_DRAWS, DRAWS, Effort, Estimator};
pub use evaluation::{Contest, Evaluation, HORIZONS, Judge, RIVALS, Record};
pub use matching::{Choices, Matched};
pub use midlun_data::{Decimal, MAX_FILE_MEGABYTES, Quarter, Table, decode};
pub use midlun_estimate::{Chain, Climb, Draws, Peak, Prior, Score, Shape, Summary};
pub use outlook::{CHANCES, DEFAULT_AHEAD, Forecast, History, MAX_AHEAD};
pub use plan::{Method, Observable, Plan, Role, Unknown};
pub use priors::PriorChanges;
pub use sample::Sample;
pub use span::Reach;
