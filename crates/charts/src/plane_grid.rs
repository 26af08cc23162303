//! The grid, the ticks and the axes' titles of a chart of one variable against another.

use midlun_i18n::Words;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::frame::MARGIN_LEFT;
use crate::painter::{DrawResult, FONT_SIZE, Painter, Point, TextStyle};

/// The margins at the top, at the right and at the bottom, in pixels.
const MARGINS: [f64; 3] = [30.0, 22.0, 48.0];

/// The plotting area, by the positions of its edges in pixels.
#[derive(Clone, Copy)]
pub(crate) struct PlaneGrid {
    /// The horizontal axis, and then the vertical one.
    axes: [Axis; 2],
    pub(crate) top: f64,
    pub(crate) right: f64,
    pub(crate) bottom: f64,
}

impl PlaneGrid {
    pub(crate) fn new(axes: [Axis; 2], (width, height): Point) -> Self {
        let [top, right, bottom] = MARGINS;
        Self { axes, top, right: width - right, bottom: height - bottom }
    }

    /// Where a pair of values is drawn. One that is beyond an axis is drawn at its edge.
    pub(crate) fn point(self, values: [f64; 2]) -> Point {
        let [across, up] = self.axes;
        let [x, y] = [0, 1].map(|at| values[at].clamp(self.axes[at].low(), self.axes[at].high()));
        (across.place(x, self.right, MARGIN_LEFT), up.place(y, self.top, self.bottom))
    }

    /// The lines through `origin` are darker. An axis's ticks have a plus sign only if it `is_signed`.
    pub(crate) fn draw<B: DrawingBackend>(
        self,
        painter: &Painter<B>,
        titles: &[String; 2],
        (origin, is_signed): ([f64; 2], [bool; 2]),
        words: &Words,
    ) -> DrawResult<B> {
        let (Self { top, right, bottom, .. }, theme) = (self, painter.theme);
        let plain =
            |align: HPos| TextStyle { size: FONT_SIZE, bold: false, colour: theme.muted, align };
        let print = |label: &str, at: usize| {
            words.digits(if is_signed[at] { label } else { label.trim_start_matches('+') })
        };
        for (value, label) in self.axes[1].ticks() {
            let y = self.point([0.0, value]).1;
            painter.line(&[(MARGIN_LEFT, y), (right, y)], theme.grid, 1.0)?;
            painter.text(&print(&label, 1), (MARGIN_LEFT - 7.0, y), plain(HPos::Right))?;
        }
        for (value, label) in self.axes[0].ticks() {
            let x = self.point([value, 0.0]).0;
            painter.line(&[(x, top), (x, bottom)], theme.grid, 1.0)?;
            painter.text(&print(&label, 0), (x, bottom + 15.0), plain(HPos::Center))?;
        }
        let ((x, y), (width, height)) = (self.point(origin), painter.size());
        painter.line(&[(MARGIN_LEFT, y), (right, y)], theme.muted, 1.0)?;
        painter.line(&[(x, top), (x, bottom)], theme.muted, 1.0)?;
        let bold = |align: HPos| TextStyle { bold: true, colour: theme.ink, ..plain(align) };
        painter.text(&format!("↑ {}", titles[1]), (0.0, 9.0), bold(HPos::Left))?;
        painter.text(&format!("{} →", titles[0]), (width, height - 10.0), bold(HPos::Right))
    }
}
