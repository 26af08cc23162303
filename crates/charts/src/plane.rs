//! One variable against another: the path that the economy takes, and the demand and supply curves
//! whose crossing it follows.

use midlun_api::{Curves, Series};
use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::plane_grid::PlaneGrid;
use crate::theme::Theme;

/// The indices of the demand and the supply curve's colours, among the theme's colours for parts.
const CURVE_COLOURS: [usize; 2] = [1, 5];

pub struct Plane<'a> {
    /// Each pair has the horizontal variable first, and the vertical one second.
    pub series: [&'a Series; 2],
    pub labels: [String; 2],
    pub axes: [Axis; 2],
    pub curves: Curves,
    /// The quarter whose curves are drawn. In quarter 0 they are the baseline's.
    pub quarter: usize,
    pub words: &'a Words,
}

impl Plane<'_> {
    /// The values of the two variables in a quarter.
    pub fn at(&self, quarter: usize) -> [f64; 2] {
        self.series.map(|series| series.at(quarter).unwrap_or(0.0))
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
    ) -> DrawResult<B> {
        self.draw_on(&Painter { area, theme, font_scale: 1.0 })
    }

    pub(crate) fn draw_on<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let (grid, theme) = (PlaneGrid::new(self.axes, painter.size()), painter.theme);
        let (PlaneGrid { top, right, .. }, point) = (grid, |values: [f64; 2]| grid.point(values));
        grid.draw(painter, &self.labels, true, self.words)?;

        let now = self.at(self.quarter);
        let curves = [("curves.demand", self.curves.demand), ("curves.supply", self.curves.supply)];
        for ((name, along), colour) in
            curves.into_iter().zip(CURVE_COLOURS.map(|at| theme.parts[at]))
        {
            painter.dashes(&self.line_ends([0.0; 2], along).map(point), colour, 1.25)?;
            let line_ends = self.line_ends(now, along).map(point);
            painter.line(&line_ends, colour, 2.5)?;
            // A curve's name stands at its upper end, just within the frame.
            let ((x, y), name) =
                (line_ends[usize::from(line_ends[1].1 < line_ends[0].1)], self.words.get(name));
            let half = 1.1 * CHARACTER_ASPECT * FONT_SIZE * name.chars().count() as f64 / 2.0;
            let x = (x + half + 8.0).min(right - half - 2.0);
            let y = if y - top < 2.0 * FONT_SIZE { y + FONT_SIZE } else { y - FONT_SIZE };
            painter.fill(
                [(x - half, y - FONT_SIZE / 2.0), (x + half, y + FONT_SIZE / 2.0)],
                theme.paper.mix(0.85),
            )?;
            let style = TextStyle { size: FONT_SIZE, bold: true, colour, align: HPos::Center };
            painter.text(&name, (x, y), style)?;
        }
        let path: Vec<Point> =
            (0..=self.series[0].values.len()).map(|at| point(self.at(at))).collect();
        painter.line(&path, theme.muted, 1.0)?;
        painter.line(&path[..path.len().min(self.quarter + 1)], theme.ink, 2.25)?;
        path.iter().step_by(4).try_for_each(|year| painter.dot(*year, theme.muted))?;
        let (x, y) = point(now);
        painter.fill([(x - 6.5, y - 6.5), (x + 6.5, y + 6.5)], theme.paper.to_rgba())?;
        painter.fill([(x - 5.0, y - 5.0), (x + 5.0, y + 5.0)], theme.ink.to_rgba())
    }

    /// The two points at which a line leaves the frame. It passes `through` a point, in the
    /// direction `along`.
    fn line_ends(&self, through: [f64; 2], along: [f64; 2]) -> [[f64; 2]; 2] {
        let (mut lowest, mut highest) = (-f64::MAX, f64::MAX);
        for at in (0..2).filter(|&at| along[at] != 0.0) {
            let [one, other] = [self.axes[at].low(), self.axes[at].high()]
                .map(|edge| (edge - through[at]) / along[at]);
            (lowest, highest) = (lowest.max(one.min(other)), highest.min(one.max(other)));
        }
        [lowest, highest.max(lowest)]
            .map(|distance| [0, 1].map(|at| through[at] + distance * along[at]))
    }
}
