//! Draws a response, or a run of dated quarters, on any plotters backend: a canvas in the browser, or an SVG file.

mod axis;
mod bars;
mod chart;
mod findings;
mod overlay;
mod pen;
mod plane;
mod rows;
mod sheet;
mod stack;
mod theme;
mod timeline;

pub use axis::Axis;
pub use bars::Bars;
pub use chart::{Chart, Clock, Frame};
pub use findings::Findings;
pub use overlay::Line;
pub use pen::SUBPIXELS;
pub use plane::Plane;
pub use rows::{Piece, Rows};
pub use sheet::{Drawing, Panel, Sheet, credit, key, remarks, svg, svg_of_split, svg_with_bands};
pub use theme::{GROUP_COLOURS, MODEL_COLOURS, Theme};
pub use timeline::{Ink, Mark, Timeline, Trace};
