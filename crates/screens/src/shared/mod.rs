//! What more than one screen uses: the client of the workers, and the charts of an answer.

mod assessment;
mod chart_export;
mod curve_plot;
mod dated_chart;
mod drafts;
mod drawn_path;
mod embed;
mod file_list;
mod file_version;
mod household;
mod key_value_store;
pub(crate) mod model_files;
mod pasted_links;
mod plot;
mod presenter_key;
mod scenario_client;
mod scenario_file;
mod social;
mod translated;
mod what_if;
mod worker_client;

pub use assessment::{LossTable, loss_verdict, multiplier_note, rule_line};
pub(crate) use chart_export::pinned_warnings;
pub use chart_export::{ChartExport, describe_line, horizon_label};
pub use curve_plot::CurvePlot;
pub use dated_chart::DatedChart;
pub(crate) use dated_chart::{split_traces, target_trace, titled_columns};
pub use drafts::KEPT_DRAFTS;
pub(crate) use drafts::{next_step, proportion};
pub use drawn_path::steps_for_key;
pub(crate) use drawn_path::{draw_line, to_step};
pub use embed::Embed;
pub use file_list::{LIST, listed};
pub use file_version::require_version;
pub(crate) use household::household_variables;
pub use household::{
    Field, HOUSEHOLD_FILE, Household, HouseholdAction, HouseholdSettings, LoanKind, Measure,
    Outlook, Prospects, split_household,
};
pub use key_value_store::KeyValueStore;
pub use model_files::take_model;
pub(crate) use pasted_links::{Pasted, Skipped, parse_edition, read_links, tidy_name};
pub use plot::{LineStyle, Plot, model_colour};
pub use presenter_key::{FocusUse, PresenterKey};
pub use scenario_client::{DragState, Freshness, ScenarioClient};
pub use scenario_file::link_to_file;
pub use social::{MAX_HEADLINE, PictureSubject, SiteIdentity};
pub use translated::{TextByLanguage, Translated};
pub(crate) use what_if::{
    BaselineSource, CHARTED, MAX_PATH, highest_level, people, suited_models, what_if_query,
};
pub use what_if::{Counterfactual, Finding, LineNames, Verdict, WhatIfLink, is_what_if};
pub use worker_client::{InFlight, Received, WorkerClient};
