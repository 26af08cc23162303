//! Draws a response on any plotters backend: a canvas in the browser, or an SVG file.

mod axis;
mod chart;
mod sheet;
mod theme;

pub use axis::Axis;
pub use chart::{Chart, Frame, SUBPIXELS};
pub use sheet::svg;
pub use theme::Theme;
