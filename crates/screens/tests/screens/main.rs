//! Each screen, driven as the page drives it, with the real service behind it.

mod colours;
mod data;
mod explain;
mod guides;
mod household;
mod lab;
mod lessons;
mod models;
mod play;
mod public_names;
mod social;
mod what_if;
