//! Draws charts on any plotters backend: a canvas in the browser, or an SVG file.
//!
//! A [`Chart`] is one variable's response to a shock, a [`Timeline`] is series over dated quarters,
//! a [`Plane`] or a [`FrontierChart`] is one variable against another, and [`Rows`] are horizontal
//! bars. A [`Figure`] lays several of them out with a title, a key and notes, for saving as a file.
//! A [`SocialPicture`] has one of them, or a [`FlowChart`], under a headline.

mod axis;
mod bars;
mod chart;
mod estimation;
mod figure;
mod flow_chart;
mod frame;
mod frontier;
mod labels;
mod outcome_figure;
mod overlay;
mod painter;
mod plane;
mod plane_grid;
mod rows;
mod social_picture;
mod stack;
mod text_block;
mod theme;
mod time_scale;
mod timeline;

pub use axis::Axis;
pub use bars::Bars;
pub use chart::Chart;
pub use estimation::EstimationCharts;
pub use figure::{Drawing, Figure, Panel, key};
pub use flow_chart::{FlowArrow, FlowBox, FlowChart, Rectangle};
pub use frame::Frame;
pub use frontier::FrontierChart;
pub use outcome_figure::{credit, remarks, source, svg, svg_of_split, svg_with_bands};
pub use overlay::Line;
pub use painter::SUBPIXELS;
pub use plane::Plane;
pub use plotters::style::RGBColor;
pub use rows::{Piece, Rows};
pub use social_picture::{PictureShape, SocialPicture};
pub use theme::{GROUP_COLOURS, MODEL_COLOURS, SPARE_MODEL_COLOURS, Theme};
pub use time_scale::TimeScale;
pub use timeline::{Mark, ThemeColour, Timeline, Trace};
