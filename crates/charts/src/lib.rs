//! Draws a response on any plotters backend: a canvas in the browser, or an SVG file.

mod axis;
mod bars;
mod chart;
mod overlay;
mod pen;
mod sheet;
mod theme;

pub use axis::Axis;
pub use bars::Bars;
pub use chart::{Chart, Clock, Frame};
pub use overlay::Line;
pub use pen::SUBPIXELS;
pub use sheet::{svg, svg_of_split};
pub use theme::{MODEL_COLOURS, Theme};
