//! Tests of the Lab's state, with the solver's service in place of a worker.

mod estimates;
mod own_model;
mod page;
mod requests;
mod sharing;
mod views;
