//! Draws a response on any plotters backend: a canvas in the browser, or an SVG file.

mod axis;
mod bars;
mod chart;
mod overlay;
mod pen;
mod rows;
mod sheet;
mod theme;

pub use axis::Axis;
pub use bars::Bars;
pub use chart::{Chart, Clock, Frame};
pub use overlay::Line;
pub use pen::SUBPIXELS;
pub use rows::{Piece, Rows};
pub use sheet::{Drawing, Panel, Sheet, credit, key, remarks, svg, svg_of_split};
pub use theme::{GROUP_COLOURS, MODEL_COLOURS, Theme};
