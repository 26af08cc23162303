//! What more than one screen uses: the client of the workers, and the charts of an answer.

mod assessment;
mod chart_export;
mod drafts;
mod embed;
mod plot;
mod presenter_key;
mod scenario_client;
mod scenario_file;
mod worker_client;

pub use assessment::{LossTable, loss_verdict, multiplier_note, rule_line};
pub(crate) use chart_export::pinned_warnings;
pub use chart_export::{ChartExport, horizon_label};
pub use drafts::KEPT_DRAFTS;
pub(crate) use drafts::{next_length, proportion};
pub use embed::Embed;
pub use plot::{LineStyle, Plot, model_colour};
pub use presenter_key::{FocusUse, PresenterKey};
pub use scenario_client::{DragState, Freshness, ScenarioClient};
pub use scenario_file::link_to_file;
pub use worker_client::{InFlight, Received, WorkerClient};
