//! One variable against another: the path that the economy takes, the curves whose crossing it
//! follows, and the ellipses of the bank's loss.

use std::f64::consts::TAU;

use midlun_api::{Curve, CurvePanel, FLAT, Series};
use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::frame::MARGIN_LEFT;
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::plane_grid::PlaneGrid;
use crate::theme::Theme;

/// An ellipse is drawn as so many straight pieces.
const ELLIPSE_PIECES: usize = 120;
/// The sizes of the faint ellipses, as shares of the one through the economy's worst quarter.
const FAINT_ELLIPSES: [f64; 3] = [1.0 / 3.0, 2.0 / 3.0, 1.0];

/// Each pair has the horizontal variable first, and the vertical one second.
pub struct Plane<'a> {
    pub series: [&'a Series; 2],
    pub labels: [String; 2],
    /// An axis runs over levels if the panel has one for its variable, and otherwise over moves.
    pub axes: [Axis; 2],
    pub panel: &'a CurvePanel,
    /// The quarter whose curves are drawn. In quarter 0 they are the baseline's.
    pub quarter: usize,
    pub words: &'a Words,
}

impl Plane<'_> {
    /// How far the two variables are from the baseline in a quarter.
    pub fn moves(&self, quarter: usize) -> [f64; 2] {
        self.series.map(|series| series.at(quarter).unwrap_or(0.0))
    }

    /// Where the economy is on the two axes in a quarter.
    pub fn at(&self, quarter: usize) -> [f64; 2] {
        self.on_axes(self.moves(quarter))
    }

    /// The two points at which `curve` leaves the frame in a quarter.
    pub fn ends(&self, curve: &Curve, quarter: usize) -> [[f64; 2]; 2] {
        let (through, along) = (self.at(quarter), curve.direction_in(quarter));
        let (mut lowest, mut highest) = (-f64::MAX, f64::MAX);
        for at in (0..2).filter(|&at| along[at] != 0.0) {
            let [one, other] = [self.axes[at].low(), self.axes[at].high()]
                .map(|edge| (edge - through[at]) / along[at]);
            (lowest, highest) = (lowest.max(one.min(other)), highest.min(one.max(other)));
        }
        [lowest, highest.max(lowest)]
            .map(|distance| [0, 1].map(|at| through[at] + distance * along[at]))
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
        let point = |values: [f64; 2]| grid.point(values);
        let is_signed = self.panel.levels.map(|level| level.is_none_or(|it| it == 0.0));
        grid.draw(painter, &self.labels, (self.at(0), is_signed), self.words)?;
        self.draw_ellipses(painter, grid)?;
        for curve in &self.panel.curves {
            let colour = theme.parts[curve.colour];
            painter.dashes(&self.ends(curve, 0).map(point), colour, 1.25)?;
            painter.line(&self.ends(curve, self.quarter).map(point), colour, 2.5)?;
        }
        self.draw_names(painter, grid)?;
        let path = Vec::from_iter((0..=self.series[0].values.len()).map(|at| point(self.at(at))));
        let past = &path[..path.len().min(self.quarter + 1)];
        painter.line(&path, theme.muted.mix(0.6), 1.0)?;
        painter.line(past, theme.ink, 1.5)?;
        past.iter().try_for_each(|quarter| painter.dot(*quarter, theme.muted))?;
        let (x, y) = point(self.at(self.quarter));
        painter.fill([(x - 6.5, y - 6.5), (x + 6.5, y + 6.5)], theme.paper.to_rgba())?;
        painter.fill([(x - 5.0, y - 5.0), (x + 5.0, y + 5.0)], theme.ink.to_rgba())
    }

    fn on_axes(&self, moves: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|at| moves[at] + self.panel.levels[at].unwrap_or(0.0))
    }

    /// A zero weight would make the ellipses endless, so they are then left out.
    fn draw_ellipses<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        grid: PlaneGrid,
    ) -> DrawResult<B> {
        let weights = self.panel.loss_weights.filter(|both| both.iter().all(|it| *it > FLAT));
        let Some([across, up]) = weights.map(|both| both.map(f64::sqrt)) else { return Ok(()) };
        let radius = |quarter: usize| {
            let [x, y] = self.moves(quarter);
            (across * x).hypot(up * y)
        };
        let worst = (1..=self.series[0].values.len()).map(radius).fold(0.0, f64::max);
        let faint = FAINT_ELLIPSES.map(|share| (share * worst, painter.theme.muted.mix(0.3), 1.0));
        let own = (radius(self.quarter), painter.theme.muted.to_rgba(), 1.5);
        for (radius, colour, width) in faint.into_iter().chain([own]) {
            let outline = Vec::from_iter((0..=ELLIPSE_PIECES).map(|piece| {
                let (sine, cosine) = (TAU * piece as f64 / ELLIPSE_PIECES as f64).sin_cos();
                self.on_axes([radius * cosine / across, radius * sine / up])
            }));
            for arc in outline.split(|it| (0..2).any(|at| !self.axes[at].covers(it[at]))) {
                let arc = Vec::from_iter(arc.iter().map(|it| grid.point(*it)));
                if arc.len() > 1 {
                    painter.line(&arc, colour, width)?;
                }
            }
        }
        Ok(())
    }

    /// A curve's name stands just above the end that is further from the economy, or at its other
    /// end if an earlier name is there.
    fn draw_names<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        grid: PlaneGrid,
    ) -> DrawResult<B> {
        let mut taken: Vec<(Point, f64)> = Vec::new();
        for curve in &self.panel.curves {
            let name = curve.label_in(self.words);
            let half = 1.1 * CHARACTER_ASPECT * FONT_SIZE * name.chars().count() as f64 / 2.0 + 2.0;
            let [one, other] = self.ends(curve, self.quarter).map(|it| grid.point(it));
            let now = grid.point(self.at(self.quarter));
            let away = |(x, y): Point| (x - now.0).hypot(y - now.1);
            // Of two ends that are about as far, the upper one is taken.
            let [one, other] = if one.1 < other.1 { [one, other] } else { [other, one] };
            let ends = if away(other) > 1.3 * away(one) { [other, one] } else { [one, other] };
            let [first, second] = ends.map(|(x, y)| {
                // The name goes to the side of the curve that is inside the frame, and off the curve.
                let is_at_top = y - grid.top < 1.5 * FONT_SIZE;
                let is_at_side = x < MARGIN_LEFT + 1.0 || x > grid.right - 1.0;
                let outwards = (x - now.0).signum();
                let (x, y) = if is_at_side {
                    let is_below =
                        is_at_top || (y > now.1 + 1.0 && y < grid.bottom - 1.5 * FONT_SIZE);
                    (x, y + if is_below { FONT_SIZE } else { -FONT_SIZE })
                } else {
                    (
                        x + outwards * (half + 4.0),
                        y + if is_at_top { FONT_SIZE } else { -FONT_SIZE },
                    )
                };
                (x.min(grid.right - half).max(MARGIN_LEFT + half), y)
            });
            let is_taken = taken.iter().any(|((x, y), other_half)| {
                (x - first.0).abs() < half + other_half && (y - first.1).abs() < FONT_SIZE
            });
            let (x, y) = if is_taken { second } else { first };
            taken.push(((x, y), half));
            let corners = [(x - half, y - FONT_SIZE / 2.0), (x + half, y + FONT_SIZE / 2.0)];
            painter.fill(corners, painter.theme.paper.mix(0.85))?;
            let colour = painter.theme.parts[curve.colour];
            let style = TextStyle { size: FONT_SIZE, bold: true, colour, align: HPos::Center };
            painter.text(&name, (x, y), style)?;
        }
        Ok(())
    }
}
