//! The components that more than one screen uses.

pub(crate) mod callbacks;
pub(crate) mod canvas;
pub(crate) mod caption;
pub(crate) mod chart;
pub(crate) mod class_page;
pub(crate) mod classes;
pub(crate) mod copy;
pub(crate) mod cursor;
pub(crate) mod curve_diagram;
pub(crate) mod fields;
pub(crate) mod glossary;
pub(crate) mod household;
mod legend;
pub(crate) mod look;
pub(crate) mod loss;
pub(crate) mod math;
pub(crate) mod moments;
pub(crate) mod page;
pub(crate) mod range;
pub(crate) mod search_select;
pub(crate) mod select;
mod table;
pub(crate) mod text;
pub(crate) mod text_box;
pub(crate) mod timeline;
pub(crate) mod variance;
