//! Each screen, driven as the page drives it, with the real service behind it.

mod colours;
mod data;
mod explain;
mod guides;
mod lab;
mod models;
mod what_if;
