//! What passes in and out of an estimation. docs/estimation.md is the contract.
//!
//! A card gives an [`EstimationPlan`], by which a table becomes a [`Sample`]. The sampler turns that
//! into [`Estimates`], which give a [`ShockDecomposition`], a [`Forecast`] and a
//! [`ForecastEvaluation`].

mod estimates;
mod evaluation;
mod forecast;
mod index_base;
mod plan;
mod prior;
mod prior_changes;
mod sample;
mod sampler;

pub use estimates::{
    CrossProducts, Estimate, Estimates, FittedCoefficient, Histogram, HistoricalDecomposition,
    PosteriorSummary, SHIPPED_ESTIMATES,
};
pub use evaluation::{FORECASTERS, ForecastAccuracy, ForecastEvaluation, ForecastScore};
pub use forecast::{
    ALL_FOREIGN, DEFAULT_AHEAD, Forecast, ForecastConditions, MAX_AHEAD, PERCENTILES,
    ShockDecomposition,
};
pub use index_base::{IndexSeries, Rebasing};
pub use plan::{EstimatedParameter, EstimationPlan, FileSample, Method, Observable, Role};
pub use prior::{Prior, PriorShape, constrained_values, student_log_density};
pub use prior_changes::{IMPACT_WEIGHT, LONG_RUN_WEIGHT, PriorChanges, TIGHTNESS, changed_priors};
pub use sample::{ColumnMatch, Sample, SampleEnd, SampleOptions, SeriesForm, observed_mean};
pub use sampler::{
    CHAINS, ChainDraws, DEFAULT_DRAWS, DRAWS, ModeSearch, PosteriorMode, SamplerSettings,
    chain_steps,
};
