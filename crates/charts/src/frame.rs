//! The plotting area of a chart over time, and the margins around it. Lengths are in pixels.

use crate::axis::Axis;

pub(crate) const MARGIN_LEFT: f64 = 44.0;
const MARGIN_RIGHT: f64 = 2.0;
pub(crate) const MARGIN_TOP: f64 = 12.0;
const MARGIN_BOTTOM: f64 = 30.0;

/// Converts between quarters and positions, in a chart of a given size.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub width: f64,
    pub height: f64,
    pub quarters: usize,
}

impl Frame {
    /// The quarter nearest to a distance from the left edge.
    pub fn quarter_at(self, x: f64) -> usize {
        let quarter = (x - MARGIN_LEFT) / self.step();
        (quarter.round() as usize).clamp(1, self.quarters.max(1))
    }

    /// The value on `axis` that is nearest to a distance from the top edge.
    pub fn value_at(self, y: f64, axis: Axis) -> f64 {
        let down = (y - MARGIN_TOP) / (self.bottom() - MARGIN_TOP);
        (axis.high() - down * (axis.high() - axis.low())).max(axis.low()).min(axis.high())
    }

    /// The distance of a quarter, counted from 1, from the left edge.
    pub fn x(self, quarter: usize) -> f64 {
        MARGIN_LEFT + self.step() * quarter as f64
    }

    /// The width of a quarter. Half a quarter is left free at the right, for the last bar.
    pub fn step(self) -> f64 {
        (self.right() - MARGIN_LEFT) / (self.quarters as f64 + 0.5)
    }

    pub(crate) fn right(self) -> f64 {
        self.width - MARGIN_RIGHT
    }

    pub(crate) fn bottom(self) -> f64 {
        self.height - MARGIN_BOTTOM
    }
}
