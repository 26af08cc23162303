//! Stacked bars: parts that push up stand above zero, and the others hang below.

use plotters::prelude::*;

use crate::frame::Frame;
use crate::painter::{DrawResult, Painter};

/// Both of these lengths are in pixels.
const MAX_BAR_WIDTH: f64 = 26.0;
const MIN_SEGMENT_HEIGHT: f64 = 0.15;

/// How far one bar has reached below zero, and above it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Stack([f64; 2]);

impl Stack {
    /// Stacks `value` on the bar, and returns the two ends of its segment.
    pub(crate) fn add(&mut self, value: f64) -> [f64; 2] {
        let reached = &mut self.0[usize::from(value > 0.0)];
        let from = *reached;
        *reached += value;
        [from, *reached]
    }
}

/// Half a bar's width in pixels, which is `share` of a quarter's width. Bars that are too narrow
/// for a gap to show between them are widened until they touch.
pub(crate) fn half_width(frame: Frame, share: f64) -> f64 {
    (if frame.step() < 4.0 { 0.5 } else { share } * frame.step()).min(MAX_BAR_WIDTH / 2.0)
}

/// Draws a segment of a bar between two heights, unless it is too thin to see.
pub(crate) fn fill<B: DrawingBackend>(
    painter: &Painter<B>,
    x: f64,
    half_width: f64,
    [from, to]: [f64; 2],
    colour: RGBAColor,
) -> DrawResult<B> {
    if (from - to).abs() >= MIN_SEGMENT_HEIGHT {
        painter.fill([(x - half_width, from.min(to)), (x + half_width, from.max(to))], colour)?;
    }
    Ok(())
}
