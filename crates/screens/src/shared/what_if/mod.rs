//! A what-if as the What if screen, a guide and the command all show it: its link, its charts in
//! levels, and the sentences that sum it up.

mod charts;
mod counterfactual;
mod findings;
mod link;

pub(crate) use charts::CHARTED;
pub use charts::LineNames;
pub use counterfactual::Counterfactual;
pub(crate) use counterfactual::what_if_query;
pub use findings::{Finding, Verdict};
pub(crate) use findings::{highest_level, people};
pub(crate) use link::{BaselineSource, MAX_PATH, suited_models};
pub use link::{WhatIfLink, is_what_if};
