//! One variable against another: the path that the economy takes, and the demand and supply curves
//! whose crossing it follows.

use midlun_scenario::{Curves, Series};
use midlun_words::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::chart::{ASPECT, MARGIN_LEFT, TEXT};
use crate::pen::{Drawn, Look, Pen, Point};
use crate::theme::Theme;

/// In pixels.
const MARGINS: [f64; 3] = [30.0, 22.0, 48.0];
/// Places among the theme's colours for parts.
const COLOURS: [usize; 2] = [1, 5];

pub struct Plane<'a> {
    /// Across and up, here and below.
    pub series: [&'a Series; 2],
    pub labels: [String; 2],
    pub axes: [Axis; 2],
    pub curves: Curves,
    /// The quarter whose curves are drawn. In quarter 0 they are the baseline's.
    pub moment: usize,
    pub words: &'a Words,
}

impl Plane<'_> {
    /// The two variables in a quarter.
    pub fn at(&self, quarter: usize) -> [f64; 2] {
        self.series.map(|series| series.at(quarter).unwrap_or(0.0))
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw<B: DrawingBackend>(&self, area: &DrawingArea<B, Shift>, theme: &Theme) -> Drawn<B> {
        self.put(&Pen { area, theme, font_scale: 1.0 })
    }

    pub(crate) fn put<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let ((width, height), [top, right, bottom], theme) = (pen.size(), MARGINS, pen.theme);
        let (right, bottom) = (width - right, height - bottom);
        let point = |values: [f64; 2]| -> Point {
            let [x, y] =
                [0, 1].map(|at| values[at].clamp(self.axes[at].low(), self.axes[at].high()));
            (self.axes[0].place(x, right, MARGIN_LEFT), self.axes[1].place(y, top, bottom))
        };
        let plain = |align: HPos| Look { size: TEXT, bold: false, colour: theme.muted, align };
        let rule = |value: f64| if value == 0.0 { theme.muted } else { theme.grid };
        for (value, label) in self.axes[1].ticks() {
            let y = point([0.0, value]).1;
            pen.line(&[(MARGIN_LEFT, y), (right, y)], rule(value), 1.0)?;
            pen.text(&self.words.digits(&label), (MARGIN_LEFT - 7.0, y), plain(HPos::Right))?;
        }
        for (value, label) in self.axes[0].ticks() {
            let x = point([value, 0.0]).0;
            pen.line(&[(x, top), (x, bottom)], rule(value), 1.0)?;
            pen.text(&self.words.digits(&label), (x, bottom + 15.0), plain(HPos::Center))?;
        }
        let bold = |colour: RGBColor, align: HPos| Look { bold: true, colour, ..plain(align) };
        pen.text(&format!("↑ {}", self.labels[1]), (0.0, 9.0), bold(theme.ink, HPos::Left))?;
        pen.text(
            &format!("{} →", self.labels[0]),
            (width, height - 10.0),
            bold(theme.ink, HPos::Right),
        )?;

        let now = self.at(self.moment);
        let curves = [("curves.demand", self.curves.demand), ("curves.supply", self.curves.supply)];
        for ((name, along), colour) in curves.into_iter().zip(COLOURS.map(|at| theme.parts[at])) {
            pen.dashes(&self.ends([0.0; 2], along).map(point), colour, 1.25)?;
            let ends = self.ends(now, along).map(point);
            pen.line(&ends, colour, 2.5)?;
            // The name stands at the upper end, just within the frame.
            let ((x, y), name) = (ends[usize::from(ends[1].1 < ends[0].1)], self.words.get(name));
            let half = 1.1 * ASPECT * TEXT * name.chars().count() as f64 / 2.0;
            let x = (x + half + 8.0).min(right - half - 2.0);
            let y = if y - top < 2.0 * TEXT { y + TEXT } else { y - TEXT };
            pen.fill(
                [(x - half, y - TEXT / 2.0), (x + half, y + TEXT / 2.0)],
                theme.paper.mix(0.85),
            )?;
            pen.text(&name, (x, y), bold(colour, HPos::Center))?;
        }
        let path: Vec<Point> =
            (0..=self.series[0].values.len()).map(|at| point(self.at(at))).collect();
        pen.line(&path, theme.muted, 1.0)?;
        pen.line(&path[..path.len().min(self.moment + 1)], theme.ink, 2.25)?;
        path.iter().step_by(4).try_for_each(|year| pen.dot(*year, theme.muted))?;
        let (x, y) = point(now);
        pen.fill([(x - 6.5, y - 6.5), (x + 6.5, y + 6.5)], theme.paper.to_rgba())?;
        pen.fill([(x - 5.0, y - 5.0), (x + 5.0, y + 5.0)], theme.ink.to_rgba())
    }

    /// Where the line through a point leaves the axes' frame, at each end.
    fn ends(&self, through: [f64; 2], along: [f64; 2]) -> [[f64; 2]; 2] {
        let (mut back, mut on) = (-f64::MAX, f64::MAX);
        for at in (0..2).filter(|&at| along[at] != 0.0) {
            let [one, other] = [self.axes[at].low(), self.axes[at].high()]
                .map(|edge| (edge - through[at]) / along[at]);
            (back, on) = (back.max(one.min(other)), on.min(one.max(other)));
        }
        [back, on.max(back)].map(|far| [0, 1].map(|at| through[at] + far * along[at]))
    }
}
