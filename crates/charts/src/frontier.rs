//! The policy frontier: how much inflation moves against how much output does, under each policy.

use midlun_api::{Frontier, Loss, Regime};
use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::plane_grid::PlaneGrid;
use crate::theme::Theme;

pub struct FrontierChart<'a> {
    pub frontier: &'a Frontier,
    /// The horizontal axis, and then the vertical one.
    pub axes: [Axis; 2],
    pub labels: [String; 2],
    pub words: &'a Words,
}

impl FrontierChart<'_> {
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
        let point = |loss: &Loss| grid.point(self.frontier.swings(loss));
        let curve: Vec<Point> = self.frontier.curve.iter().map(point).collect();
        if let (Some(&(left, _)), Some(&(_, low))) = (curve.last(), curve.first()) {
            let corners = [(left, grid.top), (grid.right, grid.top), (grid.right, low)];
            painter.shade(curve.iter().copied().chain(corners), theme.current.mix(0.08))?;
        }
        grid.draw(painter, &self.labels, ([0.0; 2], [false; 2]), self.words)?;
        painter.line(&curve, theme.current, 2.25)?;

        let mut label_heights: Vec<f64> = Vec::new();
        let mut marks =
            Vec::from_iter(self.frontier.marks().map(|(regime, loss)| (regime, point(loss))));
        // The lowest is labelled first, and each other label goes above it if they would meet.
        marks.sort_unstable_by(|(_, one), (_, other)| other.1.total_cmp(&one.1));
        for (regime, (x, y)) in marks {
            let colour = match regime {
                Regime::Rule => theme.muted,
                Regime::Commitment | Regime::Peg => theme.current,
                Regime::Discretion => theme.pinned,
            };
            let name = self.words.get(&format!("regime-{}", regime.name()));
            let width = 1.1 * CHARACTER_ASPECT * FONT_SIZE * name.chars().count() as f64;
            let height = label_heights
                .last()
                .map_or(y - 10.0, |below| (y - 10.0).min(below - 1.25 * FONT_SIZE));
            let (at, align) = if x + 9.0 + width < grid.right {
                (x + 9.0, HPos::Left)
            } else {
                (x - 9.0, HPos::Right)
            };
            painter.dot((x, y), colour)?;
            painter.text(
                &name,
                (at, height),
                TextStyle { size: FONT_SIZE, bold: true, colour, align },
            )?;
            label_heights.push(height);
        }
        Ok(())
    }
}
