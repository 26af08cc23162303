//! The Data screen's components: five steps, from opening a file to evaluating forecasts.

mod app;
mod controls;
mod densities;
pub(crate) mod estimates_event;
mod estimates_in_use;
mod estimation;
mod file_choice;
mod files;
mod forecast_controls;
mod least_squares;
mod messages;
mod navigation;
mod page;
mod results;
mod table_summary;

pub(crate) use app::DataApp;
