//! The Data screen without its browser.
//!
//! The page turns events into [`Action`]s for a [`Desk`], carries out each [`Order`] that the desk has
//! for a worker, and draws the desk. Each worker hands requests to an [`Analyst`], and posts each
//! [`Reply`]. One worker keeps the user's table. Long work goes to others, which are stopped to cancel it.

mod action;
mod analyst;
mod assumptions;
mod belief;
mod desk;
mod exhibit;
mod protocol;
mod reader;
mod run;
mod shown;

pub use action::{Action, Given, Step, Years};
pub use analyst::Analyst;
pub use belief::Belief;
pub use desk::Desk;
pub use exhibit::Exhibit;
pub use protocol::{Lane, Listed, Offer, Order, Prepared, Reading, Reply, Request};
pub use run::Run;
