//! Tests of the Lab's state, with the solver's service in place of a worker.

mod clicked_channels;
mod common_names;
mod course;
mod estimates;
mod kept_work;
mod own_model;
mod page;
mod policy;
mod requests;
mod sharing;
mod tab;
mod views;
